import type { Values } from "../../series/values.ts";

/** The rows of one series, in the order of x. */
export interface AreaRows {
  readonly name?: string;
  readonly heading?: string;
  readonly x: Values;
  readonly y: Values;
  readonly y0?: Values;
}
