import type { AxisMap, Plane } from "../axis-map.ts";
import type { Point } from "./lattice.ts";

/** In points: how far a simplified line may stray. */
const TOLERANCE = 0.02;

export const distance = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** Where the straight runs before and after the segment from `points[index]` meet, if the lattice cut a corner there. */
export function cornerAfter(points: readonly Point[], index: number, closed: boolean, side: number): Point | undefined {
  const count = points.length;
  if (count < 8 || (!closed && (index < 2 || index + 3 >= count))) return undefined;
  const at = (offset: number) => points[(index + offset + count) % count];
  const [before, a, b, after] = [at(-1), at(0), at(1), at(2)];
  if (bend(before, a, b, after) < 0.05) return undefined;
  if (!(bend(at(-2), before, before, a) < 0.002 && bend(b, after, after, at(3)) < 0.002)) return undefined;
  const [ux, uy, vx, vy] = [a.x - before.x, a.y - before.y, after.x - b.x, after.y - b.y];
  const ahead = ((b.x - a.x) * vy - (b.y - a.y) * vx) / (ux * vy - uy * vx);
  const corner = { x: a.x + ahead * ux, y: a.y + ahead * uy };
  const behind = (b.x - corner.x) * vx + (b.y - corner.y) * vy;
  return ahead > 0 && behind > 0 && distance(a, corner) < 1.5 * side ? corner : undefined;
}

/** One less the cosine of the angle between two segments. */
function bend(a: Point, b: Point, c: Point, d: Point): number {
  return 1 - ((b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y)) / (distance(a, b) * distance(c, d));
}

/** Douglas and Peucker's simplification, as x and y values in turn. A closed line ends with its first point. */
export function toValues(points: readonly Point[], plane: Plane): Float64Array {
  const values = [valueAt(plane.x, points[0].x), valueAt(plane.y, points[0].y)];
  const ends = points.length > 1 ? [points.length - 1] : [];
  for (let from = 0; ends.length > 0; ) {
    const to = ends[ends.length - 1];
    const farthest = farthestBetween(points, from, to);
    if (farthest !== undefined) {
      ends.push(farthest);
    } else {
      values.push(valueAt(plane.x, points[to].x), valueAt(plane.y, points[to].y));
      from = to;
      ends.pop();
    }
  }
  return Float64Array.from(values);
}

function farthestBetween(points: readonly Point[], from: number, to: number): number | undefined {
  const start = points[from];
  const [dx, dy] = [points[to].x - start.x, points[to].y - start.y];
  const squared = dx * dx + dy * dy || 1;
  let most = TOLERANCE ** 2;
  let farthest: number | undefined;
  for (let index = from + 1; index < to; index++) {
    const x = points[index].x - start.x;
    const y = points[index].y - start.y;
    const share = Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
    const miss = (x - share * dx) ** 2 + (y - share * dy) ** 2;
    if (miss > most) [most, farthest] = [miss, index];
  }
  return farthest;
}

/** What lies on the frame is put exactly there, so that clipping keeps it whole. */
function valueAt(axis: AxisMap, position: number): number {
  if (Math.abs(position) < 1e-4) return axis.min;
  return Math.abs(position - axis.map(axis.max)) < 1e-4 ? axis.max : axis.invert(position);
}

/** Joins the last and first visible pieces of a closed line, which clipping leaves apart where the line began. */
export function rejoin(pieces: Float64Array[]): Float64Array[] {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  if (pieces.length < 2 || first[0] !== last.at(-2) || first[1] !== last.at(-1)) return pieces;
  return [Float64Array.from([...last, ...first.subarray(2)]), ...pieces.slice(1, -1)];
}
