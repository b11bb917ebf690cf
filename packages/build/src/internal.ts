// For Plotwright's own packages. Nothing here is promised to other programs.
export { LiveProject } from "./watch/live-project.ts";
export type { Snapshot } from "./watch/snapshot.ts";
