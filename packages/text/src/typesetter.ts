import { stackLines } from "./block.ts";
import { type FontStack, Fonts } from "./fonts.ts";
import { type Line, shapeLine } from "./line.ts";
import { plainText } from "./plain-text.ts";
import type { Typesetter } from "./types.ts";
import { wrap } from "./wrap.ts";

/** The cache of shaped lines starts afresh when its keys add up to this many characters. */
const CACHED_CHARACTERS = 100_000;

/** `readAsset` gives the bytes of a file in this package's `assets` folder. Each is asked for once, on first need. */
export function createTypesetter(readAsset: (name: string) => Uint8Array): Typesetter {
  const fonts = new Fonts(readAsset);
  const cache = new Map<string, Line>();
  let cachedCharacters = 0;

  function lineOf(text: string, { faces }: FontStack): Line {
    const key = `${faces[0].name} ${text}`;
    let line = cache.get(key);
    if (line) return line;
    line = shapeLine(text, faces);
    cachedCharacters += key.length;
    if (cachedCharacters <= CACHED_CHARACTERS) cache.set(key, line);
    else {
      cache.clear();
      cachedCharacters = 0;
    }
    return line;
  }

  return {
    set(source, style, { markup = false, maxWidth, align } = {}) {
      const stack = fonts.stack(style);
      const text = plainText(source, markup);
      let texts = text.split("\n");
      if (maxWidth !== undefined) {
        const measure = (part: string) => lineOf(part, stack).width * style.size;
        texts = texts.flatMap((paragraph) => wrap(paragraph, maxWidth, measure));
      }
      const lines = texts.map((line) => lineOf(line, stack));
      return stackLines(text, lines, stack, style, align);
    },
  };
}
