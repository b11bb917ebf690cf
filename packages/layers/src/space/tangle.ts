// A line through many scattered points is a solid tangle. Cut as finely as a short one, it would fill the memory with
// pieces that can't be told apart.

const MOST_PIECES = 300_000;

/** How many times longer than usual the pieces must be, where there would be `count` of them. */
export const coarsenessFor = (count: number) => Math.max(1, count / MOST_PIECES);

/** The sum of `size` over the segments of some lines, each given by the offset of its start. */
export function totalOver<Line extends ArrayLike<number>>(
  lines: readonly Line[],
  stride: number,
  size: (line: Line, at: number) => number,
): number {
  let total = 0;
  for (const line of lines) {
    for (let at = 0; at + stride < line.length; at += stride) {
      const own = size(line, at);
      if (own < Infinity) total += own;
    }
  }
  return total;
}

/** The pattern for lines with page x, page y and nearness to each point. A longer one keeps the share of ink. */
export function dashFor(dash: readonly number[], lines: readonly ArrayLike<number>[]): number[] {
  const period = dash.reduce((sum, length) => sum + length, 0);
  if (period === 0) return [...dash];
  const length = totalOver(lines, 3, (line, at) => Math.hypot(line[at + 3] - line[at], line[at + 4] - line[at + 1]));
  const coarseness = coarsenessFor(length / period);
  return dash.map((one) => one * coarseness);
}
