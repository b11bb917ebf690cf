import { Digest } from "./digest.ts";
import { Engine } from "./engine.ts";
import { Face, type FaceSource } from "./face.ts";
import type { Generic } from "./font-names.ts";
import { ARABIC, HAN_AND_KANA, HANGUL, type Ranges } from "./scripts.ts";

const FAMILIES = { sans: "Arimo", serif: "Tinos", mono: "Cousine" };
/** In ems. */
export const CAP_HEIGHTS = { sans: 1409 / 2048, serif: 1341 / 2048, mono: 1349 / 2048 };

/** The fonts that ship with the package, each opened once, on first need. */
export class BundledFonts {
  readonly #readAsset: (name: string) => Uint8Array;
  readonly #faces = new Map<string, Face>();
  #wasm?: Uint8Array;
  #engine?: Engine;

  constructor(readAsset: (name: string) => Uint8Array) {
    this.#readAsset = readAsset;
  }

  main(generic: Generic, isBold: boolean, isItalic: boolean): Face {
    const name = `${FAMILIES[generic]}-${(isBold ? "Bold" : "") + (isItalic ? "Italic" : "") || "Regular"}`;
    const files = generic === "sans" ? [`${name}.digest`, `${name}.wide.digest`] : [`${name}.digest`];
    return this.#face({ name, digests: files.map((file) => () => new Digest(this.#readAsset(file))) });
  }

  /** They stay upright in italic text. A regular face has characters that its bold one lacks. */
  fallbacks(isBold: boolean, isJapanese: boolean): Face[] {
    const inWeight = (suffix: string, dejaVu: string) => {
      const noto = (script: string, ranges: Ranges) => this.#face({ name: `NotoSans${script}-${suffix}`, ranges });
      const han = (isJapanese ? ["JP", "SC"] : ["SC", "JP"]).map((script) => noto(script, HAN_AND_KANA));
      return [noto("Arabic", ARABIC), noto("KR", HANGUL), ...han, this.#face({ name: dejaVu })];
    };
    const regular = inWeight("Regular", "DejaVuSans");
    return isBold ? [...inWeight("Bold", "DejaVuSans-Bold"), ...regular] : regular;
  }

  createEngine(): Engine {
    this.#wasm ??= this.#readAsset("harfbuzz.wasm");
    return new Engine(this.#wasm);
  }

  #face(source: Pick<FaceSource, "name" | "digests" | "ranges">): Face {
    let face = this.#faces.get(source.name);
    if (!face) {
      const readBytes = () => this.#readAsset(`${source.name}.ttf`);
      face = new Face({ ...source, readBytes, startEngine: () => this.#startEngine() });
      this.#faces.set(source.name, face);
    }
    return face;
  }

  #startEngine(): Engine {
    this.#engine ??= this.createEngine();
    return this.#engine;
  }
}
