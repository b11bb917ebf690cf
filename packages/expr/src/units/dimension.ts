/** The power of each base unit, in the order of `BASES`. Powers left off the end are 0. An angle has none. */
export type Dimension = readonly number[];

const BASES = ["kg", "m", "s", "A", "K", "cd", "mol", "bit", "dB"];
export const NONE: Dimension = [];
export const DECIBEL: Dimension = [0, 0, 0, 0, 0, 0, 0, 0, 1];

/** `a` times `b` to the power. Rounding keeps thirds and fifths comparable. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  if (b.length === 0) return a;
  return BASES.map((_, base) => {
    const sum = (a[base] ?? 0) + (b[base] ?? 0) * power;
    return Math.abs(sum - Math.round(sum)) < 1e-9 ? Math.round(sum) + 0 : sum;
  });
}

export function isNone(dimension: Dimension): boolean {
  return dimension.every((power) => power === 0);
}

export function isSame(a: Dimension, b: Dimension): boolean {
  return a === b || isNone(combine(a, b, -1));
}

export function isTemperature(dimension: Dimension): boolean {
  return dimension[4] === 1 && isSame(dimension, [0, 0, 0, 0, 1]);
}

/** The least denominator, up to 12, that makes a fraction of the power. */
export function denominatorOf(power: number): number | undefined {
  for (let below = 1; below <= 12; below++) {
    if (Math.abs(power * below - Math.round(power * below)) < 1e-9) return below;
  }
  return undefined;
}

type Factor = readonly [symbol: string, power: number];

/** As in `W/(m² K)`. */
export function printFactors(factors: readonly Factor[]): string {
  const side = (sign: number) =>
    factors.filter(([, power]) => power * sign > 0).map(([symbol, power]) => symbol + printPower(power * sign));
  const [above, below] = [side(1).join(" ") || "1", side(-1)];
  if (below.length === 0) return above;
  return below.length === 1 ? `${above}/${below[0]}` : `${above}/(${below.join(" ")})`;
}

function printPower(power: number): string {
  if (power === 1) return "";
  if (Number.isInteger(power)) return String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  const below = denominatorOf(power);
  return below ? `^(${Math.round(power * below)}/${below})` : `^${power}`;
}

/** The shortest form in base units and at most one derived unit. Never `Hz`, which would be false of an angular rate. */
export function printSI(dimension: Dimension): string {
  const derived: Record<string, Dimension> = {
    N: [1, 1, -2],
    J: [1, 2, -2],
    W: [1, 2, -3],
    Pa: [1, -1, -2],
    C: [0, 0, 1, 1],
    V: [1, 2, -3, -1],
    F: [-1, -2, 4, 2],
    Ω: [1, 2, -3, -2],
    S: [-1, -2, 3, 2],
    T: [1, 0, -2, -1],
    Wb: [1, 2, -2, -1],
    H: [1, 2, -2, -2],
  };
  const inBases = (powers: Dimension) => powers.map((power, base): Factor => [BASES[base], power]);
  const cost = (factors: Factor[]) => factors.reduce((sum, [, power]) => sum + Math.abs(power) + (power ? 0.1 : 0), 0);
  let best = inBases(dimension);
  for (const [symbol, powers] of Object.entries(derived)) {
    const rest = combine(dimension, powers, -1);
    const form: Factor[] = [[symbol, 1], ...inBases(rest)];
    if (rest[0] === 0 && cost(form) < cost(best) - 1e-9) best = form;
  }
  return printFactors(best);
}
