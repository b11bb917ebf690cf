import { hiddenTiles } from "./horizon.ts";
import { TUCK } from "./sides.ts";
import { type Tiling, tilingOf } from "./tiling.ts";
import { LEAST_TUCK, MITRE } from "./tucks.ts";

/** Rings of x and y in painting order. Ring k is of `faces[k]`, and ends at `ends[k]` in `coordinates`. */
interface Outlines {
  readonly faces: Int32Array;
  readonly ends: Int32Array;
  readonly coordinates: Float64Array;
}

/** In points: the side of the squares in which nearness to a rim is judged. */
const SQUARE = 0.7;

/** What `sealFacets` does, for the opaque faces of one height field in `order`, with no object for any face. */
export function sealCells(page: Float64Array, corners: Int32Array, order: Int32Array): Outlines {
  const tiling = tilingOf(page, corners, order);
  const bounds = boundsOf(page);
  const hidden = hiddenTiles(tiling, bounds[0], bounds[2]);
  const isNearRim = nearRims(tiling, bounds);
  const { count, from } = tiling;
  const [faces, ends] = [new Int32Array(count), new Int32Array(count)];
  const coordinates = new Float64Array(24 * count);
  let rings = 0;
  for (let tile = 0, end = 0; tile < count; tile++) {
    if (hidden[tile]) continue;
    const first = 4 * tile;
    const last = from[first + 3] < 0 ? first + 2 : first + 3;
    const isExact =
      isNearRim[from[first]] | isNearRim[from[first + 1]] | isNearRim[from[first + 2]] | isNearRim[from[last]];
    end = (isExact ? addExact : addRough)(tiling, first, last, coordinates, end);
    faces[rings] = tiling.faces[tile];
    ends[rings++] = end;
  }
  return { faces: faces.subarray(0, rings), ends: ends.subarray(0, rings), coordinates };
}

function boundsOf(page: Float64Array): number[] {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < page.length; at += 3) {
    if (page[at] < left) left = page[at];
    if (page[at] > right) right = page[at];
    if (page[at + 1] < top) top = page[at + 1];
    if (page[at + 1] > bottom) bottom = page[at + 1];
  }
  return [left - 2, top - 2, right + 2, bottom + 2];
}

/** By offset in the page, the vertices in or beside a square that a rim or a fold passes through. */
function nearRims({ page, from, to, mates }: Tiling, [left, top, right, bottom]: number[]): Uint8Array {
  const width = Math.ceil((right - left) / SQUARE);
  const squares = new Uint8Array(width * Math.ceil((bottom - top) / SQUARE));
  for (let side = mates.indexOf(-1); side >= 0; side = mates.indexOf(-1, side + 1)) {
    if (from[side] < 0) continue;
    const x = (page[from[side]] - left) / SQUARE;
    const y = (page[from[side] + 1] - top) / SQUARE;
    const dx = (page[to[side]] - left) / SQUARE - x;
    const dy = (page[to[side] + 1] - top) / SQUARE - y;
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))) || 1;
    for (let step = 0; step <= steps; step++) {
      const middle = ((y + (dy * step) / steps) | 0) * width + ((x + (dx * step) / steps) | 0);
      for (let at = middle - width; at <= middle + width; at += width)
        squares[at - 1] = squares[at] = squares[at + 1] = 1;
    }
  }
  const isNear = new Uint8Array(page.length);
  for (let at = 0; at < page.length; at += 3)
    isNear[at] = squares[(((page[at + 1] - top) / SQUARE) | 0) * width + (((page[at] - left) / SQUARE) | 0)];
  return isNear;
}

/** Moves the sides that have later neighbours outwards, and rounds to tenths. Returns the new end of `out`. */
function addRough({ page, from, to, mates }: Tiling, first: number, last: number, out: Float64Array, end: number) {
  let ux = 0;
  let uy = 0;
  let before = 0;
  for (let step = first - 1; step <= last; step++) {
    const side = step < first ? last : step;
    const x = page[from[side]];
    const y = page[from[side] + 1];
    let vx = page[to[side]] - x;
    let vy = page[to[side] + 1] - y;
    const length = Math.sqrt(vx * vx + vy * vy);
    vx /= length;
    vy /= length;
    let after = 0;
    if (mates[side] > last) {
      const far = to[(mates[side] & ~3) + ((mates[side] + 1) & 3)];
      const corner = far < 0 ? to[mates[side] & ~3] : far;
      const room = (page[corner] - x) * vy - (page[corner + 1] - y) * vx;
      after = Math.min(TUCK, Math.max(LEAST_TUCK, room));
    }
    if (step >= first) {
      const sine = ux * vy - uy * vx + 1e-9;
      const dx = (after * ux - before * vx) / sine;
      const dy = (after * uy - before * vy) / sine;
      const isMitred = dx * dx + dy * dy <= MITRE * MITRE;
      out[end++] = Math.round(10 * (x + (isMitred ? dx : before * uy))) / 10;
      out[end++] = Math.round(10 * (y + (isMitred ? dy : -before * ux))) / 10;
      if (!isMitred) {
        out[end++] = Math.round(10 * (x + after * vy)) / 10;
        out[end++] = Math.round(10 * (y - after * vx)) / 10;
      }
    }
    ux = vx;
    uy = vy;
    before = after;
  }
  return end;
}

/** Reaches along the sides of each later neighbour, so as to stay within the surface. */
function addExact({ page, from, to, mates }: Tiling, first: number, last: number, out: Float64Array, end: number) {
  for (let side = first; side <= last; side++) {
    const mate = mates[side];
    const x = page[from[side]];
    const y = page[from[side] + 1];
    out[end++] = x;
    out[end++] = y;
    if (mate <= last) continue;
    const dx = page[to[side]] - x;
    const dy = page[to[side] + 1] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (from[mate] !== to[side] || to[mate] !== from[side]) {
      // The neighbour's corners are not this side's, and say nothing of the room beside it.
      out[end++] = x + dx / 8 + (LEAST_TUCK * dy) / length;
      out[end++] = y + dy / 8 - (LEAST_TUCK * dx) / length;
      out[end++] = x + (7 * dx) / 8 + (LEAST_TUCK * dy) / length;
      out[end++] = y + (7 * dy) / 8 - (LEAST_TUCK * dx) / length;
      continue;
    }
    const reach = TUCK * length;
    const base = mate & ~3;
    const size = from[base + 3] < 0 ? 3 : 4;
    for (let turn = 0; turn < 2; turn++) {
      const near = turn ? from[mate] : to[mate];
      const far = from[base + ((mate - base + (turn ? size - 1 : 2)) % size)];
      const wx = page[far] - page[near];
      const wy = page[far + 1] - page[near + 1];
      const share = Math.min(1, reach / Math.abs(wx * dy - wy * dx));
      const own = turn ? to[side] : from[side];
      out[end++] = page[own] + share * wx;
      out[end++] = page[own + 1] + share * wy;
    }
  }
  return end;
}
