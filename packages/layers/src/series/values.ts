import type { Zone } from "@plotwright/data/internal";
import { writeDate } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import type { Names } from "@plotwright/table/internal";
import { writeNumber } from "@plotwright/table/internal";
import type { AxisDemand } from "../model/layer.ts";

/** One channel of a series. */
export interface Values extends Partial<Names> {
  readonly type: "number" | "date" | "category";
  /** NaN is missing. For categories: indexes into `words`, which once they are placed are the axis's own. */
  readonly values: Float64Array;
  /** For dates: the zone by whose clocks they are written out. */
  readonly zone?: Zone;
  /** The column or expression that they came from. */
  readonly name?: string;
  /** What an aggregate made of that, such as `mean`. */
  readonly statistic?: string;
  /** They are numbers of rows. */
  readonly isCount?: boolean;
  /** It is one of a list of columns. */
  readonly isWide?: boolean;
  readonly site: Site;
}

/** A value as it would be printed; null when it is missing. */
export function wordAt({ type, values, words, zone }: Values, row: number): string | null {
  const value = values[row];
  if (Number.isNaN(value)) return null;
  if (words) return words[value];
  return type === "date" && Number.isFinite(value) ? writeDate(value, zone) : writeNumber(value);
}

/** What the group of a row is called. That of the missing values never has the name of another. */
export const groupName = (by: Values, row: number) =>
  wordAt(by, row) ?? (by.words?.includes("missing") ? "(no value)" : "missing");

/** What some channels on one axis ask of it. */
export function demandOf(channels: readonly Values[]): AxisDemand {
  const [{ type, name, statistic, site }] = channels;
  const isWhole = ({ values }: Values) => {
    for (let row = 0; row < values.length; row++) if (Math.abs(values[row] % 1) > 0) return false;
    return true;
  };
  return {
    type,
    site,
    // What stands in for a missing header says nothing to a reader.
    name: channels.every((one) => one.name === name) && !/^column \d+$/.test(name ?? "") ? name : undefined,
    statistic,
    isMixed: channels.some((one) => one.isWide && one.name !== name),
    wholeNumbers: channels.every(isWhole),
  };
}
