import { type Box, type Path, Verb } from "@plotwright/scene";

/** Where ink may lie. It never understates. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The top and bottom in each strip of the page, from the strip that holds `left`. It tells curves apart. */
  readonly strips?: Float32Array;
}

const STRIP_WIDTH = 4;
/** Shapes that overlap by less than this only touch. */
const TOUCH = 1e-3;

const stripAt = (x: number) => Math.floor(x / STRIP_WIDTH);

export function extentOf({ x, y, width, height }: Box, margin = 0): Extent {
  return {
    left: Math.min(x, x + width) - margin,
    top: Math.min(y, y + height) - margin,
    right: Math.max(x, x + width) + margin,
    bottom: Math.max(y, y + height) + margin,
  };
}

export function boxOf({ left, top, right, bottom }: Extent): Box {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function boxesOverlap(a: Extent, b: Extent): boolean {
  return a.left < b.right - TOUCH && b.left < a.right - TOUCH && a.top < b.bottom - TOUCH && b.top < a.bottom - TOUCH;
}

export function contains(outer: Extent, inner: Extent): boolean {
  return (
    outer.left <= inner.left + TOUCH &&
    outer.top <= inner.top + TOUCH &&
    outer.right >= inner.right - TOUCH &&
    outer.bottom >= inner.bottom - TOUCH
  );
}

export function union(a: Extent, b: Extent): Extent {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function intersection(a: Extent, b: Extent): Extent | undefined {
  if (!boxesOverlap(a, b)) return undefined;
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  if (!a.strips && !b.strips) return { left, top, right, bottom };
  const first = stripAt(left);
  const [inA, inB] = [2 * (first - stripAt(a.left)), 2 * (first - stripAt(b.left))];
  const strips = new Float32Array(2 * (stripAt(right) - first + 1));
  let isEmpty = true;
  for (let at = 0; at < strips.length; at += 2) {
    strips[at] = Math.max(top, a.strips?.[inA + at] ?? top, b.strips?.[inB + at] ?? top);
    strips[at + 1] = Math.min(bottom, a.strips?.[inA + at + 1] ?? bottom, b.strips?.[inB + at + 1] ?? bottom);
    isEmpty &&= strips[at + 1] - strips[at] <= TOUCH;
  }
  return isEmpty ? undefined : { left, top, right, bottom, strips };
}

/** Narrows an extent to what is inside a path or within `margin` of it. */
export function withStrips(extent: Extent, { verbs, coordinates }: Path, margin: number): Extent {
  const [first, last] = [stripAt(extent.left), stripAt(extent.right)];
  if (last - first < 4) return extent;
  const strips = new Float32Array(2 * (last - first + 1)).map((_, at) => (at % 2 ? -Infinity : Infinity));
  const addEdge = (from: number, to: number) => {
    const [x0, y0, x1, y1] = [coordinates[from], coordinates[from + 1], coordinates[to], coordinates[to + 1]];
    const yAt = (x: number) => y0 + (y1 - y0) * Math.min(1, Math.max(0, (x - x0) / (x1 - x0)));
    const end = Math.min(last, stripAt(Math.max(x0, x1) + margin));
    for (let strip = Math.max(first, stripAt(Math.min(x0, x1) - margin)); strip <= end; strip++) {
      const a = x0 === x1 ? y0 : yAt(strip * STRIP_WIDTH - margin);
      const b = x0 === x1 ? y1 : yAt((strip + 1) * STRIP_WIDTH + margin);
      const at = 2 * (strip - first);
      strips[at] = Math.min(strips[at], a - margin, b - margin);
      strips[at + 1] = Math.max(strips[at + 1], a + margin, b + margin);
    }
  };
  let [start, pen, next] = [0, 0, 0];
  for (const verb of verbs) {
    if (verb === Verb.close || verb === Verb.move) {
      addEdge(pen, start);
      if (verb === Verb.move) [start, next] = [next, next + 2];
      pen = start;
      continue;
    }
    // A curve lies within the hull of its control points.
    const points = verb === Verb.cubic ? [pen, next, next + 2, next + 4] : [pen, next];
    for (let a = 1; a < points.length; a++) for (let b = 0; b < a; b++) addEdge(points[a], points[b]);
    pen = points[points.length - 1];
    next = pen + 2;
  }
  addEdge(pen, start);
  return { ...extent, strips };
}

/** Whether a path is one upright rectangle, and so fills its extent. */
export function isRectangle({ verbs, coordinates: c }: Path): boolean {
  if (c.length !== 8 || verbs[1] !== Verb.line || verbs[2] !== Verb.line || verbs[3] !== Verb.line) return false;
  return (
    (c[1] === c[3] && c[2] === c[4] && c[5] === c[7] && c[6] === c[0]) ||
    (c[0] === c[2] && c[3] === c[5] && c[4] === c[6] && c[7] === c[1])
  );
}
