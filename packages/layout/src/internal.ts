// For Plotwright's own packages. Nothing here is promised to other programs.
export type { AxisInput, Dendrogram, Flank } from "./axes/model.ts";
export { haloOf } from "./axes/paint.ts";
export { boxAround } from "./box.ts";
export { layoutFigure } from "./figure.ts";
export { chooseColumns } from "./grid/columns.ts";
export { type AxisSketch, crosswiseAmong, type Share } from "./grid/crosswise.ts";
export type { Content, FigureInput, FigureLayout, GridInput, PanelInput, PanelLayout } from "./grid/model.ts";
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
export { legendPointOf } from "./keys/legend/inside.ts";
export { placeLabel, setLabel } from "./label.ts";
export type { Drawing, FloatingLabel, Label, LayoutContext, PlacedText, Point, Side, Size } from "./model.ts";
export { Occupancy } from "./occupancy.ts";
export type { Projection } from "./projection.ts";
export { settleRadius, withinShares } from "./range.ts";
export { anyScale } from "./scale.ts";
export type { Space, ViewInput } from "./space/model.ts";
export { defaultTheme, type Theme } from "./theme.ts";
export { builtInThemes, mapText, recolor, scaleTheme, smallerText, thinnerLine } from "./themes/index.ts";
export type { TickOptions } from "./ticks/model.ts";
export { formatTimes, isTimeFormat } from "./ticks/time-formats.ts";
export { isBounded, showsShares, warpOf } from "./warps.ts";
