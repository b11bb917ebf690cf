// Poles that bounds don't show: those that rounding stops short, as it does the null of `log(sin(x))` at pi, and those
// of a sum or an integral.
import type { BoundedFunction } from "../bounded.ts";
import { fenceFor } from "./fences.ts";
import { climb } from "./peak.ts";
import { clamp } from "./probe.ts";
import { HUGE } from "./singular.ts";
import type { Range } from "./types.ts";

/** A function's values at even places across its domain. */
export interface Samples {
  readonly inputs: number[];
  readonly values: number[];
  /** The ends of the axis that are fixed. */
  readonly window: Range;
  readonly fences: Range;
  readonly isCostly: boolean;
}

/** Distances from a tip, in halvings of a cell: close enough to stand for proof, and to back other evidence. */
const ALL_THE_WAY = [2, 10, 18];
const FOR_A_WHILE = [-1, 1, 3];
/** The share of a peak's height that rounding must account for. */
const LOST = 0.05;

export function cellWidthAt({ inputs }: Samples, t: number): number {
  const next = inputs.findIndex((input, index) => index > 0 && input >= t);
  return inputs[next] - inputs[next - 1];
}

/** The height of the peak of `sign * f` at or near `near`, which passes the fence. Infinity if it would go on without end. */
export function trueHeight(f: BoundedFunction, samples: Samples, near: number, sign: number): number {
  const { inputs, fences, isCostly } = samples;
  const [first, last] = [inputs[0], inputs[inputs.length - 1]];
  const cell = cellWidthAt(samples, near);
  const isInside = (t: number) => t >= first && t <= last;
  const height = (t: number) => (isInside(t) ? sign * f.real(t) : NaN);
  // A first climb falls short where one of its steps has no value.
  const climbed = (from: number, steps: number) => climb(height, from, cell / 2, first, last, steps);
  const tip = isCostly ? climbed(climbed(near, 5), 24) : near;
  const top = height(tip);
  if (top > HUGE && !isCostly) return top;

  /** Over distances that shrink by one ratio, a finite peak rises by less each time. Even a logarithm does not. */
  const keepsRising = (halvings: number[], toTheTip: boolean) =>
    [-cell, cell].some((reach) => {
      const [far, middle, close] = halvings.map((count) => height(tip + reach / 2 ** count));
      const [early, late] = [middle - far, close - middle];
      // Rounding may stop a logarithm short of its tip, but a power has outdone itself by then.
      return early > 0 && late > 0.8 * early && (!toTheTip || late < 2 * early || top - close > late);
    });

  /** Whether rounding accounts for much of the value. */
  function isLost(t: number): boolean {
    const tiny = 2 * Number.EPSILON * Math.abs(t);
    const bounds = f.bounds?.(Math.max(first, t - tiny), Math.min(last, t + tiny));
    if (!bounds) return false;
    const { low, high, error = 0 } = bounds;
    return Math.max(high - low, error < Infinity ? error : 0) > LOST * (top - fenceFor(sign, fences));
  }
  // A series may cease to converge just short of its pole.
  const failsBeside = () =>
    [-1024, 1024, -64, 64, -4, 4].some((parts) => Number.isNaN(height(clamp(tip + cell / parts, first, last))));
  const isStoppedShort = () =>
    (isLost(tip) && !isLost(isInside(tip + cell) ? tip + cell : tip - cell)) || (isCostly && failsBeside());
  const isPole = (isCostly && keepsRising(ALL_THE_WAY, true)) || (isStoppedShort() && keepsRising(FOR_A_WHILE, false));
  return isPole ? Infinity : top;
}
