import type { Reread } from "../number-spellings.ts";
import { Padding } from "../padding.ts";
import { SPACES } from "./words.ts";

const [LINE_FEED, SPACE] = [10, 32];

/** One column of the rows that the fast path has taken, which are ASCII with neither quotes nor comments. */
export function rereadPlain(rows: Uint8Array, delimiter: string, column: number, values: Float64Array): Reread {
  const reread = () => {
    const { starts, ends } = findCells(rows, delimiter, column, values.length);
    const text = new TextDecoder().decode(rows);
    return (row: number) => text.slice(starts[row], ends[row]);
  };
  const padding = () => {
    const [cellAt, found] = [reread(), new Padding()];
    for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row]) && !found.add(cellAt(row))) break;
    return found.decimals;
  };
  return Object.assign(reread, { padding });
}

function findCells(rows: Uint8Array, delimiter: string, column: number, rowCount: number) {
  const isSpaced = delimiter === SPACES;
  const separator = delimiter.charCodeAt(0);
  const starts = new Uint32Array(rowCount);
  const ends = new Uint32Array(rowCount);
  let [row, index, isFilled] = [0, 0, false];
  for (let at = 0; at < rows.length; at++) {
    const byte = rows[at];
    if (byte > SPACE && byte !== separator) {
      isFilled = true;
      if (index !== column) continue;
      if (ends[row] === 0) starts[row] = at;
      ends[row] = at + 1;
    } else if (byte === LINE_FEED) {
      if (isFilled) row++;
      index = 0;
      isFilled = false;
    } else if (isSpaced ? isFilled && rows[at - 1] > SPACE : byte === separator) index++;
  }
  return { starts, ends };
}
