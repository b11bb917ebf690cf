import type { Scale } from "@plotwright/layout";
import type { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext, PerAxis } from "../../model/layer.ts";
import type { RowsTable, SourceColumn, SourceTable } from "../../model/source-data.ts";
import { along } from "../../model/source-data.ts";
import { evenly, SAMPLES } from "../../source-data/samples.ts";
import type { Source, SourceSpec } from "./model.ts";
import { pairOf } from "./model.ts";
import { windowOf } from "./ranges.ts";

interface Tabulation {
  readonly source: Source;
  readonly spec: SourceSpec & { readonly samples?: number | readonly number[] };
  readonly scales: PerAxis<Scale>;
  readonly zAxis: AxisValues;
  /** A further column, given the x and y of each value. */
  more?(xs: Float64Array, ys: Float64Array): SourceColumn;
}

/** Each pair of two lists, with the first running fastest. */
export function gridOf(xs: ArrayLike<number>, ys: ArrayLike<number>): Float64Array[] {
  const cells = new Float64Array(xs.length * ys.length);
  return [cells.map((_, at) => xs[at % xs.length]), cells.map((_, at) => ys[Math.floor(at / xs.length)])];
}

/** A row for each cell or point of some data, or for each sample of a formula. */
export function gridTable(tabulation: Tabulation, rows: RowsTable, { axes }: LayerContext): SourceTable {
  const { source, spec, scales, zAxis, more } = tabulation;
  // Only the rows know how many were combined; only the grid has the cells in which none were counted.
  if (spec.aggregate && spec.aggregate.method !== "count" && !more && !spec.bins) return rows();
  const [xs, ys] = placesOf(tabulation);
  const zs = source.kind === "formula" ? xs.map((x, at) => source.expression.real(x, ys[at])) : source.z;
  const places = (["x", "y"] as const).map((key, axis) => {
    const { name, type } = source.demands[key];
    const column = along(axes[key], scales[key])([xs, ys][axis], name);
    return type === "category" ? { ...column, words: axes[key].categories.names } : column;
  });
  const { name, statistic, type } = source.demands.z;
  const value = { name: statistic ? `${statistic} of ${name ?? "z"}` : name, key: "z", type, axis: zAxis, values: zs };
  return {
    name: source.kind === "formula" ? "samples" : "data",
    parts: [[...places, value, ...(more ? [more(xs, ys)] : [])]],
  };
}

function placesOf({ source, spec: { samples, hasCells }, scales }: Tabulation): Float64Array[] {
  if (source.kind === "scatter") return [source.x, source.y];
  if (source.kind === "grid") return gridOf(source.x.centres, source.y.centres);
  const [xs, ys] = windowOf(source, scales).map(([from, to], axis) => {
    const [scale, count] = [axis === 0 ? scales.x : scales.y, pairOf(samples ?? SAMPLES.side)[axis]];
    if (!(to > from)) return [];
    const [min = scale.min, max = scale.max] = source.domain[axis === 0 ? "x" : "y"] ?? [];
    const between = (many: number) => evenly(Math.max(min, scale.min), Math.min(max, scale.max), many, scale);
    // A cell takes the value at its centre.
    return hasCells && samples ? between(2 * count + 1).filter((_, at) => at % 2 === 1) : between(count);
  });
  return gridOf(xs, ys);
}
