import type { Zone } from "@plotwright/data/internal";
import type { Scale } from "@plotwright/layout";
import type { Label } from "@plotwright/layout/internal";
import type { AxisValues } from "../axis/axis-values.ts";

/** Numbers that a layer shows, for a reader who wants them as a table. */
export interface SourceTable {
  /** What it holds, such as `bins`. */
  readonly name: string;
  /** The columns of each series. Their rows follow one another, and columns of one name are one. */
  readonly parts: readonly (readonly SourceColumn[])[];
}

export interface SourceColumn {
  /** Default: the title of its axis; else its `key`, or the axis's name. */
  readonly name?: string;
  readonly key?: string;
  /** Gives its unit, and the zone of its dates. */
  readonly axis?: AxisValues;
  /** One value stands for every row, and with none the column is left out. NaN is missing. */
  readonly values?: ArrayLike<number> | readonly string[] | number | string;
  /** In place of `values`: text for every row, which may hold maths. */
  readonly label?: Label;
  readonly type?: "number" | "date" | "category";
  /** What the numbers are indexes into. */
  readonly words?: readonly string[];
  readonly zone?: Zone;
}

type Channels = Readonly<Partial<Record<string, { readonly values: Float64Array }>>>;

/** The table of the series that a layer read, with `more` columns for each. */
export type RowsTable = (more?: (channels: Channels, index: number) => readonly SourceColumn[]) => SourceTable;

/** Makes columns of values that lie along an axis. */
export const along =
  (axis: AxisValues, { kind }: Pick<Scale, "kind">) =>
  (values: SourceColumn["values"], name?: string): SourceColumn => ({
    name,
    axis,
    values,
    type: kind === "time" ? "date" : "number",
  });

/** The column that tells series apart, named after `by` where that alone does. */
export function seriesColumn(name: string | undefined, { by }: { by?: unknown } = {}, isWide = false): SourceColumn {
  return { name: typeof by === "string" && !isWide ? by.replaceAll("`", "") : "series", values: name };
}

/** The same for series that have only their entries in the legend. */
export const legendColumn = (label: Label | undefined): SourceColumn => ({ name: "series", label });
