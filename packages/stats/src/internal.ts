// For Plotwright's own packages. Nothing here is promised to other programs.
export { type BinRule, binCount } from "./bin-rules.ts";
export { type BoxSummary, summariseBox } from "./box.ts";
export { calendarEdges, lengthOf, type Period, periodStarts, readPeriod, usualPeriod } from "./calendar.ts";
export { bandwidthOf, densityPlaces, kernelDensity } from "./density.ts";
export {
  countInBins,
  evenEdges,
  fromLogEdges,
  MAX_BINS,
  roundEdges,
  roundLogWidth,
  roundWidth,
  steppedEdges,
} from "./edges.ts";
export { regularPlaces } from "./lattice.ts";
export { type LeastSquaresResult, leastSquares } from "./least-squares.ts";
export {
  countBelow,
  mean,
  quantile,
  sortedValues,
  standardDeviation,
  studentT,
  sum,
  valuesBetween,
} from "./summary.ts";
