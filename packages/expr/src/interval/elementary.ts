import { PRIMITIVES } from "../real/operations.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { Cell, leastMagnitude, type Rule } from "./cell.ts";
import { polar, sincRule, tan, wave } from "./circular.ts";

type Real = (x: number) => number;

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
    if (f === Math.tanh) out.startRounded(first, last, -1, 1);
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

function exp(out: Cell, a: Cell): void {
  out.startRounded(Math.exp(a.low), Math.exp(a.high));
  out.chain(a, out.low, out.high);
}

function sqrt(out: Cell, a: Cell): void {
  if (a.high < 0) {
    out.setEmpty();
    return;
  }
  out.start(Math.sqrt(Math.max(a.low, 0)), Math.sqrt(a.high + 0));
  out.chain(a, 0.5 / out.high, 0.5 / out.low);
  if (a.low < 0) out.defined = false;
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
    sqrt,
    cbrt: monotonic(Math.cbrt, (_, root) => 1 / (3 * root * root)),
    exp,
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
    sin: (out, a) => wave(out, a, true),
    cos: (out, a) => wave(out, a, false),
    tan,
    sinc: sincRule,
    atan2: polar(Math.atan2, true),
    angle,
    arg: (out, a) => angle(out, zero, a, a),
    log,
    nthRoot,
  };
}
