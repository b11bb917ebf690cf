import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { conversion, readUnit } from "@plotwright/expr";
import type { NumberSpec, StepSpecOf } from "@plotwright/schema/internal";
import { lengthOf, periodStarts, readPeriod, sum } from "@plotwright/stats/internal";
import { derivedColumn } from "../derived.ts";
import { rowsOfGroup } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { failBadCells, pickColumn } from "../problems.ts";
import { columnAt } from "../select.ts";
import type { StepContext } from "./context.ts";
import { fits, groupsOf } from "./context.ts";
import { warnOfMixedRuns } from "./mixed-runs.ts";

/** Each group at the multiples of `every` within its own range. Undefined after an error. */
export function resample(
  table: Table,
  step: StepSpecOf<"resample">,
  site: Site,
  context: StepContext,
): Table | undefined {
  const along = pickColumn(table, step.resample, site.at("resample"));
  const grouped = groupsOf(table, step.by, site);
  if (along?.type === "text") return failBadCells(along, site.at("resample"), context);
  const multiples = along && readEvery(step.every, along, table, site.at("every"), context);
  if (!along || !grouped || !multiples) return undefined;

  const { values } = along.cells();
  const runs = Array.from({ length: grouped.groups.count }, (_, group) =>
    rowsOfGroup(grouped.groups, group)
      .filter((row) => Number.isFinite(values[row]))
      .sort((a, b) => values[a] - values[b] || a - b),
  );
  for (const run of runs) {
    const row = run.find((one, at) => values[one] === values[run[at - 1]]);
    if (row === undefined) continue;
    const { words, values: codes } = along.names();
    const message = `Several rows${step.by ? " of one group" : ""} have \`${along.name}\` = ${words[codes[row]]}.`;
    return fail(
      site.at("resample"),
      "duplicate-position",
      message,
      "Name the columns that tell the runs apart in the step's `by`.",
    );
  }
  const others = table.columns.filter((column) => column !== along && !grouped.columns.includes(column));
  warnOfMixedRuns(runs, others, site.at("resample"));
  const spans = runs
    .filter(({ length }) => length > 0)
    .map((run) => ({ run, ...multiples(values[run[0]], values[run[run.length - 1]]) }));
  if (!fits(sum(spans.map(({ count }) => count)), table.columns.length, site.at("every"), context)) return undefined;

  const grids = spans.map(({ run, places }) => ({ run, places: places() }));
  const rowCount = sum(grids.map(({ places }) => places.length));
  /** For each new row, what `find` makes of the rows before and after it that have a value. */
  const between = (
    has: (row: number) => boolean,
    find: (place: number, before: number, after?: number) => number,
    none: number,
  ) => {
    const found = new Float64Array(rowCount).fill(none);
    let at = 0;
    for (const { run, places } of grids) {
      const known = run.filter(has);
      let next = 0;
      for (const place of places) {
        while (values[known[next]] <= place) next++;
        if (next > 0) found[at] = find(place, known[next - 1], known[next]);
        at++;
      }
    }
    return found;
  };
  const previous = between(
    () => true,
    (_, before) => before,
    -1,
  );
  const columns = table.columns.map((column): Column => {
    if (column === along)
      return derivedColumn(
        column,
        () =>
          between(
            () => true,
            (place) => place,
            NaN,
          ),
        table.zone,
      );
    if (column.type === "text" || step.method === "previous" || grouped.columns.includes(column))
      return columnAt(column, previous);
    const interpolated = () => {
      const own = column.cells().values;
      const lerp = (place: number, before: number, after = -1) =>
        place === values[before]
          ? own[before]
          : own[before] + ((own[after] - own[before]) * (place - values[before])) / (values[after] - values[before]);
      return between((row) => !Number.isNaN(own[row]), lerp, NaN);
    };
    return { ...derivedColumn(column, interpolated, table.zone), locate: columnAt(column, previous).locate };
  });
  return { columns, rowCount, zone: table.zone };
}

/** How many multiples lie from `min` to `max`, about, which is known before they are made. */
type Multiples = (min: number, max: number) => { count: number; places(): ArrayLike<number> & Iterable<number> };

function readEvery(
  every: NumberSpec,
  along: Column,
  { zone }: Table,
  site: Site,
  { scope }: StepContext,
): Multiples | undefined {
  if (along.type === "date") {
    const period = readPeriod(String(every));
    if (!period)
      return fail(
        site,
        "bad-step",
        `\`${every}\` is not a period.`,
        "Write one such as `every: day`, `2 weeks` or `6 hours`.",
      );
    return (min, max) => ({
      count: Math.ceil((max - min) / lengthOf(period)) + 1,
      places: () => periodStarts(min, max, period, zone),
    });
  }
  const { expression, problems } = scope.compile(String(every), []);
  for (const problem of problems) site.report(problem);
  if (!expression) return undefined;
  const unit = along.unit === undefined ? undefined : readUnit(along.unit).unit;
  const factor = expression.unit ? unit && conversion(expression.unit, unit)?.scale : 1;
  if (!factor) {
    const message = `This is in ${expression.unit?.symbol}, but \`${along.name}\` ${unit ? `is in ${unit.symbol}` : "has no unit"}.`;
    return fail(site, "unit-mismatch", message, "Write a plain number.");
  }
  const step = expression.real() * factor;
  if (!(step > 0 && step < Infinity))
    return fail(site, "bad-step", "`every` must be above zero.", "Give a distance, such as `every: 1`.");
  return (min, max) => {
    // Three times 0.1 must be the 0.3 that a file holds.
    const multiple = (index: number) => Number((index * step).toPrecision(15));
    const [first, last] = [Math.floor(min / step), Math.ceil(max / step)];
    const all = () => Float64Array.from({ length: last - first + 1 }, (_, at) => multiple(first + at));
    return { count: last - first + 1, places: () => all().filter((place) => place >= min && place <= max) };
  };
}
