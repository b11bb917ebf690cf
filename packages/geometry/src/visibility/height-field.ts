import { turn } from "./convex.ts";
import type { Facet } from "./facet.ts";
import { orderFacets } from "./order.ts";

type Project = (box: ArrayLike<number>) => Float64Array;

/**
 * Orders the facets of faces that lie over the cells of a grid. A ray only ever moves away from the eye in x and in y,
 * so it is enough to paint the columns, and the cells of each, towards the eye from both ends.
 */
export function orderCells(
  facets: readonly Facet[],
  vertices: Float64Array,
  corners: Int32Array,
  toPage: Project,
): Facet[] {
  const columns = rankStrips(vertices, corners, 0, toPage);
  const rows = rankStrips(vertices, corners, 1, toPage);
  const count = facets.length;
  const keys = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const { face } = facets[index];
    keys[index] = (columns.ranks[face] * rows.count + rows.ranks[face]) * count + index;
  }
  keys.sort();
  const ordered: Facet[] = [];
  for (let from = 0, to = 1; from < count; from = to++) {
    const cell = Math.floor(keys[from] / count);
    while (to < count && Math.floor(keys[to] / count) === cell) to++;
    if (to === from + 1) ordered.push(facets[keys[from] % count]);
    else {
      const sharing = Array.from(keys.subarray(from, to), (key) => facets[key % count]);
      for (const facet of orderFacets(sharing)) ordered.push(facet);
    }
  }
  return ordered;
}

/** The same order as face numbers. The pieces of one cell go by how near their shadows on the floor are. */
export function cellOrder(vertices: Float64Array, corners: Int32Array, toPage: Project): Int32Array {
  const columns = rankStrips(vertices, corners, 0, toPage);
  const rows = rankStrips(vertices, corners, 1, toPage);
  const count = corners.length / 4;
  const cells = new Int32Array(count);
  const ends = new Int32Array(columns.count * rows.count + 1);
  for (let face = 0; face < count; face++) {
    cells[face] = columns.ranks[face] * rows.count + rows.ranks[face];
    ends[cells[face] + 1]++;
  }
  for (let cell = 1; cell < ends.length; cell++) ends[cell] += ends[cell - 1];
  const order = new Int32Array(count);
  for (let face = 0; face < count; face++) order[ends[cells[face]]++] = face;
  const probe = toPage([0, 0, 0, 1, 0, 0, 0, 1, 0]);
  const [perX, perY] = [probe[5] - probe[2], probe[8] - probe[2]];
  const nearness = (face: number) => {
    const size = corners[4 * face + 3] < 0 ? 3 : 4;
    let sum = 0;
    for (let at = 4 * face; at < 4 * face + size; at++)
      sum += perX * vertices[3 * corners[at]] + perY * vertices[3 * corners[at] + 1];
    return sum / size;
  };
  for (let cell = 0, start = 0; start < count; start = ends[cell++]) {
    if (ends[cell] > start + 1) order.subarray(start, ends[cell]).sort((a, b) => nearness(a) - nearness(b) || a - b);
  }
  return order;
}

/** Finds the strips along one axis that no face straddles, and gives each face its strip's turn to be painted. */
function rankStrips(vertices: Float64Array, corners: Int32Array, axis: number, toPage: Project) {
  const lows = new Float64Array(corners.length / 4);
  const reaches = new Map<number, number>();
  for (let face = 0; face < lows.length; face++) {
    const a = vertices[3 * corners[4 * face] + axis];
    const b = vertices[3 * corners[4 * face + 1] + axis];
    const c = vertices[3 * corners[4 * face + 2] + axis];
    const d = corners[4 * face + 3] < 0 ? c : vertices[3 * corners[4 * face + 3] + axis];
    lows[face] = Math.min(a, b, c, d);
    const high = Math.max(a, b, c, d);
    if (high > (reaches.get(lows[face]) ?? -Infinity)) reaches.set(lows[face], high);
  }
  const stripAt = new Map<number, number>();
  const ends: number[] = [];
  for (const low of Float64Array.from(reaches.keys()).sort()) {
    if (ends.length === 0 || low > ends[ends.length - 1] - 1e-7) ends.push(low);
    ends[ends.length - 1] = Math.max(ends[ends.length - 1], reaches.get(low) ?? low);
    stripAt.set(low, ends.length - 1);
  }
  // The eye is beyond a wall if it sees the wall's corners run anticlockwise.
  const walls = toPage(
    ends.flatMap((at) => (axis === 0 ? [at, 0, 0, at, 1, 0, at, 0, 1] : [0, at, 0, 0, at, 1, 1, at, 0])),
  );
  let passed = 0;
  while (passed < ends.length && turn(walls, 9 * passed, 9 * passed + 3, 9 * passed + 6) < 0) passed++;
  const ranks = new Int32Array(lows.length);
  for (let face = 0; face < lows.length; face++) {
    const strip = stripAt.get(lows[face]) ?? 0;
    ranks[face] = strip < passed ? strip : passed + ends.length - 1 - strip;
  }
  return { ranks, count: ends.length };
}
