import type { DataLimits } from "./formats/limits.ts";

/** How the cells of a table are understood. Each is detected when left out. */
export interface CellOptions {
  header?: boolean;
  decimal?: "." | ",";
  /** An order (`dmy`, `mdy`, `ymd`) or a pattern such as `DD/MM/YYYY`. */
  dateFormat?: string;
  /** The zone of times without an offset. */
  timeZone?: string;
  /** Lines above the table. */
  skipRows?: number;
  /** @internal The table ends after so many rows. */
  maxRows?: number;
  /** @internal Names for a table that has none. With `header: true`, they replace its own. */
  columnNames?: readonly string[];
  /** @internal The file is one of several, so it need not have all the columns in `types`. */
  isOneOfSeveral?: boolean;
  /** More cells that mean a missing value. */
  missing?: string | number | readonly (string | number)[];
  types?: Readonly<Record<string, "number" | "date" | "text">>;
  /** In place of 500 megabytes and 50 million cells. */
  limits?: DataLimits;
}

export interface TextOptions extends CellOptions {
  delimiter?: string;
  encoding?: string;
  comment?: string;
  /** @internal Leaves the columns to be converted, and their faults to be reported, when they are used. */
  defersColumns?: boolean;
  /** @internal One of the parts between blank lines, from 1. */
  block?: number;
}
