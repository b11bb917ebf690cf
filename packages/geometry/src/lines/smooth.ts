import type { AxisMap, Plane } from "../axis-map.ts";
import { place } from "../clip.ts";
import type { PointBuffer } from "./buffer.ts";
import { loopSlopes, type naturalSlopes } from "./slopes.ts";

/** In points: how far the chords may stray from the curve. */
const TOLERANCE = 0.02;
/** In points: in a piece this narrow, only the turning points show. */
const NARROW = 0.1;
const MOST_CHORDS = 2048;

/** Adds a smooth curve through a run of points with no gap. */
export function addSmooth(out: PointBuffer, run: Float64Array, slopesOf: typeof naturalSlopes, plane: Plane): void {
  const { rows, across, up } = knotsOf(run, plane);
  const last = rows.length - 1;
  out.add(run[0], run[1]);
  if (last === 0) return;
  const steps = stepsOf(across, up);
  const turns = plane.polar ? ((run[run.length - 2] - run[0]) * plane.polar.radians) / (2 * Math.PI) : 0;
  const meets = plane.polar ? Math.abs(turns - Math.round(turns)) < 1e-9 : across[0] === across[last];
  const isLoop = last > 2 && meets && up[0] === up[last];
  const [slopesX, slopesY] = [across, up].map((values) =>
    isLoop ? loopSlopes(slopesOf, values, steps) : slopesOf(values, steps),
  );
  const [x, y] = [new Cubic(plane.x), new Cubic(plane.y)];
  const rim = plane.y.map(plane.y.max);
  const shares: number[] = [];
  for (let at = 0; at < last; at++) {
    x.set(across[at], across[at + 1], slopesX[at] * steps[at], slopesX[at + 1] * steps[at]);
    y.set(up[at], up[at + 1], slopesY[at] * steps[at], slopesY[at + 1] * steps[at]);
    const bend = x.bend + y.bend + (plane.polar ? (x.speed * (x.speed + 2 * y.speed)) / rim : 0);
    const plain = x.speed < NARROW || (!plane.polar && (x.isOutside || y.isOutside));
    const chords = plain ? 1 : Math.min(MOST_CHORDS, Math.ceil(Math.sqrt(bend / (8 * TOLERANCE))));
    shares.length = 0;
    for (let chord = 1; chord < chords; chord++) shares.push(chord / chords);
    x.addTurns(shares);
    y.addTurns(shares);
    if (shares.length > 1) shares.sort(ascending);
    const [from, to] = [2 * rows[at], 2 * rows[at + 1]];
    for (const share of shares)
      out.add(x.valueAt(share, run[from], run[to]), y.valueAt(share, run[from + 1], run[to + 1]));
    out.add(run[to], run[to + 1]);
  }
}

const ascending = (a: number, b: number) => a - b;

/** The points' places along each axis, without immediate repeats. */
function knotsOf(run: Float64Array, { x, y }: Plane) {
  const size = run.length / 2;
  const [rows, across, up] = [new Uint32Array(size), new Float64Array(size), new Float64Array(size)];
  let count = 0;
  for (let row = 0; row < size; row++) {
    rows[count] = row;
    across[count] = place(x, run[2 * row]);
    up[count] = place(y, run[2 * row + 1]);
    if (count === 0 || across[count] !== across[count - 1] || up[count] !== up[count - 1]) count++;
  }
  return { rows: rows.subarray(0, count), across: across.subarray(0, count), up: up.subarray(0, count) };
}

/**
 * The curve's parameter is x where that runs one way, else y where that does, else the root of each chord's length
 * (centripetal). Chords are measured within the points' own bounds, so the curve doesn't change with the axis ranges.
 */
function stepsOf(across: Float64Array, up: Float64Array): Float64Array {
  const steps = new Float64Array(across.length - 1);
  for (const values of [across, up]) {
    const sign = Math.sign(values[1] - values[0]);
    for (let at = 0; at < steps.length; at++) steps[at] = sign * (values[at + 1] - values[at]);
    if (steps.every((step) => step > 0)) return steps;
  }
  const [width, height] = [across, up].map(
    (values) => values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)) || 1,
  );
  return steps.map((_, at) =>
    Math.sqrt(Math.hypot((across[at + 1] - across[at]) / width, (up[at + 1] - up[at]) / height)),
  );
}

/** One coordinate of one piece of the curve, in points along its axis. */
class Cubic {
  readonly #axis: AxisMap;
  readonly #length: number;
  #start = 0;
  #end = 0;
  #linear = 0;
  #square = 0;
  #cube = 0;
  /** Bounds on the first and second derivatives. */
  speed = 0;
  bend = 0;
  isOutside = false;

  constructor(axis: AxisMap) {
    this.#axis = axis;
    this.#length = axis.map(axis.max);
  }

  set(start: number, end: number, leaving: number, arriving: number): void {
    this.#start = start;
    this.#end = end;
    this.#linear = leaving;
    this.#square = 3 * (end - start) - 2 * leaving - arriving;
    this.#cube = leaving + arriving - 2 * (end - start);
    this.speed = Math.max(Math.abs(leaving), Math.abs(arriving), Math.abs(leaving + this.#square));
    this.bend = Math.max(Math.abs(2 * this.#square), Math.abs(2 * this.#square + 6 * this.#cube));
    this.isOutside = start + this.speed < 0 || start - this.speed > this.#length;
  }

  /** Adds where it turns back, so that the chords reach as far as the curve. */
  addTurns(shares: number[]): void {
    const root = Math.sqrt(this.#square ** 2 - 3 * this.#cube * this.#linear);
    const sum = -(this.#square + (this.#square < 0 ? -root : root));
    const first = sum / (3 * this.#cube);
    const second = this.#linear / sum;
    if (first > 1e-6 && first < 1 - 1e-6) shares.push(first);
    if (second > 1e-6 && second < 1 - 1e-6) shares.push(second);
  }

  /** `from` and `to` are the values at its ends. Rounding must not pass them, for they may lie on the frame. */
  valueAt(share: number, from: number, to: number): number {
    const position = this.#start + share * (this.#linear + share * (this.#square + share * this.#cube));
    if (Math.abs(position - this.#start) < 1e-9) return from;
    return Math.abs(position - this.#end) < 1e-9 ? to : this.#axis.invert(position);
  }
}
