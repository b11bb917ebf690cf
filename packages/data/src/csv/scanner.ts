// The one place that knows how a line is cut into cells. It works on UTF-8, so that no cell needs a string.
import type { Span } from "@plotwright/diagnostics";
import { Refusal } from "../refusal.ts";

/** The delimiter that stands for any run of spaces and tabs. */
export const SPACES = " ";

const [TAB, LINE_FEED, SPACE, QUOTE, HASH] = [9, 10, 32, 34, 35];
const UNIT_AFTER_NAME = /^ [([][^\d\s][^)\]]*[)\]](?![^ \t\r])/;
const [decoder, encoder] = [new TextDecoder("utf-8", { ignoreBOM: true }), new TextEncoder()];

export interface Dialect {
  readonly bytes: Uint8Array;
  readonly delimiter: string;
  /** What comment lines start with, besides `#`. */
  readonly comments: readonly string[];
  /** Whether `#` may start a comment; not so once the `comment` option has said what does. */
  readonly hashes: boolean;
}

export function textOf(bytes: Uint8Array, from: number, to: number): string {
  // A call of the decoder costs as much as a dozen letters.
  let [text, at] = ["", from];
  if (to - from <= 12) while (at < to && bytes[at] < 128) text += String.fromCharCode(bytes[at++]);
  return at >= to ? text : decoder.decode(bytes.subarray(from, to));
}

/** The offset of the line feed that ends the line at `at`, or the end of the text. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  const end = bytes.indexOf(LINE_FEED, at);
  return end < 0 ? bytes.length : end;
}

/** The start of the line that ends just before `end`. */
export const lineStart = (bytes: Uint8Array, end: number) => (end < 2 ? 0 : bytes.lastIndexOf(LINE_FEED, end - 2) + 1);

export const lineAt = (bytes: Uint8Array, at: number) => textOf(bytes, at, lineEnd(bytes, at)).replace(/\r$/, "");

export function startsWith(bytes: Uint8Array, at: number, mark: Uint8Array): boolean {
  for (let index = 0; index < mark.length; index++) if (bytes[at + index] !== mark[index]) return false;
  return true;
}

export class Scanner {
  /** Of the record last split: where each of its `count` cells ends. */
  ends = new Int32Array(16);
  count = 0;
  /** Of the cell last trimmed: where its text is, within any quotes. */
  from = 0;
  to = 0;
  /** The bytes between the end of a cell and the start of the next. */
  readonly gap: number;
  private start = 0;
  private isQuoted = false;
  private readonly bytes: Uint8Array;
  private readonly separator: Uint8Array;
  private readonly comments: Uint8Array[];
  private readonly hashes: boolean;
  private readonly isSpaced: boolean;

  constructor({ bytes, delimiter, comments, hashes }: Dialect) {
    this.bytes = bytes;
    this.hashes = hashes;
    this.isSpaced = delimiter === SPACES;
    this.separator = encoder.encode(delimiter);
    this.gap = this.separator.length;
    this.comments = comments.map((mark) => encoder.encode(mark));
  }

  /** If the line is surely a comment, the offset after its mark; else -1. */
  commentAt(start: number): number {
    const { bytes, comments } = this;
    if (bytes[start] > HASH && comments.length === 0) return -1;
    const at = this.afterPadding(start);
    for (let index = 0; index < comments.length; index++)
      if (startsWith(this.bytes, at, comments[index])) return at + comments[index].length;
    if (bytes[at] !== HASH || !this.hashes) return -1;
    if (this.isSpaced) return textOf(bytes, at, Math.min(at + 4, bytes.length)) === "#N/A" ? -1 : at + 1;
    // `#ff0000,3` and `# ,name` are rows.
    const next = this.afterPadding(at + 1);
    const isAlone = next >= bytes.length || bytes[next] === LINE_FEED;
    return isAlone || bytes[at + 1] === HASH || (next > at + 1 && !startsWith(this.bytes, next, this.separator))
      ? at + 1
      : -1;
  }

  /** Finds the cells of the record at `start`, and gives the offset of the next. */
  split(start: number, limit: number): number {
    this.start = start;
    this.count = 0;
    if (this.isSpaced) return this.splitAtSpaces(start, limit);
    const { bytes, gap } = this;
    const separator = this.separator[0];
    // Digits and letters come after most separators, so one comparison passes them.
    const highest = Math.max(separator, QUOTE);
    for (let at = start, cellStart = start; ; at++) {
      while (at < limit && bytes[at] > highest) at++;
      const byte = at < limit ? bytes[at] : LINE_FEED;
      if (byte === separator && (gap === 1 || startsWith(bytes, at, this.separator))) {
        this.add(at);
        cellStart = at + gap;
      } else if (byte === LINE_FEED) {
        this.add(at);
        return at < limit ? at + 1 : limit;
      } else if (byte === QUOTE && (at === cellStart || this.opensLate(cellStart, at, limit))) {
        at = Math.min(limit, this.afterQuotedCell(at, limit)) - 1;
      }
    }
  }

  /** The cells of the record last split. */
  cells(): string[] {
    const cells: string[] = [];
    for (let index = 0; index < this.count; index++)
      cells.push(this.trim(this.startOf(index), this.ends[index]).text());
    return cells;
  }

  /** How many of them there are, up to the last that is not blank. */
  filled(): number {
    const end = this.count > 0 ? this.ends[this.count - 1] : 0;
    const last = end > 0 && end > this.startOf(this.count - 1) ? this.bytes[end - 1] : 0;
    if (last > QUOTE && last < 128) return this.count;
    for (let count = this.count; count > 0; count--) {
      const { from, to } = this.trim(this.startOf(count - 1), this.ends[count - 1]);
      if (from < to && (this.bytes[from] < 128 || this.text() !== "")) return count;
    }
    return 0;
  }

  /** A cell of the record last split, with its quotes; or the record's end, if it has too few. */
  spanOf(column: number): Span {
    const { bytes, count, ends } = this;
    let end = count === 0 ? this.start : ends[Math.min(column, count - 1)];
    if (bytes[end - 1] === 13) end--;
    let start = column < count ? Math.min(end, this.startOf(column)) : end;
    while (end > start && bytes[end - 1] <= SPACE) end--;
    while (start < end && bytes[start] <= SPACE) start++;
    return { start, end };
  }

  /** Narrows a cell to its text. */
  trim(start: number, end: number): this {
    const { bytes } = this;
    let from = start;
    let to = end;
    if (from < to && bytes[from] > QUOTE && bytes[to - 1] > SPACE) return this.select(from, to, false);
    while (from < to && bytes[from] <= SPACE) from++;
    while (to > from && bytes[to - 1] <= SPACE) to--;
    const isQuoted = to - from > 1 && bytes[from] === QUOTE && bytes[to - 1] === QUOTE;
    if (isQuoted) {
      from++;
      to--;
      while (from < to && bytes[from] <= SPACE) from++;
      while (to > from && bytes[to - 1] <= SPACE) to--;
    }
    return this.select(from, to, isQuoted);
  }

  /** Of the cell last trimmed. */
  text(): string {
    const text = textOf(this.bytes, this.from, this.to);
    return (this.isQuoted ? text.replaceAll('""', '"').replaceAll("\r\n", "\n") : text).trim();
  }

  private select(from: number, to: number, isQuoted: boolean): this {
    this.from = from;
    this.to = to;
    this.isQuoted = isQuoted;
    return this;
  }

  private startOf(index: number): number {
    return index === 0 ? this.start : this.ends[index - 1] + this.gap;
  }

  private add(end: number): void {
    if (this.count === this.ends.length) {
      const ends = new Int32Array(2 * this.count);
      ends.set(this.ends);
      this.ends = ends;
    }
    this.ends[this.count++] = end;
  }

  private afterPadding(start: number): number {
    const { bytes } = this;
    let at = start;
    while (bytes[at] === SPACE || bytes[at] === 13 || (bytes[at] === TAB && this.separator[0] !== TAB)) at++;
    return at;
  }

  /** After spaces, a quote that nothing closes is text, such as a ditto mark. */
  private opensLate(cellStart: number, quote: number, limit: number): boolean {
    return quote === this.afterPadding(cellStart) && this.afterClosingQuote(quote, limit) >= 0;
  }

  /** -1 if it is not closed before `limit`. */
  private afterClosingQuote(opening: number, limit: number): number {
    const { bytes } = this;
    for (let at = opening + 1; at < limit; at++) if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at;
    return -1;
  }

  private afterQuotedCell(opening: number, limit: number): number {
    const closed = this.afterClosingQuote(opening, limit);
    if (this.gap === 1 && this.bytes[closed] === this.separator[0]) return closed;
    const at = closed < 0 ? closed : this.afterPadding(closed);
    if (at >= limit || (at >= 0 && (this.bytes[at] === LINE_FEED || startsWith(this.bytes, at, this.separator))))
      return at;
    const message = closed < 0 ? "This quote is never closed." : "This quote is not closed at the end of its cell.";
    const hint = 'End the cell with `"`, and write each quote inside it as `""`.';
    throw new Refusal("unclosed-quote", message, hint, { start: opening, end: opening + 1 });
  }

  /** A cell is quoted, or a word, with any unit in brackets after it, as in `time (s)`. A lone `#` starts a comment. */
  private splitAtSpaces(start: number, limit: number): number {
    const { bytes } = this;
    for (let at = start; ; ) {
      while (at < limit && bytes[at] <= SPACE && bytes[at] !== LINE_FEED) at++;
      if (at >= limit) return limit;
      const first = bytes[at];
      if (first === LINE_FEED) return at + 1;
      if (first === HASH && this.hashes && !(bytes[at + 1] > SPACE)) return Math.min(limit, lineEnd(bytes, at) + 1);
      const closed = first === QUOTE ? this.afterClosingQuote(at, lineEnd(bytes, at)) : -1;
      if (closed >= 0 && !(bytes[closed] > SPACE)) at = closed;
      else {
        while (at < limit && bytes[at] > SPACE) at++;
        if (first > 64 && bytes[at] === SPACE) at = this.afterUnit(first, at);
      }
      this.add(at);
    }
  }

  private afterUnit(first: number, at: number): number {
    const { bytes } = this;
    if (!/[a-z] [([]/i.test(String.fromCharCode(first, bytes[at], bytes[at + 1]))) return at;
    const unit = UNIT_AFTER_NAME.exec(textOf(bytes, at, Math.min(at + 200, lineEnd(bytes, at))));
    return unit ? at + encoder.encode(unit[0]).length : at;
  }
}
