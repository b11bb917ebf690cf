import { abs, add, complex, conj, divide, exp, log, multiply, scale, shift, sqrt, subtract } from "./arithmetic.ts";
import { atWhole, flagged, monotone, nowhere } from "./enclose.ts";
import type { Bounds, Complex, Pair } from "./types.ts";

/** The double nearest -1/e. It lies `OVERSHOOT` outside the domain, but counts as its end. */
const BRANCH_POINT = -0.36787944117144233;
const OVERSHOOT = 1.2428753672788363e-17;
/** W in powers of p = ±√(2 (e x + 1)), highest first. */
const BRANCH_SERIES = [-221 / 8505, 769 / 17280, -43 / 540, 11 / 72, -1 / 3, 1, -1];
/** Below this p the series is exact, and iteration would be ill-conditioned. */
const SERIES_REACH = 0.01;

export function lambertW(x: number, branch: number): number {
  if (!(x >= BRANCH_POINT && (branch === 0 || (branch === -1 && x <= 0)))) return NaN;
  if (x === 0 || x === Infinity) return branch === 0 ? x : -Infinity;
  let w: number;
  if (x < -0.25) {
    const p = (branch === 0 ? 1 : -1) * Math.sqrt(2 * Math.E * Math.max(0, x - BRANCH_POINT - OVERSHOOT));
    w = BRANCH_SERIES.reduce((total, coefficient) => total * p + coefficient);
    if (Math.abs(p) < SERIES_REACH) return w;
  } else w = branch === 0 ? Math.log1p(x) : Math.log(-x) - Math.log(-Math.log(-x));
  // Newton's method on w + ln(w / x), which cannot overflow.
  for (let step = 0; step < 20; step++) {
    const logRatio = branch === 0 ? Math.log(x / w) : Math.log(-x) - Math.log(-w);
    const change = (logRatio - w) / (1 + w);
    w += w * change;
    if (Math.abs(change) < 1e-10) break;
  }
  return w;
}

export function lambertWBounds([low, high]: Pair, branches: Pair): Bounds {
  return atWhole(branches, (branch) => {
    const domain: Pair = [Math.max(low, BRANCH_POINT), branch === 0 ? high : Math.min(high, 0)];
    if ((branch !== 0 && branch !== -1) || domain[0] > domain[1]) return nowhere();
    const finite = branch === 0 || high < 0;
    return flagged(
      monotone((x) => lambertW(x, branch), domain),
      finite && low >= BRANCH_POINT,
      finite,
    );
  });
}

export function complexLambertW(z: Complex, { re: branch, im }: Complex): Complex {
  if (im !== 0 || !Number.isInteger(branch)) return complex(NaN, NaN);
  if (z.im < 0) return conj(complexLambertW(conj(z), complex(-branch)));
  if (abs(z) === 0) return complex(branch === 0 ? 0 : -Infinity);
  const logarithm = complex(Math.log(abs(z)), Math.atan2(Math.abs(z.im), z.re));
  const offset = complex(z.re - BRANCH_POINT - OVERSHOOT, z.im);
  let w: Complex;
  if ((branch === 0 || branch === -1) && abs(offset) < 0.3) {
    const p = scale(sqrt(scale(offset, 2 * Math.E)), branch === 0 ? 1 : -1);
    w = BRANCH_SERIES.reduce((total, coefficient) => shift(multiply(total, p), coefficient), complex(0));
    if (abs(p) < SERIES_REACH) return w;
  } else if (branch === 0 && abs(z) < 3 && z.re > -0.2 - z.im / 2.5) w = abs(z) < 0.1 ? z : log(shift(z, 1));
  else if (branch === 0 && abs(z) < 3) w = shift(sqrt(scale(offset, 1.4 * Math.E)), -0.7);
  else {
    const unwound = add(logarithm, complex(0, 2 * Math.PI * branch));
    w = subtract(unwound, log(complex(unwound.re, branch === -1 ? -Math.abs(unwound.im) || -1e-300 : unwound.im)));
  }
  // Halley's method on w e^w - z, divided through by e^w.
  for (let step = 0; step < 40; step++) {
    const miss = subtract(w, exp(subtract(logarithm, w)));
    const slope = shift(w, 1);
    const change = divide(miss, subtract(slope, multiply(miss, divide(shift(w, 2), scale(slope, 2)))));
    w = subtract(w, change);
    if (!(abs(change) > 1e-9 * abs(w))) break;
  }
  return w;
}
