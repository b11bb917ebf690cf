export { type BuildOptions, buildFigures, type FigureResult } from "./build-figures.ts";
export { findConfig, loadConfig } from "./config.ts";
export { diffFigures } from "./diff/index.ts";
export { UsageError } from "./errors.ts";
export type { Format } from "./formats.ts";
export { inspectFigure, type RenderOptions, renderFigure } from "./one-figure.ts";
export { readDataFile } from "./read-data.ts";
export { watchFigures } from "./watch/index.ts";
