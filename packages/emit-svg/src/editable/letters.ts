import type { Glyph, GlyphRun } from "@plotwright/scene";
import type { FontFile } from "./font-file.ts";
import type { LiveFont, LiveFonts } from "./fonts.ts";

/** Characters that a reader will draw as the scene's glyphs, and the room that they take. */
export interface Letter {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly run: GlyphRun;
  readonly font: LiveFont;
  /** Absent for spaces and punctuation, which go the way of their neighbours. */
  readonly direction?: "ltr" | "rtl";
}

/** Without Arabic's digits, which run from left to right. */
const RIGHT_TO_LEFT = /[\u0590-\u065f\u066d-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Clusters, and scripts whose glyphs depend on their neighbours. The reader shapes these again. */
const SHAPED = /[\u0590-\u1cff\ufb1d-\ufdff\ufe70-\ufefc]|.\p{M}/u;
const PAIRS = "()[]{}<>«»‹›≤≥⟨⟩";

/** Parts glyphs into letters, and those that no character gives, such as a tall bracket. */
export function lettersOf(runs: readonly GlyphRun[], fonts: LiveFonts): { letters: Letter[]; others: GlyphRun[] } {
  const letters: Letter[] = [];
  const others: GlyphRun[] = [];
  for (const run of runs.filter(({ size, glyphs }) => size !== 0 && glyphs.length > 0)) {
    const font = fonts.of(run.face);
    const isShaped = run.glyphs.some(({ text }) => SHAPED.test(text));
    const glyphs: Glyph[] = [];
    for (const glyph of run.glyphs) {
      if (isShaped && glyph.text === "") continue;
      const reading = readingOf(glyph, font.file);
      if (!reading) {
        glyphs.push(glyph);
        continue;
      }
      const right = glyph.x + font.file.advance(glyph.id) * run.size;
      letters.push({ ...reading, left: glyph.x, right, y: glyph.y, run, font });
      for (const character of reading.text + mirrored(reading.text)) font.characters.add(character);
    }
    if (glyphs.length > 0) others.push({ ...run, glyphs });
  }
  return { letters, others };
}

function readingOf({ id, text }: Glyph, file: FontFile): Pick<Letter, "text" | "direction"> | undefined {
  if (RIGHT_TO_LEFT.test(text)) return { text, direction: "rtl" };
  if (SHAPED.test(text)) return { text, direction: "ltr" };
  const gives = (candidate: string) => id !== 0 && [...candidate].length === 1 && file.glyphOf(candidate) === id;
  // A superscript is drawn with the ordinary glyph, made small.
  const plain = [text, text.normalize("NFKC")].find(gives);
  if (plain) return { text: plain, direction: /[\p{L}\p{N}]/u.test(plain) ? "ltr" : undefined };
  return gives(mirrored(text)) ? { text, direction: "rtl" } : undefined;
}

function mirrored(text: string): string {
  return text.length === 1 && PAIRS.includes(text) ? PAIRS[PAIRS.indexOf(text) ^ 1] : "";
}

/** Splits a list wherever an item does not follow on from the one before. */
export function splitWhere<Item>(items: readonly Item[], breaks: (before: Item, item: Item) => boolean): Item[][] {
  const parts: Item[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || breaks(items[index - 1], item)) parts.push([]);
    parts[parts.length - 1].push(item);
  });
  return parts;
}
