import { type Cells, type Column, deferredColumn, type Names, type RowList, type Table } from "./model.ts";
import { once } from "./once.ts";

export function take<Some extends Cells>(cells: Some, rows: RowList): Some {
  const values = new Float64Array(rows.length);
  const from = cells.values;
  for (let index = 0; index < rows.length; index++) values[index] = rows[index] < 0 ? NaN : from[rows[index]];
  return { ...cells, values };
}

/** Some rows of a table, in the order given. A row of -1 is all missing. */
export function selectRows(
  { columns, isMatrix, zone, blocks, elsewhere, origins: before }: Table,
  rows: RowList,
): Table {
  const origins = once(() => {
    const earlier = before?.();
    return earlier ? Uint32Array.from(rows, (row) => earlier[row]) : rows;
  });
  return {
    columns: columns.map((column) => columnAt(column, rows)),
    rowCount: rows.length,
    isMatrix,
    zone,
    elsewhere,
    origins,
    blocks: blocks && { ...blocks, column: columnAt(blocks.column, rows) },
  };
}

export function columnAt(column: Column, rows: RowList): Column {
  const { name, locate } = column;
  const cells = once(() => take(column.cells(), rows));
  const badRows = once(() =>
    (column.mixed?.badRows() ?? []).map((bad) => Array.prototype.indexOf.call(rows, bad)).filter((row) => row >= 0),
  );
  return deferredColumn(
    {
      name,
      cells,
      names: once(() => (column.type === "text" ? (cells() as Names) : take(column.names(), rows))),
      locate: locate && ((problem, row) => (rows[row] < 0 ? undefined : locate(problem, rows[row] ?? row))),
    },
    once(() => {
      const { type, unit, times, hasOffsets, mixed } = column;
      return { type, unit, times, hasOffsets, mixed: mixed && { ...mixed, badRows } };
    }),
  );
}

export const allRows = (count: number): Uint32Array => new Uint32Array(count).map((_, row) => row);

/** The rows whose value passes a test. */
export function rowsWhere(values: Float64Array, passes: (value: number, row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(values.length);
  let count = 0;
  for (let row = 0; row < values.length; row++) if (passes(values[row], row)) rows[count++] = row;
  return rows.slice(0, count);
}
