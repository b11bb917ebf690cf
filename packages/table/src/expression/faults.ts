import { likelyName, type Problem, type Site } from "@plotwright/diagnostics";
import type { RowContext } from "../context.ts";
import { hasMoreDistinct } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { MOST_VERSIONS } from "../names.ts";
import { placeHint } from "../problems.ts";
import type { Extra } from "./terms.ts";

/** Data with offsets need no zone to be placed, so the lack of one shows only where an expression reads the clock. */
export function warnOfUtc(
  extras: readonly Extra[],
  used: readonly Column[],
  source: string,
  site: Site,
  context: RowContext,
): void {
  const hasOffsets = (column: Column) => column.type === "date" && column.hasOffsets;
  for (const extra of extras) {
    const times =
      "part" in extra
        ? extra.column.cells().values
        : "date" in extra && !extra.hasOffset && used.some(hasOffsets) && Float64Array.of(extra.date);
    if (!times || ("part" in extra && !hasOffsets(extra.column))) continue;
    const what = `\`${source.slice(extra.span.start, extra.span.end).replaceAll("`", "")}\` is taken`;
    if (context.assumesUtc?.({ site, what, times })) return;
  }
}

export function faultsOf(
  extras: readonly Extra[],
  words: ReadonlySet<string>,
  usesDates: boolean,
  source: string,
): Problem[] {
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

export function withDataHint(problem: Problem, source: string, table: Table): Problem {
  const { columns } = table;
  const place = problem.code === "unsupported-syntax" && /^\$\d+/.exec(source.slice(problem.span?.start))?.[0];
  if (place && problem.span && columns.length > 0) {
    const span = { start: problem.span.start, end: problem.span.start + place.length };
    return { ...problem, span, message: `A column is not called by \`${place}\`.`, hint: placeHint(source, table) };
  }
  const isWord = (word: string) =>
    columns.some((column) => column.type === "text" && column.names().words.includes(word));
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

/** As a number, 3.10 is 3.1, so a test for one version would pass the other too. */
export function mergedVersions(column: Column, source: string): Problem[] {
  const tests = column.type === "number" ? [...source.matchAll(/[=!]=\s*(\d+\.\d+)(?![\w.])/g)] : [];
  if (tests.length === 0 || hasMoreDistinct(column.cells(), MOST_VERSIONS)) return [];
  return tests.flatMap(({ 0: whole, 1: written, index }) => {
    const same = column.names().words.filter((word) => Number(word) === Number(written));
    if (same.length < 2) return [];
    const span = { start: index + whole.length - written.length, end: index + whole.length };
    const message = `As numbers, \`${same.join("` and `")}\` in the column \`${column.name}\` are equal.`;
    return {
      severity: "warning",
      code: "merged-names",
      message,
      hint: `To compare it as it is written, quote it: "${written}".`,
      span,
    };
  });
}
