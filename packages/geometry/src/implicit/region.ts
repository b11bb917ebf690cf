import type { Plane } from "../axis-map.ts";
import { clipPolyline } from "../clip.ts";
import { clipRing } from "../clip-ring.ts";
import { Boundary, type Crossing } from "./boundary.ts";
import { Budget } from "./budget.ts";
import { comparisonsOf, fieldsOf, holdsAt, holdsOver, type RegionCondition, type Test, testOf } from "./condition.ts";
import { type Box, type Lattice, type Point, subdivide } from "./lattice.ts";
import { cornerAfter, rejoin, toValues } from "./polish.ts";
import { findSpeck } from "./speck.ts";

/** All as x and y values in turn, within the axis ranges. */
export interface Region {
  /** To fill by the even-odd rule. */
  readonly rings: Float64Array[];
  /** Its boundaries, less the frame. A `strict` one is no part of it. A path of one point is a tiny island or hole. */
  readonly outlines: { readonly path: Float64Array; readonly strict: boolean }[];
  /** The work ran out, so this is an estimate. */
  readonly uncertain: boolean;
}

/** Where a condition holds on a Cartesian plane. */
export function traceRegion(condition: RegionCondition, plane: Plane): Region {
  const budget = new Budget(fieldsOf(condition), plane);
  const test = testOf(condition, budget);
  const { lattice, cells, coarse } = subdivide(
    plane,
    budget,
    (...box) => holdsOver(test, box, plane.x.map(box[1]) - plane.x.map(box[0]) < 5) === undefined,
  );
  const boundary = new Boundary(test, lattice);
  const rings: Float64Array[] = [];
  const outlines: Region["outlines"] = [];
  const inked = new Set<number>();
  // The cell in the corner finds the ring along the frame when no boundary meets that.
  for (const cell of [0, ...cells]) {
    for (const edge of lattice.edgesOf(cell)) {
      for (const crossing of boundary.crossingsOn(edge)) {
        inked.add(cell);
        if (crossing.taken) continue;
        const ring = sharpen(boundary.ringFrom(crossing), lattice);
        const visible = clipRing(toValues([...ring, ring[0]], plane), plane.x, plane.y);
        if (hasArea(visible)) rings.push(visible);
        for (const outline of outlinesOf(ring, plane)) outlines.push(outline);
      }
    }
  }
  for (const cell of cells) {
    if (inked.has(cell) || lattice.around(cell).some((other) => inked.has(other))) continue;
    const speck = speckIn(test, lattice.boxOf(cell));
    if (!speck) continue;
    inked.add(cell);
    const point = toValues([lattice.place(...speck)], plane);
    for (const path of clipPolyline(point, plane.x, plane.y)) outlines.push({ path, strict: false });
  }
  return { rings, outlines, uncertain: coarse || budget.isSpent };
}

/** `strict` describes the segment that starts here. */
interface Vertex extends Point {
  readonly strict: boolean;
}

function sharpen(ring: readonly Crossing[], { side }: Lattice): Vertex[] {
  const vertices: Vertex[] = [];
  ring.forEach((crossing, index) => {
    const corner = cornerAfter(ring, index, true, side);
    vertices.push(crossing);
    if (corner) vertices.push({ ...corner, strict: ring[(index + 1) % ring.length].strict });
  });
  return vertices;
}

function hasArea(ring: Float64Array): boolean {
  const varies = (along: number) => ring.some((value, index) => index % 2 === along && value !== ring[along]);
  return ring.length >= 6 && varies(0) && varies(1);
}

/** Cuts a ring into runs that are all strict or all not, leaving out what lies on or beyond the frame. */
function outlinesOf(ring: readonly Vertex[], plane: Plane): Region["outlines"] {
  const [right, top] = [plane.x.map(plane.x.max) - 1e-4, plane.y.map(plane.y.max) - 1e-4];
  const kinds = ring.map((a, index) => {
    const b = ring[(index + 1) % ring.length];
    const hidden = Math.max(a.x, b.x) < 1e-4 || Math.max(a.y, b.y) < 1e-4;
    return hidden || Math.min(a.x, b.x) > right || Math.min(a.y, b.y) > top ? undefined : a.strict;
  });
  const changes = kinds.flatMap((kind, index) => (kind === kinds.at(index - 1) ? [] : [index]));
  const starts = changes.length > 0 ? changes : [0];
  return starts.flatMap((start, index) => {
    const strict = kinds[start];
    if (strict === undefined) return [];
    const end = starts[index + 1] ?? starts[0] + ring.length;
    const run = Array.from({ length: end - start + 1 }, (_, step) => ring[(start + step) % ring.length]);
    return rejoin(clipPolyline(toValues(run, plane), plane.x, plane.y)).map((path) => ({ path, strict }));
  });
}

/** An island or a hole that fits within a cell. */
function speckIn(test: Test, cell: Box): [number, number] | undefined {
  const around = holdsAt(test, cell[0], cell[2]);
  for (const comparison of comparisonsOf(test)) {
    const speck = findSpeck(comparison.probe, cell);
    if (typeof speck === "string") continue;
    if (holdsAt(test, ...speck) !== around || (!around && holdsAt(test, ...speck, comparison))) return speck;
  }
  return undefined;
}
