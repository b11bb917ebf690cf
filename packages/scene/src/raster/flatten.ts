import { type Path, Verb } from "../path.ts";

export interface Polyline {
  /** x and y in turn, with no point straight after its equal. */
  readonly points: number[];
  closed: boolean;
}

const MAX_PIECES = 1000;

/** A path, magnified by `scale`, as straight pieces that stray from it by `tolerance` at most. */
export function flatten({ verbs, coordinates }: Path, tolerance: number, scale = 1): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline | undefined;
  let [x, y, at] = [0, 0, 0];
  for (let index = 0; index < verbs.length; index++) {
    const verb = verbs[index];
    if (verb === Verb.move) {
      line = undefined;
      x = scale * coordinates[at++];
      y = scale * coordinates[at++];
      continue;
    }
    if (!line) {
      line = { points: [x, y], closed: false };
      lines.push(line);
    }
    const { points } = line;
    if (verb === Verb.close) {
      x = points[0];
      y = points[1];
      if (points.length > 2 && points[points.length - 2] === x && points[points.length - 1] === y) points.length -= 2;
      line.closed = true;
      line = undefined;
      continue;
    }
    if (verb === Verb.cubic) {
      addCurve(points, coordinates, at, scale, tolerance);
      at += 4;
    }
    x = scale * coordinates[at++];
    y = scale * coordinates[at++];
    addPoint(points, x, y);
  }
  return lines;
}

export function addPoint(points: number[], x: number, y: number): void {
  if (points[points.length - 2] !== x || points[points.length - 1] !== y) points.push(x, y);
}

/** Adds all but the curve's last point. */
function addCurve(points: number[], coordinates: Float64Array, at: number, scale: number, tolerance: number): void {
  const x0 = points[points.length - 2];
  const y0 = points[points.length - 1];
  const x1 = scale * coordinates[at];
  const y1 = scale * coordinates[at + 1];
  const x2 = scale * coordinates[at + 2];
  const y2 = scale * coordinates[at + 3];
  const x3 = scale * coordinates[at + 4];
  const y3 = scale * coordinates[at + 5];
  // Wang's bound on the number of even steps.
  const bend = Math.max(lengthOf(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2), lengthOf(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3));
  const pieces = Math.min(MAX_PIECES, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)));
  for (let piece = 1; piece < pieces; piece++) {
    const t = piece / pieces;
    const s = 1 - t;
    addPoint(
      points,
      s * s * (s * x0 + 3 * t * x1) + t * t * (3 * s * x2 + t * x3),
      s * s * (s * y0 + 3 * t * y1) + t * t * (3 * s * y2 + t * y3),
    );
  }
}

export const lengthOf = (x: number, y: number) => Math.sqrt(x * x + y * y);
