import { compose, decompose, shift } from "./decimal.ts";
import type { Range } from "./types.ts";

/** The exact decimal `digits` × 10^`exponent`. */
export interface Step {
  digits: number;
  exponent: number;
}

/** No list of ticks is longer unless a caller allows it, which bounds the work on any input. */
export const MOST_VALUES = 400;

/** The range, widened by what rounding may have taken off its ends. */
export function withSlack({ min, max }: Range): Range {
  const halfSpan = max / 2 - min / 2;
  const noise = Math.max(Math.abs(min), Math.abs(max)) * 4 * Number.EPSILON;
  const slack = Math.max(halfSpan * 1e-10, Math.min(noise, halfSpan * 1e-4));
  return { min: Math.max(min - slack, -Number.MAX_VALUE), max: Math.min(max + slack, Number.MAX_VALUE) };
}

export function holdsTwoIntegers({ min, max }: Range): boolean {
  return Math.floor(max) > Math.ceil(min);
}

/** The multiples of a step in a range; none if there are too many, or floating point can't hold them all. */
export function multiples({ min, max }: Range, { digits, exponent }: Step, most = MOST_VALUES): number[] {
  const first = Math.floor(shift(min, -exponent) / digits);
  const last = Math.ceil(shift(max, -exponent) / digits);
  if (!(last - first <= most)) return [];
  if (!Number.isSafeInteger(first * digits) || !Number.isSafeInteger(last * digits)) return [];
  const values: number[] = [];
  for (let index = first; index <= last; index++) {
    const integer = index * digits;
    const value = compose(integer, exponent);
    if (value < min || value > max) continue;
    const mayBeInexact = Math.abs(integer) >= 1e15 || exponent < -307;
    if (mayBeInexact && shift(value, -exponent) !== integer) return [];
    values.push(value);
  }
  return values;
}

/** Steps of 1, 2, 2.5 and 5 × 10ⁿ that cut a range into about 1 to 25 parts, coarsest first. */
export function roundSteps({ min, max }: Range): Step[] {
  const span = Math.min(max - min, Number.MAX_VALUE);
  const top = decompose(span).exponent;
  const steps: Step[] = [];
  for (let power = top; power >= top - 2; power--) {
    for (const digits of [5, 25, 2, 1]) {
      const exponent = digits === 25 ? power - 1 : power;
      const parts = shift(span, -exponent) / digits;
      if (parts > 0.99 && parts <= 26) steps.push({ digits, exponent });
    }
  }
  return steps;
}

/** The round steps that divide a step evenly, finest first. */
export function finerSteps({ digits, exponent }: Step): Step[] {
  const tenths = (count: number) => ({ digits: count, exponent: exponent - 1 });
  if (digits === 1) return [tenths(2), tenths(5)];
  if (digits === 2) return [tenths(5), { digits: 1, exponent }];
  return [{ digits: digits / 5, exponent }];
}
