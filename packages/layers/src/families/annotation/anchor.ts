import type { Point } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { Surface } from "./surface.ts";

/** A place in a box, as shares of its width and height from the top left. */
export type Anchor = Point;

/** The share of a panel or figure, along each edge, in which a note lines up with that edge. */
const EDGE = 0.15;

export function anchorNamed(name: string): Anchor {
  const share = (low: string, high: string) => (name.includes(low) ? 0 : name.includes(high) ? 1 : 0.5);
  return [share("left", "right"), share("top", "bottom")];
}

/** All nine, the most natural first. Something that is shifted from its point extends away from it. */
export function anchorsFor(at: Point, { box, space }: Surface, shift: Point = [0, 0]): Anchor[] {
  const places = [(at[0] - box.x) / box.width, (at[1] - box.y) / box.height];
  const [across, down] = places.map((place, axis) => {
    if (shift[axis] !== 0) return shift[axis] > 0 ? 0 : 1;
    if (Math.abs(place - 0.5) > 0.5 + 1e-9) return place < 0 ? 1 : 0;
    return space === "data" || Math.abs(place - 0.5) < 0.5 - EDGE ? 0.5 : Math.round(place);
  });
  const all = [0.5, 0, 1].flatMap((x) => [0.5, 0, 1].map((y): Anchor => [x, y]));
  const distance = ([x, y]: Anchor) => Math.abs(x - across) + Math.abs(y - down);
  return all.sort((a, b) => distance(a) - distance(b));
}

/** What something at this point should stay within: the frame, unless it was put outside. */
export function roomFor(at: Point, { box, figure }: Surface): Box {
  return overflow([at], box) === 0 ? box : figure;
}

/** How far points reach out of a box, summed over its sides. */
export function overflow(points: readonly Point[], { x, y, width, height }: Box): number {
  const [xs, ys] = [points.map((point) => point[0]), points.map((point) => point[1])];
  const sides = [x - Math.min(...xs), Math.max(...xs) - x - width, y - Math.min(...ys), Math.max(...ys) - y - height];
  return sides.reduce((sum, by) => sum + (by > 1e-6 ? by : 0), 0);
}

/** The first of those that reach least out of the room. */
export function bestFit<T extends { readonly corners: readonly Point[] }>(options: readonly T[], room: Box): T {
  return options.reduce((best, one) =>
    overflow(one.corners, room) < overflow(best.corners, room) - 1e-6 ? one : best,
  );
}
