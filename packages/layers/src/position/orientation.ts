// Layers are written upright. One that lies down is resolved with x and y exchanged, and its results are exchanged back.

import type { Channel } from "@plotwright/schema/internal";
import type { AxisName, Layer, LayerContext, LayerDrawing, PerAxis } from "../model/layer.ts";
import type { Probe, Reading } from "../model/probe.ts";
import { columnsOf, holdsWords, isListOfNames } from "../series/channel.ts";
import type { PointSpec } from "../series/rows.ts";

export const UPRIGHT: PerAxis<AxisName> = { x: "x", y: "y" };

const exchanged = <Pair extends Partial<PerAxis<unknown>>>(pair: Pair): Pair => ({ ...pair, x: pair.y, y: pair.x });

function exchangedPoints(points: ArrayLike<number>): Float64Array {
  const result = new Float64Array(points.length);
  for (let at = 0; at < points.length; at++) result[at] = points[at ^ 1];
  return result;
}

/** A layer lies down when `y` has names and `x` has not; or when `x` has a base, or is a list of columns. */
export function hasValuesOnX({ x, y, x0, aggregate }: PointSpec, context: LayerContext): boolean {
  const table = y !== undefined && context.table();
  if (table === false || table === undefined || (x === undefined && aggregate?.method !== "count")) return false;
  const areColumns = (list: Channel | undefined) =>
    Array.isArray(list) && list.some((name) => columnsOf(String(name), table).length > 0) && isListOfNames(list, table);
  const isWide = areColumns(x) && !Array.isArray(y);
  if (x !== undefined && !isWide && (context.axes.x.categorical || holdsWords(x, table, context))) return false;
  const isNamed = isListOfNames(y, table) ? Array.isArray(x) && !areColumns(y) : holdsWords(y, table, context);
  return (isNamed && !context.axes.y.takesOutcomes) || context.axes.y.categorical || isWide || x0 !== undefined;
}

/** The same for layers that may count the words of `y` at each `x`. */
export const hasPlacesOnY = (spec: PointSpec, context: LayerContext) =>
  !(spec.aggregate?.method === "count" && spec.x !== undefined) && hasValuesOnX(spec, context);

export const lyingContext = (context: LayerContext): LayerContext => ({
  ...context,
  axes: exchanged(context.axes),
  written: exchanged(UPRIGHT),
});

export function lyingLayer(layer: Layer): Layer {
  const other = (on: Reading["on"]) => (on === "x" ? "y" : on === "y" ? "x" : on);
  const lyingProbe = (probe: Probe): Probe =>
    probe.kind !== "marks"
      ? probe
      : {
          kind: "marks",
          places: exchangedPoints(probe.places),
          rings: probe.rings?.map(exchangedPoints),
          read: (mark) => probe.read(mark).map((one) => ({ ...one, on: other(one.on) })),
        };
  return {
    ...layer,
    demands: exchanged(layer.demands),
    extent: (limits) => exchanged(layer.extent(exchanged(limits))),
    dependentExtent:
      layer.dependentExtent &&
      ((scales, limits) => exchanged(layer.dependentExtent?.(exchanged(scales), exchanged(limits)) ?? {})),
    draw(projection, keys) {
      const toPage = (points: ArrayLike<number>) => projection.toPage(exchangedPoints(points));
      return mapGeometry(layer.draw({ ...exchanged(projection), toPage }, keys), exchangedPoints, lyingProbe);
    },
  };
}

/** A drawing with what it tells of itself in other terms. Its ink stays as it is. */
export function mapGeometry(
  drawing: LayerDrawing,
  mapPoints: (points: Float64Array) => Float64Array,
  mapProbe: (probe: Probe) => Probe,
): LayerDrawing {
  const geometry = drawing.geometry.map(({ paths, points, probe, stats }) => ({
    paths: paths.map(mapPoints),
    points: points && mapPoints(points),
    probe: probe && (() => mapProbe(probe())),
    stats,
  }));
  return { ...drawing, geometry };
}
