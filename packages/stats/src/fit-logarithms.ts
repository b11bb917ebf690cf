import { fitCurve } from "./fit.ts";
import { type CurveModel, curveOf, slopeOf } from "./fit-model.ts";
import { bandsThrough } from "./fit-uncertainty.ts";

/** Least squares of log y against the logarithm of the model. Every y is above zero. */
export const fitLogarithms: typeof fitCurve = (model, { xs, ys, errors }, start, options = {}) => {
  const logarithm: CurveModel = {
    value: (inputs) => Math.log(model.value(inputs)),
    slopes: model.slopes.map((_, index) => {
      const slope = slopeOf(model, index);
      return (inputs) => slope(inputs) / model.value(inputs);
    }),
    bounds: model.bounds,
  };
  // Relative misses have nearly the same minimum, and leave linear parameters linear, which a search gains much by.
  const near = fitCurve(model, { xs, ys, errors: errors ?? ys }, start, options);
  const data = { xs, ys: ys.map(Math.log), errors: errors?.map((error, row) => error / ys[row]) };
  const from = "failure" in near ? start : near.parameters;
  const guesses = "failure" in near ? options.guesses : options.isUnguided ? [from] : undefined;
  const fit = fitCurve(logarithm, data, from, { ...options, guesses, isTrend: false });
  if ("failure" in fit) return fit;
  return {
    ...fit,
    flaw: options.isTrend ? undefined : fit.flaw,
    valueAt: curveOf(model.value, fit.parameters),
    bandAt: bandsThrough(Math.exp, fit),
  };
};
