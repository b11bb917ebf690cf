export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export type { Host } from "./host.ts";
export type { Inspection } from "./inspect.ts";
export type { Format, Output, OutputOptions } from "./output.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export type { LiveDraggable, LiveFigure, LivePanel, LiveSlider, LiveState, LiveTrace, SpecEdit } from "./live/model.ts";
/** @internal */
export { THEME_NAMES } from "./theme/index.ts";
