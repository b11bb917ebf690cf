export { fieldGrid, markAlong, typicalRange } from "./grid.ts";
export { boundedTrajectory } from "./reach.ts";
export { type FlowSolution, solveSlopeField, solveVectorField } from "./solve.ts";
