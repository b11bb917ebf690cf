import type { Plane } from "../axis-map.ts";
import { clipPolyline } from "../clip.ts";
import { startMeter, WORK_BUDGET } from "../curves/work.ts";
import { type Course, integrate } from "./integrate.ts";
import { distanceOutside, gain, thin } from "./page.ts";
import { classicStep, type Flow, type Point } from "./runge-kutta.ts";

export interface FlowSolution {
  /** The visible pieces, as x and y in turn. */
  readonly paths: Float64Array[];
  /** Where the work ran out, if it did. */
  readonly cutShortAt?: Point;
  /** With a fixed step, the farthest that a visible point lies off the adaptive solution, in points. */
  readonly stray: number;
}

interface Start {
  readonly from: Point;
  /** Asks for the classic fourth-order method with this step, instead of the adaptive one. */
  readonly step?: number;
  readonly duration?: number;
}

/** The solution of `y' = slope(x, y)`, from left to right. It reaches at most `duration` to each side of its start. */
export function solveSlopeField(
  slope: Flow["dy"] & Pick<Flow, "work">,
  { from, step, duration }: Start,
  plane: Plane,
): FlowSolution {
  const [left, right] = [from[0] - plane.x.min, plane.x.max - from[0]].map((room, side) => {
    const flow = oriented({ dx: () => 1, dy: slope, work: slope.work }, side === 0);
    return follow({ flow, from, duration: Math.min(room, Math.abs(duration ?? Infinity)), graph: true }, step, plane);
  });
  const points: number[] = [];
  for (let at = left.points.length - 2; at > 0; at -= 2) points.push(left.points[at], left.points[at + 1]);
  return {
    paths: visible(points.concat(right.points), step, plane),
    cutShortAt: right.cutShortAt ?? left.cutShortAt,
    stray: Math.max(left.stray, right.stray),
  };
}

/** A trajectory from its start; back in time if `duration` is negative. With none, until it leaves, repeats or rests. */
export function solveVectorField(flow: Flow, { from, step, duration = Infinity }: Start, plane: Plane): FlowSolution {
  const course = { flow: oriented(flow, duration < 0), from, duration: Math.abs(duration), graph: false };
  const { points, cutShortAt, stray } = follow(course, step, plane);
  return { paths: visible(points, step, plane), cutShortAt, stray };
}

export function oriented(flow: Flow, backwards: boolean): Flow {
  return backwards ? { dx: (x, y) => -flow.dx(x, y), dy: (x, y) => -flow.dy(x, y), work: flow.work } : flow;
}

/** In points: allowed once when the steps are cut into chords, and once when those are thinned. */
const FLATNESS = 0.02;
/** Up to this many, every fixed step is a corner of the line. */
const MOST_CORNERS = 5000;
const MOST_FIXED_STEPS = 500_000;

function visible(points: readonly number[], step: number | undefined, plane: Plane): Float64Array[] {
  return clipPolyline(points, plane.x, plane.y)
    .filter((piece) => piece.length > 2)
    .map((piece) => (step && piece.length <= 2 * MOST_CORNERS ? piece : thin(piece, plane, FLATNESS)));
}

interface Branch {
  readonly points: number[];
  readonly cutShortAt?: Point;
  readonly stray: number;
}

function follow(course: Course, step: number | undefined, plane: Plane): Branch {
  if (!(course.duration > 0)) return { points: [...course.from], stray: 0 };
  return step ? followInSteps(course, step, plane) : followAdaptively(course, plane);
}

function followAdaptively(course: Course, plane: Plane): Branch {
  const points = [...course.from];
  const outcome = integrate(course, plane, (step, share) => {
    const { x, y } = step;
    const [middleX, middleY] = step.at(0.5);
    const sag = Math.hypot(
      plane.x.map(middleX) - (plane.x.map(x.from) + plane.x.map(x.to)) / 2,
      plane.y.map(middleY) - (plane.y.map(y.from) + plane.y.map(y.to)) / 2,
    );
    const chords = Math.min(16, Math.ceil(Math.sqrt(sag / FLATNESS))) || 1;
    for (let chord = 1; chord <= chords; chord++) points.push(...step.at((share * chord) / chords));
  });
  const beyond = course.graph && outcome.ending === "edge" && runawayOf(course, outcome.end, points, plane);
  if (beyond) points.push(...beyond);
  return { points, cutShortAt: outcome.ending === "spent" ? outcome.end : undefined, stray: 0 };
}

/**
 * A logarithm runs off to infinity nearer its pole than doubles can tell. It shows in a slope that grows at least as
 * fast as one over the distance left. Gives a point straight above or below the end, out of sight.
 */
function runawayOf({ flow }: Course, [x, y]: Point, points: readonly number[], plane: Plane): Point | undefined {
  const near = 1e6 * Number.EPSILON * (Math.abs(x) + 1 / gain(plane.x, x));
  const rise = (distance: number) => {
    let at = points.length - 2;
    while (at >= 0 && Math.abs(points[at] - x) < distance) at -= 2;
    return at < 0 ? NaN : Math.abs(points[at] - x) * flow.dy(points[at], points[at + 1]);
  };
  if (!(rise(near) / rise(1e4 * near) > 0.9)) return undefined;
  return [x, rise(near) > 0 ? Math.max(y, plane.y.max) : Math.min(y, plane.y.min)];
}

/** Fixed steps would march on through a pole or a vertical tangent, so the adaptive solution says where to stop. */
function followInSteps(course: Course, h: number, plane: Plane): Branch {
  const { flow, from, duration, graph } = course;
  const truth = [...from];
  const { ending, time, end } = integrate(course, plane, (step, share) => {
    const until = Math.min(step.time + share * step.h, h * MOST_FIXED_STEPS);
    for (let due = (truth.length / 2) * h; due <= until; due = (truth.length / 2) * h)
      truth.push(...step.at((due - step.time) / step.h));
  });
  const goesOn = (ending === "rest" || ending === "spent") && duration < Infinity;
  const steps = (goesOn ? duration : time) / h;
  const count = ending === "edge" ? Math.ceil(steps - 1e-6) - 1 : Math.ceil(steps - 1e-9 * Math.min(1, steps));

  const points = [...from];
  let [place, stray] = [from, 0];
  const spent = startMeter(flow);
  for (let index = 1; index <= Math.min(count, MOST_FIXED_STEPS); index++) {
    if (spent() > WORK_BUDGET / 2) return { points, stray, cutShortAt: place };
    const last = place;
    place = classicStep(flow, last, h * Math.min(1, steps - index + 1));
    // Sums of steps would drift from the round values of x that were asked for.
    if (graph) place = [from[0] + flow.dx(...from) * h * Math.min(index, steps), place[1]];
    const known = 2 * index < truth.length || ending !== "spent";
    const expected: Point = 2 * index < truth.length ? [truth[2 * index], truth[2 * index + 1]] : end;
    if (known) stray = Math.max(stray, strayOf(place, expected, flow, plane));
    if (!Number.isFinite(place[0] + place[1])) return { points, stray };
    points.push(...place);
  }
  const cutShort = count > MOST_FIXED_STEPS || (ending === "spent" && !goesOn);
  return { points, stray, cutShortAt: cutShort ? place : undefined };
}

/** The distance across the true curve, since a point that merely lags along it draws the same line. */
function strayOf(place: Point, expected: Point, flow: Flow, plane: Plane): number {
  const [x, y] = expected;
  const hidden = distanceOutside(plane, x, y) > 0;
  if (hidden && distanceOutside(plane, ...place) !== 0) return 0;
  const [gainX, gainY] = [gain(plane.x, x), gain(plane.y, y)];
  const [offX, offY] = [(place[0] - x) * gainX, (place[1] - y) * gainY];
  const [alongX, alongY] = [flow.dx(x, y) * gainX, flow.dy(x, y) * gainY];
  const off = Math.hypot(offX, offY);
  if (!(off < Infinity)) return Infinity;
  const across = Math.abs(offX * alongY - offY * alongX) / Math.hypot(alongX, alongY);
  return Number.isNaN(across) ? off : Math.max(across, off / 20);
}
