import type { Site } from "@plotwright/diagnostics";
import type { SceneNode } from "@plotwright/scene";
import type { TextStyle, Typesetter } from "@plotwright/text";
import type { TextRole, Theme } from "./theme.ts";

export interface LayoutContext {
  readonly theme: Theme;
  readonly typesetter: Typesetter;
}

export type Point = readonly [number, number];
export type Side = "left" | "right" | "top" | "bottom";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Text to be set, with any departures from the theme's style for its role. */
export interface Label extends Partial<TextStyle> {
  readonly text: string;
  /** True for text that must never be read as markup, such as a column's name. */
  readonly literal?: boolean;
  /** The indexes of the letters that are symbols, in a formula that ends the text. */
  readonly italics?: readonly number[];
  /** Where trouble with it is reported. */
  readonly site?: Site;
}

export interface PlacedText {
  readonly text: string;
  readonly role: TextRole;
  /** The ink's bounds, turned with the text, clockwise from its top left. */
  readonly corners: readonly Point[];
  readonly node: SceneNode;
  readonly site?: Site;
}

/** A panel's data, on the page. */
export interface Drawing {
  readonly nodes: readonly SceneNode[];
  /** Those of `nodes` that only guide the eye, such as rules, and break for text. */
  readonly guides?: readonly SceneNode[];
  /** The texts among `nodes`, which others must keep clear of. */
  readonly texts?: readonly PlacedText[];
  /** Labels that the layout is to find places for. */
  readonly floating?: readonly FloatingLabel[];
  /** Where each named series ends on the right, by the text of its legend entry. */
  readonly ends?: ReadonlyMap<string, Point>;
}

/** A label that belongs beside a point, on whichever side is free. */
export interface FloatingLabel {
  readonly label: Label;
  readonly at: Point;
  /** How far the point's own marker reaches. */
  readonly clearance: number;
  /** For a label that may stand only in certain places, such as along a line: those places, the best first. */
  readonly choices?: readonly PlacedText[];
  /** Lesser places, level or upright, for when none of the `choices` is clear. */
  readonly spares?: () => readonly PlacedText[];
}
