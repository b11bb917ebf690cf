import type { Site } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { RowContext } from "../context.ts";
import { groupRows } from "../group.ts";
import type { Table } from "../model.ts";
import { pickColumn } from "../problems.ts";

export interface StepContext extends RowContext {
  /** The most cells that a table may have. */
  readonly mostCells: number;
  /** Another named source, after its steps. Undefined after an error, which it has reported. */
  source(name: string, site: Site): Table | undefined;
}

/** Refuses a table that is too large before it is made. */
export function fits(rows: number, columns: number, site: Site, { mostCells }: StepContext): boolean {
  if (rows * columns <= mostCells) return true;
  const fact = `This step would make ${countText(rows)} rows of ${countText(columns)} columns`;
  site.report(pastLimit("cells", mostCells, fact, "Make fewer rows"));
  return false;
}

/** The columns of a step's `by`, and the rows of each group. Undefined after an error. */
export function groupsOf(table: Table, by: readonly string[] = [], site: Site) {
  const columns = by.map((name, index) => pickColumn(table, name, site.at("by", index)));
  if (!columns.every((column) => column !== undefined)) return undefined;
  return {
    columns,
    groups: groupRows(
      columns.map((column) => column.names()),
      table.rowCount,
    ),
  };
}
