import { createScale, type ScaleKind } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Grouping } from "../../labels/overlay.ts";
import type { AxisName, PerAxis } from "../../model/layer.ts";
import type { TraceSpec } from "./model.ts";
import type { TraceRows } from "./read.ts";

export type Kinds = PerAxis<{ readonly kind: ScaleKind; readonly threshold?: number }>;

/** In categories: the most room between dodged neighbours, and for them all. */
const [DODGE_STEP, DODGE_SPAN] = [0.14, 0.7];

/** Moves points that would hide each other: series with error bars go side by side in a category, and `jitter` scatters. */
export function spread(all: readonly TraceRows[], { jitter }: TraceSpec, scales: Kinds): readonly TraceRows[] {
  const [{ x, y, errors }] = all;
  const main = y.type === "category" && x.type !== "category" ? "y" : "x";
  const widths: Partial<PerAxis<number>> =
    typeof jitter === "object" ? jitter : { [main]: jitter === true ? 0.5 : jitter || 0 };
  let moved = all;
  if (errors.length > 0 && all[0][main].type === "category" && shareCategories(all, main)) {
    const step = Math.min(DODGE_STEP, DODGE_SPAN / all.length);
    moved = move(moved, main, (value, series) => value + (series - (all.length - 1) / 2) * step);
  }
  return scattered(moved, widths, scales);
}

function scattered(all: readonly TraceRows[], widths: Partial<PerAxis<number>>, scales: Kinds): readonly TraceRows[] {
  let moved = all;
  for (const axis of ["x", "y"] as const) {
    const share = widths[axis];
    if (!share) continue;
    const { kind, threshold } = scales[axis];
    const { map, invert } = createScale(kind, 1, 2, 1, { threshold });
    const width = share * (kind === "category" ? 1 : leastStep(all, axis, map));
    moved = move(moved, axis, (value, series, row) =>
      Number.isFinite(map(value))
        ? invert(map(value) + width * scatter(row, 2 * series + (axis === "x" ? 0 : 1)))
        : value,
    );
  }
  return moved;
}

/** Puts each series over its own bar or box, with `jitter` as a share of that shape's width. */
export function spreadOver(
  all: readonly TraceRows[],
  spec: TraceSpec,
  { axis, names, sides }: Grouping,
  projection: Projection,
): readonly TraceRows[] {
  const { jitter } = spec;
  const share = (typeof jitter === "object" ? jitter[axis] : jitter === true ? 0.5 : jitter) || 0;
  const lanes = all.map(({ name }) => names.indexOf(name));
  const moved = move(all, axis, (place, series, row) => {
    const [from, to] = sides(lanes[series], place, projection);
    return from + (to - from) * (0.5 + share * scatter(row, 2 * series));
  });
  return typeof jitter === "object" ? scattered(moved, { ...jitter, [axis]: 0 }, projection) : moved;
}

function move(all: readonly TraceRows[], axis: AxisName, to: (value: number, series: number, row: number) => number) {
  return all.map((rows, series) => ({
    ...rows,
    [axis]: { ...rows[axis], values: rows[axis].values.map((value, row) => to(value, series, row)) },
  }));
}

function shareCategories(all: readonly TraceRows[], axis: AxisName): boolean {
  const places = all.flatMap((rows) => [...new Set(rows[axis].values)].filter(Number.isFinite));
  return new Set(places).size < places.length;
}

function leastStep(all: readonly TraceRows[], axis: AxisName, map: (value: number) => number): number {
  const distinct = new Set<number>();
  for (const rows of all) for (const value of rows[axis].values) distinct.add(map(value));
  const sorted = Float64Array.from(distinct).filter(Number.isFinite).sort();
  let least = Infinity;
  for (let at = 1; at < sorted.length; at++) {
    const step = sorted[at] - sorted[at - 1];
    // Values that differ only by rounding are one value.
    if (step > 1e-12 * (1 + Math.abs(sorted[at]))) least = Math.min(least, step);
  }
  return least < Infinity ? least : 1;
}

/** Evenly scattered in [-0.5, 0.5), and the same on every run. */
function scatter(row: number, stream: number): number {
  let bits = Math.imul(row + 1, 0x9e3779b1) ^ Math.imul(stream + 1, 0x7f4a7c15);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32 - 0.5;
}
