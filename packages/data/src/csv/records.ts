import type { Span } from "@plotwright/diagnostics";
import Papa from "papaparse";
import { Refusal } from "../refusal.ts";
import { SPACES, wordsOf } from "./words.ts";

/** Text made ready for the parser. Every offset in it is also the offset in the file's text. */
export interface Csv {
  readonly text: string;
  readonly delimiter: string;
  /** Whether `#` may start a comment; not so once the `comment` option has said what does. */
  readonly hashes?: boolean;
}

export interface CsvRecord {
  readonly cells: string[];
  readonly start: number;
}

/** Put in place of the first character of a comment line. Decoding has refused any file that holds it. */
export const COMMENT = "\0";

/**
 * Marks the lines that are surely comments, and moves spaces before an opening quote inside it,
 * since the parser sees a quote only at the very start of a cell.
 */
export function prepare(text: string, delimiter: string, hashes: boolean): Csv {
  if (delimiter === SPACES) {
    const mark = (start: string) => COMMENT.padEnd(start.length);
    return { text: hashes ? text.replace(/^[ \t]*#(?!N\/A)/gm, mark) : text, delimiter, hashes };
  }
  const separator = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const space = `[${" \t".replace(delimiter, "")}]`;
  const cellStart = `(?<![^\\n${separator}])`;
  const mayNeedWork = text.includes("#") || (text.includes('"') && new RegExp(`${cellStart}${space}+"`).test(text));
  if (!mayNeedWork) return { text, delimiter, hashes };

  const hash = hashes ? `|${space}*#(?=[#\\n]|${space}(?!${space}*${separator}))` : "";
  const comment = `(?<![^\\n])(?:${COMMENT}${hash})[^\\n]*`;
  const quoted = `${cellStart}(${space}*)"[^"]*(?:""[^"]*)*"`;
  const prepared = text.replace(new RegExp(`${comment}|${quoted}`, "g"), (match, padding?: string) =>
    padding === undefined ? COMMENT + match.slice(1) : `"${padding}${match.slice(padding.length + 1)}`,
  );
  return { text: prepared, delimiter, hashes };
}

/** Hands over each record from offset `from`, with its cells trimmed, until `visit` returns true. */
export function eachRecord(csv: Csv, from: number, visit: (cells: string[], start: number) => unknown): void {
  const { text, delimiter } = csv;
  let start = from;
  if (delimiter === SPACES) {
    for (; start < text.length; start = text.indexOf("\n", start) + 1 || text.length) {
      if (text[start] === COMMENT) continue;
      const cells = wordsOf(text, start, csv.hashes).map(({ word }) => word);
      if (visit(cells, start) === true) return;
    }
    return;
  }
  // The core parser, without its fast mode, holds one record at a time and is several times quicker than `Papa.parse`.
  const parser = new Papa.Parser({
    delimiter,
    newline: "\n",
    comments: COMMENT,
    fastMode: false,
    step({ data, errors, meta }: Papa.ParseStepResult<string[][]>) {
      if (errors.length > 0) throw quoteRefusal(errors[0], from);
      while (text[start] === COMMENT) start = text.indexOf("\n", start) + 1;
      const cells = data[0];
      for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
      if (start >= text.length || visit(cells, start) === true) parser.abort();
      start = from + meta.cursor;
    },
  });
  parser.parse(text.slice(from), 0, false);
}

function quoteRefusal({ code, index = 1 }: Papa.ParseError, from: number): Refusal {
  const message =
    code === "MissingQuotes" ? "This quote is never closed." : "This quote is not closed at the end of its cell.";
  const hint = 'End the cell with `"`, and write each quote inside it as `""`.';
  return new Refusal("unclosed-quote", message, hint, { start: from + index - 1, end: from + index });
}

/** The span of a cell in the record at offset `start`, or the end of the record if it has too few. */
export function cellSpan({ text, delimiter, hashes }: Csv, start: number, column: number): Span {
  if (delimiter === SPACES) {
    const lineEnd = text.indexOf("\n", start);
    const word = wordsOf(text, text[start] === COMMENT ? start + 1 : start, hashes)[column];
    return { start: word?.start ?? lineEnd, end: word?.end ?? lineEnd };
  }
  for (let index = 0, from = start; ; index++) {
    let end = from;
    while (text[end] === '"') end = text.indexOf('"', end + 1) + 1 || text.length;
    while (end < text.length && text[end] !== delimiter && text[end] !== "\n") end++;
    if (index === column) {
      const cell = text.slice(from, end);
      const padding = cell.trim() === "" ? 0 : cell.length - cell.trimStart().length;
      return { start: from + padding, end: from + cell.trimEnd().length };
    }
    if (text[end] !== delimiter) return { start: end, end };
    from = end + 1;
  }
}

/** A line such as `#note`. With a delimiter in it, it could be a row that starts with a colour or `#N/A`. */
export function isBareComment({ text, hashes }: Csv, cells: readonly string[], start: number): boolean {
  return hashes === true && cells.length === 1 && text[start] === "#" && cells[0] !== "#N/A";
}
