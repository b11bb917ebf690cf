import { tally } from "./tally.ts";

export interface ScoreCurve {
  /** From the highest score down: rows with at least this score count as positive. The first is infinite. */
  readonly thresholds: Float64Array;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly auc: number;
  readonly positives: number;
  readonly negatives: number;
}

/**
 * The ROC curve, with the area of its trapezia; or precision against recall, with the average precision, as in scikit-learn.
 * `truths` are 1 or 0. Undefined without rows of both.
 */
export function scoreCurve(scores: Float64Array, truths: Float64Array, isPrecision: boolean): ScoreCurve | undefined {
  const { values, counts, sums } = tally(scores, truths);
  const positives = sums[0].reduce((all, one) => all + one, 0);
  const negatives = scores.length - positives;
  if (positives === 0 || negatives === 0) return undefined;
  const [thresholds, xs, ys] = [0, 1, 2].map(() => new Float64Array(values.length + 1));
  [thresholds[0], ys[0]] = [Infinity, Number(isPrecision)];
  let [hits, taken, auc] = [0, 0, 0];
  for (let at = 1, from = values.length - 1; from >= 0; at++, from--) {
    hits += sums[0][from];
    taken += counts[from];
    thresholds[at] = values[from];
    xs[at] = isPrecision ? hits / positives : (taken - hits) / negatives;
    ys[at] = hits / (isPrecision ? taken : positives);
    auc += (xs[at] - xs[at - 1]) * (isPrecision ? ys[at] : (ys[at] + ys[at - 1]) / 2);
  }
  return { thresholds, xs, ys, auc, positives, negatives };
}
