import type { Cells, Names } from "./model.ts";
import { allRows } from "./select.ts";

/** Orders values: words as in a dictionary, with numbers in them by size. Missing ones come last. */
export function comparisonOf({ words, named }: Partial<Names>, descending = false): (a: number, b: number) => number {
  const keys: string[] = [];
  const keyOf = (code: number) => {
    keys[code] ??= (words?.[code] ?? "")
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
    return keys[code];
  };
  return (a, b) => {
    if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
    const order = words && !named ? Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)) : a - b || 0;
    return descending ? -order : order;
  };
}

/** The rows in the order of their cells. Ties keep theirs. */
export function sortedRows(cells: Cells, descending = false): Uint32Array {
  const [{ values }, compare] = [cells, comparisonOf(cells, descending)];
  return allRows(values.length).sort((a, b) => compare(values[a], values[b]) || a - b);
}
