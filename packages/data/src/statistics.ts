export { type BinRule, binCount } from "./distribution/bin-rules.ts";
export { type BoxSummary, summariseBox } from "./distribution/box.ts";
export { calendarEdges, type Period, readPeriod, usualPeriod } from "./distribution/calendar.ts";
export { bandwidthOf, densityPlaces, kernelDensity } from "./distribution/density.ts";
export {
  countInBins,
  evenEdges,
  fromLogEdges,
  MAX_BINS,
  roundEdges,
  roundLogWidth,
  steppedEdges,
} from "./distribution/edges.ts";
export {
  mean,
  quantile,
  sortedValues,
  standardDeviation,
  studentT,
  sum,
  valuesBetween,
} from "./distribution/summary.ts";
