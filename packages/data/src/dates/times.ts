// Times of day and durations. Written ones stay text in a table, since they also serve as names, and are read on need.

import { clockOf, dayOf, fractionOf, hourOf } from "../date.ts";
import { isMissing } from "../missing.ts";

/** What a file, or `types`, says of a column. */
export interface Times {
  readonly kind: "time" | "duration";
  /** Of numbers: how many make a second, where the file stores a count and the column has no unit. */
  readonly perSecond?: number;
  /** Of text: what the first part of `25:30` counts. */
  readonly lead?: "h" | "min";
}

export interface TimesReading {
  /** A `date` is one in digits alone, such as `20160101:0010`. */
  readonly kind: Times["kind"] | "date";
  /** NaN for a word that is none. Dates count from 1970, by their own clock. */
  readonly seconds: Float64Array;
  readonly lead: "h" | "min";
  /** A word such as `25:30`, where nothing but the likelier reading gives `lead`. */
  readonly guessed?: number;
}

interface Written {
  readonly parts: readonly number[];
  readonly sign: number;
  /** It has days, a sign or units, as no clock has. */
  readonly isLength: boolean;
  readonly hasHalf?: boolean;
  readonly isPadded?: boolean;
  readonly hasFraction?: boolean;
  readonly days?: number;
}

const DAY = 86400;
const CLOCK = /^([+−-])?(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?(?:\s?([ap])\.?m\.?)?$/i;
/** pandas' and Python's `2 days 03:04:05`, Slurm's `2-03:04:05` and .NET's `2.03:04:05`. */
const WITH_DAYS = /^(-?\d+)(?: days?(?:,? \+?|$)|([-.])(?=\d\d:\d\d:))(?:(\d\d?):([0-5]\d):([0-5]\d(?:\.\d+)?))?$/;
const ISO_LENGTH = /^(-)?P(?=\d|T\d)(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const STAMP = /^(\d{4})(\d\d)(\d\d)[:T](\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?$/;

function split(word: string): Written | undefined {
  const clock = CLOCK.exec(word);
  if (clock) {
    const [, sign, first, second, third, fraction, half] = clock;
    const parts = [hourOf(Number(first), half), Number(second), ...(third ? [Number(third)] : [])];
    if (Number.isNaN(parts[0]) || (half && sign)) return undefined;
    if (fraction) parts[parts.length - 1] = Number(`${third ?? second}.${fraction}`);
    const marks = { hasHalf: !!half, isPadded: first.length > 1, hasFraction: !!fraction };
    return { parts, sign: sign && sign !== "+" ? -1 : 1, isLength: !!sign, ...marks };
  }
  const long = WITH_DAYS.exec(word);
  if (long) {
    // Python's sign belongs to the days alone, and that of the others to the whole.
    const sign = long[2] && word[0] === "-" ? -1 : 1;
    return {
      parts: long.slice(3).map((part) => Number(part ?? 0)),
      days: sign * Number(long[1]),
      sign,
      isLength: true,
    };
  }
  const [, minus, ...fields] = ISO_LENGTH.exec(word) ?? [];
  const [days, ...parts] = fields.map((part) => Number(part ?? 0));
  return fields.length > 0 ? { parts, days, sign: minus ? -1 : 1, isLength: true } : undefined;
}

/** Spellings that can be nothing else, beyond those of a clock. `100:30` may be a ratio, and `3 days` a group's name. */
export const looksLikeTimes = (word: string) => STAMP.test(word) || (/:.*:|^-?P.*T\d/.test(word) && !!split(word));

function secondsOf({ parts, sign, days = 0, hasHalf }: Written, lead: "h" | "min"): number {
  const [hours, minutes, seconds = 0] = parts.length === 2 && lead === "min" && !hasHalf ? [0, ...parts] : parts;
  return sign * Number((days * DAY + hours * 3600 + minutes * 60 + seconds).toPrecision(15));
}

function stampOf(word: string): number {
  const [, year, month, day, hour, minute, second = 0, fraction] = STAMP.exec(word) ?? [];
  const clock = clockOf(Number(hour), Number(minute), Number(second), fractionOf(fraction));
  return (dayOf(Number(year), Number(month), Number(day)) + clock) / 1000;
}

/** A column's distinct words, read together. Undefined unless at least half are times. */
export function readTimes(words: readonly string[], declared?: Partial<Times>): TimesReading | undefined {
  const present = words.filter((word) => !isMissing(word)).length;
  if (2 * words.filter((word) => STAMP.test(word)).length >= Math.max(1, present))
    return { kind: "date", seconds: Float64Array.from(words, stampOf), lead: "h" };
  const all = words.map(split);
  const found = all.filter((one) => one !== undefined);
  if (found.length === 0 || (2 * found.length < present && !declared)) return undefined;

  const [short, long] = [2, 3].map((length) => found.filter(({ parts }) => parts.length === length));
  const hasHalf = found.some((one) => one.hasHalf);
  const isOffClock = (one: Written) => one.isLength || secondsOf(one, "h") > DAY;
  const isOnClock = hasHalf || !found.some(isOffClock);
  // In the results of a race, `58:12` comes before `1:02:03`.
  const least = short.reduce((lowest, { parts }) => Math.min(lowest, parts[0]), Infinity);
  const isRace = long.length > 0 && (!isOnClock || long.every(({ parts }) => parts[0] < Math.min(least - 1, 6)));
  const hasMinutes = !hasHalf && (short.some((one) => one.hasFraction) || isRace);
  const asked = declared?.lead ?? (declared?.kind && (declared.kind === "duration" ? "min" : "h"));
  const lead = asked ?? (short.length > 0 && hasMinutes ? "min" : "h");
  const isStopwatch =
    short.length > 0 ? lead === "min" : long.every(({ parts }) => parts[0] === 0) || !long.some((one) => one.isPadded);
  const kind = declared?.kind ?? (hasHalf || (isOnClock && !isStopwatch) ? "time" : "duration");
  const seconds = Float64Array.from(all, (one) => {
    const value = one ? secondsOf(one, lead) : Number.NaN;
    return kind === "time" && (one?.isLength || value > DAY) ? Number.NaN : value;
  });
  const isGuess = !asked && !hasHalf && !hasMinutes && long.length === 0;
  const worst = all.findIndex((one) => one && (isOnClock || isOffClock(one)));
  return { kind, seconds, lead, guessed: isGuess ? worst : undefined };
}

/** As a clock or a stopwatch shows so many seconds: `09:30:00`, `100:00:00`, `0:01:48.2`. */
export function writeTimes(seconds: number, kind: TimesReading["kind"]): string {
  if (kind === "date") return new Date(1000 * seconds).toISOString().replace(/(?:\.000)?Z$/, "");
  const micro = Math.round(Math.abs(seconds) * 1e6);
  const whole = Math.floor(micro / 1e6);
  const pad = (value: number, length = 2) => String(value).padStart(length, "0");
  const fraction = `.${pad(micro % 1e6, 6)}`.replace(/\.?0*$/, "");
  const hours = pad(Math.floor(whole / 3600), kind === "time" ? 2 : 1);
  return `${seconds < 0 ? "-" : ""}${hours}:${pad(Math.floor(whole / 60) % 60)}:${pad(whole % 60)}${fraction}`;
}
