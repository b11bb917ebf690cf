import type { BoundedFunction, Enclosure } from "../bounded.ts";
import type { Range } from "./types.ts";

/** A function that always answers with bounds: proven ones if it has any, otherwise estimates. */
export type Probe = BoundedFunction & Required<Pick<BoundedFunction, "bounds">>;

/** An increasing map from values to units in which errors are measured, usually points on the page. */
export type Measure = (value: number) => number;

/** An irrational fraction keeps samples off round numbers and out of step with any period. */
export const GOLDEN = 0.3819660112501051;

export const UNKNOWN: Enclosure = {
  low: -Infinity,
  high: Infinity,
  defined: false,
  continuous: false,
  slopeLow: -Infinity,
  slopeHigh: Infinity,
};
export const NOWHERE: Enclosure = { ...UNKNOWN, low: Infinity, high: -Infinity };

export const isEmpty = (bounds: Enclosure) => bounds.low > bounds.high;
export const isUnbroken = (bounds: Enclosure) => bounds.defined && bounds.continuous;
export const isUnbounded = (bounds: Enclosure) => bounds.low === -Infinity || bounds.high === Infinity;
const isUnknown = (bounds: Enclosure) => !isEmpty(bounds) && !isUnbroken(bounds);

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/** Where to cut an interval. Zero comes first: halving would take a thousand steps to reach it. */
export function cut(from: number, to: number, fraction = 0.5): number {
  return from < 0 && to > 0 ? 0 : from + (to - from) * fraction;
}

/**
 * Falls back on estimates if `f` has no useful bounds. Estimates are trusted only over intervals that `isShort`
 * accepts, and `isLevel` says whether a spread of values is too small to matter.
 */
export function createProbe(
  f: BoundedFunction,
  domain: Range,
  isShort: (from: number, to: number) => boolean,
  isLevel: (low: number, high: number) => boolean,
): Probe {
  if (f.bounds && hasUsefulBounds(f as Probe, domain)) return f as Probe;
  return {
    real: (t) => f.real(t),
    work: () => f.work?.() ?? 0,
    bounds(from, to) {
      const proven = f.bounds?.(from, to) ?? UNKNOWN;
      if (!isUnknown(proven) || !isShort(from, to)) return proven;
      // Bounds that work close by are pointing at a real break.
      const t = from + (to - from) * GOLDEN;
      if (f.bounds && !isUnknown(f.bounds(t, t + (to - from) * 1e-9))) return f.bounds(from, to);
      return estimate(f, from, to, isLevel);
    },
  };
}

function hasUsefulBounds(f: Probe, [from, to]: Range): boolean {
  const trials = 12;
  let failures = 0;
  for (let index = 0; index < trials; index++) {
    const t = from + ((to - from) / trials) * (index + GOLDEN);
    if (isUnknown(f.bounds(t, t + (to - from) * 1e-12))) failures++;
  }
  return failures < 2;
}

function estimate(f: BoundedFunction, from: number, to: number, isLevel: (low: number, high: number) => boolean) {
  const values = [f.real(from)];
  const slopes: number[] = [];
  let last = from;
  for (const fraction of [0.2236, 0.4812, 0.7639, 1]) {
    const t = fraction === 1 ? to : from + (to - from) * fraction;
    if (t === last) continue;
    const value = f.real(t);
    slopes.push((value - values[values.length - 1]) / (t - last));
    values.push(value);
    last = t;
  }
  if (values.every(Number.isNaN)) return NOWHERE;
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const [slopeLow, slopeHigh] = [Math.min(...slopes), Math.max(...slopes)];
  const spread = slopeHigh - slopeLow;
  const steady = slopes.length > 1 && spread < Math.min(Math.abs(slopeLow), Math.abs(slopeHigh));
  if (!(steady || low === high || isLevel(low, high))) return UNKNOWN;
  return { low, high, defined: true, continuous: true, slopeLow, slopeHigh };
}

/** The most that `sign * f` can be over an interval, given its bounds and its values at the ends. */
export function reach(bounds: Enclosure, sign: number, width: number, start: number, end: number): number {
  const plain = sign > 0 ? bounds.high : -bounds.low;
  if (!isUnbroken(bounds)) return plain;
  const rise = sign > 0 ? bounds.slopeHigh : -bounds.slopeLow;
  const fall = sign > 0 ? -bounds.slopeLow : bounds.slopeHigh;
  const apex =
    rise <= 0 || fall <= 0
      ? Math.max(sign * start, sign * end)
      : (sign * (start * fall + end * rise) + rise * fall * width) / (rise + fall);
  return Number.isNaN(apex) ? plain : Math.min(apex, plain);
}

/** The input nearest to an overflow at which `f` is still finite. */
export function lastFinite(f: BoundedFunction, finite: number, overflowed: number): number {
  let [inside, outside] = [finite, overflowed];
  for (let step = 0; step < 52; step++) {
    const middle = inside + (outside - inside) / 2;
    if (Number.isFinite(f.real(middle))) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Overflows and isolated points, such as those of `x^x` at negative integers, leave no ink. */
export function isDrawn(f: BoundedFunction, t: number, value: number): boolean {
  const step = Math.abs(t) * 1e-15 || 1e-300;
  return Number.isFinite(value) && !(Number.isNaN(f.real(t - step)) && Number.isNaN(f.real(t + step)));
}
