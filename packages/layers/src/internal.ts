// For Plotwright's own packages. Nothing here is promised to other programs.
export { fromPage } from "./annotation/from-page.ts";
export { AxisClock } from "./axis-clock.ts";
export { AxisValues } from "./axis-values.ts";
export { readDegrees } from "./degrees.ts";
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
export { createStyleCycle, dashLengths, StyleMemory } from "./marks/style.ts";
export { compileAt } from "./number.ts";
export type { CurveProbe, MarksProbe, Probe, Reading } from "./probe.ts";
export { coordinatesOf, resolveLayer } from "./resolve.ts";
export { roundingProblem } from "./rounding.ts";
export { paintSolids } from "./space/paint.ts";
export type { Span } from "./sweep.ts";
