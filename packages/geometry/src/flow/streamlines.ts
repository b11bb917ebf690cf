// Evenly spaced streamlines, by the method of Jobard and Lefer (1997). All distances are on the page, in points.
import type { Plane } from "../axis-map.ts";
import { gain } from "./page.ts";
import type { Point } from "./runge-kutta.ts";

/** In spacings: how near a line may come to another, its longest step, and the shortest line worth drawing. */
const [NEAREST, STEP, SHORTEST] = [0.5, 0.2, 2];
/** How often a step may be halved, to follow a bend or to reach an edge. */
const HALVINGS = 5;
/** Cosines of the turn in one step: what looks smooth, and what can only be a point where the field has no direction. */
const [SMOOTH, BROKEN] = [Math.cos(0.12), Math.cos(1)];
/** In points: a line that comes back this near to its start is a loop. */
const CLOSED = 0.1;

/** A place on a line, with its direction, and its distance from the line's seed; negative upstream. */
interface Station {
  readonly x: number;
  readonly y: number;
  readonly heading: Point;
  readonly along: number;
}

type Place = Pick<Station, "x" | "y">;

/** Finds the stations near a place. */
class Neighbourhood {
  readonly #cells = new Map<number, Station[]>();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  add(station: Station): void {
    const key = this.#keyOf(station, 0, 0);
    if (!this.#cells.get(key)?.push(station)) this.#cells.set(key, [station]);
  }

  /** Whether one lies within a `distance` of at most the cells' size. */
  has(at: Place, distance: number, counts?: (station: Station) => boolean): boolean {
    for (let cell = 0; cell < 9; cell++) {
      for (const other of this.#cells.get(this.#keyOf(at, (cell % 3) - 1, Math.floor(cell / 3) - 1)) ?? [])
        if ((other.x - at.x) ** 2 + (other.y - at.y) ** 2 < distance ** 2 && (counts?.(other) ?? true)) return true;
    }
    return false;
  }

  #keyOf({ x, y }: Place, right: number, up: number): number {
    return (Math.floor(x / this.#size) + right) * 2 ** 15 + Math.floor(y / this.#size) + up;
  }
}

/**
 * Lines that follow `vector` downstream, as x and y values in turn. They start `spacing` from each other, and end at
 * half of that, at the frame, and where the field is zero or not finite. A loop ends on its first point.
 * `bare` is the share of the field that no line comes near, because it turns faster than lines can follow.
 */
export function traceStreamlines(
  vector: (x: number, y: number) => Point,
  plane: Plane,
  spacing: number,
): { paths: Float64Array[]; bare: number } {
  const [width, height] = [plane.x.map(plane.x.max), plane.y.map(plane.y.max)];
  const stationAt = (x: number, y: number, along = 0): Station | undefined => {
    if (!(x >= 0 && x <= width && y >= 0 && y <= height)) return undefined;
    const [atX, atY] = [plane.x.invert(x), plane.y.invert(y)];
    const [dx, dy] = vector(atX, atY);
    const [across, up] = [dx * gain(plane.x, atX), dy * gain(plane.y, atY)];
    const speed = Math.hypot(across, up);
    return speed > 0 && speed < Infinity ? { x, y, heading: [across / speed, up / speed], along } : undefined;
  };

  const lines: Station[][] = [];
  const [drawn, tried] = [new Neighbourhood(spacing), new Neighbourhood(spacing)];
  const sow = (x: number, y: number) => {
    const isTaken = drawn.has({ x, y }, 0.98 * spacing) || tried.has({ x, y }, STEP * spacing);
    const seed = isTaken ? undefined : stationAt(x, y);
    if (!seed) return;
    tried.add(seed);
    const line = lineThrough(seed, stationAt, drawn, spacing);
    if (line[line.length - 1].along - line[0].along < SHORTEST * spacing) return;
    lines.push(line);
    for (const station of line) drawn.add(station);
  };
  let sown = 0;
  // Lines seed their neighbours. The lattice starts them off, and reaches what gaps in the field cut off.
  const lattice = latticeOf(width, height, spacing);
  for (const start of lattice) {
    sow(...start);
    for (; sown < lines.length; sown++) {
      for (const { x, y, heading } of lines[sown].toSorted((a, b) => Math.abs(a.along) - Math.abs(b.along)))
        for (const side of [spacing, -spacing]) sow(x - side * heading[1], y + side * heading[0]);
    }
  }
  const valuesOf = ({ x, y }: Station) => [plane.x.invert(x), plane.y.invert(y)];
  const flowing = lattice.flatMap((place) => stationAt(...place) ?? []);
  return {
    paths: lines.map((line) => Float64Array.from(line.flatMap(valuesOf))),
    bare: flowing.filter((station) => !drawn.has(station, spacing)).length / (flowing.length || 1),
  };
}

/** From the middle outwards, but off the middle lines, where a symmetric field comes to rest. */
function latticeOf(width: number, height: number, spacing: number): Point[] {
  const offsets = (length: number) => {
    const count = Math.ceil(length / 2 / spacing);
    return Array.from({ length: 2 * count }, (_, index) => (index - count + 0.5) * spacing);
  };
  return offsets(height)
    .flatMap((y) => offsets(width).map((x): Point => [x, y]))
    .sort((a, b) => a[0] ** 2 + a[1] ** 2 - (b[0] ** 2 + b[1] ** 2))
    .map(([x, y]) => [width / 2 + x, height / 2 + y]);
}

type StationAt = (x: number, y: number, along?: number) => Station | undefined;

function lineThrough(seed: Station, stationAt: StationAt, drawn: Neighbourhood, spacing: number): Station[] {
  const [nearest, own] = [NEAREST * spacing, new Neighbourhood(spacing)];
  const halves: Station[][] = [[], []];
  own.add(seed);
  for (const [index, half] of halves.entries()) {
    const steps = walk(seed, (index ? -STEP : STEP) * spacing, stationAt);
    for (let next = steps.next().value; next && !drawn.has(next, nearest); next = steps.next().value) {
      const { along } = next;
      if (own.has(next, nearest, (other) => Math.abs(other.along - along) > 2 * nearest)) {
        const rest = index === 0 && wayHome(seed, next, steps, spacing);
        if (rest) return [seed, ...half, ...rest];
        break;
      }
      half.push(next);
      own.add(next);
    }
  }
  return [...halves[1].reverse(), seed, ...halves[0]];
}

/** The rest of a line that has met itself, if it goes on through its seed. */
function wayHome(seed: Station, from: Station, steps: Iterator<Station, undefined>, spacing: number) {
  const [dx, dy] = seed.heading;
  const ahead = ({ x, y }: Station) => (x - seed.x) * dx + (y - seed.y) * dy;
  const aside = ({ x, y }: Station) => (y - seed.y) * dx - (x - seed.x) * dy;
  const way = [from];
  for (let next = steps.next().value; next && next.along - from.along < spacing; next = steps.next().value) {
    const last = way[way.length - 1];
    if (ahead(last) < 0 && ahead(next) >= 0) {
      const miss = aside(last) + ((aside(next) - aside(last)) * ahead(last)) / (ahead(last) - ahead(next));
      return Math.abs(miss) < CLOSED ? [...way, { ...seed, along: next.along }] : undefined;
    }
    way.push(next);
  }
  return undefined;
}

/** Steps of the classic Runge-Kutta method along the field's direction, each at most `longest`; upstream if negative. */
function* walk(start: Station, longest: number, stationAt: StationAt): Generator<Station, undefined> {
  let [at, halvings, stalled] = [start, 0, 0];
  // A line that keeps to the least step is circling a point.
  while (halvings <= HALVINGS && stalled < 2 ** (HALVINGS + 1)) {
    const step = longest / 2 ** halvings;
    const from = at;
    const toward = ([dx, dy]: Point, by: number) => stationAt(from.x + by * dx, from.y + by * dy, from.along + by);
    const second = toward(from.heading, step / 2);
    const third = second && toward(second.heading, step / 2);
    const fourth = third && toward(third.heading, step);
    const stages = second && third && fourth ? [from, second, second, third, third, fourth] : [];
    const mean = (axis: number) => stages.reduce((sum, { heading }) => sum + heading[axis], 0) / stages.length;
    const next = toward([mean(0), mean(1)], step);
    const turnTo = ({ heading }: Station) => heading[0] * from.heading[0] + heading[1] * from.heading[1];
    if (!next || Math.min(...stages.map(turnTo)) < (halvings < HALVINGS ? SMOOTH : BROKEN)) {
      halvings++;
      continue;
    }
    yield next;
    [at, stalled, halvings] = [next, halvings === HALVINGS ? stalled + 1 : 0, Math.max(0, halvings - 1)];
  }
  return undefined;
}
