export { clipLineToBox, clipPolygonToBox, isInBox } from "./clip.ts";
export { sampleSpaceCurve } from "./curve.ts";
export { type Tile, tileRings } from "./tiles.ts";
