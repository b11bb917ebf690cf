// Fills that only meet let the page show between them when antialiased, so one reaches under the next.
import type { Scale } from "@plotwright/layout";
import type { Fill } from "./fill.ts";

/** In points: a pixel on the coarsest screen. */
const DEPTH = 1;

/** Whether a fill looks the same wherever something lies under it, and has no pattern to slip. */
export const isPlain = ({ color, hatch }: Fill) => color.a === 1 && !hatch;

/** The value to which a fill that ends at `edge` runs on, under a later one that spans from there to `far`. */
export function tuckedUnder(edge: number, far: number, scale: Scale): number {
  if (!(edge > scale.min && edge < scale.max)) return edge;
  const [from, to] = [scale.map(edge), scale.map(Math.max(scale.min, Math.min(scale.max, far)))];
  const value = scale.invert(from + Math.sign(to - from) * Math.min(DEPTH, Math.abs(to - from) / 2));
  return (value - edge) * (far - value) > 0 ? value : edge;
}
