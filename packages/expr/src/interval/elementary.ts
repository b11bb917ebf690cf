import { PRIMITIVES } from "../real/operations.ts";
import { ARITHMETIC, leastMagnitude } from "./arithmetic.ts";
import { Cell, highProduct, lowProduct, type Rule } from "./cell.ts";

type Real = (x: number) => number;
const TURN = 2 * Math.PI;

/** A monotonic function. Its slope, given the argument and the value, is monotonic on each side of 0. */
function monotonic(f: Real, slope: (x: number, value: number) => number, from = -Infinity, to = Infinity): Rule {
  return (out, a) => {
    const low = Math.max(a.low, from);
    const high = Math.min(a.high, to);
    if (low > high) {
      out.setEmpty();
      return;
    }
    const first = f(low);
    const last = f(high);
    if (f === Math.sqrt) out.start(first, last);
    else if (f === Math.tanh) out.startRounded(first, last, -1, 1);
    else out.startRounded(Math.min(first, last), Math.max(first, last));
    const p = slope(low + 0, first + 0);
    const q = slope(high + 0, last + 0);
    const r = low < 0 && high > 0 ? slope(0, f(0)) : p;
    out.chain(a, Math.min(p, q, r), Math.max(p, q, r));
    if (a.low < from || a.high > to) out.defined = false;
    const hasPole = (Number.isFinite(from) && first === -Infinity) || (Number.isFinite(to) && last === Infinity);
    if (hasPole) out.continuous = false;
  };
}

/** Whether the range may hold `phase` plus a whole number of periods. */
function passes({ low, high }: Cell, phase: number, period: number): boolean {
  const slack = 4e-16 * (Math.max(-low, high) + 1);
  return Math.floor((high - phase + slack) / period) >= (low - phase - slack) / period;
}

/** `peak` is where the wave is 1, and `slope` its derivative. */
function wave(f: Real, slope: Real, peak: number): Rule {
  return (out, a) => {
    if (!(a.high - a.low < TURN)) {
      out.start(-1, 1);
      out.chain(a, -1, 1);
      if (a.magnitude === Infinity) out.defined = false;
      return;
    }
    const first = f(a.low);
    const last = f(a.high);
    out.startRounded(
      passes(a, peak + Math.PI, TURN) ? -1 : Math.min(first, last),
      passes(a, peak, TURN) ? 1 : Math.max(first, last),
      -1,
      1,
    );
    const p = slope(a.low);
    const q = slope(a.high);
    out.chain(
      a,
      passes(a, peak + Math.PI / 2, TURN) ? -1 : Math.min(p, q),
      passes(a, peak - Math.PI / 2, TURN) ? 1 : Math.max(p, q),
    );
  };
}

function tan(out: Cell, a: Cell): void {
  const first = Math.tan(a.low);
  const last = Math.tan(a.high);
  if (!(a.high - a.low < Math.PI && first <= last) || (a.high - a.low > 3 && passes(a, Math.PI / 2, Math.PI))) {
    out.start(-Infinity, Infinity);
    out.chain(a, 1, Infinity);
    out.defined = out.continuous = false;
    return;
  }
  out.startRounded(first, last);
  out.chain(a, 1 + leastMagnitude(out) ** 2, 1 + out.magnitude ** 2);
}

const sinc = PRIMITIVES.sinc as Real;
const sincSlope: Real = (x) => (Math.abs(x) < 1e-3 ? (x * (x * x - 10)) / 30 : (Math.cos(x) - sinc(x)) / x);

/** No derivative of sinc exceeds 1/2, nor about 1/|x|, which limits how far it strays from a chord. */
function sincRule(out: Cell, a: Cell): void {
  const near = leastMagnitude(a);
  const far = a.magnitude;
  const envelope = 1 / near;
  const decay = envelope * (1 + 3 * envelope + 6 * envelope ** 2 + 6 * envelope ** 3);
  const sag = (Math.min(1 / 3, decay) * (a.high - a.low) ** 2) / 8;
  const bow = far < Infinity ? sag + 1e-15 : Infinity;
  const first = sinc(near);
  const last = sinc(far);
  // It falls all the way to its first minimum.
  if (far < 4.49) out.startRounded(last, first, -1, 1);
  else
    out.startRounded(
      Math.max(Math.min(first, last) - bow, -envelope, -0.21724),
      Math.min(Math.max(first, last) + bow, envelope, 1),
    );
  const p = sincSlope(a.low) || 0;
  const q = sincSlope(a.high) || 0;
  const steepest = Math.min(0.4362, envelope * (1 + envelope));
  const margin = far < 2 ? Math.min(1e-12, far * 1e-9) : bow;
  out.chain(a, Math.max(Math.min(p, q) - margin, -steepest), Math.min(Math.max(p, q) + margin, steepest));
}

/** `atan2` tells -0 from 0, so for it the cut is met from either side. */
function polar(f: (y: number, x: number) => number, hasSignedZero: boolean): Rule {
  return (out, y, x) => {
    const meetsCut = hasSignedZero && !y.hasPlainZero ? y.hasZero : y.low < 0 && y.high >= 0;
    const atOrigin = y.hasZero && x.hasZero;
    if (x.low <= 0 && meetsCut) out.start(-Math.PI, Math.PI);
    else if (atOrigin) out.start(0, Math.PI);
    else {
      const p = f(y.low + 0, x.low);
      const q = f(y.low + 0, x.high);
      const r = f(y.high + 0, x.low);
      const s = f(y.high + 0, x.high);
      out.startRounded(Math.min(p, q, r, s), Math.max(p, q, r, s), -Math.PI, Math.PI);
      if (p === q && y.low === 0 && y.high === 0) out.start(p, p);
    }
    const most = 1 / (leastMagnitude(x) ** 2 + leastMagnitude(y) ** 2);
    const least = 1 / (x.magnitude ** 2 + y.magnitude ** 2);
    out.chain(y, lowProduct(x.low, x.high, least, most), highProduct(x.low, x.high, least, most));
    out.chain(x, -highProduct(y.low, y.high, least, most), -lowProduct(y.low, y.high, least, most));
    if (atOrigin || (x.low <= 0 && meetsCut)) out.continuous = false;
  };
}

const ln = monotonic(Math.log, (x) => 1 / x, 0);

function log(out: Cell, a: Cell, base: Cell): void {
  const [top, bottom] = [new Cell(), new Cell()];
  ln(top, a, a, a);
  ln(bottom, base, a, a);
  if (top.isEmpty || base.high <= 0 || (base.low === 1 && base.high === 1)) {
    out.setEmpty();
    return;
  }
  ARITHMETIC.divide(out, top, bottom, a);
  out.low -= Math.abs(out.low) * 1e-14 || 0;
  out.high += Math.abs(out.high) * 1e-14 || 0;
  if (base.low <= 0 || base.high === Infinity) out.setUnknown();
  if (Number.isNaN(out.low + out.high)) out.setUnknown();
}

function nthRoot(out: Cell, a: Cell, n: Cell): void {
  const f = PRIMITIVES.nthRoot;
  const isOdd = n.low === n.high && Math.abs(n.low % 2) === 1;
  const low = isOdd ? a.low : Math.max(a.low, 0);
  if (n.hasZero || n.magnitude === Infinity || (n.low < 0 && a.hasZero) || (a.low < 0 && n.low < n.high))
    out.setUnknown();
  else if (low > a.high) out.setEmpty();
  else {
    const [p, q, r, s] = [f(low, n.low), f(a.high, n.low), f(low, n.high), f(a.high, n.high)];
    out.startRounded(Math.min(p, q, r, s), Math.max(p, q, r, s));
    const near = Math.max(low, -a.high, 0) ** (1 / n.low - 1) / n.low;
    const far = Math.max(-low, a.high) ** (1 / n.low - 1) / n.low;
    if (n.low === n.high) out.chain(a, Math.min(near, far), Math.max(near, far));
    else out.chain(a, -Infinity, Infinity);
    out.chain(n, -Infinity, Infinity);
    if (low > a.low) out.defined = false;
  }
}

export function elementaryRules(): Record<string, Rule> {
  const angle = polar(PRIMITIVES.angle, false);
  const zero = new Cell();
  zero.setPoint(0);
  return {
    sqrt: monotonic(Math.sqrt, (_, root) => 0.5 / root, 0),
    cbrt: monotonic(Math.cbrt, (_, root) => 1 / (3 * root * root)),
    exp: monotonic(Math.exp, (_, value) => value),
    expm1: monotonic(Math.expm1, Math.exp),
    ln,
    log2: monotonic(Math.log2, (x) => Math.LOG2E / x, 0),
    log10: monotonic(Math.log10, (x) => Math.LOG10E / x, 0),
    log1p: monotonic(Math.log1p, (x) => 1 / (1 + x), -1),
    asin: monotonic(Math.asin, (x) => 1 / Math.sqrt((1 - x) * (1 + x)), -1, 1),
    acos: monotonic(Math.acos, (x) => -1 / Math.sqrt((1 - x) * (1 + x)), -1, 1),
    atan: monotonic(Math.atan, (x) => 1 / (1 + x * x)),
    sinh: monotonic(Math.sinh, Math.cosh),
    tanh: monotonic(Math.tanh, (x) => 1 / Math.cosh(x) ** 2),
    asinh: monotonic(Math.asinh, (x) => 1 / Math.hypot(1, x)),
    acosh: monotonic(Math.acosh, (x) => 1 / Math.sqrt(x - 1) / Math.sqrt(x + 1), 1),
    atanh: monotonic(Math.atanh, (x) => 1 / ((1 - x) * (1 + x)), -1, 1),
    cosh(out, a) {
      out.startRounded(Math.cosh(leastMagnitude(a)), Math.cosh(a.magnitude), 1);
      out.chain(a, Math.sinh(a.low), Math.sinh(a.high));
    },
    sin: wave(Math.sin, Math.cos, Math.PI / 2),
    cos: wave(Math.cos, (x) => -Math.sin(x), 0),
    tan,
    sinc: sincRule,
    atan2: polar(Math.atan2, true),
    angle,
    arg: (out, a) => angle(out, zero, a, a),
    log,
    nthRoot,
  };
}
