/** A model to fit: its misses at some parameters, already weighted, and their derivatives by each parameter. */
interface LeastSquaresProblem {
  residuals(parameters: readonly number[]): Float64Array;
  jacobian(parameters: readonly number[]): Float64Array[];
}

export type LeastSquaresResult =
  | {
      readonly parameters: readonly number[];
      readonly sumOfSquares: number;
      /** Upper triangular, by rows. Its product with its transpose is the unscaled covariance. */
      readonly covarianceRoot: readonly (readonly number[])[];
    }
  | { readonly failure: "not-finite" | "no-convergence" }
  /** The data say nothing about this parameter that they don't say about the others. */
  | { readonly failure: "undetermined"; readonly parameter: number };

const MAX_STEPS = 2000;
/** Rows times parameters, over all steps. */
const MAX_WORK = 4e8;
const RANK_TOLERANCE = 1e-11;

/** Levenberg and Marquardt's method, with each step solved by QR and each parameter on its own scale. */
export function leastSquares(problem: LeastSquaresProblem, start: readonly number[]): LeastSquaresResult {
  let parameters = start;
  let residuals = problem.residuals(parameters);
  let cost = dot(residuals, residuals);
  if (!Number.isFinite(cost)) return { failure: "not-finite" };
  const scales = start.map(() => 0);
  const steps = Math.min(MAX_STEPS, Math.max(50, MAX_WORK / (residuals.length * start.length ** 2)));
  let damping = 1e-3;

  for (let step = 0; step < steps; step++) {
    const columns = problem.jacobian(parameters);
    const norms = columns.map((column) => Math.sqrt(dot(column, column)));
    if (!norms.every(Number.isFinite)) return { failure: step === 0 ? "not-finite" : "no-convergence" };
    norms.forEach((norm, index) => {
      scales[index] = Math.max(scales[index], norm);
    });
    const { upper, projected } = factorise(columns, residuals);
    const reducible = dot(projected, projected);

    let improved = false;
    while (!improved && reducible > 1e-24 * cost && damping < 1e15) {
      const move = dampedStep(
        upper,
        projected,
        scales.map((scale) => Math.sqrt(damping) * (scale || 1)),
      );
      const trial = parameters.map((value, index) => value - move[index]);
      const trialResiduals = problem.residuals(trial);
      const trialCost = dot(trialResiduals, trialResiduals);
      improved = trialCost < cost;
      if (improved) [parameters, residuals, cost] = [trial, trialResiduals, trialCost];
      damping = improved ? Math.max(1e-30, damping / 5) : Math.max(1e-12, damping * 4);
    }
    if (improved) continue;

    const parameter = upper.findIndex((row, index) => !(Math.abs(row[index]) > RANK_TOLERANCE * norms[index]));
    if (parameter >= 0) return { failure: "undetermined", parameter };
    // No step helps. That is a minimum only if a full Gauss-Newton step promises nothing either.
    const move = solveUpper(upper, projected);
    const size = Math.hypot(...parameters.map((value, index) => value * norms[index]));
    const isStill = Math.hypot(...move.map((value, index) => value * norms[index])) <= 1e-9 * size;
    if (reducible > 1e-8 * cost && !isStill) return { failure: "no-convergence" };
    const inverse = start.map((_, column) =>
      solveUpper(
        upper,
        start.map((__, row) => Number(row === column)),
      ),
    );
    return {
      parameters,
      sumOfSquares: cost,
      covarianceRoot: start.map((_, row) => inverse.map((column) => column[row])),
    };
  }
  return { failure: "no-convergence" };
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** Modified Gram-Schmidt, with the target carried along as a last column, which is what makes it stable. It overwrites the columns. */
function factorise(columns: readonly Float64Array[], target: Float64Array): { upper: number[][]; projected: number[] } {
  const all = [...columns, target.slice()];
  const rows = columns.map((column, index) => {
    const norm = Math.sqrt(dot(column, column));
    return all.map((other, place) => {
      if (place <= index || norm === 0) return place === index ? norm : 0;
      const share = dot(column, other) / norm;
      for (let row = 0; row < other.length; row++) other[row] -= (share / norm) * column[row];
      return share;
    });
  });
  return { upper: rows.map((row) => row.slice(0, -1)), projected: rows.map((row) => row[columns.length]) };
}

function dampedStep(upper: readonly number[][], projected: readonly number[], weights: readonly number[]): number[] {
  const columns = weights.map((weight, column) =>
    Float64Array.from([...upper.map((row) => row[column]), ...weights.map((_, row) => (row === column ? weight : 0))]),
  );
  const damped = factorise(columns, Float64Array.from([...projected, ...weights.map(() => 0)]));
  return solveUpper(damped.upper, damped.projected);
}

function solveUpper(upper: readonly number[][], target: readonly number[]): number[] {
  const solution = target.map(() => 0);
  for (let row = target.length - 1; row >= 0; row--)
    solution[row] = (target[row] - dot(upper[row], solution)) / upper[row][row];
  return solution;
}
