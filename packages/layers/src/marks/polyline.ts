import type { Projection } from "@plotwright/layout/internal";
import { type Box, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";

/** Strokes clipped pieces of a line. A piece of one point becomes a dot, since a stroke would hide it. */
export function strokePieces(pieces: readonly Float64Array[], stroke: Stroke, projection: Projection): SceneNode[] {
  return strokeOnPage(
    pieces.map((piece) => projection.toPage(piece)),
    stroke,
  );
}

/** The same for pieces that are already on the page. */
export function strokeOnPage(pieces: readonly Float64Array[], stroke: Stroke): SceneNode[] {
  if (stroke.width === 0) return [];
  const line = new PathBuilder();
  const dots: number[] = [];
  for (const piece of pieces) {
    if (piece.length > 2) line.polyline(piece);
    else dots.push(...piece);
  }
  const path = line.build();
  const nodes: SceneNode[] = path.verbs.length > 0 ? [{ kind: "path", path, stroke }] : [];
  if (dots.length > 0) {
    const shape = new PathBuilder().circle(0, 0, stroke.width).build();
    nodes.push({ kind: "symbols", shape, positions: Float64Array.from(dots), fill: stroke.color });
  }
  return nodes;
}

export function lineSwatch({ x, y, width, height }: Box, stroke: Stroke): SceneNode[] {
  const path = new PathBuilder().polyline([x, y + height / 2, x + width, y + height / 2]).build();
  return stroke.width > 0 ? [{ kind: "path", path, stroke }] : [];
}
