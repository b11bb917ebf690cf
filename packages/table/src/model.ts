import type { Times, Zone } from "@plotwright/data/internal";
import { indexesOfName } from "@plotwright/data/internal";
import type { Diagnostic, Problem } from "@plotwright/diagnostics";

/** Values of any type are numbers, so that grouping, sorting and choosing rows are each written once. */
export interface Cells {
  /** NaN is missing. Dates are milliseconds since 1970 UTC, and words are indexes into `words`. */
  readonly values: Float64Array;
  /** Those of the whole source, even where only some of its rows are left. */
  readonly words?: readonly string[];
  /** Of numbers as they were read: the decimals that each one's shortest form was padded to, if there is such a number. */
  padding?(): number | undefined;
}

/** Cells as they name a category, a series or a facet. */
export interface Names extends Cells {
  readonly words: readonly string[];
  /**
   * What they were before they were names, where `rank` is a place on a scale such as that of the months. Their `words`
   * then ascend; others are in the order of the source.
   */
  readonly named?: "number" | "date" | "rank";
  /** The number or instant that each word stands for. Absent for versions, of which 3.10 is not 3.1. */
  readonly numbers?: readonly number[];
}

/** Its cells are made on first need, so a column that nothing uses costs nothing. Asking for its type may make them. */
export interface Column {
  readonly name: string;
  readonly type: "number" | "date" | "text";
  /** As declared for the source, such as `ms`. */
  readonly unit?: string;
  /** The dates were written with offsets, so no zone was assumed for them. */
  readonly hasOffsets?: boolean;
  /** They were declared as times of day or durations. Dates among those were read by the clocks of `zone`. */
  readonly times?: Times & { readonly zone?: Zone };
  /** Of text that was meant as numbers or dates: which, and the first few rows that are not. */
  readonly mixed?: { readonly expected: "number" | "date"; badRows(): readonly number[] };
  /** Of the positions at which `resample` has kept a minority of the rows: its `by`, and its warning against a total of a column. */
  readonly thinned?: { readonly by: readonly string[]; warn(summed?: string): void };
  cells(): Cells;
  /** A number keeps its spelling here. */
  names(): Names;
  /** Places a problem at a row's cell in its file, wherever the row has moved since. A cell of a spec has no such place. */
  locate?(problem: Problem, row: number): Diagnostic | undefined;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rowCount: number;
  /** A grid of numbers with no names. */
  readonly isMatrix?: boolean;
  /** The `timeZone` of the source. */
  readonly zone?: Zone;
  /** Of a text file with several blocks: each row's, and whether a line stops at the end of one. */
  readonly blocks?: { readonly column: Column; readonly breaksLines: boolean };
  /** The cure for a column that it lacks, if another part of its file has one. */
  elsewhere?(name: string): string | undefined;
  /** Of one facet's rows: those of all the facets. */
  unsplit?(): Table;
  /** Of one facet's rows: the columns or expressions that make the facets. */
  readonly splitBy?: readonly string[];
  /** What summaries and windows span, if not all the rows. */
  readonly groups?: Grouping;
  /** Of some rows of a table: which they were, before any were chosen. */
  origins?(): RowList;
}

export interface Grouping {
  readonly count: number;
  /** The group of each row. */
  readonly codes: Uint32Array;
  /** The rows, group by group. Those of a group lie from its start to that of the next. */
  readonly rows: Uint32Array;
  readonly starts: Uint32Array;
}

/** Indexes of rows, in the order wanted. */
export type RowList = ArrayLike<number> & Iterable<number>;

/** The columns called `name`: exact matches, else those that differ in case and outer spaces. Several mean ambiguous. */
export const columnsNamed = ({ columns }: Table, name: string): Column[] =>
  indexesOfName(columns, name).map((index) => columns[index]);

type Kind = Pick<Column, "type" | "unit" | "times" | "hasOffsets" | "mixed">;

/** A column whose type is not worked out until it is asked for. */
export const deferredColumn = (known: Omit<Column, keyof Kind>, kind: () => Kind): Column => ({
  ...known,
  get type() {
    return kind().type;
  },
  get unit() {
    return kind().unit;
  },
  get times() {
    return kind().times;
  },
  get hasOffsets() {
    return kind().hasOffsets;
  },
  get mixed() {
    return kind().mixed;
  },
});
