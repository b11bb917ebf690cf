import { mean } from "./summary.ts";

/** Pearson's r of the pairs that have both values, after `transform`. NaN where either side has no spread. */
export function correlation(a: Float64Array, b: Float64Array, transform = (values: Float64Array) => values): number {
  const isComplete = (_: number, at: number) => !Number.isNaN(a[at]) && !Number.isNaN(b[at]);
  const [xs, ys] = [a, b].map((values) => transform(values.filter(isComplete)));
  const [xMean, yMean] = [mean(xs), mean(ys)];
  let [xx, yy, xy] = [0, 0, 0];
  for (let at = 0; at < xs.length; at++) {
    const [x, y] = [xs[at] - xMean, ys[at] - yMean];
    xx += x * x;
    yy += y * y;
    xy += x * y;
  }
  return Math.max(-1, Math.min(1, xy / (xx === yy ? xx : Math.sqrt(xx) * Math.sqrt(yy))));
}
