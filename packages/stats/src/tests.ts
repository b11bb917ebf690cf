// Two-sided tests of two samples, as SciPy has them. Each gives NaN where the values allow no test.

import { normalTails, studentTails } from "./distributions.ts";
import { countBelow, mean, standardDeviation, sum } from "./summary.ts";
import { tally } from "./tally.ts";

type Test = (a: Float64Array, b: Float64Array) => number;

/** `size` is that of the values: an error that is only their rounding is none. */
const tTest = (difference: number, error: number, freedom: number, size: number) =>
  error > 1e-14 * size ? studentTails(difference / error, freedom) : NaN;

const sizeOf = (a: Float64Array, b: Float64Array) => Math.abs(mean(a)) + Math.abs(mean(b));

const welch: Test = (a, b) => {
  const [u, v] = [a, b].map((values) => standardDeviation(values) ** 2 / values.length);
  return tTest(
    mean(a) - mean(b),
    Math.sqrt(u + v),
    (u + v) ** 2 / (u ** 2 / (a.length - 1) + v ** 2 / (b.length - 1)),
    sizeOf(a, b),
  );
};

const student: Test = (a, b) => {
  const freedom = a.length + b.length - 2;
  const pooled = sum([a, b].map((values) => standardDeviation(values) ** 2 * (values.length - 1))) / freedom;
  return tTest(mean(a) - mean(b), Math.sqrt(pooled / a.length + pooled / b.length), freedom, sizeOf(a, b));
};

const pairedT: Test = (a, b) => {
  const differences = a.map((value, at) => value - b[at]);
  return tTest(mean(differences), standardDeviation(differences) / Math.sqrt(a.length), a.length - 1, sizeOf(a, b));
};

/** Ties share the mean of their ranks. `ties` is the sum of t³ − t over each run of t. */
function ranked(all: Float64Array): { ranks: Float64Array; ties: number } {
  const { values, counts } = tally(all);
  let below = 0;
  const means = counts.map((count) => {
    below += count;
    return below - (count - 1) / 2;
  });
  return {
    ranks: all.map((value) => means[countBelow(values, value)]),
    ties: sum(counts.map((count) => count ** 3 - count)),
  };
}

const mannWhitney: Test = (a, b) => {
  const all = new Float64Array(a.length + b.length);
  all.set(a);
  all.set(b, a.length);
  const { ranks, ties } = ranked(all);
  const [few, many, count] = [Math.min(a.length, b.length), Math.max(a.length, b.length), all.length];
  const own = sum(ranks.subarray(0, a.length)) - (a.length * (a.length + 1)) / 2;
  const u = Math.min(own, few * many - own);
  if (few < 2 || ties === count ** 3 - count) return NaN;
  if (few > 8 || ties > 0) {
    const spread = Math.sqrt(((few * many) / 12) * (count + 1 - ties / (count * (count - 1))));
    return normalTails(Math.max(0, (few * many) / 2 - u - 0.5) / spread);
  }
  // The chances of U are the coefficients of a Gaussian binomial, which is built factor by factor.
  const chances = new Float64Array(u + 1).fill(1, 0, 1);
  for (let factor = 1; factor <= few; factor++) {
    for (let at = u; at >= many + factor; at--) chances[at] -= chances[at - many - factor];
    for (let at = factor; at <= u; at++) chances[at] += chances[at - factor];
    for (let at = 0; at <= u; at++) chances[at] *= factor / (many + factor);
  }
  return Math.min(1, 2 * sum(chances));
};

const wilcoxon: Test = (a, b) => {
  // Rounding would part the ties of decimals: 0.3 − 0.1 is not 0.5 − 0.3.
  const differences = a.map((value, at) => Number((value - b[at]).toPrecision(12))).filter((one) => one !== 0);
  const { ranks, ties } = ranked(differences.map(Math.abs));
  const count = differences.length;
  const whole = (count * (count + 1)) / 2;
  const plus = sum(ranks.filter((_, at) => differences[at] > 0));
  const least = Math.min(plus, whole - plus);
  if (a.length < 2 || count === 0) return NaN;
  if (a.length > (ties > 0 || count < a.length ? 13 : 50))
    return normalTails((whole / 2 - least) / Math.sqrt((whole * (2 * count + 1)) / 12 - ties / 48));
  // Over all choices of the signs. Twice a rank is whole.
  const chances = new Float64Array(2 * least + 1).fill(1, 0, 1);
  for (const rank of ranks)
    for (let at = 2 * least; at >= 0; at--) chances[at] = (chances[at] + (chances[at - 2 * rank] ?? 0)) / 2;
  return Math.min(1, 2 * sum(chances));
};

/** The paired ones take the values of each subject at one index. */
export const TESTS = { welch, student, "paired-t": pairedT, "mann-whitney": mannWhitney, wilcoxon };

/** For several tests at once, as R's `p.adjust`. Those that are NaN don't count. */
export function adjusted(all: readonly number[], method: "holm" | "bonferroni" | "bh" | "none"): number[] {
  const order = [...all.keys()].filter((at) => !Number.isNaN(all[at])).sort((a, b) => all[a] - all[b]);
  const count = order.length;
  const scaled = order.map((at, rank) =>
    Math.min(1, all[at] * { holm: count - rank, bonferroni: count, bh: count / (rank + 1), none: 1 }[method]),
  );
  if (method === "holm")
    for (let rank = 1; rank < count; rank++) scaled[rank] = Math.max(scaled[rank], scaled[rank - 1]);
  if (method === "bh")
    for (let rank = count - 2; rank >= 0; rank--) scaled[rank] = Math.min(scaled[rank], scaled[rank + 1]);
  const result = [...all];
  for (const [rank, at] of order.entries()) result[at] = scaled[rank];
  return result;
}
