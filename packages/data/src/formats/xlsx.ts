import { likelyName, type Problem } from "@plotwright/diagnostics";
import { DAY } from "../date.ts";
import { type GridCell, tableFromGrid } from "../grid-table.ts";
import { Refusal } from "../refusal.ts";
import { type Column, findColumn, type ReadOptions, type ReadResult } from "../table.ts";
import { damaged, OptionRefusal, placeInBinary, quoted } from "./faults.ts";
import { limitCells } from "./limits.ts";
import { type Area, cellName, columnIndex, readCells, type SheetCell } from "./xlsx-sheet.ts";
import { readWorkbook, type Sheet, type Workbook } from "./xlsx-workbook.ts";
import { limitParts } from "./zip.ts";

const UNSAVED: Problem = {
  severity: "error",
  code: "formula-without-value",
  message: "The formula's value was not saved with it.",
  hint: "Open the workbook in a spreadsheet program and save it, or leave the cell out with `range`.",
};

/** Reads one sheet. In its diagnostics, the line and column are the sheet's row and column. */
export function readXlsx(file: string, bytes: Uint8Array, options: ReadOptions): ReadResult {
  const area = areaOf(options.range);
  const { book, sheet, cells } = findCells(bytes, options, area);
  const { table, diagnostics } = readSheet(file, sheet, cells, area, options);
  const others = book.sheets.filter((one) => one !== sheet);
  if (others.length === 0) return { table, diagnostics };
  const list = quoted(
    others.map(({ name }) => name),
    30,
  );
  const note = `This is the sheet \`${sheet.name}\`. The ${others.length === 1 ? "other is" : "others are"} ${list}.`;
  if (!table) {
    const isChosen = options.sheet !== undefined;
    return { diagnostics: diagnostics.map((one) => (isChosen ? one : { ...one, hint: `${one.hint} ${note}` })) };
  }
  const namesOf = new Map<Sheet, ReadResult["table"]>();
  const has = (other: Sheet, name: string) => {
    if (!namesOf.has(other)) namesOf.set(other, headOf(bytes, book, other, options));
    const head = namesOf.get(other);
    return head !== undefined && findColumn(head, name).length > 0;
  };
  const elsewhere = (name: string) => {
    const holder = others.find((other) => has(other, name))?.name;
    const cure = `write \`sheet: ${JSON.stringify(holder)}\` on the data source`;
    return holder && `The sheet \`${sheet.name}\` was read, but \`${holder}\` has such a column: ${cure}.`;
  };
  return { table: { ...table, notes: [note, ...(table.notes ?? [])], elsewhere }, diagnostics };
}

/** The start of another sheet's table, for its names. Undefined if it can't be read. */
function headOf(bytes: Uint8Array, book: Workbook, sheet: Sheet, { limits }: ReadOptions): ReadResult["table"] {
  const area = areaOf("1:200");
  try {
    const cells = readCells(bytes, book, sheet, area).filter(({ value }) => value !== undefined);
    // Doubts about its cells would hide its names.
    const options = { limits, dateFormat: "dmy", decimal: "." } as const;
    return cells.length > 0 ? readSheet("", sheet, cells, area, options).table : undefined;
  } catch {
    return undefined;
  }
}

function readSheet(
  file: string,
  sheet: Sheet,
  cells: readonly SheetCell[],
  area: Area,
  options: ReadOptions,
): ReadResult {
  const place = (problem: Problem, row: number, column: number) => {
    const message = `Sheet \`${sheet.name}\`, cell ${cellName(row, column)}: ${problem.message}`;
    return placeInBinary({ ...problem, message }, file, row + 1, column + 1);
  };
  const unsaved = cells.filter(({ value }) => value === undefined).slice(0, 5);
  if (unsaved.length > 0) return { diagnostics: unsaved.map(({ row, column }) => place(UNSAVED, row, column)) };

  // Rows count from the top of the range, as `skipRows` expects; empty columns on the left are a margin.
  const { top } = area;
  const left = cells.reduce((least, { column }) => Math.min(least, column), Infinity);
  const height = cells.reduce((most, { row }) => Math.max(most, row), 0) - top + 1;
  const width = cells.reduce((most, { column }) => Math.max(most, column), 0) - left + 1;
  limitCells(width * height, options.limits, "Pick the table with `range`");
  const grid = Array.from({ length: height }, () => new Array<GridCell>(width).fill(null));
  for (const { row, column, value } of cells) grid[row - top][column - left] = value;

  const { table, problems, placeOf } = tableFromGrid(grid, options);
  const placeInGrid = (problem: Problem, at: { row: number; column: number }) =>
    place(problem, Math.max(0, at.row) + top, at.column + left);
  const shown = new Map<number, SheetCell[]>();
  for (const cell of cells.filter((one) => one.shown)) {
    if (!shown.has(cell.column)) shown.set(cell.column, []);
    shown.get(cell.column)?.push(cell);
  }
  const [first, last] = [0, (table?.rowCount ?? 1) - 1].map((row) => placeOf(row, 0).row + top);
  const timed = (column: Column, index: number) => {
    const own = shown.get(placeOf(0, index).column + left) ?? [];
    return withTimes(
      column,
      own.filter(({ row }) => row >= first && row <= last),
    );
  };
  return {
    table: table && {
      ...table,
      columns: table.columns.map(timed),
      locate: (problem, row, column) => placeInGrid(problem, placeOf(row, column)),
    },
    diagnostics: problems.map((one) => placeInGrid(one.problem, one)),
  };
}

/** Marks a column whose cells show no day. Past one day, even a clock's format holds a duration. */
function withTimes(column: Column, cells: readonly SheetCell[]): Column {
  if (cells.length === 0 || column.type !== "date" || cells.some(({ shown }) => shown === "date")) return column;
  const isClock = ({ shown, value }: SheetCell) => shown === "time" && Number(value) >= 0 && Number(value) <= DAY;
  return { ...column, times: { kind: cells.every(isClock) ? "time" : "duration" } };
}

/** Without `sheet`, the first visible one that holds anything. */
function findCells(bytes: Uint8Array, options: ReadOptions, area: Area) {
  let candidates: Sheet[];
  try {
    limitParts(bytes, options.limits);
    const book = readWorkbook(bytes);
    const visible = book.sheets.filter(({ isHidden }) => !isHidden);
    candidates = options.sheet === undefined ? visible : [pickSheet(book.sheets, options.sheet)];
    for (const sheet of options.range === undefined ? candidates : candidates.slice(0, 1)) {
      const cells = readCells(bytes, book, sheet, area);
      if (cells.length > 0) return { book, sheet, cells };
    }
  } catch (error) {
    throw damaged(error, "an xlsx workbook");
  }
  if (options.range !== undefined) {
    const message = `\`${options.range}\` of the sheet \`${candidates[0]?.name}\` is empty.`;
    throw new OptionRefusal("range", "empty-data", message, "Correct the range, or pick another `sheet`.");
  }
  if (options.sheet === undefined)
    throw new Refusal("empty-data", "The workbook is empty.", "Save the data into it again.");
  throw new OptionRefusal("sheet", "empty-data", `The sheet \`${candidates[0].name}\` is empty.`, "Pick another.");
}

/** A name comes before a position, so `sheet: 2024` finds the sheet of that year. */
function pickSheet(sheets: readonly Sheet[], wanted: string | number): Sheet {
  const fold = (name: string | number) => String(name).trim().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === String(wanted)) ??
    sheets.find(({ name }) => fold(name) === fold(wanted)) ??
    sheets.filter(({ isHidden }) => !isHidden)[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const likely = likelyName(String(wanted), names);
  const hint = likely ? `Did you mean \`${likely}\`?` : `Its sheets are ${quoted(names)}.`;
  throw new OptionRefusal("sheet", "unknown-sheet", `The workbook has no sheet \`${wanted}\`.`, hint);
}

function areaOf(range = "A1"): Area {
  const match = /^([A-Z]{1,3})?([1-9]\d*)?(?::([A-Z]{1,3})?([1-9]\d*)?)?$/i.exec(range.replace(/[$\s]/g, ""));
  const [, left, top, right, bottom] = match ?? [];
  const area = {
    top: Number(top ?? 1) - 1,
    left: columnIndex(left ?? "A"),
    bottom: Number(bottom ?? Infinity) - 1,
    right: right ? columnIndex(right) : Infinity,
  };
  const isWhole = range.includes(":") ? (left || top) && (right || bottom) : left && top;
  if (isWhole && area.top <= area.bottom && area.left <= area.right) return area;
  const hint = "Write `B3:D20`, `B3:D` (to the last row), `B:D`, or `B3` (from there on). Name the sheet in `sheet`.";
  throw new OptionRefusal("range", "invalid-range", `\`${range}\` is not a range of cells.`, hint);
}
