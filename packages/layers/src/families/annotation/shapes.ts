import type { Point } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { boxBetween } from "@plotwright/scene/internal";
import type { Coordinate, Placed } from "./reader.ts";

/** Beyond any page. It stands in for infinity, as for 0 on a log axis. */
const FAR = 1e7;
const ELLIPSE_STEPS = 144;
const CORNER_STEPS = 12;

export function finiteBox(a: Point, b: Point): Box {
  const [x0, y0, x1, y1] = [...a, ...b].map((value) => Math.max(-FAR, Math.min(FAR, value)));
  return boxBetween([x0, y0], [x1, y1]);
}

/** Clockwise from the top left. */
export function outlineOf({ x, y, width, height }: Box, cornerRadius = 0): Point[] {
  const radius = Math.min(cornerRadius, width / 2, height / 2);
  const [left, right, top, bottom] = [x + radius, x + width - radius, y + radius, y + height - radius];
  const centres: Point[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  if (radius === 0) return centres;
  return centres.flatMap(([centreX, centreY], corner) =>
    Array.from({ length: CORNER_STEPS + 1 }, (_, step): Point => {
      const angle = (Math.PI / 2) * (corner + 2 + step / CORNER_STEPS);
      return [centreX + radius * Math.cos(angle), centreY + radius * Math.sin(angle)];
    }),
  );
}

/** Turned by `angle` radians from x towards y. */
export function ellipseAround([x, y]: Point, [a, b]: readonly number[], angle: number): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: ELLIPSE_STEPS }, (_, step) => {
    const turn = (2 * Math.PI * step) / ELLIPSE_STEPS;
    const [u, v] = [a * Math.cos(turn), b * Math.sin(turn)];
    return [x + u * cos - v * sin, y + u * sin + v * cos];
  });
}

/** The ends of a stretch. One that names a category takes in the whole of it. */
export function wholeCategories(ends: readonly (Coordinate | undefined)[], written: readonly unknown[]) {
  const falling = !!ends[0] && !!ends[1] && ends[0].value > ends[1].value;
  return ends.map((end, index) => {
    if (end?.type !== "category" || typeof written[index] === "number") return end;
    const { width = 1 } = written[index] as Partial<Placed>;
    return { ...end, value: end.value + ((index === 0) === falling ? width : -width) / 2 };
  });
}

/** An angle's stretch, anticlockwise from its first end and of at most one turn. */
export function sweepOf(from: number, to: number, radians: number): [number, number] {
  const turn = (2 * Math.PI) / radians;
  return [from, to < from ? to + turn * Math.ceil((from - to) / turn) : Math.min(to, from + turn)];
}
