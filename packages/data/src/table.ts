import type { Diagnostic, Problem } from "@plotwright/diagnostics";
import type { Times } from "./dates/times.ts";
import type { Zone } from "./dates/zone.ts";
import type { TextOptions } from "./text-options.ts";

/** An inline value. `null` is missing. */
export type Cell = number | string | boolean | null;

export type Column =
  | {
      name: string;
      type: "number" | "date";
      /** NaN is missing. Dates are milliseconds since 1970 UTC. */
      values: Float64Array;
      /** As declared for the source, such as `ms`. */
      unit?: string;
      /** @internal The dates were written with offsets, so no zone was assumed for them. */
      hasOffsets?: true;
      /** @internal They are times of day or durations; as dates, these count from the start of 1970. */
      times?: Times;
      /**
       * @internal Each row's digits as written, such as `3.10` or `01`, with a decimal point and no sign but `-`.
       * `null` where the cell is missing, and mostly where it reads as `String(value)`; it may be absent if all do.
       * The first call may read the file again. It is not enumerable, so a spread copy of the column lacks it.
       */
      spellings?(): readonly (string | null)[];
      /** @internal Beside `spellings`: the decimals that each cell's shortest form is padded to, if there is such a number. */
      padding?(): number | undefined;
    }
  | {
      name: string;
      type: "text";
      values: (string | null)[];
      /** Present when some cells are numbers or dates. `badRows` holds the first few rows that are not. */
      mixed?: { expected: "number" | "date"; badRows: number[] };
      /** @internal The same cells as indexes into their distinct words, where the reader has those. NaN is missing. */
      coded?: { values: Float64Array; words: readonly string[] };
      /** @internal As `types` has it. */
      times?: Times;
    };

export interface Table {
  columns: Column[];
  rowCount: number;
  /** True when the source is a grid of numbers with no names: each column is one of the matrix, and row 0 is its first row. */
  isMatrix?: boolean;
  /** @internal The `timeZone` of the source. */
  zone?: Zone;
  /** @internal With `defersColumns`: the same columns, each converted on first need. `faults` concern that column alone. */
  deferred?: readonly { name: string; read(): Column; faults(): readonly Diagnostic[] }[];
  /** @internal The first row of each block and its number, where there are several. */
  blocks?: { starts: readonly number[]; numbers: readonly number[]; breaksLines: boolean };
  /** @internal The cure for a column that the table lacks, if another part of the file has it. */
  elsewhere?(name: string): string | undefined;
  /** What was detected in the file, as short sentences. */
  notes?: string[];
  /** Places a problem at a cell of the file. Both count from 0; row -1 is the header. Absent for inline tables. */
  locate?(problem: Problem, row: number, column: number): Diagnostic;
}

/** `csv` is any delimited text. */
type Format = "csv" | "tsv" | "json" | "jsonl" | "xlsx" | "parquet";

/** With those that their first bytes always tell. */
export type AnyFormat = Format | "arrow" | "sqlite" | "npy" | "npz";

/** Each is detected from the file when left out. One that does not apply to the file's format is an error. */
export interface ReadOptions extends TextOptions {
  format?: Format;
  /** Where the table is within a JSON file, such as `results.rows`. */
  path?: string;
  /** A workbook's sheet: its name, or its position from 1. */
  sheet?: string | number;
  /** The cells of a sheet, such as `B3:D20`. */
  range?: string;
  /** @internal A table or view of an SQLite file, or an array of an `.npz`. */
  table?: string;
}

/** Internal ones. Only a caller that gives one can get it back. */
type SpecOption = "block" | "columnNames" | "defersColumns" | "maxRows" | "isOneOfSeveral" | "table";

export interface ReadResult {
  /** Absent when the file is refused. */
  table?: Table;
  /** `option` is there when the fault is in that option, not at a place in the file. */
  diagnostics: (Diagnostic & { option?: Exclude<keyof ReadOptions, SpecOption> })[];
}

/** The columns called `name`: exact matches, else those that differ in case and outer spaces. Several mean ambiguous. */
export function findColumn(table: Table, name: string): number[] {
  return indexesOfName(table.columns, name);
}

export function indexesOfName(columns: readonly { readonly name: string }[], name: string): number[] {
  const indexesOf = (fold: (name: string) => string) =>
    columns.flatMap((column, index) => (fold(column.name) === fold(name) ? [index] : []));
  const exact = indexesOf((text) => text);
  return exact.length > 0 ? exact : indexesOf((text) => text.trim().normalize().toLowerCase());
}
