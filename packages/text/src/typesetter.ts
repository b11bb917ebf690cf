import type { Problem, Span } from "@plotwright/diagnostics";
import { createDirectionFinder, type Directions } from "./bidi.ts";
import { type AlignedLine, stackLines } from "./block.ts";
import { BundledFonts } from "./bundled.ts";
import { Cache } from "./cache.ts";
import { type FontStack, Fonts } from "./fonts.ts";
import { itemize } from "./itemize.ts";
import { type Line, shapeLine } from "./line.ts";
import { loadMath, type MathEngine, type SetMath } from "./math/index.ts";
import { hasMath, type Paragraph, type Reading, readPlain, readWithMath } from "./paragraph.ts";
import { hasKana } from "./scripts.ts";
import type { FontFamily, InnerTextOptions, TextBlock, TextStyle, Typesetter } from "./types.ts";
import { wrap } from "./wrap.ts";

/** What a typesetter shares with those that `withFonts` makes from it. */
interface Shared {
  readonly readAsset: (name: string) => Uint8Array;
  readonly bundled: BundledFonts;
  readonly directionsOf: (paragraph: string) => Directions;
  loadingMath?: Promise<MathEngine>;
  math?: MathEngine;
}

const UNPREPARED: Problem = {
  severity: "warning",
  code: "maths-not-prepared",
  message: "The TeX engine is not loaded, so the maths is set as it was typed.",
  hint: "Await the typesetter's `prepare` with this text first.",
};

/** `readAsset` gives the bytes of a file in this package's `assets` folder. Each is asked for once, on first need. */
export function createTypesetter(readAsset: (name: string) => Uint8Array): Typesetter {
  return typesetterWith({}, { readAsset, bundled: new BundledFonts(readAsset), directionsOf: createDirectionFinder() });
}

function typesetterWith(families: Readonly<Record<string, FontFamily>>, shared: Shared): Typesetter {
  const fonts = new Fonts(shared.bundled, families);
  const lines = new Cache<Line>();
  const formulas = new Cache<SetMath>();
  const blocks = new Cache<TextBlock>();

  function lineOf(paragraph: Paragraph, { start, end }: Span, stack: FontStack, style: TextStyle): Line {
    const leastScale = Math.min(1, (style.leastScriptSize ?? 0) / style.size);
    const shape = () => shapeLine(itemize(paragraph, start, end, stack.faces), style.size, leastScale);
    if (paragraph.formulas?.size || paragraph.symbols || leastScale > 0) return shape();
    const embeddings = paragraph.embeddings?.subarray(start, end).join() ?? "";
    return lines.get(`${stack.key} ${embeddings} ${paragraph.text.slice(start, end)}`, shape);
  }

  function read(source: string, markup: boolean, style: TextStyle, stack: FontStack): Reading {
    if (!markup || !source.includes("$")) return readPlain(source, markup);
    const { math } = shared;
    if (!math && hasMath(source)) return { ...readPlain(source, markup), problems: [UNPREPARED] };
    const { size, color, leastScriptSize } = style;
    const setText = (text: string, inner: TextStyle) => set(text, { font: stack.resolved.font, ...inner });
    return readWithMath(source, (tex) =>
      formulas.get(`${stack.key} ${size} ${leastScriptSize} ${color.r} ${color.g} ${color.b} ${color.a} ${tex}`, () =>
        (math as MathEngine).set(
          tex,
          { size, color, leastScriptSize, ...stack.resolved },
          { family: stack.generic, setText },
        ),
      ),
    );
  }

  /** Layout sets the same tick labels in every round, and so does every figure of a batch. */
  function set(source: string, style: TextStyle, options: InnerTextOptions = {}): TextBlock {
    const { markup = false, maxWidth, align, italics = [] } = options;
    // Maths comes out differently once the engine is loaded, and wrapping widths seldom recur.
    if (maxWidth !== undefined || (markup && source.includes("$"))) return setAfresh(source, style, options);
    const { font = "sans", size, leastScriptSize, weight, color } = style;
    const look = `${size} ${leastScriptSize} ${weight} ${style.style} ${color.r} ${color.g} ${color.b} ${color.a}`;
    return blocks.get(`${look} ${markup} ${align} ${italics} ${font.length} ${font}${source}`, () =>
      setAfresh(source, style, options),
    );
  }

  /** Markup shifts the letters after it, so they are found from the end. */
  function symbolsIn({ text }: Paragraph, source: string, style: TextStyle, italics: readonly number[] = []) {
    const kept = italics.filter((index) => index < source.length && text.endsWith(source.slice(index)));
    if (kept.length === 0) return undefined;
    const { faces } = fonts.stack({ ...style, style: "italic" }, hasKana(source));
    return { at: new Set(kept.map((index) => index + text.length - source.length)), faces };
  }

  function setAfresh(source: string, style: TextStyle, options: InnerTextOptions): TextBlock {
    const { markup = false, maxWidth, align, italics } = options;
    const stack = fonts.stack(style, hasKana(source));
    const { text, paragraphs, problems } = read(source, markup, style, stack);
    const aligned = paragraphs.flatMap((written): AlignedLine[] => {
      const paragraph = {
        ...written,
        ...shared.directionsOf(written.text),
        symbols: written === paragraphs.at(-1) ? symbolsIn(written, source, style, italics) : undefined,
      };
      const lineAt = (span: Span) => lineOf(paragraph, span, stack, style);
      const spans =
        maxWidth === undefined
          ? [{ start: 0, end: paragraph.text.length }]
          : wrap(paragraph.text, maxWidth, (span) => lineAt(span).width * style.size);
      return spans.map((span) => ({
        line: lineAt(span),
        align: align ?? (paragraph.isRightToLeft ? "right" : "left"),
      }));
    });
    return { text, ...stackLines(aligned, stack, style), problems: [...stack.problems, ...problems] };
  }

  return {
    set,
    withFonts: (more) => typesetterWith({ ...families, ...more }, shared),
    async prepare(texts) {
      if (shared.math) return;
      for (const text of texts) {
        if (!hasMath(text)) continue;
        shared.loadingMath ??= loadMath(shared.readAsset);
        shared.math = await shared.loadingMath;
        return;
      }
    },
  };
}
