import fc from "fast-check";
import { expect, test } from "vitest";
import { NumberDictionary, WordDictionary } from "../src/dictionary.ts";
import { listedColumn } from "../src/from-read.ts";
import { groupCodes, keyOf } from "../src/group.ts";
import { nameNumbers } from "../src/names.ts";
import { matchKeys } from "../src/steps/join-keys.ts";
import { csv } from "./support.ts";

const STYLES = [
  ...[0, 1, 2, 3, 6].map((decimals) => (value) => value.toFixed(decimals)),
  String,
  (value) => (Number.isInteger(value) ? value.toFixed(1) : String(value)),
];
const value = fc.constantFrom(0, -0.001, 1, 1.1, 1.2, 3.1, 3.9, 0.25, -2.5, 0.3, 0.1 + 0.2, 1e-6, 170000000.125, 100);
const odd = fc.array(fc.constantFrom("NA", "3.10", "1.", ".5", "+1.1", "01.1", "1e2", "1.100"), { maxLength: 1 });
const cells = fc
  .tuple(fc.constantFrom(...STYLES), fc.array(value, { minLength: 1, maxLength: 8 }), odd)
  .map(([style, values, more]) => [...values.map(style), ...more]);

/** The column, and its twin that goes by the spelling of every cell. */
async function twins(texts, repeats = 1) {
  const [column] = (await csv(`k,n;${`${texts.join(",0;")},0;`.repeat(repeats)}`, { decimal: "." })).columns;
  const { values } = column.cells();
  const spellings = Array.from(values, (_, row) => texts[row % texts.length].replace("+", ""));
  return [column, { ...column, cells: () => ({ values }), names: () => nameNumbers(values, spellings) }];
}
const groupsOf = (column) => groupCodes([keyOf(column)], column.cells().values.length);
const partnersOf = (pair) => {
  const { left, right } = matchKeys([pair], ...pair.map((column) => column.cells().values.length));
  return Array.from(left, (code) => Array.from(right, (other) => code >= 0 && code === other));
};

test("going by values gives the names, groups and partners that spellings do", async () => {
  await fc.assert(
    fc.asyncProperty(cells, cells, async (left, right) => {
      const [[quick, slow], [otherQuick, otherSlow]] = [await twins(left), await twins(right)];
      expect(quick.names()).toEqual(slow.names());
      expect(groupsOf(quick)).toEqual(groupsOf(slow));
      expect(partnersOf([quick, otherQuick])).toEqual(partnersOf([slow, otherSlow]));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["0.50 2.00 NA -0.00", 2],
  ["0.25 2.0 3.1", 1],
  ["0.25 2 3.1", 0],
  ["3.9 3.10", undefined],
  ["0.30000000000000004 0.3", undefined],
])("%s is padded to %s decimals, in a small file and a large one", async (text, decimals) => {
  for (const repeats of [1, 200, 3000]) {
    const [quick, slow] = await twins(text.split(" "), repeats);
    expect(quick.cells().padding()).toBe(decimals);
    expect(quick.names()).toEqual(slow.names());
  }
});

test("numbers with no spelling still group across the rounding of arithmetic", () => {
  expect(groupsOf(listedColumn("k", [0.3, 0.1 + 0.2, 0.25])).groups).toBe(2);
  expect(groupsOf(listedColumn("k", [0.3, null, 0.3001, -0, 0, null])).groups).toBe(4);
});

test("a dictionary gives the codes that a map would", () => {
  const numbers = Array.from({ length: 9000 }, (_, at) => ((at * 7919) % 5003) / 8 - 100);
  for (const [dictionary, keys] of [
    [new NumberDictionary(), [-0, Infinity, ...numbers]],
    // The last two have one hash.
    [new WordDictionary(), ["", ...numbers.map(String), "costarring", "liquid"]],
  ]) {
    const codes = new Map([...new Set(keys)].map((key, code) => [key, code]));
    expect(keys.map((key) => dictionary.add(key))).toEqual(keys.map((key) => codes.get(key)));
  }
});
