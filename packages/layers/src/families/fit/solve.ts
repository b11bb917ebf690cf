import { fail, warn } from "@plotwright/diagnostics/internal";
import type { LeastSquaresResult } from "@plotwright/stats/internal";
import { leastSquares, studentT } from "@plotwright/stats/internal";
import type { Model } from "./model.ts";

/** Rows with no value missing. */
export interface Sample {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly errors?: Float64Array;
  /** The series' name, for messages. */
  readonly name?: string;
}

export interface Fit {
  readonly parameters: readonly number[];
  /** Standard errors. NaN when there are just as many points as parameters. */
  readonly errors: readonly number[];
  readonly rSquared: number;
  /** The curve's value at x, and how far a band at this level reaches to each side of it. */
  bandAt(level: number): (x: number) => [number, number];
}

/** Below this share of the variance explained, a nonlinear fit has probably found the wrong minimum. */
const POOR_FIT = 0.1;
/** About how often a search for the best fit goes over the rows. */
const USUAL_PASSES = 20;
/** Where freedom is unlimited, t is the normal distribution's. */
const ENDLESS = 1e12;

/** Undefined after an error. */
export function solveFit(model: Model, { xs, ys, errors, name }: Sample, absolute: boolean): Fit | undefined {
  const subject = name === undefined ? "The fit" : `The fit for \`${name}\``;
  const freedom = xs.length - model.names.length;
  if (freedom < 0) {
    return fail(
      model.site,
      "fit-failed",
      `${subject} has ${model.names.length} parameters but only ${xs.length} points.`,
      "Use a simpler model, or check the `filter`.",
    );
  }
  for (const formula of [model.value, ...model.slopes]) {
    formula.expect(USUAL_PASSES * xs.length, (share) =>
      formula.realOf([xs[Math.floor(share * xs.length)], ...model.start]),
    );
  }
  const columnOf = (valueAt: (inputs: number[], row: number) => number, parameters: readonly number[]) => {
    const inputs = [0, ...parameters];
    return xs.map((x, row) => {
      inputs[0] = x;
      return valueAt(inputs, row) / (errors?.[row] ?? 1);
    });
  };
  const result = leastSquares(
    {
      residuals: (parameters) => columnOf((inputs, row) => model.value.realOf(inputs) - ys[row], parameters),
      jacobian: (parameters) =>
        model.names.map((_, index) => columnOf((inputs) => slopeAt(model, index, inputs), parameters)),
    },
    model.start,
  );
  if ("failure" in result) return fail(model.site, "fit-failed", ...explain(result, model, subject));

  const { parameters, sumOfSquares, covarianceRoot } = result;
  const scatter = absolute ? 1 : freedom > 0 ? Math.sqrt(sumOfSquares / freedom) : NaN;
  const rSquared = 1 - sumOfSquares / totalSquares(ys, errors);
  if (!model.isLinear && rSquared < POOR_FIT) {
    const hint = "It may have settled far from the best fit. Try other starting values in `parameters`.";
    warn(
      model.site,
      "poor-fit",
      `${subject} explains next to nothing of the data: R² is ${rSquared.toFixed(2)}.`,
      hint,
    );
  }
  return {
    parameters,
    rSquared,
    errors: covarianceRoot.map((row) => scatter * Math.hypot(...row)),
    bandAt(level) {
      const factor = scatter * studentT(level, absolute ? ENDLESS : freedom);
      return (x) => {
        const inputs = [x, ...parameters];
        const slopes = parameters.map((_, index) => slopeAt(model, index, inputs));
        const parts = slopes.map((_, column) =>
          slopes.reduce((sum, slope, row) => sum + slope * covarianceRoot[row][column], 0),
        );
        return [model.value.realOf(inputs), factor * Math.hypot(...parts)];
      };
    },
  };
}

/** The exact derivative; a difference where that has no value, as for `x^b` at x = 0. */
function slopeAt({ slopes, value }: Model, index: number, inputs: readonly number[]): number {
  const exact = slopes[index].realOf(inputs);
  if (Number.isFinite(exact)) return exact;
  const step = 1e-6 * (Math.abs(inputs[index + 1]) || 1);
  const valueAt = (sign: number) => value.realOf(inputs.with(index + 1, inputs[index + 1] + sign * step));
  return (valueAt(1) - valueAt(-1)) / (2 * step);
}

function totalSquares(ys: Float64Array, errors: Float64Array | undefined): number {
  const weighted = (term: (y: number) => number) =>
    ys.reduce((sum, y, row) => sum + term(y) / (errors?.[row] ?? 1) ** 2, 0);
  const centre = weighted((y) => y) / weighted(() => 1);
  return weighted((y) => (y - centre) ** 2) || NaN;
}

function explain(
  result: Extract<LeastSquaresResult, { failure: string }>,
  model: Model,
  subject: string,
): [string, string] {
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
