import { type CurveModel, curveOf, type Observations } from "./fit-model.ts";
import { distinct } from "./fit-sample.ts";
import { countBelow, quantile, sortedValues } from "./summary.ts";

type Curve = (x: number) => number;

export interface Pole {
  readonly x: number;
  /** Whether the data on both sides head for it, as they do at a resonance. */
  readonly isInData: boolean;
}

const GRID = 48;
/** How many times the scatter a row must stand out to bear a pole out. */
const STANDS_OUT = 2.5;

/**
 * The poles that the parameters put between the least and greatest x of the rows, which ascend. They are sought in the
 * slopes, where even one shows that a zero beside it all but cancels.
 */
export function polesOf(model: CurveModel, parameters: readonly number[], data: Observations): Pole[] {
  const places = distinct(data.xs);
  if (places.length < 2) return [];
  const grid = Array.from({ length: GRID + 1 }, (_, index) => quantile(places, index / GRID));
  const curve = curveOf(model.value, parameters);
  const nudged = curveOf(
    model.value,
    parameters.map((value, index) => value * (1 + 1e-3 * Math.sqrt(index + 1))),
  );
  const poles: Pole[] = [];
  for (const slope of model.slopes) {
    const slopeAt = curveOf(slope, parameters);
    const size = (x: number) => Math.abs(slopeAt(x));
    const sizes = grid.map(size);
    for (let index = 0; index <= GRID; index++) {
      const [left, right] = [Math.max(0, index - 1), Math.min(GRID, index + 1)];
      if (sizes[index] < sizes[left] || sizes[index] < sizes[right] || !(sizes[index] > 0)) continue;
      if (poles.some(({ x }) => grid[left] <= x && x <= grid[right])) continue;
      const x = spikeOf(size, grid[left], grid[index], grid[right]);
      if (x === undefined || x <= grid[0] || x >= grid[GRID]) continue;
      const step = Math.max(1e-10 * (grid[right] - grid[left]), 1e-14 * Math.abs(x));
      const ways = [-step, step].map((side) => divergence(curve, x, side));
      // One that stays put, as that of `a/x` does, is the model's and not the fit's.
      const isFixed = [-step, step].some((side) => divergence(nudged, x, side) !== 0);
      if (ways.some((way) => way !== 0) && !isFixed) poles.push({ x, isInData: followsPole(data, curve, x, ways) });
    }
  }
  return poles;
}

/** Closes in on a maximum. Undefined if its top is round. */
function spikeOf(size: Curve, left: number, middle: number, right: number): number | undefined {
  let points = [left, middle, right].map((x) => ({ x, size: size(x) }));
  for (let halving = 0; halving < 42 && points[1].size < Infinity; halving++) {
    const [a, b, c] = points;
    if (halving > 1 && Math.min(a.size, c.size) > 0.8 * b.size) return undefined;
    const [before, after] = [(a.x + b.x) / 2, (b.x + c.x) / 2].map((x) => ({ x, size: size(x) }));
    if (before.size > b.size && !(after.size > before.size)) points = [a, before, b];
    else points = after.size > b.size ? [b, after, c] : [before, b, after];
  }
  return points[1].x;
}

/** The sign of the infinity that the curve heads for as it nears x from the side of `step`; 0 if it heads for none. */
function divergence(curve: Curve, x: number, step: number): number {
  const [near, middle, far] = [1, 32, 1024].map((times) => curve(x + times * step));
  if (Math.abs(near) === Infinity) return Math.sign(near);
  const rise = Math.abs(near - middle);
  return rise > 3 * Math.abs(middle - far) && rise > 0.5 * Math.abs(near) ? Math.sign(near) : 0;
}

function followsPole({ xs, ys, errors }: Observations, curve: Curve, x: number, ways: readonly number[]): boolean {
  const next = countBelow(xs, x);
  const reach = Math.max(3, xs.length >> 2);
  const around = (values: Float64Array) => values.subarray(Math.max(0, next - reach), next + reach);
  const level = quantile(sortedValues(around(ys)), 0.5);
  const misses = around(xs.map((at, row) => Math.abs(curve(at) - ys[row]) / (errors?.[row] ?? 1)));
  const scatter = Math.hypot(...misses) / Math.sqrt(misses.length);
  return [next - 1, next].every(
    (row, side) => ways[side] === 0 || ways[side] * (ys[row] - level) > STANDS_OUT * scatter * (errors?.[row] ?? 1),
  );
}
