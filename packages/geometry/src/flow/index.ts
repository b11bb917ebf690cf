export { type FieldGrid, fieldGrid, markAlong, typicalRange } from "./grid.ts";
export { type FlowSolution, solveSlopeField, solveVectorField } from "./solve.ts";
