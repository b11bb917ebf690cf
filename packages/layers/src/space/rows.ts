import type { Extent, ScaleKind } from "@plotwright/layout";
import type { Extents, Limits } from "../model/layer.ts";
import { canPlace, extentOf } from "../position/visible.ts";
import type { Rows } from "../series/model.ts";
import type { Values } from "../series/values.ts";
import { XYZ } from "./room.ts";

type Kinds = Readonly<Record<"x" | "y" | "z", { readonly kind: ScaleKind }>>;

/** Rows that were read in a 3D panel always have heights. */
export const heightsOf = ({ z }: Rows) => z as Values;

/** x, y and z of each row in turn; NaN where the scales have no place for it. */
export function placeInSpace(rows: Rows, scales: Kinds): Float64Array {
  const columns = [rows.x.values, rows.y.values, heightsOf(rows).values];
  const points = new Float64Array(3 * columns[0].length).fill(NaN);
  for (let row = 0; 3 * row < points.length; row++) {
    if (!columns.every((values, axis) => canPlace(values[row], scales[XYZ[axis]].kind))) continue;
    for (let axis = 0; axis < 3; axis++) points[3 * row + axis] = columns[axis][row];
  }
  return points;
}

/** Each with the number of its axis. */
export function errorsOf({ errors, zErrors }: Rows) {
  const level = errors.map((bars) => ({ ...bars, axis: XYZ.indexOf(bars.axis) }));
  return zErrors ? [...level, { ...zErrors, axis: 2 }] : level;
}

export function extentOfAll(all: readonly Float64Array[], kind: ScaleKind): Extent | undefined {
  const ends = all.flatMap((values) => extentOf(values, kind) ?? []).flatMap(({ min, max }) => [min, max]);
  return extentOf(Float64Array.from(ends), kind);
}

/** What the rows that have a place reach, with their error bars. */
export function rowExtents(all: readonly Rows[], limits: Limits): Extents {
  const placed = all.map((rows) => placeInSpace(rows, limits));
  const [x, y, z] = XYZ.map((name, axis) => {
    const reached = all.flatMap((rows, index) => {
      const ends = errorsOf(rows).flatMap((bars) => (bars.axis === axis ? [bars.low, bars.high] : []));
      return [(rows[name] as Values).values, ...ends].map((values) =>
        values.filter((_, row) => !Number.isNaN(placed[index][3 * row])),
      );
    });
    return extentOfAll(reached, limits[name].kind);
  });
  const [color, size] = (["color", "size"] as const).map((key) =>
    extentOfAll(
      all.flatMap((rows) => rows[key]?.values ?? []),
      limits[key].kind,
    ),
  );
  return { x, y, z, color, size };
}

/** Widens heights to the levels that they rise from. A level that all share may lie right on the floor. */
export function withFeet(tips: Extent | undefined, feet: readonly Float64Array[], kind: ScaleKind): Extent | undefined {
  const { min, max } = extentOfAll(feet, kind) ?? {};
  if (!tips || min === undefined || max === undefined) return tips;
  return {
    min: Math.min(min, tips.min),
    max: Math.max(max, tips.max),
    tightMin: min === max && min <= tips.min,
    tightMax: min === max && max >= tips.max,
  };
}
