import { type Cell, highProduct, leastMagnitude, lowProduct, times } from "./cell.ts";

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
  if (n === 1) return x;
  return n === 2 ? x * x : n === 3 ? x * x * x : n === 4 ? x * x * (x * x) : x ** n;
}

export function pow(out: Cell, a: Cell, b: Cell): void {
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
