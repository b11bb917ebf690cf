// Version `3.10` is not version `3.1`, so a column of numbers that serves as names needs its digits as written.
import { type DecimalMark, plainDigits } from "./number.ts";
import type { Column } from "./table.ts";

/** Gets a column's cells again, as text by row. Nothing is read until it is called. */
export interface Reread {
  (): (row: number) => string;
  /** Where the reader can tell it for less than reading again takes. */
  padding?(): number | undefined;
}

/** Names recur. With more kinds of cell than this, remembering and comparing them costs more than it saves. */
const CELLS_REMEMBERED = 20_000;

/**
 * Gives a column of numbers its `spellings`, hidden from whatever copies, compares or prints the column.
 * `decimal` is the mark that its cells were read with.
 */
export function withSpellings(column: Column, reread: Reread | undefined, decimal?: DecimalMark): Column {
  if (column.type !== "number" || !reread) return column;
  let spellings: (string | null)[] | undefined;
  const value = () => {
    spellings ??= spell(column.values, reread(), decimal);
    return spellings;
  };
  const padding = decimal === "," ? undefined : reread.padding;
  return Object.defineProperties(column, { spellings: { value }, padding: { value: padding } });
}

function spell(values: Float64Array, cellAt: (row: number) => string, decimal?: DecimalMark): (string | null)[] {
  const spellings = new Array<string | null>(values.length).fill(null);
  const known = new Map<string, string | null>();
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    const cell = cellAt(row);
    let spelling = known.size < CELLS_REMEMBERED ? known.get(cell) : spellingOf(cell, decimal);
    if (spelling === undefined) {
      spelling = spellingOf(cell, decimal);
      if (spelling === String(values[row])) spelling = null;
      known.set(cell, spelling);
    }
    spellings[row] = spelling;
  }
  return spellings;
}

function spellingOf(cell: string, decimal?: DecimalMark): string | null {
  if (decimal !== "," && /^-?[\d.]+$/.test(cell)) return cell;
  const digits = plainDigits(cell, decimal)?.replace(/^\+/, "") ?? null;
  return digits && /[\d.,]E[+−-]?\d/.test(cell) ? digits.toUpperCase() : digits;
}
