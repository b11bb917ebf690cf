// Ticks for lengths of time. The axis's values are in a unit of `seconds` seconds.
import { decimalsOf, tidy } from "./decimal.ts";
import { multiples, withSlack } from "./linear-values.ts";
import { linearCandidates } from "./number-candidates.ts";
import { fixed, MINUS, unevenLabels } from "./number-labels.ts";
import type { Candidate, Subdivision, TickRequest } from "./types.ts";

const [MINUTE, HOUR, DAY, YEAR] = [60, 3600, 86_400, 31_557_600];
const UNITS = Object.entries({ yr: YEAR, d: DAY, h: HOUR, min: MINUTE, s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9, ps: 1e-12 });

const decades = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, at) => [1, 2, 5].map((digit) => Number(`${digit}e${from + at}`))).flat();

/** In seconds, each with a cost for being less round. */
const STEPS = (
  [
    [1, decades(-15, -1), 0.03],
    [1, [0.025, 0.25], 0.25],
    [1, [1, 2, 5, 10, 15, 30], 0],
    [MINUTE, [1, 2, 5, 10, 15, 30], 0],
    [1, [20, 20 * MINUTE, 4 * HOUR], 0.15],
    [1, [45, 45 * MINUTE, 8 * HOUR, 18 * HOUR, 3 * DAY], 0.4],
    [HOUR, [1, 2, 3, 6, 12], 0],
    [DAY, [1, 2, 7, 30], 0],
    [DAY, [5, 10, 14, 20, 50, 60, 100, 200], 0.15],
    [YEAR, decades(0, 11), 0],
  ] as const
)
  .flatMap(([unit, counts, cost]) => counts.map((count) => ({ size: unit * count, cost })))
  .sort((a, b) => a.size - b.size);

export const durationSteps = (least: number, most: number) => STEPS.filter(({ size }) => size >= least && size <= most);

function every(size: number, request: TickRequest): number[] {
  const { seconds = 1 } = request;
  const { min, max } = withSlack(request);
  const counts = multiples({ min: (min * seconds) / size, max: (max * seconds) / size }, { digits: 1, exponent: 0 });
  return counts.map((count) => tidy((count * size) / seconds, 15));
}

/** The round durations that divide a step of so many seconds, finest first. */
export function durationSubdivisions(step: number, request: TickRequest): Subdivision[] {
  return durationSteps(step / 7.5, step / 1.5)
    .filter(({ size }) => Number.isInteger(tidy(step / size, 9)))
    .map(({ size }) => ({ values: () => every(size, request) }));
}

export function durationCandidates(request: TickRequest): Candidate[] {
  const { min, max, seconds = 1 } = request;
  const span = (max - min) * seconds;
  const label = (values: number[]) => durationLabels(values, seconds);
  const steps = durationSteps(span / 26, span);
  if (steps.length < 2) return linearCandidates(request).map((one) => ({ ...one, label }));
  return steps.map(({ size, cost }) => ({
    values: every(size, request),
    awkwardness: cost,
    label,
    subdivisions: durationSubdivisions(size, request),
  }));
}

export function durationLabels(values: number[], seconds = 1): string[] {
  const times = values.map((value) => tidy(Math.abs(value) * seconds, 13));
  const write = writerOf(times);
  return times.map((time, index) => (values[index] < 0 ? MINUS : "") + write(time));
}

const countOf = (time: number, size: number) => tidy(time / size, 13);
const unitOf = (time: number) => UNITS.find(([, size]) => time >= size) ?? UNITS[UNITS.length - 1];

function inUnit(time: number, [symbol, size]: (typeof UNITS)[number], decimals = 0): string {
  if (time === 0) return "0";
  const count = countOf(time, size);
  return `${decimals > 0 ? fixed(count, decimals) : unevenLabels([count])[0]}\u00a0${symbol}`;
}

/** One form for a whole axis: a count of one unit while that stays small, and else a clock's. */
function writerOf(times: number[]): (time: number) => string {
  const top = Math.max(...times);
  const decimalsIn = (size: number) => Math.max(0, ...times.map((time) => decimalsOf(countOf(time, size))));
  const least = Math.min(...times.filter(Boolean));
  // Times of very different sizes, as 1 ms, 1 s and 1 min are, each take their own unit.
  const areUnlike = top > 50 * least && times.every((time) => decimalsOf(countOf(time, unitOf(time)[1])) <= 1);
  if (areUnlike || top === 1) return (time) => inUnit(time, unitOf(time));
  if (top <= MINUTE) {
    const unit = unitOf(Math.min(top, 1));
    return (time) => inUnit(time, unit, decimalsIn(unit[1]));
  }
  const most = [Infinity, Infinity, 3 * DAY, 2 * HOUR];
  const whole = UNITS.find(([, size], index) => top <= most[index] && decimalsIn(size) === 0);
  if (whole) return (time) => inUnit(time, whole);

  const [decimals, inHours] = [decimalsIn(1), decimalsIn(HOUR) === 0];
  return (time) => {
    const days = top > 3 * DAY ? Math.floor(time / DAY) : 0;
    const rest = time - days * DAY;
    const two = (count: number, places = 0) => count.toFixed(places).padStart(places ? places + 3 : 2, "0");
    const [hours, minutes] = [Math.floor(rest / HOUR), Math.floor(rest / MINUTE) % 60];
    const clock = `${top >= HOUR ? `${hours}:${two(minutes)}` : minutes}:${two(rest % MINUTE, Math.min(decimals, 20))}`;
    const part = inHours ? inUnit(rest, UNITS[2]) : clock;
    return days === 0 ? part : inUnit(days * DAY, UNITS[1]) + (rest > 0 ? `\u00a0${part}` : "");
  };
}
