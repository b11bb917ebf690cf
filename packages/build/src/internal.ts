// For Plotwright's own packages. Nothing here is promised to other programs.

export { findConfig, loadConfig } from "./config.ts";
export { diffFigures } from "./diff/index.ts";
export { readDataFile } from "./read-data.ts";
export { readSourceAt, readSpecSource } from "./read-source.ts";
export { watchFigures } from "./watch/index.ts";
export { LiveProject } from "./watch/live-project.ts";
export type { Snapshot } from "./watch/snapshot.ts";
