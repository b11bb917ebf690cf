import { costOfCall, gridMesh, type Mesh, scattered, triangulate, usefulRange } from "@plotwright/geometry/internal";
import type { Extent, Scale, ScaleKind } from "@plotwright/layout";
import { roundLevels } from "@plotwright/layout/internal";
import type { AxisLimits, PerAxis } from "../layer.ts";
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

/** In steps of arithmetic: what one pass over a formula with sums or integrals may cost. */
const BUDGET = 5e7;
const LEAST_COST = 25;

/** The cost may lie in a corner, so it is judged on scattered values: this share of those that seem affordable. */
const TRIED = 1 / 50;

function affordableValues(source: Formula, scales: PerAxis<Scale>): number {
  const { expression } = source;
  let affordable = BUDGET / LEAST_COST;
  if (!expression.isCounted) return affordable;
  const valueAt = fieldOf(source, scales);
  let spent = 0;
  for (let count = 1; count <= 1 + TRIED * affordable; count++) {
    spent += costOfCall(expression, () => valueAt(...scattered(count)));
    affordable = BUDGET / Math.max(spent / count, LEAST_COST);
  }
  return affordable;
}

/** A formula's values by shares of the way across its window. */
function fieldOf(source: Formula, scales: PerAxis<Scale>) {
  const [[left, right], [bottom, top]] = windowOf(source, scales);
  return (u: number, v: number) =>
    source.expression.real(scales.x.invert(left + u * (right - left)), scales.y.invert(bottom + v * (top - bottom)));
}

/** The values that a search for the range may take: no fewer than the picture has, or it could miss what that shows. */
export function rangeSearchSize(source: Formula, scales: PerAxis<Scale>, samples?: number | readonly number[]): number {
  return Math.max(affordableValues(source, scales), Math.max(...[samples ?? 0].flat()) ** 2);
}

/** How many samples a window gets along each axis, at `density` to the point if the formula is cheap enough. */
export function sampleCounts(
  source: Formula | Scatter,
  scales: PerAxis<Scale>,
  window: readonly (readonly number[])[],
  density: number,
): number[] {
  const wanted = window.map(([from, to]) => (to - from) * density);
  const affordable = source.kind === "formula" ? affordableValues(source, scales) : BUDGET / LEAST_COST;
  const share = Math.min(1, Math.sqrt(affordable / (wanted[0] * wanted[1] || 1)));
  return wanted.map((count) => Math.max(Math.ceil(count * share), 40));
}

/** The values of a formula that are worth showing. Where a pole cuts them short, the ends are round. */
export function formulaRange(
  source: Formula,
  scales: PerAxis<Scale>,
  kind: ScaleKind,
  samples?: number | readonly number[],
) {
  const even = evennessOf({ kind });
  const valueAt = fieldOf(source, scales);
  const found = usefulRange((u, v) => even.to(valueAt(u, v)), rangeSearchSize(source, scales, samples));
  if (!found) return undefined;
  const [min, max] = [even.from(found.min), even.from(found.max)];
  const edges = found.hasPole.includes(true) && max > min ? roundLevels({ kind, min, max }, 12) : [min, max];
  return { min: edges[0], max: edges[edges.length - 1], hasPole: found.hasPole };
}

/** The cells of some data, in the terms of `evennessOf`. */
export function meshOf(source: Grid | Scatter, x: Evenness, y: Evenness): Mesh {
  if (source.kind === "grid") return gridMesh(source.x.centres.map(x.to), source.y.centres.map(y.to), source.z);
  const [xs, ys] = [source.x.map(x.to), source.y.map(y.to)];
  const isShown = (_: number, row: number) => Number.isFinite(xs[row] + ys[row]);
  return triangulate(xs.filter(isShown), ys.filter(isShown), source.z.filter(isShown));
}
