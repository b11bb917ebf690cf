import type { AxisMap, Plane } from "./axis-map.ts";
import { clipPolyline, place } from "./clip.ts";

const TURN = 2 * Math.PI;
/** In points: what rounding may put outside the frame though it belongs on it. */
const SLACK = 1e-7;

/** The visible pieces of a polyline on any plane. A point with a NaN breaks the line. */
export function clipLine(points: ArrayLike<number>, plane: Plane): Float64Array[] {
  return plane.polar ? clipPolar(points, plane, plane.polar) : clipPolyline(points, plane.x, plane.y);
}

export function isVisible(x: number, y: number, plane: Plane): boolean {
  if (!plane.polar) return shows(plane.x, x) && shows(plane.y, y);
  const spot = spotOf(x, y, plane, plane.polar);
  return spot !== undefined && holds(spot.across, spot.up, plane, plane.polar);
}

function shows({ min, max, breaks }: AxisMap, value: number): boolean {
  return value >= min && value <= max && !breaks?.some(([from, to]) => value > from && value < to);
}

type Polar = NonNullable<Plane["polar"]>;

/** A point's place in points from the centre, with the first angle of the range pointing across. */
function spotOf(angle: number, radius: number, { x, y }: Plane, { radians, reflects }: Polar) {
  const distance = reflects && radius < 0 ? -place(y, -radius) : place(y, radius);
  if (Number.isNaN(angle + distance) || (!reflects && distance < -SLACK)) return undefined;
  const turned = (angle - x.min) * radians;
  return { angle, radius, across: distance * Math.cos(turned), up: distance * Math.sin(turned) };
}

function holds(across: number, up: number, { x, y }: Plane, { radians }: Polar): boolean {
  const distance = Math.hypot(across, up);
  if (distance > y.map(y.max) + SLACK) return false;
  const slack = SLACK / distance;
  return distance < SLACK || (Math.atan2(up, across) + slack + TURN) % TURN <= (x.max - x.min) * radians + 2 * slack;
}

function clipPolar(points: ArrayLike<number>, plane: Plane, polar: Polar): Float64Array[] {
  const pieces: number[][] = [];
  let joined = false;
  const add = (angle: number, radius: number) => {
    if (!joined) pieces.push([]);
    pieces[pieces.length - 1].push(angle, radius);
    joined = true;
  };

  let last: Spot | undefined;
  for (let index = 0; index < points.length; index += 2) {
    const [angle, radius] = [points[index], points[index + 1]];
    let next = spotOf(angle, radius, plane, polar);
    // A radius below the range has no place, so the line meets the centre on its way there and back.
    const sunk = !next && !Number.isNaN(angle + radius);
    const bothSunk = sunk && (!last || last.radius === plane.y.min);
    if (sunk) next = { angle, radius: plane.y.min, across: 0, up: 0 };
    if (!next || bothSunk) {
      joined = false;
    } else if (last) {
      for (const [from, to, shown] of stretches(last, next, plane, polar)) {
        if (shown && !joined) add(...valuesAt(last, next, from, plane, polar));
        if (shown) add(...valuesAt(last, next, to, plane, polar));
        else joined = false;
      }
    } else if (holds(next.across, next.up, plane, polar)) {
      add(angle, radius);
    }
    last = next;
  }
  return pieces.map((piece) => Float64Array.from(piece));
}

type Spot = NonNullable<ReturnType<typeof spotOf>>;

/** Cuts a segment where it crosses the rim or a side of the sector, and says which stretches show. */
function stretches(from: Spot, to: Spot, plane: Plane, polar: Polar): [number, number, boolean][] {
  const [dx, dy] = [to.across - from.across, to.up - from.up];
  const squared = dx * dx + dy * dy;
  const nearest = -(from.across * dx + from.up * dy) / squared;
  const miss = Math.hypot(from.across + nearest * dx, from.up + nearest * dy);
  const halfChord = Math.sqrt((plane.y.map(plane.y.max) ** 2 - miss ** 2) / squared);
  const sweep = (plane.x.max - plane.x.min) * polar.radians;
  const sides = (sweep < TURN - 1e-9 ? [0, sweep] : []).map((side) => {
    const [cos, sin] = [Math.cos(side), Math.sin(side)];
    return (from.across * sin - from.up * cos) / (dy * cos - dx * sin);
  });
  const margin = SLACK / Math.sqrt(squared);
  const crossings = [nearest - halfChord, nearest + halfChord, ...sides].filter((at) => at > margin && at < 1 - margin);
  const cuts = [0, ...crossings.sort((a, b) => a - b), 1];
  return cuts.slice(1).map((end, index) => {
    const middle = (cuts[index] + end) / 2;
    return [cuts[index], end, holds(from.across + middle * dx, from.up + middle * dy, plane, polar)];
  });
}

function valuesAt(from: Spot, to: Spot, share: number, { x, y }: Plane, { radians }: Polar): [number, number] {
  const near = share < 0.5 ? from : to;
  if (share === 0 || share === 1) return [near.angle, near.radius];
  const [across, up] = [from.across + share * (to.across - from.across), from.up + share * (to.up - from.up)];
  const sign = near.radius < 0 && y.min === 0 ? -1 : 1;
  const angle = x.min + Math.atan2(sign * up, sign * across) / radians;
  const turns = Math.round(((near.angle - angle) * radians) / TURN);
  return [angle + (turns * TURN) / radians, sign * Math.min(y.max, y.invert(Math.hypot(across, up)))];
}
