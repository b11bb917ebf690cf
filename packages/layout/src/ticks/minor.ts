import { showsShares } from "../warps.ts";
import { isEven } from "./candidates.ts";
import { minorTicks } from "./choose.ts";
import { decibelsOf } from "./decibels.ts";
import { decompose, tidy } from "./decimal.ts";
import { durationSubdivisions } from "./durations.ts";
import { logValues } from "./log-values.ts";
import { DIGIT_CLEARANCE, EVERY_DIGIT } from "./number-candidates.ts";
import { shareSubdivisions } from "./shares.ts";
import { steppedValues } from "./steps.ts";
import { symlogValues } from "./symlog.ts";
import { DAY, MONTH } from "./time-values.ts";
import { wallClock } from "./time-zone.ts";
import type { Subdivision, TickRequest } from "./types.ts";

/** `count` ticks between each two major ones, and on to the ends of the range where those are regular. */
export function minorBetween(major: number[], count: number, request: TickRequest): number[] {
  if (major.length < 2) return [];
  const { kind, min, max } = request;
  const parts = count + 1;
  const months = kind === "time" ? monthsApart(major, request) : 0;
  if (months > 0 && months % parts === 0) return steppedValues(request, { months: months / parts }, major[0]) ?? [];

  const isFactor = kind === "log" && isEven(major.map(Math.log));
  // Within a decade equal differences give round values. Across several, and in decibels, equal factors do.
  const byFactor = kind === "log" && (!!decibelsOf(request.notation) || major[1] / major[0] > 10.5);
  const beyond = (end: number, next: number) =>
    isFactor ? [end * (end / next)] : months || isEven(major) ? [2 * end - next] : [];
  const posts = [...beyond(major[0], major[1]), ...major, ...beyond(major[major.length - 1], major[major.length - 2])];
  const values = posts.slice(1).flatMap((to, index) => {
    const from = posts[index];
    return Array.from({ length: count }, (_, step) => {
      const part = (step + 1) / parts;
      return tidy(byFactor ? from ** (1 - part) * to ** part : from * (1 - part) + to * part, 15);
    });
  });
  return values.filter((value) => value >= min && value <= max);
}

/** 0 unless the ticks are on one day of the month, a regular number of months apart. */
function monthsApart(major: number[], { zone }: TickRequest): number {
  const gaps = major.slice(1).map((value, index) => Math.round((value - major[index]) / MONTH));
  const days = new Set(major.map((value) => new Date(wallClock(value, zone)).getUTCDate()));
  return days.size === 1 && gaps.every((gap) => gap === gaps[0]) ? gaps[0] : 0;
}

/** Minor ticks to suit major ones that were asked for. */
export function usualMinor(major: number[], request: TickRequest): number[] {
  const { kind, notation, threshold = 1 } = request;
  const subdivisions: Subdivision[] = [];
  if ((kind === "log" || kind === "symlog") && !notation) {
    const every = (digits: number[]) =>
      kind === "log" ? logValues(request, digits) : symlogValues(request, threshold, digits);
    subdivisions.push({ values: () => every(EVERY_DIGIT), clearance: DIGIT_CLEARANCE }, { values: () => every([1]) });
  } else if (showsShares(kind)) {
    subdivisions.push(...shareSubdivisions(request));
  } else if (notation === "duration") {
    if (isEven(major))
      subdivisions.push(...durationSubdivisions((major[1] - major[0]) * (request.seconds ?? 1), request));
  } else if (major.length >= 2) {
    const months = kind === "time" ? monthsApart(major, request) : 0;
    const step = major[1] - major[0];
    const lead = Number(decompose(tidy(step, 6)).digits);
    const divisors = (whole: number) => [7, 4, 3, 5, 2].filter((parts) => whole % parts === 0);
    const [byDays, byNumber] = [
      step > 1.5 * DAY ? divisors(Math.round(step / DAY)) : [4, 2],
      lead % 3 === 0 ? [3] : lead % 2 === 0 ? [4, 2] : [5, 2],
    ];
    const choices = months ? divisors(months) : kind === "time" ? byDays : notation ? [2] : byNumber;
    if (months || notation || isEven(major)) {
      for (const parts of choices) subdivisions.push({ values: () => minorBetween(major, parts - 1, request) });
    }
  }
  return minorTicks({ values: major, subdivisions }, request);
}
