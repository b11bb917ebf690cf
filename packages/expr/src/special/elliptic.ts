import { between, flagged, monotone, negated, nowhere, union } from "./enclose.ts";
import type { Bounds, Pair } from "./types.ts";

/** ∫ (a cos² + b sin²) / ((cos² + p sin²) √(1 - m sin²)) over a quarter turn, by Bulirsch's iteration of means. */
function complete(m: number, characteristic: number, cosWeight: number, sinWeight: number): number {
  const modulus = Math.sqrt(1 - m);
  // For a negative m, sine and cosine change places, which keeps all numbers small.
  const swap = m < 0;
  let geometric = swap ? 1 / modulus : modulus;
  let p = Math.sqrt(swap ? 1 / characteristic : characteristic);
  let a = swap ? sinWeight / modulus / characteristic : cosWeight;
  let b = (swap ? cosWeight / modulus / characteristic : sinWeight) / p;
  let arithmetic = 1;
  for (let step = 0; step < 40; step++) {
    const square = geometric * arithmetic;
    [a, b] = [a + b / p, 2 * (b + (a * square) / p)];
    p += square / p;
    const settled = !(Math.abs(arithmetic - geometric) > 1e-9 * arithmetic);
    arithmetic += geometric;
    if (settled) break;
    geometric = 2 * Math.sqrt(square);
  }
  return ((Math.PI / 2) * (b + a * arithmetic)) / (arithmetic * (arithmetic + p));
}

export function ellipticPi(n: number, m: number): number {
  if (!(n <= 1 && m <= 1)) return NaN;
  if (n === 1 || m === 1) return Infinity;
  return n === -Infinity || m === -Infinity ? 0 : complete(m, 1 - n, 1, 1);
}

export const ellipticK = (m: number) => ellipticPi(0, m);
export const ellipticE = (m: number) => (m === 1 ? 1 : m === -Infinity ? Infinity : complete(m, 1, 1, 1 - m));
/** (K - E) / m, which gives their derivatives with no 0/0 at m = 0. */
export const ellipticD = (m: number) => (m === 1 ? Infinity : m === -Infinity ? 0 : complete(m, 1, 0, 1));

/** Carlson's RF(x, y, 1) and RD(x, y, 1), by duplication until the three arguments agree. */
function carlson(first: number, second: number): Pair {
  let [x, y, z, weight, total] = [first, second, 1, 1, 0];
  for (let step = 0; step < 60 && Math.abs(x - z) + Math.abs(y - z) > 1e-8 * z; step++) {
    const rootZ = Math.sqrt(z);
    const lambda = Math.sqrt(x) * (Math.sqrt(y) + rootZ) + Math.sqrt(y) * rootZ;
    total += weight / (rootZ * (z + lambda));
    weight /= 4;
    x = (x + lambda) / 4;
    y = (y + lambda) / 4;
    z = (z + lambda) / 4;
  }
  return [1 / Math.sqrt((x + y + z) / 3), 3 * total + weight / ((x + y + 3 * z) / 5) ** 1.5];
}

/** For m > 1 the integrand is real only up to this angle. */
const reach = (m: number) => (m > 1 ? Math.atan2(1, Math.sqrt(m - 1)) : Infinity);

/** F or, with `second`, E. */
export function incomplete(second: boolean, phi: number, m: number): number {
  if (!(Math.abs(phi) <= reach(m)) || Number.isNaN(m)) return NaN;
  if (phi === 0 || !Number.isFinite(phi)) return phi;
  if (m === -Infinity) return second ? phi * Infinity : 0;
  if (m === 1 && !second && Math.abs(phi) >= Math.PI / 2) return phi * Infinity;
  // The sine and cosine reduce the angle exactly; the count of half turns is made to fit them.
  const cos = Math.abs(Math.cos(phi));
  const sin = Math.sin(phi) * Math.sign(Math.cos(phi));
  const turns = Math.round((phi - Math.atan2(sin, cos)) / Math.PI);
  const whole = turns === 0 ? 0 : 2 * turns * (second ? ellipticE(m) : ellipticK(m));
  if (m === 1 && second) return whole + sin;
  const [rf, rd] = carlson(cos * cos, Math.max(0, cos * cos + (1 - m) * sin * sin));
  return whole + sin * (second ? rf - (m * sin * sin * rd) / 3 : rf);
}

/** For K, E and D, which are monotone up to m = 1. */
export function completeBounds(f: (m: number) => number, [low, high]: Pair): Bounds {
  if (low > 1) return nowhere();
  const finite = high < 1 || f(1) < Infinity;
  return flagged(monotone(f, [low, Math.min(high, 1)]), finite && high <= 1, finite);
}

export function ellipticPiBounds(n: Pair, m: Pair): Bounds {
  if (n[0] > 1 || m[0] > 1) return nowhere();
  const finite = n[1] < 1 && m[1] < 1;
  return flagged(between(ellipticPi(n[0], m[0]), finite ? ellipticPi(n[1], m[1]) : Infinity), finite, finite);
}

/** Both integrals are odd and rise with the angle. For a positive angle, F rises with m and E falls. */
export function incompleteBounds(second: boolean, [low, high]: Pair, m: Pair): Bounds {
  if (low < 0) {
    const left = negated(incompleteBounds(second, [Math.max(0, -high), -low], m));
    return high > 0 ? union(left, incompleteBounds(second, [0, high], m)) : left;
  }
  if (low > reach(m[0])) return nowhere();
  const at = (phi: number, parameter: number) => incomplete(second, Math.min(phi, reach(parameter)), parameter);
  // The greatest m in the box at which the integral is still real at this angle.
  const lastM = (phi: number) => Math.max(m[0], Math.min(m[1], phi < Math.PI / 2 ? 1 / Math.sin(phi) ** 2 : 1));
  const least = at(low, second ? lastM(low) : m[0]);
  const most = at(high, second ? m[0] : lastM(high));
  // F has a square-root end at the edge of its domain, where rounding costs half the digits.
  const nearEdge = high > reach(m[1]) * (1 - 1e-8);
  const finite = second || !(m[0] <= 1 && m[1] >= 1 && high >= Math.PI / 2);
  const bounds = between(least, most * (nearEdge ? 1 + 1e-7 : 1));
  return flagged(bounds, finite && high <= reach(m[1]), finite);
}
