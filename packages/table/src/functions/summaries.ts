// Each gives one value for a group, and skips missing values.

import { correlation, METHODS, mean, quantile, standardDeviation } from "@plotwright/stats/internal";
import { durationColumn } from "../expression/date-arithmetic.ts";
import { GROUP } from "../expression/model.ts";
import { columnLike, numberColumn, warnOfLoss } from "../expression/values.ts";
import { keyOf, rowsOfGroup } from "../group.ts";
import type { Column, Grouping } from "../model.ts";
import { columnAt, take } from "../select.ts";
import type { Call, Functions, TableFunction } from "./model.ts";
import { constantOf, fromZero, rowsOf } from "./model.ts";

/** Takes the values of a group that are not missing, and may reorder them. */
type Reduce = (present: Float64Array) => number;

function reduced(values: Float64Array, { count, rows, starts }: Grouping, reduce: Reduce): Float64Array {
  const [results, present] = [new Float64Array(count), new Float64Array(rows.length)];
  for (let group = 0; group < count; group++) {
    let length = 0;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const value = values[rows[at]];
      if (!Number.isNaN(value)) present[length++] = value;
    }
    results[group] = reduce(present.subarray(0, length));
  }
  return results;
}

const summary = (usage: string, make: (call: Call) => Column, arity?: [number, number]): TableFunction => ({
  usage,
  arity: arity ?? [usage.split(",").length, usage.split(",").length],
  spans: true,
  make: (call) => ({ column: make(call), level: GROUP }),
});

const over =
  (column: Column, { frame }: Call, reduce: Reduce) =>
  () =>
    reduced(column.cells().values, frame.groups, (present) => (present.length > 0 ? reduce(present) : NaN));

/** A typical value, which is a date among dates. */
function middle(call: Call, reduce: Reduce): Column {
  const column = rowsOf(call, 0, "numbersOrDates");
  return columnLike(column, over(column, call, reduce), call.frame);
}

function total(call: Call, reduce: Reduce): Column {
  const column = fromZero(rowsOf(call, 0, "numbers"));
  return numberColumn(over(column, call, reduce), column.unit);
}

function scatter(call: Call, reduce: Reduce): Column {
  const column = rowsOf(call, 0, "numbersOrDates");
  return column.type === "date" ? durationColumn(over(column, call, reduce), call.reading) : total(call, reduce);
}

function geomean(call: Call): Column {
  return total(call, (present) => {
    if (present.some((value) => value < 0))
      warnOfLoss(1, call.span, "A geometric mean takes no negative values.", call.frame, call.reading);
    return METHODS.geomean(present);
  });
}

/** The first argument's cell in the row where another is best. Of equals, the first counts. */
function pick(call: Call, by: Column, isBetter: (value: number, best: number) => boolean): Column {
  const [{ count, rows, starts }, { values }] = [call.frame.groups, by.cells()];
  const picked = new Int32Array(count).fill(-1);
  for (let group = 0; group < count; group++) {
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const [row, best] = [rows[at], picked[group]];
      if (!Number.isNaN(values[row]) && (best < 0 || isBetter(values[row], values[best]))) picked[group] = row;
    }
  }
  return columnAt(rowsOf(call, 0), picked);
}

function count(call: Call): Column {
  const { groups } = call.frame;
  return numberColumn(() =>
    call.args.length > 0
      ? reduced(rowsOf(call, 0).cells().values, groups, ({ length }) => length)
      : new Float64Array(groups.count).map((_, group) => groups.starts[group + 1] - groups.starts[group]),
  );
}

function countDistinct(call: Call): Column {
  const distinct: Reduce = (present) =>
    present.sort().reduce((found, value, at) => found + Number(at === 0 || value !== present[at - 1]), 0);
  return numberColumn(() => reduced(keyOf(rowsOf(call, 0)).values, call.frame.groups, distinct));
}

function corr(call: Call): Column {
  const [{ groups }, pair] = [call.frame, [0, 1].map((index) => rowsOf(call, index, "numbersOrDates"))];
  return numberColumn(() =>
    new Float64Array(groups.count).map((_, group) => {
      const [a, b] = pair.map((column) => take(column.cells(), rowsOfGroup(groups, group)).values);
      return correlation(a, b);
    }),
  );
}

const SHARE = { must: "from 0 to 1", passes: (value: number) => value >= 0 && value <= 1 };
const above = (value: number, best: number) => value > best;
const below = (value: number, best: number) => value < best;

export const SUMMARIES: Functions = {
  count: summary("count(x)", count, [0, 1]),
  countDistinct: summary("countDistinct(x)", countDistinct),
  sum: summary("sum(x)", (call) => total(call, METHODS.sum)),
  mean: summary("mean(x)", (call) => middle(call, mean)),
  median: summary("median(x)", (call) => middle(call, (present) => quantile(present.sort(), 0.5))),
  min: summary("min(x)", (call) => pick(call, rowsOf(call, 0, "numbersOrDates"), below)),
  max: summary("max(x)", (call) => pick(call, rowsOf(call, 0, "numbersOrDates"), above)),
  std: summary("std(x)", (call) => scatter(call, standardDeviation)),
  sem: summary("sem(x)", (call) => scatter(call, (present) => standardDeviation(present) / Math.sqrt(present.length))),
  geomean: summary("geomean(x)", geomean),
  quantile: summary("quantile(x, 0.9)", (call) => {
    const share = constantOf(call, 1, "share", SHARE);
    return middle(call, (present) => quantile(present.sort(), share));
  }),
  first: summary("first(x)", (call) => pick(call, rowsOf(call, 0), () => false)),
  last: summary("last(x)", (call) => pick(call, rowsOf(call, 0), () => true)),
  atMax: summary("atMax(x, of)", (call) => pick(call, rowsOf(call, 1, "numbersOrDates"), above)),
  atMin: summary("atMin(x, of)", (call) => pick(call, rowsOf(call, 1, "numbersOrDates"), below)),
  corr: summary("corr(a, b)", corr),
};
