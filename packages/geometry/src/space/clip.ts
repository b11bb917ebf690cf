/** Half the lengths of a box about the origin. */
type Half = ArrayLike<number>;

/** In points: what rounding may put outside a box though it belongs on its side. */
const SLACK = 1e-7;

export function isInBox(points: ArrayLike<number>, half: Half, at = 0): boolean {
  return (
    Math.abs(points[at]) <= half[0] + SLACK &&
    Math.abs(points[at + 1]) <= half[1] + SLACK &&
    Math.abs(points[at + 2]) <= half[2] + SLACK
  );
}

/** Where a segment meets a side. It is reckoned from the inner end, as the outer one may be very far off. */
function crossing(inner: number[], outer: number[], axis: number, side: number): number[] {
  const share = Math.max(0, (side - inner[axis]) / (outer[axis] - inner[axis]));
  return inner.map((value, slot) => (slot === axis ? side : value + share * (outer[slot] - value)));
}

const pointAt = (points: ArrayLike<number>, at: number, size: number) =>
  Array.from({ length: size }, (_, slot) => points[at + slot]);

/**
 * The pieces of a polyline within the box. A point has `size` numbers; those after x, y and z are carried along. One
 * that is not finite is a gap, and one between two gaps is a piece of its own.
 */
export function clipLineToBox(points: ArrayLike<number>, half: Half, size = 3): Float64Array[] {
  const pieces: number[][] = [];
  const exists = (at: number) => Number.isFinite(points[at] + points[at + 1] + points[at + 2]);
  let wasInside = false;
  for (let at = 0; at < points.length; at += size) {
    const inside = isInBox(points, half, at);
    if (inside && wasInside) {
      for (let slot = 0; slot < size; slot++) pieces[pieces.length - 1].push(points[at + slot]);
    } else if (exists(at) && exists(at - size)) {
      const ends = clipSegment(pointAt(points, at - size, size), pointAt(points, at, size), half);
      if (ends && wasInside) pieces[pieces.length - 1].push(...ends[1]);
      else if (ends) pieces.push(ends.flat());
    } else if (inside) pieces.push(pointAt(points, at, size));
    wasInside = inside;
  }
  return pieces.map((piece) => Float64Array.from(piece));
}

function clipSegment(start: number[], end: number[], half: Half): number[][] | undefined {
  const ends = [start, end];
  for (let axis = 0; axis < 3; axis++) {
    for (const sign of [-1, 1]) {
      const [first, second] = ends.map((point) => sign * point[axis] > half[axis] + SLACK);
      if (first && second) return undefined;
      const outer = first ? 0 : 1;
      if (first || second) ends[outer] = crossing(ends[1 - outer], ends[outer], axis, sign * half[axis]);
    }
  }
  return ends;
}

/** The part of a convex polygon within the box; empty when there is none. Points are as for `clipLineToBox`. */
export function clipPolygonToBox(points: ArrayLike<number>, half: Half, size = 3): Float64Array {
  let ring = Array.from({ length: points.length / size }, (_, index) => pointAt(points, size * index, size));
  for (let axis = 0; axis < 3; axis++) {
    for (const sign of [-1, 1]) {
      const isOut = (point: number[]) => sign * point[axis] > half[axis] + SLACK;
      if (!ring.some(isOut)) continue;
      ring = ring.flatMap((point, index, all) => {
        const next = all[(index + 1) % all.length];
        if (isOut(point)) return isOut(next) ? [] : [crossing(next, point, axis, sign * half[axis])];
        return isOut(next) ? [point, crossing(point, next, axis, sign * half[axis])] : [point];
      });
    }
  }
  return Float64Array.from(ring.length < 3 ? [] : ring.flat());
}
