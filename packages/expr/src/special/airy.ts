import { abs, add, complex, mix, multiply, scale, sqrt } from "./arithmetic.ts";
import { complexI, complexJ, complexK } from "./bessel.ts";
import { monotone, nearChord, union, within } from "./enclose.ts";
import type { Bounds, Complex, Pair } from "./types.ts";

export type AiryKind = "Ai" | "Bi";

const ROOT_THREE = 1.7320508075688772;
const AI_AT_ZERO = 0.3550280538878172;
const AI_SLOPE_AT_ZERO = -0.2588194037928068;

function bySeries(kind: AiryKind, prime: boolean, z: Complex): Complex {
  const square = multiply(z, z);
  const cube = multiply(square, z);
  // The two solutions of y'' = z y, as sums over every third power from `power` on.
  const solution = (start: Complex, power: number) => {
    let term = start;
    let total = start;
    for (let k = power + 3; k < 42; k += 3) {
      term = scale(multiply(term, cube), 1 / (k * (prime ? k - 2 : k - 1)));
      total = add(total, term);
    }
    return total;
  };
  const even = prime ? solution(scale(square, 0.5), 2) : solution(complex(1), 0);
  const odd = prime ? solution(complex(1), 0) : solution(z, 1);
  if (kind === "Ai") return mix(even, AI_AT_ZERO, odd, AI_SLOPE_AT_ZERO);
  return mix(even, ROOT_THREE * AI_AT_ZERO, odd, -ROOT_THREE * AI_SLOPE_AT_ZERO);
}

/** Ai or Bi, or with `prime` its derivative. */
export function complexAiry(kind: AiryKind, prime: boolean, z: Complex): Complex {
  if (abs(z) < 2) return bySeries(kind, prime, z);
  const w = z.re < 0 ? scale(z, -1) : z;
  const root = sqrt(w);
  const phase = scale(multiply(w, root), 2 / 3);
  const order = prime ? 2 / 3 : 1 / 3;
  let value: Complex;
  if (z.re >= 0 && kind === "Ai") value = scale(complexK(order, phase), (prime ? -1 : 1) / Math.PI);
  else if (z.re >= 0) value = add(complexI(-order, phase), complexI(order, phase));
  else {
    const [plus, minus] = [complexJ(order, phase), complexJ(-order, phase)];
    if (kind === "Bi") value = mix(minus, 1, plus, prime ? 1 : -1);
    else value = mix(minus, (prime ? -1 : 1) / ROOT_THREE, plus, 1 / ROOT_THREE);
  }
  return multiply(scale(prime ? w : root, 1 / ROOT_THREE), value);
}

/** Long before 200, Ai has underflowed and Bi has overflowed. */
export const airy = (kind: AiryKind, prime: boolean, x: number) =>
  complexAiry(kind, prime, complex(Math.min(x, 200))).re;

export function airyBounds(kind: AiryKind, prime: boolean, [low, high]: Pair): Bounds {
  const f = (x: number) => airy(kind, prime, x);
  if (low >= 0) return monotone(f, [low, high]);
  if (high > 0) return union(airyBounds(kind, prime, [low, 0]), monotone(f, [0, high]));
  // Above the moduli √(Ai² + Bi²) and √(Ai′² + Bi′²).
  const size = Math.min(0.72, 0.5642 / Math.abs(high) ** 0.25);
  const slope = 0.57 * (1 - low) ** 0.25;
  const amplitude = prime ? slope : size;
  const bend = prime ? size - low * slope : -low * size;
  const phaseError = 1e-12 + 2e-15 * (-low) ** 1.5;
  return within(nearChord(f, [low, high], bend, amplitude * phaseError), -amplitude, amplitude);
}
