import { numberColumn } from "./expression/values.ts";
import type { Column, RowList, Table } from "./model.ts";

/** The number of each row's block in its file, from 1. */
export const blockColumn = ({ blocks, rowCount }: Table): Column =>
  blocks?.column ?? numberColumn(() => new Float64Array(rowCount).fill(1));

/** Some rows, or all, with a row of -1 wherever a line through them must break. */
export function withBreaks({ blocks, rowCount }: Table, rows?: RowList): RowList | undefined {
  if (!blocks?.breaksLines) return rows;
  const { values } = blocks.column.cells();
  const count = rows?.length ?? rowCount;
  const broken: number[] = [];
  for (let at = 0; at < count; at++) {
    const row = rows?.[at] ?? at;
    if (at > 0 && values[row] !== values[broken[broken.length - 1]]) broken.push(-1);
    broken.push(row);
  }
  // With a row from each block, the line is meant to run across them.
  return broken.length === 2 * count - 1 ? rows : broken;
}
