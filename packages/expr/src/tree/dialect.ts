// A table adds words, dates and functions over rows to the language. They are only read here: it computes them itself.

import { spellOut } from "../syntax/spelling.ts";
import { isSign, type Token } from "../syntax/tokens.ts";
import type { Dialect, WrittenCall } from "../types.ts";
import type { Names } from "./names.ts";

/** Marks the names of the calls that a dialect claims. */
export function markForeign(tokens: readonly Token[], source: string, names: Names, dialect: Dialect): Token[] {
  const marked: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const open = tokens[index + 1];
    if (token.kind !== "name" || !isSign(open, "(")) {
      marked.push(token);
      continue;
    }
    const { close, argumentCount } = bracketAt(tokens, index + 1);
    const end = tokens[close]?.span.start ?? source.length;
    const claim = dialect.claims({
      name: token.text,
      span: { start: token.span.start, end: end + 1 },
      argumentCount,
      inside: source.slice(open.span.end, end),
      touchesBracket: token.span.end === open.span.start,
      meaning: meaningOf(token.text, names),
    });
    marked.push(claim === false ? token : { ...token, kind: "foreign" });
    if (typeof claim !== "string") continue;
    marked.push(open, { kind: "quoted", text: claim, span: { start: open.span.end, end } });
    index = close - 1;
  }
  return marked;
}

function meaningOf(name: string, names: Names): WrittenCall["meaning"] {
  if (names.callable(spellOut(name))?.kind === "defined") return "definedFunction";
  const value = names.value(name);
  return value && (value.kind === "variable" ? "variable" : "constant");
}

/** Where the bracket at `open` closes, which is past the end if it never does. */
export function bracketAt(tokens: readonly Token[], open: number): { close: number; argumentCount: number } {
  let [close, depth, commas] = [open, 0, 0];
  for (; close < tokens.length; close++) {
    if (isSign(tokens[close], "(")) depth++;
    else if (isSign(tokens[close], ")") && --depth === 0) break;
    else if (isSign(tokens[close], ",") && depth === 1) commas++;
  }
  return { close, argumentCount: close === open + 1 ? 0 : commas + 1 };
}
