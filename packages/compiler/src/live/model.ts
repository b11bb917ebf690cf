import type { LegendInput, PanelInput } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";

/** On the page, `[x, y]` in points from the top left, as in the SVG's `viewBox`. */
export type Pair = readonly [number, number];

/**
 * What a reader has done to a figure. It is plain data, and `{}` is the figure as written. Take new states from the
 * gestures of `LiveFigure`; whatever no longer fits the spec after an edit is passed over.
 */
export interface LiveState {
  /** By `LivePanel.index`. */
  readonly panels?: Readonly<Record<number, PanelState>>;
  /** The legend entries that were switched off, by `LiveLegendEntry.id`. */
  readonly hidden?: readonly string[];
  /** Where things stood at the first gesture, so that they stay there. */
  readonly held?: Held;
}

export interface PanelState {
  /** By axis name, from low to high, in the axis's own values. */
  readonly ranges?: Readonly<Record<string, Pair>>;
  /** Degrees, and the relative lengths of the edges of the box, which would otherwise change to suit each view. */
  readonly camera?: {
    readonly azimuth: number;
    readonly elevation: number;
    readonly box?: readonly [number, number, number];
  };
  /** The `[x, y]` through which a field has further solutions. */
  readonly solutions?: readonly Pair[];
}

/** Opaque to a viewer. */
export interface Held {
  /** The figure's size and count of panels. What was held for another shape is passed over. */
  readonly shape: string;
  readonly margins: readonly (NonNullable<PanelInput["heldMargins"]> | null)[];
  readonly legends: readonly (NonNullable<LegendInput["position"]> | null)[];
}

/**
 * A compiled figure, ready for gestures. Each gesture is pure: it gives the state that this figure was compiled with,
 * plus the gesture. So during a drag, keep the figure from its start and pass the whole movement so far. A gesture that
 * doesn't apply, or has met a limit, gives `state` itself, so `===` tells that there is nothing to compile.
 */
export interface LiveFigure {
  readonly state: LiveState;
  readonly sliders: readonly LiveSlider[];
  /** In the order of `inspect`, followed by the insets. */
  readonly panels: readonly LivePanel[];
  readonly legendEntries: readonly LiveLegendEntry[];
  /** The topmost last. */
  readonly draggables: readonly LiveDraggable[];
  /** The topmost panel whose frame holds the point. */
  panelAt(x: number, y: number): LivePanel | undefined;
  /** What is drawn nearest to a point of the page, in the panel there. */
  trace(x: number, y: number): LiveTrace | undefined;
  /** The same state, with frames and legends kept where they are: for a slider, whose moves change tick labels. */
  hold(): LiveState;
  /** What to write in the spec to keep the present ranges, cameras and solutions. Empty when nothing has changed. */
  viewEdits(): SpecEdit[];
}

export interface LiveSlider {
  /** The key for `CompileOptions.set`. */
  readonly name: string;
  /** Plain text; the name, unless the spec has a `label`. */
  readonly label: string;
  /** These four are in `unit`. `value` takes `set` into account. */
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit?: string;
  /** What to pass in `set` for a value. */
  expression(value: number): string;
  /** The value with its unit, ready to show. */
  format(value: number): string;
}

export interface LivePanel {
  readonly index: number;
  readonly kind: "cartesian" | "polar" | "3d" | "pie" | "radar";
  readonly frame: Box;
  /** Which of the gestures below do anything here. */
  readonly can: { readonly pan: boolean; readonly zoom: boolean; readonly turn: boolean; readonly solve: boolean };
  /** The picture follows a pointer that moved by this much on the page. */
  pan(dx: number, dy: number): LiveState;
  /** A `factor` above 1 magnifies. The point `about` (default: the middle) stays, then moves by `shift`, as in a pinch.
   * A polar panel zooms about its centre, and a 3D one narrows its three ranges about their middles. */
  zoom(factor: number, about?: Pair, shift?: Pair): LiveState;
  /** Fills the frame with the box between two corners on the page. */
  zoomTo(corner: Pair, opposite: Pair): LiveState;
  /** Turns a 3D view as a drag by this much on the page does. */
  turn(dx: number, dy: number): LiveState;
  /** Starts a solution of the panel's slope or vector field at a point of the page. */
  solveFrom(x: number, y: number): LiveState;
  /** Undoes what was done to this panel, and to the axes that it shares. */
  reset(): LiveState;
}

interface LiveLegendEntry {
  readonly id: string;
  /** Plain text. */
  readonly label: string;
  /** Round its swatch and its label. */
  readonly box: Box;
  readonly hidden: boolean;
  toggle(): LiveState;
}

export interface LiveTrace {
  readonly panel: number;
  /** The traced point on the page. */
  readonly at: Pair;
  /** The series' name as plain text, if it has one. */
  readonly label?: string;
  /** As `#rrggbb`. */
  readonly color?: string;
  /** In the order to show them: such as `x`, `y` and `slope`; `r` and `θ`; `t`; or the names of columns. */
  readonly values: readonly LiveValue[];
  /** A piece of the tangent through `at`, on the page and within the frame. */
  readonly tangent?: readonly [Pair, Pair];
}

export interface LiveValue {
  /** What it is, whatever it is called. */
  readonly role: "x" | "y" | "z" | "r" | "theta" | "t" | "slope" | "value";
  readonly name: string;
  /** In the axis's unit; milliseconds since 1970 for a date; a category's place. */
  readonly value: number;
  /** Plain text with its unit, a date, or a category's name. */
  readonly text: string;
}

export interface LiveDraggable {
  /** `legend`, or the type of an annotation. */
  readonly kind: string;
  readonly box: Box;
  /** What to write in the spec to keep it moved by this much on the page. */
  edit(dx: number, dy: number): SpecEdit;
}

/** Keys to merge into a mapping of the spec; all its other keys stay, at any depth. */
export interface SpecEdit {
  /** The mapping, such as `["panels", 1, "layers", 0]`; empty for the top level. */
  readonly path: readonly (string | number)[];
  /** The same in words, such as `panels[1].layers[0]` or `the top level`. */
  readonly place: string;
  /** Lines of YAML, without indentation or a final line break. */
  readonly yaml: string;
}
