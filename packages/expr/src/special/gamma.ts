import {
  add,
  complex,
  cosPi,
  divide,
  exp,
  inverse,
  log,
  logSinPi,
  mix,
  multiply,
  scale,
  shift,
  sinPi,
  subtract,
  times,
} from "./arithmetic.ts";
import type { Complex } from "./types.ts";

export const EULER = 0.5772156649015329;
export const LOG_TWO_PI = 1.8378770664093456;
/** B₂, B₄, … B₂₄. */
export const BERNOULLI = [
  1 / 6,
  -1 / 30,
  1 / 42,
  -1 / 30,
  5 / 66,
  -691 / 2730,
  7 / 6,
  -3617 / 510,
  43867 / 798,
  -174611 / 330,
  854513 / 138,
  -236364091 / 2730,
];
/** From here on, eight terms of Stirling's series give full precision. */
const LARGE = 10;

const isPole = (x: number) => x <= 0 && Number.isInteger(x);
const stirlingCoefficient = (k: number) => BERNOULLI[k - 1] / (2 * k * (2 * k - 1));

/** What ln Γ(x) has over (x - ½) ln x - x + ½ ln 2π. */
function stirlingRest(x: number): number {
  let total = 0;
  for (let k = 8; k > 0; k--) total = total / (x * x) + stirlingCoefficient(k);
  return total / x;
}

/** Kept once they are computed, since a series asks for each again at every sample. */
const LARGE_FACTORIALS = new Float64Array(172);

/** Correctly rounded: doubles hold factorials exactly only up to 22!. */
function factorial(n: number): number {
  if (LARGE_FACTORIALS[n] > 0) return LARGE_FACTORIALS[n];
  let small = 1;
  for (let k = 2; k <= Math.min(n, 22); k++) small *= k;
  if (n <= 22) return small;
  let large = BigInt(small);
  for (let k = 23; k <= n; k++) large *= BigInt(k);
  LARGE_FACTORIALS[n] = Number(large);
  return LARGE_FACTORIALS[n];
}

export function gamma(x: number): number {
  if (x > 172 || isPole(x)) return Infinity;
  if (Number.isInteger(x)) return factorial(x - 1);
  if (x < -170) return Math.sign(sinPi(x)) * Math.exp(lgamma(x));
  if (x < -1) return -Math.PI / (x * sinPi(x)) / gamma(-x);
  let divisor = 1;
  let y = x;
  for (; y < LARGE; y++) divisor *= y;
  const halfPower = y ** (y / 2 - 0.25);
  return (halfPower * Math.exp(-y) * halfPower * Math.exp(LOG_TWO_PI / 2 + stirlingRest(y))) / divisor;
}

/** ln |Γ(x)|. */
export function lgamma(x: number): number {
  if (x === Infinity || isPole(x)) return Infinity;
  if (Math.abs(x) < 1e-17) return -Math.log(Math.abs(x));
  if (x < 0) return Math.log(Math.PI / Math.abs(sinPi(x))) - lgamma(1 - x);
  if (x >= LARGE) return (x - 0.5) * (Math.log(x) - 1) + (LOG_TWO_PI - 1) / 2 + stirlingRest(x);
  const whole = Math.round(x);
  const t = x - whole;
  if (!(Math.abs(t) < 1e-3 && (whole === 1 || whole === 2))) return Math.log(gamma(x));
  // The Taylor series keeps the digits beside the zeros at 1 and 2.
  const nearOne = t * (t * (Math.PI ** 2 / 12 - t * (0.40068563438653143 - (t * Math.PI ** 4) / 360)) - EULER);
  return nearOne + (whole === 2 ? Math.log1p(t) : 0);
}

export function digamma(x: number): number {
  if (isPole(x)) return -Infinity;
  if (x < 0) return digamma(1 - x) - (Math.PI * cosPi(x)) / sinPi(x);
  let steps = 0;
  let y = x;
  for (; y < LARGE; y++) steps += 1 / y;
  let series = 0;
  for (let k = 8; k > 0; k--) series = (series + BERNOULLI[k - 1] / (2 * k)) / (y * y);
  return Math.log(y) - 0.5 / y - series - steps;
}

/** Γ(s) Σ (x + k)^-s, by Euler-Maclaurin summation. Terms are relative to the first, to put off overflow. */
function powerSum(s: number, x: number): number {
  if (x === Infinity) return 0;
  let total = 0;
  let term = 1;
  let k = 0;
  for (; x + k < s + LARGE && term > 1e-18; term = Math.exp(-s * Math.log1p(++k / x))) total += term;
  if (term > 1e-18) {
    const y = x + k;
    total += term * (y / (s - 1) + 0.5);
    term *= s / (2 * y);
    for (let j = 1; j <= BERNOULLI.length; j++) {
      total += BERNOULLI[j - 1] * term;
      term *= ((s + 2 * j - 1) * (s + 2 * j)) / ((2 * j + 1) * (2 * j + 2) * y * y);
    }
  }
  return Math.exp(lgamma(s) - s * Math.log(x) + Math.log(total));
}

export function polygamma(n: number, x: number): number {
  if (n === 0) return digamma(x);
  if (!(Number.isSafeInteger(n) && n > 0 && x > -Infinity)) return NaN;
  const s = n + 1;
  const sign = n % 2 === 1 ? 1 : -1;
  if (isPole(x)) return sign * Infinity;
  if (x > 0) return sign * powerSum(s, x);
  // The terms left of zero are a whole series less its tail.
  const right = x - Math.floor(x);
  const left = Math.ceil(x) - x;
  const periodic = sign < 0 && left === right ? 0 : sign * powerSum(s, right) + powerSum(s, left);
  const value = periodic - powerSum(s, 1 - x);
  return Number.isNaN(value) ? (right < left ? sign : 1) * Infinity : value;
}

export function beta(first: number, second: number): number {
  const a = Math.min(first, second);
  const b = Math.max(first, second);
  const total = a + b;
  if (Number.isNaN(total)) return NaN;
  if (a > 0) return positiveBeta(a, b);
  // A pole of Γ(a + b) cancels that of Γ(a).
  if (Number.isInteger(b) && b > 0 && total <= 0) return cosPi(b) * positiveBeta(1 - total, b);
  if (isPole(a) || isPole(b)) return Infinity;
  if (total > 0) return Math.PI / (sinPi(a) * b * positiveBeta(1 - a, total));
  const ratio = sinPi(total) / sinPi(a);
  if (b > 0) return times(ratio, positiveBeta(1 - total, b));
  return times(ratio, Math.PI / (sinPi(b) * (1 - total) * positiveBeta(1 - a, 1 - b)));
}

function positiveBeta(first: number, second: number): number {
  const a = Math.min(first, second);
  const b = Math.max(first, second);
  if (b === Infinity) return 0;
  if (b < LARGE) return a < 1e-300 ? 1 / a + 1 / b : gamma(a) * (gamma(b) / gamma(a + b));
  // The large parts of Stirling's formula are cancelled by hand.
  const shared = stirlingRest(b) - stirlingRest(a + b) - (b - 0.5) * Math.log1p(a / b);
  if (a < LARGE) return Math.exp(lgamma(a) + shared + a * (1 - Math.log(a + b)));
  return Math.exp(shared + stirlingRest(a) - a * Math.log1p(b / a) + (LOG_TWO_PI - Math.log(a)) / 2);
}

/** The logarithm of Γ that is analytic off the negative real axis. */
export function complexLgamma(z: Complex): Complex {
  if (z.re < 0) return subtract(complex(Math.log(Math.PI)), add(logSinPi(z), complexLgamma(complex(1 - z.re, -z.im))));
  let total = complex(LOG_TWO_PI / 2);
  let w = z;
  for (; w.re < LARGE; w = shift(w, 1)) total = subtract(total, log(w));
  const series = divide(inverseSquares(w, stirlingCoefficient), w);
  return add(add(total, series), subtract(multiply(shift(w, -0.5), log(w)), w));
}

export const complexGamma = (z: Complex) => exp(complexLgamma(z));

export function complexBeta(a: Complex, b: Complex): Complex {
  const total = add(a, b);
  if (total.im === 0 && isPole(total.re)) return complex(0);
  return exp(subtract(add(complexLgamma(a), complexLgamma(b)), complexLgamma(total)));
}

export function complexDigamma(z: Complex): Complex {
  if (z.re < 0) {
    const [sin, cos, tanh] = [sinPi(z.re), cosPi(z.re), Math.tanh(Math.PI * z.im)];
    const cot = divide(complex(cos, -sin * tanh), complex(sin, cos * tanh));
    return mix(complexDigamma(complex(1 - z.re, -z.im)), 1, cot, -Math.PI);
  }
  let steps = complex(0);
  let w = z;
  for (; w.re < LARGE; w = shift(w, 1)) steps = add(steps, inverse(w));
  const series = divide(
    inverseSquares(w, (k) => BERNOULLI[k - 1] / k),
    w,
  );
  return subtract(subtract(log(w), steps), scale(divide(shift(series, 1), w), 0.5));
}

/** c(1) + c(2)/w² + … + c(8)/w¹⁴. */
function inverseSquares(w: Complex, coefficient: (k: number) => number): Complex {
  const step = divide(inverse(w), w);
  let total = complex(0);
  for (let k = 8; k > 0; k--) total = shift(multiply(total, step), coefficient(k));
  return total;
}
