import { CURES } from "@plotwright/diagnostics/internal";
import type { Frame } from "./model.ts";
import { fail } from "./problems.ts";
import type { Values } from "./values.ts";

/** Any table's worth of these has a finite total. */
const LARGEST = 1e300;

/** Shares of a total that has overflowed would all be 0, and no axis would show that anything is amiss. */
export function sharesAreSound<Key extends string>(spec: object, frames: readonly Frame<Key>[]): boolean {
  const { type, stack } = spec as { type?: string; stack?: unknown };
  if (type !== "pie" && stack !== "percent") return true;
  const vast = frames
    .flatMap(({ channels }) => Object.values<Values | undefined>(channels))
    .find((channel) => channel?.values.some((value) => Math.abs(value) > LARGEST && Number.isFinite(value)));
  if (!vast) return true;
  const hint = `${CURES.vastValue}.`;
  return !!fail(vast.site, "out-of-range", "A value beyond ±1e300 is too large to be added up for a share.", hint);
}
