import type { TickAxis } from "./model.ts";
import { linearCandidates } from "./number-candidates.ts";
import type { Candidate, Range } from "./types.ts";

/** The decibels in a factor of ten, on a decibel axis. */
export function decibelsOf(notation: TickAxis["notation"]): number | undefined {
  return notation === "db10" ? 10 : notation === "db20" ? 20 : undefined;
}

/** Rounded to what the way through a power leaves certain. */
export const toDecibels = (value: number, perDecade: number) => Number((perDecade * Math.log10(value)).toFixed(11)) + 0;

export const fromDecibels = (level: number, perDecade: number) =>
  Number.isInteger(level / perDecade) ? Number(`1e${level / perDecade}`) : 10 ** (level / perDecade);

export function decibelCandidates({ min, max }: Range, perDecade: number): Candidate[] {
  const levels = { min: toDecibels(min, perDecade), max: toDecibels(max, perDecade) };
  if (!(levels.max > levels.min)) return [];
  const ratios = (values: number[]) => values.map((level) => fromDecibels(level, perDecade));
  return linearCandidates(levels).map(({ values, awkwardness, label, subdivisions }) => ({
    values: ratios(values),
    // Whole decades are the steps that slopes are quoted in.
    awkwardness: awkwardness + (values[1] - values[0] === 25 ? 0.5 : 0),
    label: (some) => label(some.map((value) => toDecibels(value, perDecade))),
    subdivisions: subdivisions.map((one) => ({ values: () => ratios(one.values()) })),
  }));
}
