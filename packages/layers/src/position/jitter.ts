import { anyScale } from "@plotwright/layout/internal";
import type { AxisLimits, AxisName, LayerContext, PerAxis } from "../model/layer.ts";
import type { Rows } from "../series/model.ts";
import type { Slot } from "./dodge.ts";
import { leastSpacing } from "./spacing.ts";

type Jitter = "swarm" | boolean | number | Partial<PerAxis<number>> | undefined;

export type Kinds = PerAxis<Pick<AxisLimits, "kind" | "threshold">>;

/** The share of its room that `jitter` gives each of a layer's axes. */
export function jitterShares(jitter: Jitter, { written }: LayerContext): PerAxis<number> {
  if (typeof jitter === "object") return { x: jitter[written.x] ?? 0, y: jitter[written.y] ?? 0 };
  return { x: jitter === true ? 0.5 : jitter === "swarm" ? 0.9 : jitter || 0, y: 0 };
}

/** Moves a value by a share of the step between categories, or of the least step between the rows. */
export function shifterOf(all: readonly Rows[], axis: AxisName, scales: Kinds) {
  const { kind, threshold } = scales[axis];
  const { map, invert } = anyScale(kind, threshold);
  const step =
    kind === "category"
      ? 1
      : (leastSpacing(
          all.map((rows) => rows[axis].values),
          map,
        ) ?? 1);
  return (value: number, share: number) => (Number.isFinite(map(value)) ? invert(map(value) + share * step) : value);
}

/** The rows at both sides of a `share` of their room, for a range that is settled before they are packed into it. */
export function flanksOf(all: readonly Rows[], share: number, scales: Kinds): Rows[] {
  const shifted = shifterOf(all, "x", scales);
  return [-0.5, 0.5].flatMap((side) => all.map((rows) => moveRows(rows, "x", (value) => shifted(value, side * share))));
}

/** Scatters rows over a share of their step. */
export function jittered<Some extends Rows>(
  all: readonly Some[],
  shares: PerAxis<number>,
  scales: Kinds,
): readonly Some[] {
  let moved = all;
  for (const axis of ["x", "y"] as const) {
    if (!shares[axis]) continue;
    const shifted = shifterOf(all, axis, scales);
    moved = moved.map((rows, series) =>
      moveRows(rows, axis, (value, row) =>
        shifted(value, shares[axis] * scatter(row, 2 * series + (axis === "x" ? 0 : 1))),
      ),
    );
  }
  return moved;
}

/** Puts each series in its slot, scattered over a `share` of the slot's width. */
export function dodged<Some extends Rows>(all: readonly Some[], slots: readonly Slot[], share = 0): Some[] {
  return all.map((rows, series) => {
    const { at, count } = slots[series];
    return count > 1 || share ? moveRows(rows, "x", (place, row) => at(place, share * scatter(row, 2 * series))) : rows;
  });
}

/** Error bars along the axis go with their points. */
export function moveRows<Some extends Rows>(
  rows: Some,
  axis: AxisName,
  to: (value: number, row: number) => number,
): Some {
  const { values } = rows[axis];
  const moved = values.map(to);
  const shifted = (ends: Float64Array) => ends.map((end, row) => end + moved[row] - values[row]);
  const errors = rows.errors.map((bars) =>
    bars.axis === axis ? { axis, low: shifted(bars.low), high: shifted(bars.high) } : bars,
  );
  return { ...rows, errors, [axis]: { ...rows[axis], values: moved } };
}

/** Evenly scattered in [-0.5, 0.5), and the same on every run. */
export function scatter(row: number, stream: number): number {
  let bits = Math.imul(row + 1, 0x9e3779b1) ^ Math.imul(stream + 1, 0x7f4a7c15);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32 - 0.5;
}
