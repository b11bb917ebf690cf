// For Plotwright's own packages. Nothing here is promised to other programs.
export { errorEndsOf, isQuantileError, METHODS } from "./aggregates.ts";
export { type Bins, binEdges } from "./bins.ts";
export { type BoxSummary, summariseBox } from "./box.ts";
export { lengthOf, periodStarts, readPeriod } from "./calendar.ts";
export { correlation } from "./correlation.ts";
export { type Density, densityAt, estimateDensity } from "./density.ts";
export { countInBins, MAX_BINS, roundWidth } from "./edges.ts";
export { type CurveFit, type FitFailure, fitCurve, type Observations } from "./fit.ts";
export { regularPlaces } from "./lattice.ts";
export { mergeOrders } from "./merge-orders.ts";
export { periodStartsOf } from "./period-starts.ts";
export { areRuns } from "./runs.ts";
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
export { cumulativeSums, movingAverage, rollingMeans, rollingMedians } from "./windows.ts";
