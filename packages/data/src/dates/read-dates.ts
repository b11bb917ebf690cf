import { dayOf, type WrittenDate } from "../date.ts";
import { isMissing } from "../missing.ts";
import type { DateFormat, DateOrder } from "./pattern.ts";
import { splitDate } from "./spelling.ts";
import type { Zone } from "./zone.ts";

export interface DateRules extends DateFormat {
  zone?: Zone;
  /** Takes a time that the zone's clocks skip, rather than leave it unread. */
  takesSkipped?: boolean;
}

export interface DateReading {
  /** NaN where a cell is missing or cannot be read. */
  values: Float64Array;
  /** The order of fields that was taken, if any cell needed one. */
  order?: DateOrder;
  /** A row that another order reads as another day, when the column does not settle which is meant. */
  doubt?: { row: number; orders: DateOrder[] };
  shortYearRow?: number;
  /** A row whose time the zone's clocks show twice, when the rows round it do not settle which is meant. */
  repeatedRow?: number;
  /** A row whose time the zone's clocks skip. */
  skippedRow?: number;
  /** Whether the first date has an offset. */
  hasOffsets?: boolean;
}

/** As POSIX has it: 69 is 1969, and 68 is 2068. */
const FIRST_SHORT_YEAR = 69;

export function dayIn({ fields: [a, b, c], isOrdered, hasShortYear }: WrittenDate, order: DateOrder): number {
  const [year, month, day] = isOrdered || order === "ymd" ? [a, b, c] : order === "dmy" ? [c, b, a] : [c, a, b];
  return dayOf(hasShortYear ? year + (year < FIRST_SHORT_YEAR ? 2000 : 1900) : year, month, day);
}

export function readDates(cells: readonly string[], rules: DateRules): DateReading {
  const split = (cell: string) => rules.split?.(cell) ?? splitDate(cell);
  const values = new Float64Array(cells.length).fill(Number.NaN);
  const reading: DateReading = { values };
  const repeats = new Map<number, number[]>();
  cells.forEach((cell, row) => {
    const date = isMissing(cell) ? undefined : split(cell);
    if (!date) return;
    if (!date.isOrdered && !reading.order) {
      Object.assign(reading, rules.order ? { order: rules.order } : settleOrder(cells));
    }
    if (date.hasShortYear) reading.shortYearRow ??= row;
    reading.hasOffsets ??= date.offset !== undefined;
    const day = dayIn(date, reading.order ?? "ymd");
    values[row] = day + (date.clock - (date.offset ?? 0));
    if (!rules.zone || date.offset !== undefined || Number.isNaN(values[row])) return;
    const instants = rules.zone.instantsOf(values[row]);
    // Where the clocks skip midnight, the day starts an hour later.
    const isSkipped = instants.length === 0 && date.clock !== 0;
    if (isSkipped) reading.skippedRow ??= row;
    values[row] = instants[0] ?? (isSkipped && !rules.takesSkipped ? Number.NaN : rules.zone.instantOf(values[row]));
    // Where they repeat midnight, it starts at the first.
    if (instants.length > 1 && (date.clock !== 0 || cell.includes(":"))) repeats.set(row, instants);
  });
  reading.repeatedRow = settleRepeats(values, repeats);
  return reading;
}

/** The order that reads the most cells. */
function settleOrder(cells: readonly string[]): Pick<DateReading, "order" | "doubt"> {
  const tallies = (["dmy", "mdy", "ymd"] as const).map((order) => ({ order, count: 0, min: Infinity, max: -Infinity }));
  let isDotted = true;
  for (const cell of cells) {
    const date = splitDate(cell);
    if (!date || date.isOrdered) continue;
    isDotted &&= /^\d+\./.test(cell);
    for (const tally of tallies) {
      const day = dayIn(date, tally.order);
      if (Number.isNaN(day)) continue;
      tally.count++;
      tally.min = Math.min(tally.min, day);
      tally.max = Math.max(tally.max, day);
    }
  }
  const most = Math.max(...tallies.map(({ count }) => count));
  const [best, ...others] = tallies.filter(({ count }) => count === most);
  // Dates with points have the day first. A short year comes first so seldom that it must bring the dates closer.
  const rivals = others.filter(({ order, min, max }) =>
    order === "ymd" ? max - min < best.max - best.min : !isDotted,
  );
  if (most === 0 || rivals.length === 0) return { order: best.order };
  const row = cells.findIndex((cell) => {
    const date = splitDate(cell);
    return date && Math.abs(dayIn(date, best.order) - dayIn(date, rivals[0].order)) > 0;
  });
  return { order: best.order, doubt: row < 0 ? undefined : { row, orders: [best.order, rivals[0].order] } };
}

/** A log runs through the repeated hour twice: its second pass starts where the clock steps back. */
function settleRepeats(values: Float64Array, repeats: ReadonlyMap<number, number[]>): number | undefined {
  let unsettled: number | undefined;
  for (const first of repeats.keys()) {
    if (repeats.has(first - 1)) continue;
    let end = first;
    const steps: number[] = [];
    while (repeats.has(++end)) if (values[end] <= values[end - 1]) steps.push(end);
    if (steps.length !== 1 || values[first - 1] > values[first] || values[end] < values[first]) unsettled ??= first;
    else for (let row = steps[0]; row < end; row++) values[row] = repeats.get(row)?.[1] ?? values[row];
  }
  return unsettled;
}
