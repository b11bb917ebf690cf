import type { Zone } from "@plotwright/data/internal";
import { paddedTo, writeDate } from "@plotwright/data/internal";
import { WordDictionary } from "./dictionary.ts";
import { groupCodes, hasMoreDistinct } from "./group.ts";
import type { Column, Names } from "./model.ts";
import { comparisonOf } from "./order.ts";
import { take } from "./select.ts";

/** Words as codes, in the order in which they first come. */
export function encodeWords(cells: ArrayLike<string | null>): Names {
  const dictionary = new WordDictionary();
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    values[row] = cell === null ? NaN : dictionary.add(cell);
  }
  return { values, words: dictionary.keys };
}

/** Whole numbers keep every digit, since they may be identifiers. */
export function writeNumber(value: number, digits = 12): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

export function nameDates(values: Float64Array, zone?: Zone): Names {
  const numbers = [...new Set(values)].filter((time) => !Number.isNaN(time)).sort((a, b) => a - b);
  const codes = new Map(numbers.map((time, code) => [time, code]));
  const words = numbers.map((time) => (Number.isFinite(time) ? writeDate(time, zone) : writeNumber(time)));
  return { values: values.map((time) => codes.get(time) ?? NaN), words, numbers, named: "date" };
}

/** With more decimals than this, zeros at the end are a program's padding. */
const PADDED = /\.\d{5}/;

/**
 * Numbers as names, each as it was spelled. Only `1` and `1.0` are one name, and numbers that differ by the
 * rounding of arithmetic.
 */
export function nameNumbers(values: Float64Array, spellings?: readonly (string | null | undefined)[]): Names {
  const [firsts, found] = [new Map<string | number, number>(), [] as { value: number; spelled?: string }[]];
  const codes = values.map((value, row) => {
    if (Number.isNaN(value)) return value;
    const spelled = spellings?.[row] ?? undefined;
    let code = firsts.get(spelled ?? value);
    if (code === undefined) {
      code = found.push({ value, spelled: spelled && !PADDED.test(spelled) ? spelled : undefined }) - 1;
      firsts.set(spelled ?? value, code);
    }
    return code;
  });
  const distinctAt = (digits: number) => new Set(found.map(({ value }) => writeNumber(value, digits))).size;
  const digits = distinctAt(12) < distinctAt(15) ? 15 : 12;
  const entries = new Map<string, { word: string; value: number; code: number }>();
  const entryOf = found.map(({ value, spelled = writeNumber(value, digits) }) => {
    const identity = spelled.replace(/\.0*$/, "").replace(/^-0$/, "0");
    const entry = entries.get(identity) ?? { word: spelled, value, code: 0 };
    entries.set(identity, entry);
    return entry;
  });
  const all = [...entries.values()];
  const areNumbers = numbersIn(all.map(({ word }) => word)) !== undefined;
  const compare = comparisonOf({ words: all.map(({ word }) => word) });
  const byValue = (a: number, b: number) => all[a].value - all[b].value || compare(a, b);
  const order = [...all.keys()].sort(!areNumbers && all.every(({ word }) => VERSION.test(word)) ? compare : byValue);
  for (const [code, index] of order.entries()) all[index].code = code;
  return {
    values: codes.map((code) => entryOf[code]?.code ?? NaN),
    words: order.map((index) => all[index].word),
    numbers: areNumbers ? order.map((index) => all[index].value) : undefined,
    named: "number",
  };
}

/** As `nameNumbers`, where each value tells its spelling, so only the distinct ones need be looked at. */
export function namePadded(values: Float64Array, decimals: number): Names {
  const { codes, groups } = groupCodes([{ values }], values.length);
  const distinct = new Float64Array(groups);
  for (let row = values.length - 1; row >= 0; row--) distinct[codes[row]] = values[row];
  const spellings = Array.from(distinct, (value) => (Number.isNaN(value) ? null : paddedTo(decimals, value)));
  return take(nameNumbers(distinct, spellings), codes);
}

const VERSION = /^(\d+)(?:\.(0|[1-9]\d*))?$/;
const NUMBER = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|−?∞)$/i;

/** What some words stand for, if each is a number of its own. */
export function numbersIn(words: readonly string[]): number[] | undefined {
  if (!words.every((word) => NUMBER.test(word))) return undefined;
  const numbers = words.map((word) => Number(word.replace("−", "-").replace("∞", "Infinity")));
  return new Set(numbers).size < numbers.length || areVersions(words, numbers) ? undefined : numbers;
}

/** No format writes both 3.9 and 3.10. A hand may write 0.10 and then 0.5, so below 1 the order decides. */
function areVersions(words: readonly string[], numbers: readonly number[]): boolean {
  const parts = words.map((word) => VERSION.exec(word));
  if (!parts.every((part) => part !== null)) return false;
  const short = new Set(parts.flatMap(([, major, minor]) => (minor?.length === 1 ? major : [])));
  const ascend = numbers.every((number, index) => !(number < numbers[index - 1]));
  return parts.some(([, major, minor = ""]) => /.0$/.test(minor) && short.has(major) && (major !== "0" || !ascend));
}

/** A column with more distinct numbers than this is one of measurements. */
export const MOST_VERSIONS = 200;

/** A version such as 3.10 in a column of numbers, where it would be taken for 3.1. Measurements stray from the pattern. */
export function versionIn(column: Column): string | undefined {
  const cells = column.cells();
  if (
    column.type !== "number" ||
    hasMoreDistinct(cells, MOST_VERSIONS) ||
    ![...new Set(cells.values)].some((value) => /^[1-9]\d*\.1$/.test(String(value)))
  )
    return undefined;
  const { words, numbers } = column.names();
  const tenth = words.find((word) => /^[1-9]\d*\.10$/.test(word));
  return !numbers && words.every((word) => /^\d+\.(\d|[12]\d)$/.test(word)) ? tenth : undefined;
}

/** Whether words only say yes or no, and so mean nothing without the name of their column. */
export const areAnswers = (words: readonly string[] = []): boolean =>
  words.length > 0 && words.every((word) => /^(true|false|yes|no)$/i.test(word));
