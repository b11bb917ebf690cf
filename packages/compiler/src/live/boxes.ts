import type { Box } from "@plotwright/scene";
import type { Pair } from "./model.ts";

export const holds = ({ x, y, width, height }: Box, [px, py]: Pair, slack = 0.01): boolean =>
  px >= x - slack && px <= x + width + slack && py >= y - slack && py <= y + height + slack;

export const middleOf = ({ x, y, width, height }: Box): Pair => [x + width / 2, y + height / 2];

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

export function boxRound(points: readonly Pair[], slack = 0): Box {
  const [xs, ys] = [0, 1].map((index) => points.map((point) => point[index]));
  const [x, y] = [Math.min(...xs) - slack, Math.min(...ys) - slack];
  return { x, y, width: Math.max(...xs) + slack - x, height: Math.max(...ys) + slack - y };
}
