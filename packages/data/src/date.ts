const ISO_DATE =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|UTC|[+−-]\d\d(?::?\d\d)?)?)?)?$/i;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const DAY = 86400000;

/** The start of a day in milliseconds since 1970 UTC; NaN if the calendar has no such day. */
export function dayOf(year: number, month: number, day: number): number {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= DAYS_IN_MONTH[month - 1] + leapDay)) return Number.NaN;
  // Date.UTC takes the years 0 to 99 for 1900 to 1999, so go round one cycle of the calendar.
  return Date.UTC(year + 400, month - 1, day) - 146097 * DAY;
}

/** Milliseconds since midnight; NaN if no clock shows it. */
export function clockOf(hour: number, minute: number, second: number, fraction: number): number {
  const isEndOfDay = hour === 24 && minute + second + fraction === 0;
  if ((hour > 23 && !isEndOfDay) || minute > 59 || second > 59) return Number.NaN;
  return ((hour * 60 + minute) * 60 + second) * 1000 + fraction;
}

/** `half` is the `a` or `p` of a twelve-hour clock. */
export function hourOf(hour: number, half?: string): number {
  if (!half) return hour;
  return hour > 12 ? Number.NaN : (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}

/** The digits after the seconds, as milliseconds. */
export const fractionOf = (digits?: string) => (digits ? Number(`0.${digits}e3`) : 0);

/** Milliseconds ahead of UTC, from `Z`, `GMT` or `+02:00`; NaN if out of range. */
export function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+−-])(\d\d?)(?::?(\d\d))?$/.exec(zone) ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) return Number.NaN;
  return (sign === "+" ? 60000 : -60000) * (Number(hours) * 60 + Number(minutes)) + 0;
}

/** A date as it is written, before the order of its fields and its zone are settled. */
export interface WrittenDate {
  /** Year, month and day if `isOrdered`; else as they stand. */
  fields: [number, number, number];
  isOrdered: boolean;
  hasShortYear?: boolean;
  clock: number;
  offset?: number;
}

export function splitIsoDate(text: string): WrittenDate | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, fraction, zone] = match;
  return {
    fields: [Number(year), Number(month), Number(day)],
    isOrdered: true,
    clock: clockOf(Number(hour), Number(minute), Number(second), fractionOf(fraction)),
    offset: zone ? offsetOf(zone) : undefined,
  };
}

/** An ISO 8601 month, day or time as milliseconds since 1970 UTC. A time without an offset is UTC. */
export function parseDate(text: string): number | undefined {
  const date = splitIsoDate(text.trim());
  const time = date ? dayOf(...date.fields) + (date.clock - (date.offset ?? 0)) : Number.NaN;
  return Number.isNaN(time) ? undefined : time;
}
