import { countBelow, standardDeviation, sum } from "./summary.ts";

/** In bandwidths: beyond this a kernel adds nothing. */
const REACH = 7;
/** Above this many values, those within a small share of a bandwidth count as one heavier value. */
const MOST_EXACT = 2000;
const MERGED_SHARE = 1 / 50;

export type Bandwidth = number | "scott" | "silverman";

/** The kernel's spread as a share of the values', by SciPy's rule of that name. `size` is the effective number of values. */
export const kernelShare = (rule: "scott" | "silverman", size: number, dimensions: number) =>
  (size * (rule === "scott" ? 1 : (dimensions + 2) / 4)) ** (-1 / (dimensions + 4));

/** The Gaussian kernel density estimate of the ascending values. Each weighs 1 unless it has a weight. */
export function kernelDensity(sorted: Float64Array, bandwidth: number, own?: Float64Array): (at: number) => number {
  const within = sorted.length > MOST_EXACT ? MERGED_SHARE * bandwidth : 0;
  const [centres, weights]: number[][] = [[], []];
  for (let first = 0, next = 0; first < sorted.length; first = next) {
    let [offsets, weight] = [0, 0];
    for (; next < sorted.length && sorted[next] - sorted[first] <= within; next++) {
      offsets += (own?.[next] ?? 1) * (sorted[next] - sorted[first]);
      weight += own?.[next] ?? 1;
    }
    centres.push(sorted[first] + (offsets && offsets / weight));
    weights.push(weight);
  }
  const whole = sum(weights);
  return (at) => {
    let total = 0;
    for (let index = countBelow(centres, at - REACH * bandwidth); centres[index] <= at + REACH * bandwidth; index++)
      total += weights[index] * Math.exp(-0.5 * ((at - centres[index]) / bandwidth) ** 2);
    return total / (whole * bandwidth * Math.sqrt(2 * Math.PI));
  };
}

/** Places from `min` to `max`, close enough to show every bump of the density, and none where it is nil. */
export function densityPlaces(
  sorted: Float64Array,
  bandwidth: number,
  min: number,
  max: number,
  fineness = 1,
): number[] {
  const steps = fineness * Math.max(80, Math.ceil((5 * (max - min)) / bandwidth));
  const places = [min];
  for (let step = 1; step < steps; step++) {
    const at = min + ((max - min) * step) / steps;
    if (sorted[countBelow(sorted, at - REACH * bandwidth)] <= at + REACH * bandwidth) places.push(at);
  }
  return [...places, max];
}

/** The least bandwidth that may be given, as a share of the values' span. */
export const FINEST = 1e-3;

/** Where a density is known. Empty when the values are all alike, and so have none. */
export interface Density {
  readonly bandwidth: number;
  readonly values: readonly number[];
  readonly densities: readonly number[];
}

/** Of ascending values, and `extend` bandwidths beyond them. With `isLog`, it is that of their logarithms. */
export function estimateDensity(sorted: Float64Array, given: Bandwidth, extend: number, isLog: boolean): Density {
  const even = isLog ? sorted.map(Math.log10) : sorted;
  const [min, max] = [even[0], even[even.length - 1]];
  const bandwidth =
    typeof given === "number"
      ? Math.max(given, FINEST * (max - min))
      : standardDeviation(even) * kernelShare(given, even.length, 1);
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
