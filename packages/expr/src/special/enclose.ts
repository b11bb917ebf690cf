import { sinPi, times } from "./arithmetic.ts";
import type { Bounds, Pair } from "./types.ts";

/** Relative room for the error of the values that bounds are made from. */
export const ROUNDING = 1e-11;
/** Results that underflow have no relative accuracy. */
const UNDERFLOW = 1e-320;

export const unknown = (): Bounds => ({ low: -Infinity, high: Infinity, defined: false, continuous: false });
export const nowhere = (): Bounds => ({ low: Infinity, high: -Infinity, defined: false, continuous: true });

/** From the lesser to the greater of two values, widened for rounding and by `slack`. */
export function between(a: number, b: number, slack = 0): Bounds {
  const low = below(Math.min(a, b)) - slack;
  const high = -below(-Math.max(a, b)) + slack;
  return { low: low <= high ? low : -Infinity, high: low <= high ? high : Infinity, defined: true, continuous: true };
}

/** Keeps the sign, so that a root or logarithm of a positive function stays defined. */
function below(value: number): number {
  if (value < 0) return value * (1 + ROUNDING) - UNDERFLOW;
  return Math.max(0, Math.min(value, Number.MAX_VALUE) * (1 - ROUNDING) - UNDERFLOW);
}

export function flagged(bounds: Bounds, defined: boolean, continuous = true): Bounds {
  return { ...bounds, defined: bounds.defined && defined, continuous: bounds.continuous && continuous };
}

export function union(a: Bounds, b: Bounds): Bounds {
  return flagged({ ...a, low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) }, b.defined, b.continuous);
}

export function within(bounds: Bounds, low: number, high: number): Bounds {
  return { ...bounds, low: Math.max(bounds.low, low), high: Math.min(bounds.high, high) };
}

export const negated = (bounds: Bounds): Bounds => ({ ...bounds, low: -bounds.high, high: -bounds.low });
export const magnitude = (bounds: Bounds) => Math.max(-bounds.low, bounds.high);
/** The least and the greatest absolute value in a range. */
export const sizes = ([low, high]: Pair): Pair => [Math.max(0, low, -high), Math.max(-low, high)];

export function sum(a: Bounds, b: Bounds): Bounds {
  return between(a.low + b.low, a.high + b.high);
}

export function product(a: Bounds, b: Bounds): Bounds {
  const corners = [times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)];
  return between(Math.min(...corners), Math.max(...corners));
}

export function monotone(f: (x: number) => number, [low, high]: Pair, slack = 0): Bounds {
  const first = f(low);
  return between(first, low === high ? first : f(high), slack);
}

/** A function strays from its chord by at most an eighth of its greatest second derivative times the width squared. */
export function nearChord(f: (x: number) => number, range: Pair, bend: number, slack: number): Bounds {
  return monotone(f, range, times(bend, (range[1] - range[0]) ** 2) / 8 + slack);
}

/** The range of sin(πx). */
export function sinPiBounds(low: number, high: number): Bounds {
  const reaches = (phase: number) => Math.floor((high - phase) / 2) >= Math.ceil((low - phase) / 2);
  const ends = [sinPi(low), sinPi(high)];
  return between(reaches(-0.5) ? -1 : Math.min(...ends), reaches(0.5) ? 1 : Math.max(...ends));
}

/** For an argument that must be whole: bounds at its one value, or as much as can be said of a range. */
export function atWhole([low, high]: Pair, bounds: (whole: number) => Bounds): Bounds {
  if (Math.ceil(low) > high) return nowhere();
  return low === high && Number.isFinite(low) ? bounds(low) : unknown();
}
