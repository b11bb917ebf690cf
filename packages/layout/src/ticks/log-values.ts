import { compose, decompose } from "./decimal.ts";
import { MOST_VALUES } from "./linear-values.ts";
import type { Range } from "./types.ts";

/** The range, widened by what rounding may have taken off its ends, each by its own magnitude. */
export function withLogSlack({ min, max }: Range): Range {
  const slack = Math.min(1e-12, (max / min - 1) * 1e-4);
  return { min: min * (1 - slack), max: Math.min(max * (1 + slack), Number.MAX_VALUE) };
}

/** Each of `digits` × 10ⁿ in a positive range, for every n that is a multiple of `stride`; none if too many. */
export function logValues({ min, max }: Range, digits: readonly number[], stride = 1): number[] {
  const first = Math.ceil(decompose(min).exponent / stride);
  const last = Math.floor(decompose(max).exponent / stride);
  if ((last - first) * digits.length > MOST_VALUES) return [];
  const values: number[] = [];
  for (let index = first; index <= last; index++) {
    for (const digit of digits) {
      const value = compose(digit, index * stride);
      // The very smallest numbers are so sparse that several digits round to one.
      if (value >= min && value <= max && value !== values.at(-1)) values.push(value);
    }
  }
  return values;
}
