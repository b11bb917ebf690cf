import type { Table } from "@plotwright/data";
import { selectRows } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import type { LayerContext } from "../model/layer.ts";
import { fail, warn } from "./problems.ts";
import { compileOverRows } from "./row-expression.ts";
import type { LayerTable } from "./summaries.ts";

/** The rows that passed a filter, as a table. */
export function keptTable(
  table: LayerTable,
  rows: readonly number[],
  filter: string,
  context: LayerContext,
): LayerTable {
  const kept = selectRows(table, rows);
  const all = table.unsplit?.();
  if (!all) return kept;
  let unsplit: Table | undefined;
  // The filter's faults have been reported for this panel already.
  const site: Site = { at: () => site, report: () => {} };
  const choose = () => selectRows(all, filterRows(filter, all, { ...context, site }) ?? []);
  return { ...kept, unsplit: () => (unsplit ??= choose()) };
}

/** The rows for which a layer's `filter` holds. Undefined after an error. */
export function filterRows(filter: string, table: Table, context: LayerContext): number[] | undefined {
  const site = context.site.at("filter");
  const { compiled, problems } = compileOverRows(filter, table, site, context);
  for (const problem of problems) site.report(problem);
  const result = compiled?.evaluate(compiled.expression);
  if (!result) return undefined;
  if (result.values.some((value) => value !== 0 && value !== 1 && !Number.isNaN(value))) {
    return fail(
      site,
      "not-a-condition",
      "A filter must be true or false for each row.",
      "Compare something, as in `dose >= 8`.",
    );
  }
  const rows: number[] = [];
  result.values.forEach((value, row) => {
    if (value === 1) rows.push(row);
  });
  if (rows.length === 0 && !context.isFacet)
    warn(site, "nothing-drawn", "No row meets the filter.", "Loosen it, or check the data with `plotwright data`.");
  return rows;
}
