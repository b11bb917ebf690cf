import { Categories } from "../categories.ts";
import { groupCodes, isOwnKey } from "../group.ts";
import type { Cells, Column } from "../model.ts";

/** A code for the key of each row on either side. A key that lacks a value has -1, and matches nothing. */
export function matchKeys(
  pairs: readonly (readonly [left: Column, right: Column])[],
  leftCount: number,
  rightCount: number,
) {
  const keys = pairs.map(([left, right]): Cells => {
    const areOwn = left.type === right.type && isOwnKey(left) && isOwnKey(right);
    const categories = new Categories();
    const placesOf = (column: Column) => {
      const { words, numbers, values } = column.names();
      const places = words.map((word, code) => categories.add(word, numbers?.[code]));
      return values.map((code) => places[code] ?? NaN);
    };
    const values = new Float64Array(leftCount + rightCount);
    values.set(areOwn ? left.cells().values : placesOf(left));
    values.set(areOwn ? right.cells().values : placesOf(right), leftCount);
    return { values };
  });
  const { codes, groups } = groupCodes(keys, leftCount + rightCount);
  const all = new Int32Array(codes);
  for (const { values } of keys)
    for (let row = 0; row < all.length; row++) if (Number.isNaN(values[row])) all[row] = -1;
  return { left: all.subarray(0, leftCount), right: all.subarray(leftCount), count: groups };
}
