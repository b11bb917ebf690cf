import { PRIMITIVES } from "../real/operations.ts";
import { type Cell, highProduct, leastMagnitude, lowProduct, type Rule } from "./cell.ts";

type Real = (x: number) => number;
const TURN = 2 * Math.PI;

/** Whether the range may hold `phase` plus a whole number of periods. */
function passes({ low, high }: Cell, phase: number, period: number): boolean {
  const slack = 4e-16 * (Math.max(-low, high) + 1);
  return Math.floor((high - phase + slack) / period) >= (low - phase - slack) / period;
}

/** Within less than half a turn, a wave peaks only where its slope changes sign, and the slope where the wave does. */
export function wave(out: Cell, a: Cell, isSine: boolean): void {
  const width = a.high - a.low;
  if (!(width < TURN)) {
    out.start(-1, 1);
    out.chain(a, -1, 1);
    if (a.magnitude === Infinity) out.defined = false;
    return;
  }
  const first = isSine ? Math.sin(a.low) : Math.cos(a.low);
  const last = isSine ? Math.sin(a.high) : Math.cos(a.high);
  const p = isSine ? Math.cos(a.low) : -Math.sin(a.low);
  const q = isSine ? Math.cos(a.high) : -Math.sin(a.high);
  const isShort = width < 3;
  const peak = isSine ? Math.PI / 2 : 0;
  const hasTop = isShort ? p > 0 && q < 0 : passes(a, peak, TURN);
  const hasBottom = isShort ? p < 0 && q > 0 : passes(a, peak + Math.PI, TURN);
  const hasRise = isShort ? first < 0 && last > 0 : passes(a, peak - Math.PI / 2, TURN);
  const hasFall = isShort ? first > 0 && last < 0 : passes(a, peak + Math.PI / 2, TURN);
  out.startRounded(hasBottom ? -1 : Math.min(first, last), hasTop ? 1 : Math.max(first, last), -1, 1);
  out.chain(a, hasFall ? -1 : Math.min(p, q), hasRise ? 1 : Math.max(p, q));
}

export function tan(out: Cell, a: Cell): void {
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
export function sincRule(out: Cell, a: Cell): void {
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
export function polar(f: (y: number, x: number) => number, hasSignedZero: boolean): Rule {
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
