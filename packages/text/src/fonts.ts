import type { Problem } from "@plotwright/diagnostics";
import { type BundledFonts, CAP_HEIGHTS } from "./bundled.ts";
import type { Engine } from "./engine.ts";
import { Face } from "./face.ts";
import { bundledFont, foldName, type Generic, JAPANESE, unknownFont } from "./font-names.ts";
import type { FontFamily, FontFile, TextStyle } from "./types.ts";

/** In ems. */
interface Metrics {
  /** Enough for every ASCII character, so that labels line up. */
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
}

/** The faces to try in turn for a character, and the first one's metrics. */
export interface FontStack extends Metrics {
  /** Tells it from the other stacks. */
  readonly key: string;
  readonly faces: readonly Face[];
  readonly generic: Generic;
  /** What the style and the font's name come to together. */
  readonly resolved: Pick<TextStyle, "font" | "weight" | "style">;
  readonly problems: readonly Problem[];
}

const ASCENT = 0.75;
const DESCENT = 0.225;

/** Chooses faces for a style, from the bundled fonts and the user's own. */
export class Fonts {
  readonly #bundled: BundledFonts;
  readonly #families: Readonly<Record<string, FontFamily>>;
  readonly #faces = new Map<FontFile, Face>();
  readonly #stacks = new Map<string, FontStack>();
  /** An engine never frees a font, so the user's have their own, which goes when this does. */
  #engine?: Engine;

  constructor(bundled: BundledFonts, families: Readonly<Record<string, FontFamily>>) {
    this.#bundled = bundled;
    this.#families = families;
  }

  stack({ font = "sans", weight, style }: TextStyle, isJapanese: boolean): FontStack {
    const key = `${weight} ${style} ${isJapanese} ${font}`;
    let stack = this.#stacks.get(key);
    if (!stack) {
      stack = { key: `${this.#stacks.size}`, ...this.#build(font, weight === "bold", style === "italic", isJapanese) };
      this.#stacks.set(key, stack);
    }
    return stack;
  }

  #build(font: string, asksBold: boolean, asksItalic: boolean, isJapanese: boolean): Omit<FontStack, "key"> {
    const names = Object.keys(this.#families);
    const ownName = (name: string) =>
      names.find((own) => own === name) ?? names.find((own) => foldName(own) === foldName(name));
    const known = bundledFont(font);
    const own = ownName(font) ?? (known && ownName(known.family));
    const generic = known?.generic ?? "sans";
    const family = own === undefined ? {} : this.#families[own];
    // Fallbacks must not be heavier than the font that they fill in for.
    const lacksBold = family.regular && !family.bold && !family.boldItalic;
    const isBold = !lacksBold && (asksBold || known?.face?.weight === "bold");
    const isItalic = asksItalic || known?.face?.style === "italic";
    const facesOf = (name: string) =>
      nearestFirst(this.#families[name], isBold, isItalic).map((file) => this.#face(file));
    const chosen = own === undefined ? [] : facesOf(own);
    return {
      faces: [
        ...chosen,
        this.#bundled.main(generic, isBold, isItalic),
        ...names.filter((name) => name !== own).flatMap(facesOf),
        ...this.#bundled.fallbacks(isBold, isJapanese || known?.family === JAPANESE),
      ],
      ...(chosen.length > 0
        ? metricsOf(chosen[0])
        : { ascent: ASCENT, descent: DESCENT, capHeight: CAP_HEIGHTS[generic] }),
      generic,
      resolved: {
        font: own ?? known?.family,
        weight: isBold ? "bold" : "normal",
        style: isItalic ? "italic" : "normal",
      },
      problems: known || own !== undefined ? [] : [unknownFont(font, names)],
    };
  }

  #face(file: FontFile): Face {
    const startEngine = () => {
      this.#engine ??= this.#bundled.createEngine();
      return this.#engine;
    };
    const face = this.#faces.get(file) ?? new Face({ name: file.name, readBytes: () => file.bytes, startEngine });
    this.#faces.set(file, face);
    return face;
  }
}

/** The nearest style, and then the regular one, which often has more characters. Slant means more than weight. */
function nearestFirst(
  { regular, bold, italic, boldItalic }: FontFamily,
  isBold: boolean,
  isItalic: boolean,
): FontFile[] {
  const upright = isBold ? (bold ?? regular) : (regular ?? bold);
  const slanted = isBold ? (boldItalic ?? italic) : (italic ?? boldItalic);
  const nearest = isItalic ? (slanted ?? upright) : (upright ?? slanted);
  return [...new Set([nearest, regular])].filter((file) => file !== undefined);
}

/** Measured, since the figures that fonts state allow for stacked accents, or are missing. */
function metricsOf(face: Face): Metrics {
  const metrics = { ascent: ASCENT, descent: DESCENT, capHeight: CAP_HEIGHTS.sans };
  for (let code = 0x21; code < 0x7f; code++) {
    const glyph = face.covers(code) ? face.shape(String.fromCharCode(code), "simple")[0] : undefined;
    if (!glyph) continue;
    const [, bottom, , top] = Array.from(face.extents(glyph.id), (units) => units / face.unitsPerEm);
    metrics.ascent = Math.max(metrics.ascent, top);
    metrics.descent = Math.max(metrics.descent, -bottom);
    if (code === 0x48 && top > 0) metrics.capHeight = top;
  }
  return metrics;
}
