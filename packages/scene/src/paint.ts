/** sRGB. `r`, `g` and `b` are whole numbers in 0..255; `a` is opacity in 0..1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export interface Stroke {
  readonly color: Color;
  readonly width: number;
  /** Lengths of dashes and gaps in turn, in points. */
  readonly dash?: readonly number[];
  /** Default `butt`. */
  readonly cap?: "butt" | "round" | "square";
  /** Default `miter`, with a limit of 4. */
  readonly join?: "miter" | "round" | "bevel";
}
