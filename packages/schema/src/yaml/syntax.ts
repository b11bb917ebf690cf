import type { Problem } from "@plotwright/diagnostics";
import { type Document, visit, type YAMLError } from "yaml";
import { error, type Source } from "../tree.ts";
import { tooDeep } from "./nesting.ts";
import { intendedValue, quoteHint, restOfLine, shown } from "./quoting.ts";
import { commentedOut, missingSpace, specialStart } from "./traps.ts";

/** Says what YAML made of the text around its first error, and how to write what was meant. */
export function explainSyntax(fault: YAMLError, document: Document, source: Source): Problem {
  const { text } = source;
  const at = Math.min(fault.pos[0], text.trimEnd().length);
  const here = { start: at, end: at + 1 };
  const lineStart = text.lastIndexOf("\n", at - 1) + 1;
  const line = restOfLine(text, lineStart);

  if (fault.code === "RESOURCE_EXHAUSTION") return { ...tooDeep(), span: here };
  const tab = /^ *\t/.exec(line);
  if (fault.code === "TAB_AS_INDENT" || (tab && !source.isJson && !openBracket(document, at))) {
    const start = tab ? lineStart + tab[0].length - 1 : at;
    const message = "This line is indented with a tab, which YAML does not allow.";
    return error("yaml-tab", { start, end: start + 1 }, message, "Indent with spaces, two for each level.");
  }

  const quote = unclosedQuote(document, text, fault.pos[0]);
  if (quote !== undefined) {
    const hint = `End the text with ${shown(text[quote])} on the same line.`;
    return error("yaml-unclosed", { start: quote, end: quote + 1 }, "This quote is never closed.", hint);
  }

  const bracket = openBracket(document, at);
  const trap = source.isJson ? undefined : trapNear(at, lineStart, bracket?.start, text);
  if (trap) return trap;

  if (bracket && /must end with a|and end with a/.test(fault.message)) {
    const start = openBracket(document, at, (from, to) => !isClosed(text.slice(from, to)))?.start ?? bracket.start;
    const hint = `Add the ${text[start] === "[" ? "`]`" : "`}`"}, and indent any lines between the two.`;
    return error("yaml-unclosed", { start, end: start + 1 }, `This ${shown(text[start])} is never closed.`, hint);
  }
  if (source.isJson) {
    const hint = "Check for a missing or extra comma, colon, quote or bracket here or just before.";
    return error("json-syntax", here, "The JSON can't be read from here on.", hint);
  }
  if (!bracket && /^\s*(- +)*[^\s:][^:]*$/.test(line) && /^Implicit/.test(fault.message)) {
    const hint = "Write `key: value`. If it continues the line above, indent it further.";
    return error("yaml-syntax", { start: at, end: lineStart + line.length }, "This line has no `:`.", hint);
  }
  const misaligned = /INDENT|IMPLICIT_KEY|MISSING_CHAR|UNEXPECTED_TOKEN/.test(fault.code);
  // A list in brackets that ends one line also claims the indentation of the next.
  if (misaligned && (!bracket || /^Sequence item without/.test(fault.message))) {
    // A key indented too far is read as more of the value above it, so YAML points one line early.
    const early = fault.code === "BLOCK_AS_IMPLICIT_KEY" && !/:(\s|$)/.test(restOfLine(text, at));
    const from = early ? lineStart + line.length : lineStart;
    const start = from + (/^(?:\s|#.*)*/.exec(text.slice(from))?.[0].length ?? 0);
    const hint = "Start the keys of one mapping in the same column, and likewise the dashes of one list.";
    const span = { start, end: start + restOfLine(text, start).length };
    return error("yaml-indent", span, "This line's indentation does not fit the lines before it.", hint);
  }
  const hint = "Check the commas, brackets and quotes here. Text with punctuation is safe in single quotes.";
  return error("yaml-syntax", here, `The YAML can't be read from here on (${fault.message}).`, hint);
}

/** The innermost `[` or `{` around an offset. */
function openBracket(
  document: Document,
  at: number,
  accept = (_from: number, _to: number) => true,
): { start: number } | undefined {
  let found: { start: number } | undefined;
  visit(document, {
    Collection(_, { flow, range }) {
      if (flow && range && range[0] < at && at <= range[2] && accept(range[0], range[1])) found = { start: range[0] };
    },
  });
  return found;
}

function isClosed(collection: string): boolean {
  const [open, close] = collection[0] === "[" ? "[]" : "{}";
  return collection.split(open).length <= collection.split(close).length;
}

/** A quote that runs to the end of the text, or that is closed by the opening quote of a later line. */
function unclosedQuote(document: Document, text: string, at: number): number | undefined {
  let found: number | undefined;
  visit(document, {
    Scalar(_, { type, range }) {
      if (!range || !type?.startsWith("QUOTE") || at < range[0] || at > range[1]) return;
      const raw = text.slice(range[0], range[1]);
      if (raw.length < 2 || raw.includes("\n") || raw.at(-1) !== raw[0]) found ??= range[0];
    },
  });
  return found;
}

const BLOCK_KEY = /^\uFEFF?\s*(?:- +)*(?:(?![[{'"])(?:[^:]|:\S)+?: +)?/;
const FLOW_KEY = /[{,]\s*[\w$]+: +|^\s*[\w$]+: +/g;

/** Looks on the faulty line for a value that needed quotes. */
function trapNear(at: number, lineStart: number, bracket: number | undefined, text: string): Problem | undefined {
  if (bracket !== undefined) {
    const hash = /: +(#\w+)[^\n]*[,}\]]/.exec(text.slice(bracket, at + 1));
    if (hash) return commentedOut(bracket + hash.index + hash[0].indexOf("#"), hash[1]);
  }
  const line = restOfLine(text, lineStart);
  const tight = /^(\s*(?:- +)*)([\w$(),]+):[^\s:]/.exec(line);
  if (tight && bracket === undefined) return missingSpace(lineStart + tight[1].length, tight[2]);

  let start = lineStart + (BLOCK_KEY.exec(line)?.[0].length ?? 0);
  const hasKey = text.slice(lineStart, start).includes(":");
  const inner = [...line.matchAll(FLOW_KEY)].findLast((key) => lineStart + key.index + key[0].length <= at);
  const inBrackets = bracket !== undefined && inner !== undefined && lineStart + inner.index >= bracket;
  if (inBrackets) start = lineStart + inner.index + inner[0].length;
  else if (!hasKey && !/^\s*- /.test(line)) return undefined;

  const value = intendedValue(text, start, inBrackets);
  const span = { start, end: start + value.length };
  if (at < start || !value) return undefined;
  if (/^([|>*&!%@`,\]}]|[-?:](\s|$))/.test(value)) return specialStart(start, value);
  if (/^(['"]).*\1.*[^\s'"]|^(['"]).*\2.*\2/.test(value) && !inBrackets) {
    const message = "YAML ends this value at its second quote, and can't place the rest.";
    const hint = value[0] === "'" ? "Put all of it in single quotes, and double those inside: `'it''s'`." : undefined;
    return error("yaml-needs-quotes", span, message, hint ?? quoteHint(value));
  }
  if (/^(\[[^\]]*\]|\{[^}]*\})\s*[^\s,\]}]/.test(value)) return specialStart(start, value);
  if (/^['"[{]/.test(value)) return undefined;
  if (/:(\s|$)/.test(value)) {
    const message = "YAML reads the `:` in this value as the end of another key.";
    const comma = inBrackets && /\s\w+: /.test(value) ? " If a new key starts there, put a comma before it." : "";
    return error("yaml-colon", span, message, quoteHint(value) + comma);
  }
  if (inBrackets && /[[{]/.test(value)) {
    const message = "Between `{` and `}`, YAML reads the brackets in this value as a new list or mapping.";
    return error("yaml-needs-quotes", span, message, quoteHint(value));
  }
  return undefined;
}
