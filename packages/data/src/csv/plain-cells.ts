// Most columns are plain numbers, ISO dates or recurring names, which need no string for each cell.
import { splitIsoDate } from "../date.ts";
import { isMissing } from "../missing.ts";
import type { DecimalMark } from "../number.ts";
import { ByteCells } from "./byte-cells.ts";
import type { Rows } from "./rows.ts";

/** Undefined at the first cell that is neither of that kind nor missing, or if all are missing. */
function valuesOf(rows: Rows, column: number, cells: ByteCells, isDate: boolean): Float64Array | undefined {
  const { count } = rows;
  let values: Float64Array | undefined;
  for (let row = 0; row < count; row++) {
    const cell = rows.cell(row, column);
    if (cell.from < cell.to && (isDate ? cells.date(cell.from) : cells.number(cell.from, cell.to)) === cell.to) {
      values ??= new Float64Array(count).fill(NaN, 0, row);
      values[row] = cells.result[0];
    } else if (cell.from < cell.to && !isMissing(cell.text())) return undefined;
    else if (values) values[row] = NaN;
  }
  return values;
}

export function plainNumbers(rows: Rows, column: number, mark: DecimalMark) {
  const cells = new ByteCells(rows.layout.csv.bytes, mark);
  const values = valuesOf(rows, column, cells, false);
  return values && { values, mark, hasMark: cells.hasMark, isSure: cells.hasSureMark, areCounts: cells.hasOnlyCounts };
}

export function plainDates(rows: Rows, column: number): { values: Float64Array; hasOffsets?: true } | undefined {
  const values = valuesOf(rows, column, new ByteCells(rows.layout.csv.bytes, "."), true);
  if (!values) return undefined;
  const first = values.findIndex((value) => !Number.isNaN(value));
  return splitIsoDate(rows.cell(first, column).text())?.offset === undefined
    ? { values }
    : { values, hasOffsets: true };
}

/** The cells that differ in their bytes, in the order in which they first come, and which of them each row has. */
export function distinctCells(rows: Rows, column: number): { cells: string[]; codes: Float64Array } {
  const { bytes } = rows.layout.csv;
  const codes = new Float64Array(rows.count);
  const [cells, starts, ends]: [string[], number[], number[]] = [[], [], []];
  // A hash leads to the last cell that had it. One that is pushed out is merely listed again.
  const mask = 2 ** Math.min(18, Math.ceil(Math.log2(4 * rows.count))) - 1;
  const slots = new Int32Array(2 * (mask + 1));
  const isAt = (code: number, from: number, to: number) => {
    if (code < 0 || ends[code] - starts[code] !== to - from) return false;
    for (let at = from, other = starts[code]; at < to; at++) if (bytes[at] !== bytes[other++]) return false;
    return true;
  };
  for (let row = 0; row < codes.length; row++) {
    const cell = rows.cell(row, column);
    const { from, to } = cell;
    // FNV-1a.
    let hash = 0x811c9dc5 | 0;
    for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    const slot = 2 * ((hash ^ (hash >>> 16)) & mask);
    if (isAt(slots[slot] - 1, from, to)) codes[row] = slots[slot] - 1;
    else if (isAt(slots[slot + 1] - 1, from, to)) codes[row] = slots[slot + 1] - 1;
    else {
      codes[row] = cells.length;
      slots[slot + 1] = slots[slot];
      slots[slot] = cells.push(cell.text());
      starts.push(from);
      ends.push(to);
    }
  }
  return { cells, codes };
}
