import { fail } from "@plotwright/diagnostics/internal";
import type { PlacedText, Point, Theme } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import type { LayerSpecOf, NumberSpec } from "@plotwright/schema/internal";
import { headLength } from "../../marks/arrow.ts";
import { closedPath } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { Finding, Layer, LayerContext, LayerDrawing } from "../../model/layer.ts";
import { canPlace, extentOfAll } from "../../position/visible.ts";
import { spriteOf, wiresOf } from "../../space/marks.ts";
import { Room, reversed, XYZ } from "../../space/room.ts";
import { bestFit } from "./anchor.ts";
import { arrowLook, resolveArrow } from "./arrow.ts";
import { notADate, outOfSight } from "./layer.ts";
import { drawPointer } from "./pointer.ts";
import { readOnAxis } from "./reader.ts";
import { resolveText } from "./text.ts";

type Place = NonNullable<ReturnType<typeof readPlace>>;

/** The patch of background behind words: its opacity, and in points its margin. */
const [PLATE_OPACITY, PLATE_MARGIN] = [0.8, 1.2];

/** A note is laid out on the page, over everything, as one in panel space is. */
export function resolveSpaceText(spec: LayerSpecOf<"text">, context: LayerContext): Layer | undefined {
  const places = [readPlace("at", spec.at, context), ...(spec.to ? [readPlace("to", spec.to, context)] : [])];
  const onPage = (at: Point, to: Point, head: typeof spec.head) =>
    resolveText({ ...spec, space: "panel", at: [...at], to: spec.to && [...to], head }, context);
  const flat = onPage([0, 0], [1, 1], spec.head);
  if (!flat || !places.every((place) => place !== undefined)) return undefined;
  return {
    ...flat,
    ...placed(places),
    draw(projection, keys) {
      const room = new Room(projection);
      const { frame } = projection;
      const [at, to] = places.map(({ values }) => values);
      const leader = to && isPlaced(to, room) ? room.cut([...at, ...to])[0] : undefined;
      const inFrame = (box: ArrayLike<number>): Point => {
        const [x, y] = room.pageOf(box);
        return [(x - frame.x) / frame.width, 1 - (y - frame.y) / frame.height];
      };
      if (!room.holds(at)) return undrawn("text", undated(places, room), context);
      // A head at the side of the box would point at the wrong place.
      const head = to && room.holds(to) ? spec.head : undefined;
      const [from, end] = [inFrame(room.space.toBox(at)), inFrame(leader?.box.subarray(-3) ?? room.space.toBox(at))];
      const note = onPage(from, end, head);
      const { nodes = [], texts = [] } = note?.draw(projection, keys) ?? {};
      const plates = spec.background === undefined ? texts.map((text) => plateOf(text, context.theme)) : [];
      return {
        nodes: [...plates, ...nodes],
        texts,
        geometry: [{ dimensions: 3, paths: leader ? [leader.values] : [], points: Float64Array.from(at) }],
        findings: undated(places, room),
      };
    },
  };
}

export function resolveSpaceArrow(spec: LayerSpecOf<"arrow">, context: LayerContext): Layer | undefined {
  const [from, to] = [readPlace("from", spec.from, context), readPlace("to", spec.to, context)];
  if (!from || !to) return undefined;
  // A stand-in on the page checks the keys and gives the legend's entry.
  const isEmpty = from.values.every((value, axis) => value === to.values[axis]);
  const flat = resolveArrow({ ...spec, space: "panel", from: [0, 0], to: [isEmpty ? 0 : 1, 0] }, context);
  if (!flat) return undefined;
  const { stroke, caption, placesBehind, heads: wanted } = arrowLook(spec, context);
  return {
    ...flat,
    ...placed([from, to]),
    draw(projection) {
      const room = new Room(projection);
      const [piece] =
        isPlaced(from.values, room) && isPlaced(to.values, room) ? room.cut([...from.values, ...to.values]) : [];
      if (!piece) return undrawn("arrow", undated([from, to], room), context);
      const tips = [piece.box.slice(0, 3), piece.box.slice(3)];
      const ends = tips.map((tip) => room.pageOf(tip));
      const heads = wanted.map((head, index) => (piece.along[index] === index ? head : undefined));
      let joints: readonly Point[] = ends;
      const keepJoints = (points: readonly Point[]) => {
        joints = points;
        return { nodes: [], lines: [] };
      };
      const { nodes } = drawPointer(ends, heads, stroke, { shows: () => true, stroke: keepJoints });
      const [back, short] = joints.map(([x, y], end) => Math.hypot(x - ends[end][0], y - ends[end][1]));
      const shaft = reversed(room.shortened(reversed(room.shortened(piece.box, short)), back));
      const reach = spec.head?.size ?? 2 * headLength(stroke.width);
      const sprites = [0, 1]
        .filter((end) => heads[end] && nodes.length > 0)
        .map((end, index) => spriteOf([nodes[index]], [tips[end], shaft.slice(3 * end, 3 * end + 3)], reach, room));

      const places = caption && [...placesBehind(ends), ...caption.along(ends.flat(), "middle", stroke.width)];
      const texts = places ? [bestFit(places, room.bounds)] : [];
      return {
        nodes: texts.flatMap((text) => [plateOf(text, context.theme), text.node]),
        texts,
        solids: [...wiresOf([shaft], stroke), ...sprites],
        geometry: [{ dimensions: 3, paths: [piece.values] }],
        findings: undated([from, to], room),
      };
    },
  };
}

/** Undefined after an error. */
function readPlace(key: string, given: readonly NumberSpec[], context: LayerContext) {
  const site = context.site.at(key);
  if (given.length < 3) {
    const hint = "Write `[x, y, z]`, or put it on the page with `space: panel`.";
    return fail(site, "wrong-coordinates", "In a 3D panel, a position needs three values.", hint);
  }
  const read = XYZ.map((name, axis) => readOnAxis(given[axis], context.axes[name], context, site.at(axis)));
  if (!read.every((one) => one !== undefined)) return undefined;
  return { site, values: read.map(({ value }) => value), types: read.map(({ type }) => type) };
}

const isPlaced = (values: readonly number[], { scales }: Room) =>
  values.every((value, axis) => canPlace(value, scales[axis].kind));

const undated = (places: readonly Place[], { scales }: Room) =>
  places.flatMap(({ site, types }) =>
    types.flatMap((type, axis) => (scales[axis].kind === "time" && type !== "date" ? [notADate(site.at(axis))] : [])),
  );

/** What some places ask of the axes. */
function placed(places: readonly Place[]): Pick<Layer, "demands" | "extent"> {
  const [{ site, types }] = places;
  const [x, y, z] = types.map((type, axis) => ({
    site: site.at(axis),
    type: type === "date" ? type : undefined,
    wholeNumbers: true,
  }));
  return {
    demands: { x, y, z },
    extent(limits) {
      const [x, y, z] = XYZ.map((name, axis) => {
        const extent = extentOfAll([Float64Array.from(places, ({ values }) => values[axis])], limits[name].kind);
        return extent && { ...extent, incidental: true };
      });
      return { x, y, z };
    },
  };
}

/** Keeps words legible on whatever lies behind them. */
function plateOf({ corners }: PlacedText, theme: Theme): SceneNode {
  const [a, b, , d] = corners;
  const [along, down] = [b, d].map(([x, y]) => {
    const scale = PLATE_MARGIN / (Math.hypot(x - a[0], y - a[1]) || 1);
    return [scale * (x - a[0]), scale * (y - a[1])];
  });
  const grown = corners.flatMap((corner, index) =>
    corner.map((value, axis) => value + (index % 3 ? 1 : -1) * along[axis] + (index > 1 ? 1 : -1) * down[axis]),
  );
  return { kind: "path", path: closedPath(grown), fill: fade(theme.background, PLATE_OPACITY) };
}

function undrawn(type: string, faults: readonly Finding[], { site }: LayerContext): LayerDrawing {
  return { nodes: [], geometry: [{ dimensions: 3, paths: [] }], findings: [...faults, outOfSight(type, site)] };
}
