// What the statistical layers share: a statistic gives lines, fills and markers in axis values, and this draws them.

import { clipLine } from "@plotwright/geometry";
import { isVisible, thin } from "@plotwright/geometry/internal";
import type { Extent } from "@plotwright/layout";
import type { Projection, Theme } from "@plotwright/layout/internal";
import type { Box, Color, Stroke } from "@plotwright/scene";
import { middleOf } from "@plotwright/scene/internal";
import { type Fill, fillRings, fillSwatch } from "../../marks/fill.ts";
import type { Marker } from "../../marks/marker.ts";
import { lineSwatch, strokePieces } from "../../marks/polyline.ts";
import { rimmed } from "../../marks/rim.ts";
import { dashLengths } from "../../marks/style.ts";
import type {
  Extents,
  Finding,
  Layer,
  LayerContext,
  LayerDrawing,
  LegendSeries,
  Limits,
  PerAxis,
} from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import type { SourceColumn, SourceTable } from "../../model/source-data.ts";
import type { Kinds } from "../../position/jitter.ts";
import { nothingDrawn, offScale } from "../../position/left-out.ts";
import { runsOf } from "../../position/stack-lines.ts";
import { canPlace, lineExtents, placeRows } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import type { Values } from "../../series/values.ts";
import { seriesColumns } from "../../source-data/rows.ts";

/** What a statistic finds of one series. Points are x and y in turn. */
export interface Estimate {
  readonly line?: Float64Array;
  /** Two edges, between which it is filled. */
  readonly band?: readonly Float64Array[];
  readonly markers?: Float64Array;
  /** Where a reader can read it. */
  readonly read?: { readonly x: ArrayLike<number>; readonly y: ArrayLike<number>; readonly places?: ArrayLike<number> };
  readonly stats?: Readonly<Record<string, unknown>>;
  /** Its source data, by the name of each table. */
  readonly tables?: Readonly<Record<string, readonly SourceColumn[]>>;
  readonly findings?: readonly Finding[];
}

export interface Pens {
  readonly stroke: Stroke;
  readonly fill?: Fill;
  readonly marker?: Marker;
}

export type EstimateLook = LegendSeries & Pens;

interface Estimator extends Pick<Layer, "demands" | "method"> {
  readonly query: Query;
  readonly all: readonly Series[];
  readonly looks: readonly EstimateLook[];
  /** The channels that lie along each axis. */
  readonly channels: Partial<PerAxis<readonly Values[]>>;
  /** One for each series. It is asked once. */
  estimate(kinds: Kinds): readonly Estimate[];
  /** The ranges that it would like, given those of what it draws. */
  frame?(drawn: Extents, limits: Limits): Extents;
  /** It lies over many colours, so its lines have a rim of this one. */
  readonly rim?: Color;
  /** A line to compare with, such as that of chance. */
  guide?(projection: Projection): readonly number[];
}

export const pointsOf = (xs: ArrayLike<number>, ys: ArrayLike<number>) =>
  new Float64Array(2 * xs.length).map((_, at) => (at % 2 === 0 ? xs : ys)[at >> 1]);

/** Stairs that hold each value until the next x; or with `before`, from the one before. */
export function stairsOf(xs: ArrayLike<number>, ys: ArrayLike<number>, before = false): Float64Array {
  const stairs = new Float64Array(Math.max(0, 4 * xs.length - 2));
  for (let corner = 0; 2 * corner < stairs.length; corner++) {
    stairs[2 * corner] = xs[(corner + Number(!before)) >> 1];
    stairs[2 * corner + 1] = ys[(corner + Number(before)) >> 1];
  }
  return stairs;
}

export function withSwatch({ stroke, fill, marker }: Pens) {
  const swatch = (box: Box) => [
    ...(fill ? fillSwatch(box, fill) : []),
    ...lineSwatch(box, stroke),
    ...(marker ? [marker.at(Float64Array.of(...middleOf(box)))] : []),
  ];
  return { stroke, fill, marker, swatch };
}

/** A fixed range on x hides parts of the lines from y. */
function pathExtents(lines: readonly Float64Array[], limits: Limits): Extents {
  const all = lines.map((line) => {
    const [x, y] = [0, 1].map(
      (axis) => ({ values: new Float64Array(line.length / 2).map((_, at) => line[2 * at + axis]) }) as Values,
    );
    return { x, y, errors: [], channels: {} };
  });
  return lineExtents(all, limits, (rows) => placeRows(rows, limits));
}

export function estimateLayer(estimator: Estimator, context: LayerContext): Layer {
  const { looks, demands, method, channels } = estimator;
  let known: readonly Estimate[] | undefined;
  const estimatesOn = (kinds: Kinds) => {
    known ??= estimator.estimate(kinds);
    return known;
  };
  return {
    demands,
    method,
    series: looks,
    overhang: Math.max(0, ...looks.map(({ stroke, marker }) => Math.max(stroke.width / 2, marker?.reach ?? 0))),
    extent(limits) {
      const lines = estimatesOn(limits).flatMap(({ line, band = [], markers }) =>
        [line, ...band, markers].filter((one) => one !== undefined),
      );
      const drawn = pathExtents(lines, limits);
      return estimator.frame?.(drawn, limits) ?? drawn;
    },
    draw(projection, keys) {
      const estimates = estimatesOn(projection);
      const drawn = estimates.map((one, index) => drawEstimate(one, looks[index], projection));
      const shown = unhidden(drawn, looks, keys);
      const guide = clipLine(estimator.guide?.(projection) ?? [], projection);
      const findings = estimates.flatMap((one) => one.findings ?? []);
      const nodes = [
        ...shown.flatMap(({ fills }) => fills),
        ...rimmed(
          shown.flatMap(({ ink }) => ink),
          estimator.rim,
        ),
      ];
      const hasRows = estimator.all.some(({ count }) => count > 0);
      return {
        nodes: [...strokePieces(guide, guideStroke(context.theme), projection), ...nodes],
        geometry: drawn.map(({ paths, points }, index) => {
          const { stats, read } = estimates[index];
          return { paths, points, stats, probe: read && (() => probeOf(read)) };
        }),
        findings: nodes.length === 0 && findings.length === 0 ? [nothingDrawn(context.site, hasRows)] : findings,
        leftOut: leftOutOf(channels, projection, context),
        tables: () => tablesOf(estimates, estimator),
      };
    },
  };
}

export const leftOutOf = (
  channels: Estimator["channels"],
  projection: Projection,
  { axes }: LayerContext,
): LayerDrawing["leftOut"] =>
  (["x", "y"] as const).flatMap((axis) =>
    channels[axis]?.length ? offScale(channels[axis], projection[axis], axes[axis].name) : [],
  );

export function tablesOf(
  estimates: readonly Pick<Estimate, "tables">[],
  { all, query }: Pick<Estimator, "all" | "query">,
): SourceTable[] {
  const names = new Set(estimates.flatMap(({ tables = {} }) => Object.keys(tables)));
  return [...names].map((name) => ({
    name,
    parts: estimates.flatMap(({ tables }, index) =>
      tables?.[name] ? [[...seriesColumns(all[index], query), ...tables[name]]] : [],
    ),
  }));
}

function guideStroke({ series }: Theme): Stroke {
  return { color: series.backdrop, width: series.thinLineWidth, dash: dashLengths("dashed") };
}

function probeOf({ x, y, places = pointsOf(x, y) }: NonNullable<Estimate["read"]>): MarksProbe {
  return {
    kind: "marks",
    places,
    read: (mark) => [
      { on: "x", value: x[mark] },
      { on: "y", value: y[mark] },
    ],
  };
}

/** In points: markers this close to the one before add nothing. */
const SAME_PLACE = 0.3;

function drawEstimate(
  { line, band, markers = new Float64Array() }: Estimate,
  { stroke, fill, marker }: Pens,
  projection: Projection,
) {
  const shown = (points: Float64Array) => thin(withinReach(points, projection), projection);
  const paths = line ? clipLine(shown(line), projection) : [];
  const [upper = [], lower] = (band ?? []).map((edge) => runsOf(shown(edge)));
  const rings = upper.map((run, part) => [
    ...run,
    ...lower[part].map((_, at, back) => back[(back.length - 1 - at) ^ 1]),
  ]);
  const page = projection.toPage(markers);
  const kept: number[] = [];
  for (let at = 0, last = -2; marker && at < markers.length; at += 2) {
    if (
      !isVisible(markers[at], markers[at + 1], projection) ||
      Math.hypot(page[at] - page[last], page[at + 1] - page[last + 1]) < SAME_PLACE
    )
      continue;
    kept.push(markers[at], markers[at + 1]);
    last = at;
  }
  return {
    paths,
    points: Float64Array.from(kept),
    fills: fill ? fillRings(rings, fill, projection).nodes : [],
    ink: [
      ...strokePieces(paths, stroke, projection),
      ...(marker && kept.length > 0 ? [marker.at(projection.toPage(kept))] : []),
    ],
  };
}

/** What a scale has no place for, as a share of 0 on a log axis, lies beyond its end, so that a line runs off towards it. */
function withinReach(points: Float64Array, { x, y }: Projection): Float64Array {
  return points.map((value, at) => {
    const scale = at % 2 === 0 ? x : y;
    if (canPlace(value, scale.kind) || Number.isNaN(value)) return value;
    return scale.invert(value < scale.min ? -scale.length / 10 : 1.1 * scale.length);
  });
}

/** An axis of shares shows them all, where it can. */
export const allShares = (drawn: Extent | undefined, { kind }: Limits["y"]): Extent | undefined =>
  canPlace(0, kind) ? { min: 0, max: 1 } : drawn;
