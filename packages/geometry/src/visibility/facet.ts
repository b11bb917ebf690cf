import { area, type Bounds, type Convex, keepSide, TOUCHING, turn } from "./convex.ts";

/** In square points. A face smaller than this is seen edge on. */
export const NO_AREA = 1e-7;

/** A face, or a part of one, that is convex on the page. */
export class Facet implements Bounds {
  declare readonly points: Convex;
  /** Which face it comes from. Of two in one plane, the higher number lies on top. */
  declare readonly face: number;
  declare readonly isOpaque: boolean;
  /** The bent quad of which it is one half. */
  declare readonly whole: Facet | undefined;
  declare readonly isCut: boolean;
  /** Ordering found another facet before it. */
  declare isOverlaid: boolean;
  declare readonly left: number;
  declare readonly top: number;
  declare readonly right: number;
  declare readonly bottom: number;
  /** Its plane: nearness is `slopeX * x + slopeY * y + level`. */
  declare readonly slopeX: number;
  declare readonly slopeY: number;
  declare readonly level: number;

  /** The plane is that of `parent`, or else of the first three corners. */
  constructor(p: Convex, face: number, isOpaque: boolean, whole?: Facet, parent?: Facet) {
    this.points = p;
    this.face = face;
    this.isOpaque = isOpaque;
    this.whole = whole;
    this.isOverlaid = false;
    this.isCut = parent !== undefined;
    let left = p[0];
    let right = left;
    let top = p[1];
    let bottom = top;
    for (let at = 3; at < p.length; at += 3) {
      if (p[at] < left) left = p[at];
      else if (p[at] > right) right = p[at];
      if (p[at + 1] < top) top = p[at + 1];
      else if (p[at + 1] > bottom) bottom = p[at + 1];
    }
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    const size = turn(p, 0, 3, 6);
    this.slopeX = parent ? parent.slopeX : ((p[5] - p[2]) * (p[7] - p[1]) - (p[8] - p[2]) * (p[4] - p[1])) / size;
    this.slopeY = parent ? parent.slopeY : ((p[8] - p[2]) * (p[3] - p[0]) - (p[5] - p[2]) * (p[6] - p[0])) / size;
    this.level = parent ? parent.level : p[2] - this.slopeX * p[0] - this.slopeY * p[1];
  }

  nearnessAt(x: number, y: number): number {
    return this.slopeX * x + this.slopeY * y + this.level;
  }

  /** Its parts before and behind the plane of another, if it has both. */
  cutBy(other: Facet): Facet[] | undefined {
    const [a, b, c] = [this.slopeX - other.slopeX, this.slopeY - other.slopeY, this.level - other.level];
    const parts = [keepSide(this.points, a, b, c), keepSide(this.points, -a, -b, -c)];
    if (parts.some((part) => area(part) < NO_AREA)) return undefined;
    return parts.map((part) => new Facet(part, this.face, this.isOpaque, undefined, this));
  }
}

/**
 * Adds the facets of the face whose four vertex indexes start at `first`; the fourth is negative for a triangle.
 * A quad stays whole if it is convex on the page, even though it may be bent.
 */
export function facetsOf(
  facets: Facet[],
  page: Float64Array,
  corners: Int32Array,
  first: number,
  face: number,
  isOpaque: boolean,
): void {
  const a = 3 * corners[first];
  const b = 3 * corners[first + 1];
  const c = 3 * corners[first + 2];
  const d = 3 * corners[first + 3];
  if (d >= 0) {
    const sign = turn(page, a, b, c) > 0 ? 1 : -1;
    const least = Math.min(
      sign * turn(page, a, b, c),
      sign * turn(page, b, c, d),
      sign * turn(page, c, d, a),
      sign * turn(page, d, a, b),
    );
    if (least > NO_AREA) {
      const points = triangle(page, a, sign > 0 ? b : d, c);
      const last = sign > 0 ? d : b;
      points.push(page[last], page[last + 1], page[last + 2]);
      facets.push(new Facet(points, face, isOpaque));
      return;
    }
  }
  const add = (p: number, q: number, r: number) => {
    const size = turn(page, p, q, r);
    if (!(Math.abs(size) > NO_AREA)) return;
    facets.push(new Facet(size > 0 ? triangle(page, p, q, r) : triangle(page, p, r, q), face, isOpaque));
  };
  if (d >= 0 && isDart(page, a, b, c, d)) {
    add(a, b, d);
    add(b, c, d);
  } else {
    add(a, b, c);
    if (d >= 0) add(a, c, d);
  }
}

function triangle(p: ArrayLike<number>, a: number, b: number, c: number): Convex {
  return [p[a], p[a + 1], p[a + 2], p[b], p[b + 1], p[b + 2], p[c], p[c + 1], p[c + 2]];
}

/** Whether the diagonal from `a` to `c` runs outside the quad, whose halves would then face opposite ways. */
export function isDart(p: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const dot = (u: number, v: number) =>
    (p[u] - p[a]) * (p[v] - p[a]) +
    (p[u + 1] - p[a + 1]) * (p[v + 1] - p[a + 1]) +
    (p[u + 2] - p[a + 2]) * (p[v + 2] - p[a + 2]);
  return dot(b, d) * dot(c, c) > dot(b, c) * dot(d, c);
}

/** The same in the same order, with each bent quad as two triangles. */
export function flatFacets(facets: readonly Facet[]): Facet[] {
  const flat: Facet[] = [];
  for (const facet of facets) {
    const { points: p, face, isOpaque } = facet;
    if (p.length !== 12 || Math.abs(facet.nearnessAt(p[9], p[10]) - p[11]) < TOUCHING) flat.push(facet);
    else {
      flat.push(new Facet(triangle(p, 0, 3, 6), face, isOpaque, facet));
      flat.push(new Facet(triangle(p, 0, 6, 9), face, isOpaque, facet));
    }
  }
  return flat;
}
