// For Plotwright's own packages. Nothing here is promised to other programs.
export { columnIn, dateIn } from "./column.ts";
export { findZone, writeDate, type Zone, zoneNamed } from "./dates/zone.ts";
export { Refusal } from "./refusal.ts";
export { selectRows, textsOf } from "./select.ts";
export {
  type BinRule,
  type BoxSummary,
  bandwidthOf,
  binCount,
  calendarEdges,
  countInBins,
  densityPlaces,
  evenEdges,
  fromLogEdges,
  kernelDensity,
  MAX_BINS,
  mean,
  type Period,
  quantile,
  readPeriod,
  roundEdges,
  roundLogWidth,
  sortedValues,
  standardDeviation,
  steppedEdges,
  studentT,
  sum,
  summariseBox,
  usualPeriod,
  valuesBetween,
} from "./statistics.ts";
