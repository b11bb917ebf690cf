import { type Area, NOISE_TOLERANCE } from "./adaptive.ts";

/** How much extrapolation may magnify the rounding in its pieces. */
const MAGNIFIED = 1000;

export const FAILED: Area = { value: NaN, mass: 0 };

export const join = (a: Area, b: Area): Area => ({
  value: a.value + b.value,
  mass: a.mass + b.mass,
  noise: (a.noise ?? 0) + (b.noise ?? 0),
});

/** The sum of a series that starts with these pieces and shrinks about geometrically, by Wynn's epsilon method. */
export function limitOf(pieces: readonly Area[], scale: number, tolerance = 1e-9): Area {
  const total = pieces.reduce(join);
  const [before, last] = pieces.slice(-2);
  const size = Math.max(total.mass, scale);
  if (last.mass <= 1e-15 * size) return total;
  if (!(last.mass < 0.999 * before.mass)) return FAILED;
  let sum = 0;
  let column = pieces.map(({ value }) => {
    sum += value;
    return sum;
  });
  let previous = column.map(() => 0);
  let [value, error] = [NaN, Infinity];
  for (let order = 0; column.length >= 3; order++) {
    const [a, b, c] = column.slice(-3);
    const change = Math.abs(c - b) + Math.abs(b - a);
    if (order % 2 === 0 && change < error) [value, error] = [c, change];
    [previous, column] = [column, column.slice(1).map((entry, k) => previous[k + 1] + 1 / (entry - column[k]))];
  }
  const mass = Math.max(total.mass, Math.abs(value));
  const { noise = 0 } = total;
  const whole = Math.max(size, mass);
  if (error > Math.max(tolerance * whole, Math.min(MAGNIFIED * noise, NOISE_TOLERANCE * whole))) return FAILED;
  return { value, mass, noise: noise && noise + error };
}
