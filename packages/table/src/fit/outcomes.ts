import { derivedColumn } from "../derived.ts";
import type { Column } from "../model.ts";

/** A column of true and false, in any letter case, as 1 and 0. Any other is left as it is. */
export function asOutcomes(column: Column): Column {
  if (column.type !== "text") return column;
  const { values, words = [] } = column.cells();
  const numbers = words.map((word) => ["false", "true"].indexOf(word.toLowerCase()));
  const outcomes = values.map((code) => numbers[code] ?? NaN);
  return outcomes.includes(-1) ? column : derivedColumn({ name: column.name, type: "number" }, () => outcomes);
}
