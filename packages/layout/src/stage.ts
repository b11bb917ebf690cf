import type { Box, SceneNode } from "@plotwright/scene";
import type { AxisLayout, PlacedText } from "./model.ts";
import type { Projection } from "./projection.ts";

/** A coordinate system fitted into an area: the frame for the data, and the axes round it. */
export interface Stage {
  readonly projection: Projection;
  /** The frame together with its axes. */
  readonly outer: Box;
  /** True when the area can't hold the axes and a frame worth drawing in. */
  readonly cramped: boolean;
  /** Draws the axes, keeping any labels that stand inside the frame clear of `data`. */
  draw(data: readonly SceneNode[]): DrawnStage;
}

export interface DrawnStage {
  readonly under: readonly SceneNode[];
  readonly over: readonly SceneNode[];
  readonly texts: readonly PlacedText[];
  readonly axes: Readonly<Record<string, AxisLayout>>;
}

/** In points. */
export const SMALLEST_FRAME = 20;
