import { type Convex, keepSide, overlap, subtract, TOUCHING } from "./convex.ts";
import type { Facet } from "./facet.ts";
import { BoxGrid, segmentBounds } from "./grid.ts";

/** A part of a segment that can be seen, between two shares of its length. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The translucent facets before it, from back to front. */
  readonly veils: readonly Facet[];
  /** Where its ink can be seen, if a face hides some of its width. */
  readonly windows?: readonly Convex[];
}

/** What lies over a mark. */
interface Cover {
  /** The parts of its square that can be seen, when that is not all of it. */
  readonly windows?: Convex[];
  /** The facet to paint it just before, when it lies behind a translucent one. */
  readonly under?: Facet;
}

/** In points. A stretch shorter than this is a crack between two faces. */
const CRACK = 0.01;
/** A tolerance is measured square to a face, but a face seen edge on must still hide things. */
const MAX_STEEPNESS = 5;
/** In points. A mark this little behind a face lies on it. */
const RESTING = 0.5;
/** In points: the longest piece of a thick line that is taken to be at one depth. */
const STEP = 3;
const WHOLE: readonly Stretch[] = [{ from: 0, to: 1, veils: [] }];

/** Answers what flat facets, given in painting order, hide of lines and marks. */
export class Occluders {
  readonly #facets: readonly Facet[];
  readonly #grid: BoxGrid;

  constructor(facets: readonly Facet[]) {
    this.#facets = facets;
    this.#grid = new BoxGrid(facets);
  }

  /** Of the segment between two offsets in `p`. A face hides what is from `tolerance` to `farthest` behind it. */
  stretches(p: ArrayLike<number>, a: number, b: number, tolerance: number, farthest = Infinity): readonly Stretch[] {
    const x = p[a];
    const y = p[a + 1];
    const dx = p[b] - x;
    const dy = p[b + 1] - y;
    let spans: Span[] | undefined;
    for (const index of this.#grid.near(segmentBounds(x, y, p[b], p[b + 1]))) {
      const facet = this.#facets[index];
      let start = facet.nearnessAt(x, y) - p[a + 2];
      let end = facet.nearnessAt(x + dx, y + dy) - p[b + 2];
      if (start <= tolerance && end <= tolerance) continue;
      if (facet.isOpaque && Math.min(start, end) > (farthest * (2 + steepness(facet))) / 3) continue;
      const slack = tolerance * steepness(facet);
      start -= slack;
      end -= slack;
      let from = 0;
      let to = 1;
      const q = facet.points;
      // The first bound is the facet's plane, and the others are its sides.
      for (let last = q.length - 3, at = 0; ; last = at, at += 3) {
        if (start < 0 && end < 0) to = -1;
        else if (start < 0) from = Math.max(from, start / (start - end));
        else if (end < 0) to = Math.min(to, start / (start - end));
        if (from >= to || at === q.length) break;
        const nx = q[last + 1] - q[at + 1];
        const ny = q[at] - q[last];
        // Nudged aslant, so that a line along a shared side is behind just one of the two facets.
        start = nx * (x + TOUCHING - q[at]) + ny * (y + 0.618 * TOUCHING - q[at + 1]);
        end = start + nx * dx + ny * dy;
      }
      if (from >= to) continue;
      if (facet.isOpaque && from === 0 && to === 1) return [];
      spans ??= [];
      spans.push({ from, to, index, facet });
    }
    return spans ? uncovered(spans, Math.min(0.25, CRACK / Math.sqrt(dx * dx + dy * dy))) : WHOLE;
  }

  /** Like `stretches`, for a line so thick that the outline of a face well before it must cut it at a slant. */
  ribbon(p: ArrayLike<number>, a: number, b: number, tolerance: number, width: number): readonly Stretch[] {
    const count = Math.ceil(Math.hypot(p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2]) / STEP);
    if (this.#facets.length === 0 || count === 0) return this.stretches(p, a, b, tolerance);
    const pointAt = (step: number) =>
      [0, 1, 2].map((axis) => p[a + axis] + (step / count) * (p[b + axis] - p[a + axis]));
    const clearance = 2 * width + STEP;
    const stretches: Stretch[] = [];
    for (let step = 0; step < count; step++) {
      const [x, y, nearness] = pointAt(step + 0.5);
      const { square, near } = this.#around(x, y, (width + STEP) / 2);
      let left = [square];
      for (const facet of near) if (facet.isOpaque) left = without(left, facet, nearness + clearance);
      if (left.length === 0) continue;
      const windows = left[0] === square ? undefined : left;
      const ends = [...pointAt(step), ...pointAt(step + 1)];
      for (const { from, to, veils } of this.stretches(ends, 0, 3, tolerance, clearance + STEP / 2)) {
        stretches.push({ from: (step + from) / count, to: (step + to) / count, veils, windows });
      }
    }
    return stretches;
  }

  #around(x: number, y: number, reach: number): { square: Convex; near: Facet[] } {
    const [left, top, right, bottom] = [x - reach, y - reach, x + reach, y + reach];
    const indexes = this.#grid.near({ left, top, right, bottom }).sort((a, b) => a - b);
    const square = [left, top, 0, right, top, 0, right, bottom, 0, left, bottom, 0];
    return { square, near: indexes.map((index) => this.#facets[index]) };
  }

  /** For a mark that faces the eye. One that rests on a surface is shown whole, rather than half sunk into it. */
  cover(x: number, y: number, nearness: number, reach: number): Cover {
    const { square, near } = this.#around(x, y, reach);
    const lead = (facet: Facet) => facet.nearnessAt(x, y) - nearness;
    const overCentre = near.filter((facet) => lead(facet) > RESTING * steepness(facet) && contains(facet.points, x, y));
    const margin = overCentre.some(({ isOpaque }) => isOpaque) ? 0 : reach;
    let windows = [square];
    let under: Facet | undefined;
    for (const facet of near) {
      if (!overlap(facet.points, square)) continue;
      if (margin > 0 && lead(facet) <= margin && !overCentre.includes(facet)) {
        // Something behind the mark is yet to be painted, so the mark waits, unless its centre is already veiled.
        if (under && !overCentre.some((veil) => near.indexOf(veil) < near.indexOf(facet))) under = undefined;
      } else if (facet.isOpaque) {
        windows = without(windows, facet, nearness + 2 * margin);
        if (windows.length === 0) break;
      } else if (lead(facet) > 0) under ??= facet;
    }
    return { windows: windows[0] === square ? undefined : windows, under };
  }
}

/** What is left of some windows outside the part of a facet that is nearer than `nearness`. */
function without(windows: Convex[], facet: Facet, nearness: number): Convex[] {
  if (windows.length === 0) return windows;
  const hole = keepSide(facet.points, facet.slopeX, facet.slopeY, facet.level - nearness);
  return hole.length < 9 ? windows : windows.flatMap((window) => subtract(window, hole));
}

interface Span {
  readonly from: number;
  readonly to: number;
  readonly index: number;
  readonly facet: Facet;
}

function uncovered(spans: Span[], crack: number): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Span[] = [];
  let at = 0;
  let next = 0;
  spans.sort((a, b) => a.from - b.from);
  while (at < 1 - crack) {
    while (next < spans.length && spans[next].from <= at + crack) open.push(spans[next++]);
    open = open.filter(({ to }) => to > at + crack);
    let hiddenTo = 0;
    let to = next < spans.length ? spans[next].from : 1;
    for (const span of open) {
      if (span.facet.isOpaque) hiddenTo = Math.max(hiddenTo, span.to);
      to = Math.min(to, span.to);
    }
    if (to >= 1 - crack) to = 1;
    if (hiddenTo === 0) {
      stretches.push({ from: at, to, veils: open.sort((a, b) => a.index - b.index).map(({ facet }) => facet) });
    }
    at = hiddenTo || to;
  }
  return stretches;
}

function steepness({ slopeX, slopeY }: Facet): number {
  return Math.min(MAX_STEEPNESS, Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY));
}

function contains(p: Convex, x: number, y: number): boolean {
  for (let from = p.length - 3, to = 0; to < p.length; from = to, to += 3) {
    if ((p[from + 1] - p[to + 1]) * (x - p[to]) + (p[to] - p[from]) * (y - p[to + 1]) < -TOUCHING) return false;
  }
  return true;
}
