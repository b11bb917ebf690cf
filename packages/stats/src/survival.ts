import { chiSquaredTail, normalQuantile } from "./distributions.ts";
import { countBelow } from "./summary.ts";
import { tally } from "./tally.ts";

/** At each time at which anyone has the event or is censored. */
export interface SurvivalCurve {
  readonly times: Float64Array;
  /** Just before that time. */
  readonly atRisk: Float64Array;
  readonly events: Float64Array;
  readonly censored: Float64Array;
  readonly survival: Float64Array;
  /** Greenwood's variance of the logarithm of `survival`. */
  readonly variances: Float64Array;
  /** NaN where the curve stays above a half. */
  readonly median: number;
}

/** Kaplan and Meier's estimate, as R's `survfit`. `happened` is 1 for an event, and 0 where the time is censored. */
export function kaplanMeier(all: Float64Array, happened: Float64Array): SurvivalCurve {
  const { values: times, counts, sums } = tally(all, happened);
  const [events] = sums;
  const [atRisk, survival, variances] = [0, 1, 2].map(() => new Float64Array(times.length));
  for (let at = 0, left = all.length; at < times.length; left -= counts[at++]) {
    atRisk[at] = left;
    survival[at] = (survival[at - 1] ?? 1) * (1 - events[at] / left);
    variances[at] = (variances[at - 1] ?? 0) + events[at] / (left * (left - events[at]));
  }
  // A curve that rests at a half has its median in the middle of that stretch.
  const [reaches, passes] = [1e-9, -1e-9].map((slack) => survival.findIndex((share) => share < 0.5 + slack));
  const median = reaches < 0 ? NaN : (times[reaches] + times[passes < 0 ? reaches : passes]) / 2;
  return {
    times,
    atRisk,
    events,
    censored: counts.map((count, at) => count - events[at]),
    survival,
    variances,
    median,
  };
}

/** The pointwise band on the log scale, which is R's default. NaN once no one is left. */
export function survivalBand({ survival, variances }: SurvivalCurve, level: number): Float64Array[] {
  const z = normalQuantile((1 + level) / 2);
  return [-z, z].map((reach) =>
    survival.map((share, at) => (share > 0 ? Math.min(1, share * Math.exp(reach * Math.sqrt(variances[at]))) : NaN)),
  );
}

export const atRiskAt = ({ times, atRisk }: SurvivalCurve, time: number) => atRisk[countBelow(times, time)] ?? 0;

/** The p of the log-rank test, as R's `survdiff`. NaN where no event has two of the groups at risk. */
export function logRank(curves: readonly SurvivalCurve[]): number {
  const excess = curves.map(() => 0);
  const covariance = curves.map(() => curves.map(() => 0));
  for (const time of new Set(curves.flatMap(({ times, events }) => [...times.filter((_, at) => events[at] > 0)]))) {
    const risks = curves.map((curve) => atRiskAt(curve, time));
    const seen = curves.map(({ times, events }) =>
      times[countBelow(times, time)] === time ? events[countBelow(times, time)] : 0,
    );
    const [left, events] = [risks, seen].map((counts) => counts.reduce((all, one) => all + one));
    const spread = left > 1 ? (events * (left - events)) / (left - 1) : 0;
    risks.forEach((risk, a) => {
      excess[a] += seen[a] - (events * risk) / left;
      for (const [b, other] of risks.entries())
        covariance[a][b] += ((spread * risk) / left) * (Number(a === b) - other / left);
    });
  }
  // Elimination passes over what the other groups determine, and so counts the degrees of freedom too.
  const sizes = covariance.map((row, at) => row[at]);
  let [statistic, freedom] = [0, 0];
  covariance.forEach((row, a) => {
    if (!(row[a] > 1e-9 * sizes[a])) return;
    statistic += excess[a] ** 2 / row[a];
    freedom++;
    for (let b = a + 1; b < row.length; b++) {
      excess[b] -= (row[b] / row[a]) * excess[a];
      for (let c = a + 1; c < row.length; c++) covariance[b][c] -= (row[b] / row[a]) * row[c];
    }
  });
  return freedom > 0 ? chiSquaredTail(statistic, freedom) : NaN;
}
