import { centreOn, filled, mapPath, type Piece, shift, space } from "./piece.ts";
import { emOf, type Setting } from "./setting.ts";
import type { SymbolGlyph } from "./symbol-font.ts";
import { layOutToken, symbol } from "./tokens.ts";
import type { MathNode } from "./tree.ts";

const CURVED = "()⟨⟩/\\⏜⏝\u0302\u0303";
const BRACES = "{}⏞⏟";
const BARS: Record<string, string> = { "∣": "|", "∥": "‖" };

/** A bracket that is at least about `length` tall, centred on the axis. */
export function bracket(node: MathNode, length: number, setting: Setting): Piece {
  const em = emOf(node, setting);
  if (node.text === "") return space(0.06 * em);
  const text = BARS[node.text] ?? node.text;
  const forms = setting.symbols().forms(text);
  if (length <= 1.02 * em || forms.length === 0) return layOutToken(node, setting);
  const glyph = forms.find((form) => lengthAlong(form, 1) * em >= length);
  const piece = glyph
    ? symbol(glyph, text, { ...setting.style, size: em }, setting)
    : lengthen(forms[forms.length - 1], text, 1, length, em, setting);
  return centreOn(piece, setting.axis * em);
}

/** An accent, arrow or brace whose ink starts at 0 and, if it stretches, is about `length` wide. */
export function spanning(text: string, length: number, em: number, setting: Setting): Piece | undefined {
  const forms = setting.symbols().forms(text);
  if (forms.length === 0) return undefined;
  const glyph = forms.findLast((form) => lengthAlong(form, 0) * em <= length) ?? forms[0];
  const natural = lengthAlong(glyph, 0) * em;
  const fits = natural >= length * (CURVED.includes(text) ? 0.8 : 0.97);
  const piece = fits
    ? symbol(glyph, text, { ...setting.style, size: em }, setting)
    : lengthen(glyph, text, 0, length, em, setting);
  return shift(piece, -glyph.extents[0] * em, 0, fits ? natural : length);
}

function lengthAlong({ extents }: SymbolGlyph, axis: 0 | 1): number {
  return extents[axis + 2] - extents[axis];
}

/** Draws a glyph longer than the font has it. Straight parts take the extra, so that ends keep their shape. */
function lengthen(glyph: SymbolGlyph, text: string, axis: 0 | 1, length: number, em: number, setting: Setting): Piece {
  const natural = lengthAlong(glyph, axis);
  const start = axis === 0 ? glyph.extents[0] : -glyph.extents[3];
  const extra = length - natural * em;
  const share = (part: number) => {
    if (CURVED.includes(text)) return part;
    if (BRACES.includes(text)) return (Number(part > 0.27) + Number(part > 0.73)) / 2;
    return Number(part > 0.5);
  };
  const along = (value: number) => value * em + extra * share((value - start) / natural);
  const across = (value: number) => value * em;
  const outline = setting.symbols().outline(glyph.id);
  const path = axis === 0 ? mapPath(outline, along, across) : mapPath(outline, across, along);
  return filled(path, setting.style.color, glyph.advance * em + (axis === 0 ? extra : 0));
}
