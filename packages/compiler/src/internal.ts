// For Plotwright's own packages. Nothing here is promised to other programs.
export type { LiveDraggable, LiveFigure, LivePanel, LiveSlider, LiveState, LiveTrace, SpecEdit } from "./live/model.ts";
export { THEME_NAMES } from "./theme/index.ts";
