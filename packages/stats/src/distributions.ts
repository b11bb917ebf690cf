// The tails of the distributions that tests and bands rest on.

const polynomial = (x: number, ...coefficients: number[]) => coefficients.reduce((total, one) => total * x + one);

/** Of a positive number, by Stirling's series. */
function logGamma(x: number): number {
  if (x < 16) return logGamma(x + 1) - Math.log(x);
  const series = polynomial(1 / (x * x), 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** 1 / (first + a₁ / (b₁ + a₂ / (b₂ + …))), by Lentz's method. */
function continuedFraction(first: number, termAt: (step: number) => [a: number, b: number]): number {
  let [value, above, below] = [first, first, 0];
  for (let step = 1, change = 0; step < 1e5 && Math.abs(change - 1) > 1e-15; step++) {
    const [a, b] = termAt(step);
    below = 1 / (b + a * below || 1e-300);
    above = b + a / above || 1e-300;
    change = above * below;
    value *= change;
  }
  return 1 / value;
}

/** The chance of a χ² of at least `value`. */
export function chiSquaredTail(value: number, freedom: number): number {
  const [a, x] = [freedom / 2, value / 2];
  if (x === Infinity) return 0;
  const factor = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1) return factor * continuedFraction(x + 1 - a, (step) => [step * (a - step), x + 1 - a + 2 * step]);
  let total = 0;
  for (let step = 1, term = 1 / a; term > 1e-17 * total; term *= x / (a + step++)) total += term;
  return 1 - factor * total;
}

/** The chance that a standard normal value lies further from 0 than `z`. */
export const normalTails = (z: number) => chiSquaredTail(z * z, 1);

export const normalDensity = (z: number) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The regularised incomplete beta function. `rest` is 1 − x, which rounding would spoil. */
function betaShare(x: number, rest: number, a: number, b: number): number {
  if (x > (a + 1) / (a + b + 2)) return 1 - betaShare(rest, x, b, a);
  const factor = Math.exp(a * Math.log(x) + b * Math.log(rest) + logGamma(a + b) - logGamma(a) - logGamma(b)) / a;
  const termAt = (step: number): [number, number] => {
    const m = step >> 1;
    return [(x * (step % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + step - 1) * (a + step)), 1];
  };
  return factor * continuedFraction(1, termAt);
}

/** The chance that a value of Student's distribution lies further from 0 than `t`. */
export const studentTails = (t: number, freedom: number) =>
  betaShare(freedom / (freedom + t * t), 1 / (1 + freedom / (t * t)), freedom / 2, 0.5);

/** The t within ± which Student's distribution has the share `level`, for any degrees of freedom. */
export function studentReach(level: number, freedom: number): number {
  if (!(freedom > 0)) return NaN;
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 55; step++) {
    const angle = (low + high) / 2;
    if (studentTails(Math.tan(angle), freedom) > 1 - level) low = angle;
    else high = angle;
  }
  return Math.tan(low);
}

const CENTRE = [
  [
    2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987, 13731.69376550946, 1971.5909503065513,
    133.14166789178438, 3.3871328727963665,
  ],
  [
    5226.495278852546, 28729.085735721943, 39307.89580009271, 21213.794301586597, 5394.196021424751, 687.1870074920579,
    42.31333070160091, 1,
  ],
];
const TAIL = [
  [
    0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684, 3.6478483247632045,
    5.769497221460691, 4.630337846156546, 1.4234371107496835,
  ],
  [
    1.0507500716444169e-9, 0.0005475938084995345, 0.015198666563616457, 0.14810397642748008, 0.6897673349851,
    1.6763848301838038, 2.053191626637759, 1,
  ],
];
const FAR_TAIL = [
  [
    2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784, 0.026532189526576124, 0.29656057182850487,
    1.7848265399172913, 5.463784911164114, 6.657904643501103,
  ],
  [
    2.0442631033899397e-15, 1.421511758316446e-7, 1.8463183175100548e-5, 0.0007868691311456133, 0.014875361290850615,
    0.1369298809227358, 0.599832206555888, 1,
  ],
];

/** By Wichura's algorithm AS 241, which is good to 16 digits. */
export function normalQuantile(share: number): number {
  const q = share - 0.5;
  if (Math.abs(q) <= 0.425) {
    const r = 0.180625 - q * q;
    return (q * polynomial(r, ...CENTRE[0])) / polynomial(r, ...CENTRE[1]);
  }
  const r = Math.sqrt(-Math.log(q < 0 ? share : 1 - share));
  const [[above, below], x] = r <= 5 ? [TAIL, r - 1.6] : [FAR_TAIL, r - 5];
  return Math.sign(q) * (r === Infinity ? r : polynomial(x, ...above) / polynomial(x, ...below));
}
