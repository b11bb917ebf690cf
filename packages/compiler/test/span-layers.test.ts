import { expect, test } from "vitest";
import { figure, nodesOf, run } from "./support.ts";

const flat = ({ paths }) => paths.map((path) => path.flat().map((value) => Number(value.toFixed(6))));
const prices = { x: [0, 1, 4], open: [2, 4, 3], close: [4, 3, 3], low: [1, 2, 2], high: [5, 6, 4] };

test("stems run from their baseline, or from the floor of a log axis", async () => {
  const { series } = await figure({ layers: [{ type: "stem", y: [3, null, -1], y0: 1 }] });
  expect(flat(series[0])).toEqual([
    [0, 1, 0, 3],
    [2, 1, 2, -1],
  ]);
  const log = await figure({ y: { scale: "log", range: [0.1, 100] }, layers: [{ type: "stem", y: [10, 0] }] }, {}, [
    "points-dropped",
  ]);
  expect(flat(log.series[0])).toEqual([[0, 0.1, 0, 10]]);
});

test("stems at one position stand to either side of it", async () => {
  const { series } = await figure({ layers: [{ type: "stem", x: ["a", "a"], y: [1, 2], by: ["p", "q"] }] });
  const [left, right] = series.map(({ points }) => points[0][0]);
  expect(left).toBeLessThan(0);
  expect(right).toBeCloseTo(-left);
});

test("hilo ticks the open before its line and the close after", async () => {
  const { series } = await figure({ layers: [{ type: "hilo", ...prices, barWidth: 0.5 }] });
  expect(flat(series[0]).slice(0, 3)).toEqual([
    [0, 1, 0, 5],
    [-0.25, 2, 0, 2],
    [0, 4, 0.25, 4],
  ]);
});

test.each([false, true])("candles take their width from the least spacing; swap %s", async (swap) => {
  const { series, scene } = await figure({
    swap,
    layers: [{ type: "candlestick", ...prices, barWidth: 0.8, color: "black" }],
  });
  expect(flat(series[0])).toContainEqual([-0.4, 2, 0.4, 2, 0.4, 4, -0.4, 4, -0.4, 2]);
  expect(series[0].stats).toEqual({ rising: 2, falling: 1 });
  expect(nodesOf(scene).flatMap(({ fill }) => fill?.r ?? [])).toEqual([255, 0]);
});

test("a low above its high names the row of the table, whatever is filtered out", async () => {
  const data = { columns: { day: ["Mon", "Tue", "Wed"], lo: [1, 2, 9], hi: [2, 3, 4] } };
  const { diagnostics } = await run({
    data,
    layers: [{ type: "hilo", x: "day", low: "lo", high: "hi", filter: "lo > 1" }],
  });
  expect(diagnostics).toMatchObject([{ code: "low-above-high", message: expect.stringContaining("row 3 (Wed)") }]);
});

test("gaps separate a polygon's rings, also where `by` is blank", async () => {
  const [x, y] = [
    [0, 4, 2, null, 1, 3, 2],
    [0, 0, 4, null, 1, 1, 2],
  ];
  const by = x.map((value) => (value === null ? null : "land"));
  for (const keys of [{ x, y, by }, { points: x.map((value, row) => (value === null ? null : [value, y[row]])) }]) {
    const { series, scene } = await figure({ layers: [{ type: "polygon", ...keys }] });
    expect(series.map(flat)).toEqual([
      [
        [0, 0, 4, 0, 2, 4],
        [1, 1, 3, 1, 2, 2],
      ],
    ]);
    expect(nodesOf(scene).some(({ fillRule }) => fillRule === "evenodd")).toBe(true);
  }
});

test("every layer copes with a facet that has none of its rows", async () => {
  const data = { columns: { f: ["p", "p", "p", "q"], k: ["a", "b", "c", "a"], u: [1, 2, 4, 9], v: [2, 5, 4, 9] } };
  const layers = [
    { type: "pie", category: "k", value: "u" },
    { type: "radar", category: "k", value: "u" },
    { type: "stem", x: "k", y: "u" },
    { type: "candlestick", x: "k", low: "u", open: "u", high: "v", close: "v" },
    { type: "polygon", x: "u", y: "v" },
  ];
  for (const layer of layers) {
    const { panels } = await figure({ data, facet: "f", layers: [{ ...layer, filter: "u < 9" }] });
    const drawn = panels.map((panel) => panel.layers[0].series.some(({ paths }) => paths.length > 0));
    expect(drawn, layer.type).toEqual([true, false]);
  }
});
