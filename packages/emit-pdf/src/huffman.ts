/** A complete canonical code of at most 15 bits, with each word's bits in the order that they are written. */
export function huffman(counts: Int32Array): { lengths: Uint8Array; codes: Uint16Array } {
  // A code needs two words to be complete.
  const used = [...counts.keys()].filter((symbol) => counts[symbol] > 0 || symbol < 2);
  used.sort((a, b) => counts[a] - counts[b]);
  let depths: number[];
  // Rare symbols are taken for more common ones until the tree is shallow enough.
  for (let floor = 1; ; floor *= 2) {
    depths = leafDepths(used.map((symbol) => Math.max(floor, counts[symbol])));
    if (Math.max(...depths) <= 15) break;
  }
  const lengths = new Uint8Array(counts.length);
  const codes = new Uint16Array(counts.length);
  for (const [index, symbol] of used.entries()) lengths[symbol] = depths[index];
  let next = 0;
  for (const symbol of used.sort((a, b) => lengths[a] - lengths[b] || a - b)) {
    codes[symbol] = reversed(next >> (15 - lengths[symbol]), lengths[symbol]);
    next += 1 << (15 - lengths[symbol]);
  }
  return { lengths, codes };
}

/** For weights in rising order. Branches are made in rising order too, so the lightest node heads one of two queues. */
function leafDepths(leaves: readonly number[]): number[] {
  const weights = [...leaves];
  const parents: number[] = leaves.flatMap(() => [0, 0]);
  let [leaf, branch] = [0, leaves.length];
  const take = () => {
    const node =
      leaf < leaves.length && !(branch < weights.length && weights[branch] < weights[leaf]) ? leaf++ : branch++;
    parents[node] = weights.length;
    return weights[node];
  };
  while (weights.length < 2 * leaves.length - 1) weights.push(take() + take());
  const depths = weights.map(() => 0);
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths.slice(0, leaves.length);
}

export function reversed(value: number, count: number): number {
  let result = 0;
  for (let bit = 0; bit < count; bit++) result = (result << 1) | ((value >> bit) & 1);
  return result;
}
