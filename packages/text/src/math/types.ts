import type { Problem } from "@plotwright/diagnostics";
import type { Box, GlyphRun, PathNode } from "@plotwright/scene";
import type { TextBlock, TextStyle } from "../types.ts";

/** The label's own font, from which maths takes its letters, digits and common signs. */
export interface MathFonts {
  readonly family: "sans" | "serif" | "mono";
  /** Sets plain text, with fallback. */
  setText(text: string, style: TextStyle): TextBlock;
}

/** A formula in points, y down, with its origin on the baseline at the left. */
export interface SetMath {
  readonly runs: GlyphRun[];
  readonly shapes: PathNode[];
  readonly width: number;
  readonly ink: Box;
  /** A plain Unicode reading. */
  readonly text: string;
  readonly missing: string[];
  /** Their spans are into the TeX. */
  readonly problems: Problem[];
}

export interface MathEngine {
  /** Never throws on bad TeX: it is set as typed, with a problem. */
  set(tex: string, style: TextStyle, fonts: MathFonts): SetMath;
}
