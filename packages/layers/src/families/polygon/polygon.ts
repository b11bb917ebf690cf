import { countText, fail } from "@plotwright/diagnostics/internal";
import { clipLine } from "@plotwright/geometry";
import type { Projection } from "@plotwright/layout/internal";
import { type Box, PathBuilder } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { groupRows } from "@plotwright/table/internal";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, fillSwatch, solidOf, washOf } from "../../marks/fill.ts";
import { edgeOn } from "../../marks/ink.ts";
import { strokePath, strokePieces } from "../../marks/polyline.ts";
import { fade, lineStroke } from "../../marks/style.ts";
import { chooseForm } from "../../model/forms.ts";
import type { Extents, Layer, LayerContext, Limits, Tally } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { hiddenPeaks, nothingDrawn } from "../../position/left-out.ts";
import { extentOf, reaches } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { colorRequest } from "../../series/rows.ts";
import { demandOf, type Values } from "../../series/values.ts";

type Corners = Series<"x" | "y" | "z" | "row" | "colorBy">;

interface Ring {
  /** x, y and any z in turn, ending on the first corner again. */
  readonly points: number[];
  /** Its `colorBy`, or NaN. */
  readonly shade: number;
}

/** Undefined after an error. */
export function polygonQuery(spec: LayerSpecOf<"polygon">, context: LayerContext): Query | undefined {
  const { site, axes } = context;
  const inSpace = context.coordinates === "3d";
  const forms = [inSpace ? (["x", "y", "z"] as const) : (["x", "y"] as const), ["points"], ["theta", "r"]] as const;
  if (!chooseForm<"x" | "y" | "z" | "points" | "theta" | "r">(spec, forms, site)) return undefined;
  const isPolar = spec.r !== undefined;
  if (isPolar && context.coordinates !== "polar") {
    const hint = "Give `x` and `y`, or set `coordinates: polar`.";
    return fail(site.at("r"), "wrong-coordinates", "Corners in `theta` and `r` need a polar panel.", hint);
  }
  const written = isPolar ? (["theta", "r", "z"] as const) : (["x", "y", "z"] as const);
  if (spec.colorBy !== undefined && spec.fill)
    return fail(site.at("fill"), "conflicting-keys", "`fill` and `colorBy` can't be used together.", "Keep one.");
  const request = (key: "x" | "y" | "z", index: number) =>
    ({
      channel: spec[written[index]] ?? spec.points?.map((corner) => corner?.[index] ?? null),
      site: site.at(spec.points ? "points" : written[index]),
      role: "place",
      axis: axes[key],
      words: isPolar ? undefined : "allowed",
    }) as const;
  const channels: Query["channels"] = {
    x: request("x", 0),
    y: request("y", 1),
    ...(inSpace && { z: request("z", 2) }),
    colorBy: colorRequest(spec, context),
    row: { channel: undefined, role: "extra", countsRows: true },
  };
  return { ...spec, channels, order: "painted" };
}

/** The rings and look of each series. Undefined after an error. */
export function readPolygons(spec: LayerSpecOf<"polygon">, context: LayerContext) {
  const { theme } = context;
  const query = polygonQuery(spec, context);
  const outlines: Corners[] | undefined = query && readSeries(query, context);
  if (!outlines) return undefined;
  const all = (key: "x" | "y" | "z" | "colorBy") => outlines.flatMap(({ channels }) => channels[key] ?? []);
  const isShaded = all("colorBy").length > 0;
  const blank = outlines.find(({ isUngrouped }) => isUngrouped);
  const gaps = new Set(blank?.channels.row?.values.filter((_, row) => isGap(blank, row)));
  const series = outlines.flatMap((corners) => {
    const rings = ringsOf(corners, gaps, context);
    // The blank rows between shapes make a series of their own, which has nothing in it.
    if (rings.length === 0 && outlines.length > 1) return [];
    // Several series with one fill have only their outlines to tell them apart.
    const ofFill =
      spec.fill?.a && outlines.every(({ name }) => name === outlines[0].name) ? edgeOn(spec.fill, theme) : undefined;
    const edge = { color: spec.color ?? (isShaded ? theme.axis.line.color : ofFill) };
    const look = styledSeries({ ...spec, ...edge }, corners, undefined, context, (style) => {
      const stroke = lineStroke({ lineWidth: theme.series.thinLineWidth, ...spec }, style, theme);
      const fill = washOf(spec, style, theme);
      const swatch = (box: Box) => [
        ...fillSwatch(box, fill),
        ...strokePath(new PathBuilder().rect(box).build(), stroke),
      ];
      return { stroke, fill, swatch };
    });
    return [{ ...look, ...(isShaded && { announced: false, quiet: true }), rings }];
  });
  const axes = context.coordinates !== "3d" ? (["x", "y"] as const) : (["x", "y", "z"] as const);
  const extent = (limits: Limits): Extents => {
    const spans = series
      .flatMap(({ rings }) => rings)
      .map(({ points, shade }) => ({
        shade,
        sides: axes.map((name, axis) =>
          extentOf(
            points.filter((_, at) => at % axes.length === axis),
            limits[name].kind,
          ),
        ),
      }));
    // The limits of each axis hide rings from all the other scales.
    const shownOn = (scale: string) =>
      spans.filter(({ sides }) =>
        axes.every(
          (name, axis) => name === scale || reaches(limits[name], sides[axis]?.min ?? NaN, sides[axis]?.max ?? NaN),
        ),
      );
    const ends = (name: string, axis: number) =>
      shownOn(name).flatMap(({ sides }) => [sides[axis]?.min ?? NaN, sides[axis]?.max ?? NaN]);
    const places = axes.map((name, axis) => [name, extentOf(ends(name, axis), limits[name].kind)]);
    return {
      ...Object.fromEntries(places),
      color: extentOf(
        Float64Array.from(shownOn("color"), ({ shade }) => shade),
        limits.color.kind,
      ),
    };
  };
  const [x, y, z] = axes.map((name) => demandOf(all(name)));
  const colorDemand = isShaded ? demandOf(all("colorBy")) : undefined;
  return {
    heights: all("y"),
    demands: { x, y, z },
    colorDemand,
    series,
    overhang: (series[0]?.stroke.width ?? 0) / 2,
    extent,
  };
}

export function resolvePolygon(spec: LayerSpecOf<"polygon">, context: LayerContext): Layer | undefined {
  const { theme } = context;
  const read = readPolygons(spec, context);
  if (!read) return undefined;
  const { series, colorDemand: isShaded } = read;
  return {
    ...read,
    draw(projection, keys) {
      const hasPlace = ({ points }: Ring) =>
        points.every((value, index) => Number.isFinite(projection[index % 2 ? "y" : "x"].map(value)));
      const drawn = series.map(({ rings, stroke, fill }) => {
        const placed = rings.filter(hasPlace).map((ring) => outsideCentre(ring, projection));
        const shades = Float64Array.from(placed, ({ shade }) => shade);
        const fills = groupRows([{ values: shades }], placed.length).map((indexes) => {
          const [shade, own] = [shades[indexes[0]], Array.from(indexes, (at) => placed[at].points.slice(0, -2))];
          const paint = isShaded
            ? solidOf(spec, { color: fade(keys.color.colorOf(shade), spec.opacity ?? 1) }, theme)
            : fill;
          return fillRings(own, paint, projection);
        });
        const edges = placed.flatMap(({ points }) => clipLine(points, projection));
        return {
          paths: fills.flatMap((one) => one.rings),
          nodes: [...fills.flatMap(({ nodes }) => nodes), ...strokePieces(edges, stroke, projection)],
        };
      });
      const nodes = unhidden(drawn, series, keys).flatMap((one) => one.nodes);
      const lost = series.flatMap(({ rings }) => rings.filter((ring) => !hasPlace(ring))).length;
      const findings = nodes.length === 0 ? [nothingDrawn(context.site)] : [];
      return {
        nodes,
        geometry: drawn,
        findings,
        leftOut: [ringsLost(lost, context), ...hiddenPeaks(read.heights, projection.y, context.axes.y.name)],
      };
    },
  };
}

/** A radius below the start of its axis lies at the centre, unless negative ones lie opposite. */
function outsideCentre(ring: Ring, { polar, y }: Projection): Ring {
  if (!polar || polar.reflects) return ring;
  return { ...ring, points: ring.points.map((value, index) => (index % 2 ? Math.max(value, y.min) : value)) };
}

const isGap = ({ channels: { x, y, z } }: Corners, row: number) =>
  Number.isNaN(x?.values[row]) || Number.isNaN(y?.values[row]) || Number.isNaN(z?.values[row]);

/** `gaps` are the table's blank rows, which lie in another series, since their `by` is blank too. */
function ringsOf(corners: Corners, gaps: ReadonlySet<number>, context: LayerContext): Ring[] {
  const { x, y, row: numbers } = corners.channels as Record<"x" | "y" | "row", Values>;
  const channels = [x, y, corners.channels.z].filter((channel) => channel !== undefined);
  const rings: Ring[] = [];
  for (let row = 0; row < corners.count; row++) {
    if (isGap(corners, row)) continue;
    if (row === 0 || isGap(corners, row - 1) || gaps.has(numbers.values[row - 1] + 1))
      rings.push({ points: [], shade: corners.channels.colorBy?.values[row] ?? NaN });
    rings[rings.length - 1].points.push(...channels.map(({ values }) => values[row]));
  }
  const whole = rings.filter(({ points }) => points.length >= 3 * channels.length);
  context.leavesOut({
    ...{ site: context.site, topic: "corners", count: rings.length - whole.length, total: rings.length },
    say: (count) =>
      `${countText(count)} ${count === 1 ? "ring has" : "rings have"} fewer than three corners, and ${count === 1 ? "is" : "are"} left out.`,
    hint: "Look for a missing value among the corners: each one starts a new ring.",
  });
  return whole.map(({ points, shade }) => ({ points: points.concat(points.slice(0, channels.length)), shade }));
}

export const ringsLost = (lost: number, { site }: LayerContext): Tally => ({
  ...{ site, topic: "rings", count: lost, total: lost, hint: "Give the axis `scale: linear`, or correct the corner." },
  say: (count) =>
    `${countText(count)} ${count === 1 ? "ring is" : "rings are"} left out for a corner that is infinite, or that the scale of an axis has no place for.`,
});
