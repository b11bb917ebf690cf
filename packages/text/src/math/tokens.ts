import type { PathNode } from "@plotwright/scene";
import type { TextStyle } from "../types.ts";
import { lettersOf } from "./alphabets.ts";
import { beside, centreOn, combine, inked, mapPath, type Piece, shift, space } from "./piece.ts";
import { emOf, type Setting } from "./setting.ts";
import type { SymbolGlyph } from "./symbol-font.ts";
import { Atom, type MathNode } from "./tree.ts";

/** Past Cyrillic, what text fonts draw well enough for maths. */
const TEXT_SIGNS = "−≤≥≠≈≡∞∂ℓ…‰†‡\u2126\u212b";
const LETTER_FORMS: Record<string, string> = { ℏ: "ħ", "℃": "°C", "∆": "Δ", "⧸": "/" };
const PRIMES = "′″‴⁗";
const ITALIC_SLANT = 0.22;
/** The maths fonts have no bold, so an outline of this many ems thickens them. */
const EMBOLDENING = 0.036;

export function layOutToken(node: MathNode, setting: Setting): Piece {
  const variant = node.attributes.mathvariant ?? "";
  const text = lettersOf(node.text, variant);
  if (text === "") return space(0);
  const isText = node.kind === "mtext";
  const isItalic = /italic|mathit/.test(variant) || (isText && setting.style.style === "italic");
  const family = variant === "monospace" ? "mono" : variant.includes("sans-serif") ? "sans" : undefined;
  const style: TextStyle = {
    ...setting.style,
    ...(family && family !== setting.fonts.family && { font: family }),
    size: emOf(node, setting),
    weight: variant.includes("bold") ? "bold" : setting.style.weight,
    style: isItalic ? "italic" : "normal",
  };
  if (isText) return plainText(text.replaceAll("\u00a0", " "), style, setting);
  if (node.attributes.largeop === "true") return largeOperator(text, node.display, style, setting);
  // Words are set whole, for kerning and for scripts that join.
  const clusters = text.match(/[\dA-Za-z.]{2,}|[\u0590-\u1fff]+|.[\u0300-\u036f]*/gsu) ?? [];
  return beside(clusters.map((cluster) => character(cluster, node, style, setting)));
}

function character(text: string, node: MathNode, style: TextStyle, setting: Setting): Piece {
  if (text.length > 1 && text.endsWith("\u0338")) {
    const base = character(text.slice(0, -1), node, style, setting);
    const slash = centreOn(plainText("/", style, setting), (base.height - base.depth) / 2);
    return combine(
      [
        [base, 0, 0],
        [slash, (base.width - slash.width) / 2, 0],
      ],
      base.width,
    );
  }
  const form = LETTER_FORMS[text] ?? text;
  const isTextual = form.charCodeAt(0) < 0x2000 || TEXT_SIGNS.includes(form);
  const own = isTextual ? plainText(form, style, { ...setting, missing: new Set() }) : undefined;
  if (own && own.drawn?.runs[0]?.face === setting.faceOf(style))
    return withBearings(plainText(form, style, setting), style);
  const [glyph] = [...text].length === 1 ? setting.symbols().forms(text) : [];
  if (!glyph) return withBearings(plainText(form, style, setting), style);

  if (PRIMES.includes(text) && node.level > 0) {
    // The font's primes are already small and raised, but this one is about to be made a superscript.
    const prime = symbol(glyph, text, { ...style, size: style.size * 1.35 }, setting);
    return shift(prime, 0, -prime.depth - 0.1 * style.size);
  }
  const piece = symbol(glyph, text, style, setting);
  if (node.kind !== "mo" || (node.atom !== Atom.bin && node.atom !== Atom.rel && text !== "⋯"))
    return withBearings(piece, style);
  // Signs from the two fonts must share one axis, though not by lifting a tall one off the line.
  const [, bottom, , top] = setting.symbols().forms("−")[0].extents;
  const lift = (setting.axis - (bottom + top) / 2) * style.size;
  return shift(piece, 0, piece.height + piece.depth > 0.7 * style.size ? -lift / 2 : -lift);
}

/** Text fonts let slanted letters hang over their neighbours, which in maths they would touch. */
function withBearings(piece: Piece, { style, size }: TextStyle): Piece {
  const ink = piece.drawn?.ink;
  if (!ink) return piece;
  const isItalic = style === "italic";
  const before = Math.max(0, -ink.x - 0.02 * size);
  const overhang = Math.max(0, ink.x + ink.width - piece.width + (isItalic ? 0.015 * size : 0));
  return { ...shift(piece, before, 0, before + piece.width + overhang), overhang, slant: isItalic ? ITALIC_SLANT : 0 };
}

export function plainText(text: string, style: TextStyle, { fonts, missing }: Setting): Piece {
  // Spaces at the ends count here, whatever a line of text does with them.
  const [, before, core, after] = /^( *)(.*?)( *)$/s.exec(text) ?? ["", "", text, ""];
  const block = fonts.setText(core, style);
  for (const character of block.missing) missing.add(character);
  const piece = inked(block.runs, [], block.ink, block.width);
  if (core === text) return piece;
  const gap = fonts.setText("| |", style).width - fonts.setText("||", style).width;
  return beside([space(before.length * gap), piece, space(after.length * gap)]);
}

/** A glyph of the maths font. */
export function symbol({ id, advance, extents }: SymbolGlyph, text: string, style: TextStyle, setting: Setting): Piece {
  const { size, color } = style;
  const face = setting.symbols();
  const spread = style.weight === "bold" ? (EMBOLDENING * size) / 2 : 0;
  const [left, bottom, right, top] = extents.map((value) => value * size);
  const shapes: PathNode[] = [];
  if (spread > 0) {
    const path = mapPath(
      face.outline(id),
      (x) => x * size + spread,
      (y) => y * size,
    );
    shapes.push({ kind: "path", path, stroke: { color, width: 2 * spread, join: "round" } });
  }
  const ink = { x: left, y: -top - spread, width: right - left + 2 * spread, height: top - bottom + 2 * spread };
  return inked(
    [{ face, size, color, glyphs: [{ id, x: spread, y: 0, text }] }],
    shapes,
    ink,
    advance * size + 2 * spread,
  );
}

function largeOperator(text: string, display: boolean, style: TextStyle, setting: Setting): Piece {
  const forms = setting.symbols().forms(text);
  if (forms.length === 0) return plainText(text, style, setting);
  const isIntegral = text >= "∫" && text <= "∳";
  const wanted = display ? (isIntegral ? 1.8 : 1.25) : 0;
  const glyph = forms.find(({ extents }) => extents[3] - extents[1] >= wanted) ?? forms[forms.length - 1];
  const size = style.size * (isIntegral && !display ? Math.max(1, 1.15 / (glyph.extents[3] - glyph.extents[1])) : 1);
  const piece = symbol(glyph, text, { ...style, size }, setting);
  const overhang = isIntegral ? 0.42 * (forms[0].extents[2] - forms[0].extents[0]) * size * (display ? 1.4 : 1) : 0;
  return { ...centreOn(piece, setting.axis * style.size), overhang };
}
