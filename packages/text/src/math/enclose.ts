import { PathBuilder } from "@plotwright/scene";
import { combine, filled, type Piece, type Placed, rule } from "./piece.ts";
import type { Setting } from "./setting.ts";

/** Boxes a piece or strikes it out, by MathML's names for the lines. */
export function enclose(body: Piece, notations: readonly string[], em: number, setting: Setting): Piece {
  const { color } = setting.style;
  const thickness = 0.7 * setting.thickness * em;
  const has = (side: string) => notations.includes(side) || notations.includes("box");
  const padding = (["top", "right", "bottom", "left"].some(has) ? 0.22 : 0.05) * em;
  const width = body.width + 2 * padding;
  const [top, bottom] = [-body.height - padding, body.depth + padding];
  const parts: Placed[] = [[body, padding, 0]];
  if (has("top")) parts.push([rule(width, thickness, color), 0, top]);
  if (has("bottom")) parts.push([rule(width, thickness, color), 0, bottom - thickness]);
  if (has("left")) parts.push([rule(thickness, bottom - top, color), 0, top]);
  if (has("right")) parts.push([rule(thickness, bottom - top, color), width - thickness, top]);
  const strike = (from: number, to: number) => {
    const scale = thickness / 2 / Math.sqrt(width * width + (to - from) * (to - from));
    const [x, y] = [(from - to) * scale, width * scale];
    const corners = [x, from + y, width + x, to + y, width - x, to - y, -x, from - y];
    parts.push([filled(new PathBuilder().polyline(corners).closePath().build(), color, width), 0, 0]);
  };
  if (notations.some((name) => /updiagonal|northeast/.test(name))) strike(bottom, top);
  if (notations.includes("downdiagonalstrike")) strike(top, bottom);
  return combine(parts, width);
}
