import type { Box, SceneNode } from "@plotwright/scene";
import { chordsOf } from "@plotwright/scene/internal";
import { boxAround, grow } from "../box.ts";
import type { Drawing, PlacedText, Point } from "../model.ts";
import { pageWithout } from "../projection.ts";
import { passesThrough } from "./spots.ts";

/** In points, between a text and the ends of a guide that breaks for it. */
const CLEARANCE = 1.5;

/** A drawing's nodes, with a gap in each guide wherever it would strike through one of the `texts`. */
export function breakGuides(
  { nodes, guides = [] }: Drawing,
  texts: readonly PlacedText[],
  frame: Box,
): readonly SceneNode[] {
  if (guides.length === 0 || texts.length === 0) return nodes;
  return nodes.map((node) => {
    const struck = guides.includes(node) ? texts.filter((text) => text.text.trim() !== "" && strikes(node, text)) : [];
    if (struck.length === 0) return node;
    const clip = pageWithout(frame, []);
    for (const text of struck) {
      const { box, toPage } = uprightOf(text);
      const { x, y, width, height } = grow(box, CLEARANCE);
      // Against the page's winding, so that it is a hole.
      const ring: Point[] = [
        [x, y + height],
        [x + width, y + height],
        [x + width, y],
        [x, y],
      ];
      clip.polyline(ring.flatMap(toPage)).closePath();
    }
    return { kind: "group", clip: clip.build(), children: [node] };
  });
}

function strikes(node: SceneNode, text: PlacedText): boolean {
  if (node.kind === "group") return node.children.some((child) => strikes(child, text));
  if (node.kind !== "path" || !node.stroke) return false;
  const { box, fromPage } = uprightOf(text);
  const reached = grow(box, node.stroke.width / 2);
  for (const [from, to] of chordsOf(node.path)) if (passesThrough([fromPage(from), fromPage(to)], reached)) return true;
  return false;
}

/** A text's bounds on a page that is turned with it. */
function uprightOf({ corners }: PlacedText) {
  const angle = Math.atan2(corners[1][1] - corners[0][1], corners[1][0] - corners[0][0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const fromPage = ([x, y]: Point): Point => [x * cos + y * sin, y * cos - x * sin];
  const toPage = ([u, v]: Point): Point => [u * cos - v * sin, v * cos + u * sin];
  return { box: boxAround(corners.map(fromPage)), fromPage, toPage };
}
