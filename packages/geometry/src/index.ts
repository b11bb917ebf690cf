export type { AxisMap, Plane } from "./axis-map.ts";
export type { BoundedFunction, Enclosure } from "./bounded.ts";
export { clipLine } from "./clip-plane.ts";
export { type FoundExtent, graphExtent, type Sampled, sampleCurve, sampleGraph } from "./curves/index.ts";
