import type { Point } from "@plotwright/layout/internal";
import { PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { addHead, headLength } from "../../marks/arrow.ts";
import { fillShape } from "../../marks/fill.ts";
import type { Mark } from "./surface.ts";

type Head = NonNullable<LayerSpecOf<"arrow">["head"]>;

interface Pen {
  shows(point: Point): boolean;
  stroke(points: readonly Point[], stroke: Stroke | undefined): Mark;
}

/** Draws all that it is given, as a legend's swatch needs. */
export const FREE_PEN: Pen = {
  shows: () => true,
  stroke: (points, stroke) => ({
    nodes: [{ kind: "path", path: new PathBuilder().polyline(points.flat()).build(), stroke }],
    lines: [],
  }),
};

/** An annotation's head stands alone, so it is larger than one in a field of arrows. */
const HEAD_SCALE = 1.3;

/** A straight line with a head, or none, at its start and at its end. A head's tip lies exactly on its point. */
export function drawPointer(
  ends: readonly Point[],
  heads: readonly (Head | undefined)[],
  stroke: Stroke,
  pen: Pen,
): Mark {
  const { lines } = pen.stroke(ends, undefined);
  const length = Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
  if (!(length > 0 && length < Infinity)) return { nodes: [], lines };
  const drawn = ends.map((tip, index) => {
    const head = heads[index];
    if (!head || !pen.shows(tip)) return { nodes: [], joint: tip };
    const direction = [0, 1].map((axis) => (tip[axis] - ends[1 - index][axis]) / length);
    const most = length * (heads[1 - index] ? 0.45 : 0.8);
    const size = Math.min(head.size ?? HEAD_SCALE * headLength(stroke.width), most);
    return drawHead(head.shape ?? "arrow", tip, direction, size, stroke);
  });
  const joints = drawn.map(({ joint }) => joint);
  const shaft = pen.stroke(joints, stroke.width > 0 ? stroke : undefined);
  return { nodes: [...shaft.nodes, ...drawn.flatMap(({ nodes }) => nodes)], lines };
}

/** `joint` is where the shaft ends. */
function drawHead(
  shape: NonNullable<Head["shape"]>,
  [x, y]: Point,
  [dx, dy]: readonly number[],
  size: number,
  { color, width }: Stroke,
): { nodes: SceneNode[]; joint: Point } {
  const at = (back: number, aside = 0): Point => [x - back * dx - aside * dy, y - back * dy + aside * dx];
  const builder = new PathBuilder();
  const filled = (back: number) => ({ nodes: fillShape(builder.build(), { color }), joint: at(back) });
  const stroked = (points: Point[], back: number) => {
    const path = builder.polyline(points.flat()).build();
    const stroke = { color, width, join: "round", cap: "round" } as const;
    return { nodes: [{ kind: "path", path, stroke } as const], joint: at(back) };
  };
  switch (shape) {
    case "arrow":
      addHead(builder, x, y, dx, dy, size);
      return filled(0.72 * size);
    case "triangle":
      builder.polyline([at(0), at(size, 0.38 * size), at(size, -0.38 * size)].flat()).closePath();
      return filled(0.95 * size);
    case "dot":
      builder.circle(x, y, 0.3 * size);
      return filled(0.25 * size);
    case "open":
      return stroked([at(0.85 * size, 0.42 * size), at(width / 2), at(0.85 * size, -0.42 * size)], width / 2);
    case "bar":
      return stroked([at(0, size / 2), at(0, -size / 2)], 0);
  }
}
