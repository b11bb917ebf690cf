import { parseDate } from "./date.ts";
import { type DecimalMark, parseNumber } from "./number.ts";
import type { Cell, Column } from "./table.ts";

const ALWAYS_MISSING = ["", "NaN", "null", "NULL", "#N/A"];
/** Among words these may be meant: `NA` is also North America, and `-` a strand of DNA. */
const MISSING_AMONG_VALUES = ["NA", "na", "N/A", "n/a", "nan", "-nan", "NAN", "-", "−", "–", "—"];
const BAD_ROWS_KEPT = 5;
/** With fewer values than this share, a column is names of which a few happen to be numbers. */
const MIXED_SHARE = 0.1;

export function isMissing(cell: string): boolean {
  return cell.length <= 4 && (ALWAYS_MISSING.includes(cell) || MISSING_AMONG_VALUES.includes(cell));
}

/** Types inline values by the rules of a file's cells, with the point as the only decimal mark. */
export function columnOf(name: string, cells: readonly Cell[]): Column {
  if (cells.every((cell) => cell === null || Number.isFinite(cell))) {
    return { name, type: "number", values: Float64Array.from(cells, (cell) => (cell ?? Number.NaN) as number) };
  }
  const texts = cells.map((cell) => String(cell ?? "").trim());
  return typeColumn(name, texts);
}

/** Types trimmed cells. One cell that is not a number or date makes the column text, so none is lost. */
export function typeColumn(name: string, cells: readonly string[], decimal?: DecimalMark): Column {
  const readNumber = (cell: string) => parseNumber(cell, decimal);
  const numbers = readAll(cells, readNumber);
  if (numbers) return { name, type: "number", values: numbers };
  const dates = readAll(cells, parseDate);
  if (dates) return { name, type: "date", values: dates };

  let present = 0;
  let numberCount = 0;
  let dateCount = 0;
  for (const cell of cells) {
    if (isMissing(cell)) continue;
    present++;
    if (readNumber(cell) !== undefined) numberCount++;
    // An impossible day, such as 30 February, was still meant as a date.
    else if (/^\d{4}-\d\d-\d\d(?:$|[T ]\d)/.test(cell) || parseDate(cell) !== undefined) dateCount++;
  }
  if (Math.max(numberCount, dateCount) < present * MIXED_SHARE) {
    return { name, type: "text", values: cells.map((cell) => (ALWAYS_MISSING.includes(cell) ? null : cell)) };
  }

  const expected = dateCount >= numberCount ? "date" : "number";
  const read = expected === "date" ? parseDate : readNumber;
  const badRows: number[] = [];
  for (let row = 0; row < cells.length && badRows.length < BAD_ROWS_KEPT; row++) {
    if (!isMissing(cells[row]) && read(cells[row]) === undefined) badRows.push(row);
  }
  const values = cells.map((cell) => (isMissing(cell) ? null : cell));
  return { name, type: "text", values, mixed: { expected, badRows } };
}

function readAll(cells: readonly string[], read: (cell: string) => number | undefined): Float64Array | undefined {
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const value = isMissing(cells[row]) ? Number.NaN : read(cells[row]);
    if (value === undefined) return undefined;
    values[row] = value;
  }
  return values;
}
