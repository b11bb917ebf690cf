import type { Span } from "@plotwright/diagnostics";
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { Refusal } from "../refusal.ts";
import type { Path } from "./records.ts";

const STRING_OR_SPECIAL = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\bNaN\b|\bInfinity\b/g;
const STRING_OR_KEY = /"[^"\\]*(?:\\.[^"\\]*)*"\s*(:?)/g;

const ESCAPES = "Write a backslash as `\\\\`, a tab as `\\t` and a line break as `\\n`.";
const CUT_SHORT = "Close it. If the file was cut short, save or fetch it again.";
const NUMBERS = "Write a number such as `0.5` or `1e-3`.";
const FAULTS: Readonly<Record<string, readonly [fault: string, hint: string]>> = {
  InvalidSymbol: [
    "this is not a value",
    "Put text and names in double quotes, and write `true`, `false` or `null`. If the file is not JSON, set `format`.",
  ],
  InvalidNumberFormat: ["this is not a number", NUMBERS],
  UnexpectedEndOfNumber: ["this is not a number", NUMBERS],
  PropertyNameExpected: ["a name in double quotes should come here", "Add one, or remove the comma before this."],
  ValueExpected: ["a value should come here", "Write `null` for a missing value, or remove the comma before this."],
  ColonExpected: ["a colon should come here", "Add it after the name."],
  CommaExpected: ["a comma should come before this", "Add it."],
  CloseBraceExpected: ["a `{` is still open here", CUT_SHORT],
  CloseBracketExpected: ["a `[` is still open here", CUT_SHORT],
  UnexpectedEndOfString: ["this text has no closing quote", CUT_SHORT],
  EndOfFileExpected: ["more follows the end of the value", "Put all values in one list, or each on a line of its own."],
  InvalidCommentToken: ["it cannot have comments", "Remove the comment."],
};

/** Python writes `NaN` and `Infinity`, which JSON lacks. Their stand-ins are as long, so no place moves. */
export function standardise(text: string): string {
  if (!text.includes("NaN") && !text.includes("Infinity")) return text;
  return text.replace(STRING_OR_SPECIAL, (word) => (word === "NaN" ? '"" ' : word === "Infinity" ? "1e999999" : word));
}

/** Parses a text that starts at `offset` in its file. The slower parser runs only to place a fault. */
export function parseJson(text: string, offset = 0): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxFault(text.trimEnd(), offset);
  }
  // `JSON.parse` keeps only the last value of a repeated name.
  let written = 0;
  for (let match = STRING_OR_KEY.exec(text); match; match = STRING_OR_KEY.exec(text)) if (match[1]) written++;
  if (written !== countKeys(value)) refuseRepeatedKey(text, offset);
  return value;
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Finds where a value stands, or the nearest value round it. The text is parsed on first need. */
export function spanFinder(text: string, offset = 0): (path: Path) => Span {
  let root: Node | undefined;
  return (path) => {
    root ??= parseTree(text);
    let node = root;
    for (const step of path) {
      const inner = node && findNodeAtLocation(node, [step]);
      if (!inner) break;
      node = inner;
    }
    const start = offset + (node?.offset ?? 0);
    return { start, end: start + (node?.length ?? 0) };
  };
}

function syntaxFault(text: string, offset: number): Refusal {
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  const name = first ? printParseErrorCode(first.error) : "InvalidSymbol";
  const start = offset + (first?.offset ?? 0);
  const endsEarly = first?.offset >= text.length && !name.startsWith("Close");
  const [fault, hint] = endsEarly
    ? ["it ends too early", "If the file was cut short, save or fetch it again."]
    : (FAULTS[name] ?? ["this text has a character that must be escaped", ESCAPES]);
  const span = { start, end: start + (first?.length ?? 0) };
  return new Refusal("json-syntax", `The file is not valid JSON: ${fault}.`, hint, span);
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const inner = Array.isArray(value) ? value : Object.values(value);
  let count = inner === value ? 0 : inner.length;
  for (const one of inner) count += countKeys(one);
  return count;
}

function refuseRepeatedKey(text: string, offset: number): void {
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(name, at, length) {
      const seen = open[open.length - 1];
      if (seen.has(name)) {
        const span = { start: offset + at, end: offset + at + length };
        throw new Refusal("duplicate-key", `This object has \`${name}\` twice.`, "Rename or remove one.", span);
      }
      seen.add(name);
    },
  });
}
