import type { Projection } from "@plotwright/layout/internal";
import { type Box, type Color, type Path, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";

/** Strokes clipped pieces of a line. A piece of one point becomes a dot, since a stroke would hide it. */
export function strokePieces(pieces: readonly Float64Array[], stroke: Stroke, projection: Projection): SceneNode[] {
  return strokeOnPage(
    pieces.map((piece) => projection.toPage(piece)),
    stroke,
  );
}

/** The same for pieces that are already on the page. */
export function strokeOnPage(pieces: readonly ArrayLike<number>[], stroke: Stroke): SceneNode[] {
  if (stroke.width === 0) return [];
  const line = new PathBuilder();
  const dots: number[] = [];
  for (const piece of pieces) {
    if (piece.length > 2) line.polyline(piece);
    else dots.push(...Array.from(piece));
  }
  return [...strokePath(line.build(), stroke), ...drawDots(Float64Array.from(dots), stroke.width, stroke.color)];
}

/** No node where it would leave no ink. */
export function strokePath(path: Path, stroke: Stroke | undefined): SceneNode[] {
  return stroke?.width && path.verbs.length > 0 ? [{ kind: "path", path, stroke }] : [];
}

export function drawDots(positions: Float64Array, radius: number, fill: Color): SceneNode[] {
  if (positions.length === 0) return [];
  return [{ kind: "symbols", shape: new PathBuilder().circle(0, 0, radius).build(), positions, fill }];
}

export const closedPath = (ring: ArrayLike<number>): Path => new PathBuilder().polyline(ring).closePath().build();

export function lineSwatch({ x, y, width, height }: Box, stroke: Stroke): SceneNode[] {
  return strokeOnPage([[x, y + height / 2, x + width, y + height / 2]], stroke);
}
