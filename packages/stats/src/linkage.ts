/** Two clusters joined. Those below the number of items are the items, and the rest the earlier merges in turn. */
interface Merge {
  readonly first: number;
  readonly second: number;
  readonly height: number;
}

export interface Linkage {
  /** From the lowest up, as the rows of SciPy's `linkage`. */
  readonly merges: readonly Merge[];
  /** The items as a dendrogram has them, and SciPy's `leaves_list`. */
  readonly leaves: readonly number[];
  /** How many pairs of items have no value in common. They are taken to be as far apart as any others. */
  readonly unrelated: number;
}

/** The distances between 5,000 items take 100 MB. `differences` counts each value of each pair. */
export const LINKAGE_LIMITS = { items: 5000, differences: 2e9 };

/**
 * Average linkage (UPGMA) on Euclidean distances, with ties broken as SciPy breaks them. Values that are not finite are
 * missing: a pair is compared where both have one, and its sum of squares scaled up to all the places, as in R's `dist`.
 * Undefined past the limits.
 */
export function averageLinkage(items: readonly Float64Array[]): Linkage | undefined {
  const count = items.length;
  const differences = ((count * (count - 1)) / 2) * (items[0]?.length ?? 0);
  if (count > LINKAGE_LIMITS.items || differences > LINKAGE_LIMITS.differences) return undefined;
  const { distances, unit, unrelated } = distancesAmong(items);

  const clusterOf = Array.from(items, (_, item) => item);
  const parents: number[] = [];
  const rootOf = (item: number) => {
    while (parents[clusterOf[item]] !== undefined) clusterOf[item] = parents[clusterOf[item]];
    return clusterOf[item];
  };
  const merges = chainMerges(distances, count)
    .sort((a, b) => a.height - b.height)
    .map(({ first, second, height }, index): Merge => {
      const [a, b] = [rootOf(first), rootOf(second)];
      parents[a] = parents[b] = count + index;
      return { first: Math.min(a, b), second: Math.max(a, b), height: height * unit };
    });

  const leaves: number[] = [];
  for (const open = count > 0 ? [2 * count - 2] : []; open.length > 0; ) {
    const cluster = open.pop() as number;
    if (cluster < count) leaves.push(cluster);
    else open.push(merges[cluster - count].second, merges[cluster - count].first);
  }
  return { merges, leaves, unrelated };
}

const pairAt = (a: number, b: number) => (a > b ? (a * (a - 1)) / 2 + b : (b * (b - 1)) / 2 + a);

/** The distances are in a `unit` that keeps squares finite. A power of two scales them exactly. */
function distancesAmong(items: readonly Float64Array[]) {
  const larger = (most: number, value: number) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most);
  const largest = items.reduce((most, item) => item.reduce(larger, most), 0);
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(largest || 1)));
  const scaled = items.map((item) => item.map((value) => (Number.isFinite(value) ? value / unit : NaN)));
  const distances = new Float64Array(pairAt(items.length, 0));
  let unrelated = 0;
  for (let a = 1; a < items.length; a++) {
    for (let b = 0; b < a; b++) {
      distances[pairAt(a, b)] = distanceBetween(scaled[a], scaled[b]);
      if (Number.isNaN(distances[pairAt(a, b)])) unrelated++;
    }
  }
  if (unrelated === 0) return { distances, unit, unrelated };
  const furthest = distances.reduce(larger, 0);
  return { distances: distances.map((one) => (Number.isNaN(one) ? furthest : one)), unit, unrelated };
}

/** NaN where they have no value in common. */
function distanceBetween(a: Float64Array, b: Float64Array): number {
  let squares = 0;
  let missing = 0;
  for (let at = 0; at < a.length; at++) {
    const difference = a[at] - b[at];
    if (Number.isNaN(difference)) missing++;
    else squares += difference * difference;
  }
  return Math.sqrt(squares * (a.length / (a.length - missing)));
}

/** Follows nearest neighbours until two are each other's, which takes O(n²) in all. A cluster goes by its last item. */
function chainMerges(distances: Float64Array, count: number): Merge[] {
  const sizes = new Int32Array(count).fill(1);
  const chain: number[] = [];
  const merges: Merge[] = [];
  while (merges.length < count - 1) {
    if (chain.length === 0) chain.push(sizes.findIndex((size) => size > 0));
    const [tip, previous] = [chain[chain.length - 1], chain.at(-2) ?? -1];
    // A tie goes to the previous link, so the chain can't run in a circle.
    let nearest = previous;
    let height = previous < 0 ? Infinity : distances[pairAt(tip, previous)];
    for (let other = 0; other < count; other++) {
      if (sizes[other] === 0 || other === tip || distances[pairAt(tip, other)] >= height) continue;
      nearest = other;
      height = distances[pairAt(tip, other)];
    }
    if (nearest !== previous) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [first, second] = [Math.min(tip, nearest), Math.max(tip, nearest)];
    const [a, b] = [sizes[first], sizes[second]];
    merges.push({ first, second, height });
    [sizes[first], sizes[second]] = [0, a + b];
    for (let other = 0; other < count; other++) {
      if (sizes[other] === 0 || other === second) continue;
      const at = pairAt(other, second);
      distances[at] = (a * distances[pairAt(other, first)] + b * distances[at]) / (a + b);
    }
  }
  return merges;
}
