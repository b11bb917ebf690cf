import { turn } from "./convex.ts";
import { simplified } from "./outline.ts";
import { type Sides, TUCK } from "./sides.ts";

/** In points: how far a rough outline reaches under even the thinnest neighbour, and how far a corner may move. */
export const LEAST_TUCK = 0.45;
export const MITRE = 1.2;

/** Outlines of facets that reach under their later neighbours. */
export class Tucks {
  readonly #sides: Sides;
  /** The sides that have later neighbours with other corners. */
  readonly #loose: ReadonlyMap<number, unknown>;

  constructor(sides: Sides, loose: ReadonlyMap<number, unknown>) {
    this.#sides = sides;
    this.#loose = loose;
  }

  /** Stays inside the neighbours. */
  exact(facet: number): number[] {
    const { starts } = this.#sides;
    const ring: number[] = [];
    for (let side = starts[facet]; side < starts[facet + 1]; side++) this.#corner(ring, side, facet);
    return simplified(ring, 0.03);
  }

  /** Just moves sides outwards, which takes fewer corners and digits, but may stray by a fraction of a point. */
  rough(facet: number): number[] {
    const { starts, points: p, previous, next } = this.#sides;
    const ring: number[] = [];
    let before = this.#room(starts[facet + 1] - 1, facet);
    for (let corner = starts[facet]; corner < starts[facet + 1]; corner++) {
      const after = this.#room(corner, facet);
      const x = p[3 * corner];
      const y = p[3 * corner + 1];
      let ux = x - p[3 * previous[corner]];
      let uy = y - p[3 * previous[corner] + 1];
      let vx = x - p[3 * next[corner]];
      let vy = y - p[3 * next[corner] + 1];
      const u = Math.sqrt(ux * ux + uy * uy) || 1;
      const v = Math.sqrt(vx * vx + vy * vy) || 1;
      ux /= u;
      uy /= u;
      vx /= v;
      vy /= v;
      const sine = Math.max(vx * uy - vy * ux, 1e-9);
      const dx = (after * ux + before * vx) / sine;
      const dy = (after * uy + before * vy) / sine;
      if (dx * dx + dy * dy <= MITRE * MITRE) ring.push(x + dx, y + dy);
      else ring.push(x + before * uy, y - before * ux, x - after * vy, y + after * vx);
      before = after;
    }
    const kept = simplified(ring, 0.1);
    for (let at = 0; at < kept.length; at++) kept[at] = Math.round(kept[at] * 10) / 10;
    return kept;
  }

  /** How far a side may move under its neighbour. */
  #room(side: number, facet: number): number {
    const { mates, owners, points: p, next, previous } = this.#sides;
    const mate = mates[side];
    if (mate < 0) return this.#loose.has(side) ? LEAST_TUCK : 0;
    if (owners[mate] < facet) return 0;
    const from = 3 * mate;
    const to = 3 * next[mate];
    const length = Math.sqrt((p[to] - p[from]) ** 2 + (p[to + 1] - p[from + 1]) ** 2) || 1;
    return Math.max(LEAST_TUCK, Math.min(TUCK, turn(p, from, to, 3 * previous[mate]) / length));
  }

  /** Goes round a corner through the later facets that meet there, from the side that arrives to the one that leaves. */
  #corner(ring: number[], corner: number, facet: number): void {
    const mates = this.#sides.mates;
    const previous = this.#sides.previous;
    let wedge = mates[previous[corner]];
    for (; wedge >= 0 && this.#sides.owners[wedge] > facet; wedge = mates[previous[wedge]]) {
      this.#wedge(ring, wedge, wedge === mates[previous[corner]], mates[previous[wedge]] === corner);
    }
    if (wedge === corner) return;
    ring.push(this.#sides.points[3 * corner], this.#sides.points[3 * corner + 1]);
    wedge = corner;
    while (mates[wedge] >= 0 && this.#sides.owners[mates[wedge]] > facet) wedge = this.#sides.next[mates[wedge]];
    for (; wedge !== corner; wedge = mates[previous[wedge]])
      this.#wedge(ring, wedge, false, mates[previous[wedge]] === corner);
  }

  /** Adds the points that bound the part of a neighbour next to its `corner`, but none on a side shared with the facet. */
  #wedge(ring: number[], corner: number, isFirst: boolean, isLast: boolean): void {
    const p = this.#sides.points;
    const x = p[3 * corner];
    const y = p[3 * corner + 1];
    const ux = p[3 * this.#sides.next[corner]] - x;
    const uy = p[3 * this.#sides.next[corner] + 1] - y;
    const vx = p[3 * this.#sides.previous[corner]] - x;
    const vy = p[3 * this.#sides.previous[corner] + 1] - y;
    const size = Math.max(ux * vy - uy * vx, 1e-12);
    const u = Math.min(1, (TUCK * Math.sqrt(vx * vx + vy * vy)) / size);
    const v = Math.min(1, (TUCK * Math.sqrt(ux * ux + uy * uy)) / size);
    if (!isFirst) ring.push(x + u * ux, y + u * uy);
    if (!isFirst && !isLast) {
      // The far corner of the parallelogram, as long as it is inside the neighbour.
      const far = 3 * this.#sides.next[this.#sides.next[corner]];
      const wx = p[far] - x;
      const wy = p[far + 1] - y;
      const cx = u * ux + v * vx;
      const cy = u * uy + v * vy;
      if (
        far !== 3 * this.#sides.previous[corner] &&
        this.#sides.facets[this.#sides.owners[corner]].points.length === 12
      ) {
        const isInside =
          (wx - ux) * (cy - uy) >= (wy - uy) * (cx - ux) && (vx - wx) * (cy - wy) >= (vy - wy) * (cx - wx);
        ring.push(x + (isInside ? cx : wx), y + (isInside ? cy : wy));
      }
    }
    if (!isLast) ring.push(x + v * vx, y + v * vy);
  }
}
