import { clipLine } from "@plotwright/geometry";
import { createScale, type Extent, type ScaleKind } from "@plotwright/layout";
import type { AxisLimits, AxisName, PerAxis } from "../model/layer.ts";
import type { Rows } from "../series/model.ts";

const AXES = ["x", "y"] as const;

export function canPlace(value: number, kind: ScaleKind): boolean {
  return Number.isFinite(value) && (kind !== "log" || value > 0);
}

/** Only values above this have a place. */
const floorOf = (kind: ScaleKind) => (kind === "log" ? 0 : -Infinity);

/** The rows as x and y in turn, with NaN for each that the scales have no place for. */
export function placeRows(rows: Pick<Rows, "x" | "y">, scales: PerAxis<{ kind: ScaleKind }>): Float64Array {
  const xs = rows.x.values;
  const ys = rows.y.values;
  const floorX = floorOf(scales.x.kind);
  const floorY = floorOf(scales.y.kind);
  const points = new Float64Array(2 * xs.length);
  for (let row = 0; row < xs.length; row++) {
    const placed = xs[row] > floorX && xs[row] < Infinity && ys[row] > floorY && ys[row] < Infinity;
    points[2 * row] = placed ? xs[row] : NaN;
    points[2 * row + 1] = placed ? ys[row] : NaN;
  }
  return points;
}

/**
 * What of the rows lies within the limits: points, their error bars and, if `joined`, lines on their way out.
 * `pointsOf` gives a series' points, or those of the curve through them.
 */
export function visibleExtent(
  all: readonly Rows[],
  limits: PerAxis<AxisLimits>,
  joined: boolean,
  pointsOf = (rows: Rows) => placeRows(rows, limits),
) {
  const bounds = { x: Float64Array.of(Infinity, -Infinity), y: Float64Array.of(Infinity, -Infinity) };
  const include = (axis: AxisName, value: number) => {
    if (!canPlace(value, limits[axis].kind)) return;
    if (value < bounds[axis][0]) bounds[axis][0] = value;
    if (value > bounds[axis][1]) bounds[axis][1] = value;
  };
  const [x, y] = AXES.map((axis) => ({
    ...createScale(limits[axis].kind, 1, 2, 1, { threshold: limits[axis].threshold }),
    min: -Infinity,
    max: Infinity,
  }));
  // Limits on y don't shorten the x axis: readers expect the whole series, with its peaks cut off.
  if (!limits.x.wraps) [x.min, x.max] = [limits.x.min ?? -Infinity, limits.x.max ?? Infinity];

  for (const rows of all) {
    const points = pointsOf(rows);
    for (const at of widen(bounds.x, bounds.y, points, x.min, x.max)) {
      for (const piece of joined ? clipLine(points.subarray(at - 2, at + 2), { x, y }) : []) {
        include("y", piece[1]);
        include("y", piece[piece.length - 1]);
      }
    }
    for (const { axis, low, high } of rows.errors) {
      for (let row = 0; row < low.length; row++) {
        const at = rows.x.values[row];
        if (!(at >= x.min && at <= x.max && canPlace(at, x.kind) && canPlace(rows.y.values[row], y.kind))) continue;
        include(axis, low[row]);
        include(axis, high[row]);
      }
    }
  }
  const extent = ([min, max]: Float64Array): Extent | undefined => (min <= max ? { min, max } : undefined);
  return { x: extent(bounds.x), y: extent(bounds.y) };
}

/** Widens `xs` to all points, and `ys` to those between `min` and `max`. Gives the ends of segments that cross those. */
function widen(xs: Float64Array, ys: Float64Array, points: Float64Array, min: number, max: number): number[] {
  const crossings: number[] = [];
  let lastSide = 0;
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    if (x < xs[0]) xs[0] = x;
    if (x > xs[1]) xs[1] = x;
    const side = x < min ? -1 : x > max ? 1 : 0;
    if (side !== lastSide && at > 0 && !Number.isNaN(x + points[at - 2])) crossings.push(at);
    lastSide = side;
    if (side !== 0) continue;
    if (points[at + 1] < ys[0]) ys[0] = points[at + 1];
    if (points[at + 1] > ys[1]) ys[1] = points[at + 1];
  }
  return crossings;
}

export function extentOf(values: Float64Array, kind: ScaleKind): Extent | undefined {
  const floor = floorOf(kind);
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!(value > floor && value < Infinity)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : undefined;
}
