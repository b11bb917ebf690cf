export type { AxisMap, Plane } from "./axis-map.ts";
export type { BoundedField, BoundedFunction, Enclosure } from "./bounded.ts";
export { clipLine, isVisible } from "./clip-plane.ts";
export { clipRing } from "./clip-ring.ts";
export * from "./curves/index.ts";
export * from "./flow/index.ts";
export * from "./implicit/index.ts";
