import type { Area } from "./adaptive.ts";
import { limitOf } from "./limit.ts";

/** What one evaluation may still spend on the bodies of sums, products and integrals, nested ones included. */
export interface Work {
  left: number;
  /** The integral of the absolute value in the last integral, to which its error is proportional. */
  mass: number;
  /** What rounding in its integrand adds to that error. */
  noise: number;
}

/** In steps of arithmetic. */
export const WORK_LIMIT = 2e7;
const MAX_ENDLESS_TERMS = 2 ** 14;
const QUIET_TERMS = 24;
/** The terms after which an endless sum is first judged to diverge, or extrapolated. */
const FIRST_VERDICT = 256;
const LAST_TOLERANCE = 1e-7;

/** A limit is rounded down, unless it is a whole number but for rounding, as 0.3/0.1 is. */
export function wholeLimit(limit: number): number {
  return Math.floor(limit + 1e-9);
}

/** A sum or product. `term` gives NaN once the work has run out. */
export function series(
  isSum: boolean,
  term: (k: number) => number,
  from: number,
  to: number,
  affordable: number,
): number {
  const first = wholeLimit(from);
  const last = wholeLimit(to);
  let total = isSum ? 0 : 1;
  if (last < first) return total;
  if (last === Infinity || first === -Infinity) {
    if (last !== Infinity) return endless(isSum, term, last, -1);
    if (first !== -Infinity) return endless(isSum, term, first, 1);
    const [up, down] = [endless(isSum, term, 0, 1), endless(isSum, term, -1, -1)];
    return isSum ? up + down : up * down;
  }
  if (!(last - first < affordable)) return NaN;
  for (let count = 0; count <= last - first && !Number.isNaN(total); count++) {
    total = isSum ? total + term(first + count) : total * term(first + count);
  }
  return total;
}

/** Runs until the terms have ceased to matter. A slow sum is extrapolated from blocks that double, or else is NaN. */
function endless(isSum: boolean, term: (k: number) => number, first: number, step: number): number {
  const empty = isSum ? 0 : 1;
  let total = empty;
  let quiet = 0;
  let hasFaded = false;
  const blocks: Area[] = [];
  const largest = [0];
  let counted = 0;
  let lastLimit = NaN;
  if (!Number.isFinite(first)) return NaN;
  for (let count = 0; count < MAX_ENDLESS_TERMS; count++) {
    const value = term(first + count * step);
    const next = isSum ? total + value : total * value;
    // Far out, terms that have faded away may overflow, as x^k/k! does.
    if (!Number.isFinite(next)) return quiet >= QUIET_TERMS && hasFaded ? total : NaN;
    quiet = next === total ? quiet + 1 : 0;
    if (quiet === 1) hasFaded = value !== empty;
    total = next;
    if (quiet >= (total === empty ? 1000 : Math.max(QUIET_TERMS, count / 2))) return total;
    largest[blocks.length] = Math.max(largest[blocks.length] ?? 0, Math.abs(value));
    if (count < 1 || (count & (count + 1)) !== 0) continue;
    blocks.push({ value: total - counted, mass: Math.abs(total - counted) });
    counted = total;
    if (!isSum || count < FIRST_VERDICT - 1) continue;
    if (growsSteadily(largest) || growsSteadily(blocks.map(({ value }) => value))) return NaN;
    const limit = isShrinking(largest) ? limitOf(blocks, 0).value : NaN;
    if (Math.abs(limit - lastLimit) <= 1e-9 * Math.abs(limit)) return limit;
    lastLimit = limit;
  }
  // Close to diverging, extrapolation magnifies rounding, and would fail and succeed by turns.
  return Number.isNaN(lastLimit) && isSum && isShrinking(largest)
    ? limitOf(blocks, 0, LAST_TOLERANCE).value
    : lastLimit;
}

const isShrinking = (sizes: readonly number[]) => sizes[sizes.length - 1] < 0.9 * sizes[sizes.length - 2];

/** Whether sizes taken at each doubling have settled into a power law that does not fall, so that no limit exists. */
function growsSteadily(sizes: readonly number[]): boolean {
  const [a, b, c, d] = sizes.slice(-4);
  const [first, second, third] = [b / a, c / b, d / c];
  const change = Math.abs(third - second);
  return (
    third >= 0.9995 &&
    change < 0.05 * third &&
    change <= 0.55 * Math.abs(second - first) + 1e-12 &&
    third - 2 * Math.max(0, second - third) >= 0.999
  );
}
