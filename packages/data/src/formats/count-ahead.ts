// Reading as many cells as the limit allows takes many seconds. Where a file's start suggests that it has more, its
// bytes are counted first, which takes a fraction of that.
import { type DataLimits, limitCells, mostCells } from "./limits.ts";

const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];
/** In bytes. Smaller files are soon read. */
const LARGE = 1 << 22;
const SAMPLE = 1 << 18;

/** Counts as far as `most`, or to the end. */
type Counter = (bytes: Uint8Array, most: number) => number;

function countAhead(bytes: Uint8Array, most: number, count: Counter): number {
  const estimate = (count(bytes.subarray(0, SAMPLE), Infinity) * bytes.length) / SAMPLE;
  return estimate > 0.8 * most ? count(bytes, most) : 0;
}

const mayHaveTooManyCells = (bytes: Uint8Array, limits?: DataLimits) =>
  bytes.length > Math.max(LARGE, mostCells(limits));

/** For JSON, whose values outnumber its commas. */
export function limitValues(bytes: Uint8Array, limits?: DataLimits): void {
  if (!mayHaveTooManyCells(bytes, limits)) return;
  const commas = countAhead(bytes, mostCells(limits), (some, most) => {
    let [count, isQuoted] = [0, false];
    for (let at = 0; at < some.length; at++) {
      const byte = some[at];
      if (byte === QUOTE) isQuoted = !isQuoted;
      else if (byte === BACKSLASH) at++;
      else if (byte === COMMA && !isQuoted && ++count > most) break;
    }
    return count;
  });
  limitCells(commas, limits);
}
