import { climb } from "./peak.ts";
import { cut, isEmpty, isUnbounded, isUnbroken, type Measure, type Probe } from "./probe.ts";
import type { Range } from "./types.ts";

/** With more suspect intervals than this at one level of bisection, they are not worth telling apart. */
const CROWD = 8;
const GROWTH_STEPS = 9;
/** Values this large are about to overflow, which is no pole. */
export const HUGE = 1e290;

/**
 * The places where any of `functions` may jump, blow up or stop being real, each narrowed to a few floating-point
 * numbers. Undefined when there are too many.
 */
export function findSpots(functions: readonly Probe[], from: number, to: number): Range[] | undefined {
  const isSuspect = (start: number, end: number) => {
    let suspect = false;
    for (const f of functions) {
      const bounds = f.bounds(start, end);
      if (isEmpty(bounds)) return false;
      suspect ||= !isUnbroken(bounds);
    }
    return suspect;
  };
  const finest = (to - from) * 2 ** -56;
  const found: Range[] = [];
  let level: Range[] = isSuspect(from, to) ? [[from, to]] : [];
  while (level.length > 0) {
    const next: Range[] = [];
    for (const [start, end] of level) {
      const middle = cut(start, end);
      if (end - start <= Math.max(finest, 4 * spacing(middle))) {
        found.push([start, end]);
        continue;
      }
      if (isSuspect(start, middle)) next.push([start, middle]);
      if (isSuspect(middle, end)) next.push([middle, end]);
    }
    if (next.length > CROWD) {
      // Rounding blurs a spot over many numbers, as in `floor(x + 1000)`.
      if (next.some(([start, end]) => end - start > (to - from) * 1e-8)) return undefined;
      found.push(...next);
      break;
    }
    level = next;
  }

  const spots: [number, number][] = [];
  for (const [start, end] of found.sort((a, b) => a[0] - b[0])) {
    const last = spots[spots.length - 1];
    if (last && start - last[1] <= 4 * (end - start)) last[1] = end;
    else spots.push([start, end]);
  }
  // A spot's ends must be clear of the value at the spot itself, as in `sign(0)`.
  return spots.map(([start, end]) => [Math.max(from, start - (end - start)), Math.min(to, end + (end - start))]);
}

const spacing = (t: number) => Math.abs(t) * Number.EPSILON;

/** The roundest number in a spot, which is most likely the one meant. */
export function centreOf([from, to]: Range): number {
  if (from <= 0 && to >= 0) return 0;
  const middle = from + (to - from) / 2;
  const short = Number(middle.toPrecision(12));
  return short >= from && short <= to ? short : middle;
}

/** How a function behaves as it nears a spot from one side. */
interface Approach {
  /** The nearest input at which its value can be trusted. */
  t: number;
  /** 1 or -1 if it grows without bound that way, otherwise 0. */
  pole: number;
  /** It settles on a limit where bounds are no help, as in 0/0. Nearer values may be rounding noise. */
  settles: boolean;
}

/** `side` is -1 for the approach from below. `scale` is a short distance: about a line's width on the page. */
export function approach(f: Probe, spot: Range, side: number, scale: number, measure: Measure): Approach {
  const t = side < 0 ? spot[0] : spot[1];
  const plain = { t, pole: 0, settles: false };
  if (!isUnbounded(f.bounds(spot[0], spot[1]))) return plain;
  const centre = centreOf(spot);
  const nearest = Math.min(Math.max(32 * (spot[1] - spot[0]), scale * 1e-12), scale / 16);
  const near = f.real(centre + side * nearest);
  if (Math.abs(near) === Infinity) {
    const opposite = Math.abs(f.real(centre - side * nearest));
    const overflows = (opposite > HUGE && opposite < Infinity) || (Number.isNaN(opposite) && centre !== 0);
    return overflows ? plain : { ...plain, pole: Math.sign(near) };
  }
  const pole = growth(f, centre, side * nearest, Math.min(4, (scale / nearest) ** (1 / GROWTH_STEPS)));
  if (pole !== 0) return { ...plain, pole };

  let [last, calm] = [NaN, 0];
  for (let distance = scale; distance > nearest; distance /= 3) {
    const value = measure(f.real(centre + side * distance));
    calm = Math.abs(value - last) < 0.004 ? calm + 1 : 0;
    if (calm === 2) return { t: centre + side * distance, pole: 0, settles: true };
    last = value;
  }
  return plain;
}

/**
 * The direction in which `f` runs away at `centre`, or 0. Over distances that shrink by one ratio, the steps of a
 * convergent function shrink too; those of a logarithm stay equal, and those of a pole grow.
 */
function growth(f: Probe, centre: number, nearest: number, ratio: number): number {
  let value = f.real(centre + nearest);
  let lastStep = NaN;
  for (let index = 1; index <= GROWTH_STEPS; index++) {
    const further = f.real(centre + nearest * ratio ** index);
    const step = value - further;
    // A very weak pole is lost in the rest of the function after a few steps.
    if (index > 1 && !(lastStep / step > 0.97)) return 0;
    if (!(Math.abs(step) > 4 * spacing(value))) return 0;
    [value, lastStep] = [further, step];
  }
  return Math.sign(lastStep);
}

/**
 * A pole that bounds are too loose to isolate, as in `1/(x^2 - 2x + 1)`, with the direction it runs in from below and
 * from above. `scale` is the distance within which it must dominate.
 */
export function climbToPole(f: Probe, from: number, to: number, scale: number) {
  const t = climb((t) => Math.abs(f.real(t)), cut(from, to), (to - from) / 2, from, to, 48);
  const nearest = scale / 2 ** GROWTH_STEPS;
  const [before, after] = [growth(f, t, -nearest, 2), growth(f, t, nearest, 2)];
  const towers = Math.abs(f.real(t)) > 2 * Math.abs(f.real(t + nearest));
  return before !== 0 && after !== 0 && towers ? { t, before, after } : undefined;
}
