import { isVisible } from "@plotwright/geometry/internal";
import { type FloatingLabel, type Projection, type Theme, thinnerLine } from "@plotwright/layout/internal";
import type { Color, SymbolsNode } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";
import type { Marker } from "../../marks/marker.ts";
import type { Keys, LayerContext } from "../../model/layer.ts";
import type { Rows } from "../../series/model.ts";
import { wordAt } from "../../series/values.ts";
import { hasColor } from "./draw-line.ts";
import type { Look, TraceSpec } from "./model.ts";
import type { TraceRows } from "./read.ts";

/** In marker sizes: the side of the least panel of `pairs` whose markers keep their size. */
const ROOMY_SIDE = 50;

export interface Trace {
  readonly rows: TraceRows;
  /** x and y of each row in turn; NaN where it has no place. */
  readonly points: Float64Array;
  readonly look: Look;
  /** It lies over a bar or box of its series, so its markers need an outline. */
  readonly isOnOwnColor?: boolean;
}

/** Beyond this many, hidden markers are left out and pale ones go without an outline. */
export const DENSE = 5000;
/** In points: markers this close are at one place. */
const SAME_PLACE = 0.25;
/** A colour whose lightness, of 1, is this near the background's needs an outline. */
const PALE = 0.25;

/** The markers and labels of all of a layer's series, and for each series the points that have a marker. */
export function drawMarkers(
  traces: readonly Trace[],
  spec: TraceSpec,
  context: LayerContext,
  projection: Projection,
  keys: Keys,
  mostInFacet = 0,
  shrink = 1,
) {
  const shown = traces.map((trace) => (keys.hides?.(trace.look) ? [] : visibleRows(trace, projection, keys)));
  const count = shown.reduce((sum, { length }) => sum + length, 0);
  const side = Math.sqrt(projection.frame.width * projection.frame.height);
  const room = context.isPaired ? Math.sqrt(side / (ROOMY_SIDE * context.theme.series.markerSize)) : 1;
  const markers = traces.map(({ look }) =>
    look.marker?.(count, mostInFacet, room < 1 ? Math.min(shrink, room) : shrink),
  );
  const sizeAt = (series: number, row: number) => keys.size.sizeOf(traces[series].rows.size?.values[row] ?? 0);
  const stamp = (series: number, picked: readonly number[], marker: Marker | undefined): SymbolsNode[] => {
    if (!marker || picked.length === 0) return [];
    const { rows, points } = traces[series];
    const node = marker.at(projection.toPage(pointsAt(points, picked)), keyedOf(rows, picked, keys));
    if (traces[series].isOnOwnColor && !node.stroke && spec.marker?.lineWidth !== 0) {
      const { axis } = context.theme;
      return [{ ...node, stroke: { color: axis.line.color, width: thinnerLine(context.theme, 0.75), join: "round" } }];
    }
    return [count > DENSE || spec.marker?.lineWidth === 0 ? node : outlined(node, context.theme)];
  };

  const accented = traces.map(({ rows: { highlighted } }, series) =>
    highlighted ? shown[series].filter((row) => highlighted[row]) : [],
  );
  const ordinary = traces.map((trace, series) => {
    const { highlighted } = trace.rows;
    const marker = markers[series];
    if (!marker) return [];
    const own = highlighted ? shown[series].filter((row) => !highlighted[row]) : shown[series];
    return count > DENSE && !trace.rows.size ? withoutHidden(own, trace, marker, projection, keys) : own;
  });
  const paint = (picked: number[][], markerOf: (series: number) => Marker | undefined) =>
    (traces[0].rows.size ? largestFirst(picked, sizeAt) : [...picked.entries()]).flatMap(([series, rows]) =>
      stamp(series, rows, markerOf(series)),
    );

  const floating = traces.flatMap((trace, series) => {
    const pageOf = (row: number) => projection.toPage(trace.points.subarray(2 * row, 2 * row + 2));
    return labelsOf(trace, shown[series], markers[series], pageOf, spec, keys);
  });
  return {
    nodes: [
      ...paint(ordinary, (series) => markers[series]),
      ...paint(accented, (series) => traces[series].look.accent),
    ],
    floating,
    shown,
    points: traces.map(({ points }, series) =>
      pointsAt(
        points,
        accented[series].length > 0
          ? Uint32Array.from(ordinary[series].concat(accented[series])).sort()
          : ordinary[series],
      ),
    ),
  };
}

/** The colours and sizes that the keys give some rows. */
export const keyedOf = ({ color, size }: Rows, picked: readonly number[], keys: Keys) => ({
  colors: color && picked.map((row) => keys.color.colorOf(color.values[row])),
  sizes: size && Float64Array.from(picked, (row) => keys.size.sizeOf(size.values[row])),
});

/** Whether a row has all that its marker needs. */
export const isKeyed = ({ color, size }: Rows, row: number, keys: Keys) =>
  (!color || hasColor(color.values[row], keys.color)) && !Number.isNaN(size?.values[row]);

/** For the rows that are `shown`, or those of them that are highlighted. */
export function labelsOf(
  { rows, look }: Trace,
  shown: readonly number[],
  marker: Marker | undefined,
  pageOf: (row: number) => ArrayLike<number>,
  spec: TraceSpec,
  keys: Keys,
) {
  const { text: words, highlighted, size } = rows;
  return (words ? shown : []).flatMap((row): FloatingLabel[] => {
    const text = words && highlighted?.[row] !== 0 && wordAt(words, row);
    if (!text) return [];
    const clearance = size ? keys.size.sizeOf(size.values[row]) / 2 : ((look.accent ?? marker)?.reach ?? 0);
    const at = pageOf(row);
    // Text from a table is never markup.
    return [{ label: { text, site: words.site, literal: !Array.isArray(spec.text) }, at: [at[0], at[1]], clearance }];
  });
}

function pointsAt(points: Float64Array, rows: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(2 * rows.length);
  for (let at = 0; at < picked.length; at++) picked[at] = points[2 * rows[at >> 1] + (at & 1)];
  return picked;
}

/** The rows within the frame that have all that their marker needs. */
function visibleRows({ rows, points, look }: Trace, projection: Projection, keys: Keys): number[] {
  const { text, highlighted } = rows;
  const shown: number[] = [];
  if (look.stroke && !look.marker && !text && !highlighted) return shown;
  for (let row = 0; 2 * row < points.length; row++) {
    if (highlighted && !highlighted[row] && !look.marker) continue;
    if (isKeyed(rows, row, keys) && isVisible(points[2 * row], points[2 * row + 1], projection)) shown.push(row);
  }
  return shown;
}

/** Runs of one series' rows, in an order that puts no marker over a smaller one. */
function largestFirst(picked: number[][], sizeAt: (series: number, row: number) => number): [number, number[]][] {
  const all = picked.flatMap((rows, series) => rows.map((row) => ({ series, row, size: sizeAt(series, row) })));
  const runs: [number, number[]][] = [];
  for (const { series, row } of all.sort((a, b) => b.size - a.size)) {
    if (runs.at(-1)?.[0] !== series) runs.push([series, []]);
    runs[runs.length - 1][1].push(row);
  }
  return runs;
}

/** Leaves out the markers that an opaque one of the same shape lies on top of. */
function withoutHidden(shown: number[], { rows, points }: Trace, marker: Marker, projection: Projection, keys: Keys) {
  const { fill, stroke } = marker.at(new Float64Array());
  if ((fill?.a ?? 1) < 1 || (stroke?.color.a ?? 1) < 1) return shown;
  const { frame } = projection;
  const page = projection.toPage(pointsAt(points, shown));
  const columns = Math.ceil(frame.width / SAME_PLACE) + 2;
  const taken = new Uint8Array(columns * (Math.ceil(frame.height / SAME_PLACE) + 2));
  const kept: number[] = [];
  for (let at = shown.length - 1; at >= 0; at--) {
    const cell =
      Math.round((page[2 * at + 1] - frame.y) / SAME_PLACE) * columns +
      Math.round((page[2 * at] - frame.x) / SAME_PLACE);
    if (taken[cell]) continue;
    if (!rows.color || keys.color.colorOf(rows.color.values[shown[at]]).a === 1) taken[cell] = 1;
    kept.push(shown[at]);
  }
  return kept.reverse();
}

const lightness = (color: Color) => lumaOf(color) / 255;

/** Gives a thin outline to markers that would melt into the background or, being large, into each other. */
export function outlined(node: SymbolsNode, theme: Theme): SymbolsNode {
  if (node.stroke) return node;
  const ground = theme.frame.background ?? theme.background;
  const isPale = (color: Color) => Math.abs(lightness(color) - lightness(ground)) < PALE;
  const stroke = { color: ground, width: thinnerLine(theme, 0.5), join: "round" } as const;
  const edgeOf = (color: Color) => {
    if (!isPale(color)) return node.scales ? ground : color;
    const towardsInk = (channel: "r" | "g" | "b") => Math.round((color[channel] + theme.axis.line.color[channel]) / 2);
    return { r: towardsInk("r"), g: towardsInk("g"), b: towardsInk("b"), a: color.a };
  };
  if (node.fills?.some(isPale)) return { ...node, stroke, strokeColors: node.fills.map(edgeOf) };
  return node.scales ? { ...node, stroke } : node;
}
