// How much of a pole's tail an automatic range shows.
import { nearestRank } from "../quantile.ts";
import type { FoundExtent, Range } from "./types.ts";

/** How far beyond the quartiles an unbounded tail is shown, in interquartile ranges. */
const FENCE = 3;
/** The most that is shown of a tail beside a well, in depths of the well. */
const WALL = 8;
const OPPOSITE = 0.4;

/** How far a function goes one way. */
export interface Reach {
  /** Its greatest value times the sign of that way, but for the tails of poles. */
  readonly best: number;
  readonly hasPole: boolean;
}

export const noiseIn = (min: number, max: number) => 16 * Number.EPSILON * Math.max(-min, max);

/** The fence that `sign * f` may pass. */
export const fenceFor = (sign: number, [low, high]: Range) => (sign < 0 ? -low : high);

/** The range that holds all finite peaks, and enough of each tail to be recognised. */
export function framed(down: Reach, up: Reach, fences: Range, window: Range): FoundExtent | undefined {
  const [lowFence, highFence] = fences;
  let [min, max] = [-down.best, up.best];
  // An end that a finite peak decides cuts nothing off.
  const [openMin, openMax] = [down.hasPole && min >= lowFence, up.hasPole && max <= highFence];
  if (down.hasPole || up.hasPole) {
    // A weak pole must not squash the rest of the curve.
    const room = max > min ? (Math.min(max, window[1]) - Math.max(min, window[0])) / 4 : 0;
    const [below, above] = room > 0 ? [min - room, max + room] : fences;
    if (down.hasPole || min === Infinity) min = Math.min(min, Math.max(lowFence, below));
    if (up.hasPole || max === -Infinity) max = Math.max(max, Math.min(highFence, above));
    // Opposite a tall peak, a tail needs room in proportion to be recognised.
    const [centre, isFree] = [lowFence / 2 + highFence / 2, window[0] === -Infinity && window[1] === Infinity];
    if (openMin && max > highFence && isFree) min = Math.min(min, centre - OPPOSITE * (max - centre));
    if (openMax && min < lowFence && isFree) max = Math.max(max, centre + OPPOSITE * (centre - min));
  }
  if (!(min <= max)) return undefined;
  if (max - min <= noiseIn(min, max)) min = max = Number((min / 2 + max / 2).toPrecision(14));
  return { min, max, openMin, openMax };
}

/** Where to cut off tails, judged by the values within the window. */
export function fencesOf(values: number[], [min, max]: Range): Range {
  const shown = Float64Array.from(values.filter((value) => Number.isFinite(value) && value >= min && value <= max));
  shown.sort();
  if (shown.length < 4) {
    const anchor = [min, max, ...shown, 0].find(Number.isFinite) ?? 0;
    return [anchor - (Math.abs(anchor) || 1), anchor + (Math.abs(anchor) || 1)];
  }
  const quantile = (fraction: number) => nearestRank(shown, fraction);
  const [low, high] = [quantile(0.25), quantile(0.75)];
  const margin = FENCE * (high - low) || Math.abs(high) || 1;
  // A function that is mostly flat has quartiles that say nothing about the part worth seeing.
  const fences: [number, number] = [Math.min(low - margin, quantile(0.06)), Math.max(high + margin, quantile(0.94))];
  // Beside a steep wall, as in `1/x^12 - 1/x^6`, the depth of the well sets the scale.
  const real = values.filter(Number.isFinite);
  const ends = [real[0], real[real.length - 1]];
  const [bottom, median, top] = [quantile(0), quantile(0.5), quantile(1)];
  if (bottom < Math.min(median, ...ends) && min === -Infinity)
    fences[1] = Math.min(fences[1], median + WALL * (median - bottom));
  if (top > Math.max(median, ...ends) && max === Infinity)
    fences[0] = Math.max(fences[0], median - WALL * (top - median));
  return fences;
}
