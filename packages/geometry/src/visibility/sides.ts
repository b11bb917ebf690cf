import type { Facet } from "./facet.ts";
import { segmentBounds } from "./grid.ts";
import { weld } from "./weld.ts";

/** In points: how far a facet reaches under its neighbours. It is a pixel on a screen. */
export const TUCK = 0.75;
/** In points. Sides this close lie on one line. */
const STRAIGHT = 0.04;

/** All facets' sides. Each has the number of the corner that it starts from. */
export class Sides {
  readonly owners: Int32Array;
  readonly facets: readonly Facet[];
  readonly points: Float64Array;
  readonly starts: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The same side as the opaque neighbour has it, running the other way; or -1. */
  readonly mates: Int32Array;

  constructor(facets: readonly Facet[]) {
    this.facets = facets;
    const starts = new Int32Array(facets.length + 1);
    for (let index = 0; index < facets.length; index++)
      starts[index + 1] = starts[index] + facets[index].points.length / 3;
    const count = starts[facets.length];
    this.starts = starts;
    this.points = new Float64Array(3 * count);
    this.owners = new Int32Array(count);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.mates = new Int32Array(count).fill(-1);
    for (let index = 0; index < facets.length; index++) this.#add(index);
    this.#match(weld(this.points));
  }

  unmatched(): number[] {
    const open: number[] = [];
    for (let side = 0; side < this.mates.length; side++) {
      if (this.mates[side] < 0 && this.facets[this.owners[side]].isOpaque) open.push(side);
    }
    return open;
  }

  bounds(side: number) {
    const [p, from, to] = [this.points, 3 * side, 3 * this.next[side]];
    return segmentBounds(p[from], p[from + 1], p[to], p[to + 1]);
  }

  /** Whether two sides run against each other for some way. */
  abut(side: number, other: number): boolean {
    if (this.owners[side] === this.owners[other]) return false;
    const p = this.points;
    const from = 3 * side;
    const dx = p[3 * this.next[side]] - p[from];
    const dy = p[3 * this.next[side] + 1] - p[from + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const across = (at: number) => Math.abs((p[at] - p[from]) * dy - (p[at + 1] - p[from + 1]) * dx) / length;
    const along = (at: number) => ((p[at] - p[from]) * dx + (p[at + 1] - p[from + 1]) * dy) / length;
    if (across(3 * other) > STRAIGHT || across(3 * this.next[other]) > STRAIGHT) return false;
    return (
      Math.min(length, along(3 * other)) - Math.max(0, along(3 * this.next[other])) > Math.min(STRAIGHT, length / 4)
    );
  }

  #add(facet: number): void {
    const first = this.starts[facet];
    const last = this.starts[facet + 1] - 1;
    this.points.set(this.facets[facet].points, 3 * first);
    for (let side = first; side <= last; side++) {
      this.owners[side] = facet;
      this.next[side] = side === last ? first : side + 1;
      this.previous[side] = side === first ? last : side - 1;
    }
  }

  #match(vertices: Int32Array): void {
    const [next, mates] = [this.next, this.mates];
    const lastFrom = new Int32Array(mates.length).fill(-1);
    const earlier = new Int32Array(mates.length);
    for (let side = 0; side < mates.length; side++) {
      if (!this.facets[this.owners[side]].isOpaque) continue;
      let other = lastFrom[vertices[next[side]]];
      while (other >= 0 && (vertices[next[other]] !== vertices[side] || mates[other] >= 0)) other = earlier[other];
      if (other >= 0) {
        mates[side] = other;
        mates[other] = side;
      }
      earlier[side] = lastFrom[vertices[side]];
      lastFrom[vertices[side]] = side;
    }
  }
}
