import type { SourceColumn } from "@plotwright/layers/internal";

/** One table of the numbers that a figure shows. */
export interface DataSheet {
  /** Its letter, title and captions; else its number. No two panels of a figure have the same. */
  readonly panel: string;
  /** From 1, as the spec lists them. */
  readonly layer: number;
  readonly type: string;
  /** Which of the layer's tables it is. */
  readonly table: string;
  /** With units. No two are the same. */
  readonly headers: readonly string[];
  /** Runs of rows, each with its cells under each header, if it has any there. */
  readonly parts: readonly { readonly count: number; readonly columns: readonly (Cells | undefined)[] }[];
}

export interface Cells extends Pick<SourceColumn, "zone"> {
  /** Its numbers are instants. */
  readonly isDate: boolean;
  /** NaN is missing. */
  at(row: number): number | string;
}
