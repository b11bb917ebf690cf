export type { RegionCondition } from "./condition.ts";
export { type ImplicitCurve, traceImplicit } from "./curve.ts";
export { type Region, traceRegion } from "./region.ts";
