import { NumberDictionary } from "./dictionary.ts";
import type { Cells, Column, Grouping } from "./model.ts";

/** A number for each row's group. Groups count from 0 in the order in which they first come. */
export function groupCodes(keys: readonly Cells[], count: number): { codes: Uint32Array; groups: number } {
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

function boundOf(values: Float64Array): number {
  let most = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < 0 || (!Number.isInteger(value) && !Number.isNaN(value))) return Infinity;
    if (value > most) most = value;
  }
  return most + 1;
}

/** `below` bounds values that are whole and not negative, which then need no hashing. */
function codesOf(values: Float64Array, below = boundOf(values)) {
  const codes = new Uint32Array(values.length);
  if (below > 4 * values.length) return hashedCodes(values, codes);
  const known = new Int32Array(below + 1).fill(-1);
  let groups = 0;
  for (let row = 0; row < values.length; row++) {
    const slot = Number.isNaN(values[row]) ? below : values[row];
    if (known[slot] < 0) known[slot] = groups++;
    codes[row] = known[slot];
  }
  return { codes, groups };
}

function hashedCodes(values: Float64Array, codes: Uint32Array<ArrayBuffer>) {
  const dictionary = new NumberDictionary();
  let missing = -1;
  for (let row = 0; row < values.length; row++) {
    const isMissing = Number.isNaN(values[row]);
    if (isMissing && missing < 0) missing = dictionary.add(NaN);
    codes[row] = isMissing ? missing : dictionary.add(values[row]);
  }
  return { codes, groups: dictionary.keys.length };
}

/** The rows of each code, in their order. */
export function groupingOf(codes: Uint32Array, count: number): Grouping {
  const starts = new Uint32Array(count + 1);
  for (let row = 0; row < codes.length; row++) starts[codes[row] + 1]++;
  for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
  const [rows, next] = [new Uint32Array(codes.length), starts.slice()];
  for (let row = 0; row < codes.length; row++) rows[next[codes[row]]++] = row;
  return { count, codes, rows, starts };
}

/** With no keys, there is one group even if it has no rows. */
export function groupBy(keys: readonly Cells[], count: number): Grouping {
  const { codes, groups } = groupCodes(keys, count);
  return groupingOf(codes, keys.length > 0 ? groups : 1);
}

export const rowsOfGroup = ({ rows, starts }: Grouping, group: number) =>
  rows.subarray(starts[group], starts[group + 1]);

export const firstRows = ({ rows, starts }: Grouping) => starts.subarray(0, -1).map((start) => rows[start]);

/** The rows that agree in all the keys, in the order in which they first come. Missing values agree with each other. */
export function groupRows(keys: readonly Cells[], count: number): Uint32Array[] {
  const grouping = groupBy(keys, count);
  return Array.from({ length: Math.min(count, grouping.count) }, (_, group) => rowsOfGroup(grouping, group));
}

/** Whether its values alone tell its names apart, as dates and evenly padded numbers do. Naming a million takes seconds. */
const isOwnKey = (column: Column): boolean =>
  column.type === "date" || (column.type === "number" && paddingOf(column.cells()) !== undefined);

/** For whole numbers it makes no difference, and is 0. */
export function paddingOf({ values, padding }: Cells): number | undefined {
  for (let row = 0; row < values.length; row++)
    if (!Number.isSafeInteger(values[row]) && !Number.isNaN(values[row])) return padding?.();
  return 0;
}

/** Cells that are equal just where the column's names are. */
export const keyOf = (column: Column): Cells => (isOwnKey(column) ? column.cells() : column.names());

/** Stops at the first value too many, where grouping a million rows would take seconds. */
export function hasMoreDistinct({ values, words }: Cells, most: number): boolean {
  if (values.length <= most || (words && words.length < most)) return false;
  const seen = new Set<number>();
  for (const value of values) if (seen.add(value).size > most) return true;
  return false;
}
