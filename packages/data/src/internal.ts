// For Plotwright's own packages. Nothing here is promised to other programs.
export { columnIn, dateIn } from "./column.ts";
export { readTimes, type Times, type TimesReading, writeTimes } from "./dates/times.ts";
export { findZone, writeDate, type Zone, zoneNamed } from "./dates/zone.ts";
export {
  type FilePattern,
  fitsSegment,
  inNaturalOrder,
  isSearched,
  matchPattern,
  parsePattern,
  patternProblem,
} from "./file-pattern.ts";
export { isSqlite } from "./formats/detect.ts";
export { placeInBinary } from "./formats/faults.ts";
export { once } from "./once.ts";
export { paddedTo, paddingOfValues } from "./padding.ts";
export { pathColumn } from "./path-column.ts";
export { Refusal } from "./refusal.ts";
export { textsOf, timesOf } from "./select.ts";
export { indexesOfName } from "./table.ts";
