// For Plotwright's own packages. Nothing here is promised to other programs.
export { errorEndsOf, isQuantileError, METHODS } from "./aggregates.ts";
export { type Bins, binEdges } from "./bins.ts";
export { type BoxSummary, letterValues, summariseBox } from "./box.ts";
export { lengthOf, periodStarts, readPeriod } from "./calendar.ts";
export { correlation } from "./correlation.ts";
export { type Density, densityAt, estimateDensity } from "./density.ts";
export { normalQuantile, normalTails } from "./distributions.ts";
export { countInBins, MAX_BINS, roundWidth } from "./edges.ts";
export { type CurveFit, fitCurve } from "./fit.ts";
export { fitBinomial } from "./fit-binomial.ts";
export { fitLogarithms } from "./fit-logarithms.ts";
export type { Observations } from "./fit-model.ts";
export { exponentialAtZero, type Origin, polynomialAtZero, uncentered } from "./fit-origin.ts";
export { HEXAGON, hexagonsOf } from "./hexagons.ts";
export { type Kernel, kernelOf } from "./kernel.ts";
export { regularPlaces } from "./lattice.ts";
export { type Bounds, type Failure as FitFailure, isFixed } from "./least-squares.ts";
export { averageLinkage, LINKAGE_LIMITS, type Linkage } from "./linkage.ts";
export { loess } from "./loess.ts";
export { mergeOrders } from "./merge-orders.ts";
export { periodStartsOf } from "./period-starts.ts";
export { planeDensity } from "./plane-density.ts";
export { matchedQuantiles, normalPlot } from "./quantile-plot.ts";
export { scoreCurve } from "./roc.ts";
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
export { atRiskAt, kaplanMeier, logRank, type SurvivalCurve, survivalBand } from "./survival.ts";
export { cumulativeShares, tally } from "./tally.ts";
export { adjusted, TESTS } from "./tests.ts";
export { cumulativeSums, movingAverage, rollingMeans, rollingMedians } from "./windows.ts";
