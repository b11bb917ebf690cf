import { type Column, findColumn, parseDate, type Table } from "@plotwright/data";
import { dateIn } from "@plotwright/data/internal";
import { likelyName, type Problem, type Site, type Span } from "@plotwright/diagnostics";
import { type Expression, readUnit } from "@plotwright/expr";
import type { LayerContext } from "../layer.ts";
import { roundingProblem } from "../rounding.ts";
import { failBadCells } from "./problems.ts";

/** An expression over the columns of a table. */
interface RowExpression {
  readonly expression: Expression;
  readonly isConstant: boolean;
  /** Its value in each row, after `convert`; and how many rows had all their cells but no real value. */
  evaluate(converted: Expression): { values: Float64Array; unreal: number } | undefined;
}

/** Something that the expression language lacks, and that is handed to it as a variable. */
type Extra = { readonly name: string; readonly span: Span } & (
  | { word: string }
  | { date: number; hasOffset: boolean }
  | { part: DatePart; column: number }
);
type DatePart = keyof typeof DATE_PARTS;

const DATE_PARTS = {
  year: (date: Date) => date.getUTCFullYear(),
  month: (date: Date) => date.getUTCMonth() + 1,
  day: (date: Date) => date.getUTCDate(),
  weekday: (date: Date) => date.getUTCDay() || 7,
  hour: (date: Date) => date.getUTCHours(),
};

const EXTRAS =
  /`[^`]*`|"([^"]+)"|(?<![\w)])'([^']+)'|(?<![\w.])(\d{4}-\d\d-\d\d(?:(?:T[\d:.]+| \d\d:\d\d[\d:.]*)(?:Z|[+-][01]\d(?::?[0-5]\d)?)?)?)(?![\w.])|\b(year|month|day|weekday|hour)\(\s*(`[^`]+`|[^()]+?)\s*\)/g;

/** Compiles with quoted words, ISO dates and `year(column)` allowed. The problems are left for the caller to report. */
export function compileOverRows(
  source: string,
  table: Table,
  site: Site,
  context: LayerContext,
): { compiled?: RowExpression; problems: Problem[] } {
  const extras: Extra[] = [];
  const doubts: Problem[] = [];
  // Each becomes a quoted name of the same length, so that problems keep their columns.
  const rewritten = source.replace(
    EXTRAS,
    (whole, double?: string, single?: string, bare?: string, part?: DatePart, of?: string, start = 0) => {
      const place = {
        name: String.fromCharCode(0xe000 + extras.length).padEnd(whole.length - 2, "_"),
        span: { start, end: start + whole.length },
      };
      const word = double ?? single ?? bare;
      const [column] = of === undefined ? [] : findColumn(table, of.replaceAll("`", ""));
      const isDate =
        word !== undefined && table.columns.some(({ type }) => type === "date") && parseDate(word) !== undefined;
      if (isDate) {
        const read = dateIn(table.zone, word, (problem) => doubts.push({ ...problem, span: place.span }));
        extras.push({ ...place, date: read.time, hasOffset: read.hasOffset });
      } else if (word !== undefined) extras.push({ ...place, word });
      else if (part && table.columns[column]?.type === "date") extras.push({ ...place, part, column });
      else return whole;
      return `\`${place.name}\``;
    },
  );
  const variables = table.columns.map((column) => ({
    name: column.name,
    unit: "unit" in column && column.unit ? readUnit(column.unit).unit : undefined,
  }));
  const { expression, problems } = context.scope.compile(rewritten, [...variables, ...extras.map(({ name }) => name)]);
  if (!expression) return { problems: problems.map((problem) => withQuotingHint(problem, source, table)) };

  const used = table.columns.filter(({ name }) => expression.uses.includes(name));
  const words = new Set(
    used.flatMap((column) =>
      column.type === "text" ? [...new Set(column.values)].filter((word) => word !== null) : [],
    ),
  );
  const faults = faultsOf(
    extras,
    words,
    used.some(({ type }) => type === "date"),
    source,
  );
  if (faults.length > 0) return { problems: [...problems, ...faults] };
  problems.push(...doubts);
  if (!table.zone) warnOfUtc(extras, used, table, source, site, context);

  const evaluate = (converted: Expression) => {
    const comparesWords =
      extras.some((extra) => "word" in extra) || (used.length > 1 && used.every(({ type }) => type === "text"));
    const unreadable = used.find((column) => column.type === "text" && !comparesWords);
    if (unreadable) return failBadCells(unreadable, table, site, context);
    const codes = new Map([...words].sort().map((word, code) => [word, code]));
    const cells = new Float64Array(variables.length + extras.length);
    const inputs = used.map((column) => ({
      slot: table.columns.indexOf(column),
      values:
        column.type === "text"
          ? Float64Array.from(column.values, (word) => codes.get(word ?? "") ?? NaN)
          : column.values,
    }));
    extras.forEach((extra, index) => {
      const slot = variables.length + index;
      if ("part" in extra)
        inputs.push({
          slot,
          values: Float64Array.from(table.columns[extra.column].values as Float64Array, (time) =>
            DATE_PARTS[extra.part](new Date(table.zone?.wallOf(time) ?? time)),
          ),
        });
      else cells[slot] = "date" in extra ? extra.date : (codes.get(extra.word) ?? NaN);
    });
    const cellsOf = (row: number) => {
      for (const input of inputs) cells[input.slot] = input.values[row];
      return cells;
    };
    const valueIn = (row: number) => converted.realOf(cellsOf(row));
    const rowAt = (share: number) => Math.floor(share * table.rowCount);
    converted.expect(table.rowCount, (share) => valueIn(rowAt(share)));
    const rounding = roundingProblem(converted, (share) => ({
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

/** Data with offsets need no zone to be placed, so the lack of one shows only where an expression reads the clock. */
function warnOfUtc(
  extras: readonly Extra[],
  used: readonly Column[],
  table: Table,
  source: string,
  site: Site,
  { axes }: LayerContext,
): void {
  const hasOffsets = (column: Column) => column.type === "date" && column.hasOffsets;
  for (const extra of extras) {
    const times =
      "part" in extra
        ? (table.columns[extra.column].values as Float64Array)
        : "date" in extra && !extra.hasOffset && used.some(hasOffsets) && Float64Array.of(extra.date);
    if (!times || ("part" in extra && !hasOffsets(table.columns[extra.column]))) continue;
    const what = `\`${source.slice(extra.span.start, extra.span.end).replaceAll("`", "")}\` is taken`;
    if ([axes.x, axes.y, axes.z].some(({ clock }) => clock?.meetsUtc({ site, what, times }))) return;
  }
}

function faultsOf(extras: readonly Extra[], words: ReadonlySet<string>, usesDates: boolean, source: string): Problem[] {
  const faults = extras.flatMap((extra): Problem[] => {
    if (!("word" in extra) || words.has(extra.word)) return [];
    const likely = likelyName(extra.word, words);
    const some = [...words]
      .slice(0, 8)
      .map((word) => `"${word}"`)
      .join(", ");
    const hint = likely
      ? `Did you mean "${likely}"?`
      : some
        ? `The values are ${some}${words.size > 8 ? ", …" : "."}`
        : "Quotes are for the values of a text column. Put a column's name in backticks.";
    return [
      {
        severity: "error",
        code: "unknown-value",
        message: `No row has the value "${extra.word}".`,
        hint,
        span: extra.span,
      },
    ];
  });
  // A date is milliseconds underneath, so `date > 2020` would hold for every row.
  const number = /(?<=[<>=]\s*)\d[\d.-]*|\b\d[\d.-]*(?=\s*[<>=!])/.exec(source);
  if (usesDates && number && !extras.some((extra) => "date" in extra) && !/[-+*/]\s*[a-z`(]/i.test(source)) {
    const [written, year, month, day] = /^(\d{4})[/.](\d\d?)[/.](\d\d?)/.exec(source.slice(number.index)) ?? number;
    const span = { start: number.index, end: number.index + written.length };
    const hint = year
      ? `Write the date with dashes: \`${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}\`.`
      : "Compare a date with a date, such as `2020-01-01`, or take a part of it: `year(date) >= 2020`.";
    faults.push({
      severity: "error",
      code: "bad-date",
      message: "A column of dates is compared with a plain number.",
      hint,
      span,
    });
  }
  return faults;
}

function withQuotingHint(problem: Problem, source: string, { columns }: Table): Problem {
  const isWord = (word: string) => columns.some((column) => column.type === "text" && column.values.includes(word));
  if (problem.code === "assignment") {
    const cured = source.replace(
      /(?<![<>=!])=(?!=)\s*(.*?)(?=\s+(?:and|or)\s|$)/g,
      (_, right: string) => `== ${isWord(right) ? `"${right}"` : right}`,
    );
    return { ...problem, hint: `To compare, write \`${cured}\`.` };
  }
  const name =
    problem.code === "unknown-name" && problem.span ? source.slice(problem.span.start, problem.span.end) : undefined;
  const isValue = name !== undefined && isWord(name);
  return isValue ? { ...problem, hint: `It is a value in the data, so put it in quotes: "${name}".` } : problem;
}
