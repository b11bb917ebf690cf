export type { AxisMap, Plane } from "./axis-map.ts";
export type { BoundedFunction, Enclosure } from "./bounded.ts";
export { clipLine } from "./clip-plane.ts";
export { type FoundExtent, graphExtent, type Sampled, sampleCurve, sampleGraph } from "./curves/index.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { isVisible } from "./clip-plane.ts";
/** @internal */
export { clipRing } from "./clip-ring.ts";
/** @internal */
export {
  contoursOf,
  gridMesh,
  interpolateMesh,
  type Mesh,
  sampleMesh,
  triangulate,
  usefulRange,
} from "./contour/index.ts";
/** @internal */
export { identity, polarToCartesian, sampleEvenly } from "./curves/index.ts";
/** @internal */
export {
  boundedTrajectory,
  type FlowSolution,
  fieldGrid,
  markAlong,
  solveSlopeField,
  solveVectorField,
  typicalRange,
} from "./flow/index.ts";
/** @internal */
export { type Region, traceImplicit, traceRegion } from "./implicit/index.ts";
/** @internal */
export { type LeastSquaresResult, leastSquares } from "./least-squares.ts";
/** @internal */
export { connect, dropRetraced, thin } from "./lines/index.ts";
/** @internal */
export { clipLineToBox, clipPolygonToBox, isInBox, sampleSpaceCurve, tileRings } from "./space/index.ts";
/** @internal */
export {
  clipSheet,
  gridSheet,
  gridSlopes,
  type Patch,
  patchCells,
  patchSheet,
  SHEET_STRIDE,
  type Sheet,
  sheetContours,
  sheetLines,
  sliceSheet,
  triangleSheet,
} from "./surface/index.ts";
/** @internal */
export {
  cellOrder,
  compareFacets,
  type Facet,
  facetsOf,
  flatFacets,
  Occluders,
  orderCells,
  orderFacets,
  type Stretch,
  sealCells,
  sealFacets,
  weld,
  widened,
} from "./visibility/index.ts";
