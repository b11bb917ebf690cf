import type { Box } from "@plotwright/scene";
import type { Point, Side } from "./model.ts";

export type Margins = Readonly<Record<Side, number>>;

export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];

export function inset(box: Box, { left = 0, right = 0, top = 0, bottom = 0 }: Partial<Margins>): Box {
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

export function outset(box: Box, { left = 0, right = 0, top = 0, bottom = 0 }: Partial<Margins>): Box {
  return inset(box, { left: -left, right: -right, top: -top, bottom: -bottom });
}

export function grow(box: Box, by: number): Box {
  return outset(box, { left: by, right: by, top: by, bottom: by });
}

export function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function centredIn(room: Box, width: number, height: number): Box {
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export const NO_MARGINS: Margins = { left: 0, right: 0, top: 0, bottom: 0 };

export function marginsFrom(sizeOf: (side: Side) => number): Margins {
  return { left: sizeOf("left"), right: sizeOf("right"), top: sizeOf("top"), bottom: sizeOf("bottom") };
}

/** How far `outer` reaches beyond `inner` on each side. */
export function marginsBetween(inner: Box, outer: Box): Margins {
  return {
    left: inner.x - outer.x,
    right: outer.x + outer.width - inner.x - inner.width,
    top: inner.y - outer.y,
    bottom: outer.y + outer.height - inner.y - inner.height,
  };
}
