import { parseDate } from "@plotwright/data";
import { dateIn } from "@plotwright/data/internal";
import type { Problem, Site, Span } from "@plotwright/diagnostics";
import { type Expression, readUnit } from "@plotwright/expr";
import type { RowContext } from "../context.ts";
import type { Column, Table } from "../model.ts";
import { columnsNamed } from "../model.ts";
import { numbersIn } from "../names.ts";
import { failBadCells } from "../problems.ts";
import { faultsOf, mergedVersions, warnOfUtc, withDataHint } from "./faults.ts";
import { findSummaries, productInstead, summand, summarise } from "./summaries.ts";
import type { DatePart, Extra, RowExpression } from "./terms.ts";
import { DATE_PARTS } from "./terms.ts";

const EXTRAS =
  /`[^`]*`|"([^"]+)"|(?<![\w)])'([^']+)'|(?<![\w.])(\d{4}-\d\d-\d\d(?:(?:T[\d:.]+| \d\d:\d\d[\d:.]*)(?:Z|[+-][01]\d(?::?[0-5]\d)?)?)?)(?![\w.])|\b(year|month|day|weekday|hour)\(\s*(`[^`]+`|[^()]+?)\s*\)/g;

/** Compiles with quoted words, ISO dates, `year(column)` and `max(column)` allowed. The problems are left for the caller to report. */
export function compileOverRows(
  source: string,
  table: Table,
  site: Site,
  context: RowContext,
): { compiled?: RowExpression; problems: Problem[] } {
  const extras: Extra[] = [];
  const doubts: Problem[] = [];
  const variables = table.columns.map((column) => ({
    name: column.name,
    unit: column.unit ? readUnit(column.unit).unit : undefined,
  }));
  // Each becomes a quoted name of the same length, so that problems keep their columns.
  const placeAt = (span: Span) => ({
    name: String.fromCharCode(0xe000 + extras.length).padEnd(span.end - span.start - 2, "_"),
    span,
  });
  let summarised = source;
  for (const { summary, span, argument } of table.columns.length > 0 ? findSummaries(source) : []) {
    // A function under `define`, or a value that multiplies a bracket, keeps its meaning.
    if (context.defined.has(summary)) continue;
    if (context.scope.compile(`${summary}(1)`, variables).expression) {
      doubts.push(productInstead(summary, span));
      continue;
    }
    const inner = source.slice(argument.start, argument.end).padStart(argument.end);
    const [column] = summary === "isMissing" ? columnsNamed(table, inner.trim().replaceAll("`", "")) : [];
    const rows = (summary !== "isMissing" && table.unsplit?.()) || table;
    const { compiled, problems = [] } = column ? {} : compileOverRows(inner, rows, site, context);
    if (!column && !compiled) return { problems };
    if (compiled?.isConstant) continue;
    const place = placeAt(span);
    doubts.push(...problems);
    const cells = () => column?.cells().values ?? compiled?.evaluate(compiled.expression)?.values;
    if (summary === "isMissing")
      extras.push({ ...place, missing: () => cells()?.map((value) => Number(Number.isNaN(value))) });
    else if (compiled)
      extras.push({ ...place, summary, of: { ...compiled, expression: summand(summary, compiled.expression) } });
    summarised = `${summarised.slice(0, span.start)}\`${place.name}\`${summarised.slice(span.end)}`;
  }
  const rewritten = summarised.replace(
    EXTRAS,
    (whole, double?: string, single?: string, bare?: string, part?: DatePart, of?: string, start = 0) => {
      const place = placeAt({ start, end: start + whole.length });
      const word = double ?? single ?? bare;
      const [column] = of === undefined ? [] : columnsNamed(table, of.replaceAll("`", ""));
      const isDate =
        word !== undefined && table.columns.some(({ type }) => type === "date") && parseDate(word) !== undefined;
      if (isDate) {
        const read = dateIn(table.zone, word, (problem) => doubts.push({ ...problem, span: place.span }));
        extras.push({ ...place, date: read.time, hasOffset: read.hasOffset });
      } else if (word !== undefined) extras.push({ ...place, word });
      else if (part && column?.type === "date") extras.push({ ...place, part, column });
      else return whole;
      return `\`${place.name}\``;
    },
  );
  const added = extras.map((extra) => ({
    name: extra.name,
    unit: "of" in extra ? extra.of.expression.unit : undefined,
  }));
  const { expression, problems } = context.scope.compile(rewritten, [...variables, ...added]);
  if (!expression) return { problems: problems.map((problem) => withDataHint(problem, source, table)) };

  const used = table.columns.filter(({ name }) => expression.uses.includes(name));
  // A quoted number is compared as it is spelled.
  const quotesNumber = extras.some((extra) => "word" in extra && numbersIn([extra.word]));
  const isSpelled = (column: Column) =>
    column.type === "number" &&
    quotesNumber &&
    new RegExp(`(^|\\W)${column.name.replace(/\W/g, "\\$&")}\`?\\s*[=!]=\\s*["']`).test(source);
  const cellsOfColumn = (column: Column) => (isSpelled(column) ? column.names() : column.cells());
  const words = new Set(used.flatMap((column) => cellsOfColumn(column).words ?? []));
  const faults = faultsOf(
    extras,
    words,
    used.some(({ type }) => type === "date"),
    source,
  );
  if (faults.length > 0) return { problems: [...problems, ...faults] };
  problems.push(...doubts, ...used.flatMap((column) => mergedVersions(column, source)));
  if (!table.zone) warnOfUtc(extras, used, source, site, context);

  const evaluate = (converted: Expression) => {
    const comparesWords =
      extras.some((extra) => "word" in extra) || (used.length > 1 && used.every(({ type }) => type === "text"));
    const unreadable = used.find((column) => column.type === "text" && !comparesWords);
    if (unreadable) return failBadCells(unreadable, site, context);
    const codes = new Map([...words].sort().map((word, code) => [word, code]));
    const cells = new Float64Array(variables.length + extras.length);
    const inputs = used.map((column) => {
      const { values, words: own } = cellsOfColumn(column);
      const common = own?.map((word) => codes.get(word));
      return {
        slot: table.columns.indexOf(column),
        values: common ? values.map((code) => common[code] ?? NaN) : values,
      };
    });
    for (const [index, extra] of extras.entries()) {
      const slot = variables.length + index;
      if ("of" in extra) {
        const found = extra.of.evaluate(extra.of.expression);
        if (!found) return undefined;
        cells[slot] = summarise(extra.summary, found.values);
      } else if ("missing" in extra) {
        const values = extra.missing();
        if (!values) return undefined;
        inputs.push({ slot, values });
      } else if ("part" in extra)
        inputs.push({
          slot,
          values: extra.column
            .cells()
            .values.map((time) => DATE_PARTS[extra.part](new Date(table.zone?.wallOf(time) ?? time))),
        });
      else cells[slot] = "date" in extra ? extra.date : (codes.get(extra.word) ?? NaN);
    }
    const cellsOf = (row: number) => {
      for (const input of inputs) cells[input.slot] = input.values[row];
      return cells;
    };
    const valueIn = (row: number) => converted.realOf(cellsOf(row));
    const rowAt = (share: number) => Math.floor(share * table.rowCount);
    converted.expect(table.rowCount, (share) => valueIn(rowAt(share)));
    const rounding = context.roundingProblem?.(converted, (share) => ({
      inputs: cellsOf(rowAt(share)),
      name: `in row ${rowAt(share) + 1}`,
    }));
    if (rounding) site.report(rounding);
    let unreal = 0;
    const values = new Float64Array(table.rowCount).map((_, row) => {
      const value = valueIn(row);
      if (Number.isNaN(value) && inputs.every(({ slot }) => !Number.isNaN(cells[slot]))) unreal++;
      return value;
    });
    return { values, unreal };
  };
  return { compiled: { expression, isConstant: expression.uses.length === 0, evaluate }, problems };
}
