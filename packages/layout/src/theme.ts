import type { Color, Stroke } from "@plotwright/scene";
import type { TextStyle } from "@plotwright/text";

export type TextRole =
  | "title"
  | "subtitle"
  | "caption"
  | "axis-label"
  | "tick-label"
  | "legend-title"
  | "legend-label"
  | "panel-title"
  | "panel-letter"
  | "panel-caption"
  | "annotation"
  | "point-label";

/** A scheme's name, or colours from low to high. */
type Colors = string | readonly Color[];

/** Every colour, size and line weight of a figure. Lengths are points. */
export interface Theme {
  readonly background: Color;
  /** For text and hatching on a fill: whichever shows better. */
  readonly inks: { readonly light: Color; readonly dark: Color };
  /** Text and lines that are made smaller than the theme's own, as in an inset or a mesh, stop at these. */
  readonly least: { readonly textSize: number; readonly lineWidth: number };
  /** Clear space inside the figure's edge. */
  readonly padding: number;
  readonly columnWidths: { readonly single: number; readonly double: number };
  readonly text: Readonly<Record<TextRole, TextStyle>>;
  readonly axis: {
    readonly line: Stroke;
    readonly zeroLine: Stroke;
    readonly tickLength: number;
    readonly minorTickLength: number;
    readonly tickDirection: "out" | "in" | "both";
  };
  readonly frame: { readonly style: "open" | "box" | "offset" | "none"; readonly background?: Color };
  /** The back planes of a 3D box: their colours across x, y and z, their major grid lines and their rims. */
  readonly space: { readonly planes: readonly [Color, Color, Color]; readonly grid: Color; readonly rim: Stroke };
  readonly legend: { readonly boxed: boolean; readonly border: Stroke };
  readonly colorBar: {
    readonly thickness: number;
    readonly scheme: Colors;
    readonly divergingScheme: Colors;
    readonly cyclicScheme: Colors;
  };
  readonly annotation: { readonly line: Stroke; readonly fill: Color };
  /** `letters` shows the first panel's letter: `a`, `A`, `(a)`. */
  readonly panels: { readonly gap: number; readonly letters: string; readonly letterPosition: "top-left" | "bottom" };
  /** Polar and 3D panels are hard to read without a grid, so `visible` speaks only for the others. */
  readonly grid: {
    readonly visible: boolean;
    readonly visibleInPolarAnd3d: boolean;
    readonly major: Stroke;
    readonly minor: Stroke;
  };
  readonly series: {
    readonly palette: readonly Color[];
    /** Whether each series has its own dash and hatch from the start, and not only once the palette runs out. */
    readonly patterns: boolean;
    readonly lineWidth: number;
    /** For error bars and the outlines of markers. */
    readonly thinLineWidth: number;
    readonly markerSize: number;
    readonly hatchSpacing: number;
    /** Of an area filled in its series' colour. */
    readonly washOpacity: number;
    /** For what lies behind the series, such as a field of arrows. */
    readonly backdrop: Color;
  };
}

export const MILLIMETRE = 72 / 25.4;

export const rgb = (hex: number): Color => ({ r: hex >> 16, g: (hex >> 8) & 255, b: hex & 255, a: 1 });

function font(size: number, color: number, weight: TextStyle["weight"] = "normal"): TextStyle {
  return { size, color: rgb(color), weight, style: "normal" };
}

export const defaultTheme: Theme = {
  background: rgb(0xffffff),
  inks: { light: rgb(0xffffff), dark: rgb(0x000000) },
  least: { textSize: 0, lineWidth: 0 },
  padding: 8,
  columnWidths: { single: 89 * MILLIMETRE, double: 183 * MILLIMETRE },
  text: {
    title: font(12, 0x111111, "bold"),
    subtitle: font(10, 0x555555),
    caption: font(8, 0x555555),
    "axis-label": font(10, 0x111111),
    "tick-label": font(9, 0x333333),
    "legend-title": font(9, 0x111111, "bold"),
    "legend-label": font(9, 0x111111),
    "panel-title": font(10, 0x111111, "bold"),
    "panel-letter": font(11, 0x111111, "bold"),
    "panel-caption": font(10, 0x111111, "bold"),
    annotation: font(9, 0x111111),
    "point-label": font(8, 0x333333),
  },
  axis: {
    line: { color: rgb(0x333333), width: 0.7 },
    zeroLine: { color: rgb(0x888888), width: 0.6 },
    tickLength: 3.5,
    minorTickLength: 2,
    tickDirection: "out",
  },
  frame: { style: "open" },
  space: {
    planes: [rgb(0xf7f8fa), rgb(0xfcfcfd), rgb(0xf3f4f7)],
    grid: rgb(0xdcdfe4),
    rim: { color: rgb(0xcfd2d7), width: 0.5 },
  },
  legend: { boxed: false, border: { color: rgb(0xbbbbbb), width: 0.5 } },
  colorBar: { thickness: 9, scheme: "viridis", divergingScheme: "blue-red", cyclicScheme: "sinebow" },
  annotation: { line: { color: rgb(0x333333), width: 0.8 }, fill: { ...rgb(0x8a8f98), a: 0.18 } },
  panels: { gap: 10, letters: "a", letterPosition: "top-left" },
  grid: {
    visible: true,
    visibleInPolarAnd3d: true,
    major: { color: rgb(0xe4e4e4), width: 0.5 },
    minor: { color: rgb(0xf1f1f1), width: 0.5 },
  },
  series: {
    // Okabe and Ito's colours for readers with colour-vision deficiencies, strongest first, less the faint yellow.
    palette: [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333].map(rgb),
    patterns: false,
    lineWidth: 1.5,
    thinLineWidth: 0.8,
    markerSize: 4.5,
    hatchSpacing: 4,
    washOpacity: 0.22,
    backdrop: rgb(0x8a8f98),
  },
};
