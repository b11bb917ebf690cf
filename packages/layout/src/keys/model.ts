import type { Site } from "@plotwright/diagnostics";
import type { Finding } from "@plotwright/diagnostics/internal";
import type { Box, Color, SceneNode } from "@plotwright/scene";
import type { TextStyle } from "@plotwright/text";
import type { ColorScale } from "../color/scale.ts";
import type { Label, PlacedText, Point, Side } from "../model.ts";
import type { AxisLayout } from "../stage.ts";
import type { TickAxis } from "../ticks/model.ts";

export type InsidePosition = Side | "center" | `${"top" | "bottom"}-${"left" | "right"}`;

/** What explains the marks of a panel, or of several. */
export interface KeysInput {
  readonly legend?: LegendInput;
  /** Above the frame: the entries that direct labels can't stand for. */
  readonly remainder?: LegendInput;
  readonly colorBar?: ColorBarInput;
  readonly sizeKey?: SizeKeyInput;
}

export interface LegendInput {
  readonly entries: readonly LegendEntry[];
  /** A point is fractions of the frame, from its bottom left. */
  readonly position?: "best" | "direct" | InsidePosition | `outside-${Side}` | Point;
  readonly columns?: number;
  readonly rows?: number;
  /** The way that entries follow each other. */
  readonly direction?: "down" | "across";
  readonly title?: Label;
  readonly boxed?: boolean;
  readonly background?: Color;
  /** The side of its label that a swatch stands on. */
  readonly swatch?: "left" | "right";
  readonly text?: Partial<TextStyle>;
  /** It is one facet's own. Beside the frame it could be taken for the next one's, so it goes above if not inside. */
  readonly isLocal?: boolean;
  /** Where it goes if it finds no place inside the frame. Default: the top or the right. */
  readonly refuge?: Side;
  readonly site?: Site;
}

export interface LegendEntry {
  readonly label: Label;
  /** The colour of the series' line. Only an entry that has one can be labelled at its end, without a swatch. */
  readonly color?: Color;
  /** The least room that the swatch needs, beyond what the legend's text size gives it. */
  readonly swatchSize?: { readonly width: number; readonly height: number };
  swatch(box: Box): readonly SceneNode[];
}

interface ScaleKeyInput {
  /** Default `right`. */
  readonly side?: Side;
  readonly label?: Label;
  readonly site?: Site;
}

export interface ColorBarInput extends ScaleKeyInput, Pick<TickAxis, "ticks" | "notation" | "wholeNumbers"> {
  readonly scale: ColorScale;
  readonly unit?: string;
  /** Whether the low and the high end come to a point, which says that values go on beyond it. */
  readonly pointed?: readonly [boolean, boolean];
}

export interface SizeKeyInput extends ScaleKeyInput {
  readonly scale: SizeScale;
  /** Ascending. */
  readonly values: readonly number[];
}

/** What a layer suggests for the colour scale, where the spec is silent. */
export interface ColorHints {
  /** The values come round again, as a phase does. */
  readonly cyclic?: boolean;
  readonly range?: readonly [number, number];
  /** For each end: the values go on without limit, so beyond any range. */
  readonly hasPole?: readonly boolean[];
  readonly center?: number;
  readonly levels?: number | readonly number[];
  readonly notation?: "pi";
  /** The values are those of a log axis. It counts only if every layer on the scale says so. */
  readonly prefersLog?: boolean;
}

export interface DrawnKeys {
  readonly nodes: readonly SceneNode[];
  readonly texts: readonly PlacedText[];
  readonly findings: readonly Finding[];
  readonly legend?: Box;
  readonly colorBar?: ColorBarLayout;
}

export interface ColorBarLayout extends AxisLayout {
  readonly box: Box;
}

export interface SizeScale {
  /** The width of the largest marker, in points. */
  readonly largest: number;
  /** It sets the widths of lines, rather than the areas of markers. */
  readonly isWidth?: boolean;
  /** A marker's or a line's width, in points. */
  sizeOf(value: number): number;
}
