import { warn } from "@plotwright/diagnostics/internal";
import type { Box } from "@plotwright/scene";
import { styledSeries } from "../../labels/naming.ts";
import { headLength } from "../../marks/arrow.ts";
import { errorBarSwatch } from "../../marks/error-bars.ts";
import { createMarker, shapeIsSound } from "../../marks/marker.ts";
import { lineSwatch } from "../../marks/polyline.ts";
import { fade, lineStroke, type MarkerOptions, nthDash, type SeriesStyle } from "../../marks/style.ts";
import type { LayerContext } from "../../model/layer.ts";
import type { Rows } from "../../series/model.ts";
import type { Look, TraceSpec } from "./model.ts";

/** Up to this many markers keep their full size and colour. */
const CROWD = 400;
/** The width of the largest marker of a default size scale, in usual markers. */
const LARGEST = 3.5;
const ACCENT_SIZE = 1.4;
const [UNHIGHLIGHTED, BUBBLE_OPACITY] = [0.45, 0.75];

export function looksOf(all: readonly Rows[], spec: TraceSpec, context: LayerContext): Look[] {
  let index = -1;
  return all.map((rows) => lookOf(rows, rows.member?.isFirst === false ? index : ++index, spec, context));
}

function lookOf(rows: Rows, index: number, spec: TraceSpec, context: LayerContext): Look {
  const { theme } = context;
  const isLine = spec.type === "line";
  const wanted: MarkerOptions | undefined = spec.marker ?? (!isLine || rows.size ? {} : undefined);
  const options = wanted?.shape === "none" ? undefined : wanted;
  const colorsLine = isLine && !options && !!rows.color;
  // Where values give the colours, the legend and the error bars keep to the colour of the axes.
  const ink = theme.axis.line.color;
  const isNeutral = colorsLine || (!isLine && !!rows.color);
  const lookIn = (style: SeriesStyle) =>
    marksIn(
      colorsLine && !rows.levels && !rows.channels.widthBy ? { ...style, dash: nthDash(index) } : style,
      rows,
      options,
      spec,
      context,
    );
  const own = isNeutral ? { color: ink, ...spec } : spec;
  // What is combined over both axes is shown by size or colour.
  const shown = rows.z ?? (spec.aggregate?.over && (rows.size ?? rows.color)) ?? rows.y;
  return {
    ...styledSeries(own, rows, shown.name, context, lookIn),
    colorsLine,
    isColoredByValue: isNeutral,
  };
}

function marksIn(
  style: SeriesStyle,
  rows: Rows,
  options: MarkerOptions | undefined,
  spec: TraceSpec,
  context: LayerContext,
) {
  const { theme } = context;
  const [isLine, ink] = [spec.type === "line", theme.axis.line.color];
  const corners = spec.connect?.startsWith("step") ? ({ cap: "butt", join: "miter" } as const) : {};
  const ribbon = rows.channels.widthBy && ({ dash: "solid", lineWidth: theme.series.markerSize } as const);
  const stroke = isLine ? lineStroke({ ...corners, ...spec, ...ribbon }, style, theme) : undefined;
  const outlineWidth = isLine ? undefined : spec.lineWidth;
  const make = (marker: MarkerOptions, paler = 1) => {
    const layer = { opacity: (spec.opacity ?? 1) * paler, outlineWidth };
    return createMarker(marker, layer, { ...style, color: fade(style.color, paler) }, theme, context);
  };
  const plain = options && make(options);
  const mayFade = !isLine && spec.jitter !== "swarm" && spec.opacity === undefined && !rows.color;
  // Bubbles are pale already, and the small ones would vanish.
  const recedes = !isLine && spec.highlight !== undefined && !rows.size ? UNHIGHLIGHTED : 1;
  const eased = (count: number, most = count, shrink = 1) => {
    const easeOf = (markers: number) => Math.min(1, CROWD / markers) ** 0.2;
    // Facets share a size, but not an opacity, at which a few points would vanish.
    const size =
      options?.size ??
      (plain?.size ?? 0) * Math.max(shrink * (plain?.isTick ? 1 : easeOf(Math.max(count, most))), 0.35);
    const opacity = mayFade ? Math.min(Math.max(easeOf(count), 0.3), rows.size ? BUBBLE_OPACITY : 1, recedes) : 1;
    return make({ ...options, size }, opacity);
  };
  const ring = { lineColor: isLine ? theme.background : ink, lineWidth: theme.series.thinLineWidth };
  const isFilled = (options?.fill ?? "filled") === "filled" && !/^(plus|cross|tick|.)$/u.test(options?.shape ?? "");
  const accent =
    spec.highlight === undefined
      ? undefined
      : make({
          ...options,
          ...(isFilled && ring),
          shape: options ? options.shape : "circle",
          size: ACCENT_SIZE * (plain?.size ?? theme.series.markerSize),
        });
  const errorStyle = {
    stroke: {
      color: rows.color && !spec.color ? fade(ink, spec.opacity ?? 1) : style.color,
      width: outlineWidth ?? theme.series.thinLineWidth,
    },
    cap: 0.4 * theme.series.markerSize,
  };

  const sample =
    plain && rows.color ? make({ ...options, fill: "opaque", lineColor: ink, lineWidth: ring.lineWidth }) : plain;
  const reach = sample?.reach ?? 0;
  const height = 2 * reach + (rows.errors.length > 0 || rows.zErrors ? 1.3 * theme.series.markerSize : 0);
  const largest =
    plain && rows.size
      ? (plain.reach * LARGEST * theme.series.markerSize) / plain.size
      : ribbon
        ? 1.25 * theme.series.markerSize
        : 0;
  const lineReach = stroke && (spec.arrow && spec.arrow !== "none" ? headLength(stroke.width) : stroke.width) / 2;
  return {
    stroke,
    marker: plain && eased,
    tickLength: plain?.isTick ? plain.size : undefined,
    accent,
    errorStyle,
    reach: Math.max(reach, largest, accent?.reach ?? 0, lineReach ?? 0),
    swatchSize: { width: Math.max(height, stroke ? 4 * theme.series.markerSize + reach : 0), height },
    swatch: (box: Box) => [
      ...(stroke ? lineSwatch(box, stroke) : []),
      ...rows.errors.map(({ axis }) => errorBarSwatch(context.written[axis], box, errorStyle)),
      ...(rows.zErrors ? [errorBarSwatch("y", box, errorStyle)] : []),
      ...(sample ? [sample.at(Float64Array.of(box.x + box.width / 2, box.y + box.height / 2))] : []),
    ],
  };
}

/** Reports a marker that can't be drawn, and keys that the choice of marker leaves without effect. */
export function markerIsSound(spec: TraceSpec, rows: Rows, { site, layout }: LayerContext): boolean {
  const shape = spec.marker?.shape;
  const bare = shape === "none" || (spec.type === "line" && !spec.marker && !rows.size);
  const unused = (key: string, message: string) => warn(site.at(key), "unused-key", message, "Remove one of the two.");
  if (bare && rows.size) unused("sizeBy", "With `marker: none`, `sizeBy` has nothing to size.");
  if (bare && rows.color && spec.type === "points")
    unused("colorBy", "With `marker: none`, `colorBy` has nothing to colour.");
  else if (rows.color && spec.color && rows.errors.length === 0 && !rows.zErrors && (bare || spec.type === "points"))
    unused("color", "`colorBy` colours this layer, so `color` has no effect.");
  return shapeIsSound(shape, site, layout);
}
