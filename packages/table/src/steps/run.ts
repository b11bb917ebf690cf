import type { Site } from "@plotwright/diagnostics";
import type { StepName, StepSpec } from "@plotwright/schema/internal";
import type { Column, Table } from "../model.ts";
import { once } from "../once.ts";
import { listColumns } from "../problems.ts";
import { inOrderOfRows, typedColumn } from "../typed.ts";
import { append } from "./append.ts";
import { compute, summarize } from "./compute.ts";
import type { Step, StepContext } from "./context.ts";
import { correlate } from "./correlate.ts";
import { explode } from "./explode.ts";
import { fit } from "./fit.ts";
import { join } from "./join.ts";
import { resample } from "./resample.ts";
import { longer, rename, wider } from "./reshape.ts";
import { filter, head, sort, tail } from "./rows.ts";

const STEPS: { readonly [Name in StepName]: Step<Name> } = {
  ...{ filter, compute, summarize, sort, head, tail, longer, wider },
  ...{ join, append, rename, explode, resample, correlate, fit },
};

/** After these, each row is still one of the file's. */
const KEEP_BLOCKS: readonly StepName[] = ["filter", "compute", "sort", "head", "tail", "rename"];

/** A table after some steps. `site` is that of their list. Undefined after an error. */
export function runSteps(
  given: Table,
  steps: readonly StepSpec[],
  site: Site,
  context: StepContext,
): Table | undefined {
  if (steps.length === 0) return given;
  let table = given;
  for (const [index, step] of steps.entries()) {
    const name = Object.keys(step).find((key) => Object.hasOwn(STEPS, key)) as StepName;
    const run = STEPS[name] as Step<StepName>;
    const next = run(table, step, tellingColumns(site.at(index), table), context);
    if (!next) return undefined;
    const { columns, rowCount, zone, isMatrix } = next;
    const kept = KEEP_BLOCKS.includes(name) ? next.blocks : undefined;
    // Sorted rows are joined in their new order.
    const blocks = kept && name === "sort" ? { ...kept, breaksLines: false } : kept;
    table = { columns: columns.map((column) => retyped(column, next)), rowCount, zone, isMatrix, blocks };
  }
  return { ...table, columns: table.columns.map(inOwnOrder) };
}

/** Numbers whose known bad cells have gone are read again, and are numbers if no others are left. */
function retyped(column: Column, { zone }: Table): Column {
  if (!column.mixed || column.mixed.badRows().length > 0 || column.cells().values.every(Number.isNaN)) return column;
  const { name, unit, locate } = column;
  if (column.times) return column;
  const typed = typedColumn(name, column.names(), zone);
  return { ...typed, unit: typed.type === "number" || typed.mixed ? unit : undefined, locate };
}

/** Series and facets follow the order of the words, so that must be the order that the steps have left. */
function inOwnOrder(column: Column): Column {
  if (column.type !== "text") return column;
  const names = once(() => (column.names().named ? column.names() : inOrderOfRows(column.names())));
  return { ...column, cells: names, names };
}

/** Earlier steps have changed the columns, so the file no longer shows which there are. */
function tellingColumns(site: Site, table: Table): Site {
  return {
    ...site,
    at: (...path) => tellingColumns(site.at(...path), table),
    report(problem) {
      const { code, message, hint = "" } = problem;
      if (code !== "unknown-name" && !(code === "unknown-column" && message.startsWith("The data")))
        return site.report(problem);
      const cure = hint.replace(/ ?The (columns|variables? here) (are|is) .*?(\.|…)(?= [A-Z]|$)/, "");
      site.report({ ...problem, hint: `${cure} The columns at this step are ${listColumns(table)}`.trim() });
    },
  };
}
