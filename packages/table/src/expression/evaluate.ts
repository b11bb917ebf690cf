// An expression in a step, or in a facet.

import type { Site } from "@plotwright/diagnostics";
import type { RowContext } from "../context.ts";
import { groupBy } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { settle } from "./formula.ts";
import type { Frame, Reading, Term, Value } from "./model.ts";
import { fault, GROUP, isValue, ROW, textAt } from "./model.ts";
import { caught, orReported, parse, read } from "./read.ts";
import { spread } from "./values.ts";

/** A cell for each row, or for each group if the frame has `results`. Undefined after an error. */
export function evaluate(source: string, frame: Frame, site: Site, context: RowContext): Column | undefined {
  const isName =
    Number.isNaN(Number(source)) &&
    [...frame.table.columns, ...(frame.results ?? [])].some(({ name }) => name === source);
  // Alone, an odd name needs no backticks.
  const { parsed, problems } = parse(
    isName && !source.includes("`") ? `\`${source}\`` : source,
    frame,
    site,
    context,
    true,
  );
  for (const problem of problems) site.report(problem);
  const level = frame.results ? GROUP : ROW;
  const finish = (term: Term, reading: Reading) => {
    const ofRows = level === GROUP && partOfRows(term);
    if (ofRows) {
      const text = textAt(reading, ofRows.span).replace(/^`(\w+)`$/, "$1");
      const summary = `${ofRows.column.type === "text" ? "first" : "mean"}(${text})`;
      const hint = `Sum it up, as in \`${summary}\`${ofRows.isColumn ? ", or add it to `by`" : ""}. To keep every row, use \`compute\`.`;
      throw fault("not-a-summary", ofRows.span, `\`${text}\` has a value for each row, not one for each group.`, hint);
    }
    const value = settle(term, frame, reading);
    return { ...spread(value, level, frame), name: value.title ?? source.replaceAll("`", "") };
  };
  const outcome = parsed && orReported(read(parsed, { datesAreNumbers: false, warnsOfLoss: true }, finish), site);
  for (const problem of outcome?.reading.problems ?? []) site.report(problem);
  return outcome && orReported(caught(outcome.result.cells), site) && outcome.result;
}

export const evaluateOverRows = (source: string, table: Table, site: Site, context: RowContext) =>
  evaluate(source, { table, groups: table.groups ?? groupBy([], table.rowCount) }, site, context);

/** One cell for a whole table. */
export const evaluateSummary = (source: string, table: Table, site: Site, context: RowContext) =>
  evaluate(source, { table, groups: groupBy([], table.rowCount), results: [] }, site, context);

function partOfRows(term: Term): Value | undefined {
  if (isValue(term)) return term.level === ROW ? term : undefined;
  return term.args.map(partOfRows).find((part) => part !== undefined);
}
