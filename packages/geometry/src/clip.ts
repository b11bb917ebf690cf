import type { AxisMap } from "./axis-map.ts";

/** Far enough to act as infinity on any page, near enough that differences stay finite. */
const FAR = 1e150;

/**
 * The visible pieces of a polyline, given as x and y values in turn. Segments are straight on the page, whatever the
 * scales. A point with a NaN breaks the line, and a visible point between two breaks is a piece of its own.
 */
export function clipPolyline(points: ArrayLike<number>, x: AxisMap, y: AxisMap): Float64Array[] {
  const pieces: Float64Array[] = [];
  let piece: number[] = [];
  const endPiece = () => {
    if (piece.length === 0) return;
    pieces.push(Float64Array.from(piece));
    piece = [];
  };

  let [lastX, lastY, lastCode] = [NaN, NaN, GAP];
  for (let index = 0; index < points.length; index += 2) {
    const nextX = points[index];
    const nextY = points[index + 1];
    const code = outcode(nextX, nextY, x, y);
    if (code === GAP) {
      endPiece();
    } else if (lastCode !== GAP && (code | lastCode) !== 0 && (code & lastCode) === 0) {
      const entry = lastCode === 0 ? undefined : firstVisible([lastX, lastY], [nextX, nextY], x, y);
      const exit = code === 0 ? undefined : firstVisible([nextX, nextY], [lastX, lastY], x, y);
      if (code !== 0 && lastCode !== 0) {
        if (entry && exit) piece.push(...entry, ...exit);
      } else if (entry && (entry[0] !== nextX || entry[1] !== nextY)) {
        piece.push(...entry);
      } else if (exit && (exit[0] !== lastX || exit[1] !== lastY)) {
        piece.push(...exit);
      }
      if (code !== 0) endPiece();
    }
    if (code === 0) piece.push(nextX, nextY);
    lastX = nextX;
    lastY = nextY;
    lastCode = code;
  }
  endPiece();
  return pieces;
}

const GAP = -1;

/** A bit for each edge that the point is beyond. */
function outcode(valueX: number, valueY: number, x: AxisMap, y: AxisMap): number {
  if (Number.isNaN(valueX) || Number.isNaN(valueY)) return GAP;
  return (valueX < x.min ? 1 : valueX > x.max ? 2 : 0) | (valueY < y.min ? 4 : valueY > y.max ? 8 : 0);
}

type Point = [number, number];

/** Where the segment from a hidden point first meets the frame, if it does. */
function firstVisible(from: Point, to: Point, x: AxisMap, y: AxisMap): Point | undefined {
  const axes = [x, y];
  for (const along of [0, 1]) {
    const [axis, other] = [axes[along], axes[1 - along]];
    const edge = from[along] < axis.min ? axis.min : from[along] > axis.max ? axis.max : undefined;
    if (edge === undefined) continue;
    const value = valueAtEdge(axis, edge, from[along], to[along], other, from[1 - along], to[1 - along]);
    if (value >= other.min && value <= other.max) return along === 0 ? [edge, value] : [value, edge];
  }
  return undefined;
}

function valueAtEdge(axis: AxisMap, edge: number, a0: number, a1: number, other: AxisMap, b0: number, b1: number) {
  if (b0 === b1 || edge === a1) return b1;
  const position = positionAtEdge(axis, edge, a0, a1, other, b0, b1);
  const [low, high] = [other.map(other.min), other.map(other.max)];
  // Rounding must not lose a segment that passes through a corner.
  if (position < low - 1e-9 || position > high + 1e-9) return NaN;
  return Math.max(other.min, Math.min(other.max, other.invert(position)));
}

/** How far along the other axis a segment is where it crosses `edge` on this one. */
function positionAtEdge(axis: AxisMap, edge: number, a0: number, a1: number, other: AxisMap, b0: number, b1: number) {
  const [start, end, target] = [place(axis, a0), place(axis, a1), axis.map(edge)];
  const [otherStart, otherEnd] = [place(other, b0), place(other, b1)];
  // Working from the nearer end keeps precision when the other is astronomically far.
  return Math.abs(target - start) < Math.abs(target - end)
    ? otherStart + ((target - start) / (end - start)) * (otherEnd - otherStart)
    : otherEnd + ((target - end) / (start - end)) * (otherStart - otherEnd);
}

export function place(axis: AxisMap, value: number): number {
  return Math.max(-FAR, Math.min(FAR, axis.map(value)));
}
