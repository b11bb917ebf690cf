import { clipLine } from "@plotwright/geometry";
import { connect, thin } from "@plotwright/geometry/internal";
import { createScale, type Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { anyScale, isBounded } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, fillSwatch, solidOf, washOf } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke, type SeriesStyle } from "../../marks/style.ts";
import type { Extents, Layer, LayerContext, Limits, PerAxis } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import { dodge } from "../../position/dodge.ts";
import { dodged } from "../../position/jitter.ts";
import { belowZero, hiddenPeaks, noRowsDrawn, rowsLeftOut } from "../../position/left-out.ts";
import { isCentered, pilingOf, shareDemand } from "../../position/stack.ts";
import type { Band } from "../../position/stack-lines.ts";
import { bandFromZero, runsOf, stackLines } from "../../position/stack-lines.ts";
import { extentOfAll, sideOff, toFrame } from "../../position/visible.ts";
import type { Rows } from "../../series/model.ts";
import { demandOf } from "../../series/values.ts";
import { valueExtent } from "../bar/extent.ts";
import { edgeOf, readAreas } from "./read.ts";

type AreaSpec = LayerSpecOf<"area">;

/** In points: extents are found before the frame is. */
const NOMINAL_LENGTH = 400;

/** The areas under a layer's series, between their two edges, or piled up. */
export function dataArea(spec: AreaSpec, context: LayerContext): Layer | undefined {
  const { theme } = context;
  const all = readAreas(spec, context);
  if (!all) return undefined;
  const percent = spec.stack === "percent";
  // Bands and piles read by their insides, so they have no edges unless asked.
  const isPlain = !spec.stack && !all[0].base;
  const lookIn = (style: SeriesStyle) => {
    // A band goes with a line, whose dashes say what a hatch would.
    const fill = (spec.stack ? solidOf : washOf)(
      spec,
      spec.aggregate?.error ? { ...style, hatch: undefined } : style,
      theme,
    );
    const hasEdge = isPlain || spec.dash !== undefined || fill.hatch !== undefined || fill.color.a === 0;
    const lineWidth = spec.lineWidth ?? (hasEdge ? theme.series.thinLineWidth : 0);
    const stroke = lineStroke({ lineWidth, dash: spec.dash }, style, theme);
    return { fill, color: style.color, stroke, swatch: (box: Box) => fillSwatch(box, fill) };
  };
  const series = all.map((rows) => styledSeries(spec, rows, rows.y.name, context, lookIn));
  const parts = all.map(({ y }) => y);
  const heights = demandOf(all.flatMap(({ y, base }) => (base?.name ? [y, base] : [y])));

  const slotsOn = dodge({ series: spec.stack ? series.map(() => ({})) : series }, context);
  const layer: Layer = {
    demands: {
      x: demandOf(all.map(({ x }) => x)),
      y: percent ? shareDemand(heights) : heights,
    },
    series,
    overhang: series[0].stroke.width / 2,
    extent: (limits) => areaExtents(all, spec, limits),
    draw(projection, keys) {
      // Fills that only meet let the page show between them, so opaque ones reach down behind those below.
      // Where a series has a gap, nothing would cover that.
      const overlaps =
        !!spec.stack &&
        !isCentered(spec.stack) &&
        parts.every(({ values }) => values.every(Number.isFinite)) &&
        !projection.polar &&
        series.every(({ fill }, index) => fill.color.a === 1 && !fill.hatch && !keys.hides?.(layer.series[index]));
      const moved = dodged(all, slotsOn(projection.x));
      const drawn = bandsOf(moved, spec, projection).map((band, index) => {
        const { fill, stroke } = series[index];
        const [upper, lower] = [band.upper, band.lower].map((edge) => runsOf(thin(edge, projection)));
        const own = fillRings(ringsOf(upper, lower, projection), fill, projection);
        const { rings } = own;
        const floors = upper.map((run) => bandFromZero(run).lower.subarray(0, 4));
        const { nodes } =
          overlaps && index > 0 && rings.length > 0
            ? fillRings(ringsOf(upper, floors, projection), fill, projection)
            : own;
        const edges = [...upper, ...(all[index].base ? lower : [])].flatMap((run) => clipLine(run, projection));
        // A value between two gaps has no area, so a line marks it.
        const lone = upper.flatMap((run, at) =>
          run.length === 2 ? clipLine([...onScale(lower[at].subarray(0, 2), projection.y), ...run], projection) : [],
        );
        const lines = [
          ...strokePieces(edges, stroke, projection),
          ...strokePieces(lone, { ...stroke, width: stroke.width || theme.series.thinLineWidth }, projection),
        ];
        return { nodes, lines, upper: band.upper, paths: [...rings, ...lone] };
      });
      const tops = (projection.y.breaks ? drawn : []).map(({ upper }, index) => ({
        site: all[index].y.site,
        values: upper.filter((_, at) => at % 2 === 1),
      }));
      const leftOut = spec.stack
        ? [
            ...rowsLeftOut(all, { x: projection.x, y: { kind: "linear" } }, context, true),
            ...belowZero(
              isCentered(spec.stack)
                ? parts.map(({ values, site }) => ({ site, values: values.map((value) => -value) }))
                : parts,
              projection.y,
              context.axes.y.name,
            ),
            ...hiddenPeaks(tops, projection.y, context.axes.y.name),
          ]
        : rowsLeftOut(all, projection, context, true);
      const findings = drawn.every(({ paths }) => paths.length === 0) ? [noRowsDrawn(all)] : [];
      const shown = unhidden(drawn, layer.series, keys);
      return {
        nodes: [
          ...(overlaps ? shown.toReversed() : shown).flatMap(({ nodes }) => nodes),
          ...shown.flatMap(({ lines }) => lines),
        ],
        geometry: drawn.map(({ paths, upper }, index) => ({
          paths,
          probe: () => areaProbe(upper, moved[index], all[index]),
        })),
        findings,
        leftOut,
      };
    },
  };
  return layer;
}

function bandsOf(all: readonly Rows[], { stack, connect: method }: AreaSpec, plane: PerAxis<Scale>): Band[] {
  if (stack) {
    // Parts are joined before they are piled, so that no edge crosses another; and parts add up linearly.
    const linear = { x: plane.x, y: createScale("linear", Math.min(0, plane.y.min), plane.y.max, plane.y.length) };
    const lines = all.map((rows) => connect(edgeOf(rows, rows.y, plane, true), method, linear));
    return stackLines(lines, pilingOf(stack, all), plane.x);
  }
  return all.map((rows) => {
    const upper = connect(edgeOf(rows, rows.y, plane, false), method, plane);
    if (!rows.base) return bandFromZero(upper);
    return { upper, lower: connect(onScale(edgeOf(rows, rows.base, plane, false), plane.y), method, plane) };
  });
}

function onScale(points: Float64Array, y: Scale): Float64Array {
  return isBounded(y.kind) ? points.map((value, index) => (index % 2 === 1 ? toFrame(value, y) : value)) : points;
}

function ringsOf(upper: readonly Float64Array[], lower: readonly Float64Array[], { y }: Projection): Float64Array[] {
  return upper.flatMap((run, index) => {
    if (run.length === 2) return [];
    const base = lower[index];
    const ring = new Float64Array(run.length + base.length);
    ring.set(run);
    for (let at = 0; at < base.length; at += 2) ring.set(base.subarray(at, at + 2), ring.length - 2 - at);
    return [onScale(ring, y)];
  });
}

function areaExtents(all: readonly Rows[], spec: AreaSpec, limits: Limits): Extents {
  const spanOf = (axis: "x" | "y") => {
    const values = all.map((rows) => rows[axis].values);
    return extentOfAll(values, limits[axis].kind) ?? { min: Infinity, max: -Infinity };
  };
  const spans = { x: spanOf("x"), y: spanOf("y") };
  if (!(spans.x.min <= spans.x.max)) return {};
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const [{ kind, threshold }, { min, max }] = [limits[axis], spans[axis]];
    return min < max
      ? createScale(kind, min, max, NOMINAL_LENGTH, { threshold })
      : anyScale(kind, threshold, NOMINAL_LENGTH);
  });
  const { min: first = -Infinity, max: last = Infinity } = limits.x;
  const window = { x: { ...x, min: first, max: last }, y: { ...y, min: -Infinity, max: Infinity } };
  let [min, max] = [Infinity, -Infinity];
  for (const edge of bandsOf(all, spec, { x, y }).flatMap(({ upper, lower }) => [upper, lower])) {
    const pieces = Number.isFinite(first) || Number.isFinite(last) ? clipLine(onScale(edge, y), window) : [edge];
    for (const piece of pieces) {
      for (let at = 1; at < piece.length; at += 2) {
        if (sideOff(piece[at], y.kind)) continue;
        if (piece[at] < min) min = piece[at];
        if (piece[at] > max) max = piece[at];
      }
    }
  }
  const options = {
    kind: y.kind,
    grounded: !all[0].base && !isCentered(spec.stack),
    percent: spec.stack === "percent",
  };
  return {
    x: { ...spans.x, tightMin: true, tightMax: true },
    y: min <= max ? valueExtent(min, max, options) : undefined,
  };
}

/** A row is marked on the upper edge, which in a pile is not at its own value. */
function areaProbe(upper: ArrayLike<number>, moved: Rows, { x, y }: Rows) {
  const tops = new Map<number, number>();
  for (let at = 0; at < upper.length; at += 2) tops.set(upper[at], upper[at + 1]);
  const places = [...moved.x.values].flatMap((place, row) => [
    place,
    Number.isNaN(y.values[row]) ? NaN : (tops.get(place) ?? NaN),
  ]);
  return rowsProbe(places, { x, y });
}
