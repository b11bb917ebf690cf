/**
 * Ascending places with the steps that they skip filled in, if they lie on one step and that makes no more than
 * `most` of them.
 */
export function regularPlaces(sorted: Float64Array, most: number): Float64Array | undefined {
  let step = Infinity;
  for (let at = 1; at < sorted.length; at++) step = Math.min(step, sorted[at] - sorted[at - 1]);
  const indexes = sorted.map((place) => (place - sorted[0]) / step);
  const count = Math.round(indexes[indexes.length - 1]) + 1;
  if (!(count <= most) || indexes.some((index) => Math.abs(index - Math.round(index)) > 1e-6)) return undefined;
  const places = new Float64Array(count).map((_, index) => sorted[0] + index * step);
  for (const [at, index] of indexes.entries()) places[Math.round(index)] = sorted[at];
  return places;
}
