import type { Problem } from "@plotwright/diagnostics";
import { type DateReading, type DateRules, readDates } from "./dates/read-dates.ts";
import { looksLikeDate } from "./dates/spelling.ts";
import type { Zone } from "./dates/zone.ts";
import { undress } from "./dressed-number.ts";
import { ALWAYS_MISSING, isMissing } from "./missing.ts";
import { type DecimalMark, isIdentifier, looksLikeNumber, parseNumber } from "./number.ts";
import { withSpellings } from "./number-spellings.ts";
import type { Cell, Column } from "./table.ts";

const BAD_ROWS_KEPT = 5;
const MOST_JUDGED = 50_000;
/** Names recur, and need to be judged only once. */
const WORDS_REMEMBERED = 1000;
/** With fewer values than this share, a column is names of which a few happen to be numbers. */
const MIXED_SHARE = 0.1;

export interface ColumnRules {
  decimal?: DecimalMark;
  dates?: DateRules;
  /** The type that was asked for. */
  type?: Column["type"];
}

export interface TypedColumn {
  column: Column;
  dates?: DateReading;
  /** The percent or currency sign that was taken off. */
  symbol?: string;
  isIdentifiers?: boolean;
}

/** Types inline values by the rules of a file's cells, with the point as the only decimal mark. */
export function columnOf(name: string, cells: readonly Cell[]): Column {
  return columnIn(undefined, name, cells);
}

/** As `columnOf`, with times that have no offset read in a zone. `warn` hears of those that its clocks skip or repeat. */
export function columnIn(
  zone: Zone | undefined,
  name: string,
  cells: readonly Cell[],
  warn?: (problem: Problem, row: number) => void,
): Column {
  if (cells.every((cell) => cell === null || Number.isFinite(cell))) {
    return { name, type: "number", values: new Float64Array(cells.map((cell) => (cell ?? Number.NaN) as number)) };
  }
  const texts = cells.map((cell) => String(cell ?? "").trim());
  const { column, dates } = typeColumn(name, texts, { dates: { zone, takesSkipped: true } });
  for (const row of [dates?.skippedRow, dates?.repeatedRow])
    if (zone && row !== undefined) warn?.(clockChange(texts[row], row === dates?.skippedRow, zone), row);
  if (dates?.doubt) return mixedColumn(name, texts, "date", [dates.doubt.row]);
  return withSpellings(column, () => (row) => texts[row]);
}

/** Reads one text that is known to be a date, as `columnIn` would. */
export function dateIn(zone: Zone | undefined, text: string, warn: (problem: Problem) => void) {
  const { values, hasOffsets, skippedRow, repeatedRow } = readDates([text.trim()], { zone, takesSkipped: true });
  if (zone && (skippedRow ?? repeatedRow) !== undefined) warn(clockChange(text, skippedRow !== undefined, zone));
  return { time: values[0], hasOffset: !!hasOffsets };
}

function clockChange(text: string, isSkipped: boolean, { name }: Zone): Problem {
  return {
    severity: "warning",
    code: isSkipped ? "skipped-time" : "ambiguous-time",
    message: isSkipped
      ? `The clocks of ${name} skip \`${text}\`, so it is read as if they had not yet gone forward.`
      : `The clocks of ${name} show \`${text}\` twice, and the first time is taken.`,
    hint: `${isSkipped ? "Correct the time, or write its offset after it" : "Write the offset after the time"}, as in \`+01:00\`.`,
  };
}

/** Types trimmed cells. One cell that is not a number or date makes the column text, so none is lost. */
export function typeColumn(name: string, cells: readonly string[], rules: ColumnRules): TypedColumn {
  const words = (): Column => {
    const values = cells.map((cell) => (ALWAYS_MISSING.includes(cell) ? null : plainWord(cell)));
    return { name, type: "text", values };
  };
  if (rules.type === "text") return { column: words() };
  if (!rules.type && cells.some(isIdentifier) && cells.every((cell) => isMissing(cell) || /^[\w-]+$/.test(cell))) {
    return { column: words(), isIdentifiers: true };
  }
  const expected = rules.type ?? likelyType(cells, rules);
  if (expected === "text") return { column: words() };

  const dates = expected === "date" ? readDates(cells, rules.dates ?? {}) : undefined;
  const { values, symbol } = dates ? { values: dates.values, symbol: undefined } : readNumbers(cells, rules.decimal);
  const badRows: number[] = [];
  for (let row = 0; row < cells.length && badRows.length < BAD_ROWS_KEPT; row++) {
    if (Number.isNaN(values[row]) && !isMissing(cells[row])) badRows.push(row);
  }
  if (badRows.length > 0) return { column: mixedColumn(name, cells, expected, badRows) };
  return { column: { name, type: expected, values, ...(dates?.hasOffsets && { hasOffsets: true }) }, dates, symbol };
}

/** Names that look the same must be one category, whichever space or form of an accent they were typed with. */
const plainWord = (cell: string) => (/[\u00a0-\uffff]/.test(cell) ? cell.replaceAll("\u00a0", " ").normalize() : cell);

function mixedColumn(name: string, cells: readonly string[], expected: "number" | "date", badRows: number[]): Column {
  const values = cells.map((cell) => (isMissing(cell) ? null : cell));
  return { name, type: "text", values, mixed: { expected, badRows } };
}

/** What the cells were meant as, whether or not they can be read. */
function likelyType(cells: readonly string[], { dates }: ColumnRules): Column["type"] {
  const present = sampleOf(cells.filter((cell) => !isMissing(cell)));
  const words = new Set<string>();
  let numberCount = 0;
  let dateCount = 0;
  for (const cell of present) {
    if (words.has(cell) || !/[\d０-９]/.test(cell)) continue;
    if (looksLikeNumber(cell)) numberCount++;
    else if (dates?.split?.(cell) || looksLikeDate(cell)) dateCount++;
    else if (words.size < WORDS_REMEMBERED) words.add(cell);
    if (Math.max(numberCount, dateCount) * 2 > present.length) break;
  }
  if (Math.max(numberCount, dateCount) < present.length * MIXED_SHARE) return "text";
  // A column of nothing but `none` or `***` is words, though those are gaps among numbers.
  if (present.length === 0 && cells.some((cell) => /^(?:none$|[*:])/i.test(cell))) return "text";
  return dateCount > 0 && dateCount >= numberCount ? "date" : "number";
}

/** Enough cells to tell a majority. The golden ratio keeps the picks out of step with any pattern in the rows. */
function sampleOf(cells: readonly string[]): readonly string[] {
  if (cells.length <= MOST_JUDGED) return cells;
  return Array.from(
    { length: MOST_JUDGED },
    (_, pick) => cells[Math.floor(((pick * 0.6180339887) % 1) * cells.length)],
  );
}

/** NaN for a cell that cannot be read, or whose sign says that it is on another scale than the rest. */
function readNumbers(cells: readonly string[], decimal?: DecimalMark): { values: Float64Array; symbol?: string } {
  const values = new Float64Array(cells.length);
  const bareRows: number[] = [];
  let shared: string | undefined;
  for (let row = 0; row < cells.length; row++) {
    const { digits, symbol } = undress(cells[row]);
    shared ??= symbol;
    values[row] = symbol && symbol !== shared ? Number.NaN : (parseNumber(digits, decimal) ?? Number.NaN);
    if (!symbol && values[row] !== 0) bareRows.push(row);
  }
  // Beside `12%`, a `0.5` may be half a percent or a half. Ledgers, though, often mark only their first amount.
  if (shared === "%" || shared === "‰") for (const row of bareRows) values[row] = Number.NaN;
  return { values, symbol: shared };
}
