// Where a table starts and ends among the rows that people put round it.
import type { Problem } from "@plotwright/diagnostics";
import { guessHeader, isValue, kindOf } from "./header.ts";
import { type Cells, filledLength, isUnitsRow, levelsOf, valueColumns, withoutSettings } from "./header-rows.ts";
import { isMissing } from "./missing.ts";

/** A row that holds something. */
interface SampleRow {
  readonly cells: Cells;
  readonly followsBlank?: boolean;
}

interface Top {
  /** How many rows stand above the header, or without one above the first row. */
  titles: number;
  header: boolean;
  /** How many rows the header takes. */
  headerRows: number;
  /** Where they are not simply the cells of its first row. */
  names?: string[];
  /** Whether a row of units stands under the header. */
  hasUnits: boolean;
  warning?: Problem;
}

export const SAMPLE_ROWS = 100;
export const FOOTER_ROWS = 30;

const NOTE =
  /^(?:(?:data )?(?:sources?|notes?|quelle|fuente)\s*:|[*†©]|```|copyright\b|\(?\d+ (?:rows?|records?)\b|(?:generated|exported|downloaded|printed|created) (?:on|by|at|from|with)\b|end of\b)/i;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i;

/** A line of stars is a rule, though among numbers it is a gap. */
const isWords = (cell: string) => kindOf(cell) === "text" || cell.startsWith("*");

/** Judges the first rows. With `skipRows`, the user has said where the table starts. */
export function findTop(sample: readonly SampleRow[], asked: { header?: boolean; skipRows?: number }): Top {
  const titles = asked.skipRows === undefined ? countTitles(sample) : 0;
  const [first, ...body] = sample.slice(titles).map(({ cells }) => cells);
  const levels = asked.header === false ? undefined : levelsOf(first, body);
  if (levels) return { titles, header: true, ...levels };
  // Channels may be numbered, as in `time,1,2`, if every one has its unit.
  const isNames = () => !first.some(isValue) || (kindOf(first[0]) === "text" && !body[0].some(isMissing));
  const hasUnits = asked.header !== false && body.length > 1 && isNames() && isUnitsRow(body[0], body.slice(1));
  const guess = guessHeader([first, ...body.slice(hasUnits ? 1 : 0)]);
  const header = asked.header ?? (hasUnits || guess.header);
  const top = {
    titles,
    header,
    headerRows: Number(header),
    hasUnits,
    names: hasUnits ? withoutSettings(first, body) : undefined,
  };
  if (asked.header !== undefined || guess.sure || hasUnits) return top;
  const message = `This row could be the header or data, and is read as ${header ? "the header" : "data"}.`;
  const hint = "Set `header: true` or `header: false` on the data source.";
  return { ...top, warning: { severity: "warning", code: "uncertain-header", message, hint } };
}

/**
 * How many of the first rows take in a table of `maxRows` rows, if one plainly stands there. Only those should be
 * judged, or a longer table further down would make it pass for titles.
 */
export function rowsToEnd(sample: readonly SampleRow[], maxRows: number, asked: Parameters<typeof findTop>[1]) {
  for (let count = maxRows; count <= sample.length; count++) {
    const { titles, header, headerRows, hasUnits, warning } = findTop(sample.slice(0, count), asked);
    const body = sample.slice(titles + headerRows + Number(hasUnits), count).map(({ cells }) => cells);
    if (body.length !== maxRows || warning) continue;
    const width = filledLength(sample[titles].cells);
    if (width < 2 || body.some((row) => filledLength(row) > width || row.length < width)) continue;
    const isValues = (index: number) => body.every((row) => isValue(row[index]) || isMissing(row[index]));
    const places = Array.from({ length: width }, (_, index) => index);
    if (header ? places.some(isValues) : places.every(isValues)) return count;
  }
  return undefined;
}

/** Names that recur need those of their groups, which are otherwise titles. */
const isGrouped = (groups: Cells, names: Cells) =>
  groups.length === names.length &&
  groups.filter(Boolean).length > 1 &&
  new Set(names.filter(Boolean)).size < names.filter(Boolean).length;

export function countTitles(sample: readonly SampleRow[]): number {
  const rows = sample.map(({ cells }) => cells);
  const lower = rows.slice(rows.length >> 1);
  const values = valueColumns(lower);
  if (values.length < 2) return 0;
  const isData = (row: Cells) =>
    lower.some(({ length }) => length === row.length) &&
    row.some((cell, index) => values[index] && isValue(cell)) &&
    row.every((cell, index) => !values[index] || kindOf(cell) !== "text");
  const isLone = (row: Cells) => filledLength(row) === 1 && isWords(row[0]);

  // Upward from the first row of data to the header: what stands above must not be shaped like the table.
  const firstData = rows.findIndex(isData);
  for (let index = firstData; index > 0; index--) {
    const [row, ...body] = rows.slice(index, index + 14);
    if (body.length === 0 || filledLength(row) < Math.max(2, Math.min(...body.map(filledLength)))) continue;
    const { header, sure } = guessHeader([row, ...body]);
    const isUnderHeader = rows[index - 1].length === row.length && !isLone(rows[index - 1]);
    if (!header || !sure || (isUnderHeader && !sample[index].followsBlank && isUnitsRow(row, body))) continue;
    // Names of groups of columns leave gaps between them.
    const differs = (above: Cells) =>
      above.length !== row.length || filledLength(above) < filledLength(row) || above.slice(1, -1).includes("");
    const isSetOff = sample[index].followsBlank && !sample[index + 1].followsBlank;
    const isLevel =
      index === 1 && !sample[index].followsBlank && isGrouped(rows[0], row) && levelsOf(rows[0], rows.slice(1));
    if (isLevel) return 0;
    if (isSetOff || isLone(rows[index - 1]) || rows.slice(0, index).every(differs)) return index;
  }

  const count = rows.findIndex((row) => !isLone(row));
  if (count <= 0) return 0;
  // Padded to the table's width and just above its data, a lone word is a header with blank names.
  const isPadded = rows[count - 1].length >= rows[count].length;
  const isHeader = isPadded && !sample[count].followsBlank && !guessHeader(rows.slice(count)).header;
  return isHeader ? count - 1 : count;
}

/** How many of the last rows are notes, and whether the row above them is a spreadsheet's totals. */
export function findBottom(tail: readonly SampleRow[], body: readonly Cells[]): { notes: number; hasTotals: boolean } {
  const isRow = (row: Cells) => filledLength(row) > 1 || isValue(row[0] ?? "");
  const rows = body.filter((row) => isRow(row) && !TOTAL.test(row[0]) && !NOTE.test(row[0]));
  const values = valueColumns(rows.slice(0, 12));
  const isWide = values.length > 1;
  let start = tail.length;
  for (let index = tail.length - 1; index >= 0 && rows.length > 0; index--) {
    const { cells, followsBlank } = tail[index];
    if (!isWords(cells[0]) || (kindOf(cells[0]) !== "text" && cells.some(isValue))) break;
    // Between spaces, or where a note has commas, it is cut into several cells.
    const line = cells.join(" ").trim();
    const fits = cells.length === rows[0].length && cells.some((cell, at) => values[at] && isValue(cell));
    const isLabelled = NOTE.test(line) && (isWide || values[0]) && (!fits || values[0] || cells[0].includes(":"));
    const isProse = !fits && !cells.some(isValue) && !TOTAL.test(cells[0]) && isWide;
    if (!isLabelled && !isProse) break;
    const isSetOff =
      followsBlank &&
      (cells.length !== rows[0].length || (filledLength(cells) === 1 && !tail[index - 1]?.followsBlank));
    const isSentence = values[0] && filledLength(cells) === 1 && /^[a-z]+ \S+/i.test(line);
    if (isLabelled || isSetOff || isSentence) start = index;
  }
  // A `Total` among names, in a full row, may be a bar that is wanted.
  const last = tail[start - 1]?.cells ?? [];
  const lacksName = values.some((isValues, at) => !isValues && !last[at] && rows.every((row) => row[at]));
  // Where the other names recur, a single one is not of their kind.
  const namesRecur = new Set(rows.map(([name]) => name)).size * 2 <= rows.length;
  const recurs = (others: readonly Cells[]) => others.filter(([name]) => name === last[0]).length > 1;
  const isOdd = namesRecur && !recurs(body) && !recurs(tail.map(({ cells }) => cells));
  const hasTotals = TOTAL.test(last[0] ?? "") && (values[0] === true || lacksName || isOdd);
  return { notes: tail.length - start, hasTotals };
}

export const TOTALS: Problem = {
  severity: "warning",
  code: "total-row",
  message: "The last row holds totals, and is left out.",
  hint: "Remove the row to be rid of this warning.",
};
