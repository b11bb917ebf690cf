import { describe, expect, test } from "vitest";
import { faults, figure, labelsOf, run, textsOf } from "./support.ts";

const FILES = {
  "t.csv": `day,kind,n,v
2024-01-01,mid,4,2
2024-02-01,low,6,1
2025-01-01,mid,4,4
2025-02-01,high,10,9
2025-03-01,low,6,
2025-04-01,low,4,3
`,
};
const draw = (keys, expected) => figure({ data: "t.csv", layers: [{ type: "points", ...keys }] }, FILES, expected);
const ys = ({ points }) => points.map(([, y]) => y);

describe("filter", () => {
  test.each([
    ["v > 2", [4, 9, 3]],
    ['kind == "mid" or n >= 10', [2, 4, 9]],
    ["kind != 'low'", [2, 4, 9]],
    ["day >= 2025-02-01", [9, 3]],
    ['day < "2024-06-01"', [2, 1]],
    ["year(day) == 2025 and month(day) <= 2", [4, 9]],
  ])("%s", async (filter, expected) => {
    expect(ys((await draw({ y: "v", filter })).series[0])).toEqual(expected);
  });

  test("rows that it drops raise no warnings", async () => {
    expect((await draw({ y: "log(v - 2)", filter: "v > 2" })).series[0].points).toHaveLength(3);
  });

  test("with no data, it speaks of the layer's lists", async () => {
    expect(ys((await figure("layers: [{type: points, x: [1, 2, 3], y: [5, 6, 7], filter: x > 1}]")).series[0])).toEqual(
      [6, 7],
    );
  });

  test.each([
    ['kind == "mdi"', "unknown-value", '"mid"'],
    ["kind == mid", "unknown-name", "quotes"],
    ["day > 2024", "bad-date", "year(date)"],
    ["n + 1", "not-a-condition", "Compare"],
  ])("%s is refused", async (filter, code, cure) => {
    expect((await draw({ y: "v", filter }, [code])).diagnostics[0].hint).toContain(cure);
  });

  test("a fault after a quoted word keeps its column", async () => {
    expect(
      await faults('data: t.csv\nlayers:\n  - type: points\n    y: v\n    filter: kind == "mid" and q', FILES),
    ).toEqual(["5:31 unknown-name"]);
  });
});

describe("series and order", () => {
  test("words keep the order of the file, and numbers ascend under their column's name", async () => {
    expect(textsOf(await draw({ y: "v", by: "kind" }), "legend-label")).toEqual(["mid", "low", "high"]);
    const numbered = await draw({ y: "v", by: "n" });
    expect([...textsOf(numbered, "legend-title"), ...textsOf(numbered, "legend-label")]).toEqual(["n", "4", "6", "10"]);
  });

  test("`colorBy` with words makes series", async () => {
    expect((await draw({ y: "v", colorBy: "kind" })).series.map(ys)).toEqual([[2, 4], [1, 3], [9]]);
  });

  test.each([
    [undefined, ["mid", "low", "high"]],
    ["x", ["high", "low", "mid"]],
    ["-y", ["high", "mid", "low"]],
    ["ascending", ["low", "mid", "high"]],
    [{ by: "n", order: "descending" }, ["high", "low", "mid"]],
  ])("categories sorted by %j", async (sort, expected) => {
    expect(labelsOf((await draw({ x: "kind", y: "v", aggregate: "mean", sort })).axes.x)).toEqual(expected);
  });

  test("a loop keeps its order until it is sorted", async () => {
    const loop = { type: "line", x: [0, 2, 1, 0], y: [0, 1, 2, 0] };
    const xs = async (layer) => (await figure({ layers: [layer] })).series[0].paths[0].map(([x]) => x);
    expect(await xs(loop)).toEqual([0, 2, 1, 0]);
    expect([...new Set(await xs({ ...loop, sort: true }))]).toEqual([0, 1, 2]);
  });
});

describe("aggregate", () => {
  test.each([
    ["count", [3, 1, 1]],
    ["sum", [9, 1, 9]],
    ["mean", [3, 1, 9]],
    ["median", [3, 1, 9]],
    ["min", [2, 1, 9]],
    ["max", [4, 1, 9]],
  ])("%s skips what is missing", async (aggregate, expected) => {
    expect(ys((await draw({ x: "n", y: "v", aggregate })).series[0])).toEqual(expected);
  });

  test("a count needs no y", async () => {
    const drawn = await draw({ x: "kind", aggregate: "count" });
    expect(ys(drawn.series[0])).toEqual([2, 3, 1]);
    expect(textsOf(drawn, "axis-label")).toEqual(["kind", "count"]);
  });

  // The values 2, 4 and 3 have a standard deviation of 1, and t for two degrees of freedom is 4.302653.
  test.each([
    ["sd", 1],
    ["sem", 1 / Math.sqrt(3)],
    ["ci", 4.302653 / Math.sqrt(3)],
  ])("%s bars", async (error, reach) => {
    const { range } = (await draw({ x: "n", y: "v", filter: "n == 4", aggregate: { method: "mean", error } })).axes.y;
    expect((range[1] - range[0]) / 2 / 1.08).toBeCloseTo(reach, 5);
  });
});

test("a declared unit converts to the axis's, and an error takes no offset", async () => {
  const data = { columns: { t: [0, 100], e: [5, 5] }, units: { t: "degC", e: "degC" } };
  const { inspect } = await run({ data, y: { unit: "degF" }, layers: [{ type: "points", y: "t", yError: "e" }] });
  const [{ layers, axes }] = inspect().panels;
  expect(ys(layers[0].series[0])).toEqual([expect.closeTo(32, 9), expect.closeTo(212, 9)]);
  expect((axes.y.range[1] - axes.y.range[0]) / 1.08).toBeCloseTo(198, 6);
});
