import type { PathNode } from "../scene.ts";
import type { Canvas } from "./canvas.ts";
import { flatten } from "./flatten.ts";
import { type Matrix, zoomOf } from "./region.ts";
import { scan } from "./scan.ts";
import { strokeOutline } from "./stroke.ts";

/** In pixels: how far a curve's straight pieces may stray. */
export const TOLERANCE = 0.03;

/** `scale` magnifies the path, but not its stroke. */
export function drawPath(
  canvas: Canvas,
  { path, fill, fillRule, stroke }: Omit<PathNode, "kind">,
  matrix: Matrix,
  scale = 1,
): void {
  const tolerance = TOLERANCE / zoomOf(matrix);
  const lines = flatten(path, tolerance, scale);
  if (fill) scan(lines, matrix, canvas.region, canvas.painter(fill), fillRule === "evenodd");
  if (stroke) scan(strokeOutline(lines, stroke, tolerance), matrix, canvas.region, canvas.painter(stroke.color));
}

/** The matrix for what is drawn about the point (x, y). */
export function movedTo([a, b, c, d, e, f]: Matrix, x: number, y: number): Matrix {
  return [a, b, c, d, a * x + c * y + e, b * x + d * y + f];
}
