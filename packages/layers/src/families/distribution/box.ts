import { fail } from "@plotwright/diagnostics/internal";
import type { Scale } from "@plotwright/layout";
import type { Projection, Theme } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { BoxSummary } from "@plotwright/stats/internal";
import { letterValues, summariseBox } from "@plotwright/stats/internal";
import { fillRings, washOf } from "../../marks/fill.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { inBreaks, nothingDrawn, offScale, UNREADABLE } from "../../position/left-out.ts";
import { pastFrame } from "../../position/visible.ts";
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

type Spec = LayerSpecOf<"box">;

interface Summarised extends Group {
  readonly summary: BoxSummary;
  readonly outliers: Float64Array;
  readonly letters?: readonly (readonly [number, number])[];
}

/** In marker sizes. */
const WIDEST = 9;

export function resolveBox(spec: Spec, context: LayerContext): Layer | undefined {
  if (spec.marker && spec.outliers === false && !spec.points) {
    const hint = "Remove it, or draw `outliers` or `points`.";
    return fail(context.site.at("marker"), "unused-key", "No single values are drawn, so `marker` has no use.", hint);
  }
  if (spec.letterValues && spec.whiskers !== undefined) {
    const message = "`letterValues` take the place of the whiskers.";
    return fail(context.site.at("whiskers"), "conflicting-keys", message, "Remove one of the two.");
  }
  const { theme } = context;
  const shareOf = (count: number, scale: Scale) =>
    spec.boxWidth ?? shareFor(count > 1 ? 0.78 : 0.55, WIDEST * theme.series.markerSize, count, scale);
  const read = readGroups(spec, shareOf, context);
  if (!read) return undefined;
  const { demands, series, channels } = read;
  const boxes = read.groups.map((group): Summarised => {
    const letters = spec.letterValues ? letterValues(group.sorted) : undefined;
    const usual = summariseBox(group.sorted, whiskerFactor(spec));
    const [low, high] = letters?.at(-1) ?? [usual.low, usual.high];
    const summary = { ...usual, low, high };
    return {
      ...group,
      summary,
      letters,
      outliers: group.sorted.filter((value) => value < summary.low || value > summary.high),
    };
  });
  return {
    demands,
    series,
    overhang: overhangOf(spec, theme),
    extent({ x, y }) {
      const needs = (index: number) => {
        const { summary, sorted } = boxes[index];
        const { low, q1, median, q3, high, mean, notch } = summary;
        const shown = placeable(sorted, y.kind);
        return [
          ...[low, q1, median, q3, high],
          ...(spec.outliers !== false || spec.points ? [shown[0], shown[shown.length - 1]] : []),
          ...(spec.mean ? [mean] : []),
          ...(spec.notch ? notch : []),
        ];
      };
      return extentOfGroups(boxes, needs, x, y.kind);
    },
    draw(projection, keys) {
      const standOf = read.placesOn(projection.x);
      const drawn = boxes.map((box) => {
        const stand = standOf(box);
        return asShown(drawBox(box, stand, spec, theme, projection), box, stand, series, keys);
      });
      const nodes = drawn.flatMap((one) => one.nodes);
      const findings = nodes.length === 0 ? [nothingDrawn(demands.y.site, boxes.length > 0)] : [];
      const marked = (projection.y.breaks ? boxes : []).map(
        ({ summary: { low, q1, median, q3, high }, outliers, sorted }) => ({
          site: demands.y.site,
          values: Float64Array.from([
            low,
            q1,
            median,
            q3,
            high,
            ...(spec.points ? sorted : spec.outliers === false ? [] : outliers),
          ]),
        }),
      );
      const { name } = context.axes.y;
      const leftOut = [
        ...offScale(channels, projection.y, name, "counted but not shown"),
        ...inBreaks(marked, projection.y, name, UNREADABLE),
      ];
      return {
        nodes,
        overPoints: drawn.flatMap((one) => one.overPoints),
        geometry: drawn,
        findings,
        leftOut,
        tables: () => summaryTables(boxes, spec, read, context),
      };
    },
  };
}

function drawBox(box: Summarised, { centre, half }: Stand, spec: Spec, theme: Theme, projection: Projection) {
  const { summary, style, sorted, outliers, letters } = box;
  const floored = (value: number) => pastFrame(value, projection.y);
  const [low, q1, median, q3, high] = [summary.low, summary.q1, summary.median, summary.q3, summary.high].map(floored);
  const [notchLow, notchHigh] = summary.notch.map(floored);
  const waist = spec.notch ? half / 2 : half;
  const side = [
    [half, q1],
    ...(spec.notch
      ? [
          [half, notchLow],
          [waist, median],
          [half, notchHigh],
        ]
      : []),
    [half, q3],
  ];
  const ring = [
    ...side.flatMap(([out, value]) => [centre + out, value]),
    ...side.reverse().flatMap(([out, value]) => [centre - out, value]),
  ];
  const across = (value: number, reach: number) => [centre - reach, value, centre + reach, value];
  const whisker = (from: number, to: number) =>
    from === to ? [] : [[centre, from, centre, to], across(to, 0.4 * half)];

  const wash = washOf(spec, style, theme);
  const tails = (letters ?? []).slice(1).flatMap((ends, level, { length }) => {
    const share = (length - level) / (length + 1);
    const [left, right] = [centre - share * half, centre + share * half];
    return ends.map((end, side) => {
      const [from, to] = [letters?.[level][side] ?? end, end].map(floored);
      return {
        line: [left, from, left, to, right, to, right, from],
        fill: { ...wash, color: fade(wash.color, share) },
      };
    });
  });

  const stroke = outlineOf(spec, style, theme);
  const lines = strokeLines(
    [
      [...ring, ring[0], ring[1]],
      ...(letters ? tails.map(({ line }) => line) : [...whisker(q1, low), ...whisker(q3, high)]),
    ],
    stroke,
    projection,
  );
  const medianWidth = Math.max(2 * stroke.width, theme.series.lineWidth);
  const middle = strokeLines([across(median, waist)], { ...stroke, width: medianWidth }, projection);
  // A flat box has only this line to show its colour.
  const overPoints = q1 === q3 ? middle.nodes : medianOverPoints(across(median, waist), medianWidth, theme, projection);
  const mean = spec.mean ? drawMean(centre, summary.mean, box, theme, projection) : [];
  const values = spec.points ? sorted : spec.outliers === false ? new Float64Array() : outliers;
  const marks = drawValues(
    values,
    centre,
    spec.points ? () => 0.7 * half : undefined,
    { spec, group: box, theme },
    projection,
  );
  return {
    nodes: [
      ...fillRings([ring], wash, projection).nodes,
      ...tails.flatMap(({ line, fill }) => fillRings([line], fill, projection).nodes),
      ...marks.nodes,
      ...lines.nodes,
      ...(spec.points ? overPoints : middle.nodes),
      ...mean,
    ],
    overPoints: [...overPoints, ...mean],
    paths: [...lines.paths, ...middle.paths],
    points: marks.points,
    stats: { ...summary, outliers: [...outliers], ...(letters && { letterValues: letters.map((ends) => [...ends]) }) },
  };
}
