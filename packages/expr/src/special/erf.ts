import { abs, add, complex, divide, exp, mix, multiply, scale } from "./arithmetic.ts";
import { between, flagged, monotone, nowhere, product, sizes, within } from "./enclose.ts";
import type { Bounds, Complex, Pair } from "./types.ts";

const ROOT_PI = 1.772453850905516;
/** Where the continued fraction takes over from the series. */
const TAIL = 2;
const fractionDepth = (x: number) => 14 + Math.ceil(200 / (x * x));

export function erf(x: number): number {
  if (!(Math.abs(x) < TAIL)) return Math.sign(x) * (1 - tail(Math.abs(x)));
  let total = 1;
  for (let k = 3, term = 1; term > 1e-17; k += 2) {
    term *= (2 * x * x) / k;
    total += term;
  }
  return x * ((2 / ROOT_PI) * Math.exp(-x * x) * total);
}

export const erfc = (x: number) => (x >= TAIL ? tail(x) : 1 - erf(x));

function tail(x: number): number {
  let fraction = x;
  for (let k = fractionDepth(x); k > 0; k--) fraction = x + k / 2 / fraction;
  return Math.exp(-x * x) / (ROOT_PI * fraction);
}

const suitsSeries = (z: Complex) => Math.abs(z.re) < TAIL && abs(z) < 7;
const complement = (z: Complex) => complex(1 - z.re, -z.im);

export function complexErf(z: Complex): Complex {
  if (z.re < 0) return scale(complexErf(scale(z, -1)), -1);
  if (!suitsSeries(z)) {
    const value = complement(complexTail(z));
    return z.re === 0 ? complex(0, value.im) : value;
  }
  const square = multiply(z, z);
  let total = z;
  let term = z;
  for (let k = 1, terms = 20 + 4 * abs(square); k < terms; k++) {
    term = scale(multiply(term, square), -1 / k);
    total = mix(total, 1, term, 1 / (2 * k + 1));
  }
  return scale(total, 2 / ROOT_PI);
}

export const complexErfc = (z: Complex) => (z.re <= 0 || suitsSeries(z) ? complement(complexErf(z)) : complexTail(z));

function complexTail(z: Complex): Complex {
  let fraction = z;
  for (let k = abs(z) < 7 ? fractionDepth(z.re) : 18; k > 0; k--) fraction = add(z, divide(complex(k / 2), fraction));
  const size = Math.exp((z.im - z.re) * (z.im + z.re)) / ROOT_PI;
  return scale(divide(exp(complex(0, -2 * z.re * z.im)), fraction), size);
}

const density = (z: number) => Math.exp((-z * z) / 2) / (Math.SQRT2 * ROOT_PI);
const distribution = (z: number) => erfc(-z / Math.SQRT2) / 2;

export const normalPdf = (x: number, mean: number, sd: number) => (sd > 0 ? density((x - mean) / sd) / sd : NaN);
export const normalCdf = (x: number, mean: number, sd: number) => (sd > 0 ? distribution((x - mean) / sd) : NaN);

/** The range of (x - mean) / sd. Rounding is monotone, so it needs no pad. */
function scores(x: Pair, mean: Pair, sd: Pair): Pair {
  const [low, high, least] = [x[0] - mean[1], x[1] - mean[0], Math.max(sd[0], Number.MIN_VALUE)];
  const range: Pair = [low / (low < 0 ? least : sd[1]), high / (high > 0 ? least : sd[1])];
  return range[0] <= range[1] ? range : [-Infinity, Infinity];
}

export function normalPdfBounds(x: Pair, mean: Pair, sd: Pair): Bounds {
  if (sd[1] <= 0) return nowhere();
  const z = scores(x, mean, sd);
  const bounds = product(monotone(density, sizes(z)), between(1 / sd[1], sd[0] > 0 ? 1 / sd[0] : Infinity));
  return flagged(bounds, sd[0] > 0, sd[0] > 0 || sizes(z)[0] > 0);
}

export function normalCdfBounds(x: Pair, mean: Pair, sd: Pair): Bounds {
  if (sd[1] <= 0) return nowhere();
  const z = scores(x, mean, sd);
  return flagged(within(monotone(distribution, z), 0, 1), sd[0] > 0, sd[0] > 0 || sizes(z)[0] > 0);
}
