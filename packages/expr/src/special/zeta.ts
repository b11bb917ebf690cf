import { add, complex, cosPi, divide, exp, logSinPi, mix, multiply, scale, shift, sinPi, times } from "./arithmetic.ts";
import { atWhole, between, monotone, nearChord, nowhere, ROUNDING, sum, union, unknown } from "./enclose.ts";
import { BERNOULLI, complexLgamma, digamma, gamma, LOG_TWO_PI, lgamma, polygamma } from "./gamma.ts";
import type { Bounds, Complex, Pair } from "./types.ts";

/** Left of this, the functional equation gives the values. */
const REFLECT = -0.5;
/** Terms summed one by one before the Euler-Maclaurin tail. */
const TERMS = 10;
/** The work grows with the imaginary part, and the phases lose digits. */
const MAX_HEIGHT = 1e5;
const MAX_DERIVATIVE = 20;

/** The first coefficients of a Taylor series: one sum then gives ζ and its derivatives alike. */
type Series = number[];

function series(order: number, coefficient: (k: number) => number): Series {
  const terms = [];
  for (let k = 0; k <= order; k++) terms.push(coefficient(k));
  return terms;
}

function convolve(a: Series, b: Series): Series {
  return a.map((_, k) => {
    let total = 0;
    for (let j = 0; j <= k; j++) total += a[j] * b[k - j];
    return total;
  });
}

/** Of e^f, given f - f(0). */
function exponential(f: Series): Series {
  const result = [1];
  for (let k = 1; k < f.length; k++) {
    result[k] = 0;
    for (let j = 1; j <= k; j++) result[k] += (j * f[j] * result[k - j]) / k;
  }
  return result;
}

function addPower(total: Series, base: number, s: number): Series {
  const rate = -Math.log(base);
  for (let k = 0, term = Math.exp(rate * s); k < total.length; term *= rate / ++k) total[k] += term;
  return total;
}

function summed(order: number, s: number): Series {
  const total = series(order, (k) => (k === 0 ? 1 : 0));
  for (let base = 2; base < TERMS; base++) addPower(total, base, s);
  if (s > 60) return total;
  const tail = series(order, (k) => -TERMS / (1 - s) ** (k + 1) + (k === 0 ? 0.5 : 0));
  const rising = series(order, (k) => (k === 0 ? 1 : 0));
  for (let j = 1; j < 2 * BERNOULLI.length; j++) {
    for (let k = order; k >= 0; k--) {
      rising[k] = (rising[k] * (s + j - 1) + (k > 0 ? rising[k - 1] : 0)) / ((j + 1) * TERMS);
      if (j % 2 === 1) tail[k] += BERNOULLI[(j - 1) / 2] * rising[k];
    }
  }
  const lastPower = addPower(
    series(order, () => 0),
    TERMS,
    s,
  );
  return convolve(tail, lastPower).map((term, k) => term + total[k]);
}

/** The logarithm of 2 (2π)^(s - 1) Γ(1 - s). */
function logFactor(order: number, s: number): Series {
  return series(order, (k) => {
    if (k === 0) return Math.LN2 + (s - 1) * LOG_TWO_PI + lgamma(1 - s);
    return k === 1 ? LOG_TWO_PI - digamma(1 - s) : Math.abs(polygamma(k - 1, 1 - s)) / gamma(k + 1);
  });
}

/** The nth derivative of the functional equation's product, from the series of its factors. */
function reflected(n: number, factor: Series, mirror: Series, wave: (k: number) => number): number {
  const sine = series(n, (k) => (wave(k) * (Math.PI / 2) ** k) / gamma(k + 1));
  return times(convolve(convolve(exponential(factor), mirror), sine)[n], gamma(n + 1) * Math.exp(factor[0]));
}

export function zetaDerivative(n: number, s: number): number {
  if (!(Number.isInteger(n) && n >= 0 && n <= MAX_DERIVATIVE && s > -Infinity)) return NaN;
  if (s === 1) return cosPi(n) * Infinity;
  if (s >= REFLECT) return summed(n, s)[n] * gamma(n + 1);
  const mirror = summed(n, 1 - s).map((term, k) => term * cosPi(k));
  return reflected(n, logFactor(n, s), mirror, (k) => sinPi(((s % 4) + k) / 2));
}

export const zeta = (s: number) => (s === 0 ? -0.5 : zetaDerivative(0, s));

/** No value of the nth derivative is larger than this, in a range left of `REFLECT`. */
function amplitude(n: number, [low, high]: Pair): number {
  const far = logFactor(n, low);
  const factor = logFactor(n, high).map((near, k) =>
    k === 0 ? Math.max(near, far[k]) : Math.max(Math.abs(near), Math.abs(far[k])),
  );
  return reflected(n, factor, summed(n, 1 - high).map(Math.abs), () => 1);
}

export function zetaDerivativeBounds(order: Pair, s: Pair): Bounds {
  return atWhole(order, (n) => {
    const [low, high] = s;
    if (n < 0 || n > MAX_DERIVATIVE) return nowhere();
    if ((low <= 1 && high >= 1) || low === -Infinity) return unknown();
    const f = (t: number) => zetaDerivative(n, t);
    // ζ falls all the way from its last maximum, near -2.717, to the pole.
    if (low > 1 || (n === 0 && low > -2.7)) return monotone(f, s, low > 1 ? 0 : 1e-15);
    if (high <= REFLECT) {
      const bend = amplitude(n + 2, s);
      return nearChord(f, s, bend, ROUNDING * bend);
    }
    if (low < REFLECT) {
      return union(zetaDerivativeBounds(order, [low, REFLECT]), zetaDerivativeBounds(order, [REFLECT, high]));
    }
    // ζ(s) - 1/(s - 1) stays below 1 within 2 of here, so Cauchy's estimate bounds its derivatives.
    const pole = (t: number) => -gamma(n + 1) / (1 - t) ** (n + 1);
    const rest = nearChord((t) => f(t) - pole(t), s, gamma(n + 3) / 2 ** (n + 2), -ROUNDING * pole(high));
    return sum(rest, between(pole(low), pole(high)));
  });
}

export function complexZeta(s: Complex): Complex {
  if (s.re > 60) return shift(exp(scale(s, -Math.LN2)), 1);
  if (!(Math.abs(s.im) <= MAX_HEIGHT)) return complex(NaN, NaN);
  if (s.re < REFLECT) {
    const mirror = complex(1 - s.re, -s.im);
    const factor = add(mix(complexLgamma(mirror), 1, mirror, -LOG_TWO_PI), logSinPi(scale(s, 0.5)));
    return multiply(exp(shift(factor, Math.LN2)), complexZeta(mirror));
  }
  const terms = TERMS + Math.ceil(0.6 * Math.abs(s.im));
  const power = (base: number) => exp(scale(s, -Math.log(base)));
  let total = complex(1);
  for (let base = 2; base < terms; base++) total = add(total, power(base));
  let tail = shift(divide(complex(terms), shift(s, -1)), 0.5);
  let rising = complex(1);
  for (let j = 1; j < 2 * BERNOULLI.length; j++) {
    rising = scale(multiply(rising, shift(s, j - 1)), 1 / ((j + 1) * terms));
    if (j % 2 === 1) tail = mix(tail, 1, rising, BERNOULLI[(j - 1) / 2]);
  }
  return add(total, multiply(tail, power(terms)));
}
