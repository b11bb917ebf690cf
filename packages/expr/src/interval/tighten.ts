import type { Cell } from "./cell.ts";

/** What all the steps of one evaluation share. */
export class Box {
  widthA = 0.5;
  widthB = 0.5;
  /** Two while B has no width, else four. */
  cornerCount = 2;
  /** Steps of arithmetic that sums and integrals may still take. */
  work = 0;
}

/** The most that a function can reach between two ends, given their values and its slopes. */
function summit(first: number, last: number, slopeLow: number, slopeHigh: number, width: number): number {
  const ends = Math.max(first, last);
  if (slopeLow >= 0 || slopeHigh <= 0 || width === 0) return ends;
  const rise = slopeHigh * width;
  const fall = -slopeLow * width;
  if (rise + fall + Math.abs(last - first) === Infinity) return Math.max(ends, Math.min(first + rise, last + fall));
  return Math.max(ends, first + (last - first + fall) * (rise / (rise + fall)));
}

/** The most that `sign` times the value can be. */
function reach(cell: Cell, box: Box, sign: number): number {
  const { corners } = cell;
  const low = sign > 0 ? cell.slopeLow : -cell.slopeHigh;
  const high = sign > 0 ? cell.slopeHigh : -cell.slopeLow;
  const near = summit(sign * corners[0], sign * corners[1], low, high, box.widthA);
  if (box.cornerCount === 2) return near;
  const far = summit(sign * corners[2], sign * corners[3], low, high, box.widthA);
  return sign > 0
    ? summit(near, far, cell.slopeBLow, cell.slopeBHigh, box.widthB)
    : summit(near, far, -cell.slopeBHigh, -cell.slopeBLow, box.widthB);
}

/**
 * Plain interval arithmetic forgets that two arguments move together. The values at the corners and the slopes
 * between them do not: they give the exact range where the term is monotonic, and a second-order one elsewhere.
 */
export function tighten(cell: Cell, box: Box): void {
  if (!cell.defined || !cell.continuous || !(cell.error < Infinity)) return;
  const margin = 4 * cell.error;
  const high = reach(cell, box, 1) + margin;
  const low = -reach(cell, box, -1) - margin;
  if (high < cell.high && high >= cell.low) cell.high = high;
  if (low > cell.low && low <= cell.high) cell.low = low;
}
