// All of this is for Plotwright's own packages, and may change in any release.

/** @internal */
export { fromPage } from "./annotation/from-page.ts";
/** @internal */
export { AxisValues } from "./axis-values.ts";
/** @internal */
export { readDegrees } from "./degrees.ts";
/** @internal */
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
  Limits,
  PerAxis,
  Series,
} from "./layer.ts";
/** @internal */
export { createStyleCycle, dashLengths, StyleMemory } from "./marks/style.ts";
/** @internal */
export { compileAt } from "./number.ts";
/** @internal */
export type { CurveProbe, MarksProbe, Probe, Reading } from "./probe.ts";
/** @internal */
export { coordinatesOf, resolveLayer } from "./resolve.ts";
/** @internal */
export { paintSolids } from "./space/paint.ts";
