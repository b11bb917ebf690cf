import type { Site } from "@plotwright/diagnostics";
import type { Box, Color, SceneNode } from "@plotwright/scene";
import type { CartesianInput } from "../axes/model.ts";
import type { Margins } from "../box.ts";
import type { ColorBarLayout, KeysInput } from "../keys/model.ts";
import type { Drawing, Label, PlacedText } from "../model.ts";
import type { PolarInput } from "../polar/model.ts";
import type { SpaceInput } from "../space/model.ts";
import type { AxisLayout, Stage } from "../stage.ts";

export interface FigureInput<Drawn extends Drawing = Drawing> {
  readonly width: number;
  readonly height: number;
  readonly title?: Label;
  readonly subtitle?: Label;
  readonly caption?: Label;
  readonly content: Content<Drawn>;
  /** Draws over everything else, once the panels are in place. */
  overlay?(panels: readonly PanelLayout<Drawn>[]): Drawing;
  readonly site?: Site;
}

export type Content<Drawn extends Drawing = Drawing> = PanelInput<Drawn> | GridInput<Drawn>;

interface Headed {
  readonly title?: Label;
  readonly letter?: Label;
  readonly keys?: KeysInput;
  readonly background?: Color;
  readonly site?: Site;
}

export interface PanelInput<Drawn extends Drawing = Drawing> extends Headed {
  readonly stage: CartesianInput | PolarInput | SpaceInput;
  readonly insets?: readonly InsetInput<Drawn>[];
  /** The `margins` of an earlier layout, kept while the labels fit, so that the frame stands still. */
  readonly heldMargins?: Margins;
  /** Rows stand so close that its title must keep nearer its frame than usual, or seem to belong to the one above. */
  readonly hugsTitle?: boolean;
  /** Draws the data. It is called again whenever the frame has to move. */
  draw(projectionOf: Stage["projectionOf"]): Drawn;
}

/** Fractions of a larger box, from its bottom left. */
export interface Placement {
  readonly at?: readonly [number, number];
  readonly size?: readonly [number, number];
}

export interface InsetInput<Drawn extends Drawing = Drawing> extends Placement {
  readonly panel: PanelInput<Drawn>;
  /** Marks the inset's ranges in the panel that holds it. */
  readonly zoom: boolean;
}

export interface GridInput<Drawn extends Drawing = Drawing> extends Headed {
  /** Relative sizes of the frames. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Clear space between neighbours' labels, across and down. */
  readonly gap?: readonly [number, number];
  readonly cells: readonly CellInput<Drawn>[];
  /** Its axes are read past any cells that lack them, and its legend may stand where it has none. */
  readonly isMatrix?: boolean;
  readonly rowCaptions?: readonly Label[];
  readonly columnCaptions?: readonly Label[];
  /** What the captions, or the panels' titles, come down to where they don't fit. */
  readonly variables?: Readonly<Partial<Record<"row" | "column" | "panel", Variable>>>;
}

/** Texts such as `dose = 10`, as one name and the bare values. */
export interface Variable {
  readonly name: Label;
  readonly values: readonly Label[];
}

/** Tracks count from 0. A cell that has a placement floats free of them. */
export interface CellInput<Drawn extends Drawing = Drawing> extends Placement {
  readonly content: Content<Drawn>;
  readonly row: number;
  readonly column: number;
  readonly rowSpan?: number;
  readonly columnSpan?: number;
}

export interface FigureLayout<Drawn extends Drawing = Drawing> {
  readonly nodes: readonly SceneNode[];
  readonly panels: readonly PanelLayout<Drawn>[];
  readonly texts: readonly PlacedText[];
  /** The keys that several panels share. */
  readonly legend?: Box;
  readonly colorBar?: ColorBarLayout;
}

export interface PanelLayout<Drawn extends Drawing = Drawing> {
  readonly frame: Box;
  readonly margins: Margins;
  readonly axes: Readonly<Record<string, AxisLayout>>;
  readonly legend?: Box;
  readonly colorBar?: ColorBarLayout;
  readonly insets: readonly PanelLayout<Drawn>[];
  readonly drawn: Drawn;
  readonly projectionOf: Stage["projectionOf"];
}
