import type { Path } from "@plotwright/scene";
import type { ShapedGlyph, Shaper, Shaping } from "./shaper.ts";

/**
 * A digest file is 32-bit floats: the units per em, then each of these tables after its length.
 * A slot numbers a character in the digest from 1; `starts` tables give each slot's part of a longer table.
 */
export const DIGEST_TABLES = [
  "slotOfCodePoint",
  "slotOfGlyph",
  "glyphIds",
  "advances",
  "extents",
  "kernStarts",
  "kernSlots",
  "kernValues",
  "verbStarts",
  "verbs",
  "coordinateStarts",
  "coordinates",
] as const;

export type DigestTables<Table> = Record<(typeof DIGEST_TABLES)[number], Table>;

/** The engine's answers for a face's common characters, recorded at build time and read without parsing. */
export class Digest implements Shaper {
  readonly unitsPerEm: number;
  readonly #tables = {} as DigestTables<Float32Array>;

  constructor(bytes: Uint8Array) {
    const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
    const values = new Float32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
    this.unitsPerEm = values[0];
    let at = 1;
    for (const name of DIGEST_TABLES) {
      const length = values[at++];
      this.#tables[name] = values.subarray(at, at + length);
      at += length;
    }
    if (at !== values.length) throw new Error("A font's `.digest` asset is damaged. Reinstall `@plotwright/text`.");
  }

  covers(codePoint: number): boolean {
    return this.#tables.slotOfCodePoint[codePoint] > 0;
  }

  coversText(text: string): boolean {
    for (let index = 0; index < text.length; index++) if (!this.covers(text.charCodeAt(index))) return false;
    return true;
  }

  hasGlyph(glyphId: number): boolean {
    return this.#tables.slotOfGlyph[glyphId] > 0;
  }

  shape(text: string, shaping: Shaping): ShapedGlyph[] {
    const { slotOfCodePoint, glyphIds, advances } = this.#tables;
    const glyphs: ShapedGlyph[] = [];
    for (let cluster = 0; cluster < text.length; cluster++) {
      const slot = slotOfCodePoint[text.charCodeAt(cluster)];
      const isKerned = shaping !== "figures" && cluster + 1 < text.length;
      const kern = isKerned ? this.#kern(slot, slotOfCodePoint[text.charCodeAt(cluster + 1)]) : 0;
      glyphs.push({ id: glyphIds[slot], cluster, advance: advances[slot] + kern, xOffset: 0, yOffset: 0 });
    }
    return glyphs;
  }

  outline(glyphId: number): Path {
    const { slotOfGlyph, verbStarts, verbs, coordinateStarts, coordinates } = this.#tables;
    const slot = slotOfGlyph[glyphId];
    return {
      verbs: new Uint8Array(verbs.subarray(verbStarts[slot], verbStarts[slot + 1])),
      coordinates: new Float64Array(coordinates.subarray(coordinateStarts[slot], coordinateStarts[slot + 1])),
    };
  }

  extents(glyphId: number): Float32Array {
    const at = 4 * this.#tables.slotOfGlyph[glyphId];
    return this.#tables.extents.subarray(at, at + 4);
  }

  #kern(left: number, right: number): number {
    const { kernStarts, kernSlots, kernValues } = this.#tables;
    for (let at = kernStarts[left]; at < kernStarts[left + 1]; at++) if (kernSlots[at] === right) return kernValues[at];
    return 0;
  }
}
