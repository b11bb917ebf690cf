import { normalDensity, normalQuantile } from "./distributions.ts";
import { momentsOf } from "./moments.ts";
import { quantile } from "./summary.ts";

/** Ascending values against Filliben's medians of the normal order statistics, with their line: SciPy's `probplot`. */
export function normalPlot(sorted: Float64Array) {
  const { length } = sorted;
  const last = 0.5 ** (1 / length);
  const shares = sorted.map((_, at) =>
    at === length - 1 ? last : at === 0 ? 1 - last : (at + 0.6825) / (length + 0.365),
  );
  const theoretical = shares.map(normalQuantile);
  const { means, covariance } = momentsOf([theoretical, sorted]);
  const slope = covariance(0, 1) / covariance(0, 0);
  return {
    theoretical,
    slope,
    intercept: means[1] - slope * means[0],
    /** The standard error of the value of one rank. */
    errorAt: (at: number) =>
      (slope / normalDensity(theoretical[at])) * Math.sqrt((shares[at] * (1 - shares[at])) / length),
  };
}

/** Of two ascending samples, the longer is interpolated at the ranks of the shorter, as in R's `qqplot`. */
export function matchedQuantiles(...samples: Float64Array[]): Float64Array[] {
  const length = Math.min(...samples.map((one) => one.length));
  return samples.map((one) =>
    one.length === length ? one : Float64Array.from({ length }, (_, at) => quantile(one, at / (length - 1))),
  );
}
