import type { CellOptions } from "./text-options.ts";

export const ALWAYS_MISSING = ["", "NaN", "null", "NULL", "#N/A"];
/** Among words these may be meant: `NA` is also North America, and `-` a strand of DNA. */
const AMONG_VALUES = /^(?:n\/?a|-?nan|null|none|nat|<na>|#n\/a|#nv|\\n|--?|[−–—]|\.\.?|:)$/i;
/** How Fortran, and the tables that it printed, show that there is no number. */
const STARS = /^\*{3,}$/;

export function isMissing(cell: string): boolean {
  return cell === "" || (cell.length <= 4 && AMONG_VALUES.test(cell)) || (cell[0] === "*" && STARS.test(cell));
}

/** The `missing` option as the text of cells. */
export function markersOf({ missing = [] }: CellOptions): string[] {
  return [missing].flat().map((marker) => String(marker).trim());
}

export function withoutMarkers(cells: readonly string[], markers: readonly string[]): readonly string[] {
  return markers.length === 0 ? cells : cells.map((cell) => (markers.includes(cell) ? "" : cell));
}
