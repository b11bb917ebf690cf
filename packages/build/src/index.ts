export { type BuildOptions, buildFigures, type FigureResult } from "./build-figures.ts";
export { UsageError } from "./errors.ts";
export type { Format } from "./formats.ts";
export { inspectFigure, type RenderOptions, renderFigure } from "./one-figure.ts";
