import { fail } from "@plotwright/diagnostics/internal";
import type { Extent } from "@plotwright/layout";
import { isBounded, type Theme, thinnerLine } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Bins } from "@plotwright/stats/internal";
import { countInBins } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { solidOf, washOf } from "../../marks/fill.ts";
import { lineSwatch } from "../../marks/polyline.ts";
import { fade, lineStroke, type SeriesStyle } from "../../marks/style.ts";
import { isPlain } from "../../marks/tuck.ts";
import type { AxisLimits, Layer, LayerContext, Limits } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { edgesOn, noEdges, readBins } from "../../position/bins.ts";
import { belowZero, inBreaks, nothingDrawn, offScale, tallyOf, UNREADABLE } from "../../position/left-out.ts";
import { canPlace, sideOff } from "../../position/visible.ts";
import { demandOf, type Values } from "../../series/values.ts";
import { placeable, pooled } from "../distribution/sample.ts";
import { outlinedSwatch } from "../distribution/swatch.ts";
import { type BinLook, binsProbe, drawBins, sealedBins } from "./draw.ts";
import { type Bars, barsOf, heightName } from "./heights.ts";
import { joinPeers } from "./peers.ts";
import { readSamples, weighed } from "./read.ts";
import { binsTable } from "./table.ts";

type Spec = LayerSpecOf<"histogram">;

export function resolveHistogram(spec: Spec, context: LayerContext): Layer | undefined {
  const { site, theme } = context;
  if (spec.stack === "percent" && spec.normalize) {
    const message = "`normalize` can't be used with `stack: percent`, which makes every bin 100%.";
    return fail(site.at("normalize"), "conflicting-keys", message, "Remove it, or use `stack: true`.");
  }
  const series = readSamples(spec, context);
  if (!series) return undefined;
  const channels = series.map((one) => one.channels.value as Values);
  const bins: Bins | undefined = readBins(spec.bins, channels[0].type, site.at("bins"), context);
  if (!bins) return undefined;
  const { clock } = context.axes.x;
  if (channels[0].type === "date" && !bins.edges && bins.count === undefined && bins.start === undefined)
    clock?.isUsed({ site: site.at("bins"), what: "The periods of the bins are", times: channels[0].values });
  const weights = series.map((one) => one.channels.weight?.values);
  const samples = weighed(channels, weights, context);
  const peers = joinPeers(samples, spec.bins, context);
  context
    .peers("heights are densities", context.axes.y)
    .push(!spec.cumulative && (spec.normalize === true || spec.normalize === "density"));
  const look = (style: SeriesStyle) =>
    lookOf(spec, style, theme, (series.length > 1 && !spec.stack) || peers.overlap());

  const named = series.map((one, index) =>
    styledSeries(spec, one, channels[index].name, context, (style) => ({
      style,
      swatch(box) {
        const { fill, outline, isOpen } = look(style);
        return isOpen && outline ? lineSwatch(box, outline) : outlinedSwatch(box, fill, outline);
      },
    })),
  );

  // The bins depend on the axis, which is known only when the extent is asked for.
  let binned: ReturnType<typeof binSamples> | undefined;
  const binnedOn = (limits: AxisLimits) => {
    binned ??= binSamples(limits);
    return binned;
  };
  function binSamples(limits: AxisLimits) {
    const all = bins?.edges ? new Float64Array() : placeable(pooled(peers.samples()), limits.kind);
    const edges = edgesOn(bins ?? {}, all, limits, clock?.zone);
    const read = samples.map((values) => ({ values, site: channels[0].site }));
    const leftOut = offScale(read, limits, context.axes.x.name);
    const findings = edges ? [] : [noEdges(bins ?? {}, limits, site.at("bins"))];
    const kept = samples.map((values) =>
      isBounded(limits.kind) ? values.map((one) => (canPlace(one, limits.kind) ? one : NaN)) : values,
    );
    const counted = kept.map((values, index) =>
      edges?.length ? countInBins(values, edges, weights[index]) : new Float64Array(),
    );
    const isOutside = (value: number) =>
      !!edges && Number.isFinite(value) && !(value >= edges[0] && value <= edges[edges.length - 1]);
    const hint = "Give `bins` that reach them, or `filter` them out.";
    const placed = kept.map((values) => ({ values, site: site.at("bins") }));
    leftOut.push(tallyOf(placed, isOutside, "bins", "outside the bins, and left out", hint));
    const bars = barsOf(counted, edges ?? [], spec);
    return { edges: edges ?? [], bars, findings, leftOut };
  }

  const layer: Layer = {
    demands: {
      x: { ...demandOf(channels), prefersNoGrid: true },
      y: {
        type: "number",
        site,
        name: heightName(spec, series[0].channels.weight?.name),
        isPercent: spec.stack === "percent" || spec.normalize === "percent",
        wholeNumbers: spec.weight === undefined && (spec.normalize || "count") === "count",
      },
    },
    series: named,
    overhang: (spec.lineWidth ?? theme.series.lineWidth) / 2,
    extent(limits) {
      const { edges, bars } = binnedOn(limits.x);
      return extentOfBars(edges, bars, limits, spec.stack === "percent");
    },
    draw(projection, keys) {
      const { edges, bars, findings, leftOut } = binnedOn(projection.x);
      const looks = named.map(({ style }) => look(style));
      const hasSeams =
        spec.stack &&
        looks.every(({ fill, outline }, index) => !outline && isPlain(fill) && !keys.hides?.(layer.series[index]));
      const drawn = bars.map((one, index) => {
        const exact = drawBins(edges, one, looks[index], projection);
        if (!hasSeams) return exact;
        const sealed = sealedBins(one, bars.slice(index + 1), projection);
        return { ...exact, fills: drawBins(edges, sealed, looks[index], projection).fills };
      });
      const isEmpty = findings.length === 0 && drawn.every(({ paths }) => paths.length === 0);
      const hasCounts = bars.some(({ counts }) => counts.some(Boolean));
      const tops = bars.map((one) => ({ values: one.tops, site }));
      const shown = unhidden(drawn, layer.series, keys);
      return {
        // No outline is dimmed by another series' fill.
        nodes: [...shown.flatMap(({ fills }) => fills), ...shown.flatMap(({ lines }) => lines)],
        geometry: bars.map(({ counts, heights }, index) => ({
          paths: drawn[index].paths,
          probe: () => binsProbe(edges, bars[index]),
          stats: { edges, counts: [...counts], heights: [...heights] },
        })),
        tables: () => [binsTable(series, edges, bars, spec, context)],
        leftOut: [
          ...leftOut,
          ...inBreaks(channels, projection.x, context.axes.x.name),
          ...inBreaks(tops, projection.y, context.axes.y.name, UNREADABLE),
          ...belowZero(tops, projection.y, context.axes.y.name),
        ],
        findings: isEmpty ? [nothingDrawn(channels[0].site, hasCounts)] : findings,
      };
    },
  };
  return layer;
}

function lookOf(spec: Spec, style: SeriesStyle, theme: Theme, overlaps: boolean): BinLook {
  const { lineWidth, thinLineWidth } = theme.series;
  const isStep = (spec.style ?? (overlaps ? "step" : "bars")) === "step";
  const width = spec.lineWidth ?? (isStep ? (lineWidth + thinLineWidth) / 2 : thinLineWidth);
  const outline = lineStroke({ dash: spec.dash, lineWidth: width }, style, theme);
  if (isStep) {
    // Cumulative curves share most of their area, so washes would only muddy them.
    const isOpen = spec.cumulative && overlaps && !spec.fill && !spec.hatch;
    return {
      fill: washOf(isOpen ? { fill: fade(style.color, 0) } : spec, style, theme),
      outline,
      isOpen,
      endsAtTop: spec.cumulative,
    };
  }
  const fill = (overlaps ? washOf : solidOf)(spec, style, theme);
  if (overlaps || spec.fill || spec.dash || spec.lineWidth !== undefined) return { fill, outline, divider: outline };
  return { fill, divider: { color: theme.background, width: thinnerLine(theme, 0.75) } };
}

function extentOfBars(edges: readonly number[], all: readonly Bars[], { x, y }: Limits, isFull: boolean) {
  // The range cuts bins that reach 0 or 1 short by itself.
  const placed = edges.filter((edge) => x.kind !== "log" || edge > 0);
  if (placed.length === 0) return {};
  const inset = x.kind === "category" ? 0.5 : 0;
  let [min, max] = isBounded(y.kind) ? [Infinity, -Infinity] : [0, 0];
  for (const { tops } of all) {
    tops.forEach((top, bin) => {
      if (edges[bin + 1] <= (x.min ?? -Infinity) || edges[bin] >= (x.max ?? Infinity)) return;
      if (sideOff(top, y.kind)) return;
      // On a log axis the lowest bar needs some height too.
      [min, max] = [Math.min(min, isBounded(y.kind) ? top / 2 : top), Math.max(max, top)];
    });
  }
  const heights: Extent = { min, max, tightMin: min >= 0, tightMax: isFull };
  // Below a first edge of 0 is no possible value, and a density drawn there would be nonsense.
  const span = { min: placed[0] + inset, max: placed[placed.length - 1] - inset, tightMin: placed[0] + inset === 0 };
  return { x: span, y: min < max ? heights : undefined };
}
