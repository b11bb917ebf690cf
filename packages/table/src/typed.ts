import type { Zone } from "@plotwright/data/internal";
import { listedColumn } from "./from-read.ts";
import type { Column, Names } from "./model.ts";
import { columnAt, rowsWhere } from "./select.ts";

const BAD_ROWS_KEPT = 5;

/** Words as the cells of a file would be read: as numbers or dates where they all are. */
export function typedColumn(name: string, names: Names, zone?: Zone): Column {
  const { values, words } = inOrderOfRows(names);
  const used = words.slice(
    0,
    1 + values.reduce((most, code) => (Number.isNaN(code) ? most : Math.max(most, code)), -1),
  );
  const distinct = listedColumn(name, used, zone);
  const column = columnAt(
    distinct,
    new Int32Array(values.length).map((_, row) => (values[row] >= 0 ? values[row] : -1)),
  );
  const { mixed } = distinct;
  const badRows = () => {
    const bad = new Set(mixed?.badRows());
    return [...rowsWhere(values, (code) => bad.delete(code)).subarray(0, BAD_ROWS_KEPT)];
  };
  return { ...column, mixed: mixed && { ...mixed, badRows } };
}

/** The same words, in the order in which the rows first have them. Those that no row has come last. */
export function inOrderOfRows(names: Names): Names {
  const places = new Int32Array(names.words.length).fill(-1);
  const words: string[] = [];
  const values = names.values.map((code) => {
    if (Number.isNaN(code)) return code;
    if (places[code] < 0) places[code] = words.push(names.words[code]) - 1;
    return places[code];
  });
  return { values, words: words.concat(names.words.filter((_, code) => places[code] < 0)) };
}

/** The same column, without the names that no row has. */
export function withOnlyItsNames(column: Column): Column {
  const names = column.names();
  const isUsed = new Uint8Array(names.words.length);
  const { values } = names;
  for (let row = 0; row < values.length; row++) if (values[row] >= 0) isUsed[values[row]] = 1;
  if (!isUsed.includes(0)) return column;
  let count = 0;
  const places = Array.from(isUsed, (used) => (used ? count++ : NaN));
  const kept: Names = {
    ...names,
    values: names.values.map((code) => places[code] ?? NaN),
    words: names.words.filter((_, code) => isUsed[code]),
    numbers: names.numbers?.filter((_, code) => isUsed[code]),
  };
  return { ...column, names: () => kept };
}
