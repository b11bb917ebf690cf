export { type BuildOptions, buildFigures, type FigureResult } from "./build-figures.ts";
export { UsageError } from "./errors.ts";
export type { Format } from "./formats.ts";
export { inspectFigure, type RenderOptions, renderFigure } from "./one-figure.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { findConfig, loadConfig } from "./config.ts";
/** @internal */
export { diffFigures } from "./diff/index.ts";
/** @internal */
export { readDataFile } from "./read-data.ts";
/** @internal */
export { watchFigures } from "./watch/index.ts";
