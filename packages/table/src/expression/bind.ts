// Gives each node of a tree its type, from the leaves up, and ties it to the rows that it is computed over.

import type { Node } from "@plotwright/expr/internal";
import { FUNCTIONS } from "../functions/index.ts";
import { firstRows, groupBy } from "../group.ts";
import type { RowList, Table } from "../model.ts";
import { columnAt } from "../select.ts";
import { kindOfTimes } from "../times.ts";
import { choose } from "./choose.ts";
import { compare, holds, wordCodes } from "./compare.ts";
import { isAddedToDays, shiftDates } from "./date-arithmetic.ts";
import { ALSO_OF_NUMBERS, isFromFirstRelease } from "./dialect.ts";
import { formula, settle } from "./formula.ts";
import type { Frame, Reading, Term, Value } from "./model.ts";
import { CONSTANT, fault, GROUP, isValue, ROW } from "./model.ts";
import { asDate, columnLike, levelOf, needNumbers, numberColumn, spread, withTimes, wordValue } from "./values.ts";

export function bind(node: Node, frame: Frame, reading: Reading): Term {
  const { span } = node;
  if (node.kind === "variable" && node.index < reading.variables.length)
    return variable(node, node.index, frame, reading);
  if (node.kind === "number" && node.foreign) {
    const { kind, text } = node.foreign;
    if (kind === "call") return call(text, node, frame, reading);
    return kind === "date" ? asDate(wordValue(text, span), frame, reading) : wordValue(text, span);
  }
  const inner = node.kind === "conditional" ? { ...frame, isGuarded: true } : frame;
  const args = node.args.map((arg, index) => bind(arg, index === 0 ? frame : inner, reading));
  if (node.kind === "comparison") return compare(node, args, frame, reading);
  if (node.kind === "conditional" && args.slice(1).some((arg) => holds(arg, "text") || holds(arg, "date")))
    return conditional(node, args, frame, reading);
  // A function under `define` can compare the words that it is given.
  const words = node.kind === "defined" ? args.filter((arg) => holds(arg, "text")) : [];
  if (words.length > 1) {
    const codes = wordCodes(words, true, reading);
    return formula(
      node,
      args.map((arg) => codes[words.indexOf(arg as Value)] ?? arg),
      frame,
      reading,
    );
  }
  const dated = args.map((arg) =>
    holds(arg, "text") && kindOfTimes(arg.column) === "date" ? withTimes(arg, frame, reading) : arg,
  );
  return (
    (dated.some((arg) => holds(arg, "date")) && ofDates(node, dated, frame, reading)) ||
    formula(node, args, frame, reading)
  );
}

function variable({ span }: Node, index: number, frame: Frame, { variables }: Reading): Value {
  const column = frame.table.columns[index];
  const result = frame.results?.find(({ name }) => name === variables[index]);
  return result && !(column && frame.isInSummary)
    ? { column: result, level: GROUP, span, isColumn: true }
    : { column, level: ROW, span, isColumn: true };
}

function conditional({ span }: Node, [test, ...branches]: readonly Term[], frame: Frame, reading: Reading): Value {
  const condition = needNumbers(settle(test, frame, reading), frame, reading);
  const options = branches.map((branch) => settle(branch, { ...frame, isGuarded: true }, reading));
  const level = levelOf([condition, ...options]);
  const picks = () => {
    const { values } = spread(condition, level, frame).cells();
    return new Int32Array(values.length).map((_, at) => (Number.isNaN(values[at]) ? -1 : values[at] === 0 ? 1 : 0));
  };
  return choose(options, { level, span }, picks, frame, reading);
}

/** The operations that know dates as dates. */
function ofDates(node: Node, terms: readonly Term[], frame: Frame, reading: Reading): Value | undefined {
  const name = node.kind === "operation" ? node.name : "";
  if (!["min", "max", "add", "subtract"].includes(name)) return undefined;
  const args = terms.map((term) => (isValue(term) ? asDate(term, frame, reading) : term));
  const dates = args.filter((arg) => holds(arg, "date"));
  if (name === "min" || name === "max") {
    if (dates.length < args.length) return undefined;
    const numbers = dates.map((date) => ({ ...date, column: numberColumn(() => date.column.cells().values) }));
    const extreme = settle(formula(node, numbers, frame, reading), frame, reading);
    return { ...extreme, column: columnLike(dates[0].column, () => extreme.column.cells().values, frame) };
  }
  // Among themselves, times of day and durations are plain amounts.
  const day = dates.find(({ column }) => !column.times) ?? dates.find(({ column }) => column.times?.kind === "time");
  if (!day || (name === "subtract" && day !== args[0])) return undefined;
  const other = args[day === args[0] ? 1 : 0];
  const isOfTimes = isValue(other) && isAddedToDays(other.column);
  if (day.column.times && isOfTimes && kindOfTimes(other.column) !== "duration") return undefined;
  const wasNumber =
    isValue(other) && other.column.type !== "text" && (day.column.times || other.column.type === "number");
  if (reading.datesAreNumbers && (!isOfTimes || wasNumber)) return undefined;
  return shiftDates(day, settle(other, frame, reading), name === "add" ? 1 : -1, node.span, frame, reading);
}

function call(name: string, { args: nodes, span }: Node, own: Frame, reading: Reading): Value {
  const { usage, arity, spans, guards, make } = FUNCTIONS[name];
  const [fewest, most] = arity;
  if (nodes.length < fewest || nodes.length > most) {
    const count = most === fewest ? `${most}` : `${fewest} or ${most === Infinity ? "more" : most}`;
    const message = `\`${name}\` takes ${count} argument${count === "1" ? "" : "s"}, but has ${nodes.length || "none"}.`;
    throw fault("argument-count", span, message, `Call it as \`${usage}\`.`);
  }
  const whole = spans && own.table.unsplit?.();
  const frame: Frame = {
    ...own,
    ...(whole && { table: whole, groups: groupBy([], whole.rowCount) }),
    isInSummary: own.isInSummary || spans,
    isGuarded: own.isGuarded || guards,
  };
  const terms = nodes.map((node) => bind(node, frame, reading));
  const args = terms.map((term) => settle(term, frame, reading));
  // A slip such as `tau` for `Tau` is a constant, and its own maximum.
  if (spans && isFromFirstRelease(name) && args[0].level === CONSTANT) {
    const code = ALSO_OF_NUMBERS.includes(name) ? "argument-count" : "unknown-function";
    throw fault(
      code,
      span,
      `\`${name}\` of one argument needs a column, but this is a constant.`,
      "Name a column. To count rows, write `count()`.",
    );
  }
  if (["sum", "count", "cumsum"].includes(name)) warnOfThinnedTotal(frame, args);
  const made = make({ name, usage, span, args, terms, frame, reading });
  const isOfOtherRows = whole && made.level === ROW && whole.rowCount !== own.table.rowCount;
  return { ...made, span, column: isOfOtherRows ? columnAt(made.column, rowsIn(whole, own.table)) : made.column };
}

/** Samples may be added up over the runs at each position, but not in any other way. */
function warnOfThinnedTotal({ table, groups }: Frame, args: readonly Value[]): void {
  for (const { thinned, cells } of table.columns) {
    if (!thinned) continue;
    const [{ values }, firsts] = [cells(), firstRows(groups)];
    const isOverRuns = values.every((value, row) => value === values[firsts[groups.codes[row]]]);
    if (!isOverRuns || groups.count === table.rowCount) thinned.warn(args[0]?.column.name);
  }
}

/** Where a facet's rows are among those of all the facets. */
function rowsIn(whole: Table, facet: Table): RowList {
  const [all, own] = [whole.origins?.(), facet.origins?.() ?? []];
  if (!all) return own;
  let at = 0;
  return Uint32Array.from(own, (origin) => {
    while (at < all.length && all[at] !== origin) at++;
    return at;
  });
}
