import { type CurveModel, columnOf, curveOf, type Formula, type Observations, slopeOf } from "./fit-model.ts";
import { clamped, type Estimate, isFixed, leastSquares } from "./least-squares.ts";
import { dot } from "./qr.ts";

/** Below this share of its length, what a column adds to the earlier ones is rounding. */
const DEPENDENT = 1e-10;
/** A shorter column loses digits when it is squared. */
const UNDERFLOW = 1e-140;

/** Parameters in which the model is linear all at once, as seen at the `probes`: no slope by one changes with any. */
function linearParameters(model: CurveModel, xs: Float64Array, probes: readonly (readonly number[])[]): number[] {
  const places = [0.1, 0.5, 0.9].map((share) => xs[Math.floor(share * xs.length)]);
  const linear: number[] = [];
  for (const [index, slope] of model.slopes.entries()) {
    if (isFixed(model.bounds?.[index])) continue;
    const moves = [...linear, index];
    const pairs = probes.flatMap((probe) => {
      const moved = probe.map((value, other) => (moves.includes(other) ? -(1.7 + other) * value : value));
      const [before, after] = [curveOf(slope, probe), curveOf(slope, moved)];
      return places
        .map((x) => [before(x), after(x)])
        .filter(([a, b]) => Number.isFinite(a + b) && (a !== 0 || b !== 0));
    });
    if (pairs.length > 0 && pairs.every(([a, b]) => Math.abs(a - b) <= 1e-9 * Math.abs(a))) linear.push(index);
  }
  return linear;
}

export interface Projected extends Estimate {
  readonly residuals: Float64Array;
  /** Orthonormal columns that span what the linear parameters can do. */
  readonly basis: readonly Float64Array[];
}

/** Golub and Pereyra's variable projection: the linear parameters are solved for, so only the others need a start. */
export class Projection {
  /** The places of the parameters that are neither linear nor fixed. */
  readonly nonlinear: readonly number[];
  readonly #model: CurveModel;
  readonly #data: Observations;
  readonly #linear: readonly number[];
  /** What is left of the model with the linear parameters at zero: mostly nothing. */
  readonly #rest: Formula;

  /** `probes` are varied parameters, at which the model's form is found out. */
  constructor(model: CurveModel, data: Observations, probes: readonly (readonly number[])[]) {
    const linear = linearParameters(model, data.xs, probes);
    this.#model = model;
    this.#data = data;
    this.#linear = linear;
    this.nonlinear = model.slopes
      .map((_, index) => index)
      .filter((index) => !linear.includes(index) && !isFixed(model.bounds?.[index]));
    const rests = probes.map((probe) => columnOf(model.value, this.#without(linear, probe), data));
    const isNothing = rests.some((rest) => rest.includes(0)) && rests.every((rest) => !rest.some(Boolean));
    this.#rest = isNothing ? () => 0 : model.value;
  }

  #without(linear: readonly number[], parameters: readonly number[]): number[] {
    return clamped(parameters, this.#model.bounds).map((value, index) => (linear.includes(index) ? 0 : value));
  }

  /**
   * With the best linear parameters in place of those given. Any that pass a bound are held there, and the others
   * solved for again. Where the model has no value, the sum is infinite.
   */
  at(given: readonly number[], linear = this.#linear): Projected {
    const parameters = this.#without(linear, given);
    const rest = linear === this.#linear ? this.#rest : this.#model.value;
    const residuals = columnOf(rest, parameters, this.#data, this.#data.ys);
    const basis: Float64Array[] = [];
    const kept: { index: number; shares: number[]; norm: number }[] = [];
    const nowhere = () => ({ parameters, residuals: residuals.fill(NaN), basis, sumOfSquares: Infinity });
    if (!Number.isFinite(dot(residuals, residuals))) return nowhere();
    for (const index of linear) {
      const column = columnOf(this.#model.slopes[index], parameters, this.#data);
      const shares = removeParts(column, basis);
      const norm = Math.sqrt(dot(column, column));
      if (!Number.isFinite(norm)) return nowhere();
      if (norm <= Math.max(DEPENDENT * Math.hypot(...shares), UNDERFLOW)) continue;
      for (let row = 0; row < column.length; row++) column[row] /= norm;
      basis.push(column);
      kept.push({ index, shares, norm });
    }
    const targets = removeParts(residuals, basis);
    for (let place = kept.length - 1; place >= 0; place--) {
      const { index, shares, norm } = kept[place];
      parameters[index] = -targets[place] / norm;
      for (const [earlier, share] of shares.entries()) targets[earlier] += share * parameters[index];
    }
    const allowed = clamped(parameters, this.#model.bounds);
    const within = linear.filter((index) => Object.is(allowed[index], parameters[index]));
    if (within.length < linear.length) return this.at(allowed, within);
    return { parameters, residuals, basis, sumOfSquares: dot(residuals, residuals) };
  }

  /** Goes downhill, with Kaufman's form of the Jacobian. */
  descend(from: readonly number[], steps: number, leastGain: number): Projected {
    let latest: { values: readonly number[]; point: Projected } | undefined;
    const pointAt = (values: readonly number[]) => {
      if (latest?.values !== values)
        latest = { values, point: this.at(from.map((_, index) => values[this.nonlinear.indexOf(index)] ?? 0)) };
      return latest.point;
    };
    const jacobian = (values: readonly number[]) => {
      const { parameters, basis } = pointAt(values);
      return this.nonlinear.map((index) => {
        const column = columnOf(slopeOf(this.#model, index), parameters, this.#data);
        removeParts(column, basis);
        return column;
      });
    };
    const start = this.nonlinear.map((index) => from[index]);
    const all = this.#model.bounds;
    const bounds = all && this.nonlinear.map((index) => all[index]);
    const problem = { residuals: (values: readonly number[]) => pointAt(values).residuals, jacobian, bounds };
    return pointAt(leastSquares(problem, start, { steps, leastGain }).parameters);
  }
}

/** Takes from a column its part along each of the basis, and gives their sizes. */
function removeParts(column: Float64Array, basis: readonly Float64Array[]): number[] {
  return basis.map((unit) => {
    const share = dot(unit, column);
    for (let row = 0; row < column.length; row++) column[row] -= share * unit[row];
    return share;
  });
}
