import { type Cell, columnOf } from "@plotwright/data";
import { Refusal, type Zone, zoneNamed } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import type { DataSourceSpec } from "@plotwright/schema/internal";
import { listedColumn, spellingOf } from "../from-read.ts";
import type { Table } from "../model.ts";

type TableOf = (
  columns: readonly [string, Cell[]][],
  siteOf: (row: number, name: string, index: number) => Site,
) => Table;

/** The table of a source written in the spec. Undefined after an error. */
export function inlineTable(source: DataSourceSpec, site: Site): Table | undefined {
  const { rows, columns, matrix, units, steps, header, timeZone, ...options } = source;
  const isGrid = rows?.every((row) => Array.isArray(row));
  refuseFileOptions(header === undefined || isGrid ? options : { header, ...options }, site, "are in the spec");
  const zone = readZone(timeZone, site.at("timeZone"));
  const tableOf: TableOf = (entries, siteOf) => ({
    columns: entries.map(([name, cells], index) => listedColumn(name, cells, zone, (row) => siteOf(row, name, index))),
    zone,
    rowCount: entries[0]?.[1].length ?? 0,
  });
  if (matrix) return fromGrid(matrix, false, site.at("matrix"), tableOf);
  if (columns) {
    const entries = Object.entries(columns);
    const even = allAsLongAsFirst(entries, "column", (name) => site.at("columns", name));
    return even ? tableOf(entries, (row, name) => site.at("columns", name, row)) : undefined;
  }
  return isGrid
    ? fromGrid(rows as Cell[][], header, site.at("rows"), tableOf)
    : fromRecords(rows as Record<string, Cell>[], site.at("rows"), tableOf);
}

export function refuseFileOptions(options: object, site: Site, reason: string, hint = "Remove it."): void {
  for (const key of Object.keys(options)) {
    fail(site.at(key), "unused-key", `\`${key}\` says how to read a file, but these data ${reason}.`, hint);
  }
}

function readZone(name: string | undefined, site: Site): Zone | undefined {
  try {
    return name ? zoneNamed(name) : undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    site.report(error.problem);
    return undefined;
  }
}

function fromGrid(
  rows: readonly Cell[][],
  header: boolean | undefined,
  site: Site,
  tableOf: TableOf,
): Table | undefined {
  if (!allAsLongAsFirst([...rows.entries()], "row", (index) => site.at(index))) return undefined;
  const first = rows[0] ?? [];
  const named = header ?? first.some((cell) => columnOf("", [cell]).type === "text");
  const body = named ? rows.slice(1) : rows;
  const table = tableOf(
    first.map((cell, index) => [
      named ? spellingOf(cell, site.at(0, index)) : `column ${index + 1}`,
      body.map((row) => row[index]),
    ]),
    (row, _, index) => site.at(named ? row + 1 : row, index),
  );
  return !named && table.columns.every(({ type }) => type === "number") ? { ...table, isMatrix: true } : table;
}

function fromRecords(rows: readonly Record<string, Cell>[], site: Site, tableOf: TableOf): Table {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  return tableOf(
    [...names].map((name) => [name, rows.map((row) => (Object.hasOwn(row, name) ? row[name] : null))]),
    (row, name) => site.at(row, name),
  );
}

function allAsLongAsFirst<Key>(lists: readonly [Key, Cell[]][], noun: string, siteOf: (key: Key) => Site): boolean {
  const odd = lists.filter(([, cells]) => cells.length !== lists[0][1].length);
  for (const [key, cells] of odd.slice(0, 5)) {
    siteOf(key).report({
      severity: "error",
      code: "length-mismatch",
      message: `This ${noun} has ${countText(cells.length)} values, but the first has ${countText(lists[0][1].length)}.`,
      hint: "Write `null` for a missing value.",
    });
  }
  return odd.length === 0;
}
