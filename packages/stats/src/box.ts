import { mean, quantile, valuesBetween } from "./summary.ts";

export interface BoxSummary {
  readonly count: number;
  readonly median: number;
  readonly q1: number;
  readonly q3: number;
  /** The ends of the whiskers. */
  readonly low: number;
  readonly high: number;
  readonly mean: number;
  /** Roughly the 95% confidence interval of the median. */
  readonly notch: readonly [number, number];
}

/** Of one or more ascending values. Whiskers reach the last value within `factor` interquartile ranges of the box. */
export function summariseBox(sorted: Float64Array, factor = 1.5): BoxSummary {
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => quantile(sorted, share));
  // A value that is on the fence in decimals must not fall outside it through rounding.
  const slack = 4 * Number.EPSILON * Math.max(Math.abs(q1), Math.abs(q3), q3 - q1) * (1 + factor);
  const reach = factor * (q3 - q1) + slack;
  const inside = factor === Infinity ? sorted : valuesBetween(sorted, q1 - reach, q3 + reach);
  const doubt = (1.57 * (q3 - q1)) / Math.sqrt(sorted.length);
  return {
    count: sorted.length,
    median,
    q1,
    q3,
    low: Math.min(q1, inside[0] ?? q1),
    high: Math.max(q3, inside[inside.length - 1] ?? q3),
    mean: mean(sorted),
    notch: [median - doubt, median + doubt],
  };
}

/**
 * Of ascending values: the quartiles, the eighths, the sixteenths and so on, each as its lower and its upper value. By
 * Tukey's rule they stop where four to eight values are left beyond each.
 */
export function letterValues(sorted: Float64Array): [number, number][] {
  const depth = Math.max(1, Math.floor(Math.log2(sorted.length)) - 3);
  return Array.from({ length: depth }, (_, level) => {
    const tail = 0.25 / 2 ** level;
    return [quantile(sorted, tail), quantile(sorted, 1 - tail)];
  });
}
