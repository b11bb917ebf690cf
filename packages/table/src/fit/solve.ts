import { fail, warn } from "@plotwright/diagnostics/internal";
import { type CurveFit, type FitFailure, fitCurve, type Observations } from "@plotwright/stats/internal";
import type { Model } from "./model.ts";

export interface Sample extends Observations {
  /** The series' name, for messages. */
  readonly name?: string;
}

export type Fit = CurveFit;

/** About how often a descent to the best fit goes over the rows. */
const USUAL_PASSES = 20;

/** Undefined after an error. */
export function solveFit(model: Model, sample: Sample, absoluteErrors: boolean): Fit | undefined {
  const { xs, name } = sample;
  const subject = name === undefined ? "The fit" : `The fit for \`${name}\``;
  if (xs.length < model.names.length) {
    return fail(
      model.site,
      "fit-failed",
      `${subject} has ${model.names.length} parameters but only ${xs.length} points.`,
      "Use a simpler model, or check the `filter`.",
    );
  }
  const formulas = [model.value, ...model.slopes];
  for (const formula of formulas) {
    formula.expect(USUAL_PASSES * xs.length, (share) =>
      formula.realOf([xs[Math.floor(share * xs.length)], ...model.start]),
    );
  }
  const work = {
    spent: () => formulas.reduce((steps, formula) => steps + formula.work(), 0),
    // The rest is for other series, and for drawing the curves.
    spare: () => model.value.spareWork() / 2,
  };
  const [value, ...slopes] = formulas.map(({ realOf }) => realOf);
  const fit = fitCurve({ value, slopes }, sample, model.start, {
    absoluteErrors,
    isLine: model.isLinear,
    work: formulas.some(({ isCounted }) => isCounted) ? work : undefined,
  });
  if ("failure" in fit) return fail(model.site, "fit-failed", ...explain(fit, model, subject));
  const [fact, hint = ""] = fit.flaw ? describe(fit.flaw, fit, model) : [];
  if (fact) warn(model.site, "poor-fit", `${subject} ${fact}`, hint);
  return fit;
}

function describe(flaw: NonNullable<Fit["flaw"]>, { rSquared }: Fit, { names }: Model): [string, string] {
  if (flaw.kind === "pole") {
    const start = flaw.avoidedAt?.map((value, index) => `${names[index]}: ${Number(value.toPrecision(6))}`);
    return [
      `has a pole among its data, at x = ${Number(flaw.x.toPrecision(4))}, which they don't follow.`,
      start
        ? `For a fit without one that is nearly as close, write \`parameters: {${start.join(", ")}}\`.`
        : "If a row beside it is wrong, `filter` that out. Otherwise use a model that has no pole there.",
    ];
  }
  if (flaw.kind === "not-least") {
    return [
      "is not the closest: other values of its parameters come far closer, but don't converge.",
      "The data may not determine every parameter. Use a model with fewer, or give nearer starting values.",
    ];
  }
  return [
    `explains ${flaw.kind === "chance" ? "no more than a search can of noise" : "next to nothing of the data"}: R² is ${rSquared.toFixed(2)}.`,
    "Check that the model suits the data. If it does, give starting values in `parameters` that are nearer them.",
  ];
}

function explain(result: FitFailure, model: Model, subject: string): [string, string] {
  const restart =
    "Give starting values in `parameters` that are nearer the data; a `function` layer shows how near they are.";
  if (result.failure === "undetermined") {
    if (model.isLinear) return [`${subject} has only one value of x.`, "A line needs two or more."];
    const message = `${subject} can't determine \`${model.names[result.parameter]}\`: it has no effect of its own on the curve.`;
    return [message, `${restart} If two parameters do the same, as in \`a*b*x\`, remove one.`];
  }
  if (result.failure === "not-finite")
    return [
      `${subject} can't start: the model has no finite real value at some x.`,
      `${restart} Or \`filter\` those rows out.`,
    ];
  return [`${subject} does not converge.`, restart];
}
