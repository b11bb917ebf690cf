import { mean, quantile, standardDeviation, studentT, sum } from "./summary.ts";

/** Each takes the values that are not missing, ascending. */
export const METHODS = {
  count: (sorted: Float64Array) => sorted.length,
  sum: (sorted: Float64Array) => (sorted.length > 0 ? sum(sorted) : NaN),
  mean,
  median: (sorted: Float64Array) => quantile(sorted, 0.5),
  min: (sorted: Float64Array) => quantile(sorted, 0),
  max: (sorted: Float64Array) => quantile(sorted, 1),
};

/** How far the error bar of each sample's mean reaches. */
export function spreadOf(samples: readonly Float64Array[], error: "sd" | "sem" | "ci", level: number): Float64Array {
  const factors = new Map<number, number>();
  return Float64Array.from(samples, (sample) => {
    const { length } = sample;
    if (!factors.has(length))
      factors.set(length, error === "sd" ? 1 : (error === "ci" ? studentT(level, length - 1) : 1) / Math.sqrt(length));
    return standardDeviation(sample) * (factors.get(length) ?? NaN);
  });
}
