import { clipLine } from "@plotwright/geometry";
import { createScale, type Extent, type ScaleKind } from "@plotwright/layout";
import type { AxisLimits, AxisName, Finding, PerAxis } from "../layer.ts";
import type { Rows } from "./rows.ts";

const AXES = ["x", "y"] as const;

function canPlace(value: number, kind: ScaleKind): boolean {
  return Number.isFinite(value) && (kind !== "log" || value > 0);
}

/** The rows as x and y in turn, with NaN for each that the scales have no place for. */
export function placeRows(rows: Rows, scales: PerAxis<{ kind: ScaleKind }>): Float64Array {
  const [xs, ys] = [rows.x.values, rows.y.values];
  const points = new Float64Array(2 * xs.length);
  for (let row = 0; row < xs.length; row++) {
    const placed = canPlace(xs[row], scales.x.kind) && canPlace(ys[row], scales.y.kind);
    points[2 * row] = placed ? xs[row] : NaN;
    points[2 * row + 1] = placed ? ys[row] : NaN;
  }
  return points;
}

/** Warnings about values that exist but have no place on their axis. */
export function droppedRows(rows: Rows, scales: PerAxis<{ kind: ScaleKind }>): Finding[] {
  return AXES.flatMap((axis) => {
    const { values, site } = rows[axis];
    let [infinite, notPositive] = [0, 0];
    for (const value of values) {
      if (Math.abs(value) === Infinity) infinite++;
      else if (value <= 0 && scales[axis].kind === "log") notPositive++;
    }
    const warning = (count: number, what: string, hint: string): Finding[] => {
      const message = `${count} of ${values.length} values ${count === 1 ? "is" : "are"} ${what}, and left out.`;
      return count > 0 ? [{ site, problem: { severity: "warning", code: "points-dropped", message, hint } }] : [];
    };
    return [
      ...warning(infinite, "infinite", "Correct them, or mark them as missing."),
      ...warning(
        notPositive,
        `zero or negative on the log ${axis} axis`,
        "Use `scale: linear`, or mark them as missing.",
      ),
    ];
  });
}

/** What of the rows lies within the limits: points, their error bars and, if `joined`, lines on their way out. */
export function visibleExtent(all: readonly Rows[], limits: PerAxis<AxisLimits>, joined: boolean) {
  const bounds = { x: [Infinity, -Infinity], y: [Infinity, -Infinity] };
  const include = (axis: AxisName, value: number) => {
    if (!canPlace(value, limits[axis].kind)) return;
    if (value < bounds[axis][0]) bounds[axis][0] = value;
    if (value > bounds[axis][1]) bounds[axis][1] = value;
  };
  const [x, y] = AXES.map((axis) => {
    const { kind, min = -Infinity, max = Infinity } = limits[axis].wraps ? { kind: limits[axis].kind } : limits[axis];
    return { ...createScale(kind, 1, 2, 1, { threshold: limits[axis].threshold }), min, max };
  });
  const limited = [x.min, x.max, y.min, y.max].some(Number.isFinite);

  for (const rows of all) {
    const points = placeRows(rows, limits);
    for (let row = 0; 2 * row < points.length; row++) {
      const [valueX, valueY] = [points[2 * row], points[2 * row + 1]];
      // Limits on y don't shorten the x axis: readers expect the whole series, with its peaks cut off.
      if (!Number.isNaN(valueX)) include("x", valueX);
      if (!(valueX >= x.min && valueX <= x.max)) continue;
      include("y", valueY);
      for (const { axis, low, high } of rows.errors) {
        include(axis, low[row]);
        include(axis, high[row]);
      }
    }
    if (!joined || !limited) continue;
    for (const piece of clipLine(points, { x, y: { ...y, min: -Infinity, max: Infinity } })) {
      include("y", piece[1]);
      include("y", piece[piece.length - 1]);
    }
  }
  const extent = ([min, max]: number[]): Extent | undefined => (min <= max ? { min, max } : undefined);
  return { x: extent(bounds.x), y: extent(bounds.y) };
}

export function extentOf(values: Float64Array, kind: ScaleKind): Extent | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (!canPlace(value, kind)) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return min <= max ? { min, max } : undefined;
}
