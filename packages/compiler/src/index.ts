export { type Compilation, type CompileOptions, compile } from "./compile.ts";
export type { Host } from "./host.ts";
export type { Inspection } from "./inspect.ts";
export type {
  LiveDraggable,
  LiveFigure,
  LiveLegendEntry,
  LivePanel,
  LiveSlider,
  LiveState,
  LiveTrace,
  LiveValue,
  SpecEdit,
} from "./live/model.ts";
export type { Format, Output, OutputOptions } from "./output.ts";
export { THEME_NAMES } from "./theme/index.ts";
