import { likelyName, type Problem, type Span } from "@plotwright/diagnostics";
import { hasMoreDistinct } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { MOST_VERSIONS } from "../names.ts";
import { placeHint } from "../problems.ts";
import { type Fault, fault } from "./model.ts";

const MOST_LISTED = 8;

export function unknownWord(word: string, span: Span, words: readonly string[]): Problem {
  const likely = likelyName(word, words);
  const some = words.slice(0, MOST_LISTED).map((one) => `"${one}"`);
  let hint = "Quotes are for the values of a text column. Put a column's name in backticks.";
  if (word === "") hint = "An empty cell is missing: test it with `isMissing(column)`.";
  else if (likely) hint = `Did you mean "${likely}"?`;
  else if (some.length > 0) hint = `The values are ${some.join(", ")}${words.length > MOST_LISTED ? ", …" : "."}`;
  return { severity: "error", code: "unknown-value", message: `No row has the value "${word}".`, hint, span };
}

/** A date is milliseconds underneath, so `date > 2020` would hold for every row. */
export function numberAgainstDates(written: string, span: Span): Fault {
  const [, year, month, day] = /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)/.exec(written) ?? [];
  const hint = year
    ? `Write the date with dashes: \`${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}\`.`
    : "Compare a date with a date, such as `2020-01-01`, or take a part of it: `year(date) >= 2020`.";
  return fault("bad-date", span, "A column of dates is compared with a plain number.", hint);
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
export function mergedVersions(column: Column, written: string, span: Span): Problem[] {
  if (!/^\d+\.\d+$/.test(written) || hasMoreDistinct(column.cells(), MOST_VERSIONS)) return [];
  const same = column.names().words.filter((word) => Number(word) === Number(written));
  if (same.length < 2) return [];
  const message = `As numbers, \`${same.join("` and `")}\` in the column \`${column.name}\` are equal.`;
  const hint = `To compare it as it is written, quote it: "${written}".`;
  return [{ severity: "warning", code: "merged-names", message, hint, span }];
}
