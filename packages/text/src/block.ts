import type { Glyph, GlyphRun } from "@plotwright/scene";
import type { FontStack } from "./fonts.ts";
import type { Line } from "./line.ts";
import type { TextBlock, TextOptions, TextStyle } from "./types.ts";

const LINE_HEIGHT = 1.2;
const SLACK_ON_LEFT = { left: 0, center: 0.5, right: 1 };

/** Stacks and aligns shaped lines at the style's size, and measures the result. */
export function stackLines(
  text: string,
  lines: readonly Line[],
  stack: FontStack,
  { size, color }: TextStyle,
  align: TextOptions["align"] = "left",
): TextBlock {
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const runs: GlyphRun[] = [];
  const missing = new Set<string>();
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const indent = (width - line.width) * SLACK_ON_LEFT[align];
    for (const character of line.missing) missing.add(character);
    for (const { face, scale, glyphs } of line.runs) {
      const unit = (size * scale) / face.unitsPerEm;
      const placed: Glyph[] = [];
      for (const glyph of glyphs) {
        const x = (indent + glyph.x) * size;
        const y = (index * LINE_HEIGHT + glyph.y) * size;
        placed.push({ id: glyph.id, x, y, text: glyph.text });
        const extents = face.extents(glyph.id);
        if (extents[0] > extents[2]) continue;
        left = Math.min(left, x + extents[0] * unit);
        bottom = Math.max(bottom, y - extents[1] * unit);
        right = Math.max(right, x + extents[2] * unit);
        top = Math.min(top, y - extents[3] * unit);
      }
      runs.push({ face, size: size * scale, color, glyphs: placed });
    }
  }
  const lastBaseline = (lines.length - 1) * LINE_HEIGHT * size;
  const hasInk = left <= right;
  return {
    text,
    runs,
    width: width * size,
    ascent: Math.max(stack.ascent * size, -top),
    descent: Math.max(lastBaseline + stack.descent * size, bottom),
    lastBaseline,
    capHeight: stack.capHeight * size,
    ink: hasInk ? { x: left, y: top, width: right - left, height: bottom - top } : { x: 0, y: 0, width: 0, height: 0 },
    missing: [...missing],
  };
}
