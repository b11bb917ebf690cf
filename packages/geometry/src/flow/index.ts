export { fieldGrid, markAlong, typicalRange } from "./grid.ts";
export { gain } from "./page.ts";
export { boundedTrajectory } from "./reach.ts";
export { type FlowSolution, solveSlopeField, solveVectorField } from "./solve.ts";
export { traceStreamlines } from "./streamlines.ts";
