// Finds where each scalar ends. Folding lines and undoing escapes is left to the library.
import { CST } from "yaml";
import type { ScalarNode } from "../../tree.ts";
import { COLON, type Cursor, HASH, isBlank, LINE_FEED, leave, RETURN, SPACE } from "./cursor.ts";

const isBracketOrComma = (code: number) => code === 44 || code === 91 || code === 93 || code === 123 || code === 125;

/** Lines that go on with it are indented by more than `parent`. */
export function readScalar(cursor: Cursor, parent: number, inBrackets: boolean): ScalarNode {
  const { char } = cursor;
  if (char === '"' || char === "'") return readQuoted(cursor, parent);
  if ((char === "|" || char === ">") && !inBrackets) return readBlock(cursor, parent);
  return readPlain(cursor, parent, inBrackets);
}

function readPlain(cursor: Cursor, parent: number, inBrackets: boolean): ScalarNode {
  const { text, at: start } = cursor;
  let isFolded = false;
  let end = start;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COLON) {
      const next = text.charCodeAt(at + 1);
      if (isBlank(next) || (inBrackets && isBracketOrComma(next))) break;
    } else if (code === LINE_FEED) {
      const line = cursor.lineAfter(at);
      if (line.indent <= parent || "#,]}".includes(text[line.start])) break;
      if (line.indent === 0) leave();
      isFolded = true;
      at = line.start - 1;
      continue;
    } else if (code <= SPACE) {
      if (code !== SPACE && code !== RETURN) leave();
      if (text.charCodeAt(at + 1) === HASH) break;
      continue;
    } else if (inBrackets && isBracketOrComma(code)) break;
    end = at + 1;
  }
  const source = text.slice(start, end);
  const isDash = text[start] === "-" && (end === start + 1 || isBlank(text.charCodeAt(start + 1)));
  if (end === start || isDash || "?:,[]{}#&*!|>%@`\ufeff".includes(text[start])) leave();
  cursor.at = end;
  const written = isFolded ? resolve({ type: "scalar", offset: start, indent: parent, source }) : source;
  return { kind: "scalar", value: valueOfPlain(written), written, style: "plain", start, end };
}

/** By YAML's core schema. */
export function valueOfPlain(written: string): unknown {
  if (written.charCodeAt(0) < COLON) {
    if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$|^0o[0-7]+$|^0x[\da-fA-F]+$/.test(written)) return +written;
    if (/^[-+]?\.(?:inf|Inf|INF)$/.test(written)) return written[0] === "-" ? -Infinity : Infinity;
    return /^\.(?:nan|NaN|NAN)$/.test(written) ? Number.NaN : written;
  }
  if (written.length > 5) return written;
  if (["true", "True", "TRUE"].includes(written)) return true;
  if (["false", "False", "FALSE"].includes(written)) return false;
  return ["null", "Null", "NULL", "~"].includes(written) ? null : written;
}

function readQuoted(cursor: Cursor, parent: number): ScalarNode {
  const { text, at: start, char: quote } = cursor;
  const isDouble = quote === '"';
  let isLiteral = true;
  let at = start + 1;
  for (; ; at++) {
    const char = text[at] ?? leave();
    if (char === "\n") {
      if (cursor.lineAfter(at).indent <= Math.max(parent, 0)) leave();
      at = cursor.lineAfter(at).start - 1;
      isLiteral = false;
    } else if (isDouble ? char === "\\" : char === quote && text[at + 1] === quote) {
      if (text[at + 1] !== "\n") at++;
      isLiteral = false;
    } else if (char === quote) break;
  }
  const end = at + 1;
  cursor.at = end;
  const type = isDouble ? "double-quoted-scalar" : "single-quoted-scalar";
  const written = isLiteral
    ? text.slice(start + 1, at)
    : resolve({ type, offset: start, indent: parent, source: text.slice(start, end) });
  return { kind: "scalar", value: written, written, style: isDouble ? "double" : "single", start, end };
}

function readBlock(cursor: Cursor, parent: number): ScalarNode {
  const { text, at: start } = cursor;
  const headerEnd = cursor.endOfLine(start);
  const [, header] = /^([|>]-?)(?: +#.*| *)\r?$/.exec(text.slice(start, headerEnd)) ?? leave();
  let line = cursor.lineAfter(headerEnd);
  const { indent } = line;
  if (indent <= Math.max(parent, 0)) leave();
  let lastEnd = headerEnd;
  while (line.indent >= indent) {
    lastEnd = cursor.endOfLine(line.start);
    line = cursor.lineAfter(lastEnd);
  }
  // Spaces on the blank lines that follow may belong to it.
  if (text.slice(lastEnd, line.start).includes(" ".repeat(indent + 1))) leave();
  cursor.at = lastEnd;
  const end = Math.min(lastEnd + 1, text.length);
  const props = [{ type: "block-scalar-header", offset: start, indent: parent, source: header } as const];
  const source = text.slice(headerEnd + 1, end);
  const written = resolve({ type: "block-scalar", offset: start, indent: parent, props, source });
  return { kind: "scalar", value: written, written, style: "block", start, end };
}

function resolve(token: CST.FlowScalar | CST.BlockScalar): string {
  return CST.resolveAsScalar(token, true, leave).value;
}
