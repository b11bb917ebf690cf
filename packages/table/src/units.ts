import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { readUnit } from "@plotwright/expr";
import type { Column, Table } from "./model.ts";
import { pickColumn } from "./problems.ts";
import { unitChange } from "./unit-change.ts";

/** For durations such as `25:30`, the unit is that of the first part. */
const LEADS: Readonly<Record<string, "h" | "min">> = { h: "h", hour: "h", min: "min", minute: "min" };

/** A copy of the table with a source's `units` on its columns. Undefined after an error. */
export function withUnits(
  table: Table,
  units: Readonly<Record<string, string>>,
  siteOf: (name: string, isKey?: true) => Site,
) {
  const given = new Map<Column, Column>();
  let isSound = true;
  for (const [name, unit] of Object.entries(units)) {
    const { problems } = readUnit(unit);
    for (const problem of problems) siteOf(name).report(problem);
    const column = pickColumn(table, name, siteOf(name, true));
    if (column?.type === "text" && column.mixed?.expected === "date" && Object.hasOwn(LEADS, unit)) {
      given.set(column, { ...column, times: { kind: "duration", lead: LEADS[unit] } });
      continue;
    }
    // Numbers with a bad cell among them are reported at that cell, by the layer that uses them.
    const isNumbers = column?.type === "number" || column?.mixed?.expected === "number";
    if (column && !isNumbers) {
      const message = `The column \`${column.name}\` holds ${column.type === "date" ? "dates" : "text"}, so it can't have a unit.`;
      fail(siteOf(name, true), "unit-mismatch", message, "Remove it from `units`.");
    }
    if (column && isNumbers)
      given.set(column, {
        ...column,
        unit,
        times: unitChange(unit, "s") && column.times?.perSecond === undefined ? column.times : undefined,
      });
    isSound &&= isNumbers && problems.length === 0;
  }
  const columns = table.columns.map((column) => given.get(column) ?? column);
  return isSound ? { ...table, columns } : undefined;
}
