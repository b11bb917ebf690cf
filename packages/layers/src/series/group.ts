import type { Values } from "./values.ts";

/** The rows that agree in all the channels, in the order in which they first come. Missing values agree with each other. */
export function groupRows(channels: readonly Values[], count: number): number[][] {
  const groups = new Map<number | string, number[]>();
  for (let row = 0; row < count; row++) {
    const key = channels.length === 1 ? channels[0].values[row] : channels.map(({ values }) => values[row]).join();
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** Orders the values of a channel: words as in a dictionary, with numbers in them by size. Missing ones come last. */
export function comparisonOf({ words }: Pick<Values, "words">, descending = false): (a: number, b: number) => number {
  const keys = words?.map((word) =>
    word
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(20, "0")),
  );
  return (a, b) => {
    if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
    const order = keys ? Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]) : a - b;
    return descending ? -order : order;
  };
}

/** Stops at the first value too many, where grouping a million rows would take seconds. */
export function hasMoreDistinct(values: Iterable<unknown>, most: number): boolean {
  const seen = new Set();
  for (const value of values) if (seen.add(value).size > most) return true;
  return false;
}
