import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { conversion, readUnit } from "@plotwright/expr";
import type { Column, Table } from "./model.ts";
import { pickColumn } from "./problems.ts";

/** A copy of the table with a source's `units` on its columns. Undefined after an error. */
export function withUnits(
  table: Table,
  units: Readonly<Record<string, string>>,
  siteOf: (name: string, isKey?: true) => Site,
) {
  const given = new Map<Column, string>();
  let isSound = true;
  for (const [name, unit] of Object.entries(units)) {
    const { problems } = readUnit(unit);
    for (const problem of problems) siteOf(name).report(problem);
    const column = pickColumn(table, name, siteOf(name, true));
    // Numbers with a bad cell among them are reported at that cell, by the layer that uses them.
    const isNumbers = column?.type === "number" || column?.mixed?.expected === "number";
    if (column && !isNumbers) {
      const message = `The column \`${column.name}\` holds ${column.type === "date" ? "dates" : "text"}, so it can't have a unit.`;
      fail(siteOf(name, true), "unit-mismatch", message, "Remove it from `units`.");
    }
    if (column && isNumbers) given.set(column, unit);
    isSound &&= isNumbers && problems.length === 0;
  }
  const columns = table.columns.map((column) => (given.has(column) ? { ...column, unit: given.get(column) } : column));
  return isSound ? { ...table, columns } : undefined;
}

/** From one declared unit to another. Undefined if they measure different things. */
export function unitChange(from: string | undefined, to: string | undefined) {
  if (from === to || from === undefined || to === undefined) return { scale: 1, offset: 0 };
  const [a, b] = [readUnit(from).unit, readUnit(to).unit];
  return a && b && conversion(a, b);
}
