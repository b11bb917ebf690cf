// Each gives a value for a row from the other rows of its group, in their order.

import { cumulativeSums, movingAverage, rollingMeans, rollingMedians } from "@plotwright/stats/internal";
import { blockColumn } from "../blocks.ts";
import { durationColumn } from "../expression/date-arithmetic.ts";
import { ROW } from "../expression/model.ts";
import { columnLike, numberColumn } from "../expression/values.ts";
import type { Column, Grouping } from "../model.ts";
import { meanRanks, orderOf, ordinalsOf } from "../ranks.ts";
import { columnAt, take } from "../select.ts";
import type { Call, Functions, TableFunction } from "./model.ts";
import { COUNT, constantOf, fromZero, rowsOf } from "./model.ts";

/** From the values of one group, to as many results. */
type Run = (values: Float64Array) => Float64Array;

function eachGroup(values: Float64Array, { count, rows, starts }: Grouping, run: Run): Float64Array {
  const [grouped, results] = [take({ values }, rows).values, new Float64Array(rows.length)];
  for (let group = 0; group < count; group++) {
    const own = run(grouped.subarray(starts[group], starts[group + 1]));
    for (let at = 0; at < own.length; at++) results[rows[starts[group] + at]] = own[at];
  }
  return results;
}

const window = (usage: string, arity: [number, number], make: (call: Call) => Column): TableFunction => ({
  usage,
  arity,
  spans: true,
  make: (call) => ({ column: make(call), level: ROW }),
});

/** Results of the type and unit of the values. */
function along(call: Call, run: Run, column = rowsOf(call, 0, "numbersOrDates")): Column {
  return columnLike(column, () => eachGroup(column.cells().values, call.frame.groups, run), call.frame);
}

const ranked = (call: Call, run: Run) =>
  numberColumn(() => eachGroup(ordinalsOf(rowsOf(call, 0)), call.frame.groups, run));

/** For each row, the one so far on in its group; -1 past its ends. */
function shiftedRows({ frame: { groups } }: Call, by: number): Int32Array {
  const { rows, starts, codes } = groups;
  const shifted = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const group = codes[rows[at]];
    shifted[rows[at]] = at + by >= starts[group] && at + by < starts[group + 1] ? rows[at + by] : -1;
  }
  return shifted;
}

const distanceOf = (call: Call) => (call.args.length > 1 ? constantOf(call, 1, "number of rows", COUNT) : 1);

function diff(call: Call): Column {
  const given = rowsOf(call, 0, "numbersOrDates");
  const [column, before] = [fromZero(given), shiftedRows(call, -distanceOf(call))];
  const differences = () => {
    const [own, earlier] = [column.cells().values, take(column.cells(), before).values];
    return own.map((value, row) => value - earlier[row]);
  };
  return column.type === "date" ? durationColumn(differences, call.reading) : numberColumn(differences, column.unit);
}

function fillDown(call: Call): Column {
  const [column, { rows, codes }] = [rowsOf(call, 0), call.frame.groups];
  const [{ values }, from] = [column.cells(), new Int32Array(rows.length)];
  let last = -1;
  for (const row of rows) {
    if (!Number.isNaN(values[row])) last = row;
    from[row] = last >= 0 && codes[last] === codes[row] ? last : -1;
  }
  return columnAt(column, from);
}

const running =
  (combine: (a: number, b: number) => number): Run =>
  (values) => {
    let best = NaN;
    return values.map((value) => {
      if (Number.isNaN(value)) return value;
      best = Number.isNaN(best) ? value : combine(best, value);
      return best;
    });
  };

/** As in SQL: classes differ in size by one at most, with the larger ones first. */
function tiles(values: Float64Array, classes: number): Float64Array {
  const order = orderOf(values).filter((at) => !Number.isNaN(values[at]));
  const [size, larger] = [Math.floor(order.length / classes), order.length % classes];
  const results = new Float64Array(values.length).fill(NaN);
  for (const [place, at] of order.entries())
    results[at] = 1 + Math.floor(place < larger * (size + 1) ? place / (size + 1) : (place - larger) / size);
  return results;
}

const rolling = (name: string, run: (values: Float64Array, length: number) => Float64Array) =>
  window(`${name}(x, 7)`, [2, 2], (call) => {
    const length = constantOf(call, 1, "number of rows", COUNT);
    return along(call, (values) => run(values, length));
  });

/** An even number of rows reaches one further back than on. */
function centeredMeans(values: Float64Array, length: number): Float64Array {
  const [means, ahead] = [rollingMeans(values, length), Math.floor((length - 1) / 2)];
  return means.copyWithin(0, ahead).fill(NaN, Math.max(0, means.length - ahead));
}

const WEIGHT = { must: "above 0, and at most 1", passes: (value: number) => value > 0 && value <= 1 };

export const WINDOWS: Functions = {
  row: window("row()", [0, 0], ({ frame: { groups, table } }) =>
    numberColumn(() => eachGroup(new Float64Array(table.rowCount), groups, (values) => values.map((_, at) => at + 1))),
  ),
  block: window("block()", [0, 0], ({ frame }) => blockColumn(frame.table)),
  rank: window("rank(x)", [1, 1], (call) => ranked(call, meanRanks)),
  ntile: window("ntile(x, 4)", [2, 2], (call) => {
    const classes = constantOf(call, 1, "number of classes", COUNT);
    return ranked(call, (values) => tiles(values, classes));
  }),
  cumsum: window("cumsum(x)", [1, 1], (call) => along(call, cumulativeSums, fromZero(rowsOf(call, 0, "numbers")))),
  cummin: window("cummin(x)", [1, 1], (call) => along(call, running(Math.min))),
  cummax: window("cummax(x)", [1, 1], (call) => along(call, running(Math.max))),
  lag: window("lag(x, 1)", [1, 2], (call) => columnAt(rowsOf(call, 0), shiftedRows(call, -distanceOf(call)))),
  lead: window("lead(x, 1)", [1, 2], (call) => columnAt(rowsOf(call, 0), shiftedRows(call, distanceOf(call)))),
  diff: window("diff(x)", [1, 2], diff),
  fillDown: window("fillDown(x)", [1, 1], fillDown),
  ema: window("ema(x, 0.1)", [2, 2], (call) => {
    const weight = constantOf(call, 1, "weight", WEIGHT);
    return along(call, (values) => movingAverage(values, weight));
  }),
  rollingMean: rolling("rollingMean", rollingMeans),
  rollingMedian: rolling("rollingMedian", rollingMedians),
  centeredMean: rolling("centeredMean", centeredMeans),
};
