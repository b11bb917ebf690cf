import type { Tiling } from "./tiling.ts";

/** Columns to a point. */
const DENSITY = 2;
/** In points: how far within what is covered a tile must lie. */
const MARGIN = 0.25;

/** Marks the tiles that later ones cover. From the front, each column of the page keeps one covered stretch. */
export function hiddenTiles({ page, count, from, to }: Tiling, left: number, right: number): Uint8Array {
  const hidden = new Uint8Array(count);
  const columns = Math.ceil((right - left) * DENSITY) + 2;
  const tops = new Float64Array(columns).fill(Infinity);
  const bottoms = new Float64Array(columns).fill(-Infinity);
  const [upper, lower] = [new Float64Array(columns), new Float64Array(columns)];
  for (let tile = count - 1; tile >= 0; tile--) {
    let first = columns;
    let last = 0;
    let top = Infinity;
    let bottom = -Infinity;
    for (let side = 4 * tile, end = side + 4; side < end && from[side] >= 0; side++) {
      const x0 = (page[from[side]] - left) * DENSITY;
      const x1 = (page[to[side]] - left) * DENSITY;
      const y = page[from[side] + 1];
      const slope = (page[to[side] + 1] - y) / (x1 - x0);
      const start = x0 | 0;
      const stop = x1 | 0;
      if (start < first) first = start;
      if (start > last) last = start;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      for (let column = start + 1; column <= stop; column++) upper[column] = y + (column - x0) * slope;
      for (let column = stop + 1; column <= start; column++) lower[column] = y + (column - x0) * slope;
    }
    let column = first;
    while (column <= last + 1 && tops[column] < top - MARGIN && bottoms[column] > bottom + MARGIN) column++;
    hidden[tile] = column > last + 1 ? 1 : 0;
    if (!hidden[tile]) {
      for (column = first + 1; column <= last; column++) {
        const isApart = upper[column] > bottoms[column] + 0.01 || lower[column] < tops[column] - 0.01;
        if (isApart || upper[column] < tops[column]) tops[column] = upper[column];
        if (isApart || lower[column] > bottoms[column]) bottoms[column] = lower[column];
      }
    }
  }
  return hidden;
}
