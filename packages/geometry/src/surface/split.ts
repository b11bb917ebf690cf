import { findCrossing, type Patch } from "./patch.ts";
import { type Ring, ringOf, SHEET_STRIDE, type Sheet, SheetBuilder } from "./sheet.ts";

/** What lies this little beyond the box is on it. */
const SLACK = 1e-9;

/** Cuts polygons where one of their vertices' numbers passes a level. Neighbours share the new vertices. */
function cutter(builder: SheetBuilder, axis: number, level: number, patch?: Patch) {
  const known = new Map<number, number>();
  const blend = new Float64Array(SHEET_STRIDE);
  const crossing = (from: number, to: number): number => {
    if (from > to) return crossing(to, from);
    const key = from * 2 ** 26 + to;
    let index = known.get(key);
    if (index !== undefined) return index;
    const { vertices } = builder;
    const a = SHEET_STRIDE * from;
    const b = SHEET_STRIDE * to;
    const share = (level - vertices[a + axis]) / (vertices[b + axis] - vertices[a + axis]);
    for (let k = 0; k < SHEET_STRIDE; k++) blend[k] = vertices[a + k] + share * (vertices[b + k] - vertices[a + k]);
    const vertex = (patch && findCrossing(patch, vertices.subarray(a), vertices.subarray(b), axis, level)) ?? blend;
    vertex[axis] = level;
    index = builder.vertex(vertex);
    known.set(key, index);
    return index;
  };
  /** The part above the level for a `sign` of 1, or below it for -1. `isLine` is 1 if the cut is to be a line. */
  return (ring: Ring, sign: number, isLine: number): Ring => {
    const kept: Ring = [];
    for (let k = 0; k < ring.length; k++) {
      const next = ring[(k + 1) % ring.length];
      const here = sign * (builder.vertices[SHEET_STRIDE * (ring[k] >> 1) + axis] - level);
      const there = sign * (builder.vertices[SHEET_STRIDE * (next >> 1) + axis] - level);
      if (here >= -SLACK) kept.push(here <= SLACK && there < -SLACK ? (ring[k] & ~1) + isLine : ring[k]);
      if (here > SLACK && there < -SLACK) kept.push(2 * crossing(ring[k] >> 1, next >> 1) + isLine);
      if (here < -SLACK && there > SLACK) kept.push(2 * crossing(ring[k] >> 1, next >> 1) + (ring[k] & 1));
    }
    return kept;
  };
}

function copyFace({ corners, sides }: Sheet, face: number, builder: SheetBuilder): void {
  builder.face(corners[4 * face], corners[4 * face + 1], corners[4 * face + 2], corners[4 * face + 3], sides[face]);
}

/** What lies in the unit cube, with no unused vertices. Given its patch, the cut follows the true surface. */
export function clipSheet(sheet: Sheet, patch?: Patch): Sheet {
  const { vertices, corners, sides } = sheet;
  const beyond = new Uint8Array(vertices.length / SHEET_STRIDE);
  for (let vertex = 0; vertex < beyond.length; vertex++) {
    for (let axis = 0; axis < 3; axis++) {
      const place = vertices[SHEET_STRIDE * vertex + axis];
      beyond[vertex] |= (place < -SLACK ? 1 : place > 1 + SLACK ? 2 : 0) << (2 * axis);
    }
  }
  const builder = new SheetBuilder(vertices, sides.length);
  const walls = [0, 1, 2, 3, 4, 5].map((wall) => cutter(builder, wall >> 1, wall & 1, patch));
  for (let face = 0; face < sides.length; face++) {
    let some = 0;
    let all = 63;
    for (let at = 4 * face; at < 4 * face + 4 && corners[at] >= 0; at++) {
      some |= beyond[corners[at]];
      all &= beyond[corners[at]];
    }
    if (some === 0) copyFace(sheet, face, builder);
    else if (all === 0)
      builder.polygon(walls.reduceRight((ring, cut, wall) => cut(ring, wall & 1 ? -1 : 1, 1), ringOf(sheet, face)));
  }
  return withoutUnused(builder.build());
}

function withoutUnused({ vertices, corners, sides }: Sheet): Sheet {
  const renamed = new Int32Array(vertices.length / SHEET_STRIDE);
  for (let at = 0; at < corners.length; at++) if (corners[at] >= 0) renamed[corners[at]] = 1;
  if (!renamed.includes(0)) return { vertices, corners, sides };
  const kept = new Float64Array(vertices.length);
  let count = 0;
  for (let vertex = 0; vertex < renamed.length; vertex++) {
    if (!renamed[vertex]) continue;
    for (let k = 0; k < SHEET_STRIDE; k++) kept[SHEET_STRIDE * count + k] = vertices[SHEET_STRIDE * vertex + k];
    renamed[vertex] = count++;
  }
  const used = kept.subarray(0, SHEET_STRIDE * count);
  return { vertices: used, corners: corners.map((corner) => (corner < 0 ? -1 : renamed[corner])), sides };
}

/**
 * Cuts faces into bands, at ascending `levels` of one of their vertices' numbers, so that each can have one colour.
 * Faces that span fewer than `least` levels stay whole, and so do more if that keeps the new faces within `budget`.
 */
export function sliceSheet(
  sheet: Sheet,
  axis: number,
  levels: readonly number[],
  least: number,
  budget: number,
): Sheet {
  const { vertices, corners, sides } = sheet;
  const bands = new Uint16Array(vertices.length / SHEET_STRIDE);
  for (let vertex = 0, band = 0; vertex < bands.length; vertex++) {
    const value = vertices[SHEET_STRIDE * vertex + axis];
    while (band < levels.length && value > levels[band]) band++;
    while (band > 0 && value <= levels[band - 1]) band--;
    bands[vertex] = band;
  }
  const [firsts, spans] = [new Uint16Array(sides.length), new Uint16Array(sides.length)];
  const costs = new Float64Array(levels.length + 1);
  for (let face = 0; face < sides.length; face++) {
    let low = levels.length;
    let high = 0;
    for (let at = 4 * face; at < 4 * face + 4 && corners[at] >= 0; at++) {
      low = Math.min(low, bands[corners[at]]);
      high = Math.max(high, bands[corners[at]]);
      if (Number.isNaN(vertices[SHEET_STRIDE * corners[at] + axis])) high = NaN;
    }
    firsts[face] = low;
    spans[face] = high - low;
    costs[spans[face]] += spans[face];
  }
  let [threshold, spent] = [levels.length + 1, 0];
  while (threshold > least && spent + costs[threshold - 1] <= budget) spent += costs[--threshold];
  if (spent === 0) return sheet;

  const builder = new SheetBuilder(vertices, sides.length + 2 * spent);
  const cuts = levels.map((level) => cutter(builder, axis, level));
  const numberAt = (entry: number) => builder.vertices[SHEET_STRIDE * (entry >> 1) + axis];
  for (let face = 0; face < sides.length; face++) {
    if (spans[face] < threshold) {
      copyFace(sheet, face, builder);
      continue;
    }
    const whole = ringOf(sheet, face);
    const [a, b, c, d] = whole.map(numberAt);
    // A saddle would be cut in two places at once.
    const isSaddle = Math.min(a, c) > Math.max(b, d) || Math.max(a, c) < Math.min(b, d);
    const halves = () => [
      [whole[0], whole[1], whole[2] & ~1],
      [whole[0] & ~1, whole[2], whole[3]],
    ];
    for (let ring of isSaddle ? halves() : [whole]) {
      for (let level = firsts[face]; level < firsts[face] + spans[face]; level++) {
        if (ring.every((entry) => numberAt(entry) <= levels[level] + SLACK)) break;
        builder.polygon(cuts[level](ring, -1, 0));
        ring = cuts[level](ring, 1, 0);
      }
      builder.polygon(ring);
    }
  }
  return builder.build();
}
