import { isInBox } from "@plotwright/geometry/internal";
import type { Marker } from "../../marks/marker.ts";
import { fade } from "../../marks/style.ts";
import type { Keys, Layer, LayerContext } from "../../model/layer.ts";
import { rowsProbe } from "../../model/probe.ts";
import { dodged } from "../../position/jitter.ts";
import { noRowsDrawn, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { rowExtents } from "../../position/visible.ts";
import { demandsOf } from "../../series/rows.ts";
import { errorWires, gradientWires, wiresOf, withHead } from "../../space/marks.ts";
import { pointsAt, Room, reversed } from "../../space/room.ts";
import { placeInSpace } from "../../space/rows.ts";
import type { Solid } from "../../space/solid.ts";
import { hasColor } from "./draw-line.ts";
import { DENSE, isKeyed, keyedOf, labelsOf, outlined, type Trace } from "./draw-markers.ts";
import { looksOf, markerIsSound } from "./look.ts";
import type { TraceSpec } from "./model.ts";
import { dodgeTraces } from "./position.ts";
import { readTraces } from "./read.ts";

/** `line` and `points`. Here a trace's `points` have three values each. */
export function resolveSpaceTraces(spec: TraceSpec, context: LayerContext): Layer | undefined {
  const all = readTraces(spec, context);
  if (!all || !markerIsSound(spec, all[0], context)) return undefined;
  const looks = looksOf(all, spec, context);
  const slotsOn = dodgeTraces(all, looks, spec, context);
  return {
    ...demandsOf(all),
    series: looks,
    overhang: Math.max(...looks.map(({ reach }) => reach)),
    extent: (limits) => rowExtents(all, limits, spec.type === "line"),
    draw(projection, keys) {
      const room = new Room(projection);
      const traces = dodged(all, slotsOn(room.space.x)).map((rows, index) => ({
        rows,
        points: placeInSpace(rows, room.space),
        look: looks[index],
      }));
      const shown = traces.map((trace) => (keys.hides?.(trace.look) ? [] : visibleRows(trace, room, keys)));
      const count = shown.reduce((sum, { length }) => sum + length, 0);
      const lines = traces.map((trace) => drawLine(trace, spec, room, keys));
      const markers = traces.map((trace, index) => drawMarkers(trace, shown[index], count, spec, context, room, keys));
      const isEmpty = count === 0 && lines.every(({ paths }) => paths.length === 0);
      return {
        nodes: [],
        solids: traces.flatMap(({ rows, points, look }, index) =>
          keys.hides?.(look)
            ? []
            : errorWires(rows, points, look.errorStyle, room).concat(lines[index].solids, markers[index].solids),
        ),
        geometry: lines.map(({ paths }, index) => ({
          dimensions: 3,
          paths,
          points: markers[index].points,
          probe: () => rowsProbe(traces[index].points, all[index]),
        })),
        floating: markers.flatMap(({ floating }) => floating),
        findings: isEmpty ? [noRowsDrawn(all)] : [],
        leftOut: [...rowsLeftOut(all, room.space, context), ...uncolored(all, keys)],
      };
    },
  };
}

/** The rows within the box that have all that their marker needs. */
function visibleRows({ rows, points }: Trace, room: Room, keys: Keys): number[] {
  const box = room.space.toBox(points);
  return [...rows.x.values.keys()].filter((row) => isKeyed(rows, row, keys) && isInBox(box, room.half, 3 * row));
}

function drawLine({ rows, points, look }: Trace, spec: TraceSpec, room: Room, keys: Keys) {
  const { stroke } = look;
  if (!stroke) return { solids: [], paths: [] };
  const colors = look.colorsLine ? rows.color?.values : undefined;
  const knots = colors
    ? points.map((value, at) => (hasColor(colors[Math.floor(at / 3)], keys.color) ? value : NaN))
    : points;
  const pieces = room.cut(knots);
  const shadeAt = (place: number) => {
    const [before, after] = [colors?.[Math.floor(place)] ?? 0, colors?.[Math.ceil(place)] ?? 0];
    return before + (place % 1) * (after - before);
  };
  const lines = pieces.map(({ box, along }) => ({ box, shades: along.map(shadeAt) }));

  const heads: Solid[] = [];
  const arrow = spec.arrow === true ? "end" : spec.arrow;
  for (const side of ["start", "end"] as const) {
    const [isEnd, isValue] = [side === "end", (value: number) => !Number.isNaN(value)];
    const index = isEnd ? lines.length - 1 : 0;
    if ((arrow !== side && arrow !== "both") || !(lines[index]?.box.length > 3) || stroke.width === 0) continue;
    // A head at the side of the box would say that the line ends there.
    const row = Math.floor((isEnd ? knots.findLastIndex(isValue) : knots.findIndex(isValue)) / 3);
    if (pieces[index].along.at(isEnd ? -1 : 0) !== row) continue;
    const { box, shades } = lines[index];
    const color = colors ? fade(keys.color.colorOf(colors[row]), stroke.color.a) : stroke.color;
    const { head, rest } = withHead(
      isEnd ? box : reversed(box),
      { ...stroke, color },
      look.marker?.(1).reach ?? 0,
      room,
    );
    heads.push(head);
    lines[index] = isEnd
      ? { box: rest, shades: shades.subarray(0, rest.length / 3) }
      : { box: reversed(rest), shades: shades.subarray(-rest.length / 3) };
  }
  const boxes = lines.map(({ box }) => box);
  const wires = colors ? gradientWires(lines, stroke, keys.color, room) : wiresOf(boxes, stroke);
  return { solids: wires.concat(heads), paths: pieces.map(({ values }) => values) };
}

/** `count` is how many markers the whole layer shows. */
function drawMarkers(
  trace: Trace,
  shown: readonly number[],
  count: number,
  spec: TraceSpec,
  { theme }: LayerContext,
  room: Room,
  keys: Keys,
) {
  const { rows, points, look } = trace;
  const { size, highlighted } = rows;
  const plain = look.marker?.(count);
  const sizeAt = (row: number) => keys.size.sizeOf(size?.values[row] ?? 0);
  const stamp = (picked: readonly number[], marker: Marker | undefined): Solid[] => {
    if (!marker || picked.length === 0) return [];
    const widest = size ? picked.reduce((most, row) => Math.max(most, sizeAt(row)), 0) : marker.size;
    const draw = (indexes: readonly number[], page: Float64Array) => {
      const node = marker.at(
        page,
        keyedOf(
          rows,
          indexes.map((index) => picked[index]),
          keys,
        ),
      );
      return [count > DENSE || spec.marker?.lineWidth === 0 ? node : outlined(node, theme)];
    };
    const reach = (marker.reach * widest) / marker.size;
    return [{ kind: "sprites", points: room.space.toBox(pointsAt(points, picked)), reach, draw }];
  };
  const accented = highlighted ? shown.filter((row) => highlighted[row]) : [];
  const ordinary = highlighted ? shown.filter((row) => !highlighted[row]) : shown;

  return {
    solids: [...stamp(ordinary, plain), ...stamp(accented, look.accent)],
    points: pointsAt(points, plain ? shown : accented),
    floating: labelsOf(
      trace,
      shown,
      plain,
      (row) => room.pageOf(room.space.toBox(pointsAt(points, [row]))),
      spec,
      keys,
    ),
  };
}
