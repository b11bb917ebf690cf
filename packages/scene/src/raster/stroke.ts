import type { Stroke } from "../paint.ts";
import { dashed } from "./dash.ts";
import { lengthOf, type Polyline } from "./flatten.ts";

/** One plus the cosine of the sharpest turn that keeps its miter, at a limit of 4. */
const MITER_LIMIT = 2 / 4 ** 2;

/** Polygons that, filled by the nonzero rule, make the stroke of `lines`. */
export function strokeOutline(lines: readonly Polyline[], stroke: Stroke, tolerance: number): Polyline[] {
  if (!(stroke.width > 0)) return [];
  const { dash } = stroke;
  const pen = new Pen(stroke, tolerance);
  for (const line of dash?.length ? lines.flatMap((one) => dashed(one, dash, tolerance)) : lines) pen.trace(line);
  return pen.polygons;
}

/** Goes out along one side of a line and back along the other. */
class Pen {
  readonly polygons: Polyline[] = [];
  readonly #stroke: Stroke;
  readonly #radius: number;
  readonly #arcStep: number;
  #out: number[] = [];

  constructor(stroke: Stroke, tolerance: number) {
    this.#stroke = stroke;
    this.#radius = stroke.width / 2;
    this.#arcStep = Math.max(0.01, Math.min(Math.PI / 4, Math.sqrt((8 * tolerance) / this.#radius)));
  }

  trace({ points, closed }: Polyline): void {
    this.#begin();
    if (points.length === 2) {
      this.#cap(points[0], points[1], 1, 0);
      this.#cap(points[0], points[1], -1, 0);
      return;
    }
    this.#side(points, closed, 0, 2);
    if (closed) this.#begin();
    this.#side(points, closed, points.length - 2, -2);
  }

  #begin(): void {
    this.#out = [];
    this.polygons.push({ points: this.#out, closed: true });
  }

  #side(points: number[], closed: boolean, start: number, step: number): void {
    const size = points.length;
    const segments = size / 2 + (closed ? 1 : -1);
    let at = start;
    let ux = 0;
    let uy = 0;
    for (let segment = 0; segment < segments; segment++) {
      const next = (at + step + size) % size;
      const dx = points[next] - points[at];
      const dy = points[next + 1] - points[at + 1];
      const length = lengthOf(dx, dy) || 1;
      if (segment > 0) this.#join(points[at], points[at + 1], ux, uy, dx / length, dy / length);
      ux = dx / length;
      uy = dy / length;
      at = next;
    }
    if (!closed) this.#cap(points[at], points[at + 1], ux, uy);
  }

  /** `u` is the way in and `v` the way out. */
  #join(x: number, y: number, ux: number, uy: number, vx: number, vy: number): void {
    const [radius, out] = [this.#radius, this.#out];
    const { join = "miter" } = this.#stroke;
    const sine = ux * vy - uy * vx;
    const cosine = ux * vx + uy * vy;
    out.push(x + radius * uy, y - radius * ux);
    // The inner side goes by way of the corner, which keeps the winding right however short the segments are.
    if (sine < 0) out.push(x, y);
    else if (join === "round") this.#arc(x, y, ux, uy, Math.atan2(Math.abs(sine), cosine));
    else if (join === "miter" && 1 + cosine >= MITER_LIMIT) {
      out.push(x + (radius * (uy + vy)) / (1 + cosine), y - (radius * (ux + vx)) / (1 + cosine));
    }
    out.push(x + radius * vy, y - radius * vx);
  }

  #cap(x: number, y: number, ux: number, uy: number): void {
    const [dx, dy] = [this.#radius * ux, this.#radius * uy];
    this.#out.push(x + dy, y - dx);
    if (this.#stroke.cap === "round") this.#arc(x, y, ux, uy, Math.PI);
    if (this.#stroke.cap === "square") this.#out.push(x + dy + dx, y - dx + dy, x - dy + dx, y + dx + dy);
    this.#out.push(x - dy, y + dx);
  }

  #arc(x: number, y: number, ux: number, uy: number, angle: number): void {
    const pieces = Math.ceil(angle / this.#arcStep);
    for (let piece = 1; piece < pieces; piece++) {
      const along = this.#radius * Math.sin((angle * piece) / pieces);
      const aside = this.#radius * Math.cos((angle * piece) / pieces);
      this.#out.push(x + aside * uy + along * ux, y - aside * ux + along * uy);
    }
  }
}
