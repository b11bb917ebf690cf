import { Digest } from "./digest.ts";
import { Engine } from "./engine.ts";
import { Face } from "./face.ts";
import type { TextStyle } from "./types.ts";

/** The faces to try in turn for a character, and the first one's metrics in ems. */
export interface FontStack {
  readonly faces: readonly Face[];
  /** Enough for every ASCII character in every style, so that labels line up. */
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
}

const ARIMO_METRICS = { ascent: 0.75, descent: 0.225, capHeight: 1409 / 2048 };

/** The fonts that ship with the package, each opened once, on first need. */
export class Fonts {
  readonly #readAsset: (name: string) => Uint8Array;
  readonly #faces = new Map<string, Face>();
  readonly #stacks = new Map<string, FontStack>();
  #engine?: Engine;

  constructor(readAsset: (name: string) => Uint8Array) {
    this.#readAsset = readAsset;
  }

  stack({ weight, style }: TextStyle): FontStack {
    const name = `Arimo-${(weight === "bold" ? "Bold" : "") + (style === "italic" ? "Italic" : "") || "Regular"}`;
    let stack = this.#stacks.get(name);
    if (!stack) {
      // Symbols stay upright in italic text. The regular fallback has some that the bold one lacks.
      const fallbacks = weight === "bold" ? ["DejaVuSans-Bold", "DejaVuSans"] : ["DejaVuSans"];
      const first = this.#face(name, new Digest(this.#readAsset(`${name}.digest`)));
      stack = { faces: [first, ...fallbacks.map((fallback) => this.#face(fallback))], ...ARIMO_METRICS };
      this.#stacks.set(name, stack);
    }
    return stack;
  }

  #face(name: string, digest?: Digest): Face {
    let face = this.#faces.get(name);
    if (!face) {
      const readBytes = () => this.#readAsset(`${name}.ttf`);
      face = new Face({ name, digest, readBytes, startEngine: () => this.#startEngine() });
      this.#faces.set(name, face);
    }
    return face;
  }

  #startEngine(): Engine {
    this.#engine ??= new Engine(this.#readAsset("harfbuzz.wasm"));
    return this.#engine;
  }
}
