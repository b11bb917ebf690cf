import { countBelow, sortedValues } from "@plotwright/stats/internal";
import { groupingOf } from "./group.ts";
import type { Column, Names } from "./model.ts";
import { versionIn } from "./names.ts";
import { comparisonOf } from "./order.ts";

/** Values in the order of a column's cells. Words are as in a dictionary, and version 3.10 follows 3.9. */
export function ordinalsOf(column: Column): Float64Array {
  if (column.type !== "text") return versionIn(column) ? column.names().values : column.cells().values;
  const names = column.names();
  const places = placesOfWords(names);
  return names.values.map((code) => places[code] ?? NaN);
}

function placesOfWords(names: Names): Uint32Array {
  const [{ words }, compare] = [names, comparisonOf(names)];
  const order = [...words.keys()].sort((a, b) => compare(a, b) || (words[a] < words[b] ? -1 : 1));
  const places = new Uint32Array(words.length);
  for (const [place, code] of order.entries()) places[code] = place;
  return places;
}

/** The indexes of values, ascending or descending, with missing ones last. Ties keep their order. */
export function orderOf(values: Float64Array, descending = false): Uint32Array {
  const sorted = sortedValues(values);
  const codes = new Uint32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const below = countBelow(sorted, values[at]);
    codes[at] = Number.isNaN(values[at]) ? sorted.length : descending ? sorted.length - 1 - below : below;
  }
  return groupingOf(codes, sorted.length + 1).rows;
}

/** From 1. Ties share their mean, and missing values have none. */
export function meanRanks(values: Float64Array): Float64Array {
  const [order, ranks] = [orderOf(values), new Float64Array(values.length).fill(NaN)];
  for (let from = 0, to = 0; from < order.length && !Number.isNaN(values[order[from]]); from = to) {
    while (to < order.length && values[order[to]] === values[order[from]]) to++;
    for (let at = from; at < to; at++) ranks[order[at]] = (from + to + 1) / 2;
  }
  return ranks;
}
