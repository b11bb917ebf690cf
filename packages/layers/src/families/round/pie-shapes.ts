import type { Point } from "@plotwright/layout/internal";
import type { Box, PathBuilder } from "@plotwright/scene";
import { toward, type Wedge } from "./pie-labels.ts";

export function addSlice(
  path: PathBuilder,
  { from, to }: Wedge,
  [x, y]: Point,
  radius: number,
  hole: number,
): PathBuilder {
  if (to - from > 2 * Math.PI - 1e-9) return (hole > 0 ? path.circle(x, y, hole * radius) : path).circle(x, y, radius);
  const [start, end] = [toward(from, radius), toward(to, hole * radius)];
  path.moveTo(x + start[0], y + start[1]).arc(x, y, radius, from - Math.PI / 2, to - Math.PI / 2);
  path.lineTo(x + end[0], y + end[1]);
  return (hole > 0 ? path.arc(x, y, hole * radius, to - Math.PI / 2, from - Math.PI / 2) : path).closePath();
}

/** The line along a slice's first edge, unless the slice before it is a sliver. */
export function addSeam(
  path: PathBuilder,
  slice: Wedge,
  all: readonly Wedge[],
  [x, y]: Point,
  radius: number,
  hole: number,
  seam: number,
) {
  const before = all.at(all.indexOf(slice) - 1) ?? slice;
  if ((before.to - before.from) * radius <= 2 * seam) return;
  const [inner, outer] = [toward(slice.from, hole * radius), toward(slice.from, radius)];
  path.polyline([x + inner[0], y + inner[1], x + outer[0], y + outer[1]]);
}

/** In fractions of the frame, from its bottom left. */
export function outlineOf({ from, to }: Wedge, [x, y]: Point, radius: number, hole: number, frame: Box): Float64Array {
  const steps = Math.ceil((to - from) / (Math.PI / 36));
  const arc = (distance: number) =>
    Array.from({ length: steps + 1 }, (_, step) => toward(from + ((to - from) * step) / steps, distance));
  const ring: Point[] = [...arc(radius), ...(hole > 0 ? arc(hole * radius).reverse() : [[0, 0] as const])];
  return Float64Array.from(
    [...ring, ring[0]].flatMap(([dx, dy]) => [(x + dx - frame.x) / frame.width, 1 - (y + dy - frame.y) / frame.height]),
  );
}
