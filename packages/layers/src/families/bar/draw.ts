import { countText } from "@plotwright/diagnostics/internal";
import type { FloatingLabel, Label, Projection } from "@plotwright/layout/internal";
import type { Spot } from "../../labels/overlay.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import { isPlain } from "../../marks/tuck.ts";
import type { Keys, LayerContext, LayerDrawing } from "../../model/layer.ts";
import { droppedValues, nothingDrawn, warning } from "./findings.ts";
import { type BarLabel, type Position, placeBarLabels } from "./labels.ts";
import type { Lane } from "./lanes.ts";
import type { BarSeries, Orientation } from "./model.ts";
import type { BarPaint } from "./paint.ts";
import { type Shape, sealed, shapesOf } from "./shapes.ts";

interface PaintedSeries extends BarSeries {
  readonly paint: BarPaint;
  /** One for each bar, when the layer has labels. */
  readonly labels?: readonly (Label | undefined)[];
}

export interface BarChart {
  readonly series: readonly PaintedSeries[];
  readonly orientation: Orientation;
  readonly labelPosition: Position;
  readonly isStacked: boolean;
  readonly context: LayerContext;
}

export function drawBars(
  chart: BarChart,
  lanes: readonly Lane[],
  projection: Projection,
  keys: Keys,
  ink: readonly Spot[],
): LayerDrawing {
  const { series, orientation, context } = chart;
  const exact = series.map(({ bars }, index) => shapesOf(bars, lanes[index], orientation, projection));
  const hasSeams =
    chart.isStacked && series.every(({ paint, color }) => !color && !paint.outline && isPlain(paint.fill()));
  const painted = hasSeams ? sealed(exact, orientation, projection) : exact;
  const drawn = series.map(({ paint, color, labels }, index) => {
    const shapes = exact[index];
    // A bar with no value to colour it by still has a height to show.
    const colorOf = ({ bar: { row } }: Shape) =>
      color &&
      (Number.isNaN(color.values[row])
        ? (keys.color.missing ?? context.theme.series.backdrop)
        : keys.color.colorOf(color.values[row]));
    const labelled = (shape: Shape): BarLabel => ({
      label: labels?.[shape.index],
      shape,
      lane: lanes[index],
      ground: paint.fill(colorOf(shape)).color,
      isHatched: !!paint.fill(colorOf(shape)).hatch,
    });
    return {
      shapes,
      nodes: paint.draw(painted[index], colorOf, projection),
      labels: labels ? shapes.map(labelled) : [],
    };
  });

  const shapes = drawn.flatMap((one) => one.shapes);
  const labels = drawn.flatMap((one) => one.labels);
  const { polar } = projection;
  const texts = polar ? [] : placeBarLabels(labels, chart.labelPosition, orientation, projection, context.layout, ink);
  const findings = (["place", "value"] as const).flatMap((key) =>
    droppedValues(
      series.map((one) => one[key]),
      projection[orientation[key]].kind,
    ),
  );
  const hasBars = series.some(({ bars }) => bars.length > 0);
  if (shapes.length === 0 && findings.length === 0) findings.push(nothingDrawn(series[0].value.site, hasBars));
  const wanted = labels.filter(({ label }) => label).length;
  if (!polar && texts.length < wanted) {
    const message = `There is no room for ${countText(wanted - texts.length)} of the ${countText(wanted)} value labels, which are left out.`;
    const hint =
      "Make the figure larger, shorten them with `text: {decimals: 0}`, or lay the bars down with `swap: true`.";
    findings.push(warning(context.site.at("text"), "labels-dropped", message, hint));
  }

  return {
    nodes: [
      ...drawn.flatMap(({ nodes }) => nodes),
      ...errorBarsOf(shapes, lanes[0], chart, projection),
      ...texts.flatMap(({ halo, node }) => [...halo, node]),
    ],
    texts,
    floating: polar ? labels.flatMap((one) => atRim(one, projection)) : [],
    geometry: drawn.map((one, index) => ({
      probe: () => ({
        kind: "marks",
        places: one.shapes.flatMap(({ centre, to }) => orientation.pair(centre, to)),
        rings: one.shapes.map(({ ring }) => ring),
        read: (mark) => [
          { on: orientation.place, name: series[index].place.name, value: one.shapes[mark].bar.place },
          { on: orientation.value, name: series[index].value.name, value: one.shapes[mark].bar.value },
        ],
      }),
      paths: one.shapes.map(({ ring }) => ring),
      points: Float64Array.from(one.shapes.flatMap(({ bar }) => orientation.pair(bar.place, bar.value))),
    })),
    findings,
  };
}

function atRim({ label, shape }: BarLabel, projection: Projection): FloatingLabel[] {
  const [x, y] = projection.toPage([shape.centre, shape.to]);
  return label ? [{ label, at: [x, y], clearance: 0 }] : [];
}

function errorBarsOf(all: readonly Shape[], lane: Lane, { orientation, context }: BarChart, projection: Projection) {
  const shapes = all.filter(({ bar }) => bar.low < bar.high);
  if (shapes.length === 0) return [];
  const { annotation, series } = context.theme;
  const [left, right] = lane.sides(shapes[0].bar.place).map(projection[orientation.place].map);
  const cap = Math.min(0.6 * series.markerSize, projection.polar ? Infinity : (right - left) / 4);
  const [low, high] = (["low", "high"] as const).map((end) => Float64Array.from(shapes, ({ bar }) => bar[end]));
  return drawErrorBars(
    { axis: orientation.value, low, high },
    Float64Array.from(shapes, ({ centre }) => centre),
    { stroke: { color: annotation.line.color, width: series.thinLineWidth }, cap },
    projection,
  );
}
