import { wholeLimit } from "../calculus/series.ts";
import { add, multiply } from "./arithmetic.ts";
import { Cell, highProduct, lowProduct, ROUNDING, times } from "./cell.ts";
import type { Box } from "./tighten.ts";

/** A binder's body: set `variable`, and `run` bounds it. */
interface Body {
  readonly variable: Cell;
  readonly cost: number;
  run(): Cell;
}

/** Term by term. Where a limit varies, the result holds every total that it may give. */
export function seriesRule(isSum: boolean, body: Body, box: Box): (out: Cell, from: Cell, to: Cell) => void {
  const [total, next, optional, neutral] = [new Cell(), new Cell(), new Cell(), new Cell()];
  neutral.setPoint(isSum ? 0 : 1);
  return (out, from, to) => {
    const first = wholeLimit(from.low);
    const last = wholeLimit(to.high);
    const latestFirst = wholeLimit(from.high);
    const earliestLast = wholeLimit(to.low);
    if (!((last - first) * body.cost < box.work)) {
      out.setUnknown();
      return;
    }
    total.copy(neutral);
    out.copy(neutral);
    for (let count = 0; count <= last - first && !total.isEmpty; count++) {
      const k = first + count;
      box.work -= body.cost;
      body.variable.setPoint(k);
      optional.copy(body.run());
      if (k < latestFirst) optional.include(neutral);
      if (optional.isEmpty) next.setEmpty();
      else (isSum ? add : multiply)(next, total, optional);
      if (!next.isEmpty) next.error += ROUNDING * next.magnitude;
      total.copy(next);
      if (k <= earliestLast) out.copy(total);
      else out.include(total);
    }
    if (first !== latestFirst || last !== earliestLast) out.continuous = false;
    if (!from.defined || !to.defined) out.defined = false;
  };
}

const PIECES = 12;
/** The error of a computed integral, relative to the integral of the absolute value. */
export const QUADRATURE_ERROR = 2e-9;

/**
 * Gives the slopes by Leibniz's rule, and a rough range. The values at the corners then make the range tight.
 * `moves` says whether the integrand itself depends on the box.
 */
export function integralRule(body: Body, moves: boolean, box: Box): (out: Cell, from: Cell, to: Cell) => void {
  function over(low: number, high: number): Cell {
    box.work -= body.cost;
    body.variable.start(low, high);
    body.variable.corners.fill(NaN);
    return body.run();
  }

  function limit(out: Cell, end: Cell, sign: number): void {
    out.inherit(end);
    if (end.low === end.high) return;
    const f = over(end.low, end.high);
    if (f.isEmpty || f.magnitude === Infinity) out.continuous = false;
    if (f.isEmpty) out.forgetSlopes();
    else out.chain(end, Math.min(sign * f.low, sign * f.high), Math.max(sign * f.low, sign * f.high));
  }

  return (out, from, to) => {
    out.start(-Infinity, Infinity);
    limit(out, from, -1);
    limit(out, to, 1);
    if (!moves) return;
    const start = Math.min(from.low, to.low);
    const end = Math.max(from.high, to.high);
    if (!(end - start < Infinity) || box.work < 0) {
      out.setUnknown();
      return;
    }
    let [low, high, mass] = [0, 0, 0];
    for (let piece = 0; piece < PIECES; piece++) {
      const a = start + ((end - start) * piece) / PIECES;
      const b = piece === PIECES - 1 ? end : start + ((end - start) * (piece + 1)) / PIECES;
      const f = over(a, b);
      if (f.isEmpty) {
        out.setUnknown();
        return;
      }
      // How much of the piece counts, with the sign of the direction.
      const least = Math.min(Math.max(to.low, a), b) - Math.min(Math.max(from.high, a), b);
      const most = Math.min(Math.max(to.high, a), b) - Math.min(Math.max(from.low, a), b);
      low += lowProduct(f.low, f.high, least, most);
      high += highProduct(f.low, f.high, least, most);
      mass += times(f.magnitude, b - a);
      out.chain(f, least, most);
      if (!f.continuous) out.forgetSlopes();
    }
    if (mass < Infinity) {
      out.low = low - QUADRATURE_ERROR * mass;
      out.high = high + QUADRATURE_ERROR * mass;
    } else out.continuous = false;
  };
}
