import type { ScaleKind } from "@plotwright/layout";
import { canPlace } from "../position/visible.ts";
import type { Rows } from "../series/model.ts";
import type { Values } from "../series/values.ts";
import { XYZ } from "./room.ts";

type Kinds = Readonly<Record<"x" | "y" | "z", { readonly kind: ScaleKind }>>;

/** Rows that were read in a 3D panel always have heights. */
const heightsOf = ({ z }: Rows) => z as Values;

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
