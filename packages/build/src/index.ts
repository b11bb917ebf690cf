export { buildFigures } from "./build-figures.ts";
export { UsageError } from "./errors.ts";
export type { Format } from "./formats.ts";
export type { BuildOptions, FigureResult } from "./model.ts";
export { inspectFigure, type RenderOptions, renderFigure } from "./one-figure.ts";
