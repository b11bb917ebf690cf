// Steps that choose or order rows, and leave their cells alone.

import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import { areTruths, notACondition } from "../expression/condition.ts";
import { evaluate } from "../expression/evaluate.ts";
import { columnsNamed, type Table } from "../model.ts";
import { failBadCells, pickColumn } from "../problems.ts";
import { orderOf, ordinalsOf } from "../ranks.ts";
import { allRows, rowsWhere, selectRows, take } from "../select.ts";
import { writtenTimes } from "../times.ts";
import { groupsOf, type Step } from "./context.ts";

export const filter: Step<"filter"> = (table, step, site, context) => {
  const [grouped, at] = [groupsOf(table, step.by, site), site.at("filter")];
  const passes = grouped && evaluate(step.filter, { table, groups: grouped.groups }, at, context);
  if (!passes) return undefined;
  if (passes.type !== "number" || !areTruths(passes.cells().values)) return void at.report(notACondition("A filter"));
  const rows = rowsWhere(passes.cells().values, (value) => value === 1);
  if (rows.length === 0 && table.rowCount > 0)
    warn(at, "nothing-drawn", "No row meets the filter.", "Loosen it, or check the data with `plotwright data`.");
  return selectRows(table, rows);
};

export const sort: Step<"sort"> = (table, step, site, context) => {
  const keys = step.sort.map((key, index) => {
    const descending = key.startsWith("-") && columnsNamed(table, key).length === 0;
    const at = site.at("sort", index);
    const column = pickColumn(table, descending ? key.slice(1).trim() : key, at);
    const times = column && writtenTimes(column, column.times ?? {});
    if (column && times?.badRows.length === 0)
      return { values: column.cells().values.map((code) => times.seconds[code] ?? NaN), descending };
    // As words, -1 would follow 0.5.
    return column?.mixed ? failBadCells(column, at, context) : column && { values: ordinalsOf(column), descending };
  });
  if (!keys.every((key) => key !== undefined)) return undefined;
  // Each pass is stable, so the last key goes first.
  const rows = keys.reduceRight(
    (last, key) => orderOf(take(key, last).values, key.descending).map((at) => last[at]),
    allRows(table.rowCount),
  );
  return selectRows(table, rows);
};

/** The rows that lie within `count` of one end of their group. */
function ends(table: Table, by: readonly string[] | undefined, site: Site, count: number, isTail: boolean) {
  const groups = groupsOf(table, by, site)?.groups;
  if (!groups) return undefined;
  const { rows, codes, starts } = groups;
  const isKept = (row: number, at: number) =>
    (isTail ? starts[codes[row] + 1] - 1 - at : at - starts[codes[row]]) < count;
  return selectRows(table, rows.filter(isKept).sort());
}

export const head: Step<"head"> = (table, step, site) => ends(table, step.by, site, step.head, false);
export const tail: Step<"tail"> = (table, step, site) => ends(table, step.by, site, step.tail, true);
