import type { Color, Stroke } from "@plotwright/scene";
import type { Solid } from "./solid.ts";

/** A convex polygon in the box, as lit. */
export interface Face {
  readonly points: ArrayLike<number>;
  readonly fill: Color;
}

/** Faces of more than four corners are cut up, so only those of up to four should have an `edge`. */
export function meshOf(faces: readonly Face[], edge?: Stroke): Solid[] {
  const [vertices, corners, fills]: [number[], number[], Color[]] = [[], [], []];
  for (const { points, fill } of faces) {
    const [first, count] = [vertices.length / 3, points.length / 3];
    vertices.push(...Array.from(points));
    for (let at = 1; at + 1 < count; at += 2) {
      corners.push(first, first + at, first + at + 1, at + 2 < count ? first + at + 2 : -1);
      fills.push(fill);
    }
  }
  if (fills.length === 0) return [];
  const edges = edge && [{ stroke: edge }];
  return [{ kind: "mesh", vertices: Float64Array.from(vertices), corners: Int32Array.from(corners), fills, edges }];
}
