export { identity, polarToCartesian } from "./compose.ts";
export { graphExtent } from "./extent.ts";
export { sampleGraph } from "./graph.ts";
export { sampleEvenly } from "./grid.ts";
export { sampleCurve } from "./parametric.ts";
export type { FoundExtent, Sampled } from "./types.ts";
