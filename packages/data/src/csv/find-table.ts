// Chooses between the readings of a text: as one table with titles and notes, or as a log that holds tables.
import type { Span } from "@plotwright/diagnostics";
import { isValue } from "../header.ts";
import { filledLength } from "../header-rows.ts";
import { Refusal } from "../refusal.ts";
import type { TextOptions } from "../text-options.ts";
import { blocksOf, pickBlock } from "./blocks.ts";
import { commentsOf, dialectsOf, holdsDelimiter } from "./dialect.ts";
import { emptyRefusal, findLayout, type Layout, layoutOf } from "./layout.ts";
import { findLog, linesOf } from "./log.ts";
import { Rows } from "./rows.ts";

const FAULTS_OF_SHAPE = ["ragged-row", "unclosed-quote", "ambiguous-number", "empty-data"];
const BLOCKS_JUDGED = 20;

export function findTable(bytes: Uint8Array, options: TextOptions): Rows {
  const all = { start: 0, end: bytes.length };
  if (options.block === undefined) return bestReading(bytes, all, options);

  const blocks = blocksOf(bytes, commentsOf(options) ?? ["#"]);
  const isTable = (span: Span) => {
    const read = attempt(() => asOneTable(bytes, span, { ...options, maxRows: undefined }));
    return read instanceof Rows && !mayBeProse(read);
  };
  // Blank lines part the blocks, unless that leaves some that are not tables.
  const isParted = options.skipRows !== undefined || isTable(all) || blocks.slice(0, BLOCKS_JUDGED).every(isTable);
  const ofLog = isParted ? undefined : asLog(bytes, all, options);
  if (ofLog) return ofLog;
  const span = pickBlock(blocks, options.block);
  const own = findLayout(bytes, span, options);
  const rows = rowsOf(options.block > 1 ? withNamesOf(bytes, blocks[0], own, options) : own, options);
  rows.layout.notes.unshift(`This is block ${options.block} of ${blocks.length}.`);
  for (const one of rows.blocks) one.block = options.block;
  return rows;
}

/** A table that accounts for every line cannot be bettered, so nearly all files are read only once. */
function bestReading(bytes: Uint8Array, span: Span, options: TextOptions): Rows {
  const whole = attempt(() => asOneTable(bytes, span, options));
  if (whole instanceof Rows && !mayBeProse(whole)) return whole;
  // A log would take the rows up to a broken quote for its preamble.
  if (whole instanceof Refusal && /ambiguous-number|unclosed-quote/.test(whole.problem.code)) throw whole;
  const log = attempt(() => asLog(bytes, span, options));
  if (whole instanceof Rows) {
    const isNumbers = (rows: Rows) =>
      rows.count > (rows.layout.names.length > 0 ? 1 : 2) && cellsOf(rows, rows.count - 1).every(isValue);
    return log instanceof Rows && log.width > whole.width && isNumbers(log) ? log : whole;
  }
  if (log instanceof Rows) return log;
  // The reading that got further has found the true fault.
  const reach = (refusal?: Refusal) => refusal?.problem.span?.start ?? 0;
  throw reach(log) > reach(whole) ? log : whole;
}

const asOneTable = (bytes: Uint8Array, span: Span, options: TextOptions) =>
  rowsOf(findLayout(bytes, span, options), options);

function asLog(bytes: Uint8Array, span: Span, options: TextOptions): Rows | undefined {
  const log = findLog(dialectsOf(bytes, span, options).filter(holdsDelimiter));
  const lines = log && linesOf(log, options.block);
  if (!lines) return undefined;
  const layout = layoutOf(lines.csv, { ...options, skipRows: 0 });
  layout.notes.push(...lines.notes);
  layout.warnings.push(...lines.warnings);
  const rows = rowsOf(layout, options);
  return lines.isDamaged ? undefined : rows;
}

function rowsOf(layout: Layout, { limits }: TextOptions): Rows {
  const rows = new Rows(layout, limits);
  if (rows.count === 0) throw emptyRefusal("The file has a header but no rows.");
  return rows;
}

const cellsOf = (rows: Rows, row: number) => Array.from({ length: rows.width }, (_, at) => rows.cell(row, at).text());

/** Any text at all can be read as one column of words. */
const mayBeProse = (rows: Rows) => rows.width === 1 && !isValue(rows.cell(rows.count >> 1, 0).text());

function attempt<Result>(read: () => Result): Result | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal && FAULTS_OF_SHAPE.includes(error.problem.code)) return error;
    throw error;
  }
}

/** A file of blocks often names its columns only once, at the top. */
function withNamesOf(bytes: Uint8Array, firstBlock: Span, own: Layout, options: TextOptions): Layout {
  if (options.columnNames || options.header !== undefined || own.names.length > 0) return own;
  const first = attempt(() => findLayout(bytes, firstBlock, options));
  if (first instanceof Refusal) return own;
  const fits = first.names.length === filledLength(own.first.cells) && first.warnings.length === 0;
  return fits ? { ...own, names: first.names } : own;
}
