import type { Span } from "@plotwright/diagnostics";
import { OptionRefusal } from "../formats/faults.ts";

const QUOTED_CELL = /(?<=^|[,;\t|])"[^"]*(?:""[^"]*)*"/gm;
const BLANK = /^\s*$/;
/** How a spreadsheet writes a blank row. Where a file has true blank lines, it is a row of missing values. */
const BARE_SEPARATORS = /^[\s,;]*$/;

/** The parts of a text between blank lines. Comments that stand alone belong to the part below them. */
export function blocksOf(text: string, comment = "#"): Span[] {
  const lines = text.replace(QUOTED_CELL, (cell) => cell.replaceAll("\n", " ")).split("\n");
  const split = (gap: RegExp) => {
    const blocks: Span[] = [];
    let [start, at, hasRows] = [0, 0, false];
    for (const line of lines) {
      if (!gap.test(line)) hasRows ||= comment === "" || !line.trimStart().startsWith(comment);
      else if (hasRows) {
        blocks.push({ start, end: at });
        [start, hasRows] = [at, false];
      }
      if (start === at && gap.test(line)) start += line.length + 1;
      at += line.length + 1;
    }
    return blocks;
  };
  const blocks = split(BLANK);
  return blocks.length > 1 ? blocks : split(BARE_SEPARATORS);
}

export function pickBlock(blocks: readonly Span[], block: number): Span {
  if (blocks[block - 1]) return blocks[block - 1];
  const message = `There is no block ${block}: the file has ${blocks.length}.`;
  throw new OptionRefusal("block", "out-of-range", message, "Blocks are parted by blank lines, and count from 1.");
}
