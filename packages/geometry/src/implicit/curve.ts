import type { Plane } from "../axis-map.ts";
import type { BoundedField } from "../bounded.ts";
import { clipPolyline } from "../clip.ts";
import { Budget } from "./budget.ts";
import { cutsOn } from "./cuts.ts";
import { type Lattice, type Line, type Point, subdivide } from "./lattice.ts";
import { cornerAfter, distance, rejoin, toValues } from "./polish.ts";
import { Probe } from "./probe.ts";
import { traceRegion } from "./region.ts";
import { findSpeck } from "./speck.ts";

/** All as x and y values in turn, within the axis ranges. */
interface ImplicitCurve {
  /** A closed path ends with its first point. A path of one point is an isolated solution. */
  readonly paths: Float64Array[];
  /** Even-odd rings round the areas where the field is zero throughout. */
  readonly areas: Float64Array[];
  /** The work ran out, so this is an estimate. */
  readonly uncertain: boolean;
}

/** A point of the curve, and those before and after it. */
interface Knot extends Point {
  readonly links: Knot[];
  taken: boolean;
}

const knotAt = ({ x, y }: Point): Knot => ({ x, y, links: [], taken: false });

function link(a: Knot, b: Knot): void {
  a.links.push(b);
  b.links.push(a);
}

/** Where a field is zero on a Cartesian plane. */
export function traceImplicit(field: BoundedField, plane: Plane): ImplicitCurve {
  const probe = new Probe(field, new Budget([field], plane));
  let flat = false;
  const { lattice, cells, coarse } = subdivide(plane, probe.budget, (x0, x1, y0, y1) => {
    if (probe.sign(x0, x1, y0, y1) !== 0) return false;
    if (plane.x.map(x1) - plane.x.map(x0) > 5 || !probe.vanishesOver(x0, x1, y0, y1)) return true;
    flat = true;
    return false;
  });

  const knots: Knot[] = [];
  const onEdges = new Map<number, Knot[]>();
  const knotsOn = (edge: number) => {
    let found = onEdges.get(edge);
    if (!found) {
      found = zerosOn(probe, lattice, lattice.lineOf(edge)).map(knotAt);
      onEdges.set(edge, found);
      knots.push(...found);
    }
    return found;
  };
  const inked = new Set<number>();
  const blank: number[] = [];
  for (const cell of cells) {
    if (flat && touchesArea(probe, lattice, cell)) continue;
    const found: Knot[] = [];
    for (const edge of lattice.edgesOf(cell)) for (const knot of knotsOn(edge)) found.push(knot);
    if (found.length === 0) blank.push(cell);
    else {
      inked.add(cell);
      joinWithin(cell, found, probe, lattice);
    }
  }

  let unknown = 0;
  for (const cell of blank) {
    if (lattice.around(cell).some((other) => inked.has(other))) continue;
    const speck = findSpeck(probe, lattice.boxOf(cell));
    if (speck === "unknown") unknown++;
    if (typeof speck === "string") continue;
    inked.add(cell);
    knots.push(knotAt(lattice.place(...speck)));
  }

  const paths = chainsOf(knots).flatMap((chain) =>
    rejoin(clipPolyline(toValues(finish(chain, lattice.side), plane), plane.x, plane.y)),
  );
  const area = flat ? traceRegion({ kind: "sign", relation: "==", difference: field }, plane) : undefined;
  const uncertain = coarse || probe.budget.isSpent || unknown > 0 || area?.uncertain === true;
  return { paths, areas: area?.rings ?? [], uncertain };
}

function touchesArea(probe: Probe, lattice: Lattice, cell: number): boolean {
  const [x0, x1, y0, y1] = lattice.boxOf(cell);
  return [x0, x1].some((x) => probe.vanishesAt(x, y0) || probe.vanishesAt(x, y1));
}

/** Zeros too close to tell apart count as one. */
function zerosOn(probe: Probe, lattice: Lattice, line: Line): Point[] {
  const points: Point[] = [];
  let last = -Infinity;
  for (const { value, zero } of cutsOn(probe, line)) {
    if (!zero || value - last < 2e-3 * (line.to - line.from)) continue;
    points.push(lattice.placeOn(line, value));
    last = value;
  }
  return points;
}

/** Links the knots on a cell's edges in pairs. */
function joinWithin(cell: number, knots: Knot[], probe: Probe, lattice: Lattice): void {
  const [first, second] = knots;
  const turnsBack =
    knots.length === 2 && (first.x === second.x || first.y === second.y) && distance(first, second) < 0.2;
  if (knots.length === 1 || turnsBack) {
    const tip = knotAt(farthestZero(cell, first, probe, lattice));
    for (const knot of knots) link(knot, tip);
    return;
  }
  if (knots.length === 2) {
    link(first, second);
    return;
  }
  // Where branches meet, the chords along which the field stays nearest zero are the ones that follow them.
  const { x, y } = lattice.plane;
  const sizeAt = (a: Point, b: Point) =>
    Math.abs(probe.field.real(x.invert((2 * a.x + b.x) / 3), y.invert((2 * a.y + b.y) / 3)));
  const chords = knots.flatMap((a, index) =>
    knots.slice(0, index).map((b) => {
      const miss = (sizeAt(a, b) + sizeAt(b, a)) / distance(a, b) ** 2;
      return { a, b, miss: miss < Infinity ? miss : Number.MAX_VALUE };
    }),
  );
  chords.sort((one, other) => one.miss - other.miss);
  const free = new Set(knots);
  for (const { a, b } of chords) {
    if (!free.has(a) || !free.has(b)) continue;
    link(a, b);
    free.delete(a);
    free.delete(b);
  }
  for (const odd of free) {
    const chord = chords.find(({ a, b }) => a === odd || b === odd);
    if (chord) link(odd, knotAt(chord.a === odd ? chord.b : chord.a));
  }
}

/** How far a curve gets into a cell in which it ends or has a cusp. */
function farthestZero(cell: number, entry: Point, probe: Probe, lattice: Lattice): Point {
  const [x0, x1, y0, y1] = lattice.boxOf(cell);
  let farthest = entry;
  for (let share = 1 / 16; share < 1 && !probe.budget.isSpent; share += 1 / 8) {
    const zeros = [
      ...zerosOn(probe, lattice, { upright: true, at: x0 + share * (x1 - x0), from: y0, to: y1 }),
      ...zerosOn(probe, lattice, { upright: false, at: y0 + share * (y1 - y0), from: x0, to: x1 }),
    ];
    for (const zero of zeros) if (distance(entry, zero) > distance(entry, farthest)) farthest = zero;
  }
  return farthest;
}

interface Chain {
  readonly points: Point[];
  readonly closed: boolean;
}

function chainsOf(knots: readonly Knot[]): Chain[] {
  const follow = (start: Knot) => {
    const run: Knot[] = [];
    for (let knot = start.links.find(isFree); knot; knot = knot.links.find(isFree)) {
      knot.taken = true;
      run.push(knot);
    }
    return run;
  };
  const chains: Chain[] = [];
  for (const start of knots) {
    if (start.taken) continue;
    start.taken = true;
    const [onward, back] = [follow(start), follow(start)];
    const closed = onward.length > 1 && onward[onward.length - 1].links.includes(start);
    chains.push({ points: [...back.reverse(), start, ...onward], closed });
  }
  return chains;
}

const isFree = (knot: Knot) => !knot.taken;

function finish({ points, closed }: Chain, side: number): Point[] {
  if (points.every((point) => distance(point, points[0]) < 0.4)) return [points[0]];
  const sharp: Point[] = [];
  points.forEach((point, index) => {
    const corner = cornerAfter(points, index, closed, side);
    sharp.push(point);
    if (corner) sharp.push(corner);
  });
  if (closed) sharp.push(points[0]);
  return sharp;
}
