import { clipLine, isVisible } from "@plotwright/geometry";
import type { Projection } from "@plotwright/layout";
import type { Box, Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema";
import type { AxisDemand, Finding, Layer, LayerContext, Series } from "../layer.ts";
import { drawErrorBars, type ErrorBarStyle, errorBarSwatch } from "../marks/error-bars.ts";
import { createMarker, type Marker } from "../marks/marker.ts";
import { lineSwatch, strokePieces } from "../marks/polyline.ts";
import { lineStroke } from "../marks/style.ts";
import { nameSeries } from "../naming.ts";
import type { Values } from "../table/channel.ts";
import { droppedRows, placeRows, visibleExtent } from "../table/placement.ts";
import { type Rows, readRows } from "../table/rows.ts";

type TraceSpec = LayerSpecOf<"line" | "points">;

interface Trace extends Series {
  readonly rows: Rows;
  readonly stroke?: Stroke;
  readonly marker?: Marker;
  readonly errorStyle: ErrorBarStyle;
}

export const resolveLine = (spec: LayerSpecOf<"line">, context: LayerContext) => resolveTraces(spec, context);
export const resolvePoints = (spec: LayerSpecOf<"points">, context: LayerContext) =>
  resolveTraces({ marker: {}, ...spec }, context);

function resolveTraces(spec: TraceSpec, context: LayerContext): Layer | undefined {
  const all = readRows(spec, context);
  if (!all) return undefined;
  const traces = all.map((rows) => createTrace(rows, all.length, spec, context));
  return {
    demands: { x: demandOf([all[0].x]), y: demandOf(all.map(({ y }) => y)) },
    series: traces,
    overhang: Math.max(...traces.map(({ marker, stroke }) => Math.max(marker?.reach ?? 0, (stroke?.width ?? 0) / 2))),
    extent: (limits) => visibleExtent(all, limits, spec.type === "line"),
    draw(projection) {
      const drawn = traces.map((trace) => drawTrace(trace, projection));
      return {
        nodes: drawn.flatMap(({ nodes }) => nodes),
        geometry: drawn,
        findings: drawn.flatMap(({ findings }) => findings),
      };
    },
  };
}

function demandOf(channels: readonly Values[]): AxisDemand {
  const [{ type, name, site }] = channels;
  return {
    type,
    site,
    name: channels.length === 1 ? name : undefined,
    wholeNumbers: channels.every(({ values }) => values.every((value) => !(Math.abs(value % 1) > 0))),
  };
}

function createTrace(rows: Rows, count: number, spec: TraceSpec, context: LayerContext): Trace {
  const { theme } = context;
  const name = nameSeries(spec.label, rows.y.name, count, context.site);
  // Two files often share a column name, so only a name that was asked for ties series together.
  const style = context.styles.next(name.announced ? name.label?.text : undefined, spec);
  const stroke = spec.type === "line" ? lineStroke(spec, style, theme) : undefined;
  const outlineWidth = stroke ? undefined : spec.lineWidth;
  const marker = spec.marker && createMarker(spec.marker, { opacity: spec.opacity, outlineWidth }, style, theme);
  const errorStyle = {
    stroke: { color: style.color, width: outlineWidth ?? theme.series.thinLineWidth },
    cap: 0.4 * theme.series.markerSize,
  };
  const reach = marker?.reach ?? 0;
  const height = 2 * reach + (rows.errors.length > 0 ? 1.3 * theme.series.markerSize : 0);
  return {
    ...name,
    rows,
    stroke,
    marker,
    errorStyle,
    swatchSize: { width: Math.max(height, stroke ? 4 * theme.series.markerSize + reach : 0), height },
    swatch: (box: Box) => [
      ...(stroke ? lineSwatch(box, stroke) : []),
      ...rows.errors.map(({ axis }) => errorBarSwatch(axis, box, errorStyle)),
      ...(marker ? [marker.at(Float64Array.of(box.x + box.width / 2, box.y + box.height / 2))] : []),
    ],
  };
}

function drawTrace({ rows, stroke, marker, errorStyle }: Trace, projection: Projection) {
  const placed = placeRows(rows, projection);
  const paths = stroke ? clipLine(placed, projection) : [];
  const points = marker && pointsInFrame(placed, projection);
  const errorBars = rows.errors.flatMap((bars) => {
    const across = rows.x.values.map((_, row) => placed[2 * row + (bars.axis === "y" ? 0 : 1)]);
    return drawErrorBars(bars, across, errorStyle, projection);
  });
  const nodes = [
    ...errorBars,
    ...(stroke ? strokePieces(paths, stroke, projection) : []),
    ...(marker && points?.length ? [marker.at(projection.toPage(points))] : []),
  ];
  const findings = droppedRows(rows, projection);
  if (paths.length === 0 && !points?.length && findings.length === 0) findings.push(nothingDrawn(rows, placed));
  return { nodes, paths, points, findings };
}

function pointsInFrame(points: Float64Array, projection: Projection): Float64Array {
  const inside = new Float64Array(points.length);
  let length = 0;
  for (let index = 0; index < points.length; index += 2) {
    if (isVisible(points[index], points[index + 1], projection)) {
      inside[length++] = points[index];
      inside[length++] = points[index + 1];
    }
  }
  return inside.subarray(0, length);
}

function nothingDrawn(rows: Rows, placed: Float64Array): Finding {
  const [reason, hint] = placed.every(Number.isNaN)
    ? ["no row has both an x and a y value", "Check that the data are not empty."]
    : ["every point lies outside the axis ranges", "Widen the `range` of the axes, or leave it out."];
  const problem = {
    severity: "warning",
    code: "nothing-drawn",
    message: `Nothing is drawn: ${reason}.`,
    hint,
  } as const;
  return { site: rows.y.site, problem };
}
