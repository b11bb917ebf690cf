import { expect, test } from "vitest";
import { faults, figure, run, seededRandom } from "./support.ts";

/** The cells that have a value, as `[x, y, value]` at their centres. */
async function cellsOf(layer, rest = {}) {
  const spec = { ...rest, layers: [{ type: "heatmap", ...layer }] };
  const { sourceData, diagnostics } = await run(spec, {}, { output: { formats: ["csv"] } });
  expect(diagnostics).toEqual([]);
  return sourceData
    .flatMap(({ parts }) => parts)
    .flatMap(({ count, columns }) => Array.from({ length: count }, (_, row) => columns.map((one) => one.at(row))))
    .filter((row) => Number.isFinite(row.at(-1)));
}

const places = { x: [0, 0.5, 1, 2, 2], y: [0, 0, 0, 4, 3] };

test("a bin holds its lower edge, the last its upper one too, and an empty one has no value", async () => {
  expect(await cellsOf({ ...places, bins: 2 })).toEqual([
    [0.5, 1, 2],
    [1.5, 1, 1],
    [1.5, 3, 2],
  ]);
});

test("`z` is averaged in each bin, or combined as asked", async () => {
  const layer = { ...places, z: [1, 3, 7, 10, null], bins: [2, 1] };
  expect(await cellsOf(layer)).toEqual([
    [0.5, 2, 2],
    [1.5, 2, 8.5],
  ]);
  expect(await cellsOf({ ...layer, aggregate: "max" })).toEqual([
    [0.5, 2, 3],
    [1.5, 2, 10],
  ]);
  expect(await cellsOf({ ...layer, z: ["a", "b", "a", "b", null], aggregate: "count" })).toEqual([
    [0.5, 2, 2],
    [1.5, 2, 2],
  ]);
});

test("bins are even on a log axis, and categories have one each", async () => {
  const cells = await cellsOf({ x: [1, 50, 200, 1e4], y: ["a", "a", "b", "b"], bins: 2 }, { x: { scale: "log" } });
  expect(cells).toEqual([
    [expect.closeTo(10), "a", 2],
    [expect.closeTo(1000), "b", 2],
  ]);
});

test("facets share their edges, and every row is counted once", async () => {
  const random = seededRandom(3);
  const rows = Array.from({ length: 200 }, (_, at) => ({ g: "ab"[at % 2], u: random() + (at % 2), v: random() }));
  const cells = await cellsOf({ x: "u", y: "v", bins: [4, 3] }, { data: { rows }, facet: "g" });
  expect(cells.reduce((sum, row) => sum + row.at(-1), 0)).toBe(200);
  expect(new Set(cells.map((row) => row.at(-3))).size).toBe(4);
});

test("rows that no bin holds are reported, and so are bins that can't be made", async () => {
  await figure({ layers: [{ type: "heatmap", ...places, bins: { x: [0, 1] } }] }, {}, ["points-dropped"]);
  const codes = async (keys) => (await faults({ layers: [{ type: "heatmap", ...places, ...keys }] })).join();
  expect(await codes({ bins: { x: { width: 1e-6 } } })).toMatch(/^\S+ too-many-bins$/);
  expect(await codes({ bins: 5000 })).toMatch(/^\S+ too-many-bins$/);
  expect(await codes({ bins: 2, aggregate: "sum" })).toMatch(/^\S+ missing-key$/);
});

test("margins count the same rows", async () => {
  const { panels } = await figure({ marginals: "histogram", layers: [{ type: "heatmap", ...places, bins: 2 }] });
  const totals = panels.slice(1).map(({ layers }) => layers[0].series[0].stats.counts.reduce((a, b) => a + b));
  expect(totals).toEqual([5, 5]);
});
