/** The values that are not missing, ascending. */
export function sortedValues(values: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(values).sort();
  // NaN sorts last.
  let end = sorted.length;
  while (end > 0 && Number.isNaN(sorted[end - 1])) end--;
  return sorted.subarray(0, end);
}

/** How many of the ascending values are less than `limit`. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The part of the ascending values from `min` to `max`, both included. */
export function valuesBetween(sorted: Float64Array, min: number, max: number): Float64Array {
  let end = countBelow(sorted, max);
  while (sorted[end] === max) end++;
  return sorted.subarray(countBelow(sorted, min), end);
}

/**
 * With Neumaier's correction, so that a long column loses no digits. Decimals such as 0.1 are stored a little off, so
 * a total that is smaller than those errors is 0.
 */
export function sum(values: ArrayLike<number>): number {
  let [total, lost, inexact] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
    if (!Number.isInteger(value)) inexact += Math.abs(value);
  }
  if (!Number.isFinite(total)) return total;
  return Math.abs(total + lost) <= Number.EPSILON * inexact ? 0 : total + lost;
}

/** That of equal values is exactly theirs, so that they have no spread. */
export function mean(values: Float64Array): number {
  return values.length > 0 && values.every((value) => value === values[0]) ? values[0] : sum(values) / values.length;
}

/** Of a sample: it divides by n − 1. NaN for fewer than two values. */
export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  const squares = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) squares[at] = (values[at] - centre) ** 2;
  return values.length < 2 ? NaN : Math.sqrt(sum(squares) / (values.length - 1));
}

/** By linear interpolation, as NumPy does by default. */
export function quantile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return place === below
    ? (sorted[below] ?? NaN)
    : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
}

const SERIES_LIMIT = 2000;

/** The t within ± which Student's distribution has the share `level`. `freedom` is a whole number. */
export function studentT(level: number, freedom: number): number {
  if (!(freedom >= 1)) return NaN;
  if (freedom > SERIES_LIMIT) {
    // Out here t is a smooth function of 1/freedom, so three nearer values fix it.
    const known = [SERIES_LIMIT / 4, SERIES_LIMIT / 2, SERIES_LIMIT];
    const weight = (own: number) =>
      known.reduce(
        (all, other) => (other === own ? all : (all * (1 / freedom - 1 / other)) / (1 / own - 1 / other)),
        1,
      );
    return sum(known.map((one) => weight(one) * studentT(level, one)));
  }
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 55; step++) {
    const angle = (low + high) / 2;
    if (shareWithin(angle, freedom) < level) low = angle;
    else high = angle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** The finite series for whole degrees of freedom, at t = √freedom · tan(angle). */
function shareWithin(angle: number, freedom: number): number {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const odd = freedom % 2;
  let [term, total] = [odd ? cos : 1, 0];
  for (let power = odd; power <= freedom - 2; power += 2) {
    total += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + sin * total) : sin * total;
}
