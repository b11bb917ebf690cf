import { isVisible } from "@plotwright/geometry/internal";
import type { Projection, Theme } from "@plotwright/layout/internal";
import type { SceneNode } from "@plotwright/scene";
import { strokeOnPage } from "../../marks/polyline.ts";
import { dashLengths } from "../../marks/style.ts";
import type { Trace } from "./draw-markers.ts";
import type { TraceSpec } from "./model.ts";

/** Lines from a series' points, or from those that are highlighted, to sides of the frame. */
export function dropLines(
  { rows, points, look }: Trace,
  spec: TraceSpec,
  projection: Projection,
  theme: Theme,
): SceneNode[] {
  if (!spec.dropLines) return [];
  const { frame } = projection;
  const lines: Float64Array[] = [];
  for (let row = 0; 2 * row < points.length; row++) {
    if (rows.highlighted?.[row] === 0 || !isVisible(points[2 * row], points[2 * row + 1], projection)) continue;
    const [x, y] = projection.toPage(points.subarray(2 * row, 2 * row + 2));
    const feet = {
      left: [frame.x, y],
      right: [frame.x + frame.width, y],
      top: [x, frame.y],
      bottom: [x, frame.y + frame.height],
    };
    for (const side of new Set(spec.dropLines)) lines.push(Float64Array.of(...feet[side], x, y));
  }
  const { color } = look.errorStyle.stroke;
  return strokeOnPage(lines, { color, width: theme.series.thinLineWidth, dash: dashLengths("dashed") });
}
