// Text that is pasted from a web page or a word processor has spaces that YAML takes for letters.
import type { Problem } from "@plotwright/diagnostics";
import { error } from "../tree.ts";

const ODD = "[\\u00a0\\u1680\\u2000-\\u200b\\u202f\\u205f\\u2060\\u3000]";
const KEY = '(?:^[ -]*|[{,] *)[\\w$"]+';
/** In the indent, round a key's colon, beside a bracket or a comma, or at the end. */
const IN_SYNTAX = new RegExp(`(?<=^[ -]*|${KEY}: *|[[{,] *)${ODD}|(?<=${KEY})${ODD}(?=:)|${ODD}(?= *(?:[\\]}]|$))`);
const NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u202f": "a narrow no-break space",
  "\u200b": "a zero-width space",
  "\u2060": "a word joiner",
  "\u3000": "an ideographic space",
};
const LONGEST_LINE = 2000;

/** The likely cause of an error, if its line has such a space. YAML may notice a line early or late. */
export function oddSpaceBehind({ severity, code, span }: Problem, text: string): Problem | undefined {
  if (severity !== "error" || !span) return undefined;
  const startOf = (at: number) => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);
  const own = startOf(span.start);
  const isSyntax = /^(?:yaml-(?:indent|syntax|colon)|json-syntax)$/.test(code);
  for (const from of isSyntax ? [own, startOf(own - 1), text.indexOf("\n", own) + 1] : [own]) {
    const [line] = text.slice(from, from + LONGEST_LINE).split(/\r?\n/, 1);
    const bare = line.replace(/"(?:[^"\\]|\\.)*"|'[^']*'| #.*/g, (quoted) => '"'.repeat(quoted.length));
    const found = new RegExp(ODD).test(bare) && IN_SYNTAX.exec(bare);
    if (!found) continue;
    const point = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const message = `This is ${NAMES[found[0]] ?? "a typographic space"} (U+${point}), which is read as a letter, not as a space.`;
    const start = from + found.index;
    return error(
      "yaml-syntax",
      { start, end: start + 1 },
      message,
      "Delete it, and type a plain space where one is needed. Pasted text often has several.",
    );
  }
  return undefined;
}
