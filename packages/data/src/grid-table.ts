import type { Problem } from "@plotwright/diagnostics";
import { OptionRefusal } from "./formats/faults.ts";
import { filledLength } from "./header-rows.ts";
import { markersOf, withoutMarkers } from "./missing.ts";
import type { Reread } from "./number-spellings.ts";
import { Refusal } from "./refusal.ts";
import type { Cell, Column } from "./table.ts";
import { FOOTER_ROWS, findBottom, findTop, rowsToEnd, SAMPLE_ROWS, TOTALS } from "./table-bounds.ts";
import type { CellOptions } from "./text-options.ts";
import { type Content, typeColumns } from "./typing.ts";

/** A `Date` is what a sheet's clock shows, as if in UTC. */
export type GridCell = Cell | Date | undefined;

/** `row` and `column` are places in the grid, from 0. */
interface GridProblem {
  problem: Problem;
  row: number;
  column: number;
}

interface GridResult {
  /** Absent when refused. */
  table?: { columns: Column[]; rowCount: number; isMatrix?: boolean; notes: string[] };
  problems: GridProblem[];
  /** The place in the grid of a cell of the table; row -1 is the header. */
  placeOf(row: number, column: number): { row: number; column: number };
}

/** Finds the table among a sheet's cells, and types its columns as those of a text file are. */
export function tableFromGrid(grid: readonly (readonly GridCell[])[], options: CellOptions = {}): GridResult {
  const rows = filledRows(grid, options.skipRows ?? 0);
  const problems: GridProblem[] = [];
  const refuse = (problem: Problem): GridResult => ({
    problems: [{ problem, row: rows[0]?.index ?? 0, column: 0 }],
    placeOf: (row, column) => ({ row, column }),
  });
  const hint = "Check `sheet`, `range` and `skipRows` on the data source.";
  const empty: Problem = { severity: "error", code: "empty-data", message: "There are no rows of data.", hint };
  if (rows.length === 0) return refuse(empty);

  const left = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const right = rows.reduce((most, { cells }) => Math.max(most, filledLength(cells)), 0);
  for (const row of rows) row.cells = Array.from({ length: right - left }, (_, at) => row.cells[left + at] ?? "");
  const markers = markersOf(options);
  const sample = rows.slice(0, SAMPLE_ROWS).map((row) => ({ ...row, cells: withoutMarkers(row.cells, markers) }));
  const ending = options.maxRows && rowsToEnd(sample, options.maxRows, options);
  const top = findTop(ending ? sample.slice(0, ending) : sample, options);
  const { titles, header, headerRows, hasUnits, warning } = top;
  const below = rows.slice(titles + headerRows + Number(hasUnits));
  const firstRows = below.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const found = findBottom(below.slice(-FOOTER_ROWS), firstRows);
  const { maxRows = Infinity } = options;
  const endsEarly = maxRows <= below.length - found.notes - Number(found.hasTotals);
  if (endsEarly) below.length = maxRows;
  const bottom = endsEarly ? { notes: 0, hasTotals: false } : found;
  const footer = below.splice(below.length - bottom.notes - Number(bottom.hasTotals));
  if (below.length === 0) return refuse(empty);
  if (warning) problems.push({ problem: warning, row: rows[titles].index, column: left });
  if (bottom.hasTotals) problems.push({ problem: TOTALS, row: footer[0].index, column: left });

  const names = header ? (top.names ?? rows[titles].cells) : [];
  const width = below.reduce((most, { cells }) => Math.max(most, filledLength(cells)), filledLength(names));
  // In a single column, a blank row is a missing value.
  const body = width > 1 ? below : withBlanks(below).slice(0, maxRows);
  const placeOf: GridResult["placeOf"] = (row, column) => ({
    row: (body[row] ?? rows[titles]).index,
    column: left + column,
  });
  const contents = Array.from({ length: width }, (_, column): Content => {
    const cells = body.map(({ cells }) => cells[column] ?? "");
    const isNumber = (row: number) => typeof grid[body[row].index][left + column] === "number";
    if (options.types || options.dateFormat || !cells.every((cell, row) => cell === "" || isNumber(row))) {
      // The `decimal` option speaks of text cells, so a sheet's own numbers are written to suit it.
      const isText = Object.entries(options.types ?? {}).some(
        ([name, type]) => type === "text" && name === names[column],
      );
      return cells.map((cell, row) =>
        isNumber(row) && !isText && options.decimal === "," ? cell.replace(".", ",") : cell,
      );
    }
    return {
      numbers: Float64Array.from(cells, (cell) => (cell === "" ? Number.NaN : Number(cell))),
      hasDecimalPoint: false,
    };
  });

  const skipped = [...rows.slice(0, titles), ...(hasUnits ? [rows[titles + headerRows]] : []), ...footer];
  const notes = skipped.map(({ cells }) => `Skipped round the table: \`${cells.join(" ").trim().slice(0, 60)}\`.`);
  const note = (sentence: string) => notes.push(sentence);
  const report = (problem: Problem, row: number, column: number) => problems.push({ problem, ...placeOf(row, column) });
  try {
    const columns = typeColumns(names, contents, options, { note, report }, contents.map(rereadOf));
    if (problems.some(({ problem }) => problem.severity === "error")) return { problems, placeOf };
    const isMatrix = !header && !options.columnNames && columns.every(({ type }) => type === "number");
    return { table: { columns, rowCount: body.length, notes, ...(isMatrix && { isMatrix }) }, problems, placeOf };
  } catch (error) {
    if (error instanceof Refusal && !(error instanceof OptionRefusal)) return refuse(error.problem);
    throw error;
  }
}

/** A sheet's own numbers have no spelling. */
function rereadOf(content: Content): Reread | undefined {
  return "numbers" in content ? undefined : () => (row) => content[row];
}

interface GridRow {
  index: number;
  cells: string[];
  followsBlank?: boolean;
}

function filledRows(grid: readonly (readonly GridCell[])[], from: number): GridRow[] {
  const rows: GridRow[] = [];
  for (let index = from; index < grid.length; index++) {
    const cells = Array.from(grid[index] ?? [], textOf);
    if (filledLength(cells) > 0) rows.push({ index, cells, followsBlank: rows.at(-1)?.index !== index - 1 });
  }
  return rows;
}

function withBlanks(rows: readonly GridRow[]): GridRow[] {
  return rows.flatMap((row, at) => {
    const from = (rows[at - 1]?.index ?? row.index - 1) + 1;
    return [...Array.from({ length: row.index - from }, (_, gap) => ({ index: from + gap, cells: [] })), row];
  });
}

function textOf(cell: GridCell): string {
  if (!(cell instanceof Date)) return String(cell ?? "").trim();
  return Number.isNaN(cell.getTime()) ? "Invalid date" : cell.toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, "");
}
