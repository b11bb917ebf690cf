import {
  type CurveFit,
  type FitFailure,
  fitBinomial,
  fitCurve,
  fitLogarithms,
  mean,
  type Observations,
  uncentered,
} from "@plotwright/stats/internal";
import type { Model } from "./model.ts";
import { isBounded } from "./parameters.ts";
import { startsOf } from "./starts.ts";

export interface Sample extends Observations {
  /** The series' name, for messages. */
  readonly name?: string;
}

export interface Fit extends Omit<CurveFit, "errorOf"> {
  /** The same curve in x − `center`, in which it was fitted. */
  readonly drawn: { readonly center: number; readonly parameters: readonly number[] };
}

const METHODS = { squares: fitCurve, logarithms: fitLogarithms, binomial: fitBinomial };
/** About how often a descent to the best fit goes over the rows. */
const USUAL_PASSES = 20;

/** Fits, and reports nothing. */
export function attemptFit(model: Model, sample: Sample): Fit | FitFailure {
  const { named, parameters } = model;
  const isTrend = named && !named.tries;
  const start = parameters.map((one) => one.start ?? Math.max(one.min, Math.min(one.max, isTrend ? 0 : 1)));
  // Far from 0, as years are, powers of x lose their digits and an exponential overflows.
  const isMovable = parameters.every((one) => !isBounded(one) || ["k", "baseline"].includes(one.name));
  const atZero = isMovable ? named?.atZero : undefined;
  const center = atZero ? mean(sample.xs) : 0;
  const xs = center ? sample.xs.map((x) => x - center) : sample.xs;
  const formulas = [model.value, ...model.slopes];
  for (const formula of formulas)
    formula.expect(USUAL_PASSES * xs.length, (share) => formula.realOf([xs[Math.floor(share * xs.length)], ...start]));
  const work = {
    spent: () => formulas.reduce((steps, formula) => steps + formula.work(), 0),
    // The rest is for other series, and for drawing the curves.
    spare: () => model.value.spareWork() / 2,
  };
  const [value, ...slopes] = formulas.map(({ realOf }) => realOf);
  const { bounds, guesses } = startsOf(model, sample, start);
  const curve = { value, slopes, bounds: bounds.some(isBounded) ? bounds : undefined };
  const fit = METHODS[model.method](curve, { ...sample, xs }, start, {
    absoluteErrors: model.absoluteErrors,
    isTrend,
    isUnguided: parameters.some((one) => one.start === undefined),
    guesses,
    work: formulas.some(({ isCounted }) => isCounted) ? work : undefined,
  });
  if ("failure" in fit) return fit;
  if (fit.parameters[model.names.indexOf(named?.positive ?? "")] === 0) return { failure: "no-convergence" };
  return { ...(atZero ? uncentered(fit, center, atZero) : fit), drawn: { center, parameters: fit.parameters } };
}
