import { countBelow, mean, quantile, standardDeviation } from "./summary.ts";

export type BinRule = keyof typeof WIDTHS;

const spanOf = (sorted: Float64Array) => sorted[sorted.length - 1] - sorted[0];
const populationDeviation = (values: Float64Array) => standardDeviation(values) * Math.sqrt(1 - 1 / values.length);

const sturges = (sorted: Float64Array) => spanOf(sorted) / (Math.log2(sorted.length) + 1);
const fd = (sorted: Float64Array) => 2 * (quantile(sorted, 0.75) - quantile(sorted, 0.25)) * sorted.length ** (-1 / 3);

function doane(sorted: Float64Array): number {
  const count = sorted.length;
  if (count <= 2) return 0;
  const [centre, deviation] = [mean(sorted), populationDeviation(sorted)];
  const skew = mean(sorted.map((value) => ((value - centre) / deviation) ** 3));
  const error = Math.sqrt((6 * (count - 2)) / ((count + 1) * (count + 3)));
  return spanOf(sorted) / (1 + Math.log2(count) + Math.log2(1 + Math.abs(skew) / error));
}

/** The width with the least error by leave-one-out cross-validation. */
function stone(sorted: Float64Array): number {
  const count = sorted.length;
  let [best, least] = [0, Infinity];
  for (let bins = 1; bins <= Math.max(100, Math.sqrt(count)); bins++) {
    const width = spanOf(sorted) / bins;
    let [squares, before] = [0, 0];
    for (let bin = 1; bin <= bins; bin++) {
      const upTo = bin === bins ? count : countBelow(sorted, sorted[0] + bin * width);
      squares += ((upTo - before) / count) ** 2;
      before = upTo;
    }
    const risk = (2 - (count + 1) * squares) / width;
    if (risk < least) [best, least] = [width, risk];
  }
  return best;
}

const WIDTHS = {
  auto: (sorted: Float64Array) => Math.min(fd(sorted) || Infinity, sturges(sorted)),
  fd,
  doane,
  scott: (sorted: Float64Array) => Math.cbrt((24 * Math.sqrt(Math.PI)) / sorted.length) * populationDeviation(sorted),
  stone,
  rice: (sorted: Float64Array) => spanOf(sorted) / (2 * sorted.length ** (1 / 3)),
  sturges,
  sqrt: (sorted: Float64Array) => spanOf(sorted) / Math.sqrt(sorted.length),
};

/** How many even bins NumPy's rule of that name gives the ascending values. */
export function binCount(sorted: Float64Array, rule: BinRule): number {
  const width = spanOf(sorted) > 1e-13 * Math.abs(sorted[0]) ? WIDTHS[rule](sorted) : 0;
  return width > 0 ? Math.ceil(spanOf(sorted) / width) : 1;
}
