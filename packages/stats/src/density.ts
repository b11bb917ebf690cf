import { countBelow, standardDeviation } from "./summary.ts";

/** In bandwidths: beyond this a kernel adds nothing. */
const REACH = 7;
/** Above this many values, those within a small share of a bandwidth count as one heavier value. */
const MOST_EXACT = 2000;
const MERGED_SHARE = 1 / 50;

/** The standard deviation of the kernel, by SciPy's rule of that name. */
function bandwidthOf(values: Float64Array, rule: "scott" | "silverman"): number {
  return standardDeviation(values) * (values.length * (rule === "scott" ? 1 : 0.75)) ** -0.2;
}

/** The Gaussian kernel density estimate of the ascending values. */
function kernelDensity(sorted: Float64Array, bandwidth: number): (at: number) => number {
  const within = sorted.length > MOST_EXACT ? MERGED_SHARE * bandwidth : 0;
  const [centres, weights]: number[][] = [[], []];
  for (let first = 0, next = 0; first < sorted.length; first = next) {
    let offsets = 0;
    for (; next < sorted.length && sorted[next] - sorted[first] <= within; next++)
      offsets += sorted[next] - sorted[first];
    centres.push(sorted[first] + offsets / (next - first));
    weights.push(next - first);
  }
  return (at) => {
    let total = 0;
    for (let index = countBelow(centres, at - REACH * bandwidth); centres[index] <= at + REACH * bandwidth; index++)
      total += weights[index] * Math.exp(-0.5 * ((at - centres[index]) / bandwidth) ** 2);
    return total / (sorted.length * bandwidth * Math.sqrt(2 * Math.PI));
  };
}

/** Places from `min` to `max`, close enough to show every bump of the density, and none where it is nil. */
function densityPlaces(sorted: Float64Array, bandwidth: number, min: number, max: number): number[] {
  const steps = Math.max(80, Math.ceil((5 * (max - min)) / bandwidth));
  const places = [min];
  for (let step = 1; step < steps; step++) {
    const at = min + ((max - min) * step) / steps;
    if (sorted[countBelow(sorted, at - REACH * bandwidth)] <= at + REACH * bandwidth) places.push(at);
  }
  return [...places, max];
}

/** The least bandwidth that may be given, as a share of the values' span. */
const FINEST = 1e-3;

/** Where a density is known. Empty when the values are all alike, and so have none. */
export interface Density {
  readonly bandwidth: number;
  readonly values: readonly number[];
  readonly densities: readonly number[];
}

/** Of ascending values, and `extend` bandwidths beyond them. With `isLog`, it is that of their logarithms. */
export function estimateDensity(
  sorted: Float64Array,
  given: number | "scott" | "silverman",
  extend: number,
  isLog: boolean,
): Density {
  const even = isLog ? sorted.map(Math.log10) : sorted;
  const [min, max] = [even[0], even[even.length - 1]];
  const bandwidth = typeof given === "number" ? Math.max(given, FINEST * (max - min)) : bandwidthOf(even, given);
  const isSpread = max - min > 1e-13 * Math.abs(max) || (typeof given === "number" && extend > 0);
  if (!isSpread || !(bandwidth > 0 && bandwidth < Infinity)) return { bandwidth: 0, values: [], densities: [] };
  const places = densityPlaces(even, bandwidth, min - extend * bandwidth, max + extend * bandwidth);
  const densities = places.map(kernelDensity(even, bandwidth));
  const values = isLog ? places.map((place) => 10 ** place) : places;
  if (extend === 0) [values[0], values[values.length - 1]] = [sorted[0], sorted[sorted.length - 1]];
  return { bandwidth, values, densities };
}

export function densityAt({ values, densities }: Density, value: number): number {
  const low = Math.max(0, Math.min(values.length - 2, countBelow(values, value) - 1));
  return (
    densities[low] + ((densities[low + 1] - densities[low]) * (value - values[low])) / (values[low + 1] - values[low])
  );
}
