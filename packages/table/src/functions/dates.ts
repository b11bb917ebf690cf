import { periodStartsOf, readPeriod } from "@plotwright/stats/internal";
import { wordColumn } from "../derived.ts";
import { columnLike, needDates, numberColumn } from "../expression/values.ts";
import type { Call, Functions, TableFunction } from "./model.ts";
import { badArgument, wordOf } from "./model.ts";

export const DATE_PARTS = {
  year: (date: Date) => date.getUTCFullYear(),
  month: (date: Date) => date.getUTCMonth() + 1,
  day: (date: Date) => date.getUTCDate(),
  weekday: (date: Date) => date.getUTCDay() || 7,
  hour: (date: Date) => date.getUTCHours(),
};

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";

/** The first argument, of which the clock or the calendar is about to be read. */
function datesOf({ args, span, frame, reading }: Call) {
  const dates = needDates(args[0], frame, reading);
  const times = () => dates.column.cells().values;
  if (!frame.table.zone && dates.column.hasOffsets) reading.inUtc.push({ span, times, isLiteral: false });
  return { ...dates, times };
}

function partOf(call: Call, part: (date: Date) => number) {
  const [{ times, level }, { zone }] = [datesOf(call), call.frame.table];
  const parts = () => times().map((time) => (Number.isFinite(time) ? part(new Date(zone?.wallOf(time) ?? time)) : NaN));
  return { parts, level };
}

const numbered = (name: string, part: (date: Date) => number): TableFunction => ({
  usage: `${name}(date)`,
  arity: [1, 1],
  make(call) {
    const { parts, level } = partOf(call, part);
    return { column: numberColumn(parts), level };
  },
});

const named = (title: "month" | "weekday", names: string): TableFunction => ({
  usage: `${title}Name(date, "short")`,
  arity: [1, 2],
  make(call) {
    const { parts, level } = partOf(call, DATE_PARTS[title]);
    const isShort = call.args.length > 1;
    if (isShort && call.args[1].literal !== "short")
      throw badArgument(call, call.args[1], "form", '"short", or left out');
    const words = names.split(" ").map((name) => (isShort ? name.slice(0, 3) : name));
    const column = wordColumn("", () => ({ values: parts().map((part) => part - 1), words, named: "rank" }));
    return { column, level, title };
  },
});

function startOf(call: Call) {
  const { column, times, level } = datesOf(call);
  const period = readPeriod(wordOf(call, 1, "period"));
  if (!period) throw badArgument(call, call.args[1], "period", 'one such as "day", "week", "quarter" or "6 hours"');
  const { frame } = call;
  return {
    column: columnLike(column, () => periodStartsOf(times(), period, frame.table.zone), frame),
    level,
    title: column.name || undefined,
  };
}

export const DATES: Functions = {
  ...Object.fromEntries(Object.entries(DATE_PARTS).map(([name, part]) => [name, numbered(name, part)])),
  monthName: named("month", MONTHS),
  weekdayName: named("weekday", WEEKDAYS),
  startOf: { usage: 'startOf(date, "month")', arity: [2, 2], make: startOf },
};
