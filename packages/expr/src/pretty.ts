import { readUnit } from "./units/notation.ts";

const GREEK =
  "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω".split(
    " ",
  );

/** A formula as a legend shows it, with the signs of print for those of the keyboard. */
export function prettyFormula(source: string): string {
  const superscript = (digit: string) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)];
  return source
    .replace(/\b[a-z]+\b(?!\s*\()/g, (word) => (GREEK.includes(word) ? GREEK[GREEK.indexOf(word) + 1] : word))
    .replace(/(?:\^|\*\*)(\d+)(?![\d.^]|\*\*)/g, (_, digits: string) => digits.replace(/\d/g, superscript))
    .replaceAll("**", "^")
    .replace(/(?<![\^a-zA-Z_/\d.])([\d.]+)\s*\*\s*(?=[a-df-zA-Zα-ω(])/g, "$1")
    .replace(/(?<![a-zA-Z_/^])([a-zα-ω])\s*\*\s*(?=[a-zα-ω](?![\w(]))/g, "$1")
    .replace(/\s*\*\s*/g, "·")
    .replaceAll("-", "−")
    .replaceAll("<=", "≤")
    .replaceAll(">=", "≥");
}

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
