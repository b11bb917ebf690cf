import { PRIMITIVES } from "../real/operations.ts";
import { type Cell, highProduct, leastMagnitude, lowProduct, type Rule } from "./cell.ts";
import { pow } from "./powers.ts";

/** Completes a sum or difference whose ends and slopes are written. ∞ - ∞ among them is unknown. */
function finishSum(out: Cell, a: Cell, b: Cell, clashes: boolean): void {
  out.error = a.error + b.error;
  out.defined = a.defined && b.defined && !clashes;
  out.continuous = a.continuous && b.continuous;
  if (Number.isNaN(out.low)) out.low = -Infinity;
  if (Number.isNaN(out.high)) out.high = Infinity;
  if (!(out.slopeLow <= out.slopeHigh && out.slopeBLow <= out.slopeBHigh)) out.forgetSlopes();
}

export function add(out: Cell, a: Cell, b: Cell): void {
  out.low = a.low + b.low;
  out.high = a.high + b.high;
  out.slopeLow = a.slopeLow + b.slopeLow;
  out.slopeHigh = a.slopeHigh + b.slopeHigh;
  out.slopeBLow = a.slopeBLow + b.slopeBLow;
  out.slopeBHigh = a.slopeBHigh + b.slopeBHigh;
  finishSum(out, a, b, Number.isNaN(a.high + b.low) || Number.isNaN(a.low + b.high));
}

function subtract(out: Cell, a: Cell, b: Cell): void {
  out.low = a.low - b.high;
  out.high = a.high - b.low;
  out.slopeLow = a.slopeLow - b.slopeHigh;
  out.slopeHigh = a.slopeHigh - b.slopeLow;
  out.slopeBLow = a.slopeBLow - b.slopeBHigh;
  out.slopeBHigh = a.slopeBHigh - b.slopeBLow;
  finishSum(out, a, b, Number.isNaN(a.high - b.high) || Number.isNaN(a.low - b.low));
}

export function multiply(out: Cell, a: Cell, b: Cell): void {
  const low = Math.min(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
  const high = Math.max(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
  if (high - low < Infinity) out.start(low, high);
  else {
    out.start(lowProduct(a.low, a.high, b.low, b.high), highProduct(a.low, a.high, b.low, b.high));
    if ((a.magnitude === Infinity && b.hasZero) || (b.magnitude === Infinity && a.hasZero)) out.defined = false;
  }
  out.chain(a, b.low, b.high);
  out.chain(b, a.low, a.high);
}

/** Multiplies or divides by a finite number that is not zero: the commonest step, and the simplest. */
export function scaling(factor: number, divides: boolean, isFirst: boolean): Rule {
  const rate = divides ? 1 / factor : factor;
  return (out, first, second) => {
    const a = isFirst ? second : first;
    const p = divides ? a.low / factor : a.low * factor;
    const q = divides ? a.high / factor : a.high * factor;
    const keepsOrder = rate > 0;
    out.low = keepsOrder ? p : q;
    out.high = keepsOrder ? q : p;
    out.slopeLow = rate * (keepsOrder ? a.slopeLow : a.slopeHigh);
    out.slopeHigh = rate * (keepsOrder ? a.slopeHigh : a.slopeLow);
    out.slopeBLow = rate * (keepsOrder ? a.slopeBLow : a.slopeBHigh);
    out.slopeBHigh = rate * (keepsOrder ? a.slopeBHigh : a.slopeBLow);
    out.error = Math.abs(rate) * a.error;
    out.defined = a.defined;
    out.continuous = a.continuous;
  };
}

function divide(out: Cell, a: Cell, b: Cell): void {
  const { hasZero } = b;
  if (hasZero && a.low === 0 && a.high === 0) {
    if (b.low === b.high) out.setEmpty();
    else out.start(0, 0);
  } else if (hasZero && !(b.low === 0 && b.hasPlainZero)) {
    out.start(-Infinity, Infinity);
    out.chain(a, -Infinity, Infinity);
    out.chain(b, a.high <= 0 ? 0 : -Infinity, a.low >= 0 ? 0 : Infinity);
  } else {
    const near = b.low + 0;
    const far = b.high + 0;
    // 0/0 and ∞/∞ are no values, and the corners beside them reach as far as anything does.
    const p = a.low / near || 0;
    const q = a.low / far || 0;
    const r = a.high / near || 0;
    const s = a.high / far || 0;
    out.start(Math.min(p, q, r, s), Math.max(p, q, r, s));
    out.chain(a, 1 / far, 1 / near);
    out.chain(b, -highProduct(out.low, out.high, 1 / far, 1 / near), -lowProduct(out.low, out.high, 1 / far, 1 / near));
  }
  if (hasZero) out.defined = out.continuous = false;
  if (a.magnitude === Infinity && b.magnitude === Infinity) out.defined = false;
}

function hypot(out: Cell, a: Cell, b: Cell): void {
  out.startRounded(Math.hypot(leastMagnitude(a), leastMagnitude(b)), Math.hypot(a.magnitude, b.magnitude));
  chainCosine(out, a);
  chainCosine(out, b);
}

function chainCosine(out: Cell, side: Cell): void {
  const low = side.low / (side.low < 0 ? out.low : out.high);
  const high = side.high / (side.high > 0 ? out.low : out.high);
  out.chain(side, Number.isNaN(low) ? -1 : Math.max(low, -1), Number.isNaN(high) ? 1 : Math.min(high, 1));
}

function extreme(isMax: boolean): Rule {
  const pick = isMax ? Math.max : Math.min;
  return (out, a, b) => {
    if (a.high <= b.low) out.copy(isMax ? b : a);
    else if (b.high <= a.low) out.copy(isMax ? a : b);
    else {
      out.copy(a);
      out.include(b);
      out.low = pick(a.low, b.low);
      out.high = pick(a.high, b.high);
    }
    if (!a.defined || !b.defined) out.defined = false;
  };
}

/** The real part of 1/(a + bi) is harmonic: its extremes are on the edge, at a corner, on the axis or a diagonal. */
function inverseRe(out: Cell, a: Cell, b: Cell): void {
  const near = leastMagnitude(b);
  const far = b.magnitude;
  if (a.hasZero && near === 0) {
    out.setUnknown();
    return;
  }
  const f = PRIMITIVES.inverseRe;
  const rising = f(Math.min(Math.max(near, a.low), a.high), near);
  const falling = f(Math.min(Math.max(-near, a.low), a.high), near);
  const p = f(a.low, a.low > 0 === a.high > 0 ? far : near);
  const q = f(a.high, a.low > 0 === a.high > 0 ? far : near);
  out.startRounded(Math.min(rising, falling, p, q), Math.max(rising, falling, p, q));
  const least = leastMagnitude(a);
  const most = 1 / (least * least + near * near);
  const fewest = 1 / (a.magnitude * a.magnitude + far * far);
  // By a, 1/m² - 2·out²; by b, -2·b·out/m², where m is the modulus.
  out.chain(a, Math.max(-most, fewest - 2 * out.magnitude ** 2), most - 2 * leastMagnitude(out) ** 2);
  const low = lowProduct(b.low, b.high, out.low, out.high);
  const high = highProduct(b.low, b.high, out.low, out.high);
  out.chain(b, -2 * highProduct(low, high, fewest, most), -2 * lowProduct(low, high, fewest, most));
}

export const ARITHMETIC: Record<string, Rule> = {
  add,
  subtract,
  multiply,
  divide,
  pow,
  hypot,
  inverseRe,
  min: extreme(false),
  max: extreme(true),
  re: (out, a) => out.copy(a),
  conj: (out, a) => out.copy(a),
  im(out, a) {
    out.start(0, 0);
    out.inherit(a);
  },
  negate(out, a) {
    out.start(-a.high, -a.low);
    out.chain(a, -1, -1);
  },
  square(out, a) {
    const least = leastMagnitude(a);
    out.start(least * least, a.magnitude * a.magnitude);
    out.chain(a, 2 * a.low, 2 * a.high);
  },
  abs(out, a) {
    out.start(leastMagnitude(a), a.magnitude);
    out.chain(a, a.low >= 0 ? 1 : -1, a.high <= 0 && a.low < 0 ? -1 : 1);
  },
};
