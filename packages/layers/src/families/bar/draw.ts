import { countText, warning } from "@plotwright/diagnostics/internal";
import type { FloatingLabel, Label, Projection } from "@plotwright/layout/internal";
import type { Spot } from "../../labels/value-labels.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import { isPlain } from "../../marks/tuck.ts";
import type { Keys, LayerContext, LayerDrawing } from "../../model/layer.ts";
import { inBreaks, noRowsDrawn, rowsLeftOut, UNREADABLE } from "../../position/left-out.ts";
import { type BarLabel, type Position, placeBarLabels } from "./labels.ts";
import type { BarSeries, BarSlot } from "./model.ts";
import type { BarPaint } from "./paint.ts";
import { type Shape, sealed, shapesOf } from "./shapes.ts";

interface PaintedSeries extends BarSeries {
  readonly paint: BarPaint;
  /** One for each bar, when the layer has labels. */
  readonly labels?: readonly (Label | undefined)[];
}

export interface BarChart {
  readonly series: readonly PaintedSeries[];
  readonly labelPosition: Position;
  readonly isStacked: boolean;
  readonly context: LayerContext;
}

export function drawBars(
  chart: BarChart,
  slots: readonly BarSlot[],
  projection: Projection,
  keys: Keys,
  ink: readonly Spot[],
): LayerDrawing {
  const { series, context } = chart;
  const exact = series.map(({ bars }, index) => shapesOf(bars, slots[index], projection));
  const hasSeams =
    chart.isStacked && series.every(({ paint, color }) => !color && !paint.outline && isPlain(paint.fill()));
  const painted = hasSeams ? sealed(exact, projection) : exact;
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
      slot: slots[index],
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
  const texts = polar ? [] : placeBarLabels(labels, chart.labelPosition, projection, context.layout, ink);
  const findings = shapes.length === 0 ? [noRowsDrawn(series)] : [];
  const wanted = labels.filter(({ label }) => label).length;
  if (!polar && texts.length < wanted) {
    const message = `There is no room for ${countText(wanted - texts.length)} of the ${countText(wanted)} value labels, which are left out.`;
    const hint =
      "Make the figure larger, shorten them with `text: {decimals: 0}`, or lay upright bars down with `swap: true`.";
    findings.push(warning(context.site.at("text"), "labels-dropped", message, hint));
  }

  return {
    nodes: [
      ...drawn.flatMap(({ nodes }) => nodes),
      ...errorBarsOf(shapes, slots[0], chart, projection),
      ...texts.flatMap(({ halo, node }) => [...halo, node]),
    ],
    texts,
    floating: polar ? labels.flatMap((one) => atRim(one, projection)) : [],
    geometry: drawn.map((one, index) => ({
      probe: () => ({
        kind: "marks",
        places: one.shapes.flatMap(({ centre, to }) => [centre, to]),
        rings: one.shapes.map(({ ring }) => ring),
        read: (mark) => [
          { on: "x", name: series[index].x.name, value: one.shapes[mark].bar.place },
          { on: "y", name: series[index].value.name, value: one.shapes[mark].bar.value },
        ],
      }),
      paths: one.shapes.map(({ ring }) => ring),
      points: Float64Array.from(one.shapes.flatMap(({ bar }) => [bar.place, bar.value])),
    })),
    findings,
    leftOut: [
      ...rowsLeftOut(series, { x: projection.x, y: { kind: projection.y.kind } }, context),
      ...inBreaks(
        series.map(({ bars, value, base }) => ({
          site: value.site,
          values: Float64Array.from(bars.flatMap(({ from, to }) => (base ? [from, to] : to))),
        })),
        projection.y,
        context.axes.y.name,
        UNREADABLE,
      ),
    ],
  };
}

function atRim({ label, shape }: BarLabel, projection: Projection): FloatingLabel[] {
  const [x, y] = projection.toPage([shape.centre, shape.to]);
  return label ? [{ label, at: [x, y], clearance: 0 }] : [];
}

function errorBarsOf(all: readonly Shape[], slot: BarSlot, { context }: BarChart, projection: Projection) {
  const shapes = all.filter(({ bar }) => bar.low < bar.high);
  if (shapes.length === 0) return [];
  const { annotation, series } = context.theme;
  const [left, right] = slot.sides(shapes[0].bar.place).map(projection.x.map);
  const cap = Math.min(0.6 * series.markerSize, projection.polar ? Infinity : (right - left) / 4);
  const [low, high] = (["low", "high"] as const).map((end) => Float64Array.from(shapes, ({ bar }) => bar[end]));
  return drawErrorBars(
    { axis: "y", low, high },
    Float64Array.from(shapes, ({ centre }) => centre),
    { stroke: { color: annotation.line.color, width: series.thinLineWidth }, cap },
    projection,
  );
}
