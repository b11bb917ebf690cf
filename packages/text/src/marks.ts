import type { Face } from "./face.ts";
import type { ShapedGlyph } from "./shaper.ts";

/** In ems. */
const MARK_GAP = 0.05;

/** Centres accents that the font has no anchor for, as on most Greek letters: `σ̂`, `β̂`. */
export function centreLooseMarks(glyphs: ShapedGlyph[], face: Face): void {
  for (let index = 1; index < glyphs.length; index++) {
    const base = glyphs[index - 1];
    const mark = glyphs[index];
    if (mark.cluster !== base.cluster || mark.advance !== 0 || mark.xOffset !== 0 || mark.yOffset !== 0) continue;
    const under = face.extents(base.id);
    const over = face.extents(mark.id);
    if (under[0] > under[2] || over[0] > over[2]) continue;
    const xOffset = base.xOffset - base.advance + (under[0] + under[2] - over[0] - over[2]) / 2;
    const isAbove = over[1] > face.unitsPerEm / 2;
    const yOffset = isAbove ? Math.max(0, base.yOffset + under[3] + MARK_GAP * face.unitsPerEm - over[1]) : 0;
    glyphs[index] = { ...mark, xOffset, yOffset };
  }
}
