import { findColumn, type Table } from "@plotwright/data";
import { likelyName, type Problem, type Site } from "@plotwright/diagnostics";
import { readUnit } from "@plotwright/expr";
import { KEY } from "@plotwright/schema";

const error = (code: string, message: string, hint: string): Problem => ({ severity: "error", code, message, hint });

/** A copy of the table with a source's `units` on its columns. Undefined after an error. */
export function withUnits(table: Table, units: Readonly<Record<string, string>>, site: Site): Table | undefined {
  const columns = [...table.columns];
  let isSound = true;
  for (const [name, unit] of Object.entries(units)) {
    const indexes = findColumn(table, name);
    const { problems } = readUnit(unit);
    const fault = columnFault(table, name, indexes);
    for (const problem of problems) site.at(name).report(problem);
    if (fault) site.at(name, KEY).report(fault);
    if (fault || problems.length > 0) isSound = false;
    for (const index of indexes) {
      const column = columns[index];
      if (column.type === "number") columns[index] = { ...column, unit };
    }
  }
  return isSound ? { ...table, columns } : undefined;
}

function columnFault({ columns }: Table, name: string, indexes: readonly number[]): Problem | undefined {
  if (indexes.length === 0) {
    const names = columns.map((column) => column.name);
    const likely = likelyName(name, names);
    const some = `${names
      .slice(0, 12)
      .map((one) => `\`${one}\``)
      .join(", ")}${names.length > 12 ? " and more" : ""}`;
    const hint = likely ? `Did you mean \`${likely}\`?` : `The columns are ${some}.`;
    return error("unknown-column", `The data have no column called \`${name}\`.`, hint);
  }
  if (indexes.length > 1) {
    const hint = "Write the name exactly, or give the columns different names.";
    return error("ambiguous-column", `${indexes.length} columns are called \`${name}\`.`, hint);
  }
  const column = columns[indexes[0]];
  // Numbers with a bad cell among them are reported at that cell, by the layer that uses them.
  if (column.type === "number" || (column.type === "text" && column.mixed?.expected === "number")) return undefined;
  const message = `The column \`${column.name}\` holds ${column.type === "date" ? "dates" : "text"}, so it can't have a unit.`;
  return error("unit-mismatch", message, "Remove it from `units`.");
}
