// What `hilo` and `candlestick` share: reading and checking rows, and giving each its place and width.

import { countText, fail, warn } from "@plotwright/diagnostics/internal";
import type { Scale } from "@plotwright/layout";
import { createScale, type Extent } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { showsShares } from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { allRows } from "@plotwright/table/internal";
import { dataSeries } from "../../labels/naming.ts";
import type { SeriesStyle } from "../../marks/style.ts";
import { chooseForm } from "../../model/forms.ts";
import type { AxisLimits, Layer, LayerContext, SeriesGeometry, Tally } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import { dodge } from "../../position/dodge.ts";
import { inBreaks, nothingDrawn, OFF_SHARES, UNREADABLE } from "../../position/left-out.ts";
import { leastSpacing, roomOn, sharePlaces } from "../../position/spacing.ts";
import { extentOf, extentOfAll, pastFrame, sideOff } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf, type Values, wordAt } from "../../series/values.ts";

const LEVELS = ["low", "high", "open", "close"] as const;
type Level = (typeof LEVELS)[number];

/** One row, in axis values. `open` and `close` are NaN where it has none. */
export type Span = Readonly<Record<Level | "x" | "before" | "after", number>>;

interface SpanPainter {
  swatch(box: Box): SceneNode[];
  /** `width` is that of a mark, in points. */
  draw(spans: readonly Span[], width: number, projection: Projection): { nodes: SceneNode[] } & SeriesGeometry;
}

/** In points: wider marks look like bars. */
const WIDEST = 24;

type SpanSpec = LayerSpecOf<"hilo" | "candlestick">;

export function spanQuery(spec: SpanSpec, { axes, written, site }: LayerContext): Query | undefined {
  if (spec.x !== undefined && !chooseForm<"x" | "y">(spec, [["x"], ["y"]], site)) return undefined;
  const levels = (["high", "low", "open", "close"] as const).map((key) => [
    key,
    { channel: spec[key], role: "value", axis: axes.y },
  ]);
  const channels = {
    [written.x]: { channel: spec[written.x], role: "place", axis: axes.x, words: "allowed", countsRows: true },
    ...Object.fromEntries(levels),
    row: { channel: undefined, role: "extra", countsRows: true },
  };
  return { ...spec, channels, isUnlisted: true };
}

export function spanLayer(
  spec: SpanSpec,
  context: LayerContext,
  painterFor: (style: SeriesStyle, count: number) => SpanPainter,
): Layer | undefined {
  const query = spanQuery(spec, context);
  const all = query && readSeries(query, context);
  const placeKey = context.written.x;
  if (!all?.every((one) => isSound(one.channels, placeKey))) return undefined;
  const places = all.map(({ channels }) => channels[placeKey] as Values);
  const levels = all.flatMap(({ channels }) => LEVELS.flatMap((key) => channels[key] ?? []));
  const xs = places.map(({ values }) => values);
  const series = all.map((one) => {
    const { style, ...name } = dataSeries(spec, one, undefined, context);
    const rows = Array.from({ length: one.count }, (_, row) => {
      const [x, low, high, open, close] = [placeKey, ...LEVELS].map((key) => one.channels[key]?.values[row] ?? NaN);
      return { x, low, high, open, close };
    }).filter(({ x, low, high }) => !Number.isNaN(x) && !Number.isNaN(low) && !Number.isNaN(high));
    return { ...name, rows, ...painterFor(style, all.length) };
  });

  const spacing = (count: number, scale: Scale) => {
    const room = Math.min(roomOn(scale, xs), spec.barWidth ? Infinity : (count * WIDEST) / 0.7);
    return { to: scale.map, from: scale.invert, pitch: (room * (count > 1 ? 0.85 : 1)) / count };
  };
  const slotsOn = dodge({ series, collides: sharePlaces(xs), lead: "narrow marks", spacing }, context);
  return {
    demands: {
      x: demandOf(places),
      y: demandOf(levels),
    },
    series,
    overhang: (spec.lineWidth ?? context.theme.series.lineWidth) / 2,
    extent({ x, y }) {
      const shown = series
        .flatMap(({ rows }) => rows)
        .filter((row) => !(row.x < (x.min ?? NaN) || row.x > (x.max ?? NaN)));
      const reached = Float64Array.from(shown.flatMap((row) => LEVELS.map((key) => row[key])));
      return { x: withHalfSlots(xs, x), y: extentOf(reached, y.kind) };
    },
    draw(projection, keys) {
      const { x: across, y: up } = projection;
      const slots = slotsOn(across);
      const hasPlace = (row: (typeof series)[number]["rows"][number]) =>
        Number.isFinite(across.map(row.x)) &&
        Number.isFinite(row.low + row.high) &&
        sideOff(row.high, up.kind) >= 0 &&
        sideOff(row.low, up.kind) <= 0;
      const drawn = series.map(({ rows, draw }, index) => {
        const { at, count } = slots[index];
        const width = spacing(count, across).pitch * (spec.barWidth ?? 0.7);
        const spans = rows.filter(hasPlace).map((row): Span => {
          const x = at(row.x);
          const [before, after] = [-0.5, 0.5].map((side) => across.invert(across.map(x) + side * width));
          const [low, high, open, close] = [row.low, row.high, row.open, row.close].map((end) => pastFrame(end, up));
          return { ...row, low, high, open, close, before, x, after };
        });
        return { ...draw(spans, width, projection), probe: () => spansProbe(spans, rows.filter(hasPlace)) };
      });
      const lost = series.flatMap(({ rows }) => rows.filter((row) => !hasPlace(row))).length;
      const isEmpty = drawn.every(({ paths }) => paths.length === 0);
      const nodes = unhidden(drawn, series, keys).flatMap((one) => one.nodes);
      return {
        nodes,
        geometry: drawn,
        findings: isEmpty ? [nothingDrawn(context.site)] : [],
        leftOut: [
          rowsLost(lost, [across, up].find(({ kind }) => showsShares(kind))?.kind, context),
          ...inBreaks(places, across, context.axes.x.name),
          ...inBreaks(levels, up, context.axes.y.name, UNREADABLE),
        ],
      };
    },
  };
}

function withHalfSlots(xs: readonly Float64Array[], { kind, threshold }: AxisLimits): Extent | undefined {
  const extent = extentOfAll(xs, kind);
  if (!extent || extent.min === extent.max || kind === "category") return extent;
  const scale = createScale(kind, extent.min, extent.max, 1, { threshold });
  const half = Math.min(1, leastSpacing(xs, scale.map) ?? 1) / 2;
  return half < 0.04
    ? extent
    : { min: scale.invert(-half), max: scale.invert(1 + half), tightMin: true, tightMax: true };
}

function isSound(channels: Series["channels"], placeKey: string): boolean {
  const { [placeKey]: x, low, high, row: numbers } = channels as Record<string, Values>;
  const rowName = (row: number) => `row ${numbers.values[row] + 1} (${wordAt(x, row)})`;
  const rows = allRows(x.values.length);
  const upended = rows.find((row) => low.values[row] > high.values[row]);
  if (upended !== undefined) {
    const message = `In ${rowName(upended)}, the low of ${wordAt(low, upended)} is above the high of ${wordAt(high, upended)}.`;
    return !!fail(
      low.site,
      "low-above-high",
      message,
      "Correct the row, or check that `low` and `high` are not exchanged.",
    );
  }
  for (const key of ["open", "close"] as const) {
    const level = channels[key];
    const stray = rows.find(
      (row) => !!level && (level.values[row] < low.values[row] || level.values[row] > high.values[row]),
    );
    if (!level || stray === undefined) continue;
    const message = `In ${rowName(stray)}, the ${key} of ${wordAt(level, stray)} is not between the low and the high.`;
    warn(level.site, "outside-low-high", message, "Correct the row, or check which columns are which.");
  }
  return true;
}

const rowsLost = (lost: number, shares: string | undefined, { site }: LayerContext): Tally => ({
  ...{ site, topic: "rows", count: lost, total: lost, hint: "Give the axis `scale: linear`, or mark them as missing." },
  say: (count) =>
    `${countText(count)} ${count === 1 ? "row is" : "rows are"} infinite, or ${shares ? `${OFF_SHARES} on a ${shares}` : "zero or negative on a log"} axis, and left out.`,
});

/** `rows` have the values as they were read, and `spans` as they are drawn. */
function spansProbe(spans: readonly Span[], rows: readonly Omit<Span, "before" | "after">[]): MarksProbe {
  return {
    kind: "marks",
    places: spans.flatMap(({ x, high, close }) => [x, Number.isNaN(close) ? high : close]),
    rings: spans.map(({ before, after, low, high }) => [before, low, after, low, after, high, before, high]),
    read: (mark) => [
      { on: "x", value: rows[mark].x },
      ...(["open", "high", "low", "close"] as const).map(
        (name) => ({ on: "y", name, value: rows[mark][name] }) as const,
      ),
    ],
  };
}
