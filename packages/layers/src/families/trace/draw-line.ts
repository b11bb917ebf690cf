import { connect } from "@plotwright/geometry/internal";
import type { ColorScale, Projection } from "@plotwright/layout/internal";
import { PathBuilder, type SceneNode } from "@plotwright/scene";
import { addHead, headLength } from "../../marks/arrow.ts";
import { strokeGradient } from "../../marks/gradient.ts";
import { strokeOnPage } from "../../marks/polyline.ts";
import { fillRibbon } from "../../marks/ribbon.ts";
import { fade } from "../../marks/style.ts";
import type { Keys } from "../../model/layer.ts";
import type { Rows } from "../../series/model.ts";
import { courseOf, valuesAlong } from "./course.ts";
import type { Look, TraceSpec } from "./model.ts";

/** The share of a head's length that the line stops short of its tip. */
export const UNDER_HEAD = 0.7;

export function hasColor(value: number, { kind, missing, under }: ColorScale): boolean {
  return Number.isNaN(value) ? !!missing : kind !== "log" || value > 0 || !!under;
}

/** One series' line, in about `budget` points at most. */
export function drawLine(
  { rows, points, look }: { rows: Rows; points: Float64Array; look: Look },
  spec: TraceSpec,
  budget: number,
  projection: Projection,
  { color: scale, size }: Keys,
): { nodes: SceneNode[]; paths: readonly Float64Array[] } {
  const { stroke } = look;
  if (!stroke) return { nodes: [], paths: [] };
  const colors = look.colorsLine ? rows.color?.values : undefined;
  const amounts = rows.channels.widthBy?.values;
  const isKeyed = (row: number) => (!colors || hasColor(colors[row], scale)) && !Number.isNaN(amounts?.[row]);
  const knots = colors || amounts ? points.map((value, at) => (isKeyed(at >> 1) ? value : NaN)) : points;
  const line = connect(knots, spec.connect, projection);
  const along = colors && valuesAlong(knots, colors, line, projection);
  const course = courseOf(line, along, budget, stroke.width, projection);
  const pieces = course.paths.map((piece) => projection.toPage(piece));
  const values = course.values?.slice();

  if (amounts) {
    const { values: own = [] } = courseOf(
      line,
      valuesAlong(knots, amounts, line, projection),
      budget,
      stroke.width,
      projection,
    );
    const colorAt = (piece: number, from: number, to: number) =>
      values ? fade(scale.colorOf((values[piece][from] + values[piece][to]) / 2), stroke.color.a) : stroke.color;
    return {
      nodes: fillRibbon(
        pieces,
        own.map((some) => some.map(size.sizeOf)),
        colorAt,
      ),
      paths: course.paths,
    };
  }

  const heads: SceneNode[] = [];
  const arrow = spec.arrow === true ? "end" : spec.arrow;
  for (const side of ["start", "end"] as const) {
    const index = side === "start" ? 0 : pieces.length - 1;
    if ((arrow !== side && arrow !== "both") || !(pieces[index]?.length > 2) || stroke.width === 0) continue;
    // A head at the frame would say that the line ends there.
    const [ownX, ownY] = endOf(line, side);
    const [shownX, shownY] = endOf(course.paths[index], side);
    if (ownX !== shownX || ownY !== shownY) continue;
    const turned = (piece: Float64Array) => (side === "end" ? piece : reversed(piece));
    const length = headLength(stroke.width);
    const whole = shortened(turned(pieces[index]), look.marker?.(1).reach ?? 0);
    const [[x, y], [tailX, tailY]] = [whole.subarray(-2), shortened(whole, length).subarray(-2)];
    const head = new PathBuilder();
    addHead(head, x, y, x - tailX, y - tailY, length);
    const value = values?.[index].at(side === "end" ? -1 : 0);
    const fill = value === undefined ? stroke.color : fade(scale.colorOf(value), stroke.color.a);
    heads.push({ kind: "path", path: head.build(), fill });
    const rest = shortened(whole, UNDER_HEAD * length);
    pieces[index] = turned(rest);
    if (values)
      values[index] =
        side === "end" ? values[index].subarray(0, rest.length / 2) : values[index].subarray(-rest.length / 2);
  }
  // A marker shows a lone value already.
  const stroked = look.marker ? pieces.filter(({ length }) => length > 2) : pieces;
  const strokes = values ? strokeGradient(pieces, values, stroke, scale) : strokeOnPage(stroked, stroke);
  return { nodes: strokes.concat(heads), paths: course.paths };
}

function endOf(line: Float64Array, side: "start" | "end"): Float64Array {
  const isValue = (value: number) => !Number.isNaN(value);
  const at = side === "start" ? line.findIndex(isValue) : line.findLastIndex(isValue) - 1;
  return line.subarray(at, at + 2);
}

function reversed(piece: Float64Array): Float64Array {
  return piece.map((_, at) => piece[(piece.length - 1 - at) ^ 1]);
}

/** A piece on the page, cut off where it last comes within `distance` of its end. One that never leaves keeps its start. */
function shortened(piece: Float64Array, distance: number): Float64Array {
  const [x, y] = piece.subarray(-2);
  const away = (at: number) => Math.hypot(piece[at] - x, piece[at + 1] - y);
  let at = piece.length - 4;
  while (at > 0 && away(at) <= distance) at -= 2;
  const share = away(at) > distance ? (away(at) - distance) / (away(at) - away(at + 2)) : 0;
  const rest = piece.slice(0, at + 4);
  for (const slot of [at, at + 1]) rest[slot + 2] = piece[slot] + share * (piece[slot + 2] - piece[slot]);
  return rest;
}
