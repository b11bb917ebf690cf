import type { Image, Path } from "@plotwright/scene";
import { base64 } from "./image/bytes.ts";
import { imageFile } from "./image/index.ts";
import { pathData } from "./path-data.ts";

/** Glyphs are defined on TrueType's usual grid, where their points are whole numbers. */
export const UNITS_PER_EM = 2048;

/** Stands for the ids' common prefix until the content is known. Escaped text never holds it. */
export const PREFIX = "\0";

/** The figures of a batch share their faces, and so their outlines. */
const glyphMarkup = new WeakMap<Path, string>();

/** The shapes that one document refers to, each defined once. The methods return ids. */
export class Definitions {
  readonly #idByContent = new Map<string, string>();
  readonly #idByOutline = new Map<Path, string>();
  readonly #images = new Map<Image, { id: string; orientation: number }>();
  #markup = "";

  glyph(outline: Path): string {
    let id = this.#idByOutline.get(outline);
    if (id === undefined) {
      const rest = glyphMarkup.get(outline) ?? ` d="${pathData(outline, 1, UNITS_PER_EM)}"/>`;
      glyphMarkup.set(outline, rest);
      id = this.#define("path", rest);
      this.#idByOutline.set(outline, id);
    }
    return id;
  }

  symbol(shape: Path): string {
    return this.#define("path", ` d="${pathData(shape, 1000)}"/>`);
  }

  clip(path: Path): string {
    return this.#define("clipPath", `><path d="${pathData(path)}"/></clipPath>`);
  }

  /** Defined as a unit square, the way up that it is stored. */
  image(image: Image): { id: string; orientation: number } {
    let entry = this.#images.get(image);
    if (entry === undefined) {
      const { type, bytes, orientation } = imageFile(image);
      const rest = ` width="1" height="1" preserveAspectRatio="none" xlink:href="data:${type};base64,${base64(bytes)}"/>`;
      entry = { id: this.#define("image", rest), orientation };
      this.#images.set(image, entry);
    }
    return entry;
  }

  markup(): string {
    return this.#markup && `<defs>\n${this.#markup}</defs>\n`;
  }

  #define(element: string, rest: string): string {
    let id = this.#idByContent.get(rest);
    if (id === undefined) {
      id = PREFIX + this.#idByContent.size.toString(36);
      this.#idByContent.set(rest, id);
      this.#markup += `<${element} id="${id}"${rest}\n`;
    }
    return id;
  }
}

/** Starts every id with a hash of the whole document, so that different figures in one page share none. */
export function resolveIds(document: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  // Two characters at a time. One that is left over is the end of the closing tag.
  for (let at = 1; at < document.length; at += 2) {
    const word = (document.charCodeAt(at - 1) << 16) | document.charCodeAt(at);
    low = Math.imul(low ^ word, 0x01000193);
    low ^= low >>> 13;
    high = Math.imul(high ^ word, 0x85ebca6b);
    high ^= high >>> 15;
  }
  const hash = ((low >>> 23) * 2 ** 32 + (high >>> 0)).toString(36).padStart(8, "0");
  return document.replaceAll(PREFIX, `p${hash}`);
}
