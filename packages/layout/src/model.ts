import type { Site } from "@plotwright/diagnostics";
import type { Box, SceneNode } from "@plotwright/scene";
import type { TextStyle, Typesetter } from "@plotwright/text";
import type { Projection } from "./projection.ts";
import type { ScaleKind } from "./scale.ts";
import type { TextRole, Theme } from "./theme.ts";

export interface LayoutContext {
  readonly theme: Theme;
  readonly typesetter: Typesetter;
}

/** Text to be set, with any departures from the theme's style for its role. */
export interface Label extends Partial<TextStyle> {
  readonly text: string;
  /** True for text that must never be read as markup, such as a column's name. */
  readonly literal?: boolean;
  /** Where trouble with it is reported. */
  readonly site?: Site;
}

export interface FigureInput<Drawn extends Drawing = Drawing> {
  readonly width: number;
  readonly height: number;
  readonly title?: Label;
  readonly subtitle?: Label;
  readonly caption?: Label;
  readonly panel: PanelInput<Drawn>;
  readonly site?: Site;
}

export interface PanelInput<Drawn extends Drawing = Drawing> {
  readonly x: AxisInput;
  readonly y: AxisInput;
  /** Makes `x` the angle and `y` the radius. */
  readonly polar?: PolarInput;
  /** The length on the page of one unit of y, in units of x. */
  readonly aspect?: number;
  readonly legend?: LegendInput;
  /** How far ink may reach beyond the frame, as a marker on its edge does. */
  readonly overhang?: number;
  /** Draws the data. It is called again whenever the frame has to move. */
  draw(projection: Projection): Drawn;
}

export interface PolarInput {
  /** Radians in one unit of the angle axis. */
  readonly radians: number;
  /** A negative radius lies opposite its angle. */
  readonly reflects: boolean;
  /** Where the angle 0 points, in radians anticlockwise from the right. */
  readonly rotation: number;
  readonly clockwise: boolean;
  readonly labels: "degrees" | "pi";
}

export interface Drawing {
  readonly nodes: readonly SceneNode[];
}

export interface AxisInput {
  readonly kind: ScaleKind;
  readonly min: number;
  readonly max: number;
  readonly reverse?: boolean;
  readonly label?: Label;
  /** Only passed on to the result: the label shows it already. */
  readonly unit?: string;
  readonly grid?: boolean | "minor";
  /** The values are counts or years, so ticks between whole numbers would mean nothing. */
  readonly wholeNumbers?: boolean;
  readonly site?: Site;
}

export type Side = "left" | "right" | "top" | "bottom";
export type InsidePosition = Side | "center" | `${"top" | "bottom"}-${"left" | "right"}`;

export interface LegendInput {
  readonly entries: readonly LegendEntry[];
  readonly position?: "best" | InsidePosition | `outside-${Side}`;
  readonly columns?: number;
  readonly title?: Label;
  readonly site?: Site;
}

export interface LegendEntry {
  readonly label: Label;
  /** The least room that the swatch needs, beyond what the legend's text size gives it. */
  readonly swatchSize?: { readonly width: number; readonly height: number };
  swatch(box: Box): readonly SceneNode[];
}

export interface FigureLayout<Drawn extends Drawing = Drawing> {
  readonly nodes: readonly SceneNode[];
  readonly panels: readonly PanelLayout<Drawn>[];
  readonly texts: readonly PlacedText[];
}

export interface PanelLayout<Drawn extends Drawing = Drawing> {
  readonly frame: Box;
  readonly axes: Readonly<Record<string, AxisLayout>>;
  readonly legend?: Box;
  readonly drawn: Drawn;
}

export interface AxisLayout {
  /** From the left or bottom end to the other. */
  readonly range: readonly [number, number];
  readonly unit?: string;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

export type Point = readonly [number, number];

export interface PlacedText {
  readonly text: string;
  readonly role: TextRole;
  /** The ink's bounds, turned with the text, clockwise from its top left. */
  readonly corners: readonly Point[];
  readonly node: SceneNode;
  readonly site?: Site;
}
