import { gridMesh, type Mesh, triangulate } from "@plotwright/geometry/internal";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import type { AxisLimits, PerAxis } from "../../model/layer.ts";
import type { Formula, Grid, Scatter } from "./model.ts";

/** Turns values into places between which it is fair to interpolate, and back. */
interface Evenness {
  to(value: number): number;
  from(place: number): number;
}

const same = (value: number) => value;

export const evennessOf = ({ kind }: { kind: ScaleKind }): Evenness =>
  kind === "log" ? { to: (value) => Math.log(value), from: (place) => Math.exp(place) } : { to: same, from: same };

/** Of the values that a scale can show. */
export function extentOf(values: Iterable<number>, { kind }: AxisLimits): Extent | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value) || (kind === "log" && value <= 0)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max, tightMin: true, tightMax: true } : undefined;
}

/** The stretches of the two scales, in points, over which a formula is shown. */
export function windowOf({ domain }: Formula, scales: PerAxis<Scale>): [number, number][] {
  return (["x", "y"] as const).map((name) => {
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
