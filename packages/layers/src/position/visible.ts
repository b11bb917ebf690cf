import { clipLine } from "@plotwright/geometry";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import { anyScale, warpOf } from "@plotwright/layout/internal";
import type { AxisLimits, AxisName, Extents, KeyName, Limits, PerAxis } from "../model/layer.ts";
import type { Rows } from "../series/model.ts";
import type { Values } from "../series/values.ts";

const AXES = ["x", "y"] as const;

export function canPlace(value: number, kind: ScaleKind): boolean {
  const { floor, ceiling } = warpOf(kind);
  return value > floor && value < ceiling;
}

/** -1 for a value at or below the floor of a scale that has one, 1 at or above its ceiling, and else 0. */
export function sideOff(value: number, kind: ScaleKind): number {
  const { floor, ceiling } = warpOf(kind);
  return value <= floor && floor > -Infinity ? -1 : value >= ceiling && ceiling < Infinity ? 1 : 0;
}

/** The end of a shape that its scale has no place for, moved to the frame. */
export function toFrame(value: number, { kind, min, max }: Scale): number {
  const side = sideOff(value, kind);
  return side < 0 ? min : side > 0 ? max : value;
}

/** The same, moved past the frame, so that no outline closes the shape there. */
export function pastFrame(value: number, { kind, min, max }: Scale): number {
  const side = sideOff(value, kind);
  return side < 0 ? min / 2 : side > 0 ? (1 + max) / 2 : value;
}

/** The rows as x and y in turn, with NaN for each that the scales have no place for. */
export function placeRows(rows: Pick<Rows, "x" | "y">, scales: PerAxis<{ kind: ScaleKind }>): Float64Array {
  const xs = rows.x.values;
  const ys = rows.y.values;
  const { floor: floorX, ceiling: ceilingX } = warpOf(scales.x.kind);
  const { floor: floorY, ceiling: ceilingY } = warpOf(scales.y.kind);
  const points = new Float64Array(2 * xs.length);
  for (let row = 0; row < xs.length; row++) {
    const placed = xs[row] > floorX && xs[row] < ceilingX && ys[row] > floorY && ys[row] < ceilingY;
    points[2 * row] = placed ? xs[row] : NaN;
    points[2 * row + 1] = placed ? ys[row] : NaN;
  }
  return points;
}

/** Whether some of the stretch from `low` to `high` lies within what the spec fixes of an axis. */
export function reaches(
  { min = -Infinity, max = Infinity, wraps, turn, reflects }: AxisLimits,
  low: number,
  high = low,
): boolean {
  if (wraps)
    return !turn || max - min >= turn || low + turn * Math.ceil((min - high) / turn - 1e-9) <= max + 1e-9 * turn;
  return high >= (reflects ? -max : min) && low <= max;
}

/** What of the rows shows, on every scale. The limits of each axis hide rows from all the others. */
export function rowExtents(all: readonly Rows[], limits: Limits, isJoined = false, scales = SCALES): Extents {
  const extentOn = (scale: (typeof SCALES)[number]) => {
    const found = all.flatMap((rows) => (rows[scale] ? valuesShown(rows, scale, limits, isJoined) : []));
    return extentOfAll(found, limits[scale].kind);
  };
  return Object.fromEntries(scales.map((scale) => [scale, extentOn(scale)]));
}

export const SCALES: readonly ("x" | "y" | "z" | KeyName)[] = ["x", "y", "z", "color", "size"];

function valuesShown(rows: Rows, scale: (typeof SCALES)[number], limits: Limits, isJoined: boolean): Float64Array[] {
  const endsOn = (axis: string) =>
    [...rows.errors, ...(rows.zErrors ? [rows.zErrors] : [])].flatMap((bars) =>
      bars.axis === axis ? [bars.low, bars.high] : [],
    );
  const { values } = rows[scale] as Values;
  const shows = new Uint8Array(values.length).fill(1);
  // For each row, the part of the line from the one before that lies within the limits.
  const [starts, stops] = isJoined ? [new Float64Array(values.length), new Float64Array(values.length).fill(1)] : [];
  for (const axis of ["x", "y", "z"] as const) {
    const [places, { kind, min = -Infinity, max = Infinity, wraps }] = [rows[axis]?.values ?? [], limits[axis]];
    const ends = [...endsOn(axis), ...(rows.base && axis === (rows.z ? "z" : "y") ? [rows.base.values] : [])];
    const hides = axis !== scale && (min > -Infinity || max < Infinity);
    for (let row = 0; row < places.length; row++) {
      let [low, high] = [places[row], places[row]];
      for (const own of ends)
        if (!Number.isNaN(own[row])) [low, high] = [Math.min(low, own[row]), Math.max(high, own[row])];
      // A negative radius lies opposite its angle.
      const half = wraps && limits.y.reflects && rows.y.values[row] < 0 ? (limits.x.turn ?? 0) / 2 : 0;
      if (!canPlace(places[row], kind) || (hides && !reaches(limits[axis], low + half, high + half))) shows[row] = 0;
      if (!starts || !stops) continue;
      const [a, b] = [min, max].map((end) => (end - places[row - 1]) / (places[row] - places[row - 1]));
      if (!canPlace(places[row], kind) || !canPlace(places[row - 1], kind)) stops[row] = -1;
      else if (hides && !wraps)
        [starts[row], stops[row]] = [Math.max(starts[row], Math.min(a, b) || 0), Math.min(stops[row], Math.max(a, b))];
    }
  }
  const cuts = [starts, stops].flatMap((shares) =>
    shares && starts && stops
      ? [
          shares.map((share, row) =>
            starts[row] < stops[row] && share % 1 ? values[row - 1] + share * (values[row] - values[row - 1]) : NaN,
          ),
        ]
      : [],
  );
  return [...[values, ...endsOn(scale)].map((own) => own.map((value, row) => (shows[row] ? value : NaN))), ...cuts];
}

export function extentOfAll(all: readonly Float64Array[], kind: ScaleKind): Extent | undefined {
  const ends = all.flatMap((values) => extentOf(values, kind) ?? []).flatMap(({ min, max }) => [min, max]);
  return extentOf(ends, kind);
}

/**
 * The same for lines in the plane, which may have millions of rows: their points, error bars, and the way out.
 * `pointsOf` gives a series' points, or those of the curve through them.
 */
export function lineExtents(all: readonly Rows[], limits: PerAxis<AxisLimits>, pointsOf: (rows: Rows) => Float64Array) {
  const bounds = { x: Float64Array.of(Infinity, -Infinity), y: Float64Array.of(Infinity, -Infinity) };
  const include = (axis: AxisName, value: number) => {
    if (!canPlace(value, limits[axis].kind)) return;
    if (value < bounds[axis][0]) bounds[axis][0] = value;
    if (value > bounds[axis][1]) bounds[axis][1] = value;
  };
  const [x, y] = AXES.map((axis) => ({
    ...anyScale(limits[axis].kind, limits[axis].threshold),
    min: -Infinity,
    max: Infinity,
  }));
  // Limits on y don't shorten the x axis: readers expect the whole series, with its peaks cut off.
  if (!limits.x.wraps) [x.min, x.max] = [limits.x.min ?? -Infinity, limits.x.max ?? Infinity];

  for (const rows of all) {
    const points = pointsOf(rows);
    for (const at of widen(bounds.x, bounds.y, points, x.min, x.max)) {
      for (const piece of clipLine(points.subarray(at - 2, at + 2), { x, y })) {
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

export function extentOf(values: ArrayLike<number>, kind: ScaleKind): Extent | undefined {
  const { floor, ceiling } = warpOf(kind);
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!(value > floor && value < ceiling)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : undefined;
}

/** Widens heights to the levels that they rise from. A level that all share may lie right on the frame. */
export function withFeet(tips: Extent | undefined, feet: Extent | undefined): Extent | undefined {
  const { min, max } = feet ?? {};
  if (!tips || min === undefined || max === undefined) return tips;
  return {
    min: Math.min(min, tips.min),
    max: Math.max(max, tips.max),
    tightMin: min === max && min <= tips.min,
    tightMax: min === max && max >= tips.max,
  };
}
