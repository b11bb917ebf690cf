import type { ColorScale } from "@plotwright/layout/internal";
import { type Color, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { UNDER_HEAD } from "../families/trace/draw-line.ts";
import { addHead, headLength } from "../marks/arrow.ts";
import type { ErrorBarStyle } from "../marks/error-bars.ts";
import { dashCutter, shadesOf } from "../marks/gradient.ts";
import { strokeOnPage } from "../marks/polyline.ts";
import { fade } from "../marks/style.ts";
import type { Rows } from "../series/model.ts";
import type { Room } from "./room.ts";
import { errorsOf } from "./rows.ts";
import type { Solid } from "./solid.ts";
import { coarsenessFor, dashFor, totalOver } from "./tangle.ts";

const SHADES = 96;

/** Lines in the box. One of a single point is a dot. */
export function wiresOf(all: readonly Float64Array[], stroke: Stroke): Solid[] {
  if (stroke.width === 0) return [];
  const [lines, dots] = [all.filter(({ length }) => length > 3), all.filter(({ length }) => length === 3)];
  const solids: Solid[] = lines.length > 0 ? [{ kind: "wire", lines, stroke }] : [];
  if (dots.length === 0) return solids;
  const draw = (indexes: readonly number[], page: Float64Array) =>
    strokeOnPage(
      indexes.map((_, at) => page.subarray(2 * at, 2 * at + 2)),
      stroke,
    );
  const points = Float64Array.from(dots.flatMap((dot) => [...dot]));
  return [...solids, { kind: "sprites", points, reach: stroke.width, draw }];
}

/** Lines in the colours of their points' values, which change evenly between points. */
export function gradientWires(
  lines: readonly { box: Float64Array; shades: Float64Array }[],
  stroke: Stroke,
  scale: ColorScale,
  room: Room,
): Solid[] {
  const { map, colorAt } = shadesOf(scale, SHADES);
  const shadeOf = (value: number) => Math.max(-1, Math.min(SHADES + 1, map(value)));
  const runs = new Map<Color, number[][]>();
  const add = (color: Color, start: number[], end: number[]) => {
    const own = runs.get(color) ?? [];
    runs.set(color, own);
    const last = own.at(-1);
    if (last && start.every((value, axis) => Math.abs(value - last[last.length - 3 + axis]) < 1e-6)) last.push(...end);
    else own.push([...start, ...end]);
  };
  const pages = lines.map(({ box }) => room.space.toPage(box));
  const dash = stroke.dash && dashFor(stroke.dash, pages);
  const changes = totalOver(
    lines.map(({ shades }) => shades),
    1,
    (shades, at) => Math.abs(shadeOf(shades[at + 1]) - shadeOf(shades[at])),
  );
  const shadesToCut = coarsenessFor(changes);
  for (const [line, { box, shades }] of lines.entries()) {
    const page = pages[line];
    const dashes = dashCutter(dash);
    if (shades.length === 1) add(colorAt(shadeOf(shades[0])), [...box], []);
    for (let index = 1, at = 0; index < shades.length; index++, at += 3) {
      const between = (share: number) => [0, 1, 2].map((k) => box[at + k] + share * (box[at + 3 + k] - box[at + k]));
      const length = Math.hypot(page[at + 3] - page[at], page[at + 4] - page[at + 1]);
      const [first, change] = [shadeOf(shades[index - 1]), shadeOf(shades[index]) - shadeOf(shades[index - 1])];
      const cuts = Math.max(1, Math.ceil(Math.min(Math.abs(change) / shadesToCut, length)));
      for (let cut = 0; cut < cuts; cut++) {
        const color = colorAt(first + (change * (cut + 0.5)) / cuts);
        dashes(length / cuts, (from, to) =>
          add(color, between(cut / cuts + from / length), between(cut / cuts + to / length)),
        );
      }
    }
  }
  // Round caps close the seams between shades, but would show through a translucent line.
  const cap = !stroke.dash && stroke.color.a < 1 ? "butt" : stroke.cap;
  return [...runs].flatMap(([color, own]) =>
    wiresOf(
      own.map((run) => Float64Array.from(run)),
      { ...stroke, cap, dash: undefined, color: fade(color, stroke.color.a) },
    ),
  );
}

/** Something drawn on the page already, as near as the nearest of some points in the box. */
export function spriteOf(
  nodes: readonly SceneNode[],
  points: readonly Float64Array[],
  reach: number,
  room: Room,
): Solid {
  const nearness = (point: Float64Array) => room.space.toPage(point)[2];
  const nearest = points.reduce((best, point) => (nearness(point) > nearness(best) ? point : best));
  return { kind: "sprites", points: nearest, reach, draw: (indexes) => (indexes.length > 0 ? [...nodes] : []) };
}

/** A head at the end of a line, `gap` short of it on the page, and what is left of the line. */
export function withHead(
  line: Float64Array,
  { color, width }: Stroke,
  gap: number,
  room: Room,
  length = headLength(width),
) {
  const whole = room.shortened(line, gap);
  const [tip, tail] = [whole.slice(-3), room.shortened(whole, length).slice(-3)];
  const [[x, y], [tailX, tailY]] = [room.pageOf(tip), room.pageOf(tail)];
  const path = new PathBuilder();
  addHead(path, x, y, x - tailX, y - tailY, length);
  const head = spriteOf([{ kind: "path", path: path.build(), fill: color }], [tip, tail], length, room);
  return { head, rest: room.shortened(whole, UNDER_HEAD * length) };
}

/** A bar that leaves the box stops there with no cap, which shows that it goes on. Caps lie across it on the page. */
export function errorWires(rows: Rows, points: Float64Array, { stroke, cap }: ErrorBarStyle, room: Room): Solid[] {
  const { right, up } = room.space.camera;
  const lines: Float64Array[] = [];
  for (const { axis, low, high } of errorsOf(rows)) {
    const { min, max } = room.scales[axis];
    for (let row = 0; row < low.length; row++) {
      const centre = [...points.subarray(3 * row, 3 * row + 3)];
      const ends = [Math.max(low[row], min), Math.min(high[row], max)];
      const [from, to] = ends.map((end) => centre.map((value, slot) => (slot === axis ? end : value)));
      if (!(ends[0] < ends[1] && room.holds(from))) continue;
      const bar = room.space.toBox([...from, ...to]);
      lines.push(bar);
      const [x0, y0, , x1, y1] = room.space.toPage(bar);
      const length = Math.hypot(x1 - x0, y1 - y0);
      if (length < cap) continue;
      const aside = right.map((part, slot) => (cap * ((y1 - y0) * part + (x1 - x0) * up[slot])) / length);
      [low[row], high[row]].forEach((value, end) => {
        const side = (sign: number) => aside.map((part, slot) => bar[3 * end + slot] + sign * part);
        if (value === ends[end]) lines.push(Float64Array.of(...side(-1), ...side(1)));
      });
    }
  }
  return wiresOf(lines, stroke);
}
