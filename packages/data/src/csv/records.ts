import type { Span } from "@plotwright/diagnostics";
import { type Dialect, lineEnd, Scanner, SPACES } from "./scanner.ts";

/** Whole lines of a file. Like every offset of this reader, its ends count bytes. */
export interface Part extends Span {
  /** In a log, the number of the table that it belongs to. */
  readonly block?: number;
}

export interface Csv extends Dialect {
  /** The lines that are read. */
  readonly parts: readonly Part[];
  /** No comment above this offset is a header. */
  readonly top: number;
}

export interface CsvRecord extends Span {
  readonly cells: string[];
}

/** Splits each record from offset `from`, and hands over its place, until `visit` returns true. */
export function eachSplit(
  { bytes, parts }: Csv,
  scanner: Scanner,
  from: number,
  visit: (start: number, end: number, part: Part) => unknown,
): void {
  for (const part of parts) {
    for (let start = Math.max(from, part.start); start < part.end; ) {
      const isComment = scanner.commentAt(start) >= 0;
      const end = isComment ? lineEnd(bytes, start) + 1 : scanner.split(start, part.end);
      if (!isComment && visit(start, end, part) === true) return;
      start = end;
    }
  }
}

/** As `eachSplit`, with the text of the cells. */
export function eachRecord(csv: Csv, from: number, visit: (record: CsvRecord) => unknown): void {
  const scanner = new Scanner(csv);
  eachSplit(csv, scanner, from, (start, end) => visit({ cells: scanner.cells(), start, end }));
}

/** The same text, as far as an offset. */
export function upTo(csv: Csv, end: number): Csv {
  const parts = csv.parts.filter(({ start }) => start < end);
  return { ...csv, parts: parts.map((part) => ({ ...part, end: Math.min(end, part.end) })) };
}

/** The span of a cell in the record at offset `start`, or the end of the record if it has too few. */
export function cellSpan(csv: Csv, start: number, column: number): Span {
  const scanner = new Scanner(csv);
  scanner.split(Math.max(start, scanner.commentAt(start)), csv.bytes.length);
  return scanner.spanOf(column);
}

/** The cells of a line between white space. */
export function wordsOf(line: string): string[] {
  const bytes = new TextEncoder().encode(line);
  const scanner = new Scanner({ bytes, delimiter: SPACES, comments: [], hashes: false });
  scanner.split(0, bytes.length);
  return scanner.cells();
}

export const startsWithHash = ({ bytes, hashes }: Csv, start: number) => hashes && bytes[start] === 35;

/** A line such as `#note`. With a delimiter in it, it could be a row that starts with a colour or `#N/A`. */
export function isBareComment(csv: Csv, cells: readonly string[], start: number): boolean {
  return cells.length === 1 && startsWithHash(csv, start) && cells[0] !== "#N/A";
}
