import type { Problem } from "@plotwright/diagnostics";
import type { Directions } from "./bidi.ts";
import type { Face } from "./face.ts";
import { type SetMath, splitMath } from "./math/index.ts";
import { plainText } from "./plain-text.ts";

/** The text between two explicit line breaks. */
export interface Paragraph extends Directions {
  /** A formula takes one character, so it can't be broken, and runs with the text around it. */
  readonly text: string;
  /** By index in `text`. */
  readonly formulas?: ReadonlyMap<number, SetMath>;
  /** The letters that are set in other faces than the rest, by index in `text`. */
  readonly symbols?: { readonly at: ReadonlySet<number>; readonly faces: readonly Face[] };
}

export interface Reading {
  readonly text: string;
  readonly paragraphs: readonly Paragraph[];
  readonly problems: readonly Problem[];
}

const OBJECT_REPLACEMENT = "\ufffc";

export function hasMath(source: string): boolean {
  return source.includes("$") && splitMath(source).some(({ math }) => math);
}

export function readPlain(source: string, markup: boolean): Reading {
  const text = withoutLastBreaks(plainText(source, markup));
  return { text, paragraphs: text.split("\n").map((line) => ({ text: line })), problems: [] };
}

export function readWithMath(source: string, setFormula: (tex: string) => SetMath): Reading {
  let last = { text: "", formulas: new Map<number, SetMath>() };
  const paragraphs = [last];
  const problems: Problem[] = [];
  let text = "";
  for (const { math, text: part, start } of splitMath(source)) {
    if (math) {
      const formula = setFormula(part);
      last.formulas.set(last.text.length, formula);
      last.text += OBJECT_REPLACEMENT;
      text += formula.text;
      for (const { span = { start: 0, end: part.length }, ...problem } of formula.problems) {
        problems.push({ ...problem, span: { start: start + span.start, end: start + span.end } });
      }
      continue;
    }
    const plain = plainText(part, true);
    const [first, ...others] = plain.split("\n");
    text += plain;
    last.text += first;
    for (const line of others) {
      last = { text: line, formulas: new Map() };
      paragraphs.push(last);
    }
  }
  while (paragraphs.length > 1 && paragraphs.at(-1)?.text === "") paragraphs.pop();
  return { text: withoutLastBreaks(text), paragraphs, problems };
}

/** A break with nothing after it starts no line. */
function withoutLastBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return text.slice(0, end);
}
