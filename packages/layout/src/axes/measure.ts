import { durationSteps } from "../ticks/durations.ts";
import { warpOf } from "../warps.ts";
import type { AxisInput } from "./model.ts";

/** The numbers that an axis spreads evenly: its values, or their decades, decibels or multiples of π. */
interface Measure {
  of(value: number): number;
  valueAt(measure: number): number;
  /** Round steps of about a size and up, each with a cost for being less round than 1, 2 or 5. */
  steps(least: number): Step[];
  /** One of them as `ticks.step`. */
  tickStep(size: number): number;
}

type Step = readonly [size: number, cost: number];

const DECIMAL: readonly Step[] = [
  [1, 0],
  [1.5, 0.3],
  [2, 0],
  [2.5, 0.03],
  [3, 0.2],
  [4, 0.18],
  [5, 0],
];
const PI_FRACTIONS: readonly Step[] = [
  [1 / 12, 0.1],
  [1 / 8, 0.05],
  [1 / 6, 0.05],
  [1 / 4, 0],
  [1 / 3, 0.05],
  [1 / 2, 0],
];

function decimalSteps(least: number): Step[] {
  const exponent = Math.floor(Math.log10(least));
  return [exponent, exponent + 1].flatMap((power) =>
    DECIMAL.map(([digits, cost]): Step => [Number(`${digits}e${power}`), cost]),
  );
}

const wholeSteps = (least: number) => decimalSteps(Math.max(1, least)).filter(([size]) => Number.isInteger(size));

/** Undefined for an axis that spreads nothing evenly. */
export function measureOf({ kind, notation, breaks, wholeNumbers, seconds = 1 }: AxisInput): Measure | undefined {
  if (breaks?.length) return undefined;
  if (kind === "log") {
    const factor = notation === "db10" ? 10 : notation === "db20" ? 20 : 1;
    return {
      of: (value) => factor * Math.log10(value),
      valueAt: (measure) =>
        Number.isInteger(measure / factor) ? Number(`1e${measure / factor}`) : 10 ** (measure / factor),
      steps: notation ? decimalSteps : wholeSteps,
      tickStep: (size) => (notation ? size : 10 ** size),
    };
  }
  if (kind !== "linear") return undefined;
  if (notation === "pi") {
    return {
      of: (value) => value / Math.PI,
      valueAt: (measure) => measure * Math.PI,
      steps: (least) => [...PI_FRACTIONS, ...wholeSteps(least)],
      tickStep: (size) => size * Math.PI,
    };
  }
  const roundDurations = (least: number) =>
    durationSteps(least * seconds, 30 * least * seconds).map(({ size, cost }): Step => [size / seconds, cost]);
  return {
    of: (value) => value,
    valueAt: (measure) => Number(measure.toPrecision(15)),
    steps: notation === "duration" ? roundDurations : wholeNumbers ? wholeSteps : decimalSteps,
    tickStep: (size) => size,
  };
}

/** The value that an axis labels 0. */
export const zeroOf = ({ notation }: AxisInput) => (notation === "db10" || notation === "db20" ? 1 : 0);

/** The length of an axis in the units that `aspect` compares. On a log axis, that is a decade. */
export function spanOf({ kind, min, max, breaks = [] }: AxisInput): number {
  const size = (from: number, to: number) =>
    kind === "log" ? Math.log10(to) - Math.log10(from) : warpOf(kind).to(to) - warpOf(kind).to(from);
  return breaks.reduce((rest, [from, to]) => rest - size(from, to), size(min, max));
}
