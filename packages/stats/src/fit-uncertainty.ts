import { type CurveModel, type Formula, slopeOf } from "./fit-model.ts";
import type { Minimum } from "./least-squares.ts";
import { studentT } from "./summary.ts";

/** A band's lower and upper edge at x. */
type Band = (x: number) => number[];

export interface Uncertainty {
  /** Standard errors. NaN for a parameter that is held, and for all when there are just as many points as parameters. */
  readonly errors: readonly number[];
  /** For each parameter, whether it is fixed or ends on a bound. */
  readonly held: readonly boolean[];
  /** The standard error of the sum of the parameters, each times its weight. */
  errorOf(weights: readonly number[]): number;
  /** For the curve, or for a new point. */
  bandAt(level: number, isForPoints?: boolean): Band;
}

/** Where freedom is unlimited, t is the normal distribution's. */
const ENDLESS = 1e12;

export const slopesAt = (slopes: readonly Formula[], x: number, parameters: readonly number[]) =>
  slopes.map((slope) => slope([x, ...parameters]));

/** By the delta method. With `absolute`, the rows' errors give the scatter. */
export function uncertaintyOf(
  model: CurveModel,
  { parameters, sumOfSquares, covarianceRoot, held }: Minimum,
  rows: number,
  absolute = false,
): Uncertainty {
  const freedom = rows - held.filter((isHeld) => !isHeld).length;
  const scatter = absolute ? 1 : freedom > 0 ? Math.sqrt(sumOfSquares / freedom) : NaN;
  const slopes = held.map((isHeld, index) => (isHeld ? () => 0 : slopeOf(model, index)));
  const errorOf = (weights: readonly number[]) =>
    scatter *
    Math.hypot(
      ...weights.map((_, column) =>
        weights.reduce((sum, weight, row) => sum + weight * covarianceRoot[row][column], 0),
      ),
    );
  return {
    errors: covarianceRoot.map((row, index) => (held[index] ? NaN : scatter * Math.hypot(...row))),
    held,
    errorOf,
    bandAt(level, isForPoints) {
      const factor = studentT(level, absolute ? ENDLESS : freedom);
      return (x) => {
        const reach = factor * Math.hypot(errorOf(slopesAt(slopes, x, parameters)), isForPoints ? scatter : 0);
        const value = model.value([x, ...parameters]);
        return [value - reach, value + reach];
      };
    },
  };
}

/** A band that was found on another scale, brought back by a rising function. */
export function bandsThrough(back: (value: number) => number, { bandAt }: Uncertainty): Uncertainty["bandAt"] {
  return (level, isForPoints) => {
    const band = bandAt(level, isForPoints);
    return (x) => band(x).map(back);
  };
}
