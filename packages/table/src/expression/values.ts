// Making values, and taking them as the type that their place needs.

import { parseDate } from "@plotwright/data";
import { dateIn } from "@plotwright/data/internal";
import type { Span } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import { derivedColumn, wordColumn } from "../derived.ts";
import type { Column } from "../model.ts";
import { failBadCells } from "../problems.ts";
import { columnAt } from "../select.ts";
import { asSeconds, asTimes, kindOfTimes } from "../times.ts";
import { unknownWord } from "./faults.ts";
import type { Frame, Reading, Value } from "./model.ts";
import { CONSTANT, Fault, fault, GROUP, textAt } from "./model.ts";

export const countAt = (level: number, { table, groups }: Frame) =>
  level === CONSTANT ? 1 : level === GROUP ? groups.count : table.rowCount;

export const levelOf = (values: readonly Value[]) => Math.max(CONSTANT, ...values.map(({ level }) => level));

/** Its column, repeated as often as a finer level needs. */
export function spread({ column, level }: Value, to: number, frame: Frame): Column {
  if (level === to) return column;
  return columnAt(column, level === GROUP ? frame.groups.codes : new Uint32Array(countAt(to, frame)));
}

export const numberColumn = (compute: () => Float64Array, unit?: string) =>
  derivedColumn({ name: "", type: "number", unit }, compute);

/** Computed values of the type and unit of a column. */
export const columnLike = (like: Column, compute: () => Float64Array, { table }: Frame) =>
  derivedColumn({ ...like, name: "" }, compute, table.zone);

export function wordValue(word: string, span: Span): Value {
  const column = wordColumn("", () => ({ values: Float64Array.of(0), words: [word] }));
  return { column, level: CONSTANT, span, literal: word };
}

/** A literal as a date, if it spells one. Any other value stays as it is. */
export function asDate(value: Value, { table: { zone } }: Frame, reading: Reading): Value {
  const { literal, span } = value;
  if (literal === undefined || value.column.type === "date" || parseDate(literal) === undefined) return value;
  const { time, hasOffset } = dateIn(zone, literal, (problem) => reading.problems.push({ ...problem, span }));
  const times = () => Float64Array.of(time);
  if (!zone && !hasOffset) reading.inUtc.push({ span, times, isLiteral: true });
  return { ...value, column: derivedColumn({ name: "", type: "date" }, times, zone) };
}

export const asWord = (value: Value): Value =>
  value.literal === undefined ? value : wordValue(value.literal, value.span);

/** In the first release, times that a file stores were milliseconds or its own counts, and so they stay where that reading holds. */
export const areStoredTimes = ({ type }: Column, { datesAreNumbers, warnsOfLoss }: Reading) =>
  type === "date" ? datesAreNumbers : type === "number" && !warnsOfLoss;

/** Times of day as dates, and durations as seconds. */
export function withTimes(value: Value, { table }: Frame, reading: Reading): Value {
  const { column } = value;
  return kindOfTimes(column) && !areStoredTimes(column, reading)
    ? { ...value, column: asTimes(column, table.zone) }
    : value;
}

export function needNumbers(given: Value, frame: Frame, reading: Reading): Value {
  const seconds = areStoredTimes(given.column, reading) ? given.column : asSeconds(given.column);
  if (seconds !== given.column) return { ...given, column: seconds };
  const timed = withTimes(given, frame, reading);
  const value = reading.datesAreNumbers ? asDate(timed, frame, reading) : timed;
  const { column, span, literal } = value;
  if (column.type === "number") return value;
  if (column.type === "date" && reading.datesAreNumbers)
    return { ...value, column: numberColumn(() => column.cells().values), isColumn: false };
  if (literal !== undefined) throw new Fault([unknownWord(literal, span, [])]);
  if (column.type === "text" && passesAsCodes(value, reading)) {
    const message = `\`${textAt(reading, span)}\` holds words, which are taken here as numbers that mean nothing.`;
    const hint = "Compare words with a word in quotes.";
    reading.problems.push({ severity: "warning", code: "not-a-number", message, hint, span });
    return { ...value, column: numberColumn(() => column.cells().values), isColumn: false };
  }
  if (column.type === "text") throw notWords(value, reading);
  const hint = "Subtract another date to get a duration, or take a part of it, as with `year(date)`.";
  throw fault("wrong-type", span, `\`${textAt(reading, span)}\` gives dates, where numbers are needed.`, hint);
}

/** The first release took any column of words in an expression that quotes a word, so such a spec must still open. */
export const passesAsCodes = ({ column, isColumn }: Value, { source, warnsOfLoss }: Reading) =>
  !warnsOfLoss && !!isColumn && !column.mixed && /["']/.test(source.replace(/`[^`]*`/g, ""));

export function needNumbersOrDates(given: Value, frame: Frame, reading: Reading): Value {
  const value = withTimes(given, frame, reading);
  return value.column.type === "date" ? value : needNumbers(value, frame, reading);
}

export function needDates(given: Value, frame: Frame, reading: Reading): Value {
  const value = asDate(given.column.type === "date" ? given : withTimes(given, frame, reading), frame, reading);
  const { column, span } = value;
  if (column.type === "date") return value;
  if (column.mixed?.expected === "date") throw notWords(value, reading);
  const message = `\`${textAt(reading, span)}\` gives ${column.type === "text" ? "words" : "numbers"}, where dates are needed.`;
  throw fault("wrong-type", span, message, "Use a column of dates. A source's `dateFormat` reads other spellings.");
}

/** For words where numbers or dates are needed. */
export function notWords({ column, span, isColumn }: Value, reading: Reading): Fault {
  if (isColumn || column.mixed) return new Fault([], () => failBadCells(column, reading.site, reading.context));
  const text = textAt(reading, span);
  const hint = "If they spell numbers, put `number(...)` round them. Compare words with a word in quotes.";
  return fault("wrong-type", span, `\`${text}\` gives words, where numbers are needed.`, hint);
}

/** Tells of rows that had their cells, but get no value. */
export function warnOfLoss(count: number, span: Span, hint: string, frame: Frame, reading: Reading): void {
  if (count === 0 || frame.isGuarded || !reading.warnsOfLoss) return;
  const message = `\`${textAt(reading, span)}\` has no value ${count === 1 ? "once" : `${countText(count)} times`}, and is missing there.`;
  const cure = `${hint} If that is meant, write \`coalesce(..., NaN)\` round it.`;
  reading.site.report({ severity: "warning", code: "not-real", message, hint: cure, span });
}
