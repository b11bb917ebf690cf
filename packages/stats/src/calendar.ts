import { MAX_BINS, nearest, roundWidth, steppedEdges, usualWidth } from "./edges.ts";

/** What the calendar needs of a time zone. A `wall` time is what its clocks show, counted as if that were UTC. */
export interface Zone {
  wallOf(time: number): number;
  instantOf(wall: number): number;
}

/** Months differ in length, so they are counted apart. */
export type Period = { readonly months: number } | { readonly milliseconds: number };

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const WEEK = 7 * DAY;
const MONTH = (365.2425 * DAY) / 12;
const FIRST_MONDAY = 4 * DAY;
const DURATIONS: Record<string, number> = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY, week: WEEK };
const MONTHS: Record<string, number> = { month: 1, quarter: 3, year: 12, decade: 120 };
const SHORT_NAMES: Record<string, string> = { s: "second", min: "minute", h: "hour", d: "day" };

/** Reads `month`, `2 weeks` or `6 h`. */
export function readPeriod(text: string): Period | undefined {
  const [, digits, word = ""] = /^(\d+(?:\.\d+)?)? *([a-z]+)$/.exec(text.trim().toLowerCase()) ?? [];
  const count = Number(digits ?? 1);
  const name = Object.hasOwn(SHORT_NAMES, word) ? SHORT_NAMES[word] : word.replace(/s$/, "");
  if (count > 0 && Object.hasOwn(DURATIONS, name)) return { milliseconds: count * DURATIONS[name] };
  const months = Object.hasOwn(MONTHS, name) ? count * MONTHS[name] : 0;
  return months > 0 && Number.isInteger(months) ? { months } : undefined;
}

/** The calendar period nearest to the usual width, and no finer than the dates are written. */
export function usualPeriod(instants: Float64Array, zone?: Zone): Period {
  const sorted = zone ? instants.map(zone.wallOf).sort() : instants;
  const grain = [DAY, HOUR, MINUTE, SECOND].find((one) => sorted.every((time) => time % one === 0)) ?? 1;
  const isMonthly = grain === DAY && sorted.every((time) => new Date(time).getUTCDate() === 1);
  const isYearly = isMonthly && sorted.every((time) => new Date(time).getUTCMonth() === 0);
  const wanted = Math.max(usualWidth(sorted), isYearly ? 12 * MONTH : isMonthly ? MONTH : grain);
  if (wanted < SECOND) return { milliseconds: roundWidth(wanted) };
  if (wanted > 12 * MONTH) return { months: 12 * roundWidth(wanted / (12 * MONTH)) };
  if (wanted > 2 * WEEK) return { months: nearest(wanted / MONTH, [1, 3, 6, 12]) };
  const sixtieths = [1, 2, 5, 10, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]);
  return { milliseconds: nearest(wanted, [...sixtieths, ...[1, 2, 3, 6, 12, 24, 48].map((n) => n * HOUR), WEEK]) };
}

/** The starts of periods, by a zone's clocks or else in UTC. An instant never counts towards the period before it. */
export function calendarEdges(
  min: number,
  max: number,
  period: Period,
  start?: number,
  zone?: Zone,
): number[] | undefined {
  if (!zone) return edgesInUtc(min, max, period, start);
  // Short periods run on through an hour that the clocks repeat.
  if ("milliseconds" in period && period.milliseconds <= HOUR)
    return edgesInUtc(min, max, period, start ?? min - zone.wallOf(min));
  // The margin is for a change of the clocks near either end.
  const [low, high] = [zone.wallOf(min) - 2 * HOUR, zone.wallOf(max) + 2 * HOUR];
  const walls = edgesInUtc(low, high, period, start === undefined ? undefined : zone.wallOf(start));
  const edges = walls && [...new Set(walls.map(zone.instantOf))].sort((a, b) => a - b);
  return edges?.filter((_, index) => !(edges[index + 1] <= min || edges[index - 1] > max));
}

/** Weeks start on Monday. */
function edgesInUtc(min: number, max: number, period: Period, start?: number): number[] | undefined {
  if ("milliseconds" in period) {
    const origin = start ?? (period.milliseconds % WEEK === 0 ? FIRST_MONDAY : 0);
    return steppedEdges(min, max, period.milliseconds, origin, true);
  }
  const monthOf = (time: number) => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  if ((max - min) / MONTH / period.months > MAX_BINS) return undefined;
  const months = steppedEdges(
    monthOf(min),
    monthOf(max),
    period.months,
    start === undefined ? 0 : monthOf(start),
    true,
  );
  return months?.map((month) => new Date(0).setUTCFullYear(0, month, 1));
}

/** In milliseconds, on average. */
export const lengthOf = (period: Period) => ("months" in period ? period.months * MONTH : period.milliseconds);

/** The instants from `min` to `max` at which a period starts, however many they are. */
export function periodStarts(min: number, max: number, period: Period, zone?: Zone): number[] {
  const [starts, stretch] = [new Set<number>(), (MAX_BINS / 2) * lengthOf(period)];
  for (let from = min; from <= max; from += stretch)
    for (const edge of calendarEdges(from, Math.min(max, from + stretch), period, undefined, zone) ?? [])
      if (edge >= min && edge <= max) starts.add(edge);
  return [...starts];
}
