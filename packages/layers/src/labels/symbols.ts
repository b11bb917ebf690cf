import { readUnit } from "@plotwright/expr";

/** With the degree sign, so that the C of °C is no word of its own. */
const WORDS = /[A-Za-z°µΑ-ω]+/g;
/** Symbols in any spec: the variables, the imaginary unit and small Greek letters. */
const ALWAYS = /[xyztriα-ω]/;
/** `prettyFormula` writes products with no sign, as in `2πkx`. */
const LONGEST_PRODUCT = 4;

/** Where a formula, as the legend shows it, has letters that print sets in italics. Words, subscripts and units stay upright. */
export function symbolsOf(text: string, isDefined: (name: string) => boolean): number[] {
  const isKnown = (letter: string) => ALWAYS.test(letter) || isDefined(letter);
  return [...text.matchAll(WORDS)].flatMap(({ 0: word, index }) => {
    const [before, after] = [text[index - 1] ?? "", text.slice(index + word.length, index + word.length + 2)];
    const isExponent = /^\de−?\d/i.test(before + word + after);
    if (before === "_" || isExponent || word.length > LONGEST_PRODUCT) return [];
    const isSymbol =
      word.length === 1
        ? /[A-Za-zα-ω]/.test(word) && (/^[(_\d]/.test(after) || isKnown(word) || !readUnit(word).unit)
        : !after.startsWith("(") && [...word].every(isKnown) && !isDefined(word);
    return isSymbol ? Array.from(word, (_, at) => index + at) : [];
  });
}
