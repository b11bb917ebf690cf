// For Plotwright's own packages. Nothing here is promised to other programs.
export { isVisible } from "./clip-plane.ts";
export { clipRing } from "./clip-ring.ts";
export {
  contoursOf,
  gridMesh,
  interpolateMesh,
  type Mesh,
  sampleMesh,
  triangulate,
  usefulRange,
} from "./contour/index.ts";
export { identity, polarToCartesian, sampleEvenly } from "./curves/index.ts";
export { costOfCall, startMeter } from "./curves/work.ts";
export {
  boundedTrajectory,
  type FlowSolution,
  fieldGrid,
  gain,
  markAlong,
  solveSlopeField,
  solveVectorField,
  traceStreamlines,
  typicalRange,
} from "./flow/index.ts";
export { type Region, traceImplicit, traceRegion } from "./implicit/index.ts";
export { connect, dropRetraced, thin } from "./lines/index.ts";
export { nearestRank } from "./quantile.ts";
export { scattered } from "./scatter.ts";
export { clipLineToBox, clipPolygonToBox, isInBox, sampleSpaceCurve, tileRings } from "./space/index.ts";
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
