// Measured on formulas with sums and integrals. Bounds count as the values that they cost as much as.
import type { Effort } from "../model/definition.ts";

const CURVE = { values: 20_000, adapts: { least: 0, most: 20_000, steps: 1e8 } };
/** The values that the search for a range over the plane takes. */
export const RANGE_SEARCH = 10_000;

/** However a curve is sampled, its range is searched for. */
export const curveEffort = (_: unknown, samples: number): Effort =>
  samples ? { values: samples, adapts: { ...CURVE.adapts, least: samples, steps: 3e7 } } : CURVE;
