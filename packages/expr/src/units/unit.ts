import type { Unit } from "../types.ts";
import { combine, type Dimension, isNone, isSame, NONE, printFactors, printSI } from "./dimension.ts";

/** All there is to a `Unit`. A value `v` in it is `(v + offset) * scale` in SI units and radians. */
export interface Measure extends Unit {
  readonly dimension: Dimension;
  /** The power of angle in it, which is kept apart because an angle is a plain number in a formula. */
  readonly angle: number;
  readonly scale: number;
  readonly offset: number;
  /** Set where a degree of temperature is a step on its scale, as in `°C/min`. */
  readonly isDifference?: boolean;
}

export function measure(symbol: string, dimension: Dimension, scale = 1, angle = 0, offset = 0): Measure {
  return { symbol, isAngle: angle === 1 && isNone(dimension), dimension, angle, scale, offset };
}

export function inSI(dimension: Dimension): Measure {
  return measure(printSI(dimension), dimension);
}

export type Term = readonly [unit: Measure, power: number];

export function product(terms: readonly Term[]): Measure {
  if (terms.length === 1 && terms[0][1] === 1) return terms[0][0];
  let [dimension, scale, angle] = [NONE, 1, 0];
  for (const [unit, power] of terms) {
    dimension = combine(dimension, unit.dimension, power);
    scale = tidy(scale * unit.scale ** power);
    angle += unit.angle * power;
  }
  const symbol = printFactors(terms.map(([unit, power]) => [unit.symbol, power]));
  return { ...measure(symbol, dimension, scale, angle), isDifference: terms.some(([unit]) => unit.offset !== 0) };
}

/** The short decimal that `value` misses only by the rounding of numbers as large as `size`, if there is one. */
export function tidy(value: number, size = value): number {
  const noise = Math.abs(size) * 5e-16;
  if (!Number.isFinite(value) || !Number.isFinite(noise)) return value;
  if (Math.abs(value) <= noise) return value === 0 ? value : 0;
  const digits = 12 - Math.floor(Math.log10(Math.max(1, Math.abs(size / value))));
  const short = Number(value.toPrecision(Math.max(1, digits)));
  return Math.abs(short - value) <= noise ? short : value;
}

type Scale = Pick<Measure, "scale" | "offset">;

export function between(from: Scale, to: Scale): { scale: number; offset: number } {
  const scale = tidy(from.scale / to.scale);
  return { scale, offset: tidy(from.offset * scale - to.offset, from.offset * scale + to.offset) };
}

/** A value `v` in `from` is `v * scale + offset` in `to`. Undefined if they measure different things. */
export function conversion(from: Unit, to: Unit): { scale: number; offset: number } | undefined {
  const [a, b] = [from as Measure, to as Measure];
  return a.angle === b.angle && isSame(a.dimension, b.dimension) ? between(a, b) : undefined;
}
