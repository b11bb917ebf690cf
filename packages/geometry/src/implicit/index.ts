export { traceImplicit } from "./curve.ts";
export { type Region, traceRegion } from "./region.ts";
