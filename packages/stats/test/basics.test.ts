import { describe, expect, test } from "vitest";
import { mergeOrders, regularPlaces, sum } from "../src/internal.ts";

describe("sum", () => {
  test.each([
    ["of nothing", [], 0],
    ["of decimals that cancel", [0.3, -0.1, -0.2], 0],
    ["of large decimals that cancel", [1000000.1, -1000000, -0.1], 0],
    ["of a small value between vast ones", [1e100, 1, -1e100], 1],
    ["of whole numbers that nearly cancel", [2 ** 53, -(2 ** 53 - 1)], 1],
    ["of tiny values", [2 ** -900, 2 ** -900], 2 ** -899],
    ["with a small true remainder", [0.5, -0.5, 2 ** -40], 2 ** -40],
    ["with an infinity", [1, Infinity], Infinity],
    ["with both infinities", [-Infinity, Infinity], NaN],
    ["with a missing value", [1, NaN], NaN],
  ])("%s", (_, values, total) => {
    expect(sum(values)).toBe(total);
  });

  test("a long column loses no digits", () => {
    expect(sum(new Float64Array(100_000).fill(0.1))).toBe(10_000);
  });
});

describe("mergeOrders", () => {
  const digits = (text) => Array.from(text, Number);

  test.each([
    ["keeps the items' order where nothing binds it", "201", [], "201"],
    ["puts a late item where a chain has it", "0231", ["023", "0123"], "0123"],
    ["follows chains through each other", "3210", ["23", "12", "01"], "0123"],
    ["leaves a choice to the items' order", "0321", ["013", "023"], "0213"],
    ["lets an item repeat in place", "10", ["0011"], "01"],
    ["finds a contradiction", "01", ["01", "10"], undefined],
    ["finds one that takes three chains", "012", ["01", "12", "20"], undefined],
  ])("%s", (_, items, chains, order) => {
    expect(mergeOrders(digits(items), chains.map(digits))?.join("")).toBe(order);
  });

  test("any parts of one order merge into an order that has them all", () => {
    let state = 7;
    const random = () => {
      state = (state * 48271) % 2147483647;
      return state / 2147483647;
    };
    const all = [...Array(12).keys()];
    for (let trial = 0; trial < 50; trial++) {
      const chains = Array.from({ length: 4 }, () => all.filter(() => random() < 0.4));
      const ranks = all.map(random);
      const merged = mergeOrders(
        all.toSorted((a, b) => ranks[a] - ranks[b]),
        chains,
      );
      expect(merged.toSorted((a, b) => a - b)).toEqual(all);
      for (const chain of chains) expect(merged.filter((item) => chain.includes(item))).toEqual(chain);
    }
  });

  test("a long chain does not overflow the stack", () => {
    const chain = [...Array(30_000).keys()];
    expect(mergeOrders(chain.toReversed(), [chain]).join()).toBe(chain.join());
  });
});

describe("regularPlaces", () => {
  const placesOf = (sorted, most = 10) => regularPlaces(Float64Array.from(sorted), most)?.join(" ");

  test.each([
    ["fills skipped steps", [-2, 0, 6], "-2 0 2 4 6"],
    ["keeps the given places to the last digit", [0.1, 0.2, 0.3, 0.4], "0.1 0.2 0.3 0.4"],
    ["leaves one place alone", [5], "5"],
    ["refuses places off the least step", [0, 2, 5], undefined],
    ["refuses no places", [], undefined],
  ])("%s", (_, sorted, places) => {
    expect(placesOf(sorted)).toBe(places);
  });

  test("makes no more than the most", () => {
    expect([placesOf([0, 1, 4], 5), placesOf([0, 1, 4], 4), placesOf([0, 1e-9, 1e9])]).toEqual([
      "0 1 2 3 4",
      undefined,
      undefined,
    ]);
  });
});
