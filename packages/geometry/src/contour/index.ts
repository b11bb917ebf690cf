export { sampleMesh } from "./field.ts";
export { gridMesh, interpolateMesh, type Mesh, triangulate } from "./mesh.ts";
export { usefulRange } from "./range.ts";
export { contoursOf } from "./trace.ts";
