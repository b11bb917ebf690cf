export type { AxisMap } from "./axis-map.ts";
export { clipPolyline } from "./clip.ts";
export { functionExtent, sampleEvenly, sampleFunction } from "./sample.ts";
