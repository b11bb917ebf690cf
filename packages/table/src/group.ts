import type { Cells } from "./model.ts";

/** A number for each row's group. Groups count from 0 in the order in which they first come. */
function groupCodes(keys: readonly Cells[], count: number): { codes: Uint32Array; groups: number } {
  let [codes, groups] = [new Uint32Array(count), Math.min(count, 1)];
  for (const [index, key] of keys.entries()) {
    const own = codesOf(key.values, key.words?.length);
    if (index === 0) ({ codes, groups } = own);
    else {
      const pairs = new Float64Array(count);
      for (let row = 0; row < count; row++) pairs[row] = codes[row] * own.groups + own.codes[row];
      ({ codes, groups } = codesOf(pairs, groups * own.groups));
    }
  }
  return { codes, groups };
}

/** `below` bounds values that are whole and not negative, which an array then looks up faster than a map. */
function codesOf(values: Float64Array, below = Infinity) {
  const codes = new Uint32Array(values.length);
  const dense = below <= 4 * values.length ? new Int32Array(below + 1).fill(-1) : undefined;
  const sparse = new Map<number, number>();
  let groups = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (dense) {
      const slot = Number.isNaN(value) ? below : value;
      if (dense[slot] < 0) dense[slot] = groups++;
      codes[row] = dense[slot];
    } else {
      const known = sparse.get(value);
      if (known === undefined) sparse.set(value, groups);
      codes[row] = known ?? groups++;
    }
  }
  return { codes, groups };
}

/** The rows that agree in all the keys, in the order in which they first come. Missing values agree with each other. */
export function groupRows(keys: readonly Cells[], count: number): Uint32Array[] {
  const { codes, groups } = groupCodes(keys, count);
  const ends = new Uint32Array(groups + 1);
  for (let row = 0; row < count; row++) ends[codes[row] + 1]++;
  for (let group = 1; group <= groups; group++) ends[group] += ends[group - 1];
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[ends[codes[row]]++] = row;
  return Array.from({ length: groups }, (_, group) => rows.subarray(ends[group - 1] ?? 0, ends[group]));
}

/** Stops at the first value too many, where grouping a million rows would take seconds. */
export function hasMoreDistinct({ values, words }: Cells, most: number): boolean {
  if (values.length <= most || (words && words.length < most)) return false;
  const seen = new Set<number>();
  for (const value of values) if (seen.add(value).size > most) return true;
  return false;
}
