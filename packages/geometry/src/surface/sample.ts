import { findTear, isReal, lastReal, type Patch, vertexAt } from "./patch.ts";
import { cellSides, meshLinesOf, type Ring, SHEET_STRIDE, type Sheet, SheetBuilder } from "./sheet.ts";

/** As a part of a cell: how far a sample moves to get off a lone 0/0 or a pole. */
const NUDGE = 1e-5;

function sampleGrid(patch: Patch, across: number, along: number): Float64Array {
  const vertices = new Float64Array(SHEET_STRIDE * (across + 1) * (along + 1));
  for (let row = 0, at = 0; row <= along; row++) {
    for (let column = 0; column <= across; column++, at += SHEET_STRIDE) {
      let u = column / across;
      let v = row / along;
      patch.place(u, v, vertices, at);
      if (!isReal(vertices, at)) {
        u += (column < across ? NUDGE : -NUDGE) / across;
        v += (0.618 * (row < along ? NUDGE : -NUDGE)) / along;
        patch.place(u, v, vertices, at);
      }
      vertices[at + 3] = u;
      vertices[at + 4] = v;
    }
  }
  return vertices;
}

/** A prime, so that round periods don't hide between its samples. */
const PROBE = 53;
/** As a part of the box: the second difference of a curve whose corners don't show. */
const SMOOTH = 0.0016;
const [STEP, CURVED, FINE, MOST] = [20, 60, 100, 140];
/** As a part of the box: a second difference that no smooth look survives. */
const WILD = 0.1;
/** The cells for noise, where more would add only minutes of overlapping faces. */
const TANGLE = 23;

/** Whether x or y mostly jumps about along u or v, even at steps far finer than any that would be drawn. */
function isNoise(patch: Patch, direction: number): boolean {
  const points = new Float64Array(3 * SHEET_STRIDE);
  let wild = 0;
  for (let trial = 1; trial < PROBE; trial++) {
    for (let index = 0; index < 3; index++) {
      const [along, across] = [trial / PROBE + index / (4 * MOST + 3), (0.618 * trial) % 1];
      patch.place(direction ? across : along, direction ? along : across, points, index * SHEET_STRIDE);
    }
    const bendAt = (at: number) => points[at] + points[at + 2 * SHEET_STRIDE] - 2 * points[at + SHEET_STRIDE];
    if (Math.hypot(bendAt(0), bendAt(1)) > WILD) wild++;
  }
  return wild > PROBE / 3;
}

/** How many cells a patch needs along u and v. One whose colour varies needs small ones even where it is flat. */
export function patchCells(patch: Patch, isColored: boolean): number[] {
  const vertices = sampleGrid(patch, PROBE, PROBE);
  const [right, up] = [SHEET_STRIDE, SHEET_STRIDE * (PROBE + 1)];
  let [bendU, bendV, twist] = [0, 0, 0];
  for (let row = 1; row < PROBE; row++) {
    for (let column = 1; column < PROBE; column++) {
      for (let at = row * up + column * right, end = at + 3; at < end; at++) {
        const here = vertices[at];
        bendU = Math.max(bendU, Math.abs(vertices[at - right] + vertices[at + right] - 2 * here));
        bendV = Math.max(bendV, Math.abs(vertices[at - up] + vertices[at + up] - 2 * here));
        twist = Math.max(twist, Math.abs(vertices[at + up + right] + here - vertices[at + up] - vertices[at + right]));
      }
    }
  }
  return [bendU, bendV].map((bend, direction) => {
    if (isNoise(patch, direction)) return TANGLE;
    if (Number.isNaN(bend)) return FINE;
    const least = isColored ? FINE : bend + twist > 1e-9 ? CURVED : 1;
    return Math.min(MOST, Math.max(least, STEP * Math.round((PROBE * Math.sqrt(bend / SMOOTH)) / STEP)));
  });
}

/** Marks the cells that may hold a jump or a pole. Most formulas are cleared by one question. */
function suspectCells(patch: Patch, across: number, along: number): Uint8Array {
  const suspect = new Uint8Array(across * along);
  const visit = (left: number, right: number, bottom: number, top: number) => {
    if (patch.isContinuous(left / across, right / across, bottom / along, top / along)) return;
    const [width, height] = [right - left, top - bottom];
    if (width <= 2 && height <= 2) {
      for (let row = bottom; row < top; row++) suspect.fill(1, row * across + left, row * across + right);
    } else if (width > height) {
      visit(left, left + (width >> 1), bottom, top);
      visit(left + (width >> 1), right, bottom, top);
    } else {
      visit(left, right, bottom, bottom + (height >> 1));
      visit(left, right, bottom + (height >> 1), top);
    }
  };
  visit(0, across, 0, along);
  return suspect;
}

/** Faces over a grid of `cells`, which end exactly at holes, jumps and poles. `lines` limits the lines of the mesh. */
export function patchSheet(patch: Patch, [across, along]: readonly number[], lines: readonly number[]): Sheet {
  const grid = sampleGrid(patch, across, along);
  const builder = new SheetBuilder(grid, across * along);
  const [columns, rows] = [meshLinesOf(across, lines[0]), meshLinesOf(along, lines[1])];
  const suspect = suspectCells(patch, across, along);
  const addTorn = tornCells(patch, builder, 1 / (across * along));
  const has = (vertex: number) => isReal(grid, SHEET_STRIDE * vertex);
  for (let row = 0; row < along; row++) {
    for (let column = 0; column < across; column++) {
      const a = row * (across + 1) + column;
      const d = a + across + 1;
      const sides = cellSides(columns, rows, column, row);
      const real = +has(a) + +has(a + 1) + +has(d + 1) + +has(d);
      if (real === 4 && !suspect[row * across + column]) builder.face(a, a + 1, d + 1, d, sides);
      else if (real > 0) addTorn([a, a + 1, d + 1, d], sides);
    }
  }
  return builder.build();
}

/** Adds the pieces of a cell: the stretches of its outline from one tear to the next, each closed by a chord. */
function tornCells(patch: Patch, builder: SheetBuilder, cellArea: number) {
  const read = (index: number) => builder.vertices.subarray(SHEET_STRIDE * index, SHEET_STRIDE * (index + 1));
  const known = new Map<number, number[] | undefined>();
  /** The last vertex that is joined to each end of a side, or -1. Undefined for a whole side. */
  const lipsOf = (from: number, to: number): number[] | undefined => {
    if (from > to) return lipsOf(to, from)?.toReversed();
    const key = 2 * from + (to === from + 1 ? 0 : 1);
    if (!known.has(key)) {
      const [a, b] = [read(from), read(to)];
      const lip = (end: Float64Array, other: Float64Array) =>
        isReal(end) ? builder.vertex(lastReal(patch, end, other)) : -1;
      const isWhole = isReal(a) && isReal(b);
      known.set(key, isWhole ? findTear(patch, a, b)?.map((one) => builder.vertex(one)) : [lip(a, b), lip(b, a)]);
    }
    return known.get(key);
  };
  const areaOf = (ring: Ring) => {
    const points = ring.map((entry) => read(entry >> 1));
    return points.reduce((sum, [, , , u, v], k) => {
      const next = points[(k + 1) % points.length];
      return sum + ((u - next[3]) * (v + next[4])) / 2;
    }, 0);
  };

  return (corners: number[], sides: number) => {
    const lips = corners.map((corner, k) => lipsOf(corner, corners[(k + 1) % 4]));
    const tears = lips.filter(Boolean).length;
    if (tears === 0) builder.face(corners[0], corners[1], corners[2], corners[3], sides);
    lips.forEach((opening, side) => {
      if (!opening || opening[1] < 0) return;
      const ring: Ring = [2 * opening[1] + ((sides >> side) & 1)];
      for (let k = (side + 1) % 4; ; k = (k + 1) % 4) {
        ring.push(2 * corners[k] + ((sides >> k) & 1));
        const closing = lips[k];
        if (!closing) continue;
        ring.push(2 * closing[0] + 1);
        break;
      }
      if (tears === 1) {
        // The tear ends in this cell, as a branch cut does. A chord would be a wall.
        const [low, high] = [read(corners[0]), read(corners[2])];
        const middle = vertexAt(patch, (low[3] + high[3]) / 2, (low[4] + high[4]) / 2);
        if (!isReal(middle)) return;
        const hub = builder.vertex(middle);
        for (let k = 1; k < ring.length; k++)
          builder.face(hub, ring[k - 1] >> 1, ring[k] >> 1, -1, (ring[k - 1] & 1) << 1);
        return;
      }
      if (tears > 2 && ring.length === 3) {
        // Tears that cross, as those of floor(x) + floor(y) do, leave square corners.
        const [first, corner, last] = ring.map((entry) => read(entry >> 1));
        const far = vertexAt(patch, first[3] + last[3] - corner[3], first[4] + last[4] - corner[4]);
        if (isReal(far) && !findTear(patch, corner, far)) ring.push(2 * builder.vertex(far) + 1);
      }
      // A jump along a grid line leaves a piece of no width.
      if (areaOf(ring) > 1e-7 * cellArea) builder.polygon(ring);
    });
  };
}
