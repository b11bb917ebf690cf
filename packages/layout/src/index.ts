export type { AxisInput, CartesianInput, FrameInput, GridStyle } from "./axes/model.ts";
export { haloOf } from "./axes/paint.ts";
export { layoutFigure } from "./figure.ts";
export type {
  CellInput,
  Content,
  FigureInput,
  FigureLayout,
  GridInput,
  InsetInput,
  PanelInput,
  PanelLayout,
} from "./grid/model.ts";
export * from "./keys/index.ts";
export { legendPointOf } from "./keys/legend/inside.ts";
export { placeLabel, setLabel } from "./label.ts";
export * from "./labels/index.ts";
export type { Drawing, Label, LayoutContext, PlacedText, Point } from "./model.ts";
export type { PolarInput } from "./polar/model.ts";
export type { Projection } from "./projection.ts";
export { type Extent, settleRadius, settleRange } from "./range.ts";
export { createScale, type Scale, type ScaleKind } from "./scale.ts";
export type { Space, SpaceInput, ViewInput } from "./space/model.ts";
export { defaultTheme, type Theme } from "./theme.ts";
export * from "./themes/index.ts";
export type { TickOptions } from "./ticks/model.ts";
