export { columnOf } from "./column.ts";
export { parseDate } from "./date.ts";
export { readTable } from "./read-table.ts";
export { type Cell, type Column, findColumn, type ReadOptions, type ReadResult, type Table } from "./table.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { selectRows, textsOf } from "./select.ts";
/** @internal */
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
