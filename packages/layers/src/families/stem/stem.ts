import { clipLine } from "@plotwright/geometry";
import { isVisible } from "@plotwright/geometry/internal";
import type { Extent } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { dataSeries } from "../../labels/naming.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import { createMarker } from "../../marks/marker.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext, Limits } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import { droppedRows, extentOf, placeRows, visibleExtent } from "../../series/placement.ts";
import { fail } from "../../series/problems.ts";
import { type Rows, readRows } from "../../series/rows.ts";
import { demandOf } from "../../series/values.ts";
import { nothingDrawn, nudged, sharePositions, slotOn } from "../span/slots.ts";

export function resolveStem(spec: LayerSpecOf<"stem">, context: LayerContext): Layer | undefined {
  const { site } = context;
  if (spec.r !== undefined && context.coordinates !== "polar")
    return fail(
      site.at("r"),
      "wrong-coordinates",
      "Polar stems need a polar panel.",
      "Give `x` and `y`, or set `coordinates: polar`.",
    );
  const all = readRows(spec, context, { y0: { channel: spec.y0, role: "extra", axis: context.axes.y } });
  if (!all) return undefined;
  const xs = all.map(({ x }) => x.values);
  const dodges = sharePositions(xs);
  const series = all.map((rows) => ({ ...stemLook(rows, spec, context), rows }));
  const reach = Math.max(...series.map(({ marker }) => marker.reach));
  const bases = new Set(all.flatMap(({ extras }) => [...(extras.y0?.values ?? [0])]));

  return {
    demands: { x: demandOf(all.map(({ x }) => x)), y: demandOf(all.map(({ y }) => y)) },
    series,
    overhang: reach,
    extent(limits) {
      const { x, y } = visibleExtent(all, limits, false);
      return { x, y: y && withBases(y, all, limits) };
    },
    draw(projection, keys) {
      const lane = dodges ? Math.min((0.7 * slotOn(projection.x, xs)) / all.length, 2 * reach + 1.5) : 0;
      const drawn = series.map(({ rows, stroke, marker, errorStyle }, index) => {
        const placed = placeRows(rows, projection);
        const across = rows.x.values.map((_, row) =>
          nudged(projection.x, placed[2 * row], (index - (all.length - 1) / 2) * lane),
        );
        const [paths, tips]: [Float64Array[], number[]] = [[], []];
        across.forEach((x, row) => {
          const [base, y] = [rows.extras.y0?.values[row] ?? 0, placed[2 * row + 1]];
          if (Number.isNaN(x)) return;
          const foot = projection.y.kind === "log" && base <= 0 ? projection.y.min : base;
          if (Number.isFinite(foot) && foot !== y) paths.push(...clipLine([x, foot, x, y], projection));
          if (isVisible(x, y, projection)) tips.push(x, y);
        });
        const shifts = across.map((x, row) => x - rows.x.values[row]);
        const errors = rows.errors.flatMap((bars) => {
          if (bars.axis === "y") return drawErrorBars(bars, across, errorStyle, projection);
          const [low, high] = [bars.low, bars.high].map((ends) => ends.map((end, row) => end + shifts[row]));
          return drawErrorBars({ ...bars, low, high }, rows.y.values, errorStyle, projection);
        });
        const points = Float64Array.from(tips);
        const markers = tips.length > 0 ? [marker.at(projection.toPage(points))] : [];
        const probe = () =>
          rowsProbe(
            placed.map((value, at) => (at % 2 ? value : across[at / 2])),
            rows,
          );
        return { paths, points, probe, nodes: [...strokePieces(paths, stroke, projection), ...errors, ...markers] };
      });
      const nodes = unhidden(drawn, series, keys).flatMap((one) => one.nodes);
      const findings = all.flatMap((rows) => droppedRows(rows, projection));
      if (nodes.length === 0)
        return { nodes, geometry: drawn, findings: findings.length > 0 ? findings : [nothingDrawn(context)] };
      const under = bases.size === 1 ? baseline([...bases][0], projection, context) : [];
      return { nodes: [...under, ...nodes], geometry: drawn, findings };
    },
  };
}

export function stemLook(rows: Rows, spec: LayerSpecOf<"stem">, context: LayerContext) {
  const { theme } = context;
  const { style, ...name } = dataSeries(spec, rows, (rows.z ?? rows.y).name, context);
  const stroke = lineStroke({ lineWidth: 1.25 * theme.series.thinLineWidth, ...spec }, style, theme);
  const marker = createMarker(spec.marker ?? {}, spec, style, theme);
  const errorStyle = { stroke: { color: stroke.color, width: theme.series.thinLineWidth }, cap: marker.reach };
  const swatch = ({ x, y, width, height }: Box) => [marker.at(Float64Array.of(x + width / 2, y + height / 2))];
  const swatchSize = { width: 2 * marker.reach, height: 2 * marker.reach };
  return { ...name, stroke, marker, errorStyle, swatch, swatchSize };
}

/** Stems may stand right on the frame. */
function withBases(tips: Extent, all: readonly Rows<"y0">[], { x, y }: Limits): Extent {
  const isShown = (value: number) => x.wraps || !(value < (x.min ?? NaN) || value > (x.max ?? NaN));
  const feet = all.flatMap((rows) => [
    ...(rows.extras.y0?.values.filter((_, row) => isShown(rows.x.values[row])) ?? [0]),
  ]);
  const { min, max } = extentOf(Float64Array.from(feet), y.kind) ?? {};
  if (min === undefined || max === undefined) return tips;
  const isLevel = min === max;
  return {
    min: Math.min(min, tips.min),
    max: Math.max(max, tips.max),
    tightMin: isLevel && min <= tips.min,
    tightMax: isLevel && max >= tips.max,
  };
}

function baseline(level: number, projection: Projection, { theme }: LayerContext): SceneNode[] {
  const { x, y, polar } = projection;
  if (!(level > y.min && level <= y.max)) return [];
  const steps = polar ? 180 : 1;
  const line = Array.from({ length: steps + 1 }, (_, step) => [x.min + ((x.max - x.min) * step) / steps, level]);
  return strokePieces([Float64Array.from(line.flat())], theme.axis.zeroLine, projection);
}
