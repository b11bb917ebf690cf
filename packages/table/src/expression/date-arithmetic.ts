import type { Span } from "@plotwright/diagnostics";
import type { Column } from "../model.ts";
import { failCell } from "../problems.ts";
import { clockTimesOf, DAY, isTimeOfDay } from "../times-of-day.ts";
import { unitChange } from "../units.ts";
import type { Frame, Reading, Value } from "./model.ts";
import { Fault, fault, textAt } from "./model.ts";
import { columnLike, levelOf, needNumbers, numberColumn, spread } from "./values.ts";

/** Differences of dates, given in milliseconds. */
export function durationColumn(milliseconds: () => Float64Array, { datesAreNumbers }: Reading): Column {
  return datesAreNumbers
    ? numberColumn(milliseconds)
    : numberColumn(() => milliseconds().map((value) => value / 1000), "s");
}

/** `dates` plus or minus other dates, durations or times of day. */
export function shiftDates(
  dates: Value,
  other: Value,
  sign: number,
  span: Span,
  frame: Frame,
  reading: Reading,
): Value {
  const level = levelOf([dates, other]);
  const [left, right] = [dates, other].map((value) => spread(value, level, frame));
  const combined = (of: Column, combine: (time: number, value: number) => number) => () => {
    const { values } = of.cells();
    return left.cells().values.map((time, row) => combine(time, values[row]));
  };
  if (right.type === "date") {
    if (sign > 0) throw fault("wrong-type", span, "Dates can't be added.", "Add a duration, as in `date + 2 day`.");
    const differences = combined(right, (time, earlier) => time - earlier);
    return { column: durationColumn(differences, reading), level, span };
  }
  if (sign > 0 && isTimeOfDay(other.column)) {
    const { zone } = frame.table;
    // The time is that of the clocks, even on a day when they change.
    const atTime = (time: number, clock: number) => {
      const wall = Math.floor((zone && Number.isFinite(time) ? zone.wallOf(time) : time) / DAY) * DAY + clock;
      return zone && Number.isFinite(wall) ? zone.instantOf(wall) : wall;
    };
    return { column: columnLike(left, combined(clockTimes(right, reading), atTime), frame), level, span };
  }
  const { unit } = needNumbers(other, frame, reading).column;
  const scale = unit && unitChange(unit, "ms")?.scale;
  if (!scale) {
    const text = textAt(reading, other.span);
    const cured = /^[\d.]+$/.test(text) ? `${text} day` : `(${text}) * (1 day)`;
    const hint = unit ? "Use a unit of time, as in `2 day`." : `Give it a unit of time, as in \`${cured}\`.`;
    throw fault("unit-mismatch", other.span, "Only a duration can be added to a date, or taken from it.", hint);
  }
  // Rounding in a conversion must not leave a date just short of midnight.
  const moved = combined(right, (time, amount) => time + sign * Number((amount * scale).toPrecision(15)));
  return { column: columnLike(left, moved, frame), level, span };
}

function clockTimes(column: Column, { site, context }: Reading): Column {
  const clock = clockTimesOf(column);
  if (clock?.badRow === -1) return numberColumn(() => clock.values);
  const [{ words, values }, row] = [column.names(), clock?.badRow ?? 0];
  const message = `\`${words[values[row]]}\` is not a time of day.`;
  const hint =
    "Write it like `13:45`, `13:45:30` or `1:45 pm`. If it stands for no value, add it to the source's `missing`.";
  throw new Fault([], () =>
    failCell(column, row, { severity: "error", code: "bad-cell", message, hint }, site, context),
  );
}
