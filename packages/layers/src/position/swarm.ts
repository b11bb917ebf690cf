/** A marker on the page: where it lies along the axis of values, and how far it reaches. */
export interface Bee {
  readonly along: number;
  readonly radius: number;
}

/**
 * For markers in ascending order: each one's offset from their common line, the least at which it is clear of those
 * before it. NaN for those that find no place within `reach` of the line.
 */
export function packSwarm(bees: readonly Bee[], reach: number): Float64Array {
  const widest = bees.reduce((most, { radius }) => Math.max(most, radius), 0);
  const offsets = new Float64Array(bees.length);
  let near: number[] = [];
  let balance = 0;
  bees.forEach(({ along, radius }, index) => {
    near = near.filter((other) => along - bees[other].along < radius + widest);
    const blocked = near.flatMap((other) => {
      const [apart, rise] = [radius + bees[other].radius, along - bees[other].along];
      const half = Math.sqrt(apart * apart - rise * rise);
      return half > 0 ? { from: offsets[other] - half, to: offsets[other] + half } : [];
    });
    let [left, right] = [0, 0];
    for (const { from, to } of blocked.sort((a, b) => a.from - b.from))
      if (from < right - 1e-9 && to > right) right = to;
    for (const { from, to } of blocked.sort((a, b) => b.to - a.to)) if (to > left + 1e-9 && from < left) left = from;
    // A tie goes to the lighter side, so that the swarm doesn't lean.
    const offset = Math.abs(left + right) < 1e-9 ? (balance > 0 ? left : right) : -left < right ? left : right;
    offsets[index] = offset === 0 || Math.abs(offset) + radius <= reach ? offset : NaN;
    if (Number.isNaN(offsets[index])) return;
    balance += offset;
    near.push(index);
  });
  return offsets;
}
