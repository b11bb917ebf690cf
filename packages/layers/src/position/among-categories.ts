// Where categories are numbers, a number is always a value. So a formula is drawn on a scale of the values that they stand for.

import type { Scale } from "@plotwright/layout";
import type { Point } from "@plotwright/layout/internal";
import type { ValueRuler } from "@plotwright/table/internal";
import { warnOfDisorder } from "../axis/axis-values.ts";
import type { AxisDemand, AxisLimits, AxisName, Extents, Layer, LayerContext, PerAxis } from "../model/layer.ts";
import type { Probe } from "../model/probe.ts";
import type { Sweep } from "../model/sweep.ts";
import { mapGeometry } from "./orientation.ts";

type Rulers = Partial<PerAxis<ValueRuler>>;

const AXES = ["x", "y"] as const;

/** Resolves a layer that is drawn at any value of its axes. */
export function resolveAmongCategories(resolve: (context: LayerContext) => Layer | undefined, context: LayerContext) {
  const { axes, coordinates, site } = context;
  const numbered = AXES.filter((name) => axes[name].categories.numbers);
  const rulers: Rulers = Object.fromEntries(
    numbered.map((name) => [name, coordinates === "cartesian" ? axes[name].categories.ruler : undefined]),
  );
  const [x, y] = AXES.map((name) => (rulers[name] ? axes[name].withoutCategories() : axes[name]));
  const layer = resolve({ ...context, axes: { ...axes, x, y } });
  for (const name of numbered.filter((one) => !rulers[one])) {
    const runsAlong = ({ expression, over }: Sweep) =>
      expression.uses.length > 0 && over.some(({ axis }) => axis === name);
    if (layer?.sweeps?.().some(runsAlong))
      warnOfDisorder(site, axes[name], "this formula is given their places from 0 instead");
  }
  return layer && (rulers.x || rulers.y) ? inValues(layer, rulers, context) : layer;
}

function inValues(layer: Layer, rulers: Rulers, { axes }: LayerContext): Layer {
  const each = <Pair extends Partial<PerAxis<unknown>>>(
    pair: Pair,
    convert: (item: Pair["x"], ruler: ValueRuler, name: AxisName) => Pair["x"],
  ): Pair => {
    const [x, y] = AXES.map((name) =>
      rulers[name] ? convert(pair[name] as Pair["x"], rulers[name], name) : pair[name],
    );
    return { ...pair, x, y };
  };
  const spanOf = ({ min = 0, max = 0 }: AxisLimits, { valueAt }: ValueRuler, name: AxisName) => {
    const [from, to] = [valueAt(min), valueAt(max)].sort((a, b) => a - b);
    return { kind: axes[name].categories.areDates ? ("time" as const) : ("linear" as const), min: from, max: to };
  };
  const scaleOf = (scale: Scale, ruler: ValueRuler, name: AxisName): Scale => {
    const along = (position: number) => (ruler.falls ? scale.length - position : position);
    return {
      ...{ ...spanOf(scale, ruler, name), length: scale.length },
      map: (value) => along(scale.map(ruler.placeOf(value))),
      invert: (position) => ruler.valueAt(scale.invert(along(position))),
    };
  };
  const toPlaces = (points: ArrayLike<number>) =>
    Float64Array.from(points, (value, at) => rulers[AXES[at % 2]]?.placeOf(value) ?? value);
  // A category axis has its range already.
  const unfixed = (extents: Extents = {}) => each(extents, () => undefined);
  const probeOf = (probe: Probe): Probe => {
    if (probe.kind !== "curve") return probe;
    const { valueAt = Number, placeOf = Number } = rulers[probe.variable as AxisName] ?? {};
    const [from, to] = probe.domain?.map((end) => placeOf(end)).sort((a, b) => a - b) ?? [];
    const pointAt = (input: number): Point => {
      const [x, y] = toPlaces(probe.pointAt(valueAt(input)));
      return [x, y];
    };
    return { ...probe, domain: probe.domain && [from, to], pointAt };
  };
  return {
    ...layer,
    demands: each(layer.demands, (demand: AxisDemand) => ({ ...demand, type: undefined })),
    extent: (limits) => unfixed(layer.extent(each(limits, spanOf))),
    dependentExtent: (scales, limits) => unfixed(layer.dependentExtent?.(each(scales, scaleOf), each(limits, spanOf))),
    draw(projection, keys) {
      const toPage = (points: ArrayLike<number>) => projection.toPage(toPlaces(points));
      return mapGeometry(layer.draw({ ...each(projection, scaleOf), toPage }, keys), toPlaces, probeOf);
    },
  };
}
