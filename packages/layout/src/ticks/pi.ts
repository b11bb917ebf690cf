import { compose, tidy } from "./decimal.ts";
import { multiples, withSlack } from "./linear-values.ts";
import { linearCandidates } from "./number-candidates.ts";
import { linearLabels, unevenLabels } from "./number-labels.ts";
import type { Candidate, Range } from "./types.ts";

/** A denominator, its awkwardness, and into how many parts minor ticks cut its step. */
const FRACTIONS = [
  [2, 0, 2],
  [3, 0.45, 2],
  [4, 0.05, 2],
  [6, 0.3, 2],
  [8, 0.15, 2],
  [12, 0.35, 2],
  [16, 0.25, 2],
  [32, 0.3, 2],
];
/** Beyond these, a multiple with a power of ten is easier to read than a fraction. */
const [LARGEST_DENOMINATOR, LARGEST_NUMERATOR] = [1e6, 1e7];

export function piCandidates({ min, max }: Range): Candidate[] {
  const halfTurns = { min: min / Math.PI, max: max / Math.PI };
  if (!(halfTurns.max > halfTurns.min)) return [];
  const range = withSlack(halfTurns);
  const span = range.max - range.min;
  const over = (denominator: number) =>
    multiples({ min: range.min * denominator, max: range.max * denominator }, { digits: 1, exponent: 0 }).map(
      (numerator) => (numerator / denominator) * Math.PI,
    );
  const fractions = FRACTIONS.filter(([denominator]) => span * denominator <= 26).map(
    ([denominator, awkwardness, parts]): Candidate => ({
      values: over(denominator),
      awkwardness,
      label: (values) => values.map((value) => piFraction(Math.round((value / Math.PI) * denominator), denominator)),
      subdivisions: [{ values: () => over(denominator * parts) }],
    }),
  );
  const times = (values: number[]) => values.map((value) => value * Math.PI);
  const decimals = linearCandidates(halfTurns).flatMap(({ values, awkwardness, subdivisions }): Candidate[] => {
    const step = values[1] - values[0];
    // Fifths and tenths of π are angles that nobody knows.
    if (step > 0.04 && step < 0.9) return [];
    const exact = new Map(values.map((value) => [value * Math.PI, value]));
    return [
      {
        values: times(values),
        awkwardness: awkwardness + (step < 1 ? 0.3 : Math.round(step) === 5 ? 0.2 : 0),
        label: (some) => decimalMultiples(some.map((value) => exact.get(value) ?? value / Math.PI)),
        subdivisions:
          step > 0.9 && step < 1.1
            ? [{ values: () => over(2) }]
            : subdivisions.map((one) => ({ values: () => times(one.values()) })),
      },
    ];
  });
  return [...fractions, ...decimals];
}

function decimalMultiples(values: number[]): string[] {
  const denominator = [0, 1, 2, 3, 4, 5, 6]
    .map((power) => compose(1, power))
    .find((one) => values.every((value) => Number.isInteger(tidy(value * one, 15))));
  if (denominator && values.every((value) => Math.abs(value * denominator) < LARGEST_NUMERATOR)) {
    return values.map((value) => piFraction(Math.round(value * denominator), denominator));
  }
  return linearLabels(values).map(timesPi);
}

/** Turns the label of a number into that of so many π. */
export function timesPi(label: string): string {
  if (!/[1-9]/.test(label)) return "0";
  return label.replace(/( ×.*)?$/, "π$1").replace(/^(−?)1π/, "$1π");
}

/** Labels for any values: fractions of π where they are such, and plain numbers where they aren't. */
export function piLabels(values: number[]): string[] {
  return values.map((value) => {
    const fraction = fractionOf(Math.abs(value) / Math.PI);
    return fraction ? piFraction(Math.sign(value) * fraction[0], fraction[1]) : unevenLabels([value])[0];
  });
}

/** A ratio of whole numbers times π, in lowest terms: `3π/2`. */
function piFraction(numerator: number, denominator: number): string {
  if (numerator === 0) return "0";
  let [divisor, rest] = [Math.abs(numerator), denominator];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  const [top, bottom] = [Math.abs(numerator) / divisor, denominator / divisor];
  return `${numerator < 0 ? "−" : ""}${top === 1 ? "" : top}π${bottom === 1 ? "" : `/${bottom}`}`;
}

/** By continued fractions. */
export function fractionOf(value: number): [number, number] | undefined {
  let [top, bottom, lastTop, lastBottom, rest] = [1, 0, 0, 1, value];
  for (;;) {
    const whole = Math.floor(rest + 1e-9);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (!(bottom <= LARGEST_DENOMINATOR && top * bottom <= 100 * LARGEST_NUMERATOR && top >= 0)) return undefined;
    if (Math.abs(top / bottom - value) <= 1e-13 * value) return [top, bottom];
    rest = 1 / (rest - whole);
  }
}
