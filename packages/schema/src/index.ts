export { parseConfig } from "./config/index.ts";
export { jsonSchema } from "./json-schema.ts";
export { parseSpec } from "./parse-spec.ts";
export { KEY } from "./site.ts";
export type { ConfigSpec } from "./spec/config.ts";
export type { Spec } from "./spec/figure.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { TOP } from "./site.ts";
/** @internal */
export type { AxisSpec, GridSpec } from "./spec/axis.ts";
/** @internal */
export type { ColorScaleSpec, SizeScaleSpec } from "./spec/color-scale.ts";
/** @internal */
export type { DataSourceSpec } from "./spec/data.ts";
/** @internal */
export type { Dash, MarkerSpec } from "./spec/layers/common.ts";
/** @internal */
export type { LayerSpec, LayerSpecOf } from "./spec/layers/index.ts";
/** @internal */
export type { TableSpec } from "./spec/layers/table.ts";
/** @internal */
export type { LegendSpec } from "./spec/legend.ts";
/** @internal */
export type { PanelSpec } from "./spec/panel.ts";
/** @internal */
export type { TicksSpec } from "./spec/ticks.ts";
/** @internal */
export type { Channel, NumberSpec, TextSpec } from "./spec/values.ts";
