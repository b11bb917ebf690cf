import { readTimes } from "./dates/times.ts";
import { writeDate, type Zone } from "./dates/zone.ts";
import type { Column } from "./table.ts";

/** A column's cells as they would be printed; `null` is missing. */
export function textsOf(column: Column, zone?: Zone): (string | null)[] {
  if (column.type === "text") return column.values;
  const print = (value: number) => (column.type === "date" ? writeDate(value, zone) : String(value));
  return Array.from(column.values, (value) => (Number.isNaN(value) ? null : print(value)));
}

const BAD_ROWS_KEPT = 5;

/** A column's times of day or durations by row, if it holds such. */
export function timesOf(column: Column) {
  const { times } = column;
  if (column.type !== "text") {
    const perSecond = column.type === "date" ? 1000 : (times?.perSecond ?? 1);
    const isInSeconds = times && (column.unit ?? "s") === "s";
    return isInSeconds
      ? { kind: times.kind, seconds: column.values.map((one) => one / perSecond), badRows: [] }
      : undefined;
  }
  if (column.mixed?.expected !== "date") return undefined;
  const words = [...new Set(column.values)].filter((word) => word !== null);
  const reading = readTimes(words, times);
  if (!reading) return undefined;
  const known = new Map<string | null, number>(words.map((word, code) => [word, reading.seconds[code]]));
  const seconds = Float64Array.from(column.values, (word) => known.get(word) ?? Number.NaN);
  const badRows = column.values.flatMap((word, row) => (word !== null && Number.isNaN(seconds[row]) ? row : []));
  const isInDoubt = reading.kind === "duration" && reading.guessed !== undefined;
  return { kind: reading.kind, seconds, badRows: badRows.slice(0, BAD_ROWS_KEPT), isInDoubt };
}
