import { gridMesh, interpolateMesh, type Mesh, triangulate } from "@plotwright/geometry/internal";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import { warpOf } from "@plotwright/layout/internal";
import { AXES, tight } from "../../formula/curve.ts";
import type { AxisLimits, AxisName, PerAxis } from "../../model/layer.ts";
import { canPlace, extentOf } from "../../position/visible.ts";
import type { Formula, Grid, Scatter } from "./model.ts";

/** Turns values into places between which it is fair to interpolate, and back. */
export interface Evenness {
  to(value: number): number;
  from(place: number): number;
}

export const evennessOf = ({ kind }: { kind: ScaleKind }): Evenness =>
  kind === "log" ? { to: (value) => Math.log(value), from: (place) => Math.exp(place) } : warpOf(kind);

/** Of the values that a scale can show. */
export function tightExtent(values: ArrayLike<number>, { kind }: AxisLimits): Extent | undefined {
  const extent = extentOf(values, kind);
  return extent && tight(extent.min, extent.max);
}

/** The stretches of the two scales, in points, over which a formula is shown. */
export function windowOf({ domain }: Formula, scales: PerAxis<Scale>): [number, number][] {
  return AXES.map((name) => {
    const { map, length } = scales[name];
    const [from, to] = domain[name]?.map((end) => Math.max(0, Math.min(length, map(end)))) ?? [0, length];
    return [from, to];
  });
}

/** The cells of some data, in the terms of `evennessOf`. */
export function meshOf(source: Grid | Scatter, x: Evenness, y: Evenness): Mesh {
  if (source.kind === "grid") return gridMesh(source.x.centres.map(x.to), source.y.centres.map(y.to), source.z);
  const [xs, ys] = [source.x.map(x.to), source.y.map(y.to)];
  const isShown = (_: number, row: number) => Number.isFinite(xs[row] + ys[row]);
  return triangulate(xs.filter(isShown), ys.filter(isShown), source.z.filter(isShown));
}

/** Samples along each side of a window, where values are interpolated up to its edge. */
const EDGE_SAMPLES = 64;

/** Those of some data's values that show within the limits. `edgesOf` gives the cells of a grid that is not interpolated. */
export function shownValues(
  source: Grid | Scatter,
  values: Float64Array,
  limits: PerAxis<AxisLimits>,
  edgesOf?: (name: AxisName) => { edges: Float64Array; indexes: readonly number[] },
): Float64Array {
  const places = AXES.map((name) => (source.kind === "grid" ? source[name].centres : source[name]));
  const isIn = AXES.map((name, axis) => {
    const { kind, min = -Infinity, max = Infinity } = limits[name];
    const cells = edgesOf?.(name);
    const shown = new Set(cells?.indexes.filter((_, at) => cells.edges[at + 1] > min && cells.edges[at] < max));
    return Array.from(places[axis], (place, at) =>
      cells ? shown.has(at) : canPlace(place, kind) && place >= min && place <= max,
    );
  });
  if (!isIn.flat().includes(false)) return values;
  const width = places[0].length;
  const inside = values.filter((_, at) =>
    source.kind === "grid" ? isIn[0][at % width] && isIn[1][Math.floor(at / width)] : isIn[0][at] && isIn[1][at],
  );
  if (edgesOf) return inside;
  const [x, y] = AXES.map((name) => evennessOf(limits[name]));
  const [xs, ys] = AXES.map((name, axis) => {
    const [whole, { min = -Infinity, max = Infinity }] = [extentOf(places[axis], limits[name].kind), limits[name]];
    const [from, to] = [Math.max(whole?.min ?? NaN, min), Math.min(whole?.max ?? NaN, max)].map([x, y][axis].to);
    return Float64Array.from(
      { length: from <= to ? EDGE_SAMPLES + 1 : 0 },
      (_, at) => from + ((to - from) * at) / EDGE_SAMPLES,
    );
  });
  return Float64Array.from([...inside, ...interpolateMesh(meshOf({ ...source, z: values }, x, y), xs, ys)]);
}
