import type { Cell, Column as ReadColumn, Table as ReadTable } from "@plotwright/data";
import type { Zone } from "@plotwright/data/internal";
import { columnIn, paddingOfValues } from "@plotwright/data/internal";
import type { Diagnostic, Problem, Site } from "@plotwright/diagnostics";
import { type Cells, type Column, deferredColumn, type Names, type Table } from "./model.ts";
import { encodeWords, nameDates, nameNumbers, namePadded } from "./names.ts";
import { once } from "./once.ts";

/** A file that many specs use is read once, and its words are encoded once too. */
const ENCODED = new WeakMap<ReadColumn, Cells>();

/** A table as a reader gave it. `report` hears of the faults of a column each time that its cells are asked for. */
export function tableFrom(read: ReadTable, zone?: Zone, report?: (fault: Diagnostic) => void): Table {
  const { deferred, rowCount, isMatrix, locate, blocks, elsewhere } = read;
  const locator = (index: number): Column["locate"] => locate && ((problem, row) => locate(problem, row, index));
  const columns =
    deferred?.map(({ name, read, faults }, index): Column => {
      const made = once(() => columnFrom(read(), zone));
      const used = () => {
        for (const fault of faults()) report?.(fault);
        return made();
      };
      return deferredColumn(
        { name, cells: () => used().cells(), names: () => used().names(), locate: locator(index) },
        made,
      );
    }) ?? read.columns.map((column, index) => ({ ...columnFrom(column, zone), locate: locator(index) }));
  return { columns, rowCount, isMatrix, zone, elsewhere, blocks: blocks && blocksFrom(blocks, rowCount) };
}

function blocksFrom({ starts, numbers, breaksLines }: NonNullable<ReadTable["blocks"]>, rowCount: number) {
  const values = new Float64Array(rowCount);
  for (const [index, start] of starts.entries()) values.fill(numbers[index], start, starts[index + 1]);
  return { column: columnFrom({ name: "block", type: "number", values }), breaksLines };
}

function columnFrom(
  read: ReadColumn,
  zone?: Zone,
  spellings = read.type === "number" ? read.spellings : undefined,
): Column {
  const { name } = read;
  const times = read.times && { ...read.times, zone };
  if (read.type === "text") {
    const names = () => {
      if (!ENCODED.has(read)) ENCODED.set(read, read.coded ?? encodeWords(read.values));
      return ENCODED.get(read) as Names;
    };
    const { mixed } = read;
    return {
      name,
      type: "text",
      times,
      mixed: mixed && { ...mixed, badRows: () => mixed.badRows },
      cells: names,
      names,
    };
  }
  const { type, values, hasOffsets } = read;
  const padding = once(() => (spellings ? read.padding?.() : paddingOfValues(values)));
  const names = () => {
    if (type === "date") return nameDates(values, zone);
    const decimals = spellings && padding();
    return decimals === undefined ? nameNumbers(values, spellings?.()) : namePadded(values, decimals);
  };
  const cells = type === "date" ? { values } : { values, padding };
  return { name, type, unit: read.unit, hasOffsets, times, cells: () => cells, names: once(names) };
}

/** Values that a spec lists. `siteOf` knows how an unquoted number was written, and hears of a time that is in doubt. */
export function listedColumn(
  name: string,
  cells: readonly Cell[],
  zone?: Zone,
  siteOf?: (row: number) => Site,
): Column {
  const read = columnIn(zone, name, cells, (problem, row) => siteOf?.(row).report(problem));
  if (read.type !== "number" || !siteOf) return columnFrom(read, zone);
  const spellings = () =>
    cells.map((cell, row) =>
      typeof cell === "number" ? spellingOf(cell, siteOf(row)) : (read.spellings?.()[row] ?? null),
    );
  return columnFrom(read, zone, spellings);
}

/** A value of a spec as it was written, so that an unquoted 3.10 is not 3.1. */
export function spellingOf(cell: Cell, site: Site): string {
  const written = typeof cell === "number" ? site.written?.() : undefined;
  return written && /^-?[\d.]+(e[-+]?\d+)?$/i.test(written) ? written : String(cell);
}

/** A table in the form that readers give, with every cell made. `unplaced` places a problem whose cell is in no file. */
export function asRead({ columns, rowCount, zone }: Table, unplaced: (problem: Problem) => Diagnostic): ReadTable {
  const plain = ({ name, type, unit, mixed, times, cells }: Column): ReadColumn => {
    const { values, words = [] } = cells();
    if (type !== "text") return { name, type, unit, times, values };
    const texts = Array.from(values, (code) => words[code] ?? null);
    return { name, type, times, values: texts, mixed: mixed && { ...mixed, badRows: [...mixed.badRows()] } };
  };
  const locate = (problem: Problem, row: number, column: number) =>
    columns[column].locate?.(problem, row) ?? unplaced(problem);
  return { columns: columns.map(plain), rowCount, zone, locate };
}
