import {
  abs,
  add,
  complex,
  divide,
  exp,
  halfTurns,
  inverse,
  log,
  mix,
  multiply,
  scale,
  shift,
  sinPi,
  sqrt,
} from "./arithmetic.ts";
import { EULER, gamma } from "./gamma.ts";
import type { Complex } from "./types.ts";

// K and I for orders from 0 and Re z ≥ 0, by Temme's method. All other Bessel and Airy functions follow from them.

/** The recurrences take a step for each unit of the order, and for I of |z| too. */
export const MAX_ORDER = 1e5;

/** K(order, z) is `size` 2^exponent e^-z, and `ratio` is z K(order + 1, z) / K(order, z). */
interface ScaledK {
  size: Complex;
  exponent: number;
  ratio: Complex;
}

/** (1/Γ(1 - μ) - 1/Γ(1 + μ)) / 2μ, by its series where the difference would cancel. */
function gammaDifference(mu: number, minus: number, plus: number): number {
  if (Math.abs(mu) > 0.05) return (1 / minus - 1 / plus) / (2 * mu);
  const t = mu * mu;
  return t * (0.0420026350340952 + t * (0.0421977345555443 - t * (0.0072189432466631 - t * 0.000215241674115))) - EULER;
}

/** For |μ| ≤ ½ and |z| ≤ 2. */
function bySeries(mu: number, z: Complex): ScaledK {
  const [minus, plus] = [gamma(1 - mu), gamma(1 + mu)];
  const depth = shift(scale(log(z), -1), Math.LN2);
  const { re, im } = scale(depth, mu);
  const [up, down] = [exp(complex(re, im)), exp(complex(-re, -im))];
  const sinh = complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
  const flat = Math.abs(mu) < 1e-20;
  const odd = flat ? depth : scale(sinh, 1 / mu);
  let f = mix(add(up, down), gammaDifference(mu, minus, plus) / 2, odd, (1 / minus + 1 / plus) / 2);
  if (!flat) f = scale(f, (Math.PI * mu) / sinPi(mu));
  let p = scale(up, plus / 2);
  let q = scale(down, minus / 2);
  let value = f;
  let next = p;
  let weight = complex(1);
  const step = scale(multiply(z, z), 0.25);
  for (let k = 1; k <= 13; k++) {
    const divisor = k * k - mu * mu;
    f = complex((k * f.re + p.re + q.re) / divisor, (k * f.im + p.im + q.im) / divisor);
    p = complex(p.re / (k - mu), p.im / (k - mu));
    q = complex(q.re / (k + mu), q.im / (k + mu));
    weight = multiply(weight, complex(step.re / k, step.im / k));
    value = add(value, multiply(weight, f));
    next = add(next, multiply(weight, complex(p.re - k * f.re, p.im - k * f.im)));
  }
  return { size: multiply(value, exp(z)), exponent: 0, ratio: scale(divide(next, value), 2) };
}

/** For |μ| ≤ ½ and |z| > 2: backward recurrence of the confluent function U. The hot loop, so written out. */
function byRecurrence(mu: number, z: Complex, radius: number): ScaledK {
  let stepRe = 0;
  let stepIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  for (let n = radius > 1e17 ? 0 : 8 + Math.ceil(300 / radius); n > 0; n--) {
    const re = 2 * (n + z.re) - stepRe;
    const im = 2 * z.im - stepIm;
    const factor = ((n - 0.5) * (n - 0.5) - mu * mu) / (re * re + im * im);
    stepRe = factor * re;
    stepIm = -factor * im;
    const nextRe = 1 + (stepRe * sumRe - stepIm * sumIm) / n;
    sumIm = (stepRe * sumIm + stepIm * sumRe) / n;
    sumRe = nextRe;
  }
  const size = divide(complex(Math.sqrt(Math.PI / 2)), multiply(sqrt(z), complex(sumRe, sumIm)));
  return { size, exponent: 0, ratio: complex(mu + 0.5 + z.re - stepRe, z.im - stepIm) };
}

function scaledK(order: number, z: Complex): ScaledK {
  const steps = Math.round(order);
  const mu = order - steps;
  const radius = abs(z);
  let { size, exponent, ratio } = radius <= 2 ? bySeries(mu, z) : byRecurrence(mu, z, radius);
  // Dividing by a tiny z would overflow, so its power of two goes to the exponent.
  const lift = radius < 1e-20 ? Math.min(1000, -Math.round(Math.log2(radius))) : 0;
  const lifted = scale(z, 2 ** lift);
  for (let k = 1; k <= steps; k++) {
    size = multiply(size, divide(ratio, lifted));
    exponent += lift;
    ratio = shift(multiply(z, divide(z, ratio)), 2 * (mu + k));
    if (Math.abs(size.re) + Math.abs(size.im) > 2 ** 300) {
      size = scale(size, 2 ** -300);
      exponent += 300;
    }
  }
  return { size, exponent, ratio };
}

/** size · e^power · e^(iπ turn), scaled last and in halves so that only a result out of range overflows. */
function assemble(size: Complex, power: Complex, turn: number): Complex {
  const half = Math.exp(power.re / 2);
  return scale(scale(multiply(multiply(size, halfTurns(turn)), exp(complex(0, power.im))), half), half);
}

/** K(order, z) e^(iπ turn). */
export function turnedK(order: number, z: Complex, turn: number): Complex {
  const { size, exponent } = scaledK(order, z);
  return assemble(size, complex(exponent * Math.LN2 - z.re, -z.im), turn);
}

/** I(order, z) e^(iπ turn), from the Wronskian with K and the continued fraction for I(order + 1) / I(order). */
export function turnedI(order: number, z: Complex, turn: number): Complex {
  const radius = abs(z);
  if (!(radius <= 2 * MAX_ORDER)) return z.im === 0 ? scale(halfTurns(turn), Infinity) : complex(NaN, NaN);
  const { size, exponent, ratio } = scaledK(order, z);
  const square = multiply(z, z);
  let fraction = complex(0);
  for (let k = Math.ceil(Math.max(0, radius - order) + 8 * Math.cbrt(radius)) + 8; k > 0; k--) {
    fraction = divide(square, shift(fraction, 2 * (order + k)));
  }
  return assemble(inverse(multiply(size, add(ratio, fraction))), shift(z, -exponent * Math.LN2), turn);
}
