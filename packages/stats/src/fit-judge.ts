import { type CurveModel, columnOf, curveOf, freeCount, type Observations, type spreadOf } from "./fit-model.ts";
import { polesOf } from "./fit-poles.ts";
import { distinct, evenSample } from "./fit-sample.ts";
import type { Estimate } from "./least-squares.ts";
import { dot } from "./qr.ts";
import { standardDeviation } from "./summary.ts";

const ROWS = 500;
const GAPS = 64;
/** Below this share of the variance explained, a nonlinear fit is probably of the wrong model. */
const POOR_FIT = 0.1;
/** A fit with a lower R² explains little. Among few rows no runs can show, so more is asked there. */
const [GOOD_FIT, GOOD_FIT_OF_FEW, FEW] = [0.8, 0.99, 20];
/** The correlation of neighbouring residuals, in standard errors, from which they lie in runs. */
const RUNS = 2.5;
/** The R² and the correlation past which a doubt is grave. */
const [BAD_FIT, LONG_RUNS] = [0.3, 0.5];
/** With a higher R², no run shows in a figure. And how many standard deviations too few the changes of sign must be. */
const [CLOSE_FIT, FEW_CHANGES] = [0.999, 3];
/** Gains in chi-square: one that is clear, and one that chance does not give even among many frequencies or poles. */
const [CLEAR, BEYOND_CHANCE] = [4, 16];

type Doubt = "none" | "slight" | "grave";

export type Flaw =
  | { readonly kind: "explains-little" | "chance" | "runs" }
  /** The data do not follow it. From `avoidedAt`, a descent ends in a minimum that is a little higher and has none. */
  | { readonly kind: "pole"; readonly x: number; readonly avoidedAt?: readonly number[] }
  /** Other parameters fit far better, but lead to no minimum. */
  | { readonly kind: "not-least" };

/** Tells whether a solution is in doubt, and which of two is better. */
export class Judge {
  /** A sum of squares that is nothing but rounding. */
  readonly rounding: number;
  /** What a wild curve's score is raised by. */
  readonly handicap: number;
  readonly #freedom: number;
  readonly #model: CurveModel;
  readonly #data: Observations;
  readonly #sample: Observations;
  readonly #totalSquares: number;
  #places: Float64Array | undefined;

  constructor(model: CurveModel, data: Observations, { centre, squares }: ReturnType<typeof spreadOf>) {
    this.#model = model;
    this.#data = data;
    this.#sample = evenSample(data, ROWS);
    this.#totalSquares = squares;
    const { length } = data.xs;
    const { errors } = this.#sample;
    const weight = errors ? errors.reduce((sum, error) => sum + error ** -2, 0) / errors.length : 1;
    this.rounding = 1e-22 * (squares + length * weight * centre ** 2) || Number.MIN_VALUE;
    this.#freedom = Math.max(1, length - freeCount(model));
    this.handicap = Math.max(0.5, BEYOND_CHANCE / this.#freedom);
  }

  /** By how much a score must be lower to be clearly so. Where much is unexplained, a search gains much by chance. */
  marginOver(estimate: Estimate): number {
    const isGood = this.#rSquared(estimate) >= GOOD_FIT;
    return Math.max(0.01, isGood ? CLEAR / Math.max(30, this.#freedom) : BEYOND_CHANCE / Math.max(16, this.#freedom));
  }

  /** What a search has found must also explain more than a search can of plain noise. */
  flawOf(estimate: Estimate, isFound = false): Flaw | undefined {
    const x = this.#strayPole(estimate);
    if (x !== undefined) return { kind: "pole", x };
    if (this.#rSquared(estimate) < POOR_FIT) return { kind: "explains-little" };
    const flat = { ...estimate, sumOfSquares: this.#totalSquares };
    const mayBeChance = this.#rSquared(estimate) < 1 - Math.exp(-this.marginOver(flat));
    return isFound && mayBeChance ? { kind: "chance" } : undefined;
  }

  #rSquared({ sumOfSquares }: Estimate): number {
    return 1 - sumOfSquares / (this.#totalSquares || NaN);
  }

  /** The distinct x, ascending. */
  get places(): Float64Array {
    this.#places ??= distinct(this.#data.xs.slice().sort());
    return this.#places;
  }

  /** The x of a pole among the data that they do not follow. */
  #strayPole({ parameters }: Estimate): number | undefined {
    return polesOf(this.#model, parameters, this.#sample).find(({ isInData }) => !isInData)?.x;
  }

  doubtOf(estimate: Estimate): Doubt {
    const { parameters, sumOfSquares } = estimate;
    const sample = this.#sample;
    const poles = polesOf(this.#model, parameters, sample);
    if (poles.some(({ isInData }) => !isInData)) return "grave";
    if (sumOfSquares <= this.rounding) return "none";
    const { length } = sample.xs;
    const rSquared = this.#rSquared(estimate);
    const misses = columnOf(this.#model.value, parameters, sample, sample.ys);
    const correlation = dot(misses.subarray(1), misses) / dot(misses, misses);
    // Fitting itself lowers the correlation.
    const hasRuns = correlation > RUNS / Math.sqrt(length) - Math.min(parameters.length, 4) / length;
    if (rSquared < BAD_FIT || (hasRuns && correlation > LONG_RUNS)) return "grave";
    return hasRuns || poles.length > 0 || rSquared < (length < FEW ? GOOD_FIT_OF_FEW : GOOD_FIT) ? "slight" : "none";
  }

  /** Whether the rows lie on one side of the curve for long stretches, by Wald and Wolfowitz's test. Rows at one x count once. */
  hasLongRuns(estimate: Estimate): boolean {
    if (!(this.#rSquared(estimate) < CLOSE_FIT)) return false;
    const { xs, ys } = this.#sample;
    const misses: number[] = [];
    for (const [row, miss] of columnOf(this.#model.value, estimate.parameters, this.#sample, ys).entries())
      misses.push(xs[row] === xs[row - 1] ? miss + (misses.pop() ?? 0) : miss);
    const { length } = misses;
    const above = misses.filter((miss) => miss > 0).length;
    const changes = misses.filter((miss, row) => row > 0 && miss > 0 !== misses[row - 1] > 0).length;
    const expected = (2 * above * (length - above)) / length;
    const deviation = Math.sqrt((expected * (expected - 1)) / (length - 1));
    return (
      changes < expected - FEW_CHANGES * deviation && dot(misses.slice(1), misses) > LONG_RUNS * dot(misses, misses)
    );
  }

  /** The least score that a sum of squares can have. */
  level({ sumOfSquares }: Estimate): number {
    return Math.log(sumOfSquares + this.rounding);
  }

  /** Lower is better. A curve that is wild between the rows, as an alias or a pole is, must fit them far better. */
  score(estimate: Estimate): number {
    const wildness = this.#strayPole(estimate) === undefined ? this.#wildness(estimate) : 1;
    return this.level(estimate) + wildness * this.handicap;
  }

  /** From 0 to 1: how far the curve leaves the chords between neighbouring rows, against how much it varies. */
  #wildness({ parameters }: Estimate): number {
    const { places } = this;
    const curve = curveOf(this.#model.value, parameters);
    const count = Math.min(GAPS, places.length - 1);
    const values = new Float64Array(2 * count);
    let squares = 0;
    for (let gap = 0; gap < count; gap++) {
      const index = Math.floor((gap * (places.length - 1)) / count);
      const [from, to] = [places[index], places[index + 1]];
      const [a, b] = [curve(from), curve(to)];
      values.set([a, b], 2 * gap);
      for (const share of [0.382, 0.69]) squares += (curve(from + share * (to - from)) - a - share * (b - a)) ** 2;
    }
    const wildness = squares === 0 ? 0 : squares / (2 * count) / standardDeviation(values) ** 2;
    return Number.isNaN(wildness) ? 1 : Math.min(1, wildness);
  }
}
