import type { Site } from "@plotwright/diagnostics";
import { countText, fail, warn } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import type { StepSpecOf } from "@plotwright/schema/internal";
import { groupingOf } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { failBadCells, pickColumn } from "../problems.ts";
import { allRows, columnAt } from "../select.ts";
import { stackColumns } from "../stack.ts";
import { unitChange } from "../unit-change.ts";
import { describeRow, failTaken, fits, type Step, type StepContext } from "./context.ts";
import { matchKeys } from "./join-keys.ts";

type Pair = readonly [left: Column, right: Column];

export const join: Step<"join"> = (table, step, site, context) => {
  const at = site.at("join");
  const other = context.source(step.join, at);
  const pairs = other && keysOf(table, other, step, site.at("by"), context);
  if (!other || !pairs) return undefined;
  const [leftKeys, rightKeys] = [pairs.map(([left]) => left), pairs.map(([, right]) => right)];
  const { left, right, count } = matchKeys(pairs, table.rowCount, other.rowCount);
  const codes = new Uint32Array(right);
  for (let row = 0; row < right.length; row++) if (right[row] < 0) codes[row] = count;
  const partners = groupingOf(codes, count + 1);
  const partnersOf = (code: number) => (code < 0 ? 0 : partners.starts[code + 1] - partners.starts[code]);

  const repeated = step.many ? -1 : right.findIndex((code) => partnersOf(code) > 1);
  if (repeated >= 0) {
    const message = `${countText(partnersOf(right[repeated]))} rows of \`${step.join}\` have ${describeRow(rightKeys, repeated)}, so a row here would be repeated for each.`;
    const hint =
      "Add the columns that tell them apart to `by`, or `summarize` that source. If repeats are meant, set `many: true`.";
    return fail(at, "repeated-join-key", message, hint);
  }
  const lone: number[] = [];
  // Each look among a million keys misses the processor's cache, so it is made once.
  const [counts, firsts] = [new Uint32Array(left.length), new Uint32Array(left.length)];
  let matches = 0;
  for (let row = 0; row < left.length; row++) {
    counts[row] = partnersOf(left[row]);
    if (counts[row] === 0) lone.push(row);
    else firsts[row] = partners.starts[left[row]];
    matches += counts[row];
  }
  if (lone.length > 0 && (!step.how || (step.how === "inner" && lone.length === left.length))) {
    const message = `${countText(lone.length)} of ${countText(left.length)} rows ${lone.length === 1 ? "finds" : "find"} no partner in \`${step.join}\`, such as that with ${describeRow(leftKeys, lone[0])}.`;
    const meant = step.how ? "" : " If that is meant, set `how: left` to keep them, or `how: inner` to drop them.";
    warn(at, "unmatched-rows", message, `Check that both sources spell their keys alike.${meant}`);
  }

  const rightOnly = step.how === "outer" ? rowsWithout(right, left, count) : [];
  const least = step.how === "inner" ? 0 : 1;
  const rowCount = matches + least * lone.length + rightOnly.length;
  const added = addedColumns(
    table,
    other.columns.filter((column) => !rightKeys.includes(column)),
    step.join,
    at,
  );
  if (!added || !fits(rowCount, table.columns.length + added.length, at, context)) return undefined;

  const [leftRows, rightRows] = [new Int32Array(rowCount).fill(-1), new Int32Array(rowCount).fill(-1)];
  for (let row = 0, next = 0; row < left.length; row++) {
    const found = counts[row];
    for (let partner = 0; partner < Math.max(least, found); partner++, next++) {
      leftRows[next] = row;
      if (found > 0) rightRows[next] = partners.rows[firsts[row] + partner];
    }
  }
  rightRows.set(rightOnly, rowCount - rightOnly.length);
  const zone = table.zone ?? other.zone;
  const own = table.columns.map((column) => {
    const theirs = rightOnly.length > 0 && rightKeys[leftKeys.indexOf(column)];
    if (!theirs) return columnAt(column, leftRows);
    const stretches = [
      { column, count: left.length },
      { column: theirs, count: right.length },
    ];
    return columnAt(
      stackColumns(column.name, stretches, zone),
      leftRows.map((row, at) => (row < 0 ? left.length + rightRows[at] : row)),
    );
  });
  return { columns: [...own, ...added.map((column) => columnAt(column, rightRows))], rowCount, zone };
};

/** The rows whose code the other side lacks. */
function rowsWithout(codes: Int32Array, others: Int32Array, count: number): Uint32Array {
  const isThere = new Uint8Array(count);
  for (const code of others) if (code >= 0) isThere[code] = 1;
  return allRows(codes.length).filter((row) => codes[row] < 0 || !isThere[codes[row]]);
}

/** Undefined after an error. */
function keysOf(table: Table, other: Table, { by, join: name }: StepSpecOf<"join">, site: Site, context: StepContext) {
  const wanted = Array.isArray(by)
    ? by.map((key, index) => ({ left: key, right: key, leftSite: site.at(index), rightSite: site.at(index) }))
    : Object.entries(by).map(([left, right]) => ({
        left,
        right,
        leftSite: site.at(left, KEY),
        rightSite: site.at(left),
      }));
  if (wanted.length === 0)
    return fail(site, "bad-step", "A join needs a column to match.", "Name one, as in `by: id`.");
  const pairs: Pair[] = [];
  for (const { left, right, leftSite, rightSite } of wanted) {
    const own = pickColumn(table, left, leftSite);
    const theirs = own && pickColumn(other, right, inSource(name, left, rightSite));
    if (!own || !theirs) return undefined;
    const change = unitChange(theirs.unit, own.unit);
    if (change?.scale !== 1 || change.offset !== 0) {
      const message = `\`${left}\` is in ${own.unit} here, but \`${right}\` of \`${name}\` is in ${theirs.unit}.`;
      const hint = `Keys match as they are written, so \`compute\` a plain number on each side, such as \`${left} / (1 ${own.unit})\`.`;
      return fail(leftSite, "unit-mismatch", message, hint);
    }
    // As words, `1/2/2024` would match no date.
    const spoilt = [own, theirs].find(
      ({ mixed }, side) => mixed?.expected === "date" && [theirs, own][side].type === "date",
    );
    if (spoilt) return failBadCells(spoilt, leftSite, context);
    pairs.push([own, theirs]);
  }
  return pairs;
}

/** Tells that it is the other source that lacks a column. */
function inSource(name: string, left: string, site: Site): Site {
  return {
    ...site,
    report(problem) {
      const message = problem.message.replace("The data have", `The source \`${name}\` has`);
      const hint = `${problem.hint} Where the names differ, write \`by: {${left}: its name}\`.`;
      site.report({ ...problem, message, hint });
    },
  };
}

/** A name that both sides have takes that of the source after it. Undefined after an error. */
function addedColumns(table: Table, columns: readonly Column[], source: string, site: Site): Column[] | undefined {
  const own = new Set(table.columns.map(({ name }) => name));
  const taken = new Set([...own, ...columns.map(({ name }) => name)]);
  const clash = columns.find(({ name }) => own.has(name) && taken.has(`${name}_${source}`));
  if (clash) return failTaken(`${clash.name}_${source}`, site, `First \`rename\` it, or \`${clash.name}\`.`);
  return columns.map((column) => (own.has(column.name) ? { ...column, name: `${column.name}_${source}` } : column));
}
