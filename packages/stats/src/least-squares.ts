import { dot, factorise, solveUpper } from "./qr.ts";

/** What a parameter may be. One whose ends are the same is fixed. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const isFixed = (bounds?: Bounds) => !!bounds && bounds.min === bounds.max;

export const clamped = (parameters: readonly number[], bounds?: readonly Bounds[]) =>
  bounds
    ? parameters.map((value, index) => Math.max(bounds[index].min, Math.min(bounds[index].max, value)))
    : parameters;

/** A model to fit: its misses at some parameters, already weighted, and their derivatives by each parameter. */
export interface LeastSquaresProblem {
  residuals(parameters: readonly number[]): Float64Array;
  jacobian(parameters: readonly number[]): Float64Array[];
  readonly bounds?: readonly Bounds[];
}

/** A place that a descent has reached. */
export interface Estimate {
  readonly parameters: readonly number[];
  readonly sumOfSquares: number;
}

export interface Minimum extends Estimate {
  /** Upper triangular, by rows. Its product with its transpose is the unscaled covariance. */
  readonly covarianceRoot: readonly (readonly number[])[];
  /** For each parameter, whether it is fixed or ends on a bound. Such a one has no share in the covariance. */
  readonly held: readonly boolean[];
}

export type Failure =
  | { readonly failure: "not-finite" | "no-convergence" }
  /** The curve can part the two outcomes of a logistic regression, so that a steeper one is always likelier. */
  | { readonly failure: "separated" }
  /** The data say nothing about this parameter that they don't say about the others. */
  | { readonly failure: "undetermined"; readonly parameter: number };

interface Settings {
  readonly steps?: number;
  /** A step that gains no more than this share of the sum of squares is the last. */
  readonly leastGain?: number;
  /** A parameter is undetermined if less than this share of its effect is its own. */
  readonly rankTolerance?: number;
}

const MAX_STEPS = 2000;
/** Rows times parameters, over all steps. */
const MAX_WORK = 4e8;
const RANK_TOLERANCE = 1e-11;

/**
 * Levenberg and Marquardt's method, with each step solved by QR and each parameter on its own scale.
 * A parameter that presses against a bound sits that step out. A failure, too, tells how far it got.
 */
export function leastSquares(
  problem: LeastSquaresProblem,
  start: readonly number[],
  { steps: mostSteps = Infinity, leastGain = 0, rankTolerance = RANK_TOLERANCE }: Settings = {},
): Minimum | (Failure & Estimate) {
  const { bounds } = problem;
  let parameters = clamped(start, bounds);
  let residuals = problem.residuals(parameters);
  let cost = dot(residuals, residuals);
  const failed = (why: Failure) => ({ ...why, parameters, sumOfSquares: cost });
  if (!Number.isFinite(cost)) return failed({ failure: "not-finite" });
  const scales = start.map(() => 0);
  const steps = Math.min(mostSteps, MAX_STEPS, Math.max(50, MAX_WORK / (residuals.length * start.length ** 2)));
  let damping = 1e-3;

  for (let step = 0; step < steps; step++) {
    const columns = problem.jacobian(parameters);
    const held = columns.map((column, index) => isHeld(parameters[index], column, residuals, bounds?.[index]));
    for (const [index, column] of columns.entries()) if (held[index]) column.fill(0);
    const norms = columns.map((column) => Math.sqrt(dot(column, column)));
    if (!norms.every(Number.isFinite)) return failed({ failure: step === 0 ? "not-finite" : "no-convergence" });
    norms.forEach((norm, index) => {
      scales[index] = Math.max(scales[index], norm);
    });
    const { upper, projected } = factorise(columns, residuals);
    const reducible = dot(projected, projected);

    const before = cost;
    let improved = false;
    while (!improved && reducible > Math.max(1e-24, leastGain) * cost && damping < 1e15) {
      const move = dampedStep(
        upper,
        projected,
        scales.map((scale) => Math.sqrt(damping) * (scale || 1)),
      );
      const trial = clamped(
        parameters.map((value, index) => value - move[index]),
        bounds,
      );
      const trialResiduals = problem.residuals(trial);
      const trialCost = dot(trialResiduals, trialResiduals);
      improved = trialCost < cost;
      if (improved) [parameters, residuals, cost] = [trial, trialResiduals, trialCost];
      damping = improved ? Math.max(1e-30, damping / 5) : Math.max(1e-12, damping * 4);
    }
    if (before - cost > leastGain * cost) continue;

    for (const [index, row] of upper.entries()) if (held[index]) row[index] = 1;
    const parameter = upper.findIndex((row, index) => !(Math.abs(row[index]) > rankTolerance * norms[index]));
    if (parameter >= 0) return failed({ failure: "undetermined", parameter });
    // No step helps. That is a minimum only if a full Gauss-Newton step promises nothing either.
    const move = solveUpper(upper, projected);
    const size = Math.hypot(...parameters.map((value, index) => value * norms[index]));
    const isStill = Math.hypot(...move.map((value, index) => value * norms[index])) <= 1e-9 * size;
    if (reducible > 1e-8 * cost && !isStill) return failed({ failure: "no-convergence" });
    const inverse = start.map((_, column) =>
      solveUpper(
        upper,
        start.map((__, row) => Number(row === column && !held[row])),
      ),
    );
    return {
      parameters,
      sumOfSquares: cost,
      covarianceRoot: start.map((_, row) => inverse.map((column) => column[row])),
      held,
    };
  }
  return failed({ failure: "no-convergence" });
}

function isHeld(value: number, slopes: Float64Array, residuals: Float64Array, bounds?: Bounds): boolean {
  if (!bounds || (value > bounds.min && value < bounds.max)) return false;
  return isFixed(bounds) || (value <= bounds.min ? 1 : -1) * dot(slopes, residuals) >= 0;
}

function dampedStep(upper: readonly number[][], projected: readonly number[], weights: readonly number[]): number[] {
  const columns = weights.map((weight, column) =>
    Float64Array.from([...upper.map((row) => row[column]), ...weights.map((_, row) => (row === column ? weight : 0))]),
  );
  const damped = factorise(columns, Float64Array.from([...projected, ...weights.map(() => 0)]));
  return solveUpper(damped.upper, damped.projected);
}
