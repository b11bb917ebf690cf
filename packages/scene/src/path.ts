import type { Box } from "./box.ts";

/** `move` and `line` take one point, `cubic` three and `close` none. */
export const Verb = { move: 0, line: 1, cubic: 2, close: 3 } as const;

export interface Path {
  readonly verbs: Uint8Array;
  /** x and y of each point in turn. */
  readonly coordinates: Float64Array;
}

/** Collects drawing calls into a `Path`. */
export class PathBuilder {
  readonly #verbs: number[] = [];
  readonly #coordinates: number[] = [];

  moveTo(x: number, y: number): this {
    this.#verbs.push(Verb.move);
    this.#coordinates.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.#verbs.push(Verb.line);
    this.#coordinates.push(x, y);
    return this;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.#verbs.push(Verb.cubic);
    this.#coordinates.push(x1, y1, x2, y2, x, y);
    return this;
  }

  closePath(): this {
    this.#verbs.push(Verb.close);
    return this;
  }

  /** A new subpath through points given as x and y in turn. */
  polyline(points: ArrayLike<number>): this {
    if (points.length > 0) this.moveTo(points[0], points[1]);
    for (let index = 2; index < points.length; index += 2) this.lineTo(points[index], points[index + 1]);
    return this;
  }

  rect({ x, y, width, height }: Box): this {
    return this.polyline([x, y, x + width, y, x + width, y + height, x, y + height]).closePath();
  }

  /** Continues from the arc's start point. Angles are in radians, clockwise on the page. */
  arc(x: number, y: number, radius: number, from: number, to: number): this {
    const pieces = Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 4) - 1e-9));
    const step = (to - from) / pieces;
    const handle = (4 / 3) * Math.tan(step / 4) * radius;
    for (let piece = 0; piece < pieces; piece++) {
      const [cos0, sin0] = [Math.cos(from + piece * step), Math.sin(from + piece * step)];
      const [cos1, sin1] = [Math.cos(from + (piece + 1) * step), Math.sin(from + (piece + 1) * step)];
      this.bezierCurveTo(
        x + radius * cos0 - handle * sin0,
        y + radius * sin0 + handle * cos0,
        x + radius * cos1 + handle * sin1,
        y + radius * sin1 - handle * cos1,
        x + radius * cos1,
        y + radius * sin1,
      );
    }
    return this;
  }

  circle(x: number, y: number, radius: number): this {
    return this.moveTo(x + radius, y)
      .arc(x, y, radius, 0, 2 * Math.PI)
      .closePath();
  }

  build(): Path {
    return { verbs: Uint8Array.from(this.#verbs), coordinates: Float64Array.from(this.#coordinates) };
  }
}

/** The box round all of a path's points, control points included. Undefined for an empty path. */
export function pathBounds({ coordinates }: Path): Box | undefined {
  if (coordinates.length === 0) return undefined;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < coordinates.length; index += 2) {
    left = Math.min(left, coordinates[index]);
    right = Math.max(right, coordinates[index]);
    top = Math.min(top, coordinates[index + 1]);
    bottom = Math.max(bottom, coordinates[index + 1]);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
