import type { CurveFit } from "./fit.ts";
import { dot } from "./qr.ts";

/** From the parameters of a model in x − `center`: each of the same curve in x, and its derivatives by them. */
export type Origin = (parameters: readonly number[], center: number) => { value: number; slopes: number[] }[];

/** An amplitude of more powers of ten than this has too few digits, or none. */
const MOST_DECADES = 300;

/** The parameters are the coefficients, the constant first. */
export const polynomialAtZero: Origin = (parameters, center) =>
  parameters.map((_, power) => {
    // What each (x − center)^n gives to x^power, by the binomial theorem.
    const slopes = parameters.map((__, n) => Number(n === power));
    for (let n = power + 1; n < slopes.length; n++) slopes[n] = (slopes[n - 1] * -center * n) / (n - power);
    return { value: dot(slopes, parameters), slopes };
  });

/** The first two parameters are the amplitude and the rate. */
export const exponentialAtZero: Origin = (parameters, center) => {
  const [amplitude, rate] = parameters;
  const factor = Math.abs(rate * center) < MOST_DECADES * Math.LN10 ? Math.exp(-rate * center) : NaN;
  const same = parameters.map((value, own) => ({ value, slopes: parameters.map((_, index) => Number(index === own)) }));
  const slopes = same[0].slopes.with(0, factor).with(1, -center * amplitude * factor);
  return same.with(0, { value: amplitude * factor, slopes });
};

/** A fit in x − `center`, as one in x. */
export function uncentered(fit: CurveFit, center: number, atZero: Origin): Omit<CurveFit, "errorOf"> {
  const moved = atZero(fit.parameters, center);
  return {
    ...fit,
    parameters: moved.map(({ value }) => value),
    errors: moved.map(({ slopes }, index) => (fit.held[index] ? NaN : fit.errorOf(slopes))),
    valueAt: (x) => fit.valueAt(x - center),
    bandAt(level, isForPoints) {
      const band = fit.bandAt(level, isForPoints);
      return (x) => band(x - center);
    },
  };
}
