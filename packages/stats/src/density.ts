import { countBelow, standardDeviation } from "./summary.ts";

/** In bandwidths: beyond this a kernel adds nothing. */
const REACH = 7;
/** Above this many values, those within a small share of a bandwidth count as one heavier value. */
const MOST_EXACT = 2000;
const MERGED_SHARE = 1 / 50;

/** The standard deviation of the kernel, by SciPy's rule of that name. */
export function bandwidthOf(values: Float64Array, rule: "scott" | "silverman"): number {
  return standardDeviation(values) * (values.length * (rule === "scott" ? 1 : 0.75)) ** -0.2;
}

/** The Gaussian kernel density estimate of the ascending values. */
export function kernelDensity(sorted: Float64Array, bandwidth: number): (at: number) => number {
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
export function densityPlaces(sorted: Float64Array, bandwidth: number, min: number, max: number): number[] {
  const steps = Math.max(80, Math.ceil((5 * (max - min)) / bandwidth));
  const places = [min];
  for (let step = 1; step < steps; step++) {
    const at = min + ((max - min) * step) / steps;
    if (sorted[countBelow(sorted, at - REACH * bandwidth)] <= at + REACH * bandwidth) places.push(at);
  }
  return [...places, max];
}
