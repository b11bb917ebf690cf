// What `hilo` and `candlestick` share: reading and checking rows, and giving each its place and width.
import { countText } from "@plotwright/diagnostics/internal";
import { createScale, type Extent } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { dataSeries } from "../../labels/naming.ts";
import type { SeriesStyle } from "../../marks/style.ts";
import type { AxisLimits, Finding, Layer, LayerContext, SeriesGeometry } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import type { MarksProbe } from "../../model/probe.ts";
import type { Frame } from "../../series/model.ts";
import { extentOf } from "../../series/placement.ts";
import { fail, warn } from "../../series/problems.ts";
import { readFrames } from "../../series/read.ts";
import { demandOf, type Values, wordAt } from "../../series/values.ts";
import { leastSpacing, nothingDrawn, nudged, sharePositions, slotOn } from "./slots.ts";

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

export function spanLayer(
  spec: LayerSpecOf<"hilo" | "candlestick">,
  context: LayerContext,
  painterFor: (style: SeriesStyle, count: number) => SpanPainter,
): Layer | undefined {
  const { axes } = context;
  const level = (key: Level) => ({ channel: spec[key], role: "value", axis: axes.y }) as const;
  const frames = readFrames(
    spec,
    {
      x: { channel: spec.x, role: "place", axis: axes.x, words: "allowed", countsRows: true },
      ...{ high: level("high"), low: level("low"), open: level("open"), close: level("close") },
      row: { channel: undefined, role: "extra", countsRows: true },
    },
    context,
    "mean",
  );
  if (!frames?.every((frame) => isSound(frame, context))) return undefined;
  const places = frames.map(({ channels }) => channels.x as Values);
  const xs = places.map(({ values }) => values);
  const lanes = sharePositions(xs) ? frames.length : 1;
  const series = frames.map((frame) => {
    const { style, ...name } = dataSeries(spec, frame, undefined, context);
    const rows = Array.from({ length: frame.count }, (_, row) => {
      const [x, low, high, open, close] = (["x", ...LEVELS] as const).map(
        (key) => frame.channels[key]?.values[row] ?? NaN,
      );
      return { x, low, high, open, close };
    }).filter(({ x, low, high }) => !Number.isNaN(x) && !Number.isNaN(low) && !Number.isNaN(high));
    return { ...name, rows, ...painterFor(style, frames.length) };
  });

  return {
    demands: {
      x: demandOf(places),
      y: demandOf(frames.flatMap(({ channels }) => LEVELS.flatMap((key) => channels[key] ?? []))),
    },
    series,
    overhang: (spec.lineWidth ?? context.theme.series.lineWidth) / 2,
    extent({ x, y }) {
      const shown = series
        .flatMap(({ rows }) => rows)
        .filter((row) => !(row.x < (x.min ?? NaN) || row.x > (x.max ?? NaN)));
      const levels = Float64Array.from(shown.flatMap((row) => LEVELS.map((key) => row[key])));
      return { x: withHalfSlots(xs, x), y: extentOf(levels, y.kind) };
    },
    draw(projection, keys) {
      const { x: across, y: up } = projection;
      const slot = Math.min(slotOn(across, xs), spec.barWidth ? Infinity : (lanes * WIDEST) / 0.7);
      const lane = (slot * (lanes > 1 ? 0.85 : 1)) / lanes;
      const width = lane * (spec.barWidth ?? 0.7);
      const canPlace = (row: (typeof series)[number]["rows"][number]) =>
        Number.isFinite(across.map(row.x)) && Number.isFinite(up.map(row.high)) && Number.isFinite(row.low);
      const drawn = series.map(({ rows, draw }, index) => {
        const shift = lanes > 1 ? (index - (lanes - 1) / 2) * lane : 0;
        const spans = rows.filter(canPlace).map((row): Span => {
          const [before, x, after] = [-0.5, 0, 0.5].map((side) => nudged(across, row.x, shift + side * width));
          // What a log axis can't reach runs to its floor.
          const [low, open, close] = [row.low, row.open, row.close].map((value) =>
            up.kind === "log" && value <= 0 ? up.min / 10 : value,
          );
          return { ...row, low, open, close, before, x, after };
        });
        return { ...draw(spans, width, projection), probe: () => spansProbe(spans, rows.filter(canPlace)) };
      });
      const lost = series.flatMap(({ rows }) => rows.filter((row) => !canPlace(row))).length;
      const isEmpty = drawn.every(({ paths }) => paths.length === 0);
      const findings = lost > 0 ? [rowsLost(lost, context)] : isEmpty ? [nothingDrawn(context)] : [];
      return { nodes: unhidden(drawn, series, keys).flatMap(({ nodes }) => nodes), geometry: drawn, findings };
    },
  };
}

function withHalfSlots(xs: readonly Float64Array[], { kind, threshold }: AxisLimits): Extent | undefined {
  const extent = extentOf(Float64Array.from(xs.flatMap((values) => [...values])), kind);
  if (!extent || extent.min === extent.max || kind === "category") return extent;
  const scale = createScale(kind, extent.min, extent.max, 1, { threshold });
  const half = Math.min(1, leastSpacing(xs, scale.map)) / 2;
  return half < 0.04
    ? extent
    : { min: scale.invert(-half), max: scale.invert(1 + half), tightMin: true, tightMax: true };
}

function isSound({ count, channels }: Frame<Level | "x" | "row">, context: LayerContext): boolean {
  const { x, low, high, row: numbers } = channels as Record<Level | "x" | "row", Values>;
  const rowName = (row: number) =>
    `row ${numbers.values[row] + 1} (${x.type === "category" ? context.axes.x.categories[x.values[row]] : wordAt(x, row)})`;
  const rows = Array.from({ length: count }, (_, row) => row);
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
      (row) => level && (level.values[row] < low.values[row] || level.values[row] > high.values[row]),
    );
    if (!level || stray === undefined) continue;
    const message = `In ${rowName(stray)}, the ${key} of ${wordAt(level, stray)} is not between the low and the high.`;
    warn(level.site, "outside-low-high", message, "Correct the row, or check which columns are which.");
  }
  return true;
}

function rowsLost(count: number, { site }: LayerContext): Finding {
  const message = `${countText(count)} ${count === 1 ? "row is" : "rows are"} infinite, or zero or negative on a log axis, and left out.`;
  const hint = "Use `scale: linear`, or mark them as missing.";
  return { site, problem: { severity: "warning", code: "points-dropped", message, hint } };
}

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
