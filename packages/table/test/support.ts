import { readTable } from "@plotwright/data";
import { findZone } from "@plotwright/data/internal";
import { createScope } from "@plotwright/expr";
import { expect } from "vitest";
import { tableFrom } from "../src/from-read.ts";
import { runSteps } from "../src/steps/run.ts";
import { withUnits } from "../src/units.ts";

/** A table from CSV text, in which `;` also ends a line. */
export async function csv(text, { file = "t.csv", units, ...options } = {}) {
  const bytes = new TextEncoder().encode(text.replaceAll(";", "\n"));
  const { table } = await readTable(file, bytes, { header: true, delimiter: ",", ...options });
  const read = tableFrom(table, findZone(options.timeZone));
  return units ? withUnits(read, units, () => ({ report: (problem) => expect.fail(problem.message) })) : read;
}

/** Runs steps whose shorthand is written out. Each problem has the `path` of its site. */
export function run(table, steps, { sources = {}, define = {}, mostCells = 1e8 } = {}) {
  const problems = [];
  const siteAt = (path) => ({
    at: (...more) => siteAt([...path, ...more]),
    report: (problem) => problems.push({ ...problem, path: path.join(".") }),
  });
  const context = {
    scope: createScope(define),
    defined: new Set(Object.keys(define)),
    mostCells,
    source: (name) => sources[name],
    reportInData: (diagnostic) => problems.push(diagnostic),
  };
  return { table: runSteps(table, steps, siteAt([]), context), problems };
}

/** Numbers as they are, and words and dates as they are written. */
export function cellsOf(column) {
  const { values, words } = column.type === "number" ? column.cells() : column.names();
  return Array.from(values, (value) => (Number.isNaN(value) ? null : (words?.[value] ?? value)));
}

/** The table after some steps, which must draw no problem. */
export function after(table, steps, options) {
  const result = run(table, steps, options);
  expect(result.problems).toEqual([]);
  return result.table;
}

/** In the form that `csv` takes. */
export function written({ columns, rowCount }) {
  const cells = columns.map((column) => column.names());
  const rows = Array.from({ length: rowCount }, (_, row) => cells.map(({ words, values }) => words[values[row]] ?? ""));
  return [columns.map(({ name }) => name), ...rows].map((row) => row.join(",")).join(";");
}
