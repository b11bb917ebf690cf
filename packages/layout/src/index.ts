export { type Extent, settleRange } from "./range.ts";
export { createScale, type Scale, type ScaleKind } from "./scale.ts";
