// For Plotwright's own packages. Nothing here is promised to other programs.
export { compileEach, type Each } from "./compile.ts";
export type { LiveDraggable, LiveFigure, LivePanel, LiveSlider, LiveState, LiveTrace, SpecEdit } from "./live/model.ts";
export { readEachValues } from "./load/each-values.ts";
export { readSource } from "./load/sources.ts";
export type { UnusedOverrides } from "./options.ts";
export { type RecordedSearch, recordedFiles } from "./recorded-files.ts";
export type { Cells, DataSheet } from "./source-data/model.ts";
export { isDataFormat } from "./spec/output.ts";
export { THEME_NAMES } from "./spec/theme/index.ts";
