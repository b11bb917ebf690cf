import type { Site } from "@plotwright/diagnostics";
import { SILENT } from "@plotwright/diagnostics/internal";
import type { RowContext } from "./context.ts";
import { compileOverRows } from "./expression/compile.ts";
import { areTruths, notACondition } from "./expression/condition.ts";
import type { Table } from "./model.ts";
import { once } from "./once.ts";
import { rowsWhere, selectRows } from "./select.ts";

/** 1 for each row where a condition holds. `subject` names it in an error. Undefined after one. */
export function testRows(condition: string, table: Table, site: Site, context: RowContext, subject = "A filter") {
  const { compiled, problems } = compileOverRows(condition, table, site, context);
  for (const problem of problems) site.report(problem);
  const values = compiled?.evaluate(compiled.expression)?.values;
  return !values || areTruths(values) ? values : void site.report(notACondition(subject));
}

/** The rows for which a condition holds, and the table of them. Undefined after an error. */
export function filterTable(condition: string, table: Table, site: Site, context: RowContext) {
  const passes = testRows(condition, table, site, context);
  const rows = passes && rowsWhere(passes, (value) => value === 1);
  if (!rows) return undefined;
  const { unsplit } = table;
  // The filter's faults have been reported for this facet already.
  const ofAll = unsplit && once((): Table => filterTable(condition, unsplit(), SILENT, context)?.table ?? unsplit());
  return { rows, table: { ...selectRows(table, rows), unsplit: ofAll } };
}
