// Tables of plain numbers and ISO dates are read from their bytes, with no string for a cell or for the file.
// At anything else this gives up, and the parser library reads the file.
import { splitIsoDate, type WrittenDate } from "../date.ts";
import { decode } from "../decode.ts";
import { type DataLimits, limitCells, mostCells } from "../formats/limits.ts";
import { isMissing, markersOf } from "../missing.ts";
import { withSpellings } from "../number-spellings.ts";
import { Refusal } from "../refusal.ts";
import type { Column } from "../table.ts";
import type { TextOptions } from "../text-options.ts";
import { withoutSentinels } from "../typing.ts";
import { ByteCells } from "./byte-cells.ts";
import { HEAD_LENGTH } from "./dialect.ts";
import { findLayout, type Layout } from "./layout.ts";
import { rereadPlain } from "./plain-column.ts";
import type { CsvTable } from "./read-csv.ts";
import { eachRow } from "./rows.ts";
import { SPACES } from "./words.ts";

const [TAB, LINE_FEED, RETURN, SPACE] = [9, 10, 13, 32];

export function readPlainTable(bytes: Uint8Array, options: TextOptions): CsvTable | undefined {
  if (options.types || options.dateFormat !== undefined || options.timeZone) return undefined;
  const headBytes = bytes.subarray(0, bytes.indexOf(LINE_FEED, HEAD_LENGTH) + 1 || bytes.length);
  if (headBytes.length > 16 * HEAD_LENGTH) return undefined;
  const head = decode(headBytes, options.encoding);
  if (head.refusal || head.encoding !== "utf-8") return undefined;
  const start = startOf(head.text, options);
  if (!start) return undefined;
  const { layout, firstDates } = start;
  const isDate = firstDates.map((date) => date !== undefined);
  const { csv, notes, warnings } = layout;
  const names = options.columnNames ?? layout.names;
  if (options.columnNames && names.length !== isDate.length) return undefined;
  const mark = options.decimal ?? (csv.delimiter === ";" ? "," : ".");
  if (!/^[,;|\t ]$/.test(csv.delimiter) || mark === csv.delimiter || layout.to < head.text.length) return undefined;

  // Decoding has dropped any carriage returns, so the first row is found by its line.
  let from = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;
  for (let lines = head.text.slice(0, layout.from).split("\n").length; lines > 1; lines--) {
    from = bytes.indexOf(LINE_FEED, from) + 1;
  }
  if (from === 0 && layout.from > 0) return undefined;
  if (bytes.subarray(0, from).some((byte, at) => byte === RETURN && bytes[at + 1] !== LINE_FEED)) return undefined;

  const cells = new ByteCells(bytes, mark);
  const values = scan(bytes, from, csv.delimiter, isDate, cells, options.limits);
  const isDoubtful = mark === "," && !options.decimal && cells.hasMark && !cells.hasSureMark;
  if (!values || isDoubtful || new Set(names).size < names.length || names.includes("")) return undefined;
  if (mark === "," && cells.hasMark) notes.push("Numbers have decimal commas.");
  const columns = values.map((column, index): Column => {
    const name = names[index] ?? `column ${index + 1}`;
    if (!isDate[index]) {
      const numbers = withoutSentinels({ name, type: "number", values: column }, markersOf(options));
      return withSpellings(numbers, rereadPlain(bytes.subarray(from), csv.delimiter, index, column), mark);
    }
    return { name, type: "date", values: column, ...(firstDates[index]?.offset !== undefined && { hasOffsets: true }) };
  });
  return { columns, rowCount: values[0].length, hasNames: names.length > 0, notes, warnings };
}

/** The layout, and the first date of each column that has one in the first rows. */
function startOf(
  text: string,
  options: TextOptions,
): { layout: Layout; firstDates: (WrittenDate | undefined)[] } | undefined {
  try {
    const layout = findLayout(text, options);
    const firstDates = layout.first.cells.map((): WrittenDate | undefined => undefined);
    let count = 0;
    eachRow(layout, (row) => {
      for (const index of firstDates.keys()) firstDates[index] ??= splitIsoDate(row[index] ?? "");
      return ++count >= 20;
    });
    // A marker could be a date, which only its text shows.
    return count === 0 || (options.missing !== undefined && firstDates.some(Boolean))
      ? undefined
      : { layout, firstDates };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function scan(
  bytes: Uint8Array,
  from: number,
  delimiter: string,
  isDate: boolean[],
  cells: ByteCells,
  limits?: DataLimits,
) {
  let end = bytes.length;
  while (end > from && (bytes[end - 1] === LINE_FEED || bytes[end - 1] === RETURN)) end--;
  const width = isDate.length;
  const isSpaced = delimiter === SPACES;
  const separator = delimiter.charCodeAt(0);
  const padding = isSpaced ? TAB : SPACE;
  const { result } = cells;
  let columns = isDate.map(() => new Float64Array(16));
  let row = 0;
  for (let at = from; at < end; at++) {
    if (row === columns[0].length) {
      limitCells((row + 1) * width, limits);
      // The rows so far tell how many there will be; they are trusted further as they grow in number.
      const length = Math.min(
        row * 64,
        Math.ceil((row * (end - from) * 1.1) / (at - from)) + 16,
        Math.floor(mostCells(limits) / width),
      );
      columns = columns.map((column) => grown(column, length));
    }
    let blanks = 0;
    for (let index = 0; index < width; index++) {
      while (at < end && (bytes[at] === SPACE || bytes[at] === padding)) at++;
      const start = at;
      at = isDate[index] ? cells.date(start, !isSpaced) : cells.number(start);
      if (at < 0) {
        at = start;
        while (at < end && at < start + 5 && bytes[at] > SPACE && bytes[at] !== separator) at++;
        if (at === start) blanks++;
        else if (!isPlainGap(cells.text(start, at))) return undefined;
        result[0] = Number.NaN;
      }
      columns[index][row] = result[0];
      const cellEnd = at;
      while (at < end && (bytes[at] === SPACE || bytes[at] === padding)) at++;
      if (at >= end || bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED)) {
        if (index < width - 1 && blanks <= index) return undefined;
        if (blanks <= index) row++;
        else if (width === 1) return undefined;
        if (at < end && bytes[at] === RETURN) at++;
        break;
      }
      if (index === width - 1 || (isSpaced ? at === cellEnd : bytes[at++] !== separator)) return undefined;
    }
  }
  return row === 0 ? undefined : columns.map((column) => column.subarray(0, row));
}

function grown(values: Float64Array, length: number): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(length);
  larger.set(values);
  return larger;
}

/** `#N/A` may be the start of a comment, and `none` a word. */
const isPlainGap = (cell: string) => isMissing(cell) && !/^(?:#|none)/i.test(cell);
