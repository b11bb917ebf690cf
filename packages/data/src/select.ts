import { writeDate, type Zone } from "./dates/zone.ts";
import type { Column } from "./table.ts";

/** A column's cells as they would be printed; `null` is missing. */
export function textsOf(column: Column, zone?: Zone): (string | null)[] {
  if (column.type === "text") return column.values;
  const print = (value: number) => (column.type === "date" ? writeDate(value, zone) : String(value));
  return Array.from(column.values, (value) => (Number.isNaN(value) ? null : print(value)));
}
