import { type Bounds, isFixed, type LeastSquaresProblem } from "./least-squares.ts";

/** Takes x first, then the parameters in order. */
export type Formula = (inputs: readonly number[]) => number;

export interface CurveModel {
  readonly value: Formula;
  /** The derivative by each parameter. */
  readonly slopes: readonly Formula[];
  readonly bounds?: readonly Bounds[];
}

export const freeCount = ({ slopes, bounds }: CurveModel) => slopes.length - (bounds?.filter(isFixed).length ?? 0);

/** Rows with no value missing. A row counts by one over the square of its error. */
export interface Observations {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly errors?: Float64Array;
}

/** The exact derivative; a difference where that has no value, as for `x^b` at x = 0. */
export function slopeOf({ slopes, value }: CurveModel, index: number): Formula {
  return (inputs) => {
    const exact = slopes[index](inputs);
    if (Number.isFinite(exact)) return exact;
    const step = 1e-6 * (Math.abs(inputs[index + 1]) || 1);
    const valueAt = (sign: number) => value(inputs.with(index + 1, inputs[index + 1] + sign * step));
    return (valueAt(1) - valueAt(-1)) / (2 * step);
  };
}

/** A formula as a function of x alone. */
export function curveOf(formula: Formula, parameters: readonly number[]): (x: number) => number {
  const inputs = [0, ...parameters];
  return (x) => {
    inputs[0] = x;
    return formula(inputs);
  };
}

/** A formula at each row, less `ys` if there are any, and weighted. */
export function columnOf(
  formula: Formula,
  parameters: readonly number[],
  { xs, errors }: Observations,
  ys?: Float64Array,
): Float64Array {
  const inputs = [0, ...parameters];
  const column = new Float64Array(xs.length);
  for (let row = 0; row < xs.length; row++) {
    inputs[0] = xs[row];
    column[row] = (formula(inputs) - (ys ? ys[row] : 0)) / (errors ? errors[row] : 1);
  }
  return column;
}

export function problemOf(model: CurveModel, data: Observations): LeastSquaresProblem {
  return {
    residuals: (parameters) => columnOf(model.value, parameters, data, data.ys),
    jacobian: (parameters) => parameters.map((_, index) => columnOf(slopeOf(model, index), parameters, data)),
    bounds: model.bounds,
  };
}

/** The weighted mean of y, and the sum of squares about it. */
export function spreadOf({ ys, errors }: Observations): { centre: number; squares: number } {
  const weighted = (term: (y: number) => number) =>
    ys.reduce((sum, y, row) => sum + term(y) / (errors?.[row] ?? 1) ** 2, 0);
  const centre = weighted((y) => y) / weighted(() => 1);
  return { centre, squares: weighted((y) => (y - centre) ** 2) };
}

/** The model with each of its formulas passed through `wrap`. */
export function wrapped({ value, slopes, bounds }: CurveModel, wrap: (formula: Formula) => Formula): CurveModel {
  return { value: wrap(value), slopes: slopes.map(wrap), bounds };
}
