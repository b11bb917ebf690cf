/** Stretches that are taken whatever they cost. */
const FEWEST = 32;

/** Samples at `count + 1` places, a power of two and one; or at every second, fourth and so on, if no more is affordable. */
export function affordableSamples<Sample>(
  count: number,
  sampleAt: (index: number) => Sample,
  spent: () => number,
  budget: number,
): Sample[] {
  const samples = new Array<Sample>(count + 1);
  [samples[0], samples[count]] = [sampleAt(0), sampleAt(count)];
  // An end is often a pole, whose cost says nothing of the rest.
  const atEnds = spent();
  let stride = count;
  // Each round costs as much as all before it.
  for (; stride > 1 && (stride > count / FEWEST || 2 * (spent() - atEnds) <= budget); stride /= 2) {
    for (let index = stride / 2; index < count; index += stride) samples[index] = sampleAt(index);
  }
  return stride === 1 ? samples : samples.filter((_, index) => index % stride === 0);
}
