import { PRIMITIVES } from "../real/operations.ts";
import { type Cell, highProduct, lowProduct, type Rule, times } from "./cell.ts";

export function add(out: Cell, a: Cell, b: Cell): void {
  const clashes = (a.high === Infinity && b.low === -Infinity) || (a.low === -Infinity && b.high === Infinity);
  out.start(a.low + b.low, a.high + b.high);
  out.chain(a, 1, 1);
  out.chain(b, 1, 1);
  if (clashes) out.defined = false;
}

function subtract(out: Cell, a: Cell, b: Cell): void {
  out.start(a.low - b.high, a.high - b.low);
  out.chain(a, 1, 1);
  out.chain(b, -1, -1);
  if ((a.high === Infinity && b.high === Infinity) || (a.low === -Infinity && b.low === -Infinity)) out.defined = false;
}

export function multiply(out: Cell, a: Cell, b: Cell): void {
  out.start(lowProduct(a.low, a.high, b.low, b.high), highProduct(a.low, a.high, b.low, b.high));
  out.chain(a, b.low, b.high);
  out.chain(b, a.low, a.high);
  if ((a.magnitude === Infinity && b.hasZero) || (b.magnitude === Infinity && a.hasZero)) out.defined = false;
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

export const leastMagnitude = ({ low, high }: Cell): number => Math.max(low, -high, 0);

function wholePower(out: Cell, a: Cell, n: number): void {
  const { low, high } = a;
  const least = leastMagnitude(a);
  const isEven = n % 2 === 0;
  const hasPole = n < 0 && a.hasZero;
  const from = isEven ? least : low;
  const to = isEven ? a.magnitude : high;
  if (n === 0) out.start(1, 1);
  else if (hasPole && !isEven && !(low === 0 && a.hasPlainZero)) out.start(-Infinity, Infinity);
  else if (n > 0) out.startRounded(power(from, n), power(to, n));
  else out.startRounded((to + 0) ** n, (from + 0) ** n);
  if (hasPole) out.chain(a, -Infinity, isEven ? Infinity : 0);
  else {
    const p = times(n, power(isEven ? low : least, n - 1));
    const q = times(n, power(isEven ? high : to > -from ? to : from, n - 1));
    out.chain(a, Math.min(p, q), Math.max(p, q));
  }
  if (hasPole) out.defined = out.continuous = false;
}

function power(x: number, n: number): number {
  return n === 2 ? x * x : n === 3 ? x * x * x : n === 4 ? x * x * (x * x) : x ** n;
}

function pow(out: Cell, a: Cell, b: Cell): void {
  const isFixed = b.low === b.high;
  if (isFixed && Number.isInteger(b.low)) {
    wholePower(out, a, b.low);
    out.chain(b, -Infinity, Infinity);
    return;
  }
  // A negative base has a real power only at whole exponents.
  const hasStrays = a.low < 0 && Math.floor(b.high) >= b.low;
  if (a.high < 0 && !hasStrays) {
    out.setEmpty();
    return;
  }
  const from = hasStrays ? leastMagnitude(a) : Math.max(a.low, 0) + 0;
  const to = hasStrays ? a.magnitude : a.high + 0;
  const p = from === 1 ? 1 : from ** b.low;
  const q = to === 1 ? 1 : to ** b.low;
  const r = isFixed || from === 1 ? p : from ** b.high;
  const s = isFixed || to === 1 ? q : to ** b.high;
  out.startRounded(Math.min(p, q, r, s), Math.max(p, q, r, s));
  if (hasStrays) {
    out.low = -out.high;
    out.forgetSlopes();
    out.defined = out.continuous = false;
    return;
  }
  const t = from ** (b.low - 1);
  const u = to ** (b.low - 1);
  const v = isFixed ? t : from ** (b.high - 1);
  const w = isFixed ? u : to ** (b.high - 1);
  const least = Math.min(t, u, v, w) || 0;
  const most = Number.isNaN(t + u + v + w) ? Infinity : Math.max(t, u, v, w);
  out.chain(a, lowProduct(b.low, b.high, least, most), highProduct(b.low, b.high, least, most));
  const logFrom = Math.log(from);
  const logTo = Math.log(to);
  out.chain(b, lowProduct(out.low, out.high, logFrom, logTo), highProduct(out.low, out.high, logFrom, logTo));
  if (a.low < 0 || (b.magnitude === Infinity && from <= 1 && to >= 1)) out.defined = false;
  if (from === 0 && b.low <= 0) out.continuous = false;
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
