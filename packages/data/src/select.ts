import { writeDate, type Zone } from "./dates/zone.ts";
import type { Column, Table } from "./table.ts";

/** Some rows of a table, in the order given. Problems in them are still placed in the file. */
export function selectRows(table: Table, rows: readonly number[]): Table {
  const columns = table.columns.map((column): Column => {
    if (column.type !== "text") return { ...column, values: Float64Array.from(rows, (row) => column.values[row]) };
    const values = rows.map((row) => column.values[row]);
    if (!column.mixed) return { ...column, values };
    const badRows = column.mixed.badRows.map((row) => rows.indexOf(row)).filter((row) => row >= 0);
    return { ...column, values, mixed: { ...column.mixed, badRows } };
  });
  const { locate } = table;
  return {
    columns,
    rowCount: rows.length,
    ...(table.isMatrix && { isMatrix: true }),
    ...(table.zone && { zone: table.zone }),
    locate: locate && ((problem, row, column) => locate(problem, rows[row] ?? row, column)),
  };
}

/** A column's cells as they would be printed; `null` is missing. */
export function textsOf(column: Column, zone?: Zone): (string | null)[] {
  if (column.type === "text") return column.values;
  const print = (value: number) => (column.type === "date" ? writeDate(value, zone) : String(value));
  return Array.from(column.values, (value) => (Number.isNaN(value) ? null : print(value)));
}
