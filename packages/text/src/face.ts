import type { FontFace, Path } from "@plotwright/scene";
import type { Digest } from "./digest.ts";
import type { Engine } from "./engine.ts";
import { isIn, type Ranges } from "./scripts.ts";
import type { ShapedGlyph, Shaper, Shaping } from "./shaper.ts";

export interface FaceSource {
  readonly name: string;
  /** The small digest first. Each is read when those before it lack a character. */
  readonly digests?: readonly (() => Digest)[];
  /** What it is a fallback for. It is not read to look for anything else. */
  readonly ranges?: Ranges;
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
  readonly #digests: Digest[] = [];
  #bytes?: Uint8Array;
  #opened?: Shaper;

  constructor(source: FaceSource) {
    this.name = source.name;
    this.#source = source;
  }

  get unitsPerEm(): number {
    return (this.#digestWith(() => true) ?? this.#engine()).unitsPerEm;
  }

  bytes(): Uint8Array {
    this.#bytes ??= this.#source.readBytes();
    return this.#bytes;
  }

  covers(codePoint: number): boolean {
    const { ranges } = this.#source;
    if (ranges && !isIn(ranges, codePoint)) return false;
    return this.#digestWith((digest) => digest.covers(codePoint)) !== undefined || this.#engine().covers(codePoint);
  }

  shape(text: string, shaping: Shaping): ShapedGlyph[] {
    const isPlain = shaping === "simple" || shaping === "figures";
    const digest = isPlain ? this.#digestWith((digest) => digest.coversText(text)) : undefined;
    if (digest) return digest.shape(text, shaping);
    // Some fonts kern Greek and Cyrillic only when told that it is not Latin.
    return this.#engine().shape(text, shaping === "simple" && /[\u0370-\u052f]/.test(text) ? "complex" : shaping);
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
    return this.#digestWith((digest) => digest.hasGlyph(glyphId)) ?? this.#engine();
  }

  #digestWith(suffices: (digest: Digest) => boolean): Digest | undefined {
    const { digests = [] } = this.#source;
    for (let index = 0; index < digests.length; index++) {
      this.#digests[index] ??= digests[index]();
      if (suffices(this.#digests[index])) return this.#digests[index];
    }
    return undefined;
  }

  #engine(): Shaper {
    this.#opened ??= this.#source.startEngine().open(this.bytes());
    return this.#opened;
  }
}
