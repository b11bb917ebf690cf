import { Refusal } from "../refusal.ts";

/** Just under the longest string that a JavaScript engine can hold. */
export const MAX_UNPACKED_BYTES = 500e6;
/** A few bytes of a packed or sparse file can stand for any number of cells. */
export const MAX_CELLS = 50e6;

const SMALLER = "Cut it down to the rows and columns that the figure needs.";

export function limitBytes(count: number, limit = MAX_UNPACKED_BYTES): void {
  if (count > limit) throw new Refusal("data-too-large", `The file unpacks to more than ${limit / 1e6} MB.`, SMALLER);
}

export function limitCells(count: number, hint = SMALLER): void {
  if (count <= MAX_CELLS) return;
  throw new Refusal("data-too-large", `The table has more than ${MAX_CELLS / 1e6} million cells.`, hint);
}
