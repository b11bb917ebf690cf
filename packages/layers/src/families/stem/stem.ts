import { fail } from "@plotwright/diagnostics/internal";
import { clipLine } from "@plotwright/geometry";
import { isVisible } from "@plotwright/geometry/internal";
import type { Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { styledSeries } from "../../labels/naming.ts";
import { drawErrorBars } from "../../marks/error-bars.ts";
import { createMarker } from "../../marks/marker.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Extents, Layer, LayerContext, Limits } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import { dodge } from "../../position/dodge.ts";
import { dodged } from "../../position/jitter.ts";
import { noRowsDrawn, rowsLeftOut } from "../../position/left-out.ts";
import { roomOn, sharePlaces } from "../../position/spacing.ts";
import { placeRows, rowExtents, toFrame, withFeet } from "../../position/visible.ts";
import type { Rows } from "../../series/model.ts";
import { demandsOf, readRows, rowsQuery } from "../../series/rows.ts";

export function resolveStem(spec: LayerSpecOf<"stem">, context: LayerContext): Layer | undefined {
  const { site } = context;
  if (spec.r !== undefined && context.coordinates !== "polar")
    return fail(
      site.at("r"),
      "wrong-coordinates",
      "Polar stems need a polar panel.",
      "Give `x` and `y`, or set `coordinates: polar`.",
    );
  const all = readRows(rowsQuery(spec, context), context);
  if (!all) return undefined;
  const xs = all.map(({ x }) => x.values);
  const series = all.map((rows) => stemLook(rows, spec, context));
  const reach = Math.max(...series.map(({ marker }) => marker.reach));
  const bases = new Set(all.flatMap(({ base }) => [...(base?.values ?? [0])]));
  const spacing = (count: number, scale: Scale) => {
    const pitch = Math.min((0.7 * roomOn(scale, xs)) / count, 2 * reach + 1.5);
    return { to: scale.map, from: scale.invert, pitch };
  };
  const slotsOn = dodge({ series, collides: sharePlaces(xs), lead: "stems", spacing }, context);

  return {
    ...demandsOf(all),
    series,
    overhang: reach,
    extent(limits) {
      return stemExtents(all, limits, "y");
    },
    draw(projection, keys) {
      const drawn = dodged(all, slotsOn(projection.x)).map((rows, index) => {
        const { stroke, marker, errorStyle } = series[index];
        const placed = placeRows(rows, projection);
        const across = rows.x.values.map((_, row) => placed[2 * row]);
        const [paths, tips]: [Float64Array[], number[]] = [[], []];
        across.forEach((x, row) => {
          const [base, y] = [rows.base?.values[row] ?? 0, placed[2 * row + 1]];
          if (Number.isNaN(x)) return;
          const foot = toFrame(base, projection.y);
          if (Number.isFinite(foot) && foot !== y) paths.push(...clipLine([x, foot, x, y], projection));
          if (isVisible(x, y, projection)) tips.push(x, y);
        });
        const errors = rows.errors.flatMap((bars) =>
          drawErrorBars(bars, bars.axis === "y" ? across : rows.y.values, errorStyle, projection),
        );
        const points = Float64Array.from(tips);
        const markers = tips.length > 0 ? [marker.at(projection.toPage(points))] : [];
        const probe = () => rowsProbe(placed, all[index]);
        return { paths, points, probe, nodes: [...strokePieces(paths, stroke, projection), ...errors, ...markers] };
      });
      const nodes = unhidden(drawn, series, keys).flatMap((one) => one.nodes);
      const under = bases.size === 1 && nodes.length > 0 ? baseline([...bases][0], projection, context) : [];
      const findings = nodes.length === 0 ? [noRowsDrawn(all)] : [];
      return {
        nodes: [...under, ...nodes],
        geometry: drawn,
        findings,
        leftOut: rowsLeftOut(all, projection, context),
      };
    },
  };
}

export function stemLook(rows: Rows, spec: LayerSpecOf<"stem">, context: LayerContext) {
  const { theme } = context;
  return styledSeries(spec, rows, (rows.z ?? rows.y).name, context, (style) => {
    const stroke = lineStroke({ lineWidth: 1.25 * theme.series.thinLineWidth, ...spec }, style, theme);
    const marker = createMarker(spec.marker ?? {}, spec, style, theme);
    const errorStyle = { stroke: { color: stroke.color, width: theme.series.thinLineWidth }, cap: marker.reach };
    const swatch = ({ x, y, width, height }: Box) => [marker.at(Float64Array.of(x + width / 2, y + height / 2))];
    const swatchSize = { width: 2 * marker.reach, height: 2 * marker.reach };
    return { stroke, marker, errorStyle, swatch, swatchSize };
  });
}

/** A stem shows even where its tip does not, and stems may stand right on the frame. */
export function stemExtents(all: readonly Rows[], limits: Limits, axis: "y" | "z"): Extents {
  const based = all.map((rows) => ({ ...rows, base: rows.base ?? { ...rows.x, values: rows.x.values.map(() => 0) } }));
  const extents = rowExtents(based, limits);
  const feet = rowExtents(
    based.map((rows) => ({ ...rows, [axis]: rows.base, errors: [], zErrors: undefined })),
    limits,
    false,
    [axis],
  );
  return { ...extents, [axis]: withFeet(extents[axis], feet[axis]) };
}

function baseline(level: number, projection: Projection, { theme }: LayerContext): SceneNode[] {
  const { x, y, polar } = projection;
  if (!(level > y.min && level <= y.max)) return [];
  const steps = polar ? 180 : 1;
  const line = Array.from({ length: steps + 1 }, (_, step) => [x.min + ((x.max - x.min) * step) / steps, level]);
  return strokePieces([Float64Array.from(line.flat())], theme.axis.zeroLine, projection);
}
