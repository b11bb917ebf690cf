import { decimalsOf } from "./decimal.ts";
import { DAY } from "./time-values.ts";
import { wallClock } from "./time-zone.ts";
import type { Zone } from "./types.ts";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const pad = (value: number, length = 2) => String(value).padStart(length, "0");

/** An instant's calendar fields. `fraction` holds the decimals of its second, with no trailing zeros. */
function fieldsOf(time: number, zone?: Zone) {
  const date = new Date(wallClock(Math.floor(time), zone));
  const belowMillisecond = Number.isInteger(time)
    ? ""
    : (time - Math.floor(time)).toFixed(Math.min(decimalsOf(time), 9));
  return {
    year: String(date.getUTCFullYear()).replace("-", "\u2212"),
    month: MONTHS[date.getUTCMonth()],
    day: date.getUTCDate(),
    clock: `${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}`,
    second: pad(date.getUTCSeconds()),
    fraction: (pad(date.getUTCMilliseconds(), 3) + belowMillisecond.slice(2)).replace(/0+$/, ""),
  };
}

type Fields = ReturnType<typeof fieldsOf>;
type Form = (fields: Fields) => [text: string, context: string];

/** The coarsest form that says all there is to say about these instants. */
function formFor(instants: Fields[]): Form {
  const date = ({ day, month, year }: Fields) => `${day} ${month} ${year}`;
  const decimals = Math.max(...instants.map(({ fraction }) => fraction.length));
  if (decimals > 0) return (at) => [`${at.clock}:${at.second}.${at.fraction.padEnd(decimals, "0")}`, date(at)];
  if (instants.some(({ second }) => second !== "00")) return (at) => [`${at.clock}:${at.second}`, date(at)];
  if (instants.some(({ clock }) => clock !== "00:00")) return (at) => [at.clock, date(at)];
  if (instants.some(({ day }) => day !== 1)) return (at) => [`${at.day} ${at.month}`, at.year];
  if (instants.some(({ month }) => month !== "Jan")) return (at) => [at.month, at.year];
  return (at) => [at.year, ""];
}

/** `UTC`, `UTC+2`, `UTC−3:30`. Unlike an abbreviation, it means one thing everywhere. */
function zoneName(offset: number): string {
  if (offset === 0) return "UTC";
  const minutes = Math.round(Math.abs(offset) / 60_000);
  return `UTC${offset < 0 ? "\u2212" : "+"}${Math.floor(minutes / 60)}${minutes % 60 ? `:${pad(minutes % 60)}` : ""}`;
}

/**
 * Labels for ascending instants. The year or date goes on a second line, on the first and wherever it changes.
 * So does the zone, with times of day.
 */
export function timeLabels(values: number[], zone?: Zone, beforeZone = " "): string[] {
  const instants = values.map((value) => fieldsOf(value, zone));
  const lines = instants.map(formFor(instants));
  // Times with no day are kept on the first of 1970, which an axis may overshoot.
  const haveNoDay = values.every((value) => Math.abs(wallClock(value, zone) - DAY / 2) <= 0.75 * DAY);
  if (
    haveNoDay &&
    wallClock(values[0], zone) + wallClock(values[values.length - 1], zone) > 0 &&
    lines.every(([text]) => text.includes(":"))
  )
    return lines.map(([text]) => text);
  const zones = values.map((value, index) => (lines[index][0].includes(":") ? zoneName(zone?.(value) ?? 0) : ""));
  return lines.map(([text, context], index) => {
    const news = [context !== lines[index - 1]?.[1] && context, zones[index] !== zones[index - 1] && zones[index]];
    return `${text}\n${news.filter(Boolean).join(beforeZone)}`.trimEnd();
  });
}
