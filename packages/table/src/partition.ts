import { Categories } from "./categories.ts";
import { groupRows } from "./group.ts";
import type { Column, Names, Table } from "./model.ts";
import { columnsNamed } from "./model.ts";
import { selectRows } from "./select.ts";

/** Cuts a table down to one part's rows. A table without the column is kept whole. */
export type RowFilter = (table: Table) => Table;

/**
 * A part for each value that some columns called `name` have, and last one for missing values. The same number or
 * instant is the same part, however each source writes it.
 */
export function partitionBy(name: string, columns: readonly Column[]): { value?: string; filter: RowFilter }[] {
  const parts = new Categories();
  const placesOf = ({ words, numbers }: Names) => words.map((word, code) => parts.add(word, numbers?.[code]));
  for (const column of columns) placesOf(column.names());
  const places: number[] = [...parts.names.keys()];
  if (columns.some((column) => column.cells().values.includes(NaN))) places.push(NaN);
  const split = remembered((table) => {
    const names = columnsNamed(table, name)[0]?.names();
    const own = names ? placesOf(names) : [];
    return (
      names && new Map(groupRows([names], table.rowCount).map((rows) => [own[names.values[rows[0]]] ?? NaN, rows]))
    );
  });
  return places.map((place) => ({
    value: parts.names[place],
    // All the layers of a panel, and all the panels of a row, share one selection.
    filter: remembered((table) => (split(table) ? selectRows(table, split(table)?.get(place) ?? []) : table)),
  }));
}

function remembered<Result>(make: (table: Table) => Result): (table: Table) => Result {
  const known = new WeakMap<Table, Result>();
  return (table) => (known.has(table) ? known : known.set(table, make(table))).get(table) as Result;
}
