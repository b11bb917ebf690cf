/** A convex polygon: page x, page y and nearness of each corner in turn, wound so that its `area` is positive. */
export type Convex = number[];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** In points. Anything nearer to a line or plane than this lies on it. */
export const TOUCHING = 1e-6;

export function area(points: Convex): number {
  let sum = 0;
  for (let at = 3; at + 3 < points.length; at += 3) sum += turn(points, 0, at, at + 3);
  return sum / 2;
}

/** Twice the signed area on the page of the triangle whose corners start at three offsets. */
export function turn(p: ArrayLike<number>, a: number, b: number, c: number): number {
  return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
}

/** The part where `a x + b y + c` is not negative. It is the same array if that is all of it. */
export function keepSide(points: Convex, a: number, b: number, c: number): Convex {
  let outside = 0;
  for (let at = 0; at < points.length; at += 3) if (a * points[at] + b * points[at + 1] + c < 0) outside += 3;
  if (outside === 0) return points;
  const kept: Convex = [];
  if (outside === points.length) return kept;
  let from = points.length - 3;
  let before = a * points[from] + b * points[from + 1] + c;
  for (let to = 0; to < points.length; from = to, to += 3) {
    const here = a * points[to] + b * points[to + 1] + c;
    const share = before / (before - here);
    if (share > 1e-9 && share < 1 - 1e-9) {
      for (let axis = 0; axis < 3; axis++) {
        kept.push(points[from + axis] + share * (points[to + axis] - points[from + axis]));
      }
    }
    const next = (to + 3) % points.length;
    const scale = Math.max(Math.abs(before), Math.abs(a * points[next] + b * points[next + 1] + c));
    if (here >= -2e-9 * scale) kept.push(points[to], points[to + 1], points[to + 2]);
    before = here;
  }
  return kept;
}

/** The part of `points` inside `window`, or within about `margin` of it. */
export function intersect(points: Convex, window: Convex, margin = 0): Convex {
  let kept = points;
  for (let from = window.length - 3, to = 0; to < window.length && kept.length > 0; from = to, to += 3) {
    const a = window[from + 1] - window[to + 1];
    const b = window[to] - window[from];
    kept = keepSide(kept, a, b, margin * Math.sqrt(a * a + b * b) - a * window[to] - b * window[to + 1]);
  }
  return kept;
}

/** Whether one of the sides of `p` has all of `q` outside it, or touching. */
function excludes(p: Convex, q: Convex): boolean {
  for (let from = p.length - 3, to = 0; to < p.length; from = to, to += 3) {
    const a = p[from + 1] - p[to + 1];
    const b = p[to] - p[from];
    const limit = a * p[to] + b * p[to + 1] + TOUCHING * (Math.abs(a) + Math.abs(b));
    let at = 0;
    while (at < q.length && a * q[at] + b * q[at + 1] < limit) at += 3;
    if (at === q.length) return true;
  }
  return false;
}

export function overlap(p: Convex, q: Convex): boolean {
  return !excludes(p, q) && !excludes(q, p);
}

/** What is left of `points` outside `hole`, without crumbs. */
export function subtract(points: Convex, hole: Convex): Convex[] {
  if (!overlap(points, hole)) return [points];
  const pieces: Convex[] = [];
  let rest = points;
  for (let from = hole.length - 3, to = 0; to < hole.length && rest.length > 0; from = to, to += 3) {
    const a = hole[from + 1] - hole[to + 1];
    const b = hole[to] - hole[from];
    const c = -a * hole[to] - b * hole[to + 1];
    const piece = keepSide(rest, -a, -b, -c);
    if (area(piece) > 1e-4) pieces.push(piece);
    rest = keepSide(rest, a, b, c);
  }
  return pieces;
}
