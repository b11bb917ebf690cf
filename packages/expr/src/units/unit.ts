import { combine, type Dimension, isNone, isSame, NONE, printFactors, printSI } from "./dimension.ts";

export interface Unit {
  /** To print: `µT`, `m/s²`, `°C`. */
  readonly symbol: string;
  /** Whether it measures a plain angle, as `deg` and `rad` do. */
  readonly isAngle: boolean;
}

/** All there is to a `Unit`. A value `v` in it is `(v + offset) * scale` in SI units and radians. */
export interface Measure extends Unit {
  readonly dimension: Dimension;
  /** The power of angle in it, which is kept apart because an angle is a plain number in a formula. */
  readonly angle: number;
  /** The powers of `Hz` and of `rpm` in it. */
  readonly hertz?: number;
  readonly rpm?: number;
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
  let [dimension, scale, angle, hertz, rpm] = [NONE, 1, 0, 0, 0];
  for (const [unit, power] of terms) {
    dimension = combine(dimension, unit.dimension, power);
    scale = tidy(scale * unit.scale ** power);
    angle += unit.angle * power;
    hertz += (unit.hertz ?? 0) * power;
    rpm += (unit.rpm ?? 0) * power;
  }
  const symbol = printFactors(terms.map(([unit, power]) => [unit.symbol, power]));
  return {
    ...measure(symbol, dimension, scale, angle),
    hertz,
    rpm,
    isDifference: terms.some(([unit]) => unit.offset !== 0),
  };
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
  const turns = (a.hertz ?? 0) - (b.hertz ?? 0);
  if (!isSame(a.dimension, b.dimension)) return undefined;
  if (a.angle === b.angle) return between(a, b);
  return b.angle - a.angle === turns ? between({ ...a, scale: a.scale * (2 * Math.PI) ** turns }, b) : undefined;
}
