export { clipLineToBox, clipPolygonToBox, isInBox } from "./clip.ts";
export { sampleSpaceCurve } from "./curve.ts";
export { tileRings } from "./tiles.ts";
