import { countBelow, sortedValues } from "./summary.ts";

/** Each value that occurs, ascending. */
export interface Tally {
  readonly values: Float64Array;
  /** How often it occurs. */
  readonly counts: Float64Array;
  /** For each of the other columns: its sum over the rows of each value. */
  readonly sums: readonly Float64Array[];
}

/** Of values of which none is missing. */
export function tally(all: Float64Array, ...others: Float64Array[]): Tally {
  const sorted = sortedValues(all);
  const counts = new Float64Array(sorted.length);
  let size = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (size === 0 || sorted[at] !== sorted[size - 1]) sorted[size++] = sorted[at];
    counts[size - 1]++;
  }
  const values = sorted.subarray(0, size);
  const sums = others.map(() => new Float64Array(size));
  for (let row = 0; others.length > 0 && row < all.length; row++) {
    const at = countBelow(values, all[row]);
    for (let column = 0; column < others.length; column++) sums[column][at] += others[column][row];
  }
  return { values, counts: counts.subarray(0, size), sums };
}

/** The share of the weight at or below each value; or with `complement`, above it. */
export function cumulativeShares(all: Float64Array, weights: Float64Array | undefined, complement: boolean) {
  const { values, counts, sums } = weights ? tally(all, weights) : tally(all);
  const own = sums[0] ?? counts;
  // A tail is summed from its own end, so that its smallest shares keep their digits.
  const shares = new Float64Array(own.length);
  let total = 0;
  if (complement) for (let at = own.length - 1; at >= 0; total += own[at--]) shares[at] = total;
  else for (let at = 0; at < own.length; shares[at++] = total) total += own[at];
  return { values, shares: shares.map((part) => part / total) };
}
