export type { AxisDemand, AxisLimits, AxisName, Finding, Layer, LayerContext, LayerDrawing, Series } from "./layer.ts";
export { createStyleCycle } from "./marks/style.ts";
export { readNumber } from "./number.ts";
export { resolveLayer } from "./resolve.ts";
