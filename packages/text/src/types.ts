import type { Box, Color, GlyphRun } from "@plotwright/scene";

export interface TextStyle {
  /** In points. */
  readonly size: number;
  readonly weight: "normal" | "bold";
  readonly style: "normal" | "italic";
  readonly color: Color;
}

export interface TextOptions {
  /** Whether `<br>` and `<br/>` break the line. Leave it off for text from data files. */
  readonly markup?: boolean;
  /** Lines wrap to this width. A word that is wider stays whole. */
  readonly maxWidth?: number;
  /** Of the lines within the block. Default `left`. */
  readonly align?: "left" | "center" | "right";
}

/** Lengths are points and y runs down. The origin is the block's left edge, on its first baseline. */
export interface TextBlock {
  /** As plain text: explicit breaks are newlines, and wrapping is not shown. */
  readonly text: string;
  readonly runs: readonly GlyphRun[];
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
}

export interface Typesetter {
  set(text: string, style: TextStyle, options?: TextOptions): TextBlock;
}
