import type { Span } from "@plotwright/diagnostics";
import { type DataLimits, limitCells, mostCells } from "../formats/limits.ts";
import { filledLength } from "../header-rows.ts";
import { Refusal } from "../refusal.ts";
import { delimiterName } from "./dialect.ts";
import type { Layout } from "./layout.ts";
import { cellSpan, eachSplit, isBareComment, type Part, startsWithHash } from "./records.ts";
import { Scanner, SPACES, startsWith } from "./scanner.ts";

const FIRST_CELLS = 256;

/** Where every cell of a table is, found in one pass. Refuses rows whose cells may be in the wrong columns. */
export class Rows {
  count = 0;
  /** Trailing separators make columns with neither a name nor a value, which are left out. */
  width: number;
  /** The first row of each block, and the block's number. */
  readonly blocks: { row: number; block: number }[] = [];
  readonly layout: Layout;
  private readonly scanner: Scanner;
  private readonly stride: number;
  private starts: Int32Array;
  /** Where each cell ends, from the start of its row. */
  private ends: Uint16Array | Uint32Array;

  constructor(layout: Layout, limits?: DataLimits) {
    this.layout = layout;
    this.scanner = new Scanner(layout.csv);
    this.stride = layout.first.cells.length;
    this.width = filledLength(layout.first.cells);
    this.starts = new Int32Array(0);
    this.ends = new Uint16Array(0);
    this.scan(limits);
  }

  /** The scanner, set to a cell. */
  cell(row: number, column: number): Scanner {
    const { ends, scanner } = this;
    const start = this.starts[row];
    const at = row * this.stride + column;
    return scanner.trim(column === 0 ? start : start + ends[at - 1] + scanner.gap, start + ends[at]);
  }

  /** Row -1 is the header. */
  spanOf(row: number, column: number): Span {
    const { csv, first, hasRowNames } = this.layout;
    if (row >= 0 && row < this.count) return cellSpan(csv, this.starts[row], column);
    return cellSpan(csv, first.start, Math.max(0, column - Number(hasRowNames)));
  }

  private scan(limits?: DataLimits): void {
    const { layout, scanner, stride } = this;
    const { csv, heading } = layout;
    const [shortest, longest] = [
      { count: Infinity, start: 0 },
      { count: 0, start: 0 },
    ];
    let lastIsOptional = false;
    let blanks: number[] = [];
    let lastPart: Part | undefined;
    let [block, repeats, followsBlank] = [0, 0, true];

    eachSplit(csv, scanner, layout.from, (start, end, part) => {
      const { count } = scanner;
      const filled = scanner.filled();
      if (filled === 0) {
        // In a single column, a blank line is the only way to write a missing value.
        if (stride === 1) blanks.push(start);
        else followsBlank ||= count <= 1;
        return;
      }
      if (stride > 1 && startsWithHash(csv, start) && isBareComment(csv, scanner.cells(), start)) return;
      if (end - start === heading?.length && startsWith(csv.bytes, start, heading)) {
        if (repeats++ === 0) layout.notes.push("The header comes again further down, and starts a new block.");
        followsBlank = true;
        return;
      }
      if (filled > stride) throw ragged(layout, { count, start }, stride);

      if (filled > this.width) this.width = filled;
      if (count < shortest.count) Object.assign(shortest, { count, start });
      if (count > longest.count) Object.assign(longest, { count, start });
      if (shortest.count < this.width) throw ragged(layout, shortest, this.width);
      // Where the last cell may be blank, a spare separator can be a stray one that shifted the row.
      lastIsOptional ||= filled < this.width;
      if (lastIsOptional && longest.count > Math.max(stride, shortest.count)) throw ragged(layout, longest, stride);

      if (part.block === undefined ? followsBlank : part.block !== lastPart?.block) {
        block = part.block ?? block + 1;
        this.blocks.push({ row: this.count, block });
      }
      lastPart = part;
      followsBlank = false;
      if (blanks.length > 0) {
        for (const blank of blanks) this.add(blank, 0, limits);
        blanks = [];
      }
      this.add(start, count, limits);
    });
  }

  private add(start: number, cells: number, limits?: DataLimits): void {
    const { stride } = this;
    if (this.count === this.starts.length) this.grow(start, limits);
    const found = this.scanner.ends;
    const length = cells === 0 ? 0 : found[cells - 1] - start;
    if (length > 0xffff && this.ends instanceof Uint16Array) this.ends = new Uint32Array(this.ends);
    const { ends } = this;
    const at = this.count * stride;
    for (let index = 0; index < stride; index++) ends[at + index] = index < cells ? found[index] - start : length;
    this.starts[this.count++] = start;
  }

  /** The rows so far tell how many there will be; they are trusted further as they grow in number. */
  private grow(at: number, limits?: DataLimits): void {
    const { count, stride, layout } = this;
    limitCells((count + 1) * stride, limits);
    const likely = count && (1.1 * count * (layout.csv.bytes.length - layout.from)) / (at - layout.from);
    const wanted = Math.max(Math.min(64 * count, likely), 1.2 * count + 1, FIRST_CELLS / stride);
    const length = Math.floor(Math.min(wanted, mostCells(limits) / stride));
    const starts = new Int32Array(length);
    const ends = new (this.ends instanceof Uint16Array ? Uint16Array : Uint32Array)(length * stride);
    starts.set(this.starts);
    ends.set(this.ends);
    [this.starts, this.ends] = [starts, ends];
  }
}

function ragged({ csv, names }: Layout, { count, start }: { count: number; start: number }, expected: number): Refusal {
  const delimiter = delimiterName(csv.delimiter);
  const cure =
    count > expected
      ? `Put quotes round a cell that holds ${delimiter}.`
      : `${csv.delimiter === SPACES ? "Write `NA` for" : "Keep the separator of"} a missing cell, and start a line of notes with \`# \`.`;
  return new Refusal(
    "ragged-row",
    `This row has ${count} ${count === 1 ? "cell" : "cells"}, but the ${names.length > 0 ? "header" : "first row"} has ${expected}.`,
    `${cure} If ${delimiter} is not the separator, set \`delimiter\` on the data source; \`skipRows\` passes over lines above the table.`,
    cellSpan(csv, start, expected),
  );
}
