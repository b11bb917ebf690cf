import type { Box } from "@plotwright/scene";
import type { Point, Size } from "../model.ts";

export type Segment = readonly [Point, Point];

/** Where a label's ink might go. */
export interface Spot {
  readonly box: Box;
  readonly leader?: Segment;
}

/** In degrees anticlockwise, in the order that reads best. */
const SIDES = [0, 180, 90, 270, 45, 315, 135, 225];
const BETWEEN = [20, 340, 160, 200, 70, 290, 110, 250];
/** Between a leader's ends and what they point at. */
const LEADER_GAP = 1;

/** The places where a label of this size is `gap` from a marker. */
export function spotsAround([x, y]: Point, clearance: number, gap: number, size: Size, led: boolean): Spot[] {
  return (led ? [...SIDES, ...BETWEEN] : SIDES).map((degrees) => {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), -Math.sin((degrees * Math.PI) / 180)];
    const along = (distance: number): Point => [x + distance * cos, y + distance * sin];
    const [nearX, nearY] = along(clearance + gap);
    const lean = (part: number) => (Math.abs(part) < 0.35 ? 0 : Math.sign(part));
    const box = {
      x: nearX + ((lean(cos) - 1) * size.width) / 2,
      y: nearY + ((lean(sin) - 1) * size.height) / 2,
      width: size.width,
      height: size.height,
    };
    return led ? { box, leader: [along(clearance + LEADER_GAP), along(clearance + gap - LEADER_GAP)] } : { box };
  });
}

export function touch(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function distanceTo(point: Point, box: Box): number {
  const dx = Math.max(box.x - point[0], 0, point[0] - box.x - box.width);
  const dy = Math.max(box.y - point[1], 0, point[1] - box.y - box.height);
  return Math.sqrt(dx * dx + dy * dy);
}

export function passesThrough(segment: Segment, box: Box): boolean {
  const from = segment[0];
  const to = segment[1];
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const low = axis === 0 ? box.x : box.y;
    const size = axis === 0 ? box.width : box.height;
    const step = to[axis] - from[axis] || Number.EPSILON;
    const first = (low - from[axis]) / step;
    const second = first + size / step;
    enter = Math.max(enter, Math.min(first, second));
    leave = Math.min(leave, Math.max(first, second));
  }
  return enter <= leave;
}

export function cross(a: Segment, b: Segment): boolean {
  const side = ([from, to]: Segment, [x, y]: Point) =>
    (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  return side(a, b[0]) * side(a, b[1]) < 0 && side(b, a[0]) * side(b, a[1]) < 0;
}
