import type { Site } from "@plotwright/diagnostics";
import { clipLine, isVisible } from "@plotwright/geometry";
import type { FloatingLabel, Projection } from "@plotwright/layout";
import type { Box, Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema";
import type { Finding, Keys, Layer, LayerContext, Series } from "../layer.ts";
import { drawErrorBars, type ErrorBarStyle, errorBarSwatch } from "../marks/error-bars.ts";
import { createMarker, type Marker } from "../marks/marker.ts";
import { lineSwatch, strokePieces } from "../marks/polyline.ts";
import { lineStroke } from "../marks/style.ts";
import { dataSeries } from "../naming.ts";
import { droppedRows, extentOf, placeRows, visibleExtent } from "../table/placement.ts";
import { type Rows, readRows } from "../table/rows.ts";
import { demandOf, wordAt } from "../table/values.ts";

type TraceSpec = LayerSpecOf<"line" | "points">;

interface Trace extends Series {
  readonly rows: Rows;
  readonly stroke?: Stroke;
  readonly marker?: Marker;
  readonly errorStyle: ErrorBarStyle;
  /** Where the labels are given, and whether they come from a table, whose text is never markup. */
  readonly textSite: { readonly site: Site; readonly literal: boolean };
}

export const resolveLine = (spec: LayerSpecOf<"line">, context: LayerContext) => resolveTraces(spec, context);
export const resolvePoints = (spec: LayerSpecOf<"points">, context: LayerContext) =>
  resolveTraces({ marker: {}, ...spec }, context);

function resolveTraces(spec: TraceSpec, context: LayerContext): Layer | undefined {
  const all = readRows(spec, context);
  if (!all) return undefined;
  const traces = all.map((rows) => createTrace(rows, spec, context));
  return {
    demands: { x: demandOf(all.map(({ x }) => x)), y: demandOf(all.map(({ y }) => y)) },
    colorDemand: all[0].color && demandOf([all[0].color]),
    sizeDemand: all[0].size && demandOf([all[0].size]),
    series: traces,
    overhang: Math.max(...traces.map(({ marker, stroke }) => Math.max(marker?.reach ?? 0, (stroke?.width ?? 0) / 2))),
    extent: (limits) => ({
      ...visibleExtent(all, limits, spec.type === "line"),
      color: all[0].color && extentOf(all[0].color.values, limits.color.kind),
      size: all[0].size && extentOf(all[0].size.values, limits.size.kind),
    }),
    draw(projection, keys) {
      const drawn = traces.map((trace) => drawTrace(trace, projection, keys));
      return {
        nodes: drawn.flatMap(({ nodes }) => nodes),
        geometry: drawn,
        floating: drawn.flatMap(({ floating }) => floating),
        findings: drawn.flatMap(({ findings }) => findings),
      };
    },
  };
}

function createTrace(rows: Rows, spec: TraceSpec, context: LayerContext): Trace {
  const { theme } = context;
  const { style, ...name } = dataSeries(spec, rows, rows.y.name, context);
  const stroke = spec.type === "line" ? lineStroke(spec, style, theme) : undefined;
  const outlineWidth = stroke ? undefined : spec.lineWidth;
  const markerSpec = spec.marker ?? (rows.color || rows.size ? {} : undefined);
  const marker = markerSpec && createMarker(markerSpec, { opacity: spec.opacity, outlineWidth }, style, theme);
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
    textSite: { site: context.site.at("text"), literal: !Array.isArray(spec.text) },
    swatchSize: { width: Math.max(height, stroke ? 4 * theme.series.markerSize + reach : 0), height },
    swatch: (box: Box) => [
      ...(stroke ? lineSwatch(box, stroke) : []),
      ...rows.errors.map(({ axis }) => errorBarSwatch(axis, box, errorStyle)),
      ...(marker ? [marker.at(Float64Array.of(box.x + box.width / 2, box.y + box.height / 2))] : []),
    ],
  };
}

function drawTrace({ rows, stroke, marker, errorStyle, textSite }: Trace, projection: Projection, keys: Keys) {
  const placed = placeRows(rows, projection);
  const paths = stroke ? clipLine(placed, projection) : [];
  const shown = marker || rows.text ? visibleRows(rows, placed, projection, keys) : [];
  const shownPoints = new Float64Array(2 * shown.length).map((_, index) => placed[2 * shown[index >> 1] + (index & 1)]);
  const page = projection.toPage(shownPoints);
  const points = marker && shownPoints;
  const [colors, sizes] = [rows.color?.values, rows.size?.values];
  const each = {
    colors: colors && shown.map((row) => keys.color.colorOf(colors[row])),
    sizes: sizes && Float64Array.from(shown, (row) => keys.size.sizeOf(sizes[row])),
  };
  const floating = shown.flatMap((row, index): FloatingLabel[] => {
    const text = rows.text && wordAt(rows.text, row);
    const clearance = each.sizes ? each.sizes[index] / 2 : (marker?.reach ?? 0);
    return text ? [{ label: { text, ...textSite }, at: [page[2 * index], page[2 * index + 1]], clearance }] : [];
  });
  const errorBars = rows.errors.flatMap((bars) => {
    const across = rows.x.values.map((_, row) => placed[2 * row + (bars.axis === "y" ? 0 : 1)]);
    return drawErrorBars(bars, across, errorStyle, projection);
  });
  const nodes = [
    ...errorBars,
    ...(stroke ? strokePieces(paths, stroke, projection) : []),
    ...(marker && points?.length ? [marker.at(page, each)] : []),
  ];
  const findings = droppedRows(rows, projection);
  if (paths.length === 0 && !points?.length && findings.length === 0) findings.push(nothingDrawn(rows, placed));
  return { nodes, paths, points, floating, findings };
}

/** The rows within the frame that have all that their marker needs. */
function visibleRows({ color, size }: Rows, placed: Float64Array, projection: Projection, keys: Keys): number[] {
  const shown: number[] = [];
  for (let row = 0; 2 * row < placed.length; row++) {
    const complete = !Number.isNaN(((keys.color.missing ? 0 : color?.values[row]) ?? 0) + (size?.values[row] ?? 0));
    if (complete && isVisible(placed[2 * row], placed[2 * row + 1], projection)) shown.push(row);
  }
  return shown;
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
