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
import type { Candidate, Range } from "./types.ts";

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

export function timeCandidates(exact: Range, wholeNumbers = false): Candidate[] {
  const span = exact.max - exact.min;
  const slack = Math.min(0.01, span * 1e-4);
  const range = { min: exact.min - slack, max: exact.max + slack };
  const candidates: Candidate[] = [];

  const offer = (duration: number, awkwardness: number, values: () => number[], finer: (() => number[])[]) => {
    if (span < duration * 0.9 || span > duration * 32) return;
    const subdivisions = finer.map((values) => ({ values }));
    candidates.push({ values: values(), awkwardness, label: timeLabels, subdivisions });
  };
  const climb = (rungs: Rung[], unit: number, every: (count: number) => number[]) => {
    for (const [count, awkwardness, finer] of rungs) {
      const subdivisions = finer.map((part) => () => every(part));
      offer(count * unit, awkwardness, () => every(count), subdivisions);
    }
  };
  const climbClock = (rungs: Rung[], unit: number) => climb(rungs, unit, (count) => everyDuration(range, count * unit));

  const years = (step: Step) => compose(step.digits, step.exponent);
  const everyYears = (step: Step) => () => everyMonths(range, 12 * years(step));
  for (const step of roundSteps({ min: 0, max: span / YEAR + 1 })) {
    if (step.exponent < 0 || years(step) === 1) continue;
    const finer = finerSteps(step).filter(({ exponent }) => exponent >= 0);
    offer(years(step) * YEAR, stepAwkwardness(step), everyYears(step), finer.map(everyYears));
  }
  climb(MONTHS, MONTH, (count) => everyMonths(range, count));
  const days = () => everyDuration(range, DAY);
  offer(MONTH / 2, 0.2, () => everyMonths(range, 1, [1, 15]), []);
  offer(7 * DAY, 0.1, () => mondays(range), [days]);
  climb(DAYS, DAY, (count) => everyDays(range, count));
  climbClock(HOURS, HOUR);
  climbClock(SIXTIETHS, MINUTE);
  climbClock(SIXTIETHS, SECOND);

  const whole = wholeNumbers && holdsTwoIntegers(range);
  const allowed = ({ exponent }: Step) => exponent >= 0 || !whole;
  for (const step of roundSteps(range)) {
    const duration = compose(step.digits, step.exponent);
    if (duration >= SECOND || step.digits === 25 || !allowed(step)) continue;
    const finer = finerSteps(step).filter(allowed);
    const every = (part: Step) => () => multiples(range, part);
    offer(duration, stepAwkwardness(step), every(step), finer.map(every));
  }
  return candidates;
}
