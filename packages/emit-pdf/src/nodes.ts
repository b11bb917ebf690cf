import {
  type GroupNode,
  type ImageNode,
  type PathNode,
  pathBounds,
  type SceneNode,
  type SymbolsNode,
  type TextNode,
} from "@plotwright/scene";
import { colorOperands, pathOperators, round, strokeOperators } from "./operators.ts";
import { drawPlainFills, isPlainFill } from "./plain-fills.ts";
import type { Resources } from "./resources.ts";
import { drawText } from "./text.ts";
import { drawVariedSymbols } from "./varied-symbols.ts";

/** From this many filled polygons in a row, they are written in bulk. */
const LONG_RUN = 16;

/** The operators that paint some nodes. Each node leaves the graphics state as it found it. */
export function drawNodes(nodes: readonly SceneNode[], resources: Resources): string {
  let operators = "";
  for (let at = 0; at < nodes.length; ) {
    const run = [];
    for (let node = nodes[at]; isPlainFill(node); node = nodes[++at]) run.push(node);
    if (run.length >= LONG_RUN) operators += drawPlainFills(run, resources);
    else for (const node of run) operators += drawPath(node, resources);
    if (at < nodes.length) operators += drawNode(nodes[at++], resources);
  }
  return operators;
}

function drawNode(node: SceneNode, resources: Resources): string {
  switch (node.kind) {
    case "group":
      return drawGroup(node, resources);
    case "path":
      return drawPath(node, resources);
    case "symbols":
      return (node.scales || node.fills || node.strokeColors ? drawVariedSymbols : drawSymbols)(node, resources);
    case "image":
      return drawImage(node, resources);
    case "text":
      return drawText(node, resources) + drawTextShapes(node, resources);
  }
}

function drawGroup({ clip, children }: GroupNode, resources: Resources): string {
  if (!clip) return drawNodes(children, resources);
  if (clip.verbs.length === 0) return "";
  const content = drawNodes(children, resources);
  return content && `q\n${pathOperators(clip)}\nW n\n${content}Q\n`;
}

function drawImage(node: ImageNode, resources: Resources): string {
  const { box, opacity = 1 } = node;
  if (round(box.width, 1000) === 0 || round(box.height, 1000) === 0) return "";
  return `q ${opacity === 1 ? "" : resources.opacity(opacity)}${resources.images.draw(node)} Q\n`;
}

function drawTextShapes({ x, y, angle, shapes = [] }: TextNode, resources: Resources): string {
  const content = shapes.map((shape) => drawPath(shape, resources, 1000)).join("");
  if (!content) return "";
  const cos = round(Math.cos((angle * Math.PI) / 180), 1e6);
  const sin = round(Math.sin((angle * Math.PI) / 180), 1e6);
  return `q ${cos} ${-sin} ${sin} ${cos} ${round(x)} ${round(y)} cm\n${content}Q\n`;
}

function drawPath(node: Omit<PathNode, "kind">, resources: Resources, scale = 100): string {
  const { path, fill } = node;
  // To PDF, a width of 0 means the thinnest line that the device can draw.
  const stroke = node.stroke && round(node.stroke.width, 1000) > 0 ? node.stroke : undefined;
  if (path.verbs.length < 2 || !(fill || stroke)) return "";
  const [fillOpacity, strokeOpacity] = [fill?.a ?? 1, stroke?.color.a ?? 1];
  let state = fillOpacity === 1 && strokeOpacity === 1 ? "" : resources.opacity(fillOpacity, strokeOpacity);
  if (fill) state += `${colorOperands(fill)} rg `;
  if (stroke) state += strokeOperators(stroke);
  const outline = pathOperators(path, scale);
  const rule = node.fillRule === "evenodd" ? "*" : "";
  let painting = fill ? `f${rule}` : "S";
  // Painted in one step, a translucent stroke would knock out the fill beneath it.
  if (fill && stroke) painting = stroke.color.a === 1 ? `B${rule}` : `f${rule}\n${outline}\nS`;
  return `q ${state}\n${outline}\n${painting} Q\n`;
}

function drawSymbols({ shape, positions, fill, stroke }: SymbolsNode, resources: Resources): string {
  const stamp = drawPath({ path: shape, fill, stroke }, resources, 1000);
  const box = pathBounds(shape);
  if (!stamp || !box || positions.length === 0) return "";
  // A form is clipped to its box. A miter reaches two widths out, and antialiasing a little further.
  const margin = 2 * (stroke?.width ?? 0) + 1;
  const name = resources.form(stamp, {
    x: box.x - margin,
    y: box.y - margin,
    width: box.width + 2 * margin,
    height: box.height + 2 * margin,
  });
  const places: string[] = [];
  for (let index = 0; index < positions.length; index += 2) {
    places.push(`${round(positions[index])} ${round(positions[index + 1])}`);
  }
  const [before, after] = ["q 1 0 0 1 ", ` cm/${name} Do Q\n`];
  return before + places.join(after + before) + after;
}
