export { type ColorScale, createColorScale } from "../color/scale.ts";
export type { KeysInput, LegendEntry, LegendInput } from "./model.ts";
export interface SizeScale {
  /** A marker's width, in points. */
  sizeOf(value: number): number;
}
