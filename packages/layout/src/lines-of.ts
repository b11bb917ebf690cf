import { pathBounds } from "@plotwright/scene";
import { boxAround, cornersOf } from "./box.ts";
import type { PlacedText, Point } from "./model.ts";

/** The corners of each line of a level, plain text, beside whose short lines there is room. Any other text is one piece. */
export function linesOf({ node, corners }: PlacedText): (readonly Point[])[] {
  if (node.kind !== "text" || node.angle !== 0 || node.shapes) return [corners];
  const lines = new Map<number, Point[]>();
  for (const { face, size, glyphs } of node.runs) {
    if (size !== node.runs[0].size) return [corners];
    for (const { id, x, y } of glyphs) {
      const ink = pathBounds(face.outline(id));
      if (!ink) continue;
      const placed = cornersOf(ink).map(([u, v]): Point => [node.x + x + size * u, node.y + y + size * v]);
      lines.set(y, [...(lines.get(y) ?? []), ...placed]);
    }
  }
  return lines.size < 2 ? [corners] : Array.from(lines.values(), (points) => cornersOf(boxAround(points)));
}
