// `Hz` counts turns and `rad/s` counts radians, yet both have the dimension 1/s. This keeps them apart.
import type { Span } from "@plotwright/diagnostics";
import { Refusal } from "../problems.ts";
import type { Measure } from "./unit.ts";

/** The powers of the units of rotation in a quantity. `rpm` counts in `angle` too. */
export interface Turns {
  readonly hertz: number;
  readonly angle: number;
  readonly rpm: number;
  /** The power of π, or of 360, among its factors: the sign of a conversion by hand. */
  readonly byHand: number;
  /** The full turn that such a factor stands for. */
  readonly handTurn?: number;
  /** A full turn in the scope's angle unit. */
  readonly turn?: number;
  /** It is a ratio of the two kinds, and has been converted. */
  readonly converted?: boolean;
}

const TAU = 2 * Math.PI;
const STILL: Turns = { hertz: 0, angle: 0, rpm: 0, byHand: 0 };

export function turnsOfUnit({ hertz = 0, angle, rpm = 0 }: Measure, radian: number): Turns | undefined {
  return hertz || angle ? { hertz, angle, rpm, byHand: 0, turn: TAU * radian } : undefined;
}

export function turnsOfNumber(value: number): Turns | undefined {
  const isNear = (constant: number) => Math.abs(value / constant - 1) < 1e-3;
  if (value === 360) return { ...STILL, byHand: 1, handTurn: 360 };
  if (isNear(Math.PI) || isNear(TAU)) return { ...STILL, byHand: 1, handTurn: TAU };
  return isNear(1 / TAU) ? { ...STILL, byHand: -1, handTurn: TAU } : undefined;
}

/** Those of `a` times `b` to the power. */
export function combineTurns(a: Turns | undefined, b: Turns | undefined, power: number): Turns | undefined {
  if (!b) return a;
  const { hertz, angle, rpm, byHand, handTurn = b.handTurn, turn = b.turn, converted = b.converted } = a ?? STILL;
  return {
    hertz: hertz + b.hertz * power,
    angle: angle + b.angle * power,
    rpm: rpm + b.rpm * power,
    byHand: byHand + b.byHand * power,
    handTurn,
    turn,
    converted,
  };
}

/** What a value is multiplied by to count as `to` does: 2π from `Hz` to `rad/s`, unless the formula has its own. */
export function turnFactor(from: Turns | undefined, to: Turns | undefined): number {
  if (!from || !to) return 1;
  const power = from.hertz - to.hertz;
  if (power === 0 || to.angle - from.angle !== power) return 1;
  const written = (from.byHand && from.handTurn) || (to.byHand && to.handTurn) || 1;
  return ((from.turn ?? to.turn ?? TAU) / written) ** power;
}

/** For a quantity whose dimensions have cancelled: its factor, and what it still has to remember. */
export function settleTurns(turns: Turns | undefined): [factor: number, rest: Turns | undefined] {
  if (!turns || (turns.hertz === 0 && turns.angle === 0)) return [1, turns];
  const factor = turnFactor(turns, STILL);
  return [factor, factor === 1 || turns.byHand ? undefined : { ...STILL, converted: true }];
}

/** A bare rate such as `1/T` or `v/r` may count turns or radians, and only the writer knows which. */
export function isRpmAgainstBare(a: Turns | undefined, b: Turns | undefined): boolean {
  const isBare = (turns: Turns | undefined) => !turns?.hertz && !turns?.angle && !turns?.byHand;
  return (!!a?.rpm && !a.byHand && isBare(b)) || (!!b?.rpm && !b.byHand && isBare(a));
}

export function bareRate(at: Span): Refusal {
  const message = "A rate in `1/s` may count turns or radians, so it cannot be set against one in `rpm`.";
  const hint = "Multiply it by `(1 cycle)` if it counts turns, or by `(1 rad)` if it counts radians.";
  return new Refusal("ambiguous-frequency", at, message, hint);
}

/** Refuses a product whose factor of π would repeat one that its units have supplied. */
export function refuseSecondTurn(turns: Turns | undefined, at: Span): void {
  if (!turns?.byHand || turns.handTurn !== TAU) return;
  if (turns.rpm * turns.byHand > 0) {
    const message = "A speed in `rpm` already holds the 2π of each turn, so this π may count it twice.";
    const hint = "Leave out the `2*pi`. For a count of turns in a given time, divide the speed by `(1 cycle)`.";
    throw new Refusal("ambiguous-frequency", at, message, hint);
  }
  if (turns.converted) {
    const message = "The ratio of a frequency and an angular velocity is already converted, so this π may repeat that.";
    throw new Refusal("ambiguous-frequency", at, message, "Leave out the `2*pi`, or put it first, as in `2*pi*f/w`.");
  }
}
