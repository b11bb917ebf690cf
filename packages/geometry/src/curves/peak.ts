import { clamp, cut, GOLDEN, isEmpty, type Measure, type Probe, reach } from "./probe.ts";

interface Peak {
  t: number;
  value: number;
  /** How much further, in units of the measure, the bounds leave room for the function to go. */
  slack: number;
}

interface PeakSearch {
  measure: Measure;
  tolerance: number;
  /** The most intervals to split. */
  budget: number;
  /** Only values beyond this one are of interest. */
  toBeat?: number;
}

interface Candidate {
  from: number;
  to: number;
  start: number;
  end: number;
  depth: number;
  limit: number;
  promise: number;
}

/** The greatest (`sign` 1) or least (-1) value of `f` on an interval, by branch and bound. */
export function findPeak(f: Probe, from: number, to: number, sign: number, search: PeakSearch): Peak {
  const { measure, tolerance, toBeat } = search;
  const score = (value: number) => (Number.isNaN(value) ? -Infinity : sign * measure(value));
  const peak = { t: from, value: NaN, slack: 0 };
  let best = toBeat === undefined ? -Infinity : score(toBeat);
  const sample = (t: number) => {
    const value = f.real(t);
    if (sign * value > sign * peak.value || Number.isNaN(peak.value)) {
      peak.t = t;
      peak.value = value;
      best = Math.max(best, score(value));
    }
    return value;
  };

  // Kept in ascending order of promise.
  const open: Candidate[] = [];
  const consider = (from: number, to: number, start: number, end: number, depth: number) => {
    const bounds = f.bounds(from, to);
    if (isEmpty(bounds)) return;
    const limit = score(sign * reach(bounds, sign, to - from, start, end));
    if (!(limit > best + tolerance)) return;
    // Among near ties the deepest goes first, so that one of a million equal crests is climbed to its top.
    const lead = clamp((Math.max(score(start), score(end)) - limit) / tolerance, -1e4, 0) || 0;
    const promise = limit + tolerance * (depth / 2 + lead * 1e-5);
    let index = open.length;
    for (; index > 0 && open[index - 1].promise > promise; index--) open[index] = open[index - 1];
    open[index] = { from, to, start, end, depth, limit, promise };
  };

  consider(from, to, sample(from), sample(to), 0);
  for (let budget = search.budget; budget > 0; ) {
    const next = open.pop();
    if (!next) return peak;
    if (next.limit <= best + tolerance) continue;
    let t = cut(next.from, next.to, 0.5 - GOLDEN / 16);
    if (!(t > next.from && t < next.to)) t = cut(next.from, next.to);
    if (!(t > next.from && t < next.to)) continue;
    const value = sample(t);
    consider(next.from, t, next.start, value, next.depth + 1);
    consider(t, next.to, value, next.end, next.depth + 1);
    budget--;
  }

  const limit = open.reduce((most, candidate) => Math.max(most, candidate.limit), -Infinity);
  if (limit > best + tolerance && peak.t > from && peak.t < to) {
    const radius = (to - from) / search.budget;
    climb((t) => sign * sample(t), peak.t, radius, from, to, 14);
  }
  peak.slack = Math.max(0, limit - best) || 0;
  return peak;
}

/** A local maximum of `height` near `t`, from point samples at ever shorter distances. */
export function climb(
  height: (t: number) => number,
  t: number,
  radius: number,
  from: number,
  to: number,
  steps: number,
): number {
  let [top, best] = [t, height(t)];
  for (let step = 0, distance = radius; step < steps; step++, distance /= 2) {
    for (const trial of [Math.max(from, top - distance), Math.min(to, top + distance)]) {
      const value = height(trial);
      if (value > best) [top, best] = [trial, value];
    }
  }
  return top;
}
