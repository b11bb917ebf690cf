import type { Site } from "@plotwright/diagnostics";
import type { Box, Color, SceneNode } from "@plotwright/scene";
import type { Label, Side } from "../model.ts";

export type InsidePosition = Side | "center" | `${"top" | "bottom"}-${"left" | "right"}`;

/** What explains the marks of a panel, or of several. */
export interface KeysInput {
  readonly legend?: LegendInput;
}

export interface LegendInput {
  readonly entries: readonly LegendEntry[];
  readonly position?: "best" | InsidePosition | `outside-${Side}`;
  readonly columns?: number;
  readonly title?: Label;
  readonly site?: Site;
}

export interface LegendEntry {
  readonly label: Label;
  /** The series' own colour, for a label that stands without a swatch. */
  readonly color?: Color;
  /** The least room that the swatch needs, beyond what the legend's text size gives it. */
  readonly swatchSize?: { readonly width: number; readonly height: number };
  swatch(box: Box): readonly SceneNode[];
}
