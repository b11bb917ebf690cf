import { describe, expect, test } from "vitest";
import {
  Categories,
  encodeWords,
  listedColumn,
  nameDates,
  nameNumbers,
  numbersIn,
  versionIn,
  writeNumber,
} from "../src/internal.ts";

const split = (text) => text.split(" ");
const spelled = (text) => nameNumbers(Float64Array.from(split(text), Number), split(text));
const cellsOf = ({ values, words }) => Array.from(values, (code) => words[code] ?? null);

test("words are numbered as they first come, and a missing one is none of them", () => {
  const { values, words } = encodeWords(["b", null, "a", "b", "B"]);
  expect([words, [...values]]).toEqual([
    ["b", "a", "B"],
    [0, NaN, 1, 0, 2],
  ]);
});

test.each([
  [0.1 + 0.2, "0.3"],
  [9007199254740991, "9007199254740991"],
  [-2.5, "-2.5"],
  [Infinity, "∞"],
  [-Infinity, "−∞"],
])("%d is written %s", (value, text) => {
  expect(writeNumber(value)).toBe(text);
});

describe("numbers as names", () => {
  test.each([
    ["ascend", "10 2 -1 2", "-1 2 10", [-1, 2, 10]],
    ["keep their spelling", "0.50 007 1e3", "0.50 007 1e3", [0.5, 7, 1000]],
    ["are one with or without .0", "1 1.0 2.00 2", "1 2.00", [1, 2]],
    ["have one zero", "0 -0", "0", [0]],
    ["lose a program's padding", "0.500000 1.250000", "0.5 1.25", [0.5, 1.25]],
    ["are in the order of versions, which stand for no number", "3.10 3.9 3.1 3.11", "3.1 3.9 3.10 3.11", undefined],
  ])("%s", (_, cells, words, numbers) => {
    const names = spelled(cells);
    expect([names.words, names.numbers, names.named]).toEqual([split(words), numbers, "number"]);
  });

  test("each row keeps its own name", () => {
    expect(cellsOf(spelled("3.10 NaN 3.1 3.9 3.10"))).toEqual(["3.10", null, "3.1", "3.9", "3.10"]);
  });

  test("the rounding of arithmetic makes no new name, but a 13th digit does", () => {
    expect(nameNumbers(Float64Array.of(0.3, 0.1 + 0.2)).words).toEqual(["0.3"]);
    expect(nameNumbers(Float64Array.of(1.000000000001, 1.000000000002)).words).toEqual([
      "1.000000000001",
      "1.000000000002",
    ]);
  });
});

test("dates as names ascend", () => {
  const [march, may] = [Date.UTC(2024, 2, 1), Date.UTC(2024, 4, 9)];
  const names = nameDates(Float64Array.of(may, NaN, march, may));
  expect(cellsOf(names)).toEqual(["2024-05-09", null, "2024-03-01", "2024-05-09"]);
  expect(names.numbers).toEqual([march, may]);
});

test.each([
  ["1 2.5 -3e2 .5", [1, 2.5, -300, 0.5]],
  ["−∞ ∞", [-Infinity, Infinity]],
  ["1.10 1.20", [1.1, 1.2]],
  ["0.10 0.5", [0.1, 0.5]],
  ["0.9 0.10", undefined],
  ["3.9 3.10", undefined],
  ["1 01", undefined],
  ["1 two", undefined],
])("the words %s stand for %j", (words, numbers) => {
  expect(numbersIn(split(words))).toEqual(numbers);
});

test.each([
  ["3.8 3.9 3.10", "3.10"],
  ["3.1 3.10", "3.10"],
  ["3.1 3.2 3.9", undefined],
  ["1.10 1.20 1.30", undefined],
  ["3.9 3.10 3.456", undefined],
])("the version among %s is %s", (cells, version) => {
  expect(versionIn(listedColumn("v", split(cells)))).toBe(version);
});

describe("categories", () => {
  const of = (text) => {
    const categories = new Categories();
    for (const name of split(text)) categories.add(name, Number(name));
    return categories;
  };

  test("two spellings of a number are one, unless they may be versions", () => {
    expect(of("0.5 0.50 3.1 3.10").names).toEqual(["0.5", "3.1", "3.10"]);
  });

  test.each([
    ["1 2 8", [0, 1.5, 2, 3]],
    ["8 2 1", [2, 0.5, 0, -1]],
  ])("values have places among %s, and back", (names, places) => {
    const { ruler } = of(names);
    expect([1, 5, 8, 14].map(ruler.placeOf)).toEqual(places);
    expect(places.map(ruler.valueAt)).toEqual([1, 5, 8, 14]);
  });

  test.each(["2 1 8", "1 two"])("and none among %s", (names) => {
    expect(of(names).ruler).toBeUndefined();
  });
});
