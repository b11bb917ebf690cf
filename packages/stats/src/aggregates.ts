import { mean, quantile, standardDeviation, studentT, sum } from "./summary.ts";

/** Each takes the values that are not missing, ascending. */
export const METHODS = {
  count: (sorted: Float64Array) => sorted.length,
  sum: (sorted: Float64Array) => (sorted.length > 0 ? sum(sorted) : NaN),
  mean,
  median: (sorted: Float64Array) => quantile(sorted, 0.5),
  min: (sorted: Float64Array) => quantile(sorted, 0),
  max: (sorted: Float64Array) => quantile(sorted, 1),
  // In any order. Equal values give just that value, which the logarithms would round.
  geomean: (values: Float64Array) =>
    values[0] >= 0 && values.every((value) => value === values[0]) ? values[0] : Math.exp(mean(values.map(Math.log))),
};

type ErrorMethod = "sd" | "sem" | "ci" | "iqr" | "range" | "percentile";

/** These span a share of the values themselves, whatever stands for their middle. */
export const isQuantileError = (error: ErrorMethod) => error === "iqr" || error === "range" || error === "percentile";

/** The ends of each sample's error bar. All but those of quantiles lie about its mean. */
export function errorEndsOf(samples: readonly Float64Array[], error: ErrorMethod, level: number) {
  const about = (end: (sample: Float64Array, side: number, at: number) => number) => ({
    low: Float64Array.from(samples, (sample, at) => end(sample, -1, at)),
    high: Float64Array.from(samples, (sample, at) => end(sample, 1, at)),
  });
  if (isQuantileError(error)) {
    const share = error === "iqr" ? 0.5 : error === "range" ? 1 : level;
    return about((sample, side) => quantile(sample, (1 + side * share) / 2));
  }
  const factors = new Map<number, number>();
  const reaches = samples.map((sample) => {
    const { length } = sample;
    if (!factors.has(length))
      factors.set(length, error === "sd" ? 1 : (error === "ci" ? studentT(level, length - 1) : 1) / Math.sqrt(length));
    return standardDeviation(sample) * (factors.get(length) ?? NaN);
  });
  const means = samples.map(mean);
  return about((_, side, at) => means[at] + side * reaches[at]);
}
