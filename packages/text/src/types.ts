import type { Problem } from "@plotwright/diagnostics";
import type { Box, Color, GlyphRun, PathNode } from "@plotwright/scene";

export interface TextStyle {
  /** `sans` (the default), `serif`, `mono`, a name such as `Times-Bold`, or a family given to `withFonts`. */
  readonly font?: string;
  /** In points. */
  readonly size: number;
  /** Subscripts and superscripts shrink no further than this, in points. */
  readonly leastScriptSize?: number;
  readonly weight: "normal" | "bold";
  readonly style: "normal" | "italic";
  readonly color: Color;
}

export interface TextOptions {
  /** Whether `<br>` and `<br/>` break the line, and `$...$` is maths. Leave it off for text from data files. */
  readonly markup?: boolean;
  /** Lines wrap to this width. A word that is wider stays whole. */
  readonly maxWidth?: number;
  /** Of the lines within the block. Default `left`, and `right` for a paragraph that runs right to left. */
  readonly align?: "left" | "center" | "right";
}

export interface InnerTextOptions extends TextOptions {
  /** The indexes of letters to set in italics, as symbols, with no need of TeX. No markup or line break may follow them. */
  readonly italics?: readonly number[];
}

/** Lengths are points and y runs down. The origin is the block's left edge, on its first baseline. */
export interface TextBlock {
  /** As plain text: explicit breaks are newlines, maths is spelt out, and wrapping is not shown. */
  readonly text: string;
  readonly runs: readonly GlyphRun[];
  /** Ink that is no glyph, such as a fraction's bar. */
  readonly shapes: readonly PathNode[];
  /** The widest line's advance. */
  readonly width: number;
  /** Above the first baseline. The same for all ordinary strings, and more when ink rises higher. */
  readonly ascent: number;
  /** From the first baseline to below the last line's descenders and all ink. */
  readonly descent: number;
  /** 0 for one line. */
  readonly lastBaseline: number;
  readonly capHeight: number;
  /** The exact bounds of the outlines; an empty box at the origin when nothing is drawn. */
  readonly ink: Box;
  /** The characters that no font has, once each. They are left as gaps, so report them. */
  readonly missing: readonly string[];
  /** An unknown font, or bad TeX. Spans are into the text as it was given. */
  readonly problems: readonly Problem[];
}

/** A font that `readFontFile` has checked. */
export interface FontFile {
  /** The PostScript name. */
  readonly name: string;
  /** As plain TrueType or OpenType. */
  readonly bytes: Uint8Array;
}

/** The nearest style stands in for one that is left out, and `sans` for a family with none. */
export type FontFamily = Partial<Record<"regular" | "bold" | "italic" | "boldItalic", FontFile>>;

export interface Typesetter {
  /** Loads the TeX engine if one of the texts has maths. Await it before setting them. */
  prepare(texts: Iterable<string>): Promise<void>;
  /** A typesetter that also knows these families by name, and falls back on them. */
  withFonts(families: Readonly<Record<string, FontFamily>>): Typesetter;
  set(text: string, style: TextStyle, options?: TextOptions): TextBlock;
}
