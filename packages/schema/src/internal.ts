// For Plotwright's own packages. Nothing here is promised to other programs.
export { WIND_ROSE_HINT } from "./explain/hints.ts";
export { OPEN } from "./open-channels.ts";
export { POINTS_PER } from "./read/length.ts";
export { TOP } from "./site.ts";
export type { AxisSpec, GridSpec } from "./spec/axis.ts";
export type { ColorScaleSpec, SizeScaleSpec } from "./spec/color-scale.ts";
export type { DataSourceSpec } from "./spec/data.ts";
export type { Dash, MarkerSpec } from "./spec/layers/common.ts";
export type { LayerSpec, LayerSpecOf } from "./spec/layers/index.ts";
export type { TableSpec } from "./spec/layers/table.ts";
export type { LegendSpec } from "./spec/legend.ts";
export type { PanelSpec } from "./spec/panel.ts";
export type { SeriesLookSpec } from "./spec/series.ts";
export type { FitSpec, StepName, StepSpec, StepSpecOf } from "./spec/steps.ts";
export type { TicksSpec } from "./spec/ticks.ts";
export type { Channel, NumberSpec, TextSpec } from "./spec/values.ts";
