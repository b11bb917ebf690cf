import { type Point, placeLabel, setLabel } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import { middleOf } from "@plotwright/scene/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { closedPath } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { type Anchor, anchorNamed, anchorsFor, bestFit, overflow, roomFor } from "./anchor.ts";
import { annotationLayer, type Piece } from "./layer.ts";
import { labelOf, strokeOf } from "./paint.ts";
import { drawPointer, FREE_PEN } from "./pointer.ts";
import { Reader } from "./reader.ts";
import { outlineOf } from "./shapes.ts";
import type { Surface } from "./surface.ts";

type TextSpec = LayerSpecOf<"text"> & {
  /** Texts from data that have one place are lines of one note: the index of this one, and their number. */
  readonly line?: readonly [number, number];
  readonly beyond?: Beyond;
};

/** A text stands on one side of a value, clear of the marks there. */
export interface Beyond {
  readonly axis: "x" | "y";
  readonly value: number;
  readonly sign: 1 | -1;
}

const ALIGNS = ["left", "center", "right"] as const;
/** In points: between bare text and its leader, and between wrapped text and the frame. */
const GAP = 2.5;
/** In points: from the middle of a marker to a text beside it. */
export const CLEARANCE = 4;

export function resolveText(spec: TextSpec, context: LayerContext): Layer | undefined {
  const { site, theme, layout } = context;
  const reader = new Reader(spec, context);
  reader.refuse(["label"], "on a `text` layer, which has no place in the legend", "Give the words as `text`.");
  reader.refuse(
    ["heading"],
    "unless the text stands beside an edge of the frame",
    "Remove it, or give the layer `data` and make the first value of `at` the word `right`.",
  );
  if (!spec.to) reader.refuse(["head"], "without `to`", "Add the point to lead to, as `to: [x, y]`.");
  if (!spec.to && !spec.border)
    reader.refuse(["lineWidth", "dash"], "without `border` or `to`", "Add one, or remove it.");
  const at = reader.position("at", spec.at);
  const to = spec.to && reader.position("to", spec.to);
  const [right, up] = (spec.offset ?? [0, 0]).map((one, index) => reader.onPage(one, site.at("offset", index)).value);
  const angle = reader.angle(spec.angle);
  const label = labelOf(spec.text, spec, theme, site.at("text"));
  const stroke = strokeOf(spec, theme);
  const isBoxed = !!(spec.background || spec.border);
  const padding = spec.padding ?? (isBoxed ? (label.size ?? theme.text.annotation.size) / 3 : 0);

  const settings = new Map<string, ReturnType<typeof setLabel>>();
  const arrange = (origin: Point, [across, down]: Anchor, maxWidth: number | undefined) => {
    const align = spec.align ?? (isBoxed ? "left" : ALIGNS[2 * across]);
    const set = settings.get(align + maxWidth) ?? setLabel(label, "annotation", layout, { align, maxWidth });
    settings.set(align + maxWidth, set);
    const [width, height] = [set.width + 2 * padding, set.height + 2 * padding];
    const [index, count] = spec.line ?? [0, 1];
    const step = height + GAP;
    const box = { x: -across * width, y: index * step - down * (height + (count - 1) * step), width, height };
    const toPage = (point: Point) => turn(point, angle, origin);
    const text = placeLabel(set, toPage([box.x + padding, box.y + padding]), "left", "top", (angle * 180) / Math.PI);
    return { text, width, height, centre: toPage(middleOf(box)), corners: outlineOf(box).map(toPage) };
  };

  const draw = (surface: Surface): Piece => {
    const point = surface.locate(at);
    if (!surface.shows(point)) return { nodes: [], lines: [], site: site.at("at") };
    const shift: Point = spec.beyond ? outwards(spec.beyond, surface) : [right, -up];
    const origin: Point = [point[0] + shift[0], point[1] + shift[1]];
    const room = roomFor(origin, surface);
    const anchors = spec.anchor ? [anchorNamed(spec.anchor)] : anchorsFor(point, surface, shift);
    const fitted = (maxWidth: (anchor: Anchor) => number | undefined) => {
      const options = anchors.map((anchor) => arrange(origin, anchor, maxWidth(anchor)));
      return bestFit(options, room);
    };
    let note = fitted(() => spec.width);
    if (!spec.width && !spec.anchor && angle === 0 && overflow(note.corners, room) > 0) {
      const [before, after] = [origin[0] - room.x, room.x + room.width - origin[0]];
      const roomAt = ([across]: Anchor) => [after, 2 * Math.min(before, after), before][2 * across] - 2 * padding - GAP;
      note = bestFit([note, fitted((anchor) => Math.max(room.width / 3, roomAt(anchor)))], room);
    }

    const nodes: SceneNode[] = [];
    if (isBoxed) {
      const { background, border, opacity = 1 } = spec;
      const fill = background ? fade(background === true ? theme.background : background, opacity) : undefined;
      const color = border && border !== true ? fade(border, opacity) : stroke.color;
      const path = closedPath(note.corners.flat());
      nodes.push({ kind: "path", path, fill, stroke: border && stroke.width > 0 ? { ...stroke, color } : undefined });
    }
    const target = to && surface.locate(to);
    const start = target && leaderStart(note, angle, target, spec.border ? 0 : GAP);
    // The leader of a note that was shifted out of the frame is still drawn whole.
    const pen = target && surface.shows(target) ? FREE_PEN : surface;
    const leader = start && target && drawPointer([start, target], [undefined, spec.head], stroke, pen);
    return {
      nodes: [...(leader?.nodes ?? []), ...nodes, note.text.node],
      lines: start && target ? surface.stroke([start, target], undefined).lines : [],
      points: [point],
      texts: [note.text],
    };
  };
  return annotationLayer(reader, { swatch: () => [], draw: (surface) => [draw(surface)] });
}

/** A short step on the page along an axis. */
function outwards({ axis, sign }: Beyond, { projection }: Surface): Point {
  const { x, y } = projection;
  const [from, to] = [[x.min, y.min], axis === "x" ? [x.max, y.min] : [x.min, y.max]].map((at) =>
    projection.toPage(at),
  );
  const step = (index: number) => sign * CLEARANCE * Math.sign(Math.round(to[index] - from[index]));
  return [step(0), step(1)];
}

/** Anticlockwise on the page, and then moved. */
function turn([x, y]: Point, angle: number, [toX, toY]: Point = [0, 0]): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [toX + x * cos + y * sin, toY - x * sin + y * cos];
}

/** Where the line from a note's centre to a point leaves its box. Undefined when the point is under the note. */
function leaderStart(
  note: { centre: Point; width: number; height: number },
  angle: number,
  target: Point,
  gap: number,
): Point | undefined {
  const [dx, dy] = [target[0] - note.centre[0], target[1] - note.centre[1]];
  const [along, across] = turn([dx, dy], -angle);
  const share = Math.min((note.width / 2 + gap) / Math.abs(along), (note.height / 2 + gap / 2) / Math.abs(across));
  return share < 1 ? [note.centre[0] + share * dx, note.centre[1] + share * dy] : undefined;
}
