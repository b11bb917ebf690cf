import { Refusal } from "../refusal.ts";
import { filledLength } from "../table-bounds.ts";
import { delimiterName } from "./dialect.ts";
import type { Layout } from "./layout.ts";
import { type CsvRecord, cellSpan, eachRecord, isBareComment } from "./records.ts";
import { SPACES } from "./words.ts";

/** Hands over each row of data, until `visit` returns true. Refuses rows whose cells may be in the wrong columns. */
export function eachRow(layout: Layout, visit: (cells: string[], start: number) => unknown): void {
  const { csv, first } = layout;
  const width = first.cells.length;
  let needed = filledLength(first.cells);
  let shortest: CsvRecord | undefined;
  let longest: CsvRecord | undefined;
  let lastIsOptional = false;
  let blanks: number[] = [];

  eachRecord(csv, layout.from, (cells, start) => {
    if (start >= layout.to) return true;
    const filled = filledLength(cells);
    if (filled === 0) {
      // In a single column, a blank line is the only way to write a missing value.
      if (width === 1) blanks.push(start);
      return false;
    }
    if (width > 1 && isBareComment(csv, cells, start)) return false;
    if (filled > width) throw ragged(layout, { cells, start }, width);

    needed = Math.max(needed, filled);
    if (!shortest || cells.length < shortest.cells.length) shortest = { cells, start };
    if (!longest || cells.length > longest.cells.length) longest = { cells, start };
    if (shortest.cells.length < needed) throw ragged(layout, shortest, needed);
    // Where the last cell may be blank, a spare separator can be a stray one that shifted the row.
    lastIsOptional ||= filled < needed;
    if (lastIsOptional && longest.cells.length > Math.max(width, shortest.cells.length)) {
      throw ragged(layout, longest, width);
    }

    if (blanks.length > 0) {
      if (blanks.some((blank) => visit([""], blank) === true)) return true;
      blanks = [];
    }
    return visit(cells, start);
  });
}

function ragged({ csv, names }: Layout, { cells, start }: CsvRecord, expected: number): Refusal {
  const count = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
  const delimiter = delimiterName(csv.delimiter);
  const cure =
    cells.length > expected
      ? `Put quotes round a cell that holds ${delimiter}.`
      : `${csv.delimiter === SPACES ? "Write `NA` for" : "Keep the separator of"} a missing cell, and start a line of notes with \`# \`.`;
  return new Refusal(
    "ragged-row",
    `This row has ${count}, but the ${names.length > 0 ? "header" : "first row"} has ${expected}.`,
    `${cure} If ${delimiter} is not the separator, set \`delimiter\` on the data source; \`skipRows\` passes over lines above the table.`,
    cellSpan(csv, start, expected),
  );
}
