export { type Extent, settleRange } from "./range.ts";
export { createScale, type Scale, type ScaleKind } from "./scale.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export type { AxisInput } from "./axes/model.ts";
/** @internal */
export { haloOf } from "./axes/paint.ts";
/** @internal */
export { layoutFigure } from "./figure.ts";
/** @internal */
export type { Content, FigureInput, FigureLayout, GridInput, PanelInput, PanelLayout } from "./grid/model.ts";
/** @internal */
export {
  type ColorHints,
  type ColorRange,
  type ColorScale,
  createColorScale,
  createSizeScale,
  evenLevels,
  type KeysInput,
  type LegendEntry,
  type LegendInput,
  likelyScheme,
  roundLevels,
  type SizeScale,
  schemeNamed,
} from "./keys/index.ts";
/** @internal */
export { legendPointOf } from "./keys/legend/inside.ts";
/** @internal */
export { placeLabel, setLabel } from "./label.ts";
/** @internal */
export type { FloatingLabel } from "./labels/index.ts";
/** @internal */
export type { Drawing, Label, LayoutContext, PlacedText, Point } from "./model.ts";
/** @internal */
export type { Projection } from "./projection.ts";
/** @internal */
export { settleRadius } from "./range.ts";
/** @internal */
export type { Space, ViewInput } from "./space/model.ts";
/** @internal */
export { defaultTheme, type Theme } from "./theme.ts";
/** @internal */
export { builtInThemes, mapText, recolor, scaleTheme, smallerText, thinnerLine } from "./themes/index.ts";
/** @internal */
export type { TickOptions } from "./ticks/model.ts";
