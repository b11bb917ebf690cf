import type { Finding } from "@plotwright/diagnostics/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { Margins } from "./box.ts";
import type { Drawing, PlacedText } from "./model.ts";
import type { Projection } from "./projection.ts";

/** A coordinate system fitted into a room: the frame for the data, and the axes round it. */
export interface Stage {
  /** The whole room or, where the frame has a shape to keep, centred in it. */
  readonly frame: Box;
  /** How far the axes and the data reach beyond the frame. */
  readonly margins: Margins;
  /** For a pair of axes, by name. */
  projectionOf(x: string, y: string): Projection;
  /** Draws the axes, keeping any labels that stand inside the frame clear of the data. */
  draw(data: Drawing, titleReach?: number): DrawnStage;
  /** How far left of the frame its upright title reaches. Panels in a column move theirs out to the furthest. */
  readonly titleReach?: number;
}

export interface DrawnStage {
  readonly under: readonly SceneNode[];
  readonly over: readonly SceneNode[];
  /** What of the axes lies inside the frame and must not be covered, such as lines through the origin. */
  readonly obstacles?: readonly SceneNode[];
  /** Round the labels that stand among the data. */
  readonly holes?: readonly Box[];
  /** Where a disc's numbers went, if they have a title that is yet to be given room. */
  readonly spoke?: Spoke;
  readonly texts: readonly PlacedText[];
  readonly axes: Readonly<Record<string, AxisLayout>>;
  readonly findings: readonly Finding[];
}

/** The bearings of a disc's numbers and of their title. */
export interface Spoke {
  readonly numbers: number;
  readonly title: number;
}

export interface AxisLayout {
  /** From the left or bottom end to the other. */
  readonly range: readonly [number, number];
  readonly unit?: string;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}
