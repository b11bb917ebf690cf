import type { FontFace, Path } from "@plotwright/scene";
import type { Digest } from "./digest.ts";
import type { Engine } from "./engine.ts";
import type { ShapedGlyph, Shaper, Shaping } from "./shaper.ts";

export interface FaceSource {
  readonly name: string;
  readonly digest?: Digest;
  readBytes(): Uint8Array;
  startEngine(): Engine;
}

/** One font file. It asks its digest when it can, and only otherwise reads the file and starts the engine. */
export class Face implements FontFace {
  readonly name: string;
  readonly #source: FaceSource;
  // The number of glyphs in the font bounds both caches.
  readonly #outlines = new Map<number, Path>();
  readonly #extents = new Map<number, ArrayLike<number>>();
  #bytes?: Uint8Array;
  #opened?: Shaper;

  constructor(source: FaceSource) {
    this.name = source.name;
    this.#source = source;
  }

  get unitsPerEm(): number {
    return (this.#source.digest ?? this.#engine()).unitsPerEm;
  }

  bytes(): Uint8Array {
    this.#bytes ??= this.#source.readBytes();
    return this.#bytes;
  }

  covers(codePoint: number): boolean {
    return this.#source.digest?.covers(codePoint) || this.#engine().covers(codePoint);
  }

  shape(text: string, shaping: Shaping): ShapedGlyph[] {
    const { digest } = this.#source;
    const isPlain = shaping === "simple" || shaping === "figures";
    return (isPlain && digest?.coversText(text) ? digest : this.#engine()).shape(text, shaping);
  }

  outline(glyphId: number): Path {
    let outline = this.#outlines.get(glyphId);
    if (!outline) {
      outline = this.#shaperOf(glyphId).outline(glyphId);
      this.#outlines.set(glyphId, outline);
    }
    return outline;
  }

  extents(glyphId: number): ArrayLike<number> {
    let extents = this.#extents.get(glyphId);
    if (!extents) {
      extents = this.#shaperOf(glyphId).extents(glyphId);
      this.#extents.set(glyphId, extents);
    }
    return extents;
  }

  #shaperOf(glyphId: number): Shaper {
    const { digest } = this.#source;
    return digest?.hasGlyph(glyphId) ? digest : this.#engine();
  }

  #engine(): Shaper {
    this.#opened ??= this.#source.startEngine().open(this.bytes());
    return this.#opened;
  }
}
