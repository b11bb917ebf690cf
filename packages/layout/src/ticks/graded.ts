// Ticks for an axis along which round values are spread unevenly, as they are on one derived by 1/x.
import { decompose, shift, tidy } from "./decimal.ts";
import { multiples, roundSteps } from "./linear-values.ts";
import { linearLabels, unevenLabels } from "./number-labels.ts";
import type { Candidate, TickRequest } from "./types.ts";

/** The eye can't tell the values between uneven ticks, so they stand at this share of the usual distance. */
const CLOSER = 0.7;
/** A bound on the work where a scale jumps, as it does at a break. */
const MOST_STOPS = 200;

/** A round value, and its distance in points from the low end. */
interface Stop {
  readonly value: number;
  readonly at: number;
}

/** Whether equal steps of value, or equal factors on a log axis, differ much in length. */
export function isWarped({ kind, min, max, position }: TickRequest): boolean {
  const at = (part: number) =>
    position(kind === "log" ? min ** (1 - part) * max ** part : min * (1 - part) + max * part);
  const [start, end] = [position(min), position(max)];
  const isResolved = max - min > 1e-9 * Math.abs(max);
  return isResolved && [0.25, 0.5, 0.75].some((part) => Math.abs((at(part) - start) / (end - start) - part) > 0.06);
}

/** The usual candidates, marked down for the stretches that they leave bare, and some whose step varies. */
export function gradedCandidates(request: TickRequest, usual: Candidate[]): Candidate[] {
  const { min, max, position } = request;
  const length = Math.abs(position(max) - position(min));
  const spacing = CLOSER * request.spacing;
  const ideal = request.count ? length / request.count : Math.min(Math.max(spacing, length / 8), length / 2.5);
  const stops = stopsOf(request, ideal / 2);
  // Labels are judged by their length here, and measured only if they are in the running.
  const [digit, twoDigits] = [request.labelSize("0"), request.labelSize("00")];
  const sizes = stops.map(({ value }) => digit + (twoDigits - digit) * (unevenLabels([value])[0].length - 1));
  const odds = stops.map((high, index) =>
    stops.slice(0, index).map((low, before) => {
      const clear = (high.at - low.at - (sizes[before] + sizes[index]) / 2) / request.gap;
      return clear >= 1.1 ? oddness(low.value, high.value) : Infinity;
    }),
  );
  const graded = [0.75, 1, 1.3, 1.7, 2.2].map((part): Candidate => {
    const values = bestRoute(stops, odds, part * ideal, length);
    const odd = values.slice(1).reduce((sum, value, index) => sum + oddness(values[index], value), 0);
    return { values, awkwardness: 0.3 + (2 * odd) / Math.max(1, values.length), label: gradedLabels, subdivisions: [] };
  });
  return [...usual, ...graded].map((candidate) => {
    const places = [min, ...candidate.values, max].map((value) => position(value));
    const widest = Math.max(...places.slice(1).map((place, index) => Math.abs(place - places[index])));
    const bare = Math.max(0, widest - Math.max(1.8 * spacing, length / 5)) / length;
    return { ...candidate, spacing, awkwardness: candidate.awkwardness + 6 * bare };
  });
}

/** Cuts the range at round values, and again wherever two are more than `widest` points apart. */
function stopsOf({ min, max, position }: TickRequest, widest: number): Stop[] {
  const found = new Set<number>();
  const gaps = [{ min, max }];
  for (const gap of gaps) {
    if (found.size > MOST_STOPS || !(Math.abs(position(gap.max) - position(gap.min)) > widest)) continue;
    const cuts = roundSteps(gap)
      .filter(({ digits }) => digits !== 25)
      .map((step) => multiples(gap, step));
    const enough = cuts.findIndex((values) => values.filter((one) => one > gap.min && one < gap.max).length > 2);
    const values = [...new Set(cuts.slice(0, enough + 1).flat())].sort((a, b) => a - b);
    for (const value of values) found.add(value);
    const ends = values.length > 0 ? [gap.min, ...values, gap.max] : [];
    gaps.push(...ends.slice(1).map((end, index) => ({ min: ends[index], max: end })));
  }
  const origin = position(min);
  return [...found].sort((a, b) => a - b).map((value) => ({ value, at: Math.abs(position(value) - origin) }));
}

/** The ticks whose steps are plainest, and nearest to `ideal` points long. `odds` are by the higher stop, then the lower. */
function bestRoute(stops: readonly Stop[], odds: readonly number[][], ideal: number, length: number): number[] {
  const zero = stops.findIndex(({ value }) => value === 0);
  const endCost = (bare: number, leavesZero: boolean) => (bare / ideal) ** 2 + (leavesZero ? 0.6 : 0);
  const routes: { cost: number; values: number[] }[] = [];
  for (const [index, { value, at }] of stops.entries()) {
    let best = { cost: endCost(at, zero >= 0 && zero < index), values: [value] };
    for (const [before, route] of routes.entries()) {
      const share = (at - stops[before].at) / ideal;
      const cost = route.cost + odds[index][before] + 0.6 * Math.max(1, share) * Math.log(share) ** 2;
      // The margin keeps noise in the positions from breaking a tie.
      if (cost < best.cost - 1e-6) best = { cost, values: [...route.values, value] };
    }
    routes.push(best);
  }
  const whole = routes.map(({ cost, values }, index) => ({
    values,
    cost: cost + endCost(length - stops[index].at, zero > index),
  }));
  return whole.reduce((best, one) => (one.cost < best.cost - 1e-6 ? one : best), { cost: Infinity, values: [] }).values;
}

/** 0 for neighbouring multiples of 1, 2 or 5 × 10ⁿ, as on a ruler, and more for each finer step that it takes to reach both. */
function oddness(low: number, high: number): number {
  const isRound = (value: number) => /^[125]$/.test(decompose(value).digits);
  const step = tidy(high / 2 - low / 2, 6) * 2;
  const top = decompose(step).exponent;
  for (let exponent = top; exponent > top - 3; exponent--) {
    const [from, to] = [shift(low, -exponent), shift(high, -exponent)];
    const grain = [5, 2, 1].find((digit) => from % digit === 0 && to % digit === 0);
    if (!grain) continue;
    const parts = (to - from) / grain;
    // 200 to 500, or 1000 to 5000, reads as it does on a log scale.
    return (isRound(low) && isRound(high) ? 0.1 : 0.35) * Math.log2(parts) + (skipsPower(low, high) ? 2.5 : 0);
  }
  return 3;
}

/** Whether a step passes over a power of ten for values that are less round, as 800 to 1200 does. */
function skipsPower(low: number, high: number): boolean {
  if (high < 0) return skipsPower(-high, -low);
  if (low <= 0) return false;
  const [from, to] = [decompose(low), decompose(high)];
  if (from.digits === "1" && to.digits === "1") return false;
  return to.exponent - from.exponent > (to.digits === "1" ? 1 : 0);
}

/** Values of one magnitude, or nearly, get the same decimals: 3.0, 2.5, 2.0, 1.8. */
function gradedLabels(values: number[]): string[] {
  const magnitudes = new Set(values.map((value) => decompose(value).exponent));
  const sizes = values.map(Math.abs);
  return magnitudes.size === 1 || Math.max(...sizes) < 3 * Math.min(...sizes)
    ? linearLabels(values)
    : unevenLabels(values);
}
