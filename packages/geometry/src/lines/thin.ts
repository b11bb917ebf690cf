import type { AxisMap, Plane } from "../axis-map.ts";
import { PointBuffer } from "./buffer.ts";

/** A line of no more points than this is left as it is. */
const FEW = 2000;
/** In points: about a pixel at 300 dpi. */
const STRIP = 0.25;

/**
 * The points of a long polyline that the page can show, as x and y values in turn. Of those that follow each other
 * within one narrow strip of the page, the first, the last and the extremes stay, so every peak keeps its exact value.
 * A NaN is a gap, and stays one. Clip the result, not the input: all that lies beyond an edge counts as one strip.
 */
export function thin(points: Float64Array, plane: Plane): Float64Array {
  if (points.length <= 2 * FEW) return points;
  const byColumns = thinAlong(points, 0, plane.x, !plane.polar);
  // A line that runs up the page, such as a depth profile, is dense in rows instead.
  const tooMany = byColumns.length / 2 > (4 * plane.x.map(plane.x.max)) / STRIP + 16;
  return tooMany && !plane.polar ? thinAlong(byColumns, 1, plane.y, true) : byColumns;
}

function thinAlong(points: Float64Array, slot: number, axis: AxisMap, hasEdges: boolean): Float64Array {
  const out = new PointBuffer();
  const other = 1 - slot;
  const kept = new Uint32Array(6);
  let inGap = false;
  for (let at = 0; at < points.length; ) {
    const value = points[at + slot];
    if (Number.isNaN(value) || Number.isNaN(points[at + other])) {
      if (!inGap) out.add(NaN, NaN);
      inGap = true;
      at += 2;
      continue;
    }
    inGap = false;
    // Comparing values with the strip's sides spares mapping each point to the page.
    const strip = Math.floor(axis.map(value) / STRIP);
    let from = axis.invert(strip * STRIP);
    let to = axis.invert((strip + 1) * STRIP);
    if (hasEdges) {
      from = value < axis.min ? -Infinity : value > axis.max ? axis.max : Math.max(from, axis.min);
      to = value > axis.max ? Infinity : value < axis.min ? axis.min : Math.min(to, axis.max);
    }
    const end = scanStrip(points, at, slot, from, to, kept);
    for (let index = 0; index < kept.length; index++) {
      if (index === 0 || kept[index] !== kept[index - 1]) out.add(points[kept[index]], points[kept[index] + 1]);
    }
    at = end;
  }
  return out.points;
}

/** Finds where the line leaves a strip, and puts the offsets of the points to keep, in order, into `kept`. */
function scanStrip(points: Float64Array, start: number, slot: number, from: number, to: number, kept: Uint32Array) {
  const other = 1 - slot;
  let lowest = start;
  let highest = start;
  let nearest = start;
  let furthest = start;
  let at = start + 2;
  for (; at < points.length; at += 2) {
    const along = points[at + slot];
    const level = points[at + other];
    if (!(along > from && along < to) || Number.isNaN(level)) break;
    if (level < points[lowest + other]) lowest = at;
    else if (level > points[highest + other]) highest = at;
    if (along < points[nearest + slot]) nearest = at;
    else if (along >= points[furthest + slot]) furthest = at;
  }
  kept[0] = start;
  kept[1] = nearest;
  kept[2] = lowest;
  kept[3] = highest;
  kept[4] = furthest;
  kept[5] = at - 2;
  for (let next = 2; next < 5; next++) {
    const offset = kept[next];
    let index = next;
    for (; kept[index - 1] > offset; index--) kept[index] = kept[index - 1];
    kept[index] = offset;
  }
  return at;
}
