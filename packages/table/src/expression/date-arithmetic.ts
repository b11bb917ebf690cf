import type { Span } from "@plotwright/diagnostics";
import type { Column } from "../model.ts";
import { asSeconds, DAY, kindOfTimes, writtenTimes } from "../times.ts";
import { unitChange } from "../unit-change.ts";
import type { Frame, Reading, Value } from "./model.ts";
import { fault, textAt } from "./model.ts";
import { columnLike, levelOf, needNumbers, numberColumn, spread } from "./values.ts";

/** Differences of dates, given in milliseconds. */
export function durationColumn(milliseconds: () => Float64Array, { datesAreNumbers }: Reading): Column {
  return datesAreNumbers
    ? numberColumn(milliseconds)
    : numberColumn(() => milliseconds().map((value) => value / 1000), "s");
}

/** Even text that was asked for, or that has a bad cell, can mean nothing else beside a date. */
export const isAddedToDays = (column: Column) => !!(column.times ?? writtenTimes(column, {}));

/** Written times that are in doubt are those of a clock here. */
function besideDays(column: Column): Column {
  if (column.type !== "text" || kindOfTimes(column) || !isAddedToDays(column)) return column;
  const written = writtenTimes(column, {});
  const kind = written?.kind === "duration" && written.guessed === undefined ? "duration" : "time";
  return { ...column, times: column.times ?? { kind }, mixed: column.mixed ?? { expected: "date", badRows: () => [] } };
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
  const given = besideDays(other.column);
  const amount = { ...other, column: asSeconds(given) };
  const [left, right] = [dates, amount].map((value) => spread(value, level, frame));
  const combined = (of: Column, combine: (time: number, value: number) => number) => () => {
    const { values } = of.cells();
    return left.cells().values.map((time, row) => combine(time, values[row]));
  };
  if (right.type === "date") {
    if (sign > 0) throw fault("wrong-type", span, "Dates can't be added.", "Add a duration, as in `date + 2 day`.");
    const differences = combined(right, (time, earlier) => time - earlier);
    return { column: durationColumn(differences, reading), level, span };
  }
  if (sign > 0 && kindOfTimes(given) === "time") {
    const { zone } = frame.table;
    // The time is that of the clocks, even on a day when they change.
    const atTime = (time: number, seconds: number) => {
      const wall =
        Math.floor((zone && Number.isFinite(time) ? zone.wallOf(time) : time) / DAY) * DAY +
        Math.round(seconds * 1e6) / 1000;
      return zone && Number.isFinite(wall) ? zone.instantOf(wall) : wall;
    };
    return { column: columnLike(left, combined(right, atTime), frame), level, span };
  }
  const { unit } = needNumbers(amount, frame, reading).column;
  const scale = unit && unitChange(unit, "ms")?.scale;
  if (!scale) {
    const text = textAt(reading, other.span);
    const cured = /^[\d.]+$/.test(text) ? `${text} day` : `(${text}) * (1 day)`;
    const hint = unit ? "Use a unit of time, as in `2 day`." : `Give it a unit of time, as in \`${cured}\`.`;
    throw fault("unit-mismatch", other.span, "Only a duration can be added to a date, or taken from it.", hint);
  }
  // Rounding in a conversion must not leave a date just short of midnight.
  const moved = combined(right, (time, length) => time + sign * Number((length * scale).toPrecision(15)));
  return { column: columnLike(left, moved, frame), level, span };
}
