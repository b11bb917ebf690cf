import { sinPi } from "./arithmetic.ts";
import { atWhole, between, flagged, monotone, negated, nowhere, ROUNDING, union, unknown } from "./enclose.ts";
import { beta, digamma, gamma, lgamma, polygamma } from "./gamma.ts";
import type { Bounds, Pair } from "./types.ts";

const hasPole = ([low, high]: Pair) => low <= 0 && Math.ceil(low) <= high;
const signOfGamma = (x: number) => (x > 0 ? 1 : Math.sign(sinPi(x)));

/** Where Γ has its minimum on the positive axis. */
const LOWEST = 1.4616321449683622;

/** The range of a function that falls and then rises between two poles, as `slope` tells. */
function valley(f: (x: number) => number, slope: (x: number) => number, range: Pair, slack = 0): Bounds {
  const ends = monotone(f, range, slack);
  let [low, high] = range;
  if ((!Number.isInteger(low) && slope(low) >= 0) || (!Number.isInteger(high) && slope(high) <= 0)) return ends;
  for (let step = 0; step < 32; step++) {
    const middle = (low + high) / 2;
    if (slope(middle) < 0) low = middle;
    else high = middle;
  }
  return union(ends, monotone(f, [low, high], slack));
}

/** For ln |Γ| or |Γ|, which are convex between poles. The range may end on one. */
function convexBounds(f: (x: number) => number, range: Pair, slack = 0): Bounds {
  if (range[0] < 0) return valley(f, digamma, range, slack);
  const ends = monotone(f, range, slack);
  return range[0] < LOWEST && LOWEST < range[1] ? union(ends, monotone(f, [LOWEST, LOWEST])) : ends;
}

export function gammaBounds(x: Pair): Bounds {
  if (x[0] === 0) return flagged(convexBounds(gamma, x), false, false);
  if (hasPole(x)) return unknown();
  const size = convexBounds((t) => Math.abs(gamma(t)), x);
  return signOfGamma(x[0]) > 0 ? size : negated(size);
}

export function lgammaBounds(x: Pair): Bounds {
  if (!hasPole(x)) return convexBounds(lgamma, x, 1e-13);
  const pole = Math.ceil(x[0]);
  if (pole < -1e9) return unknown();
  // The valleys deepen leftwards, so the first whole one is the last that matters.
  const next = pole === 0 ? x[1] : Math.min(x[1], pole + 1);
  const sides = union(convexBounds(lgamma, [x[0], pole], 1e-13), convexBounds(lgamma, [pole, next], 1e-13));
  const low = x[1] > next ? Math.min(sides.low, -0.1215) : sides.low;
  return { low, high: Infinity, defined: false, continuous: false };
}

export function polygammaBounds(order: Pair, x: Pair): Bounds {
  return atWhole(order, (n) => {
    if (n < 0) return nowhere();
    if (hasPole(x)) return n % 2 === 1 ? { ...unknown(), low: 0 } : unknown();
    const f = (t: number) => polygamma(n, t);
    if (x[0] > 0) return monotone(f, x, n === 0 ? 1e-14 : 0);
    if (n % 2 === 1) return valley(f, (t) => polygamma(n + 1, t), x);
    // Beside a zero, the error is that of the terms that cancel.
    return monotone(f, x, ROUNDING * gamma(n + 1) * 2 ** n);
  });
}

export function betaBounds(a: Pair, b: Pair): Bounds {
  if (a[0] > 0 && b[0] > 0) return between(beta(a[0], b[0]), beta(a[1], b[1]));
  for (const [x, [n, same]] of [
    [a, b],
    [b, a],
  ]) {
    // With a whole n this is (n - 1)! / (x (x + 1) … (x + n - 1)), which has no poles further left.
    if (n === same && Number.isInteger(n) && n > 0 && x[1] < 1 - n) return monotone((t) => beta(t, n), x);
  }
  if (hasPole(a) || hasPole(b)) return unknown();
  const total: Pair = [a[0] + b[0], a[1] + b[1]];
  const [first, second, divisor] = [lgammaBounds(a), lgammaBounds(b), lgammaBounds(total)];
  const high = Math.exp(first.high + second.high - divisor.low);
  if (hasPole(total)) return between(-high, high);
  const sign = signOfGamma(a[0]) * signOfGamma(b[0]) * signOfGamma(total[0]);
  return between(sign * Math.exp(first.low + second.low - divisor.high), sign * high);
}
