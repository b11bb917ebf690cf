import { locate, type Problem } from "@plotwright/diagnostics";
import { decode } from "../decode.ts";
import { limitRows, mayHaveTooManyCells } from "../formats/count-ahead.ts";
import { OptionRefusal, placeInBinary } from "../formats/faults.ts";
import { Refusal } from "../refusal.ts";
import type { ReadResult, Table } from "../table.ts";
import { filledLength } from "../table-bounds.ts";
import type { TextOptions } from "../text-options.ts";
import { blocksOf, pickBlock } from "./blocks.ts";
import { HEAD_LENGTH } from "./dialect.ts";
import { readPlainTable } from "./fast-path.ts";
import { findLayout } from "./layout.ts";
import { type CsvTable, cellFinder, readCsv } from "./read-csv.ts";

export type { TextOptions };

/** Below this many bytes, trying the fast path saves less than it can waste. */
const LARGE_FILE = 1 << 15;

/** Reads delimited text into typed columns, or refuses it with an error. `file` is its name in diagnostics. */
export function readDelimited(file: string, bytes: Uint8Array, options: TextOptions = {}): ReadResult {
  const decoded = once(() => decode(bytes, options.encoding));
  const blocks = once(() => blocksOf(decoded().text, options.comment));
  /** Offsets in the part that is read count from here. */
  let offset = 0;
  const part = once(() => {
    if (options.block === undefined) return decoded().text;
    const { start, end } = pickBlock(blocks(), options.block);
    offset = start;
    return decoded().text.slice(start, end);
  });
  const place = ({ span = { start: 0, end: 0 }, ...problem }: Problem) =>
    locate(
      { ...problem, span: { start: span.start + offset, end: span.end + offset } },
      { file, text: decoded().text },
    );
  const readText = (): CsvTable => {
    const { text, encoding, refusal } = decoded();
    if (refusal) throw refusal;
    refuseOtherFormats(text);
    const above = (options.block ?? 1) > 1 && part() ? text.slice(blocks()[0].start, blocks()[0].end) : undefined;
    const read = readCsv(part(), above === undefined ? options : withNamesOf(above, part(), options));
    if (options.block !== undefined) read.notes.unshift(`This is block ${options.block} of ${blocks().length}.`);
    if (encoding !== "utf-8") read.notes.unshift(`The encoding is ${encoding}.`);
    return read;
  };
  try {
    const isWhole = options.block === undefined && options.maxRows === undefined;
    if (isWhole && mayHaveTooManyCells(bytes, options.limits))
      limitRows(bytes, shapeOf(bytes, options), options.comment, options.limits);
    const plain = isWhole && bytes.length >= LARGE_FILE ? readPlainTable(bytes, options) : undefined;
    const { columns, rowCount, hasNames, notes, warnings } = plain ?? readText();
    const finder = once(() => cellFinder(findLayout(part(), options)));
    const table: Table & { notes: string[] } = {
      columns,
      rowCount,
      notes,
      locate: (problem, row, column) => place({ ...problem, span: finder()(row, column) }),
    };
    if (!hasNames && columns.every(({ type }) => type === "number")) table.isMatrix = true;
    return { table, diagnostics: warnings.map(place) };
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof OptionRefusal) throw error;
    // A size has no place in the text, and finding one would decode all of it.
    const { problem } = error;
    return { diagnostics: [problem.code === "data-too-large" ? placeInBinary(problem, file) : place(problem)] };
  }
}

/** A file of blocks often names its columns only once, at the top. */
function withNamesOf(firstBlock: string, block: string, options: TextOptions): TextOptions {
  if (options.columnNames || options.header !== undefined) return options;
  const own = findLayout(block, options);
  if (own.names.length > 0) return options;
  try {
    const { names, warnings } = findLayout(firstBlock, options);
    const fits = names.length === filledLength(own.first.cells) && warnings.length === 0;
    return fits ? { ...options, columnNames: names } : options;
  } catch (error) {
    if (error instanceof Refusal) return options;
    throw error;
  }
}

/** Judged by the start of the file. Where that does not tell, it is the shape with the fewest cells. */
function shapeOf(bytes: Uint8Array, options: TextOptions): { width: number; above: number } {
  try {
    const head = bytes.subarray(0, bytes.lastIndexOf(10, HEAD_LENGTH) + 1);
    const { csv, first, from } = findLayout(decode(head, options.encoding).text, options);
    return { width: first.cells.length, above: csv.text.slice(0, from).split("\n").length - 1 };
  } catch (error) {
    if (error instanceof Refusal) return { width: 1, above: options.skipRows ?? 0 };
    throw error;
  }
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** These would otherwise pass for a column of text, or be refused for a misleading reason. */
function refuseOtherFormats(text: string): void {
  const head = text.slice(0, 200).trimStart();
  if (head.startsWith("version https://git-lfs.")) {
    const hint = "Run `git lfs pull`; in CI, turn on LFS in the checkout step.";
    throw new Refusal("unsupported-data", "The file is a Git LFS pointer, not the data itself.", hint);
  }
  const isJson = /^(?:\[\s*[[{]|\{\s*")/.test(head);
  if (isJson || /^<(?:\?xml|!doctype|html|table)/i.test(head)) {
    const message = `The file holds ${isJson ? "JSON" : "HTML or XML"}, not CSV or TSV.`;
    throw new Refusal("unsupported-data", message, "Save the table as CSV.");
  }
}
