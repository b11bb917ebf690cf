import type { Zone } from "@plotwright/data/internal";
import type { Column, Names } from "./model.ts";
import { nameDates, nameNumbers } from "./names.ts";
import { once } from "./once.ts";

/** A column of numbers or dates that are computed, and so have no spelling. */
export function derivedColumn(
  like: Pick<Column, "name" | "type" | "unit" | "hasOffsets" | "times">,
  compute: () => Float64Array,
  zone?: Zone,
): Column {
  const { name, type, unit, hasOffsets, times } = like;
  const cells = once(() => ({ values: compute() }));
  const names = once(() => (type === "date" ? nameDates(cells().values, zone) : nameNumbers(cells().values)));
  return { name, type, unit, hasOffsets, times, cells, names };
}

export function wordColumn(name: string, compute: () => Names): Column {
  const names = once(compute);
  return { name, type: "text", cells: names, names };
}
