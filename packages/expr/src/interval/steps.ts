// Bounds on the steps that jump or choose.
import { PRIMITIVES } from "../real/operations.ts";
import { type Cell, leastMagnitude, type Rule } from "./cell.ts";

function startStepped(out: Cell, low: number, high: number, defined: boolean): void {
  out.start(low, high);
  out.defined = defined;
  out.continuous = low === high;
}

function staircase(f: (x: number) => number): Rule {
  return (out, a) => startStepped(out, f(a.low), f(a.high), a.defined);
}

function round(out: Cell, a: Cell, decimals: Cell): void {
  const digits = decimals.low;
  if (decimals.high !== digits) out.setUnknown();
  else if (!Number.isInteger(digits)) out.setEmpty();
  else
    startStepped(out, PRIMITIVES.round(a.low, digits), PRIMITIVES.round(a.high, digits), a.defined && decimals.defined);
}

function mod(out: Cell, a: Cell, b: Cell): void {
  if (b.low === 0 && b.high === 0) {
    out.setEmpty();
    return;
  }
  const isTame = !b.hasZero && a.magnitude < Infinity && b.magnitude < Infinity;
  const least = Math.min(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
  const most = Math.max(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
  const p = PRIMITIVES.mod(a.low, b.low);
  const q = PRIMITIVES.mod(a.high, b.high);
  const isSmooth =
    b.low === b.high
      ? a.high - a.low < b.magnitude &&
        p <= q &&
        q - p >= a.high - a.low - b.magnitude / 2 &&
        (p < q || a.high - a.low < b.magnitude / 2)
      : Math.floor(least - 1e-15 * Math.abs(least)) === Math.floor(most + 1e-15 * Math.abs(most));
  if (isTame && isSmooth) {
    const r = PRIMITIVES.mod(a.low, b.high);
    const s = PRIMITIVES.mod(a.high, b.low);
    out.start(Math.min(p, q, r, s), Math.max(p, q, r, s));
  } else {
    out.start(Math.min(b.low, 0), Math.max(b.high, 0));
    out.continuous = false;
    out.defined = isTame;
  }
  out.chain(a, 1, 1);
  out.chain(b, isTame ? -Math.floor(most) : -Infinity, isTame ? -Math.floor(least) : Infinity);
}

function verdict(out: Cell, always: boolean, never: boolean, defined: boolean): void {
  startStepped(out, always ? 1 : 0, never ? 0 : 1, defined);
}

const less: Rule = (out, a, b) => verdict(out, a.high < b.low, a.low >= b.high || a === b, a.defined && b.defined);
const atMost: Rule = (out, a, b) => verdict(out, a.high <= b.low || a === b, a.low > b.high, a.defined && b.defined);
const areSame = (a: Cell, b: Cell) => a === b || (a.low === b.high && a.high === b.low);
const areApart = (a: Cell, b: Cell) => a.high < b.low || b.high < a.low;
const mayHold = (a: Cell) => a.low < 0 || a.high > 0;

export const STEPS: Record<string, Rule> = {
  floor: staircase(Math.floor),
  ceil: staircase(Math.ceil),
  trunc: staircase(Math.trunc),
  sign: staircase(Math.sign),
  round: staircase((x) => PRIMITIVES.round(x, 0)),
  roundTo: round,
  mod,
  "<": less,
  "<=": atMost,
  ">": (out, a, b) => less(out, b, a, a),
  ">=": (out, a, b) => atMost(out, b, a, a),
  "==": (out, a, b) => verdict(out, areSame(a, b), areApart(a, b), a.defined && b.defined),
  "!=": (out, a, b) => verdict(out, areApart(a, b), areSame(a, b), a.defined && b.defined),
  not: (out, a) => verdict(out, !mayHold(a), !a.hasZero, a.defined),
  where(out, a, b) {
    out.copy(a);
    if (!b.defined) out.defined = false;
  },
  cancelled(out, a, b) {
    out.copy(a);
    if (!mayHold(b)) out.setEmpty();
    else if (!b.defined || b.hasZero || b.magnitude === Infinity) out.defined = false;
  },
};

function connective(out: Cell, mayBeFalse: boolean, mayBeTrue: boolean, defined: boolean): void {
  if (mayBeFalse || mayBeTrue) verdict(out, !mayBeFalse, !mayBeTrue, defined);
  else out.setEmpty();
}

/** These may have a value where an argument has none, so they take empty arguments too. */
export const CHOICES: Partial<Record<string, Rule>> = {
  and(out, a, b) {
    const isSettled = (a.defined && (b.defined || !mayHold(a))) || (b.defined && !mayHold(b));
    connective(out, a.hasZero || b.hasZero, mayHold(a) && mayHold(b), isSettled);
  },
  or(out, a, b) {
    const isSettled = (a.defined && (b.defined || !a.hasZero)) || (b.defined && !b.hasZero);
    connective(out, a.hasZero && b.hasZero, mayHold(a) || mayHold(b), isSettled);
  },
  if(out, condition, a, b) {
    if (condition.isEmpty) out.setEmpty();
    else out.copy(mayHold(condition) ? a : b);
    if (mayHold(condition) && condition.hasZero) {
      out.include(b);
      if (!a.isEmpty && !b.isEmpty) out.continuous = false;
    }
    if (!condition.defined) out.defined = false;
  },
  otherwise(out, a, b) {
    out.copy(a.isEmpty ? b : a);
    if (a.defined || a.isEmpty) return;
    out.include(b);
    out.defined = b.defined;
    if (!b.isEmpty) out.continuous = false;
  },
  negligible(out, a, b) {
    const least = leastMagnitude(a);
    if (a.isEmpty || (least > 0 && least > b.high)) out.setEmpty();
    else
      startStepped(
        out,
        0,
        0,
        a.defined && (a.magnitude === 0 || (b.defined && a.magnitude <= b.low && a.magnitude < Infinity)),
      );
  },
};
