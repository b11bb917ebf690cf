import { isDart, NO_AREA } from "./facet.ts";
import { weld } from "./weld.ts";

/** The faces of one mesh as convex tiles on the page, in painting order. Side `4 * tile + k` starts at corner k. */
export interface Tiling {
  readonly page: Float64Array;
  readonly count: number;
  readonly faces: Int32Array;
  /** For each side, the offsets in `page` of its ends. Both are -1 for the fourth of a triangle. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** A side of the neighbour that runs against this one, or -1 at a rim or a fold. */
  readonly mates: Int32Array;
}

export function tilingOf(page: Float64Array, corners: Int32Array, order: Int32Array): Tiling {
  const same = weld(page);
  const faces = new Int32Array(2 * order.length);
  const from = new Int32Array(8 * order.length);
  const to = new Int32Array(8 * order.length);
  let count = 0;
  const add = (face: number, a: number, b: number, c: number, d: number) => {
    const side = 4 * count;
    faces[count++] = face;
    from[side] = a;
    from[side + 1] = to[side] = b;
    from[side + 2] = to[side + 1] = c;
    from[side + 3] = d;
    to[side + 2] = d < 0 ? a : d;
    to[side + 3] = d < 0 ? -1 : a;
  };
  const addTriangle = (face: number, a: number, b: number, c: number) => {
    const size = (page[b] - page[a]) * (page[c + 1] - page[a + 1]) - (page[b + 1] - page[a + 1]) * (page[c] - page[a]);
    if (size > NO_AREA) add(face, a, b, c, -1);
    else if (size < -NO_AREA) add(face, a, c, b, -1);
  };
  for (let index = 0; index < order.length; index++) {
    const face = order[index];
    const a = 3 * same[corners[4 * face]];
    const b = 3 * same[corners[4 * face + 1]];
    const c = 3 * same[corners[4 * face + 2]];
    if (corners[4 * face + 3] < 0) {
      addTriangle(face, a, b, c);
      continue;
    }
    const d = 3 * same[corners[4 * face + 3]];
    const ux = page[c] - page[a];
    const uy = page[c + 1] - page[a + 1];
    const vx = page[d] - page[b];
    const vy = page[d + 1] - page[b + 1];
    const wx = page[b] - page[a];
    const wy = page[b + 1] - page[a + 1];
    // It is convex if its diagonals cross.
    const size = ux * vy - uy * vx;
    const s = (wx * vy - wy * vx) / size;
    const t = (wx * uy - wy * ux) / size;
    if (s > 1e-6 && s < 1 - 1e-6 && t > 1e-6 && t < 1 - 1e-6) add(face, a, size > 0 ? b : d, c, size > 0 ? d : b);
    else if (isDart(page, a, b, c, d)) {
      addTriangle(face, a, b, d);
      addTriangle(face, b, c, d);
    } else {
      addTriangle(face, a, b, c);
      addTriangle(face, a, c, d);
    }
  }
  return { page, count, faces, from, to, mates: matesOf(page, from, to, 4 * count) };
}

function matesOf(page: Float64Array, from: Int32Array, to: Int32Array, count: number): Int32Array {
  const mates = new Int32Array(count).fill(-1);
  const lastFrom = new Int32Array(page.length).fill(-1);
  const earlier = new Int32Array(count);
  for (let side = 0; side < count; side++) {
    const start = from[side];
    if (start < 0) continue;
    let other = lastFrom[to[side]];
    while (other >= 0 && (to[other] !== start || mates[other] >= 0)) other = earlier[other];
    if (other >= 0) {
      mates[side] = other;
      mates[other] = side;
    }
    earlier[side] = lastFrom[start];
    lastFrom[start] = side;
  }
  // Beside a face that is cut into bands, one side runs against a chain of shorter ones.
  for (let side = mates.indexOf(-1); side >= 0; side = mates.indexOf(-1, side + 1)) {
    const goal = from[side];
    if (goal < 0) continue;
    for (let other = lastFrom[to[side]]; other >= 0; ) {
      if (mates[other] < 0 && leadsTo(page, from[other], to[other], goal)) {
        mates[other] = side;
        mates[side] = other;
        other = to[other] === goal ? -1 : lastFrom[to[other]];
      } else other = earlier[other];
    }
  }
  return mates;
}

/** Whether `b` lies on the way from `a` to `goal`. */
function leadsTo(p: Float64Array, a: number, b: number, goal: number): boolean {
  const dx = p[goal] - p[a];
  const dy = p[goal + 1] - p[a + 1];
  const x = p[b] - p[a];
  const y = p[b + 1] - p[a + 1];
  const square = dx * dx + dy * dy;
  const along = x * dx + y * dy;
  return along > 0 && along <= square && Math.abs(x * dy - y * dx) < 1e-3 * Math.sqrt(square);
}
