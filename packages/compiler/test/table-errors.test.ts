import { describe, expect, test } from "vitest";
import { figure, run, textsOf } from "./support.ts";
import { marksOf, rounded, warningOf } from "./table-support.ts";

const DATA = "data: {columns: {t: [0, 0, 0, 0, 0, 1, 1, 1], v: [1, 2, 4, 8, 16, 3, null, 27]}}";
const codesOf = async (spec) => (await run(spec)).diagnostics.map(({ code }) => code);

describe("aggregates", () => {
  test.each([
    ["geomean", [4, 9], "geometric mean of v"],
    ["{method: quantile, p: 0.9}", [12.8, 24.6], "0.9 quantile of v"],
  ])("%s", async (aggregate, values, title) => {
    const drawn = await figure(`${DATA}\nlayers: [{type: points, x: t, y: v, aggregate: ${aggregate}}]`);
    expect(marksOf(drawn.series[0]).map(([, y]) => y)).toEqual(values);
    expect(textsOf(drawn, "axis-label")).toContain(title);
  });

  // The ends are those of `numpy.quantile`.
  test.each([
    ["method: median, error: iqr", [2, 8, 9, 21]],
    ["method: mean, error: range", [1, 16, 3, 27]],
    ["method: geomean, error: percentile, level: 0.8", [1.4, 12.8, 5.4, 24.6]],
  ])("a band of %s", async (aggregate, [low0, high0, low1, high1]) => {
    const band = async (data, keys) =>
      rounded((await figure(`${data}\nlayers: [{type: area, ${keys}}]`)).series[0].paths);
    expect(await band(DATA, `x: t, y: v, aggregate: {${aggregate}}`)).toEqual(
      await band("", `x: [0, 1], y0: [${low0}, ${low1}], y: [${high0}, ${high1}]`),
    );
  });

  test.each([
    ["y: v, aggregate: quantile", "missing-key"],
    ["y: v, aggregate: {method: mean, p: 0.5}", "unused-key"],
    ["y: v, aggregate: {method: sum, error: iqr}", "conflicting-keys"],
    ["y: v, aggregate: {method: median, error: sem}", "conflicting-keys"],
    ["y: v, aggregate: {method: median, error: iqr, level: 0.9}", "unused-key"],
    ["y: v - 2, aggregate: geomean", "out-of-range"],
  ])("%s is refused", async (keys, code) => {
    expect(await codesOf(`${DATA}\nlayers: [{type: points, x: t, ${keys}}]`)).toEqual([code]);
  });
});

describe("the ends of error bars draw what their distances draw", () => {
  const ROWS = "data: {columns: {g: [a, b], v: [4, 6], lo: [3, 2], hi: [7, 6.5]}}";
  test.each([
    ["type: points, x: g, y: v", "yError"],
    ["type: points, y: g, x: v", "xError"],
    ["type: bar, x: g, y: v", "yError"],
    ["type: bar, y: g, x: v", "xError"],
    ["type: stem, x: g, y: v", "yError"],
    ["type: line, x: lo, y: hi, z: v", "zError"],
  ])("%s", async (keys, key) => {
    const sceneOf = async (bars) => (await figure(`${ROWS}\nlayers: [{${keys}, ${key}: ${bars}}]`)).scene.children;
    const expected = await sceneOf("{low: v - lo, high: hi - v}");
    expect(await sceneOf("{from: lo, to: hi}")).toEqual(expected);
    expect(await sceneOf("{from: hi, to: lo}")).toEqual(expected);
    expect(await sceneOf("{low: lo, high: hi}")).not.toEqual(expected);
  });
});

test("`gaps: bridge` passes over missing values, but still tells of those that an axis can't show", async () => {
  const line = (y, more = "") => `${more}\nlayers: [{type: line, x: [0, 1, null, 3, 4], y: [${y}], gaps: bridge}]`;
  const { series } = await figure(line("1, null, 5, 4, 2"));
  expect(series[0].paths.map((path) => path.flat())).toEqual([[0, 1, 3, 4, 4, 2]]);
  await warningOf(line("1, 0, 5, 4, 2", "y: {scale: log}"), "points-dropped");
});

test.each(["d > 2024 and d < 2025-01-01", 'g == "a" or v * g > 0', 'g == "a" or g > 0'])(
  "the first release took `%s`, so it still draws",
  (filter) =>
    warningOf(
      `data: {columns: {d: [2023-01-01, 2024-06-01], g: [a, b], v: [1, 2]}}\nlayers: [{type: points, x: d, y: v, filter: '${filter}'}]`,
      "not-a-number",
    ),
);
