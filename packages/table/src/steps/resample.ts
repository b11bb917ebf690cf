import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { conversion, readUnit } from "@plotwright/expr";
import type { NumberSpec, StepSpecOf } from "@plotwright/schema/internal";
import { lengthOf, periodStarts, readPeriod, sum } from "@plotwright/stats/internal";
import { derivedColumn } from "../derived.ts";
import { rowsOfGroup } from "../group.ts";
import type { Column, Table } from "../model.ts";
import { once } from "../once.ts";
import { failBadCells, pickColumn } from "../problems.ts";
import { columnAt } from "../select.ts";
import { asTimes } from "../times.ts";
import type { StepContext } from "./context.ts";
import { fits, groupsOf } from "./context.ts";
import { warnOfMixedRuns } from "./mixed-runs.ts";
import { missesSwings, warnIfSparse, warnOfOutage, warnOfPassedOver } from "./resample-doubts.ts";

type Period = Parameters<typeof lengthOf>[0];

const HOUR = 3_600_000;

/** Each group at the multiples of `every` within its own range. Undefined after an error. */
export function resample(
  table: Table,
  step: StepSpecOf<"resample">,
  site: Site,
  context: StepContext,
): Table | undefined {
  const picked = pickColumn(table, step.resample, site.at("resample"));
  const along = picked && asTimes(picked, table.zone);
  const grouped = groupsOf(table, step.by, site);
  if (along?.type === "text") return failBadCells(along, site.at("resample"), context);
  const every = along && readDistance("every", step.every, along, site, context);
  const gap = along && step.maxGap !== undefined ? readDistance("maxGap", step.maxGap, along, site, context) : Infinity;
  if (!along || !grouped || !every || !gap) return undefined;
  const [multiples, maxGap, at] = [multiplesOf(every, table), longest(gap), site.at("resample")];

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
  const others = table.columns.filter((column) => column !== picked && !grouped.columns.includes(column));
  warnOfMixedRuns(runs, others, at);
  const spans = runs
    .filter(({ length }) => length > 0)
    .map((run) => ({ run, ...multiples(values[run[0]], values[run[run.length - 1]]) }));
  if (!fits(sum(spans.map(({ count }) => count)), table.columns.length, site.at("every"), context)) return undefined;

  const grids = spans.map(({ run, places }) => ({ run, places: places() }));
  const rowCount = sum(grids.map(({ places }) => places.length));
  if (step.maxGap === undefined) warnOfOutage(grids, along, step, at);

  // For each new row: its position, and the rows at or before it and after it.
  const [positions, previous, following] = [
    new Float64Array(rowCount),
    new Int32Array(rowCount),
    new Int32Array(rowCount),
  ];
  let made = 0;
  for (const { run, places } of grids) {
    let next = 0;
    for (const place of places) {
      while (values[run[next]] <= place) next++;
      positions[made] = place;
      previous[made] = run[next - 1];
      following[made++] = values[run[next - 1]] === place ? run[next - 1] : run[next];
    }
  }
  const held = previous.map((before, row) => (values[following[row]] - values[before] > maxGap ? -1 : before));
  const interpolated = (own: Float64Array) =>
    positions.map((place, row) => {
      const [before, after] = [held[row], following[row]];
      if (before < 0) return NaN;
      if (before === after) return own[before];
      return own[before] + ((own[after] - own[before]) * (place - values[before])) / (values[after] - values[before]);
    });

  const isThinned = 2 * rowCount < sum(runs.map(({ length }) => length));
  let hasWarned = false;
  const passesOver = (column: Column | undefined, isTotalled: boolean) => {
    if (!hasWarned) warnOfPassedOver(step, along, column, isTotalled, at);
    hasWarned = true;
  };
  const thinned = {
    by: grouped.columns.map(({ name }) => name),
    warn: (summed?: string) =>
      passesOver(
        others.find(({ name, type }) => name === summed && type === "number"),
        true,
      ),
  };

  const columns = table.columns.map((column): Column => {
    if (column === picked)
      return { ...derivedColumn(along, () => positions, table.zone), ...(isThinned && { thinned }) };
    if (column.type === "text" || grouped.columns.includes(column)) return columnAt(column, previous);
    const moved = columnAt(column, held);
    const sampled =
      step.method === "previous"
        ? moved
        : { ...derivedColumn(column, () => interpolated(column.cells().values), table.zone), locate: moved.locate };
    // Cells are made on first need, so a column that the figure does not use draws no warning.
    const cells = once(() => {
      const own = sampled.cells();
      if (step.maxGap === undefined) warnIfSparse(column, own.values, at);
      if (isThinned && missesSwings(grids, values, column.cells().values, own.values)) passesOver(column, false);
      return own;
    });
    return { ...sampled, cells };
  });
  return { columns, rowCount, zone: table.zone };
}

/** How many multiples lie from `min` to `max`, about, which is known before they are made. */
type Multiples = (min: number, max: number) => { count: number; places(): ArrayLike<number> & Iterable<number> };

function multiplesOf(every: number | Period, { zone }: Table): Multiples {
  if (typeof every !== "number")
    return (min, max) => ({
      count: Math.ceil((max - min) / lengthOf(every)) + 1,
      places: () => periodStarts(min, max, every, zone),
    });
  return (min, max) => {
    // Three times 0.1 must be the 0.3 that a file holds.
    const multiple = (index: number) => Number((index * every).toPrecision(15));
    const [first, last] = [Math.floor(min / every), Math.ceil(max / every)];
    const all = () => Float64Array.from({ length: last - first + 1 }, (_, at) => multiple(first + at));
    return { count: last - first + 1, places: () => all().filter((place) => place >= min && place <= max) };
  };
}

/** The most that a distance can come to: months differ, a day may have 25 hours, and differences are rounded. */
function longest(distance: number | Period): number {
  if (typeof distance === "number") return distance * (1 + 1e-9);
  const length = lengthOf(distance);
  return length + ("months" in distance ? 48 * HOUR : length % (24 * HOUR) === 0 ? HOUR : 0);
}

/** Undefined after an error. */
function readDistance(
  key: "every" | "maxGap",
  written: NumberSpec,
  along: Column,
  stepSite: Site,
  { scope }: StepContext,
): number | Period | undefined {
  const site = stepSite.at(key);
  if (along.type === "date") {
    const hint = `Write one such as \`${key}: day\`, \`2 weeks\` or \`6 hours\`.`;
    return readPeriod(String(written)) ?? fail(site, "bad-step", `\`${written}\` is not a period.`, hint);
  }
  const { expression, problems } = scope.compile(String(written), []);
  for (const problem of problems) site.report(problem);
  if (!expression) return undefined;
  const unit = along.unit === undefined ? undefined : readUnit(along.unit).unit;
  const factor = expression.unit ? unit && conversion(expression.unit, unit)?.scale : 1;
  if (!factor) {
    const message = `This is in ${expression.unit?.symbol}, but \`${along.name}\` ${unit ? `is in ${unit.symbol}` : "has no unit"}.`;
    return fail(site, "unit-mismatch", message, "Write a plain number.");
  }
  const distance = expression.real() * factor;
  if (distance > 0 && distance < Infinity) return distance;
  return fail(site, "bad-step", `\`${key}\` must be above zero.`, `Give a distance, such as \`${key}: 1\`.`);
}
