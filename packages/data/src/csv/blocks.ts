import type { Span } from "@plotwright/diagnostics";
import { OptionRefusal } from "../formats/faults.ts";
import { textOf } from "./scanner.ts";

const QUOTED_CELL = /(?<=^|[,;\t|])"[^"]*(?:""[^"]*)*"/gm;
const BLANK = /^\s*$/;
/** How a spreadsheet writes a blank row. Where a file has true blank lines, it is a row of missing values. */
const BARE_SEPARATORS = /^[\s,;]*$/;

/** The parts of a text between blank lines. Comments that stand alone belong to the part below them. */
export function blocksOf(bytes: Uint8Array, comments: readonly string[]): Span[] {
  const text = textOf(bytes, 0, bytes.length);
  const lines = text.replace(QUOTED_CELL, (cell) => cell.replaceAll("\n", " ")).split("\n");
  const lengthOf = (line: string) => (text.length === bytes.length ? line : new TextEncoder().encode(line)).length + 1;
  const split = (gap: RegExp) => {
    const blocks: Span[] = [];
    let [start, at, hasRows] = [0, 0, false];
    for (const line of [...lines, ""]) {
      if (!gap.test(line)) hasRows ||= !comments.some((mark) => line.trimStart().startsWith(mark));
      else if (hasRows) {
        blocks.push({ start, end: Math.min(at, bytes.length) });
        [start, hasRows] = [at, false];
      }
      if (start === at && gap.test(line)) start += lengthOf(line);
      at += lengthOf(line);
    }
    return blocks;
  };
  const blocks = split(BLANK);
  return blocks.length > 1 ? blocks : split(BARE_SEPARATORS);
}

export function pickBlock<Block>(blocks: readonly Block[], block: number): Block {
  if (blocks[block - 1]) return blocks[block - 1];
  const message = `There is no block ${block}: the file has ${blocks.length}.`;
  const hint = "Blocks count from 1. They are the parts between blank lines, or the tables of a log.";
  throw new OptionRefusal("block", "out-of-range", message, hint);
}
