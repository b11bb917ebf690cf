import { compose } from "./decimal.ts";
import { finerSteps, holdsTwoIntegers, multiples, roundSteps, type Step } from "./linear-values.ts";
import { stepAwkwardness } from "./number-candidates.ts";
import { timeLabels } from "./time-labels.ts";
import {
  DAY,
  everyDays,
  everyDuration,
  everyMonths,
  HOUR,
  LAST_INSTANT,
  MINUTE,
  MONTH,
  mondays,
  SECOND,
  YEAR,
} from "./time-values.ts";
import { inZone } from "./time-zone.ts";
import type { Candidate, Range, Zone } from "./types.ts";

/** A count of some unit, its awkwardness, and the counts that subdivide it. */
type Rung = [count: number, awkwardness: number, finer: number[]];

const SIXTIETHS: Rung[] = [
  [1, 0, [1 / 4, 1 / 2]],
  [2, 0.1, [1 / 2, 1]],
  [5, 0.05, [1]],
  [10, 0.05, [2, 5]],
  [15, 0.05, [5]],
  [20, 0.3, [5, 10]],
  [30, 0.05, [5, 10]],
];
const HOURS: Rung[] = [
  [1, 0, [1 / 4, 1 / 2]],
  [2, 0.1, [1 / 2, 1]],
  [3, 0.1, [1]],
  [4, 0.25, [1, 2]],
  [6, 0.05, [1, 3]],
  [12, 0.25, [3, 6]],
  [24, 0, [6, 12]],
];
const DAYS: Rung[] = [
  [2, 0.15, [1]],
  [3, 0.35, [1]],
  [4, 0.7, [1, 2]],
  [7, 0.25, [1]],
];
const MONTHS: Rung[] = [
  [1, 0, []],
  [2, 0.15, [1]],
  [3, 0.05, [1]],
  [4, 0.4, [1, 2]],
  [6, 0.25, [1, 3]],
  [12, 0, [3, 6]],
];

/** Below this span in milliseconds, present-day instants have too few digits left to be told apart. */
const SHORTEST_SPAN = 0.002;

/** Whether a range can be ticked with dates at all. */
export function isOnCalendar({ min, max }: Range): boolean {
  return min >= -LAST_INSTANT && max <= LAST_INSTANT && max - min >= SHORTEST_SPAN;
}

export function timeCandidates(exact: Range, wholeNumbers = false, zone?: Zone): Candidate[] {
  const span = exact.max - exact.min;
  const slack = Math.min(0.01, span * 1e-4);
  const range = { min: exact.min - slack, max: exact.max + slack };
  const candidates: Candidate[] = [];
  const label = (values: number[]) => timeLabels(values, zone);
  const stacked = (values: number[]) => timeLabels(values, zone, "\n");

  type Every = (wall: Range) => number[];
  const offer = (duration: number, awkwardness: number, every: Every, finer: [number, Every][]) => {
    if (span < duration * 0.9 || span > duration * 32) return;
    const subdivisions = finer.map(([part, one]) => ({ values: () => inZone(range, part, one, zone) }));
    // Months between the years only clutter an axis that has enough years to label.
    const clutter = duration < 0.9 * YEAR && span > 3 * YEAR ? 1 : 0;
    const candidate = {
      values: inZone(range, duration, every, zone),
      awkwardness: awkwardness + clutter,
      label,
      subdivisions,
    };
    candidates.push(candidate);
    // A line of its own for the zone costs depth, but lets the ticks stand closer.
    if (duration < DAY) candidates.push({ ...candidate, awkwardness: awkwardness + 0.5, label: stacked });
  };
  const climb = (rungs: Rung[], unit: number, every: (wall: Range, count: number) => number[]) => {
    for (const [count, awkwardness, finer] of rungs) {
      const parts = finer.map((part): [number, Every] => [part * unit, (wall) => every(wall, part)]);
      offer(count * unit, awkwardness, (wall) => every(wall, count), parts);
    }
  };
  const climbClock = (rungs: Rung[], unit: number) =>
    climb(rungs, unit, (wall, count) => everyDuration(wall, count * unit));

  const size = (step: Step) => compose(step.digits, step.exponent);
  for (const step of roundSteps({ min: 0, max: span / YEAR + 1 })) {
    if (step.exponent < 0 || size(step) === 1) continue;
    const finer = finerSteps(step).filter(({ exponent }) => exponent >= 0);
    climb([[size(step), stepAwkwardness(step), finer.map(size)]], YEAR, (wall, years) => everyMonths(wall, 12 * years));
  }
  climb(MONTHS, MONTH, everyMonths);
  offer(MONTH / 2, 0.2, (wall) => everyMonths(wall, 1, [1, 15]), []);
  offer(7 * DAY, 0.1, mondays, [[DAY, (wall) => everyDuration(wall, DAY)]]);
  climb(DAYS, DAY, everyDays);
  climbClock(HOURS, HOUR);
  climbClock(SIXTIETHS, MINUTE);
  climbClock(SIXTIETHS, SECOND);

  const whole = wholeNumbers && holdsTwoIntegers(range);
  const allowed = ({ exponent }: Step) => exponent >= 0 || !whole;
  for (const step of roundSteps(range)) {
    if (size(step) >= SECOND || step.digits === 25 || !allowed(step)) continue;
    // Every zone is a whole number of seconds from UTC.
    const subdivisions = finerSteps(step)
      .filter(allowed)
      .map((part) => ({ values: () => multiples(range, part) }));
    if (span < size(step) * 0.9) continue;
    candidates.push({ values: multiples(range, step), awkwardness: stepAwkwardness(step), label, subdivisions });
  }
  return candidates;
}
