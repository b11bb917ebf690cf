import type { Zone } from "@plotwright/data/internal";
import { countBelow } from "@plotwright/stats/internal";
import type { Column, Names } from "./model.ts";
import { nameDates, nameNumbers, numbersIn } from "./names.ts";
import { once } from "./once.ts";
import { unitChange } from "./unit-change.ts";

/** Some rows of a column that is being put together. With no column, they are missing. */
export interface Stretch {
  readonly column?: Column;
  readonly count: number;
}

type Placed = { readonly column: Column; readonly start: number };

const BAD_ROWS_KEPT = 5;

/** Columns end to end, in the first unit that one of them has. Each cell keeps its spelling and its place in its file. */
export function stackColumns(name: string, stretches: readonly Stretch[], zone?: Zone): Column {
  let rowCount = 0;
  const all = stretches.flatMap(({ column, count }): Placed[] => {
    rowCount += count;
    return column && count > 0 ? [{ column, start: rowCount - count }] : [];
  });
  // A column of empty cells has a type only by default.
  const isUniform = all.every(({ column }) => column.type === all[0].column.type);
  const parts = isUniform ? all : all.filter(({ column }) => !column.cells().values.every(Number.isNaN));
  const types = new Set(parts.map(({ column }) => column.type));
  const type =
    types.size > 1 ? "text" : ([...types][0] ?? stretches.find((one) => one.column)?.column?.type ?? "number");
  const locate = locator(all);
  const unit = parts.find(({ column }) => column.unit)?.column.unit;
  const first = parts[0]?.column.times;
  const isAlike = ({ column: { times } }: Placed) =>
    times?.kind === first?.kind && times?.perSecond === first?.perSecond;
  const times = types.size === 1 && parts.every(isAlike) ? first : undefined;
  if (type === "text") {
    const names = once(() => stackWords(parts, rowCount));
    return { name, type, unit, times, mixed: mixtureOf(parts), cells: names, names, locate };
  }

  const changeOf = (column: Column) => {
    const change = unitChange(column.unit, unit);
    return change && (change.scale !== 1 || change.offset !== 0) ? change : undefined;
  };
  const cells = once(() => {
    const values = new Float64Array(rowCount).fill(NaN);
    for (const { column, start } of parts) {
      const [own, change] = [column.cells().values, changeOf(column)];
      values.set(change ? own.map((value) => value * change.scale + change.offset) : own, start);
    }
    return { values };
  });
  const spellings = () => {
    const spelled = new Array<string | undefined>(rowCount).fill(undefined);
    for (const { column, start } of parts.filter((part) => !changeOf(part.column))) {
      const { values, words } = column.names();
      for (let row = 0; row < values.length; row++) spelled[start + row] = words[values[row]];
    }
    return spelled;
  };
  const names = once(() =>
    type === "date" ? nameDates(cells().values, zone) : nameNumbers(cells().values, spellings()),
  );
  return { name, type, unit, times, hasOffsets: parts.some(({ column }) => column.hasOffsets), cells, names, locate };
}

function stackWords(parts: readonly Placed[], rowCount: number): Names {
  const values = new Float64Array(rowCount).fill(NaN);
  const codes = new Map<string, number>();
  const all = parts.map(({ column }) => column.names());
  for (const [index, { words, values: own }] of all.entries()) {
    const common = words.map((word) => codes.get(word) ?? codes.set(word, codes.size).size - 1);
    for (let row = 0; row < own.length; row++) values[parts[index].start + row] = common[own[row]] ?? NaN;
  }
  const isOneScale = all.every(({ named, words }) => named === all[0].named && words.length === codes.size);
  const named = all[0]?.named === "rank" ? "rank" : undefined;
  return { named, ...(isOneScale && all[0]), values, words: [...codes.keys()] };
}

/** Words among numbers or dates are bad cells, as they would be in one file. */
function mixtureOf(parts: readonly Placed[]): Column["mixed"] {
  const meant = ({ type, mixed }: Column) => (type === "text" ? mixed?.expected : type);
  const expected = parts.map(({ column }) => meant(column)).find((one) => one !== undefined);
  if (!expected) return undefined;
  const badRowsOf = (column: Column): readonly number[] => {
    if (meant(column) === expected) return column.mixed?.badRows() ?? [];
    const { values, words } = column.names();
    const isBad = words.map((word) => expected === "date" || !numbersIn([word]));
    const rows: number[] = [];
    for (let row = 0; row < values.length && rows.length < BAD_ROWS_KEPT; row++) if (isBad[values[row]]) rows.push(row);
    return rows.length > 0 ? rows : [values.findIndex((code) => !Number.isNaN(code))].filter((row) => row >= 0);
  };
  const badRows = () => parts.flatMap(({ column, start }) => badRowsOf(column).map((row) => start + row));
  return { expected, badRows: () => badRows().slice(0, BAD_ROWS_KEPT) };
}

function locator(parts: readonly Placed[]): Column["locate"] {
  if (!parts.some(({ column }) => column.locate)) return undefined;
  const starts = parts.map(({ start }) => start);
  return (problem, row) => {
    const part = parts[countBelow(starts, row + 1) - 1];
    const isInside = part && row - part.start < part.column.cells().values.length;
    return isInside ? part.column.locate?.(problem, row - part.start) : undefined;
  };
}
