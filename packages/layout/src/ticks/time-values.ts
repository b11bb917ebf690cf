import { MOST_VALUES, multiples } from "./linear-values.ts";
import type { Range } from "./types.ts";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const YEAR = 365.2425 * DAY;
export const MONTH = YEAR / 12;
/** A `Date` reaches 100 million days either side of 1970. */
export const LAST_INSTANT = 1e8 * DAY;

export const FIRST_MONDAY = 4 * DAY;

/** Months since January of the year 0. */
export function monthOf(time: number): number {
  const date = new Date(Math.floor(time));
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** Unlike `Date.UTC`, this doesn't take the years 0 to 99 for 1900 to 1999. */
export function startOf(month: number, day = 1): number {
  return new Date(0).setUTCFullYear(0, month, day);
}

/** Instants a fixed time apart, in step with `origin`. */
export function everyDuration({ min, max }: Range, duration: number, origin = 0, most?: number): number[] {
  return multiples({ min: min - origin, max: max - origin }, { digits: duration, exponent: 0 }, most).map(
    (time) => time + origin,
  );
}

/** Midnights some days apart. They run evenly across the ends of months, in step with the first 1st in range. */
export function everyDays(range: Range, days: number, most?: number): number[] {
  const origin = everyMonths(range, 1)[0] ?? Math.ceil(range.min / DAY) * DAY;
  return everyDuration(range, days * DAY, origin, most);
}

export function mondays(range: Range): number[] {
  return everyDuration(range, 7 * DAY, FIRST_MONDAY);
}

/** The given days of every so many months, counted from January of the year 0. */
export function everyMonths(
  { min, max }: Range,
  months: number,
  days: readonly number[] = [1],
  most = MOST_VALUES,
): number[] {
  const first = Math.ceil(monthOf(min) / months);
  const last = Math.floor(monthOf(max) / months);
  if ((last - first) * days.length > most) return [];
  const values: number[] = [];
  for (let index = first; index <= last; index++) {
    for (const day of days) values.push(startOf(index * months, day));
  }
  return values.filter((time) => time >= min && time <= max);
}
