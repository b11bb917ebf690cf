import { fail, warning } from "@plotwright/diagnostics/internal";
import { isVisible } from "@plotwright/geometry/internal";
import type { Scale, ScaleKind } from "@plotwright/layout";
import type { Projection, Theme } from "@plotwright/layout/internal";
import { showsShares, warpOf } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { BoxSummary, Density } from "@plotwright/stats/internal";
import { densityAt, estimateDensity, summariseBox } from "@plotwright/stats/internal";
import { fillRings, washOf } from "../../marks/fill.ts";
import { createMarker } from "../../marks/marker.ts";
import { dashLengths } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { inBreaks, nothingDrawn, offScale } from "../../position/left-out.ts";
import type { Stand } from "./groups.ts";
import { asShown, type Group, outlineOf, readGroups } from "./groups.ts";
import {
  drawMean,
  drawValues,
  extentOfGroups,
  medianOverPoints,
  overhangOf,
  shareFor,
  strokeLines,
  whiskerFactor,
} from "./marks.ts";
import { placeable } from "./sample.ts";
import { summaryTables } from "./tables.ts";

type Spec = LayerSpecOf<"violin">;

interface Violin extends Group, Density {
  /** Absent when no value has a place on the axis. */
  readonly summary?: BoxSummary;
  readonly peak: number;
}

/** In marker sizes. */
const WIDEST = 20;

export function resolveViolin(spec: Spec, context: LayerContext): Layer | undefined {
  const { theme, site } = context;
  if (spec.whiskers !== undefined && (spec.inner ?? "box") !== "box")
    return fail(
      site.at("whiskers"),
      "unused-key",
      "Only an inner box has whiskers.",
      "Remove it, or set `inner: box`.",
    );
  if (spec.marker && !spec.points)
    return fail(
      site.at("marker"),
      "unused-key",
      "`marker` applies only to `points`.",
      "Remove it, or set `points: true`.",
    );
  const shareOf = (count: number, scale: Scale) =>
    spec.violinWidth ?? shareFor(0.84, WIDEST * theme.series.markerSize, spec.split ? 0.7 * count : count, scale);
  const read = readGroups(spec, shareOf, context);
  if (!read) return undefined;
  const { groups, demands, series, channels } = read;
  let estimated: Violin[] | undefined;
  const violinsOn = (kind: ScaleKind) => {
    estimated ??= groups.map((group) => estimate(group, spec, kind));
    return estimated;
  };
  return {
    demands,
    series,
    overhang: overhangOf(spec, theme),
    extent({ x, y }) {
      const needs = (index: number) => {
        const { values, sorted } = violinsOn(y.kind)[index];
        return [values[0], values[values.length - 1], sorted[0], sorted[sorted.length - 1]];
      };
      return extentOfGroups(groups, needs, x, y.kind);
    },
    draw(projection, keys) {
      const violins = violinsOn(projection.y.kind);
      const standOf = read.placesOn(projection.x);
      const weightOf = ({ sorted }: Violin) => (spec.normalize === "count" ? sorted.length : 1);
      const greatest = Math.max(...violins.map((violin) => violin.peak * weightOf(violin)));
      const drawn = violins.map((violin) => {
        const stand = standOf(violin);
        const fullAt = (spec.normalize ?? "width") === "width" ? violin.peak : greatest / weightOf(violin);
        return asShown(
          drawViolin(violin, stand, stand.half / fullAt, spec, theme, projection),
          violin,
          stand,
          series,
          keys,
        );
      });
      const nodes = drawn.flatMap((one) => one.nodes);
      const findings = nodes.length === 0 ? [nothingDrawn(demands.y.site, groups.length > 0)] : [];
      if (violins.some(({ bandwidth }) => typeof spec.bandwidth === "number" && bandwidth > spec.bandwidth)) {
        const message = "The bandwidth is too fine to draw, so a thousandth of the values' span is used.";
        findings.push(
          warning(site.at("bandwidth"), "bandwidth-widened", message, "Give a larger one, in the axis's unit."),
        );
      }
      return {
        nodes,
        overPoints: drawn.flatMap((one) => one.overPoints),
        geometry: drawn,
        tables: () => summaryTables(violins, spec, read, context, projection.y.kind === "log"),
        findings,
        leftOut: [offScale, inBreaks].flatMap((tally) => tally(channels, projection.y, context.axes.y.name)),
      };
    },
  };
}

function estimate(group: Group, spec: Spec, kind: ScaleKind): Violin {
  const sorted = placeable(group.sorted, kind);
  const summary = sorted.length > 0 ? summariseBox(sorted, whiskerFactor(spec)) : undefined;
  const { to, from } = warpOf(showsShares(kind) ? kind : "linear");
  const density = estimateDensity(sorted.map(to), spec.bandwidth ?? "scott", spec.extend ?? 0, kind === "log");
  return {
    ...group,
    ...density,
    values: density.values.map(from),
    sorted,
    summary,
    peak: Math.max(0, ...density.densities),
  };
}

/** `gain` turns a density into half a width. */
function drawViolin(violin: Violin, stand: Stand, gain: number, spec: Spec, theme: Theme, projection: Projection) {
  const { summary, style, values, densities, bandwidth, sorted } = violin;
  if (!summary) return { nodes: [], overPoints: [], paths: [] };
  const { half, side = 0 } = stand;
  const stroke = outlineOf(spec, style, theme);
  const perPoint = (projection.x.max - projection.x.min) / projection.x.length;
  // The straight edges of two halves lie side by side, so that neither colour hides the other.
  const centre = stand.centre + (side * stroke.width * perPoint) / 2;
  const [before, after] = [side > 0 ? 0 : -1, side < 0 ? 0 : 1];
  const reachAt = (value: number) => (values.length > 0 ? gain * densityAt(violin, value) : half / 2);
  const across = (value: number) => [before, after].flatMap((sign) => [centre + sign * reachAt(value), value]);
  const edge = (sign: number) =>
    values.flatMap((value, index) =>
      sign || index % (values.length - 1) === 0 ? [[centre + sign * gain * densities[index], value]] : [],
    );
  const ring = [...edge(after), ...edge(before).reverse()].flat();
  const outline = strokeLines(
    [ring.length > 0 ? [...ring, ring[0], ring[1]] : across(summary.median)],
    stroke,
    projection,
  );
  const shown = spec.points ? sorted : new Float64Array();
  const marks = drawValues(
    shown,
    centre,
    (value) => 0.8 * reachAt(value),
    { spec, group: violin, theme, side, perPoint },
    projection,
  );

  const { low, q1, median, q3, high } = summary;
  const { thinLineWidth, markerSize } = theme.series;
  const inner: SceneNode[] = [];
  // Drawn last, so that a mean close by can't hide it.
  const medianDot: SceneNode[] = [];
  const width = Math.min((side ? 0.85 : 1) * markerSize, (0.6 * half) / perPoint);
  // A half's box and mean stand clear of its straight edge.
  const spine = centre + side * (0.5 * width + 1.5 * stroke.width) * perPoint;
  let overPoints = medianDot;
  const add = (lines: number[][], width: number, dash?: readonly number[]) =>
    inner.push(...strokeLines(lines, { color: style.color, width, dash }, projection).nodes);
  if (spec.inner === "quartiles") {
    add([across(q1), across(q3)], thinLineWidth, dashLengths("dashed"));
    overPoints = medianOverPoints(across(median), theme.series.lineWidth, theme, projection);
    if (spec.points) inner.push(...overPoints);
    else add([across(median)], theme.series.lineWidth);
  } else if (spec.inner !== "none") {
    add([[spine, low, spine, high]], thinLineWidth);
    add([[spine, q1, spine, q3]], Math.max(width, theme.least.lineWidth));
    const dot = createMarker(
      { shape: "circle", fill: "opaque", size: 0.85 * width },
      { outlineWidth: Math.max(width / 8, theme.least.lineWidth) },
      style,
      theme,
    );
    if (isVisible(spine, median, projection)) medianDot.push(dot.at(projection.toPage([spine, median])));
  }
  return {
    nodes: [
      ...fillRings(ring.length > 0 ? [ring] : [], washOf(spec, style, theme), projection).nodes,
      ...marks.nodes,
      ...outline.nodes,
      ...inner,
      ...(spec.mean
        ? drawMean(spine + side * 0.25 * markerSize * perPoint, summary.mean, violin, theme, projection)
        : []),
      ...medianDot,
    ],
    overPoints,
    paths: outline.paths,
    points: marks.points,
    stats: { ...summary, bandwidth, values, densities },
  };
}
