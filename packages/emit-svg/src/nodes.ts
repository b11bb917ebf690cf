import type { GlyphRun, GroupNode, ImageNode, PathNode, SceneNode, TextNode } from "@plotwright/scene";
import { type Definitions, UNITS_PER_EM } from "./definitions.ts";
import { escapeXml } from "./escape.ts";
import { imageCodec } from "./image/index.ts";
import { formatNumber, quantize } from "./numbers.ts";
import { colorAttributes, paintAttributes } from "./paint.ts";
import { pathData } from "./path-data.ts";
import { symbolsMarkup } from "./symbols.ts";

/** What is written differently for editors. */
interface Editing {
  text(node: TextNode): string;
  /** Some editors list groups by id. */
  groupId(name: string): string;
}

export function nodesMarkup(nodes: readonly SceneNode[], definitions: Definitions, editing?: Editing): string {
  let markup = "";
  for (const node of nodes) markup += nodeMarkup(node, definitions, editing);
  return markup;
}

function nodeMarkup(node: SceneNode, definitions: Definitions, editing?: Editing): string {
  switch (node.kind) {
    case "group":
      return groupMarkup(node, definitions, editing);
    case "path":
      return pathMarkup(node);
    case "symbols":
      return symbolsMarkup(node, definitions);
    case "image":
      return imageMarkup(node, definitions);
    case "text":
      return editing ? editing.text(node) : textMarkup(node, definitions);
  }
}

function groupMarkup({ name, clip, children }: GroupNode, definitions: Definitions, editing?: Editing): string {
  const content = clip?.verbs.length === 0 ? "" : nodesMarkup(children, definitions, editing);
  if (!content) return "";
  // Illustrator reads the first name and Inkscape the second. An id could not be a user's text.
  const names = name ? ` data-name="${escapeXml(name)}" inkscape:label="${escapeXml(name)}"` : "";
  const clipping = clip ? ` clip-path="url(#${definitions.clip(clip)})"` : "";
  const id = name && editing ? ` id="${editing.groupId(name)}"` : "";
  return `<g${id}${names}${clipping}>\n${content}</g>\n`;
}

function pathMarkup(node: PathNode, scale = 100): string {
  if (node.path.verbs.length < 2 || !(node.fill || node.stroke)) return "";
  const rule = node.fillRule === "evenodd" ? ' fill-rule="evenodd"' : "";
  return `<path${paintAttributes(node)}${rule} d="${pathData(node.path, scale)}"/>\n`;
}

function imageMarkup({ image, box, smooth, opacity = 1 }: ImageNode, definitions: Definitions): string {
  if (quantize(box.width, 1000) === 0 || quantize(box.height, 1000) === 0) return "";
  const { id, orientation } = definitions.image(image);
  const matrix = imageCodec.placement(box, orientation).map((value) => formatNumber(value, 1000));
  // SVG 1.1's word, for editors, and CSS's, for browsers.
  const sharpness = smooth ? "" : ' image-rendering="optimizeSpeed" style="image-rendering:pixelated"';
  const fading = opacity === 1 ? "" : ` opacity="${formatNumber(opacity, 10_000)}"`;
  return `<use xlink:href="#${id}" transform="matrix(${matrix.join(" ")})"${sharpness}${fading}/>\n`;
}

export function placementOf({ x, y, angle }: TextNode): string {
  const turn = angle === 0 ? "" : ` rotate(${formatNumber(-angle, 1000)})`;
  return `translate(${formatNumber(x)} ${formatNumber(y)})${turn}`;
}

/** A text's glyphs as outlines, and its shapes, in its own coordinates. */
export function inkMarkup({ runs, shapes = [] }: TextNode, definitions: Definitions): string {
  const groups = runs.filter((run) => run.size !== 0).map((run) => `<g${runMarkup(run, "", definitions)}`);
  return groups.join("") + shapes.map((shape) => pathMarkup(shape, 1000)).join("");
}

function textMarkup(node: TextNode, definitions: Definitions): string {
  const { text, runs, shapes = [] } = node;
  const start = `<g aria-label="${escapeXml(text)}"`;
  const placement = placementOf(node);
  const visible = runs.filter((run) => run.size !== 0);
  const ink = shapes.map((shape) => pathMarkup(shape, 1000)).join("");
  if (!text && !ink && visible.every((run) => run.glyphs.length === 0)) return "";
  if (visible.length === 1 && !ink) return `${start}${runMarkup(visible[0], `${placement} `, definitions)}\n`;
  return `${start} transform="${placement}">${inkMarkup(node, definitions)}</g>\n`;
}

/** The rest of a group whose start tag is open. */
function runMarkup({ face, size, color, glyphs }: GlyphRun, placement: string, definitions: Definitions): string {
  const scale = quantize(size / UNITS_PER_EM, 1e8) / 1e8;
  let markup = `${colorAttributes("fill", color)} transform="${placement}scale(${scale})">`;
  for (const glyph of glyphs) {
    const outline = face.outline(glyph.id);
    if (outline.verbs.length === 0) continue;
    const x = quantize(glyph.x / scale, 1);
    const y = quantize(glyph.y / scale, 1);
    markup += `<use xlink:href="#${definitions.glyph(outline)}"${x ? ` x="${x}"` : ""}${y ? ` y="${y}"` : ""}/>`;
  }
  return `${markup}</g>`;
}
