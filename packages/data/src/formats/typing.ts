import { columnOf } from "../column.ts";
import { type GridCell, tableFromGrid } from "../grid-table.ts";
import type { Cell, Column, ReadOptions, ReadResult, Table } from "../table.ts";

/** A column as a format with types of its own gives it. `null` is missing. */
export interface RawColumn {
  readonly name: string;
  readonly values: readonly unknown[];
  /** Its numbers are milliseconds since 1970 UTC. */
  readonly isDate?: boolean;
}

/** Numbers and dates are taken as they are. Text is typed by the rules and options of a sheet's cells. */
export function typeColumns(
  raw: readonly RawColumn[],
  { decimal, dateFormat, timeZone, missing, types }: ReadOptions,
  locate: NonNullable<Table["locate"]>,
): ReadResult {
  const rowCount = raw[0].values.length;
  const options = { decimal, dateFormat, timeZone, missing, types };
  const hasOptions = Object.values(options).some((option) => option !== undefined);
  const cells = raw.map(({ values }) => values.map(cellOf));
  const columns = raw.map(({ name, isDate }, index) =>
    hasOptions ? undefined : plainColumn(name, cells[index], isDate),
  );
  const open = [...columns.keys()].filter((index) => !columns[index]);
  if (open.length === 0) return { table: { columns: columns as Column[], rowCount, locate }, diagnostics: [] };

  // A first column of row numbers keeps any row from being taken for a blank, a title or a comment.
  const grid: GridCell[][] = [["(row)", ...open.map((index) => raw[index].name)]];
  for (let row = 0; row < rowCount; row++) {
    const cellAt = (index: number) => {
      const cell = cells[index][row];
      return raw[index].isDate && typeof cell === "number" ? new Date(cell) : cell;
    };
    grid.push([row, ...open.map(cellAt)]);
  }
  const { table, problems } = tableFromGrid(grid, { ...options, header: true, skipRows: 0 });
  const diagnostics = problems.map(({ problem, row, column }) => locate(problem, row - 1, open[column - 1] ?? 0));
  if (!table) return { diagnostics };
  for (const [at, index] of open.entries()) {
    const { name, isDate } = raw[index];
    const typed = table.columns[at + 1];
    // A `Date` has dropped what is finer than a millisecond.
    const exact = !typed || (isDate && typed.type === "date") ? plainColumn(name, cells[index], isDate) : undefined;
    columns[index] = exact ?? { ...typed, name };
  }
  return { table: { columns: columns as Column[], rowCount, locate }, diagnostics };
}

/** Undefined when the column has text that may spell numbers or dates. */
function plainColumn(name: string, cells: readonly Cell[], isDate?: boolean): Column | undefined {
  if (cells.some((cell) => typeof cell === "string" && /\d/.test(cell))) return undefined;
  const column = columnOf(name, cells);
  return isDate && column.type === "number" ? { ...column, type: "date" } : column;
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number") return Number.isNaN(value) ? null : Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value === null || value === undefined || value === "") return null;
  if (typeof value !== "object") return value as Cell;
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? Number(inner) : inner));
}
