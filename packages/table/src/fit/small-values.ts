import { type Finding, warning } from "@plotwright/diagnostics/internal";
import { mean, quantile, sortedValues } from "@plotwright/stats/internal";
import { attemptFit, type Fit, type Sample } from "./attempt.ts";
import { subjectOf } from "./faults.ts";
import type { Model } from "./model.ts";

/** The factor by which a curve must miss the smallest quarter of the values, and how many times closer the cure must come. */
const [MISS, GAIN] = [1.5, 2];
/** With fewer rows than parameters and these, either fit may be the closer by chance. */
const SPARE_ROWS = 3;

/**
 * Plain least squares all but ignores small values, which a log axis shows in full. For such an axis, from `floor` up,
 * this warns if the curve misses them and a fit in logarithms would not.
 */
export function smallValuesCheck(model: Model, sample: Sample, fit: Fit): (floor: number) => Finding[] {
  const { xs, ys, errors } = sample;
  // A second fit of a model with sums or integrals could pass the limit on work.
  if (model.method !== "squares" || errors || model.value.isCounted || xs.length < model.names.length + SPARE_ROWS)
    return () => [];
  const missesOf = ({ valueAt }: Fit) => xs.map((x, row) => Math.abs(Math.log(Math.max(0, valueAt(x)) / ys[row])));
  const greatestMissed = () => {
    const sorted = sortedValues(ys);
    if (!(sorted[0] > 0)) return undefined;
    const [misses, small] = [missesOf(fit), quantile(sorted, 0.25)];
    const ofSmall = misses.filter((_, row) => ys[row] <= small);
    if (2 * ofSmall.filter((miss) => miss > Math.log(MISS)).length < ofSmall.length) return undefined;
    const cure = attemptFit({ ...model, method: "logarithms" }, sample);
    const isCured =
      !("failure" in cure) && misses.reduce((sum, miss) => sum + miss) > GAIN * xs.length * mean(missesOf(cure));
    return isCured ? small : undefined;
  };
  let missedUpTo: number | undefined;
  return (floor) => {
    missedUpTo ??= greatestMissed() ?? 0;
    if (missedUpTo < floor) return [];
    const message = `${subjectOf(sample)} misses the small values, as the log axis shows: the large ones outweigh them.`;
    return [
      warning(
        model.site,
        "poor-fit",
        message,
        "To let each row count by its ratio to the curve, add `residuals: log`.",
      ),
    ];
  };
}
