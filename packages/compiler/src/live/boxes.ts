import type { Box } from "@plotwright/scene";
import type { Pair } from "./model.ts";

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export function boxRound(points: readonly Pair[], slack = 0): Box {
  const [xs, ys] = [0, 1].map((index) => points.map((point) => point[index]));
  const [x, y] = [Math.min(...xs) - slack, Math.min(...ys) - slack];
  return { x, y, width: Math.max(...xs) + slack - x, height: Math.max(...ys) + slack - y };
}
