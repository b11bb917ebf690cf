export { type ColorScale, createColorScale } from "./color/scale.ts";
export { layoutFigure } from "./figure.ts";
export type {
  AxisInput,
  Drawing,
  FigureInput,
  FigureLayout,
  Label,
  LegendEntry,
  LegendInput,
  PanelInput,
  PanelLayout,
  PlacedText,
  PolarInput,
} from "./model.ts";
export type { Projection } from "./projection.ts";
export { type Extent, settleRadius, settleRange } from "./range.ts";
export { createScale, type Scale, type ScaleKind } from "./scale.ts";
export { defaultTheme, type Theme } from "./theme.ts";
