import type { AxisMap, Plane } from "../axis-map.ts";

const NUDGE = 0.01;

const clamp = (axis: AxisMap, value: number) => Math.max(axis.min, Math.min(axis.max, value));

/** Points for one unit of the axis at `value`. Beyond the range it stays as at the nearer end, so it is always finite. */
export function gain(axis: AxisMap, value: number): number {
  const position = axis.map(clamp(axis, value));
  const local = (2 * NUDGE) / (axis.invert(position + NUDGE) - axis.invert(position - NUDGE));
  return Number.isFinite(local) ? local : axis.map(axis.max) / (axis.max - axis.min);
}

/** Roughly how many points lie between a place and the frame. */
export function distanceOutside({ x, y }: Plane, atX: number, atY: number): number {
  const beyond = (axis: AxisMap, value: number) =>
    value >= axis.min && value <= axis.max ? 0 : Math.abs(value - clamp(axis, value)) * gain(axis, value);
  return Math.max(beyond(x, atX), beyond(y, atY));
}

/** Points are dropped within stretches of this many, which keeps the work linear. */
const STRETCH = 128;

/** Drops the points of a visible line that move it by less than `tolerance` on the page. */
export function thin(points: Float64Array, { x, y }: Plane, tolerance: number): Float64Array {
  const page = points.map((value, index) => (index % 2 ? y : x).map(value));
  const kept = [points[0], points[1]];
  const cover = (from: number, to: number) => {
    const [dx, dy] = [page[to] - page[from], page[to + 1] - page[from + 1]];
    let worst = -1;
    let most = tolerance ** 2;
    for (let at = from + 2; at < to; at += 2) {
      const across = page[at] - page[from];
      const up = page[at + 1] - page[from + 1];
      const share = Math.max(0, Math.min(1, (across * dx + up * dy) / (dx * dx + dy * dy) || 0));
      const miss = (across - share * dx) ** 2 + (up - share * dy) ** 2;
      if (miss > most) [worst, most] = [at, miss];
    }
    if (worst < 0) {
      kept.push(points[to], points[to + 1]);
    } else {
      cover(from, worst);
      cover(worst, to);
    }
  };
  const last = points.length - 2;
  for (let from = 0; from < last; from += 2 * STRETCH) cover(from, Math.min(last, from + 2 * STRETCH));
  return Float64Array.from(kept);
}
