import type { Bounds, Convex } from "./convex.ts";
import type { Facet } from "./facet.ts";

/** Samples to a point, and at most to a side of the stencil. */
const DENSITY = 2;
const MAX_SIDE = 2000;
/** In points. */
const BORDER = 4;

/** A fine lattice over some facets, whose samples keep the first nearness that they are marked with. */
export class Stencil {
  readonly #left: number;
  readonly #top: number;
  readonly #density: number;
  readonly #width: number;
  readonly #marks: Float32Array;

  constructor(facets: readonly Facet[]) {
    let [left, top, right, bottom] = facets.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
    for (let index = 0; index < facets.length; index++) {
      left = Math.min(left, facets[index].left - BORDER);
      top = Math.min(top, facets[index].top - BORDER);
      right = Math.max(right, facets[index].right + BORDER);
      bottom = Math.max(bottom, facets[index].bottom + BORDER);
    }
    this.#left = left;
    this.#top = top;
    this.#density = Math.min(DENSITY, MAX_SIDE / Math.max(right - left, bottom - top));
    this.#width = Math.ceil((right - left) * this.#density) + 2;
    this.#marks = new Float32Array(this.#width * (Math.ceil((bottom - top) * this.#density) + 2)).fill(-Infinity);
  }

  markInside({ points, top, bottom }: Facet, nearness: number): void {
    const density = this.#density;
    const marks = this.#marks;
    for (let row = Math.ceil((top - this.#top) * density); row <= (bottom - this.#top) * density; row++) {
      const y = this.#top + row / density;
      const from = Math.ceil((crossing(points, y, -1) - this.#left) * density);
      const to = (crossing(points, y, 1) - this.#left) * density;
      for (let column = from, at = row * this.#width + from; column <= to; column++, at++) {
        if (marks[at] === -Infinity) marks[at] = nearness;
      }
    }
  }

  markSegment(p: Float64Array, from: number, to: number): void {
    const x0 = p[from];
    const y0 = p[from + 1];
    const x1 = p[to];
    const y1 = p[to + 1];
    const steps = Math.ceil((Math.abs(x1 - x0) + Math.abs(y1 - y0)) * this.#density) || 1;
    for (let step = 0; step <= steps; step++) {
      const column = Math.round((x0 + ((x1 - x0) * step) / steps - this.#left) * this.#density);
      const row = Math.round((y0 + ((y1 - y0) * step) / steps - this.#top) * this.#density);
      this.#marks[row * this.#width + column] = Infinity;
    }
  }

  /** Whether all samples in and round a box are nearer than `nearness`, or all are not. */
  isAll(isNearer: boolean, nearness: number, { left, top, right, bottom }: Bounds, margin: number): boolean {
    const density = this.#density;
    const marks = this.#marks;
    const from = Math.floor((left - margin - this.#left) * density) | 0;
    const to = Math.ceil((right + margin - this.#left) * density) | 0;
    const last = Math.ceil((bottom + margin - this.#top) * density) | 0;
    for (let row = Math.floor((top - margin - this.#top) * density) | 0; row <= last; row++) {
      for (let at = row * this.#width + from, end = at + to - from; at <= end; at++)
        if (marks[at] > nearness !== isNearer) return false;
    }
    return true;
  }
}

/** Where a level line leaves a polygon, to the right (1) or left (-1). */
function crossing(p: Convex, y: number, side: number): number {
  for (let from = p.length - 3, to = 0; to < p.length; from = to, to += 3) {
    const share = (y - p[from + 1]) / (p[to + 1] - p[from + 1]);
    if (side * (p[to + 1] - p[from + 1]) > 0 && share >= 0 && share <= 1) return p[from] + share * (p[to] - p[from]);
  }
  return NaN;
}
