import { fail, warn } from "@plotwright/diagnostics/internal";
import { isFixed } from "@plotwright/stats/internal";
import { attemptFit, type Fit, type Sample } from "./attempt.ts";
import { type Fault, faultOfFailure, faultOfFit, faultOfRows, subjectOf } from "./faults.ts";
import type { Model } from "./model.ts";

export type { Fit, Sample };

/** Undefined after an error. */
export function solveFit(model: Model, sample: Sample): Fit | undefined {
  const subject = subjectOf(sample);
  const refuse = ([fact, hint]: Fault) => fail(model.site, "fit-failed", `${subject} ${fact}`, hint);
  const fault = faultOfRows(model, sample);
  if (fault) return refuse(fault);
  const fit = attemptFit(model, sample);
  if ("failure" in fit) return refuse(faultOfFailure(fit, model));
  const doubt = faultOfFit(fit, model);
  if (doubt) warn(model.site, "poor-fit", `${subject} ${doubt[0]}`, doubt[1]);
  for (const [index, parameter] of model.parameters.entries()) {
    const message = `${subject} ends on a bound of \`${parameter.name}\`, so its errors and bands take that as known.`;
    if (fit.held[index] && !isFixed(parameter))
      warn(parameter.site, "fit-at-bound", message, "Widen the bound; or if the value is known, give it as `fixed`.");
  }
  return fit;
}
