// Reading as many cells as the limit allows takes many seconds. Where a file's start suggests that it has more, its
// bytes are counted first, which takes a fraction of that.
import { type DataLimits, limitCells, mostCells } from "./limits.ts";

const [LINE_FEED, SPACE, QUOTE, HASH, COMMA, BACKSLASH] = [10, 32, 34, 35, 44, 92];
/** In bytes. Smaller files are soon read. */
const LARGE = 1 << 22;
const SAMPLE = 1 << 18;

/** Counts as far as `most`, or to the end. */
type Counter = (bytes: Uint8Array, most: number) => number;

function countAhead(bytes: Uint8Array, most: number, count: Counter): number {
  const estimate = (count(bytes.subarray(0, SAMPLE), Infinity) * bytes.length) / SAMPLE;
  return estimate > 0.8 * most ? count(bytes, most) : 0;
}

export const mayHaveTooManyCells = (bytes: Uint8Array, limits?: DataLimits) =>
  bytes.length > Math.max(LARGE, mostCells(limits));

/** For delimited text. The table starts after `above` lines, and `comment` starts lines that are no rows. */
export function limitRows(
  bytes: Uint8Array,
  { width, above }: { width: number; above: number },
  comment = "#",
  limits?: DataLimits,
): void {
  const mark = new TextEncoder().encode(comment)[0];
  const rows = countAhead(bytes, mostCells(limits) / width + above, (some, most) => {
    let [count, isQuoted, isBlank] = [0, false, true];
    for (let at = 0; at < some.length; at++) {
      const byte = some[at];
      if (byte === QUOTE) isQuoted = !isQuoted;
      else if (byte === LINE_FEED) isBlank = !isQuoted;
      else if (isBlank && byte > SPACE) {
        isBlank = false;
        if (byte !== HASH && byte !== mark && ++count > most) break;
      }
    }
    return count;
  });
  limitCells((rows - above) * width, limits);
}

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
