/**
 * The order that agrees with all the chains, and where they leave a choice, with `items`. Undefined if they
 * contradict each other.
 */
export function mergeOrders(items: readonly number[], chains: readonly (readonly number[])[]): number[] | undefined {
  const before = new Map(items.map((item) => [item, new Set<number>()]));
  for (const chain of chains) for (let at = 1; at < chain.length; at++) before.get(chain[at])?.add(chain[at - 1]);
  const rankOf = new Map(items.map((item, rank) => [item, rank]));
  const [done, open] = [new Set<number>(), new Set<number>()];
  const pending = items.toReversed();
  for (let item = pending.at(-1); item !== undefined; item = pending.at(-1)) {
    if (done.has(item) || open.has(item)) {
      done.add(item);
      pending.pop();
      continue;
    }
    open.add(item);
    const earlier = [...(before.get(item) ?? [])].filter((other) => other !== item && !done.has(other));
    if (earlier.some((other) => open.has(other))) return undefined;
    for (const other of earlier.sort((a, b) => (rankOf.get(b) ?? 0) - (rankOf.get(a) ?? 0))) pending.push(other);
  }
  return [...done];
}
