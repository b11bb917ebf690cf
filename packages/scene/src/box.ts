/** A rectangle in points, from its top left corner. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function unionBox(a: Box, b: Box): Box {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

type Point = readonly [number, number];

export function boxBetween(a: Point, b: Point): Box {
  const [width, height] = [Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])];
  return { x: Math.min(a[0], b[0]), y: Math.min(a[1], b[1]), width, height };
}

/** A point that was computed to lie on an edge counts, whichever way it was rounded. */
export function holds({ x, y, width, height }: Box, [across, down]: Point): boolean {
  const slack = 0.01;
  return across >= x - slack && across <= x + width + slack && down >= y - slack && down <= y + height + slack;
}

/** By the even-odd rule, for a closed line given as x and y in turn. */
export function ringHolds(ring: ArrayLike<number>, [x, y]: Point): boolean {
  let inside = false;
  for (let index = 0, last = ring.length - 2; index < ring.length; last = index, index += 2) {
    const [x0, y0, x1, y1] = [ring[last], ring[last + 1], ring[index], ring[index + 1]];
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) inside = !inside;
  }
  return inside;
}

export function middleOf({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}
