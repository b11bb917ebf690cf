import type { Column } from "./model.ts";

const TIME_OF_DAY = /^(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:([ap])\.?m\.?)?$/i;
export const DAY = 86_400_000;

export const isTimeOfDay = (column: Column) =>
  column.type === "text" && column.names().words.some((word) => TIME_OF_DAY.test(word));

/** Milliseconds since midnight, and the first row that is no time of day, or -1. Undefined if none is one. */
export function clockTimesOf(column: Column): { values: Float64Array; badRow: number } | undefined {
  if (!isTimeOfDay(column)) return undefined;
  const { words, values } = column.names();
  const times = words.map((word) => {
    const [, hours, minutes, seconds = 0, half] = TIME_OF_DAY.exec(word) ?? [];
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const time = (hour * 60 + Number(minutes)) * 60_000 + Number(seconds) * 1000;
    return time > DAY || (half && Number(hours) > 12) ? NaN : time;
  });
  return {
    values: values.map((code) => times[code] ?? NaN),
    badRow: values.findIndex((code) => Number.isNaN(times[code])),
  };
}
