import { countText, fail, warning } from "@plotwright/diagnostics/internal";
import type { ScaleKind } from "@plotwright/layout";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { type Kernel, kernelOf } from "@plotwright/stats/internal";
import { groupRows } from "@plotwright/table/internal";
import { styledSeries } from "../../labels/naming.ts";
import { solidOf, washOf } from "../../marks/fill.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Finding, Layer, LayerContext } from "../../model/layer.ts";
import { stack } from "../../position/stack.ts";
import { canPlace } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { seriesAt } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, wordAt } from "../../series/values.ts";
import { type Estimate, estimateLayer, pointsOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, evenOn, tooFew, valuesOf, weightsAreSound } from "./sample.ts";

type Spec = LayerSpecOf<"density">;

/** Of a category's room: how far below its middle a ridge stands, and the height of the tallest. */
const [FOOT, TALLEST] = [0.44, 0.92];

/** The values lie along what the layer calls x, and the categories of ridges along its y. */
export function densityQuery(spec: Spec, { axes, written }: LayerContext): Query | undefined {
  if (spec.value === undefined) return undefined;
  const ridges = {
    channel: spec[written.y],
    role: "place",
    axis: axes.y,
    words: "preferred",
    names: "categories",
  } as const;
  const channels: Query["channels"] = {
    ...(ridges.channel !== undefined && { [written.y]: ridges }),
    value: { channel: spec.value, role: "value", axis: axes.x, wide: true },
    weight: { channel: spec.weight, role: "extra" },
  };
  return { ...spec, channels, rank: "median", isUnlisted: true };
}

function keysAgree(spec: Spec, { site }: LayerContext): boolean {
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(site.at(key), "conflicting-keys", message, hint);
  if (spec.x !== undefined && spec.y !== undefined)
    return refuse(
      "y",
      "With `value`, one of `x` and `y` gives the categories of ridges.",
      "Remove one of them; or for the density of points, remove `value`.",
    );
  if (spec.levels || Array.isArray(spec.bandwidth))
    return refuse(
      spec.levels ? "levels" : "bandwidth",
      "This is for the density of points.",
      "Give `x` and `y` instead of `value`.",
    );
  if (spec.stack && (spec.x ?? spec.y ?? spec.each) !== undefined)
    return refuse("stack", "Only whole series on one baseline can be stacked.", "Remove it.");
  if (spec.filled === false && (spec.fill || spec.hatch))
    return refuse("filled", "A curve that is not filled has no `fill` or `hatch`.", "Remove one of them.");
  return true;
}

export function resolveDensity(spec: Spec, context: LayerContext): Layer | undefined {
  const { axes, site, theme, written, scope } = context;
  const query = keysAgree(spec, context) ? densityQuery(spec, context) : undefined;
  const read = query && readSeries(query, context);
  if (!read || !weightsAreSound(read, "value", context)) return undefined;
  const [low, high] = [-Infinity, Infinity].map((open, end) => {
    const bound = spec.bounds?.[end] ?? "auto";
    return bound === "auto" ? open : axes.x.read(bound, scope, site.at("bounds", end))?.value;
  });
  if (low === undefined || high === undefined) return undefined;
  const channels = channelsOf(read, "value");
  const outside = channels.reduce(
    (count, { values }) => count + values.filter((value) => value < low || value > high).length,
    0,
  );
  if (outside > 0 || !(low < high))
    return fail(
      site.at("bounds"),
      "bad-range",
      low < high ? `${countText(outside)} of the values lie beyond these bounds.` : "The bounds must ascend.",
      "Give the least and the greatest value that is possible, or `filter` the others out.",
    );

  const hasRidges = spec[written.y] !== undefined;
  const kin = Symbol();
  const all = read.flatMap((series): Series[] => {
    const places = series.channels[written.y];
    if (!places || series.count === 0) return [series];
    return groupRows([places], series.count)
      .filter(([row]) => !Number.isNaN(places.values[row]))
      .map((rows, at) => ({
        ...seriesAt(series, rows),
        member: {
          name: [wordAt(places, rows[0]), series.member?.name].filter(Boolean).join(", "),
          column: places.name,
          kin,
          isFirst: at === 0 && series.member?.isFirst !== false,
        },
      }));
  });
  const looks = all.map((one) =>
    styledSeries(spec, one, "density", context, (style) => {
      // In a pile, the line closes the seam to the next part.
      const lineWidth =
        (spec.stack && spec.filled !== false) || hasRidges ? theme.series.thinLineWidth : theme.series.lineWidth;
      const fill =
        spec.filled === false
          ? undefined
          : (spec.stack ? solidOf : washOf)(spec, spec.stack ? style : { color: style.color }, theme);
      return withSwatch({ stroke: lineStroke({ lineWidth, ...spec }, style, theme), fill });
    }),
  );

  const estimatesOn = (kind: ScaleKind): Estimate[] => {
    const { to, from } = evenOn(kind);
    const bounds = [canPlace(low, kind) ? to(low) : -Infinity, canPlace(high, kind) ? to(high) : Infinity];
    const findings: Finding[][] = all.map(() => []);
    const kernels = all.map((series, index) => {
      const rows = completeRows(series, { value: kind });
      if (rows.count === 0) return undefined;
      const given = typeof spec.bandwidth === "object" ? "scott" : (spec.bandwidth ?? "scott");
      const kernel = kernelOf(valuesOf(rows, "value").map(to), rows.channels.weight?.values, given, bounds);
      if (!kernel)
        findings[index].push(
          tooFew(
            series,
            site.at("value"),
            "has no two values that differ, so no density can be found",
            "Give a `bandwidth`, or `filter` it out.",
          ),
        );
      else if (typeof given === "number" && kernel.bandwidth > given) findings[index].push(widened(context));
      if (kernel?.isSwollen) {
        const message = `Far values make the kernel${series.name ? ` of \`${series.name}\`` : ""} wider than the middle half of all the values, which flattens the curve.`;
        findings[index].push(
          warning(
            site.at("value"),
            "density-flattened",
            message,
            "Use a log axis, give a `bandwidth`, or `filter` the far values out.",
          ),
        );
      }
      return kernel;
    });
    const curves = spec.stack
      ? piled(kernels, spec.stack === "percent")
      : kernels.map((kernel) => kernel && alone(kernel));
    const peak = Math.max(...curves.map((curve) => curve?.tops.reduce((most, top) => Math.max(most, top)) ?? 0));
    // Names down the side read from the top, so there a ridge rises towards the one before.
    const rise = written.y === "y" ? -1 : 1;
    const histograms =
      hasRidges || spec.stack === "percent" ? [] : context.peers<boolean>("heights are densities", axes.y);
    const [message, hint] =
      kind === "log"
        ? [
            "On a log axis a density is per decade, but a histogram's heights are not.",
            "Plot `log10` of the values in both layers, on a linear axis.",
          ]
        : [
            "A density shares its axis with counts, beside which it is flat.",
            "Give the histogram `normalize: density`.",
          ];
    if (histograms.some((isDensity) => kind === "log" || !isDensity))
      findings[0].push(warning(site.at("type"), "density-over-counts", message, hint));
    return curves.map((curve, index): Estimate => {
      if (!curve) return { findings: findings[index] };
      const [values, { densities, bandwidth }] = [curve.places.map(from), curve];
      const place = all[index].channels[written.y]?.values[0] ?? 0;
      const edge = (heights: Float64Array) =>
        pointsOf(
          values,
          hasRidges ? heights.map((height) => place + rise * ((TALLEST * height) / peak - FOOT)) : heights,
        );
      const { name, isWide, type } = channels[0];
      return {
        line: edge(curve.tops),
        band: [edge(curve.tops), edge(curve.bases)],
        read: hasRidges
          ? { x: values, y: values.map(() => place), places: edge(curve.tops) }
          : { x: values, y: densities, places: edge(curve.tops) },
        stats: { values, densities, bandwidth },
        tables: {
          curve: [
            { name: isWide ? "value" : name, type, axis: axes.x, values },
            {
              name: spec.stack === "percent" ? "share (%)" : kind === "log" ? "density (per decade)" : "density",
              values: densities,
            },
          ],
          summary: [
            kind === "log"
              ? { name: "bandwidth (decades)", values: bandwidth }
              : { name: "bandwidth", axis: axes.x, values: bandwidth },
          ],
        },
        findings: findings[index],
      };
    });
  };
  const isPercent = spec.stack === "percent";
  return estimateLayer(
    {
      ...{ query, all, looks, channels: { x: channels } },
      demands: {
        x: { ...demandOf(channels), wholeNumbers: false },
        y: hasRidges
          ? { ...demandOf(channelsOf(read, written.y)), prefersNoGrid: true }
          : { type: "number", name: isPercent ? "Share (%)" : "Density", isPercent, site },
      },
      estimate: ({ x }) => estimatesOn(x.kind),
      frame: ({ x, y }) => ({
        x: x && { ...x, tightMin: true, tightMax: true },
        y:
          y &&
          (hasRidges
            ? { min: Math.round(y.min), max: Math.round(y.max) }
            : { ...y, tightMin: true, tightMax: isPercent }),
      }),
    },
    context,
  );
}

export const widened = ({ site }: LayerContext) =>
  warning(
    site.at("bandwidth"),
    "bandwidth-widened",
    "The bandwidth is too fine to draw, so a wider one is used.",
    "Give a larger one, in the axis's unit.",
  );

function alone({ places: given, densityAt, bandwidth }: Kernel) {
  const places = Float64Array.from(given);
  const densities = places.map(densityAt);
  return { places, densities, bandwidth, tops: densities, bases: places.map(() => 0) };
}

/** Each is scaled by its share of the weight, so that the pile is the density of them all. */
function piled(kernels: readonly (Kernel | undefined)[], percent: boolean) {
  const present = kernels.filter((kernel) => kernel !== undefined);
  const whole = present.reduce((all, { weight }) => all + weight, 0);
  // Beyond the values, shares would be those of the kernels' tails.
  const [min, max] = percent
    ? [Math.min(...present.map(({ range }) => range[0])), Math.max(...present.map(({ range }) => range[1]))]
    : [-Infinity, Infinity];
  const places = Float64Array.from(
    new Set(present.flatMap((kernel) => kernel.places.map((place) => Math.max(min, Math.min(max, place))))),
  ).sort();
  const heights = kernels.map((kernel) =>
    places.map((place) => (kernel ? (kernel.densityAt(place) * kernel.weight) / whole : 0)),
  );
  return stack(heights, { percent }).map(({ bases, tops, scaled }, index) => {
    const kernel = kernels[index];
    return kernel && { places, densities: heights[index].map(scaled), bandwidth: kernel.bandwidth, tops, bases };
  });
}
