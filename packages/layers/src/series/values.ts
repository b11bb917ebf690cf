import { writeDate, type Zone } from "@plotwright/data/internal";
import type { Site } from "@plotwright/diagnostics";
import type { AxisDemand } from "../model/layer.ts";

/** One channel of a series. */
export interface Values {
  readonly type: "number" | "date" | "category";
  /** NaN is missing. For categories: places on the axis, or indexes into `words` where there is no axis. */
  readonly values: Float64Array;
  readonly words?: readonly string[];
  /** For dates: the zone by whose clocks they are written out. */
  readonly zone?: Zone;
  /** The column or expression that they came from. */
  readonly name?: string;
  readonly site: Site;
}

export function valuesAt(channel: Values, rows: ArrayLike<number>): Values {
  const values = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) values[index] = channel.values[rows[index]];
  return { ...channel, values };
}

/** Words as indexes, in the order in which they first come. Undefined if there are more than `most`. */
export function encodeWords(
  cells: readonly (string | null)[],
  most: number,
): Pick<Values, "type" | "values" | "words"> | undefined {
  const indexes = new Map<string, number>();
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    const known = cell === null ? NaN : indexes.get(cell);
    values[row] = known ?? indexes.size;
    if (cell !== null && known === undefined) indexes.set(cell, indexes.size);
    if (indexes.size > most) return undefined;
  }
  return { type: "category", values, words: [...indexes.keys()] };
}

/** A value as it would be printed; null when it is missing. */
export function wordAt({ type, values, words, zone }: Values, row: number): string | null {
  const value = values[row];
  if (Number.isNaN(value)) return null;
  if (words) return words[value];
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  return type === "date" ? writeDate(value, zone) : String(Number(value.toPrecision(12)));
}

/** What some channels on one axis ask of it. */
export function demandOf(channels: readonly Values[]): AxisDemand {
  const [{ type, name, site }] = channels;
  const isWhole = ({ values }: Values) => {
    for (let row = 0; row < values.length; row++) if (Math.abs(values[row] % 1) > 0) return false;
    return true;
  };
  return {
    type,
    site,
    // What stands in for a missing header says nothing to a reader.
    name: channels.every((one) => one.name === name) && !/^column \d+$/.test(name ?? "") ? name : undefined,
    wholeNumbers: channels.every(isWhole),
  };
}
