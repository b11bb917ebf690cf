/** Middles for things in a row, in their order, apart and between two limits, with the least squared movement. */
export function spread(items: readonly { at: number; size: number }[], low: number, high: number): number[] {
  // Less the room that those before it take, each place need only be no lower than the last: runs that aren't are pooled.
  const offsets: number[] = [];
  const pools: { sum: number; count: number }[] = [];
  let total = 0;
  for (const { at, size } of items) {
    offsets.push(total + size / 2);
    const pool = { sum: at - total - size / 2, count: 1 };
    total += size;
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  const starts = pools.flatMap(({ sum, count }) =>
    new Array<number>(count).fill(Math.max(low, Math.min(high - total, sum / count))),
  );
  return starts.map((start, index) => start + offsets[index]);
}
