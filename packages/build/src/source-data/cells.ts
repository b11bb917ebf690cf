import type { Cells, DataSheet } from "@plotwright/compiler/internal";

export const DAY = 86_400_000;

/** Joins lines a few at a time, since a large table is more than one string holds. */
export function bytesOf(lines: Iterable<string>): Buffer {
  const chunks: Buffer[] = [];
  let text = "";
  for (const line of lines) {
    text += line;
    if (text.length < 2 ** 20) continue;
    chunks.push(Buffer.from(text));
    text = "";
  }
  return Buffer.concat([...chunks, Buffer.from(text)]);
}

/** A date must have its place in the calendar. */
export const isInstant = ({ isDate }: Cells, value: number) => isDate && Math.abs(value) <= 8.6e15;

export const wallOf = ({ zone }: Cells, time: number) => zone?.wallOf(time) ?? time;

export type Grain = "day" | "second" | "millisecond";

/** For each column, the finest part that any of its dates has, so that all are written alike. */
export function grainsOf({ headers, parts }: DataSheet): Grain[] {
  return headers.map((_, index) => {
    let grain: Grain = "day";
    for (const { count, columns } of parts) {
      const cells = columns[index];
      for (let row = 0; cells?.isDate && row < count; row++) {
        const time = cells.at(row);
        if (typeof time !== "number" || !isInstant(cells, time)) continue;
        if (Math.round(time) % 1000 !== 0) return "millisecond";
        if (grain === "day" && wallOf(cells, Math.round(time)) % DAY !== 0) grain = "second";
      }
    }
    return grain;
  });
}

/** ISO 8601. A time of day has the offset of its zone, if it has one. */
export function dateText(cells: Cells, instant: number, grain: Grain): string {
  const time = Math.round(instant);
  const minutes = (wallOf(cells, time) - time) / 60_000;
  // An offset can't have seconds, as local mean times did.
  const offset = grain === "day" || Number.isInteger(minutes) ? minutes : 0;
  const [day, clock] = new Date(time + Math.round(offset * 60_000)).toISOString().split("T");
  if (grain === "day") return day;
  const zone = `${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16)}`;
  return `${day}T${clock.slice(0, grain === "second" ? 8 : 12)}${cells.zone ? zone : ""}`;
}

/** The fewest digits that read back as the same number; and infinity as R and pandas read it. */
export const numberText = (value: number) => String(value).replace("Infinity", "Inf");

/** Whether a spreadsheet would take a word for a formula. Quotes count too, so that adding one can be undone. */
export const looksLikeFormula = (word: string) => /^[\s']*[-=+@]/.test(word) && !/^-\d*\.?\d+(e[-+]?\d+)?$/i.test(word);
