const ISO_DATE =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|UTC|([+−-])(\d\d)(?::?(\d\d))?)?)?)?$/i;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MS_IN_400_YEARS = 146097 * 86400000;

/** An ISO 8601 month, day or time as milliseconds since 1970 UTC. A time without an offset is UTC. */
export function parseDate(text: string): number | undefined {
  const match = ISO_DATE.exec(text.trim());
  if (!match) return undefined;
  const part = (index: number, absent = 0) => (match[index] === undefined ? absent : Number(match[index]));
  const [year, month, day, hour, minute, second] = [part(1), part(2), part(3, 1), part(4), part(5), part(6)];
  const fraction = match[7] === undefined ? 0 : Number(`0.${match[7]}e3`);

  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (month < 1 || month > 12 || day < 1 || day > DAYS_IN_MONTH[month - 1] + leapDay) return undefined;
  const isEndOfDay = hour === 24 && minute + second + fraction === 0;
  if ((hour > 23 && !isEndOfDay) || minute > 59 || second > 59 || part(9) > 23 || part(10) > 59) return undefined;

  const offset = (match[8] === "+" ? 1 : -1) * (part(9) * 60 + part(10));
  // Date.UTC takes the years 0 to 99 for 1900 to 1999, so go round one cycle of the calendar.
  return Date.UTC(year + 400, month - 1, day, hour, minute - offset, second) - MS_IN_400_YEARS + fraction;
}
