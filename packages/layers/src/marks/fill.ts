import { clipRing } from "@plotwright/geometry";
import type { Projection, Theme } from "@plotwright/layout";
import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import { fade, type SeriesStyle } from "./style.ts";

/** How the inside of a shape is painted. */
export interface Fill {
  readonly color: Color;
}

/** The layer's `fill`, else a wash of its colour through which the grid and other layers show. */
export function washOf(spec: { fill?: Color; opacity?: number }, style: SeriesStyle, theme: Theme): Fill {
  return { color: spec.fill ? fade(spec.fill, spec.opacity ?? 1) : fade(style.color, theme.series.washOpacity) };
}

/** Fills closed rings of axis values by the even-odd rule. Also gives the rings as drawn, cut to the frame. */
export function fillRings(
  rings: readonly ArrayLike<number>[],
  fill: Fill,
  projection: Projection,
): { nodes: SceneNode[]; rings: Float64Array[] } {
  const visible = rings
    .map((ring) => (projection.polar ? Float64Array.from(ring) : clipRing(ring, projection.x, projection.y)))
    .filter((ring) => ring.length >= 6);
  if (visible.length === 0) return { nodes: [], rings: [] };
  const builder = new PathBuilder();
  for (const ring of visible) builder.polyline(projection.toPage(ring)).closePath();
  const node: SceneNode = { kind: "path", path: builder.build(), fill: fill.color, fillRule: "evenodd" };
  return {
    nodes: [projection.polar ? { kind: "group", clip: projection.outline, children: [node] } : node],
    rings: visible,
  };
}

export function fillSwatch(box: Box, fill: Fill): SceneNode[] {
  return [{ kind: "path", path: new PathBuilder().rect(box).build(), fill: fill.color }];
}
