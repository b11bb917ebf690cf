/** The value nearest to `share` of the way through a sorted list. */
export const nearestRank = (sorted: ArrayLike<number>, share: number): number =>
  sorted[Math.round(share * (sorted.length - 1))];
