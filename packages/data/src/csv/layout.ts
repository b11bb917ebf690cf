import type { Problem } from "@plotwright/diagnostics";
import { guessHeader, startsWithTitle } from "../header.ts";
import { isNumber } from "../number.ts";
import { Refusal } from "../refusal.ts";
import { sampleOf } from "./dialect.ts";
import { COMMENT, type Csv, type CsvRecord, cellSpan, eachRecord, filledLength, isBareComment } from "./records.ts";

/** Where the table is in the text. */
export interface Layout {
  readonly csv: Csv;
  /** The header, or without one the first row. It sets the number of columns. */
  readonly first: CsvRecord;
  /** Empty without a header. */
  readonly names: readonly string[];
  /** Whether `first` is a record to pass over when reading rows. */
  readonly skipFirst: boolean;
  readonly from: number;
}

export const emptyRefusal = (message: string) =>
  new Refusal("empty-data", message, "Check that the step that writes this file ran to its end.");

export function findLayout(csv: Csv, asked: boolean | undefined, warn: (problem: Problem) => void): Layout {
  const sample = sampleOf(csv);
  if (sample.length === 0) throw emptyRefusal("The file holds no data.");
  const [first] = sample;
  const rows = sample.map(({ cells }) => cells);
  const span = { start: first.start, end: csv.text.indexOf("\n", first.start) };
  if (asked === undefined && startsWithTitle(rows)) {
    const hint = "Remove the lines above the table, or start each with `# `. If it is the header, set `header: true`.";
    throw new Refusal("title-row", "This line has one cell, but the next has several.", hint, span);
  }

  const guess = guessHeader(rows);
  const commented = asked === false || guess.header ? undefined : commentedHeader(csv, first);
  if (commented) return { csv, first: commented, names: commented.cells, skipFirst: false, from: first.start };

  const header = asked ?? guess.header;
  if (asked === undefined && !guess.sure) {
    warn({
      severity: "warning",
      code: "uncertain-header",
      message: `This row could be the header or data, and is read as ${header ? "the header" : "data"}.`,
      hint: "Set `header: true` or `header: false` on the data source.",
      span,
    });
  }
  return { csv, first, names: header ? first.cells : [], skipFirst: header, from: first.start };
}

/** NumPy and many instruments write the header as the last comment: `# time,value`. */
function commentedHeader({ text, delimiter }: Csv, first: CsvRecord): CsvRecord | undefined {
  const start = text.lastIndexOf("\n", first.start - 2) + 1;
  const line = text.slice(start, first.start);
  if (!line.startsWith(`${COMMENT} `)) return undefined;
  const cells = line.split(delimiter).map((cell) => cell.replace(COMMENT, "").trim());
  const fits = cells.length === first.cells.length && (cells.length > 1 || !cells[0].includes(" "));
  return fits && !cells.some((cell) => isNumber(cell) || cell.includes('"')) ? { cells, start } : undefined;
}

/** Hands over each row of data, until `visit` returns true. Refuses rows whose cells may be in the wrong columns. */
export function eachRow(layout: Layout, visit: (cells: string[], start: number) => unknown): void {
  const { csv, first } = layout;
  const width = first.cells.length;
  let needed = filledLength(first.cells);
  let skip = layout.skipFirst;
  let shortest: CsvRecord | undefined;
  let longest: CsvRecord | undefined;
  let lastIsOptional = false;
  let blanks: number[] = [];

  eachRecord(csv, layout.from, (cells, start) => {
    if (skip) {
      skip = false;
      return false;
    }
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
  const delimiter = csv.delimiter === "\t" ? "a tab" : `\`${csv.delimiter}\``;
  const cure =
    cells.length > expected
      ? `Put quotes round a cell that holds ${delimiter}.`
      : "Keep the separator of a missing cell, and start a line of notes with `# `.";
  return new Refusal(
    "ragged-row",
    `This row has ${count}, but the ${names.length > 0 ? "header" : "first row"} has ${expected}.`,
    `${cure} If ${delimiter} is not the separator, set \`delimiter\` on the data source.`,
    cellSpan(csv, start, expected),
  );
}
