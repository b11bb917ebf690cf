export { AxisValues } from "./axis-values.ts";
export type {
  AxisDemand,
  AxisLimits,
  AxisName,
  Coordinates,
  Extents,
  Keys,
  Layer,
  LayerContext,
  LayerDrawing,
  PerAxis,
  Series,
} from "./layer.ts";
export { createStyleCycle } from "./marks/style.ts";
export { readConstant } from "./number.ts";
export { coordinatesOf, resolveLayer } from "./resolve.ts";
