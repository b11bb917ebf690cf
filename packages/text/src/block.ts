import type { Box, GlyphRun, PathNode } from "@plotwright/scene";
import type { FontStack } from "./fonts.ts";
import type { Line } from "./line.ts";
import type { TextBlock, TextOptions, TextStyle } from "./types.ts";

const LINE_HEIGHT = 1.2;
/** In ems, between a formula's ink and that of the next line. */
const FORMULA_CLEARANCE = 0.2;
const SLACK_ON_LEFT = { left: 0, center: 0.5, right: 1 };

export interface AlignedLine {
  readonly line: Line;
  readonly align: NonNullable<TextOptions["align"]>;
}

interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Stacks and aligns shaped lines at the style's size, and measures the result. */
export function stackLines(
  lines: readonly AlignedLine[],
  stack: FontStack,
  { size, color }: TextStyle,
): Omit<TextBlock, "text" | "problems"> {
  const width = lines.reduce((widest, { line }) => Math.max(widest, line.width), 0);
  const runs: GlyphRun[] = [];
  const shapes: PathNode[] = [];
  const missing = new Set<string>();
  const ink = noEdges();
  let baseline = 0;
  let above: { depth: number; hasFormula: boolean } | undefined;
  for (const { line, align } of lines) {
    const indent = (width - line.width) * SLACK_ON_LEFT[align];
    const edges = inkOf(line, size);
    const hasFormula = line.runs.some((run) => "formula" in run);
    if (above) {
      const clearance = hasFormula || above.hasFormula ? FORMULA_CLEARANCE * size : 0;
      baseline += Math.max(LINE_HEIGHT * size, above.depth + clearance + Math.max(0, -edges.top));
    }
    above = { depth: Math.max(0, edges.bottom), hasFormula };
    const y = baseline;
    include(ink, indent * size + edges.left, y + edges.top, indent * size + edges.right, y + edges.bottom);
    for (const character of line.missing) missing.add(character);
    for (const run of line.runs) {
      if ("formula" in run) {
        const x = (indent + run.x) * size;
        for (const part of run.formula.runs) runs.push(movedRun(part, x, y));
        for (const shape of run.formula.shapes) shapes.push(movedShape(shape, x, y));
      } else {
        const glyphs = run.glyphs.map((glyph) => ({
          id: glyph.id,
          x: (indent + glyph.x) * size,
          y: y + glyph.y * size,
          text: glyph.text,
        }));
        runs.push({ face: run.face, size: size * run.scale, color, glyphs });
      }
    }
  }
  return {
    runs,
    shapes,
    width: width * size,
    ascent: Math.max(stack.ascent * size, -ink.top),
    descent: Math.max(baseline + stack.descent * size, ink.bottom),
    lastBaseline: baseline,
    capHeight: stack.capHeight * size,
    ink: boxOf(ink),
    missing: [...missing],
  };
}

function inkOf(line: Line, size: number): Edges {
  const edges = noEdges();
  for (const run of line.runs) {
    if ("formula" in run) {
      const { x, y, width, height } = run.formula.ink;
      if (width > 0 || height > 0) include(edges, run.x * size + x, y, run.x * size + x + width, y + height);
      continue;
    }
    const unit = (size * run.scale) / run.face.unitsPerEm;
    for (const glyph of run.glyphs) {
      const extents = run.face.extents(glyph.id);
      if (extents[0] > extents[2]) continue;
      const x = glyph.x * size;
      const y = glyph.y * size;
      include(edges, x + extents[0] * unit, y - extents[3] * unit, x + extents[2] * unit, y - extents[1] * unit);
    }
  }
  return edges;
}

function noEdges(): Edges {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

function include(edges: Edges, left: number, top: number, right: number, bottom: number): void {
  edges.left = Math.min(edges.left, left);
  edges.top = Math.min(edges.top, top);
  edges.right = Math.max(edges.right, right);
  edges.bottom = Math.max(edges.bottom, bottom);
}

function boxOf({ left, top, right, bottom }: Edges): Box {
  return left <= right
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
}

function movedRun(run: GlyphRun, x: number, y: number): GlyphRun {
  return { ...run, glyphs: run.glyphs.map((glyph) => ({ ...glyph, x: glyph.x + x, y: glyph.y + y })) };
}

function movedShape(shape: PathNode, x: number, y: number): PathNode {
  const coordinates = shape.path.coordinates.map((value, index) => value + (index % 2 === 0 ? x : y));
  return { ...shape, path: { verbs: shape.path.verbs, coordinates } };
}
