import type { FontFace } from "@plotwright/scene";
import type { TextStyle } from "../types.ts";
import type { Piece } from "./piece.ts";
import type { SymbolFont } from "./symbol-font.ts";
import type { MathNode } from "./tree.ts";
import type { MathFonts } from "./types.ts";

/** What is in force at a place in a formula. */
export interface Setting {
  /** The label's, with the colour and size that commands have chosen. */
  readonly style: TextStyle;
  readonly fonts: MathFonts;
  readonly symbols: () => SymbolFont;
  /** In ems, from the label's font: the middle and thickness of its minus sign, and the height of its x. */
  readonly axis: number;
  readonly thickness: number;
  readonly xHeight: number;
  readonly missing: Set<string>;
  /** The face that the label's family has for a style. */
  faceOf(style: TextStyle): FontFace | undefined;
  layOut(node: MathNode, setting: Setting): Piece;
}

/** The first matches the superscripts of plain text. The second is larger than TeX's, as labels are small already. */
const SCRIPT_SCALES = [1, 0.72, 0.58];

export function emOf({ level }: MathNode, { style }: Setting): number {
  const size = style.size * SCRIPT_SCALES[Math.max(0, Math.min(level, 2))];
  return Math.max(size, Math.min(style.size, style.leastScriptSize ?? 0));
}

/** As in TeX's ten-point type, so that lengths grow with the label. */
const EMS: Record<string, number> = {
  em: 1,
  ex: 0.43,
  mu: 1 / 18,
  pt: 0.1,
  px: 0.075,
  pc: 1.2,
  in: 7.2,
  cm: 2.835,
  mm: 0.2835,
  "%": 0.01,
};
const NAMED = ["veryverythin", "verythin", "thin", "medium", "thick", "verythick", "veryverythick"];

/** A MathML length in points. It may be a multiple of a piece's `width`, `height` or `depth`. */
export function lengthOf(text: string | undefined, em: number, piece?: Piece): number | undefined {
  const named = /^(negative)?(\w+)mathspace$/.exec(text ?? "");
  if (named) return ((named[1] ? -em : em) * (NAMED.indexOf(named[2]) + 1)) / 18;
  const [, number, unit] = /^\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*([a-z%]*)/.exec(text ?? "") ?? [];
  if (number === undefined) return undefined;
  if (unit === "width" || unit === "height" || unit === "depth") return Number(number) * (piece?.[unit] ?? 0);
  return Number(number) * (Object.hasOwn(EMS, unit) ? EMS[unit] : 1) * em;
}
