import type { Path } from "@plotwright/scene";

/** A glyph as shaped, in font units with y up. */
export interface ShapedGlyph {
  readonly id: number;
  /** Where its characters start in the text, in UTF-16 units. */
  readonly cluster: number;
  readonly advance: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/** `figures` are not kerned. `complex` and `rtl` text is shaped by the rules of its own script. */
export type Shaping = "simple" | "figures" | "complex" | "rtl";

/** What the engine gives for any text, and a digest for common text. */
export interface Shaper {
  readonly unitsPerEm: number;
  covers(codePoint: number): boolean;
  /** The glyphs from left to right. */
  shape(text: string, shaping: Shaping): ShapedGlyph[];
  /** At size 1, y down. */
  outline(glyphId: number): Path;
  /** Left, bottom, right and top of the ink in font units; left exceeds right when there is none. */
  extents(glyphId: number): ArrayLike<number>;
}

/**
 * The engine draws a glyph as commands, each followed by its points in font units with y up.
 * A command's value is also its number of points, but for `move`, which takes one.
 */
export const Command = { close: 0, line: 1, quadratic: 2, cubic: 3, move: 4 } as const;
