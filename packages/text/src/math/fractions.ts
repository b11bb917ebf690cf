import { PathBuilder } from "@plotwright/scene";
import { combine, filled, type Piece, type Placed, rule } from "./piece.ts";
import { emOf, lengthOf, type Setting } from "./setting.ts";
import type { MathNode } from "./tree.ts";

export function layOutFraction(node: MathNode, setting: Setting): Piece {
  const em = emOf(node, setting);
  const [top, bottom] = node.children.map((child) => setting.layOut(child, setting));
  const thickness = lengthOf(node.attributes.linethickness, em) ?? 0.85 * setting.thickness * em;
  const axis = setting.axis * em;
  const clear = thickness / 2 + (node.display ? 0.15 : 0.09) * em;
  const up = axis + Math.max((node.display ? 0.38 : 0.17) * em, clear + top.depth);
  const down = Math.max((node.display ? 0.92 : 0.62) * em, clear + bottom.height) - axis;
  const margin = 0.08 * em;
  const bar = Math.max(top.width, bottom.width) + 0.1 * em;
  const parts: Placed[] = [
    [top, margin + (bar - top.width) / 2, -up],
    [bottom, margin + (bar - bottom.width) / 2, down],
  ];
  if (thickness > 0) parts.push([rule(bar, thickness, setting.style.color), margin, -axis - thickness / 2]);
  return combine(parts, bar + 2 * margin);
}

/** The sign and its bar are one outline, so they join at any size and match the weight of the text. */
export function layOutRoot(node: MathNode, setting: Setting): Piece {
  const em = emOf(node, setting);
  const [body, index] = node.children.map((child) => setting.layOut(child, setting)) as [Piece, Piece?];
  const thin = 0.85 * setting.thickness * em;
  const thick = (setting.fonts.family === "serif" ? 2.1 : 1.35) * thin;
  const top = -Math.max(body.height, 0.6 * em) - (node.display ? 0.17 : 0.13) * em - thin;
  const bottom = Math.max(body.depth, 0) + 0.07 * em;
  const height = bottom - top;
  const hook = bottom - Math.min(0.5 * height, 0.7 * em);
  const foot = 0.34 * em;
  const peak = foot + Math.min(0.18 * em + 0.1 * height, 0.45 * em);
  const end = peak + body.width + 0.14 * em;
  const crotch = Math.min(2.6 * thick, 0.3 * height);
  const outline = [
    [0.03 * em, hook + 0.08 * em],
    [0.12 * em + thick, hook],
    [foot + ((peak - foot) * crotch) / height - 0.45 * thin, bottom - crotch],
    [peak - 0.5 * thin, top],
    [end, top],
    [end, top + thin],
    [peak + 0.3 * thin, top + thin],
    [foot + 0.5 * thin, bottom],
    [foot - 0.5 * thin, bottom],
    [0.14 * em, hook + 0.04 * em + 0.8 * thin],
    [0.03 * em + 0.35 * thin, hook + 0.08 * em + 0.7 * thin],
  ];
  const sign = filled(new PathBuilder().polyline(outline.flat()).closePath().build(), setting.style.color, end);
  const indent = Math.max(0, (index?.width ?? 0) - foot);
  const parts: Placed[] = [
    [sign, indent, 0],
    [body, indent + peak + 0.08 * em, 0],
  ];
  if (index) parts.unshift([index, indent + foot - index.width, hook - 0.09 * em - Math.max(0, index.depth)]);
  return combine(parts, indent + end + 0.05 * em);
}
