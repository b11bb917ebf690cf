import type { Polyline } from "./flatten.ts";
import { isEmpty, type Matrix, type Region, regionOf } from "./region.ts";

/** Is given the share that is covered of each pixel of a row, from `left` up to `right`; `coverage[0]` is at `left`. */
export type RowPainter = (y: number, left: number, right: number, coverage: Float64Array) => void;

/** Crossings are placed to this fraction of a pixel. */
const STEPS = 256;
/** A scribble with more crossings than this is sampled on a quarter of the lines. */
const MANY_CROSSINGS = 2e7;
/** An edge is its x on the current line, the step to the next, the line it stops before, and 1 if it runs down. */
const EDGE = 4;

/**
 * Fills polygons, by finding where they cross each of `lines` lines through a row of pixels. Counting the winding on
 * each line, rather than summing signed areas, keeps shapes that overlap themselves right.
 */
export function scan(
  polygons: readonly Polyline[],
  matrix: Matrix,
  within: Region,
  paint: RowPainter,
  evenOdd = false,
  lines = 16,
): void {
  const region = regionOf(polygons, matrix, within);
  if (isEmpty(region)) return;
  const { edges, firstOnLine, next, crossingCount } = edgesOf(polygons, matrix, region, lines);
  if (crossingCount > MANY_CROSSINGS && lines > 4) {
    scan(polygons, matrix, within, paint, evenOdd, lines / 4);
    return;
  }
  const width = region.right - region.left;
  const active = new Int32Array(next.length);
  const crossings = new Int32Array(next.length);
  const changes = new Int32Array(width + 2);
  const coverage = new Float64Array(width + 2);
  const rule = evenOdd ? 1 : -1;
  let count = 0;
  for (let y = region.top, line = 0; y < region.bottom; y++) {
    let from = width;
    let to = 0;
    for (const end = line + lines; line < end; line++) {
      for (let edge = firstOnLine[line]; edge >= 0; edge = next[edge]) active[count++] = EDGE * edge;
      count = cross(edges, active, count, line, width * STEPS, crossings);
      if (count === 0) continue;
      addSpans(crossings, count, rule, changes);
      from = Math.min(from, crossings[0] >> 9);
      to = Math.max(to, (crossings[count - 1] >> 9) + 2);
    }
    sumRow(changes, from, to, 1 / (STEPS * lines), coverage);
    if (from < to) paint(y, region.left + from, region.left + Math.min(to, width), coverage);
  }
}

function edgesOf(polygons: readonly Polyline[], [a, b, c, d, e, f]: Matrix, region: Region, lines: number) {
  const lineCount = (region.bottom - region.top) * lines;
  const edges: number[] = [];
  const next: number[] = [];
  const firstOnLine = new Int32Array(lineCount).fill(-1);
  let crossingCount = 0;
  for (const { points } of polygons) {
    let x0 = 0;
    let y0 = 0;
    for (let step = 0; step <= points.length; step += 2) {
      const at = step % points.length;
      const x1 = (a * points[at] + c * points[at + 1] + e - region.left) * STEPS;
      const y1 = (b * points[at] + d * points[at + 1] + f - region.top) * lines - 0.5;
      const first = Math.max(0, Math.ceil(Math.min(y0, y1)));
      const stop = Math.min(lineCount, Math.ceil(Math.max(y0, y1)));
      if (step > 0 && first < stop) {
        const slope = (x1 - x0) / (y1 - y0);
        edges.push(x0 + (first - y0) * slope, slope, stop, y1 > y0 ? 1 : 0);
        firstOnLine[first] = next.push(firstOnLine[first]) - 1;
        crossingCount += stop - first;
      }
      x0 = x1;
      y0 = y1;
    }
  }
  return { edges, firstOnLine, next, crossingCount };
}

/** Drops the edges that have ended, and lists the others' crossings in order: twice the place, plus the direction. */
function cross(edges: number[], active: Int32Array, count: number, line: number, end: number, crossings: Int32Array) {
  let kept = 0;
  // The edges stay nearly in order from line to line, so insertion is quick, but for a tangle.
  let patience = 8 * count;
  for (let index = 0; index < count; index++) {
    const edge = active[index];
    if (edges[edge + 2] <= line) continue;
    const x = edges[edge];
    edges[edge] = x + edges[edge + 1];
    const crossing = ((x < 0 ? 0 : x > end ? end : x + 0.5) << 1) | edges[edge + 3];
    let slot = kept++;
    for (; slot > 0 && crossings[slot - 1] > crossing && patience > 0; slot--, patience--) {
      crossings[slot] = crossings[slot - 1];
      active[slot] = active[slot - 1];
    }
    crossings[slot] = crossing;
    active[slot] = edge;
  }
  if (patience === 0 && kept > 1) {
    const keys = new Float64Array(kept);
    for (let index = 0; index < kept; index++) keys[index] = crossings[index] * 2 ** 27 + active[index] / EDGE;
    keys.sort();
    for (let index = 0; index < kept; index++) {
      crossings[index] = keys[index] / 2 ** 27;
      active[index] = EDGE * (keys[index] - crossings[index] * 2 ** 27);
    }
  }
  return kept;
}

/** `changes` holds how much more of each pixel is covered than of the one to its left. */
function addSpans(crossings: Int32Array, count: number, rule: number, changes: Int32Array): void {
  let winding = 0;
  for (let index = 0; index < count; index++) {
    const crossing = crossings[index];
    const wasInside = (winding & rule) !== 0;
    winding += 2 * (crossing & 1) - 1;
    if (wasInside === ((winding & rule) !== 0)) continue;
    const sign = wasInside ? -1 : 1;
    const part = (crossing >> 1) & (STEPS - 1);
    changes[crossing >> 9] += sign * (STEPS - part);
    changes[(crossing >> 9) + 1] += sign * part;
  }
}

/** Turns `changes` into coverage, and clears them for the next row. */
function sumRow(changes: Int32Array, from: number, to: number, unit: number, coverage: Float64Array): void {
  let sum = 0;
  for (let x = from; x < to; x++) {
    sum += changes[x];
    changes[x] = 0;
    coverage[x - from] = sum * unit;
  }
}
