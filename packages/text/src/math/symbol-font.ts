import type { FontFace, Path } from "@plotwright/scene";
import { extentsOf } from "../extents.ts";
import { outlineOf } from "../outline.ts";

/** In ems, y up. */
export interface SymbolGlyph {
  readonly id: number;
  readonly advance: number;
  /** Left, bottom, right and top. */
  readonly extents: readonly number[];
}

const HEADER = 5;

/**
 * A maths font, read from its `.glyphs` asset so that only a PDF needs the font file. That is 16-bit integers: the
 * units per em, then for each glyph its code point (in two parts), id, advance, and commands after their length.
 */
export class SymbolFont implements FontFace {
  readonly name: string;
  readonly #readAsset: (name: string) => Uint8Array;
  readonly #values: Int16Array;
  readonly #starts = new Map<number, number>();
  readonly #forms = new Map<number, SymbolGlyph[]>();
  readonly #commands = new Map<number, Int16Array>();
  readonly #outlines = new Map<number, Path>();
  #bytes?: Uint8Array;

  constructor(name: string, readAsset: (name: string) => Uint8Array) {
    this.name = name;
    this.#readAsset = readAsset;
    const bytes = readAsset(`${name}.glyphs`);
    const aligned = bytes.byteOffset % 2 === 0 ? bytes : new Uint8Array(bytes);
    const values = new Int16Array(aligned.buffer, aligned.byteOffset, aligned.length >> 1);
    this.#values = values;
    for (let at = 1; at < values.length; at += HEADER + values[at + 4]) {
      const code = (values[at] << 12) | values[at + 1];
      if (!this.#starts.has(code)) this.#starts.set(code, at);
    }
  }

  /** A character's glyph, then its larger forms. Empty if the font lacks it. */
  forms(character: string): readonly SymbolGlyph[] {
    const code = character.codePointAt(0) ?? 0;
    const values = this.#values;
    let at = this.#starts.get(code);
    if (at === undefined) return [];
    let forms = this.#forms.get(code);
    if (forms) return forms;
    forms = [];
    for (; ((values[at] << 12) | values[at + 1]) === code; at += HEADER + values[at + 4]) {
      const commands = values.subarray(at + HEADER, at + HEADER + values[at + 4]);
      if (commands.length === 0) continue;
      this.#commands.set(values[at + 2], commands);
      const extents = Array.from(extentsOf(commands), (value) => value / (2 * values[0]));
      forms.push({ id: values[at + 2], advance: values[at + 3] / values[0], extents });
    }
    this.#forms.set(code, forms);
    return forms;
  }

  bytes(): Uint8Array {
    this.#bytes ??= this.#readAsset(`${this.name}.ttf`);
    return this.#bytes;
  }

  outline(glyphId: number): Path {
    let outline = this.#outlines.get(glyphId);
    if (!outline) {
      outline = outlineOf(this.#commands.get(glyphId) ?? [], 2 * this.#values[0]);
      this.#outlines.set(glyphId, outline);
    }
    return outline;
  }
}
