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
  /** Each `Command` followed by its points, in font units with y up. */
  commands(glyphId: number): ArrayLike<number>;
  /** Left, bottom, right and top of the ink in font units; left exceeds right when there is none. */
  extents(glyphId: number): ArrayLike<number>;
}

/** A command's value is also how many points follow it, but for `move`, which takes one. */
export const Command = { close: 0, line: 1, quadratic: 2, cubic: 3, move: 4 } as const;
