import type { GlyphRun, GroupNode, PathNode, SceneNode, SymbolsNode, TextNode } from "@plotwright/scene";
import { type Definitions, UNITS_PER_EM } from "./definitions.ts";
import { escapeXml } from "./escape.ts";
import { formatNumber, quantize } from "./numbers.ts";
import { colorAttributes, paintAttributes } from "./paint.ts";
import { pathData } from "./path-data.ts";

export function nodesMarkup(nodes: readonly SceneNode[], definitions: Definitions): string {
  let markup = "";
  for (const node of nodes) markup += nodeMarkup(node, definitions);
  return markup;
}

function nodeMarkup(node: SceneNode, definitions: Definitions): string {
  switch (node.kind) {
    case "group":
      return groupMarkup(node, definitions);
    case "path":
      return pathMarkup(node);
    case "symbols":
      return symbolsMarkup(node, definitions);
    case "text":
      return textMarkup(node, definitions);
  }
}

function groupMarkup({ name, clip, children }: GroupNode, definitions: Definitions): string {
  // Illustrator reads the first name and Inkscape the second. An id could not be a user's text.
  const names = name ? ` data-name="${escapeXml(name)}" inkscape:label="${escapeXml(name)}"` : "";
  const clipping = clip ? ` clip-path="url(#${definitions.clip(clip)})"` : "";
  return `<g${names}${clipping}>\n${nodesMarkup(children, definitions)}</g>\n`;
}

function pathMarkup(node: PathNode): string {
  if (node.path.verbs.length === 0) return "";
  const rule = node.fillRule === "evenodd" ? ' fill-rule="evenodd"' : "";
  return `<path${paintAttributes(node)}${rule} d="${pathData(node.path)}"/>\n`;
}

function symbolsMarkup(node: SymbolsNode, definitions: Definitions): string {
  const { shape, positions } = node;
  if (positions.length === 0 || shape.verbs.length === 0) return "";
  const start = `<use xlink:href="#${definitions.symbol(shape)}" x="`;
  const stamps: string[] = [];
  for (let index = 0; index < positions.length; index += 2) {
    stamps.push(`${formatNumber(positions[index])}" y="${formatNumber(positions[index + 1])}`);
  }
  return `<g${paintAttributes(node)}>\n${start}${stamps.join(`"/>\n${start}`)}"/>\n</g>\n`;
}

function textMarkup({ text, x, y, angle, runs }: TextNode, definitions: Definitions): string {
  const start = `<g aria-label="${escapeXml(text)}"`;
  const turn = angle === 0 ? "" : ` rotate(${formatNumber(-angle, 1000)})`;
  const placement = `translate(${formatNumber(x)} ${formatNumber(y)})${turn}`;
  const visible = runs.filter((run) => run.size !== 0);
  if (visible.length === 1) return `${start}${runMarkup(visible[0], `${placement} `, definitions)}\n`;
  const groups = visible.map((run) => `<g${runMarkup(run, "", definitions)}`);
  return `${start} transform="${placement}">${groups.join("")}</g>\n`;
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
