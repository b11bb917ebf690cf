import { Categories } from "../categories.ts";
import { WordDictionary } from "../dictionary.ts";
import { groupCodes, paddingOf } from "../group.ts";
import type { Cells, Column, Names } from "../model.ts";

/** A code for the key of each row on either side. A key that can match nothing, as one that lacks a value, has -1. */
export function matchKeys(
  pairs: readonly (readonly [left: Column, right: Column])[],
  leftCount: number,
  rightCount: number,
) {
  const keys = pairs.map(([left, right]): Cells => {
    const [own, theirs] = inCommonTerms(left, right);
    const values = new Float64Array(leftCount + rightCount);
    // With the right side first, its codes ascend, and the join goes through them in order.
    values.set(theirs);
    values.set(own, rightCount);
    return { values };
  });
  const { codes, groups } = groupCodes(keys, leftCount + rightCount);
  const all = new Int32Array(codes);
  for (const { values } of keys)
    for (let row = 0; row < all.length; row++) if (Number.isNaN(values[row])) all[row] = -1;
  return { left: all.subarray(rightCount), right: all.subarray(0, rightCount), count: groups };
}

/** Numbers that are equal just where the cells are one category. */
function inCommonTerms(left: Column, right: Column): Float64Array[] {
  if (matchByValue(left, right)) return [left.cells().values, right.cells().values];
  const [own, theirs] = [left.names(), right.names()];
  if (!own.numbers || !theirs.numbers) {
    // With no numbers to go by, categories match by their words, which need be looked up only once.
    const dictionary = WordDictionary.of(theirs.words);
    const codeOf = (word: string) => {
      const code = dictionary.find(word);
      return code < 0 ? NaN : code;
    };
    return [recoded(own, codeOf), dictionary.keys === theirs.words ? theirs.values : recoded(theirs, codeOf)];
  }
  const categories = new Categories();
  return [own, theirs].map((names) => recoded(names, (word, code) => categories.add(word, names.numbers?.[code])));
}

/** With two decimals, 3.10 may be a version, and match only its own spelling. */
function matchByValue(left: Column, right: Column): boolean {
  if (left.type !== right.type || left.type !== "number") return left.type === right.type && left.type === "date";
  const [own, theirs] = [paddingOf(left.cells()), paddingOf(right.cells())];
  return own !== undefined && theirs !== undefined && (own === 2) === (theirs === 2);
}

function recoded({ words, values }: Names, placeOf: (word: string, code: number) => number): Float64Array {
  const [places, result] = [words.map(placeOf), new Float64Array(values.length)];
  for (let row = 0; row < values.length; row++) result[row] = Number.isNaN(values[row]) ? NaN : places[values[row]];
  return result;
}
