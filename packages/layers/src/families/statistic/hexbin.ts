import { fail } from "@plotwright/diagnostics/internal";
import { clipRing } from "@plotwright/geometry/internal";
import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { HEXAGON, hexagonsOf } from "@plotwright/stats/internal";
import { dataSeries } from "../../labels/naming.ts";
import { fillSwatch } from "../../marks/fill.ts";
import { fade } from "../../marks/style.ts";
import type { AxisLimits, Layer, LayerContext, PerAxis } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import { nothingDrawn, uncolored } from "../../position/left-out.ts";
import { extentOfAll, reaches } from "../../position/visible.ts";
import { aggregateIsSound, aggregateSeries, statisticOf, valuesSuit } from "../../series/aggregate.ts";
import type { Query } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { leftOutOf, pointsOf, tablesOf } from "./estimate.ts";
import { channelsOf, completeRows, evenOn, valuesOf } from "./sample.ts";

type Spec = LayerSpecOf<"hexbin">;

/** In ems: what a colour bar takes from the frame. */
const COLOR_BAR = 5;
/** In points: an outline in their own colour closes the seams between neighbours. */
const SEAM = 0.25;
/** Of the series of `by`, which lie over each other. */
const OPACITY = 0.65;

export function resolveHexbin(spec: Spec, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  const [isSplit, isCount] = [spec.by !== undefined, spec.colorBy === undefined];
  const aggregate = spec.aggregate ?? { method: isCount ? "count" : "mean" };
  const refuse = (key: string, message: string, hint: string) => fail(site.at(key), "conflicting-keys", message, hint);
  if (isSplit && !isCount)
    return refuse(
      "colorBy",
      "The series of `by` have the colours already.",
      "Remove `colorBy`, or give the column of `by` to `facet`.",
    );
  if (isCount !== (aggregate.method === "count") || aggregate.error)
    return refuse(
      "aggregate",
      "A hexagon shows the count of its rows, or one statistic of their `colorBy`.",
      "Give `colorBy` with a method alone, or remove `aggregate`.",
    );
  if (spec.color && !isSplit) return refuse("color", "The panel's `colorScale` colours the hexagons.", "Remove it.");
  const query: Query = {
    ...spec,
    aggregate: undefined,
    channels: {
      x: { channel: spec.x, role: "place", axis: axes.x },
      y: { channel: spec.y, role: "place", axis: axes.y },
      colorBy: { channel: spec.colorBy, role: "value", axis: axes.color },
    },
  };
  const all = aggregateIsSound({ ...query, aggregate }, context) ? readSeries(query, context) : undefined;
  if (!all || !valuesSuit(all, { ...query, aggregate })) return undefined;
  const channels = { x: channelsOf(all, "x"), y: channelsOf(all, "y") };
  // Facets share a lattice, so that their counts can be compared.
  const peers = context.peers<typeof channels>("hexagons", spec);
  peers.push(channels);
  context.peers("hexagon layers", context.styles).push(spec);

  const binnedOn = (limits: PerAxis<Pick<AxisLimits, "kind" | "min" | "max">>) => {
    const rows =
      peers.reduce((count, { x }) => count + x.reduce((sum, { values }) => sum + values.length, 0), 0) / peers.length;
    const { bins = Math.round(Math.max(10, Math.min(50, 2 * Math.cbrt(rows)))) } = spec;
    // Hexagons are counted before the frame is known, so they are only about regular.
    const { width, height } = context.likelyFrame;
    const aspect =
      Math.max(width / 2, width - (isSplit || context.isFacet ? 0 : COLOR_BAR * theme.text["tick-label"].size)) /
      height;
    const counts = typeof bins === "number" ? [bins, Math.max(1, Math.round(bins / aspect / Math.sqrt(0.75)))] : bins;
    const [across, up] = (["x", "y"] as const).map((axis, index) =>
      sideOf(
        peers.flatMap((peer) => peer[axis]),
        limits[axis],
        counts[index],
      ),
    );
    return all.map((series) => {
      const own = completeRows(series, { x: limits.x.kind, y: limits.y.kind });
      const centres = hexagonsOf(valuesOf(own, "x").map(across.to), valuesOf(own, "y").map(up.to));
      const [x, y] = centres.map((values) => ({ type: "number", site, values }) as const);
      const cells = aggregateSeries(
        { ...own, channels: { x, y, colorBy: own.channels.colorBy ?? x } },
        { ...query, aggregate },
      );
      const [us, vs, values] = ["x", "y", "colorBy"].map((key) => valuesOf(cells, key));
      const ringOf = (cell: number, size = 1) =>
        HEXAGON.map((corner, at) =>
          at % 2 ? up.from(vs[cell] + size * corner) : across.from(us[cell] + size * corner),
        );
      return { x: us.map(across.from), y: vs.map(up.from), values, counts: cells.sampleSizes ?? values, ringOf };
    });
  };
  let binned: ReturnType<typeof binnedOn> = [];
  const shade = isCount
    ? { type: "number" as const, name: "Count", wholeNumbers: true, site }
    : { ...demandOf(channelsOf(all, "colorBy")), statistic: statisticOf(aggregate), wholeNumbers: false };
  const series = all.map((one) => {
    const { style, ...naming } = dataSeries(
      isSplit ? spec : { ...spec, color: theme.series.backdrop },
      one,
      undefined,
      context,
    );
    const color = fade(style.color, spec.opacity === undefined ? OPACITY : 1);
    return { ...naming, quiet: true, color, swatch: (box: Box) => fillSwatch(box, { color }) };
  });
  return {
    demands: {
      x: { ...demandOf(channels.x), wholeNumbers: false },
      y: { ...demandOf(channels.y), wholeNumbers: false },
    },
    colorDemand: isSplit ? undefined : shade,
    series,
    overhang: 0,
    extent(limits) {
      binned = binnedOn(limits);
      const shown = binned.flatMap((one) =>
        [...one.x.keys()]
          .filter((cell) => reaches(limits.x, one.x[cell]) && reaches(limits.y, one.y[cell]))
          .map((cell) => ({ ring: one.ringOf(cell), value: one.values[cell] })),
      );
      const [x, y] = (["x", "y"] as const).map((axis, index) =>
        extentOfAll(
          [Float64Array.from(shown.flatMap(({ ring }) => ring.filter((_, at) => at % 2 === index)))],
          limits[axis].kind,
        ),
      );
      return {
        x,
        y,
        color: isSplit ? undefined : extentOfAll([Float64Array.from(shown, ({ value }) => value)], limits.color.kind),
      };
    },
    draw(projection, keys) {
      const fullest = binned.reduce((most, { counts }) => counts.reduce((a, b) => Math.max(a, b), most), 0);
      const drawn = binned.map(({ x, y, values, counts, ringOf }, index) => {
        const rings = Array.from(x, (_, cell) => ringOf(cell, isSplit ? Math.sqrt(counts[cell] / fullest) : 1));
        const byColor = new Map<string, { color: Color; path: PathBuilder }>();
        const paths = rings.flatMap((whole, cell) => {
          const ring = clipRing(whole, projection.x, projection.y);
          if (ring.length < 6) return [];
          const color = isSplit ? series[index].color : fade(keys.color.colorOf(values[cell]), spec.opacity ?? 1);
          const key = Object.values(color).join();
          const own = byColor.get(key) ?? { color, path: new PathBuilder() };
          byColor.set(key, own);
          own.path.polyline(projection.toPage(ring)).closePath();
          return [ring];
        });
        const nodes = [...byColor.values()].map(({ color, path }): SceneNode => {
          const stroke = spec.lineWidth
            ? { color: theme.background, width: spec.lineWidth }
            : color.a === 1
              ? { color, width: Math.max(SEAM, theme.least.lineWidth) }
              : undefined;
          return { kind: "path", path: path.build(), fill: color, stroke: stroke && { ...stroke, join: "round" } };
        });
        const probe = (): MarksProbe => ({
          ...{ kind: "marks", places: pointsOf(x, y), rings },
          read: (cell) => [
            { on: "x", value: x[cell] },
            { on: "y", value: y[cell] },
            ...(isCount ? [] : [{ on: "color" as const, value: values[cell] }]),
            { name: "n", value: counts[cell] },
          ],
        });
        const hexagons = [
          { ...channels.x[0], axis: axes.x, values: x },
          { ...channels.y[0], axis: axes.y, values: y },
          { name: "count", values: counts },
          {
            name: `${statisticOf(aggregate)} of ${shade.name ?? "colorBy"}`,
            axis: axes.color,
            values: isCount ? undefined : values,
          },
        ];
        return {
          nodes: keys.hides?.(series[index]) ? [] : nodes,
          paths,
          probe,
          stats: { x, y, counts, ...(!isCount && { values }) },
          tables: { hexagons },
        };
      });
      return {
        nodes: drawn.flatMap(({ nodes }) => nodes),
        geometry: drawn,
        findings: drawn.some(({ paths }) => paths.length > 0) ? [] : [nothingDrawn(site, fullest > 0)],
        leftOut: [
          ...(leftOutOf(channels, projection, context) ?? []),
          ...uncolored(isSplit ? [] : binned.map(({ values }) => ({ color: { type: "number", site, values } })), keys),
        ],
        tables: () => tablesOf(drawn, { all, query }),
      };
    },
  };
}

/** One side of the lattice: `count` steps over those of the values that the axis shows. */
function sideOf(
  all: readonly Values[],
  { kind, min = -Infinity, max = Infinity }: Pick<AxisLimits, "kind" | "min" | "max">,
  count: number,
) {
  const { to, from } = evenOn(kind);
  const span = extentOfAll(
    all.map(({ values }) => values),
    kind,
  ) ?? { min: 1, max: 1 };
  const [low, high] = [to(Math.max(min, span.min)), to(Math.min(max, span.max))];
  const step = high > low ? (high - low) / count : 1;
  return { to: (value: number) => (to(value) - low) / step, from: (place: number) => from(low + place * step) };
}
