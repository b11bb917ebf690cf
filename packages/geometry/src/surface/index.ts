export { gridSheet, gridSlopes, triangleSheet } from "./data.ts";
export { sheetContours, sheetLines } from "./lines.ts";
export type { Patch } from "./patch.ts";
export { patchCells, patchSheet } from "./sample.ts";
export { SHEET_STRIDE, type Sheet } from "./sheet.ts";
export { clipSheet, sliceSheet } from "./split.ts";
