// Times of day and durations keep the form that their file gave them, in which they also serve as names.
// Where a value is needed, they are converted here.
import { readTimes, type Times, type TimesReading, type Zone } from "@plotwright/data/internal";
import { derivedColumn } from "./derived.ts";
import type { Column } from "./model.ts";
import { rowsWhere } from "./select.ts";
import { unitChange } from "./unit-change.ts";

export const DAY = 86_400_000;

interface Written extends TimesReading {
  /** Those that hold something else. */
  readonly badRows: Uint32Array;
}

/** Facets and steps share a source's words, which are so read once. */
const READINGS = new WeakMap<readonly string[], Map<string, TimesReading | undefined>>();

/** How a column of text reads as times, if most of it does. Text that was asked for is only text. */
export function writtenTimes(column: Column, declared: Partial<Times> | undefined = column.times): Written | undefined {
  if (column.type !== "text" || (column.mixed?.expected !== "date" && !declared)) return undefined;
  const { words, values } = column.names();
  const [known, key] = [READINGS.get(words) ?? new Map(), `${declared?.kind} ${declared?.lead}`];
  if (!known.has(key)) READINGS.set(words, known.set(key, readTimes(words, declared)));
  const reading: TimesReading | undefined = known.get(key);
  return reading && { ...reading, badRows: rowsWhere(values, (code) => Number.isNaN(reading.seconds[code])) };
}

/** What a column holds, if it is times that can all be read, and in one way. */
export function kindOfTimes(column: Column): TimesReading["kind"] | undefined {
  if (column.type !== "text") return column.times?.kind;
  const written = writtenTimes(column);
  const isInDoubt = written?.kind === "duration" && written.guessed !== undefined;
  return written?.badRows.length === 0 && !isInDoubt ? written.kind : undefined;
}

function secondsIn(column: Column): Float64Array {
  const { type, times, unit, hasOffsets } = column;
  const { values } = column.cells();
  const written = writtenTimes(column);
  if (written) return values.map((code) => written.seconds[code] ?? NaN);
  const zone = hasOffsets ? undefined : times?.zone;
  if (type === "date") return values.map((time) => (zone && Number.isFinite(time) ? zone.wallOf(time) : time) / 1000);
  const scale = unit === undefined ? undefined : unitChange(unit, "s")?.scale;
  return values.map((count) => (scale ? count * scale : count / (times?.perSecond ?? 1)));
}

/** A duration, or the time since midnight, in seconds. Any other column stays as it is. */
export function asSeconds(column: Column): Column {
  const kind = kindOfTimes(column);
  if (!kind || kind === "date" || (column.type === "number" && column.unit)) return column;
  const like = { name: column.name, type: "number", unit: "s", times: { kind: "duration" } } as const;
  return { ...derivedColumn(like, () => secondsIn(column)), locate: column.locate };
}

/** A duration in seconds, and a time of day on 1 January 1970 by the clocks of `zone`. Any other column stays as it is. */
export function asTimes(column: Column, zone?: Zone): Column {
  const kind = kindOfTimes(column);
  if (kind === "duration") return asSeconds(column);
  if (!kind || column.type === "date") return column;
  const instants = () =>
    secondsIn(column).map((seconds) => {
      const wall = Math.round(seconds * 1e6) / 1000;
      return zone && Number.isFinite(wall) ? zone.instantOf(wall) : wall;
    });
  const like = { name: column.name, type: "date", times: kind === "time" ? { kind, zone } : undefined } as const;
  return { ...derivedColumn(like, instants, zone), locate: column.locate };
}

/** A time in quotes, as the column beside it would have it. */
export function secondsOfLiteral(literal: string, beside: Column): number | undefined {
  const lead = writtenTimes(beside)?.lead ?? (kindOfTimes(beside) === "time" ? "h" : "min");
  const reading = readTimes([literal], { kind: "duration", lead });
  return reading?.kind === "duration" ? reading.seconds[0] : undefined;
}
