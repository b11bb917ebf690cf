// For Plotwright's own packages. Nothing here is promised to other programs.

export { AxisClock } from "./axis/axis-clock.ts";
export { AxisValues } from "./axis/axis-values.ts";
export { readDegrees } from "./axis/degrees.ts";
export { asQuantity } from "./axis/duration.ts";
export { compileAt } from "./axis/number.ts";
export { fromPage } from "./families/annotation/from-page.ts";
export { pageLength } from "./families/annotation/reader.ts";
export { roundingProblem } from "./formula/rounding.ts";
export { isFormat } from "./labels/number-text.ts";
export { asLiteral, cellWriter, filledIn, narrowed, type Placeholder, placeholdersIn } from "./labels/placeholders.ts";
export { shapeIsSound } from "./marks/marker.ts";
export { NamedSeries } from "./marks/named-series.ts";
export { createStyleCycle, dashLengths, StyleMemory } from "./marks/style.ts";
export type { Definition, Effort } from "./model/definition.ts";
export type {
  AxisDemand,
  AxisLimits,
  Coordinates,
  Extents,
  KeyName,
  Keys,
  Layer,
  LayerContext,
  LayerDrawing,
  LegendSeries,
  Limits,
  PerAxis,
  Swatch,
  Tally,
} from "./model/layer.ts";
export type { CurveProbe, MarksProbe, Probe, Reading } from "./model/probe.ts";
export type { RowsTable, SourceColumn, SourceTable } from "./model/source-data.ts";
export type { Span } from "./model/sweep.ts";
export { UPRIGHT } from "./position/orientation.ts";
export { canPlace, SCALES } from "./position/visible.ts";
export { resolveLayer, surveyLayers } from "./resolve.ts";
export { sourceTablesOf } from "./source-data/tables.ts";
export { paintSolids } from "./space/paint.ts";
export { coordinatesOf, definitionOf } from "./types.ts";
