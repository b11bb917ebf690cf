import { binCount } from "./bin-rules.ts";

/** Whatever would make more bins gives undefined instead. */
export const MAX_BINS = 10_000;
/** Finer bins than these can't be told apart on a page. */
const MOST_BY_DEFAULT = 200;
/** Whole numbers that span no more than this get a bin each. */
const SMALL_SPAN = 25;

/** Values that differ by less than this share of their size are alike. */
const NOISE = 1e-13;

/** Takes the rounding noise off a sum of terms as large as `size`, so that 3 × 0.1 is the 0.3 that a file holds. */
function decimal(value: number, size: number, step: number): number {
  const exponent = Math.floor(Math.log10(size)) - 13;
  const unit = 10 ** exponent;
  return unit > 0 && step > 100 * unit ? Number(`${Math.round(value / unit)}e${exponent}`) : value;
}

/** `count` even bins from `min` to `max`. Like NumPy's, they span 1 round a lone value. */
export function evenEdges(min: number, max: number, count: number): number[] | undefined {
  if (count > MAX_BINS) return undefined;
  const isLone = max - min <= NOISE * Math.abs(max);
  const reach = isLone ? Math.max(0.5, 1e-9 * Math.abs(min)) : 0;
  const [low, high] = [min - reach, (isLone ? min : max) + reach];
  const [step, size] = [high / count - low / count, Math.max(-low, high)];
  const inner = Array.from({ length: count - 1 }, (_, index) => decimal(low + (index + 1) * step, size, step));
  // Values that differ only by rounding share a bin.
  const parts = (edge: number) => isLone && Math.abs(edge - min) <= NOISE * size;
  return [...new Set([low, ...inner.map((edge) => (parts(edge) ? Math.min(edge, min) : edge)), high])];
}

/** Edges `width` apart, in step with `origin`, that cover `min` to `max`. With `beyond`, the last lies above `max`. */
export function steppedEdges(
  min: number,
  max: number,
  width: number,
  origin = 0,
  beyond = false,
): number[] | undefined {
  const edge = (index: number) =>
    decimal(origin + index * width, Math.max(Math.abs(origin), Math.abs(index * width)), width);
  let [first, last] = [Math.floor((min - origin) / width) + 1, Math.ceil((max - origin) / width) - 1];
  if (!(last - first < MAX_BINS) || !Number.isSafeInteger(2 * first) || !Number.isSafeInteger(2 * last))
    return undefined;
  while (edge(first) > min) first--;
  while (last <= first || edge(last) < max || (beyond && edge(last) === max)) last++;
  return [...new Set(Array.from({ length: last - first + 1 }, (_, index) => edge(first + index)))];
}

/** The width of NumPy's `auto` bins, but no finer than a page can show. Zero when the values are all alike. */
export function usualWidth(sorted: Float64Array): number {
  return (sorted[sorted.length - 1] - sorted[0]) / Math.min(binCount(sorted, "auto"), MOST_BY_DEFAULT);
}

/** The candidate whose ratio to `wanted` is nearest to 1. */
export function nearest(wanted: number, candidates: readonly number[]): number {
  const distance = (one: number) => Math.abs(Math.log(one / wanted));
  return candidates.reduce((best, one) => (distance(one) < distance(best) ? one : best));
}

/** The nearest of 1, 2 or 5 times a power of ten. */
export function roundWidth(wanted: number): number {
  const exponent = Math.floor(Math.log10(wanted));
  return nearest(
    wanted,
    [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)),
  );
}

/** Round edges from `min` to `max`, at a width that suits `sorted`. */
export function roundEdges(sorted: Float64Array, min: number, max: number): number[] | undefined {
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  const whole = sorted.every(Number.isSafeInteger);
  if (high - low <= 1e-12 * Math.abs(low) && !whole) {
    const width = roundWidth(Math.abs(low) / 10);
    return steppedEdges(min, max, width, low - width / 2);
  }
  const width = whole && high - low <= SMALL_SPAN ? 1 : roundWidth(usualWidth(sorted));
  // Every bin must hold as many whole numbers as the next, or the bars would show a pattern that the data lack.
  return whole && width <= 1 ? steppedEdges(min, max, 1, 0.5) : steppedEdges(min, max, width, 0, whole);
}

/** A round share of a decade, or some whole decades, for the ascending logarithms. */
export function roundLogWidth(logs: Float64Array): number {
  const wanted = usualWidth(logs);
  if (!(wanted > 1e-12)) return 0.1;
  return wanted > 0.1 && wanted < 1 ? 1 / nearest(1 / wanted, [1, 2, 3, 4, 5, 10]) : roundWidth(wanted);
}

/** Edges given as logarithms, as values that are sure to cover `min` to `max`. */
export function fromLogEdges(logs: readonly number[], min: number, max: number): number[] {
  const edges = logs.map((log) => Number((10 ** log).toPrecision(13)));
  edges[0] = Math.min(edges[0], min);
  edges[edges.length - 1] = Math.max(edges[edges.length - 1], max);
  return edges;
}

/** Each bin holds its lower edge, and the last its upper edge too. */
export function countInBins(values: Float64Array, edges: readonly number[], weights?: Float64Array) {
  const counts = new Float64Array(edges.length - 1);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!(value >= edges[0] && value <= edges[counts.length])) continue;
    let low = 0;
    for (let high = counts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (value < edges[middle]) high = middle;
      else low = middle;
    }
    counts[low] += weights ? weights[row] : 1;
  }
  return counts;
}
