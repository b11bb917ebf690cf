import type { FontFace } from "@plotwright/scene";
import { PREFIX } from "../definitions.ts";
import { base64 } from "../image/bytes.ts";
import { FontFile } from "./font-file.ts";

export interface LiveFont {
  readonly file: FontFile;
  /** The embedded subset's family, which no other figure has. */
  readonly alias: string;
  readonly attributes: string;
  /** Those to embed. */
  readonly characters: Set<string>;
}

/** Editors ignore embedded fonts, so they are offered common ones with the same widths. */
const STAND_INS = new Map([
  ["Arimo", "Arial,'Liberation Sans',Helvetica,sans-serif"],
  ["Tinos", "'Times New Roman','Liberation Serif',Times,serif"],
  ["Cousine", "'Courier New','Liberation Mono',Courier,monospace"],
]);

/** The fonts of one document's live text. */
export class LiveFonts {
  readonly #fonts = new Map<FontFace, LiveFont>();

  of(face: FontFace): LiveFont {
    let font = this.#fonts.get(face);
    if (!font) {
      const file = new FontFile(face.bytes());
      // A font's name is a user's text, and lands in CSS.
      const family = (file.family ?? face.name).replace(/[^\w .-]/g, "");
      const alias = `${family} ${PREFIX}${this.#fonts.size}`;
      const attributes =
        ` font-family="'${alias}','${family}',${STAND_INS.get(family) ?? "sans-serif"}"` +
        ` font-weight="${file.weight}" font-style="${file.isItalic ? "italic" : "normal"}"`;
      font = { file, alias, attributes, characters: new Set() };
      this.#fonts.set(face, font);
    }
    return font;
  }

  /** Holds `@font-face` rules alone, so nothing leaks into a page. */
  async styleMarkup(): Promise<string> {
    const used = [...this.#fonts].filter(([, font]) => font.characters.size > 0);
    if (used.length === 0) return "";
    const subset = await (await import("./subset.ts")).startSubsetter();
    const rules = used.map(([face, { file, alias, characters }]) => {
      const bytes = subset(face.bytes(), characters);
      if (!bytes) throw new Error(`The font ${face.name} cannot be embedded. Write the text as outlines instead.`);
      const source = `url(data:font/${bytes[0] === 0x4f ? "otf" : "ttf"};base64,${base64(bytes)})`;
      const style = file.isItalic ? "italic" : "normal";
      return `@font-face{font-family:'${alias}';font-weight:${file.weight};font-style:${style};src:${source}}\n`;
    });
    return `<style type="text/css">\n${rules.join("")}</style>\n`;
  }
}
