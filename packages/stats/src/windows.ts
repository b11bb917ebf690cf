// Each takes values in their order, and gives as many. A missing value gives a missing result.

import { countBelow, sortedValues } from "./summary.ts";

/** With Neumaier's correction. The total carries on past a missing value. */
export function cumulativeSums(values: Float64Array): Float64Array {
  let [total, lost] = [0, 0];
  return values.map((value) => {
    if (Number.isNaN(value)) return value;
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
    return Number.isFinite(total) ? total + lost : total;
  });
}

/** Exponential, from the first value. Each new one counts by `weight`. */
export function movingAverage(values: Float64Array, weight: number): Float64Array {
  let average: number | undefined;
  return values.map((value) => {
    if (Number.isNaN(value)) return value;
    average = average === undefined || weight === 1 ? value : average + weight * (value - average);
    return average;
  });
}

/**
 * Of the last `length` values. A window is the end of one block and the start of the next, so nothing is ever
 * subtracted, and a huge value leaves no trace once it has passed.
 */
export function rollingMeans(values: Float64Array, length: number): Float64Array {
  const [means, toEnd] = [new Float64Array(values.length).fill(NaN), values.slice()];
  for (let at = values.length - 2; at >= 0; at--) if ((at + 1) % length !== 0) toEnd[at] += toEnd[at + 1];
  for (let at = 0, fromStart = 0; at < values.length; at++) {
    fromStart = at % length === 0 ? values[at] : fromStart + values[at];
    const first = at + 1 - length;
    if (first >= 0) means[at] = (first % length === 0 ? fromStart : toEnd[first] + fromStart) / length;
  }
  return means;
}

/** Of the last `length` values. A Fenwick tree counts the window's values by rank. */
export function rollingMedians(values: Float64Array, length: number): Float64Array {
  const sorted = sortedValues(values);
  const ranks = values.map((value) => (Number.isNaN(value) ? 0 : countBelow(sorted, value) + 1));
  const counts = new Int32Array(sorted.length + 1);
  let held = 0;
  const change = (rank: number, by: number) => {
    if (rank === 0) return;
    held += by;
    for (let node = rank; node < counts.length; node += node & -node) counts[node] += by;
  };
  const afterFirst = (skipped: number) => {
    let [node, left] = [0, skipped];
    for (let step = 1 << (31 - Math.clz32(counts.length)); step > 0; step >>= 1) {
      if (node + step >= counts.length || counts[node + step] > left) continue;
      node += step;
      left -= counts[node];
    }
    return sorted[node];
  };
  return ranks.map((rank, at) => {
    change(rank, 1);
    if (at >= length) change(ranks[at - length], -1);
    if (held < length) return NaN;
    return length % 2 === 1 ? afterFirst((length - 1) / 2) : (afterFirst(length / 2 - 1) + afterFirst(length / 2)) / 2;
  });
}
