import { abs, complex, conj, cosPi, mix, scale, sinPi } from "./arithmetic.ts";
import { MAX_ORDER, turnedI, turnedK } from "./bessel-core.ts";
import { suitsWholeJ, wholeJ } from "./bessel-whole.ts";
import type { Complex } from "./types.ts";

export type Bessel = (order: number, z: Complex) => Complex;

/** J + iY, for an order from 0 and Im z ≥ 0. */
export function hankel(order: number, z: Complex): Complex {
  return scale(turnedK(order, complex(z.im, -z.re), -((order % 4) + 1) / 2), 2 / Math.PI);
}

/** a f + b g, without computing a function that has no weight. */
function combine(order: number, z: Complex, a: number, f: Bessel, b: number, g: Bessel): Complex {
  return mix(a === 0 ? complex(0) : f(order, z), a, b === 0 ? complex(0) : g(order, z), b);
}

// These four take Im z ≥ 0.

function upperJ(order: number, z: Complex): Complex {
  if (order < 0) return combine(-order, z, cosPi(order), upperJ, sinPi(order), upperY);
  if (z.im === 0 && z.re === 0) return complex(order === 0 ? 1 : 0);
  if (z.im === 0 && z.re === Infinity) return complex(0);
  if (z.im === 0 && z.re > Math.max(order, 2)) return complex(hankel(order, z).re);
  const value = turnedI(order, complex(z.im, -z.re), order / 2);
  return z.im === 0 && z.re > 0 ? complex(value.re) : value;
}

function upperY(order: number, z: Complex): Complex {
  if (order < 0) return combine(-order, z, -sinPi(order), upperJ, cosPi(order), upperY);
  if (z.im === 0 && z.re === 0) return complex(-Infinity);
  if (z.im === 0 && z.re >= 0) return complex(z.re === Infinity ? 0 : hankel(order, z).im);
  const difference = mix(hankel(order, z), 1, upperJ(order, z), -1);
  return complex(difference.im, -difference.re);
}

function upperI(order: number, z: Complex): Complex {
  if (order < 0) return combine(-order, z, 1, upperI, (-2 / Math.PI) * sinPi(order), upperK);
  if (abs(z) === 0) return complex(order === 0 ? 1 : 0);
  return z.re >= 0 ? turnedI(order, z, 0) : turnedI(order, scale(z, -1), order);
}

function upperK(signedOrder: number, z: Complex): Complex {
  const order = Math.abs(signedOrder);
  if (z.im === 0 && (z.re === 0 || z.re === Infinity)) return complex(1 / z.re ** 2);
  if (z.re >= 0) return turnedK(order, z, 0);
  const mirror = scale(z, -1);
  return mix(turnedK(order, mirror, -order), 1, turnedI(order, mirror, -0.5), Math.PI);
}

/** On the principal branch, whose cut is the negative real axis, taken from above. */
function principal(f: Bessel, order: number, z: Complex): Complex {
  if (!(Math.abs(order) <= MAX_ORDER) || Number.isNaN(z.re + z.im)) return complex(NaN, NaN);
  return z.im < 0 ? conj(f(order, conj(z))) : f(order, z);
}

export const complexJ: Bessel = (order, z) => principal(upperJ, order, z);
export const complexY: Bessel = (order, z) => principal(upperY, order, z);
export const complexI: Bessel = (order, z) => principal(upperI, order, z);
export const complexK: Bessel = (order, z) => principal(upperK, order, z);

/** J and I are real left of 0 for whole orders alone. */
function withParity(f: Bessel, order: number, x: number): number {
  if (x >= 0) return f(order, complex(x)).re;
  return Number.isInteger(order) ? cosPi(order) * f(order, complex(-x)).re : NaN;
}

export function besselJ(order: number, x: number): number {
  if (suitsWholeJ(order, Math.abs(x))) return (x < 0 && order % 2 === 1 ? -1 : 1) * wholeJ(order, Math.abs(x));
  return order === -1 && x > 0 ? -besselJ(1, x) : withParity(complexJ, order, x);
}

export const besselI = (order: number, x: number) => withParity(complexI, order, x);
export const besselY = (order: number, x: number) => (x >= 0 ? complexY(order, complex(x)).re : NaN);
export const besselK = (order: number, x: number) => (x >= 0 ? complexK(order, complex(x)).re : NaN);
