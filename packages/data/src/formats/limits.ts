import type { Limits, Problem } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS, pastLimit } from "@plotwright/diagnostics/internal";
import { Refusal } from "../refusal.ts";

export type DataLimits = Partial<Pick<Limits, "dataSize" | "cells">>;

const SMALLER = "Cut it down to the rows and columns that the figure needs";

export function limitBytes(
  count: number,
  { dataSize = DEFAULT_LIMITS.dataSize }: DataLimits = {},
  verb = "unpacks to",
) {
  if (count > dataSize * 1e6)
    refuse(pastLimit("dataSize", dataSize, `The file ${verb} more than ${dataSize} MB`, SMALLER));
}

export const mostBytes = (limits?: DataLimits) => (limits?.dataSize ?? DEFAULT_LIMITS.dataSize) * 1e6;
export const mostCells = (limits?: DataLimits) => limits?.cells ?? DEFAULT_LIMITS.cells;

/** A few bytes of a packed or sparse file can stand for any number of cells. */
export function limitCells(count: number, limits?: DataLimits, cure = SMALLER): void {
  if (count > mostCells(limits)) refuse(pastLimit("cells", mostCells(limits), "The table has too many cells", cure));
}

function refuse({ code, message, hint }: Problem): never {
  throw new Refusal(code, message, hint);
}
