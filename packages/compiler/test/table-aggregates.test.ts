import { describe, expect, test } from "vitest";
import { figure, labelsOf, textsOf } from "./support.ts";
import { expectSilence, marksOf, rounded, warningOf } from "./table-support.ts";

const DATA = "data: {columns: {g: [a, a, a, b, b, b], h: [p, p, p, q, q, q], t: [1, 2, 6, 4, 8, 12]}}";
const draw = (layers, more = "") => figure(`${DATA}\n${more}\nlayers: [${layers}]`);

describe("aggregates take either orientation", () => {
  test.each(["points", "line", "bar", "stem"])("%s", async (type) => {
    const [upright] = (await draw(`{type: ${type}, x: g, y: t, aggregate: mean}`)).series;
    const [lying] = (await draw(`{type: ${type}, y: g, x: t, aggregate: mean}`)).series;
    expect(marksOf(upright).flat()).toEqual([0, 3, 1, 8]);
    expect(marksOf(lying).flat()).toEqual([3, 0, 8, 1]);
  });

  test("horizontal error bars reach one deviation along x", async () => {
    const layer = (keys) => `{type: points, ${keys}}`;
    const combined = await draw(layer("y: g, x: t, aggregate: {method: mean, error: sd}"));
    const byHand = await figure(`layers: [${layer(`y: [a, b], x: [3, 8], xError: [${Math.sqrt(7)}, 4]`)}]`);
    expect(combined.axes.x.range[0]).toBeLessThan(3 - Math.sqrt(7));
    expect(combined.axes.x.range[1]).toBeGreaterThan(12);
    expect(combined.axes.x.range[1]).toBeCloseTo(byHand.axes.x.range[1], 1);
  });
});

describe("a default title names the aggregate", () => {
  test.each([
    ["{type: bar, x: g, y: t, aggregate: mean}", "mean of t"],
    ["{type: bar, y: g, x: t, aggregate: sum}", "sum of t"],
    ["{type: line, x: g, y: t, aggregate: median}", "median of t"],
    ["{type: area, x: g, y: t, aggregate: max}", "max of t"],
    ["{type: stem, x: g, y: t, aggregate: min}", "min of t"],
    ["{type: bar, x: g, aggregate: count}", "count"],
    ["{type: bar, x: g, y: h, z: t, aggregate: mean}", "mean of t"],
    ["{type: heatmap, x: g, y: h, z: t, aggregate: mean}", "mean of t"],
    ["{type: bar, x: g, y: t, aggregate: mean}, {type: points, x: g, y: t}", "t"],
    ["{type: bar, x: g, y: t, aggregate: mean}, {type: points, x: g, y: t, aggregate: max}", "t"],
  ])("%s", async (layers, title) => {
    expect(textsOf(await draw(layers), "axis-label").filter((text) => !/^[gh]$/.test(text))).toEqual([title]);
  });

  test("in facets too", async () => {
    expect(textsOf(await draw("{type: bar, x: g, y: t, aggregate: mean}", "facet: h"), "axis-label")).toContain(
      "mean of t",
    );
  });

  test("a written title stays as it is", async () => {
    const drawn = await draw("{type: bar, x: g, y: t, aggregate: mean}", "y: {label: Time}");
    expect(textsOf(drawn, "axis-label")).toEqual(["g", "Time"]);
  });
});

describe("decimals that cancel are 0", () => {
  const LEDGER = "data: {columns: {g: [a, b, b, b], h: [p, p, p, p], v: [2, 0.7, -0.1, -0.6]}}";

  test.each([
    "type: bar, x: g, y: v, aggregate: sum",
    "type: bar, y: g, x: v, aggregate: mean",
    "type: heatmap, x: g, y: h, z: v, aggregate: sum",
  ])("%s", async (keys) => {
    expect(textsOf(await figure(`${LEDGER}\nlayers: [{${keys}, text: true}]`), "point-label")).toEqual(["2", "0"]);
  });

  test("in a summary of a column", async () => {
    const { series } = await figure(`${LEDGER}\nlayers: [{type: points, y: sum(v) * v, filter: g == "b"}]`);
    expect(series[0].points.map(([, y]) => Math.abs(y))).toEqual([0, 0, 0]);
  });
});

describe("a place with no rows counts 0", () => {
  test("counts on numbers are cells, and not a surface through the places that have rows", async () => {
    const drawn = await figure(
      "layers: [{type: heatmap, x: [1, 1, 2, 3, 4, 4, 4], y: [1, 1, 4, 2, 3, 3, 3], aggregate: count, text: true}]",
    );
    expect(drawn.series[0].stats).toEqual({ columns: 4, rows: 4, min: 0, max: 3, missing: 0 });
    expect(textsOf(drawn, "point-label").join("")).toBe("0100" + "0003" + "0010" + "2000");
  });

  test("a mean of no rows is missing instead", async () => {
    const { series } = await draw("{type: heatmap, x: g, y: h, z: t, aggregate: mean}");
    expect(series[0].stats).toEqual({ columns: 2, rows: 2, min: 3, max: 8, missing: 2 });
  });

  test("a line of counts falls to 0 at a skipped step", async () => {
    const { series } = await figure("layers: [{type: line, x: [1, 1, 2, 4, 5, 5, 5], aggregate: count}]");
    expect(marksOf(series[0]).map(([, count]) => count)).toEqual([2, 1, 0, 1, 3]);
  });
});

describe("histograms", () => {
  test.each(["bins: 10", "bins: 1", "style: step"])(
    "values that differ only by rounding fill one bin, with %s",
    async (keys) => {
      const { series, axes } = await figure(
        `layers: [{type: histogram, value: [0.8, 0.7999999999999999, 0.8, 0.8], ${keys}}]`,
      );
      const { counts, edges } = series[0].stats;
      expect(counts.filter(Boolean)).toEqual([4]);
      const [from, to] = edges.slice(counts.indexOf(4));
      expect(rounded(from) <= 0.8 && rounded(to) >= 0.8).toBe(true);
      expect((to - from) / (axes.x.range[1] - axes.x.range[0])).toBeGreaterThan(0.05);
    },
  );

  test.each([
    ["normalize: probability", "", 1],
    ["normalize: percent", "", 100],
    ["bins: 3", "", 5],
    ["bins: 3", "swap: true", 5],
  ])("a cumulative outline ends at its total, with %s %s", async (keys, more, total) => {
    const layer = `{type: histogram, value: [1, 1, 2, 3.5, 6], cumulative: true, style: step, fill: none, ${keys}}`;
    const heights = marksOf((await figure(`${more}\nlayers: [${layer}]`)).series[0]).map(([, y]) => y);
    expect(heights).toEqual(heights.toSorted((a, b) => a - b));
    expect(heights.at(-1)).toBe(total);
  });
});

describe("unaligned-aggregate", () => {
  const runs = (steps, more = "") =>
    `data: {columns: {step: [${steps}], run: [a, a, a, a, a, b, b, b, b, b], v: [0, 5, 7, 8, 9, 1, 2, 3, 4, 5]}}\n${more}\n`;
  const [APART, TOGETHER] = ["0, 12, 19, 33, 41, 0, 8, 22, 28, 39", "0, 10, 20, 30, 40, 0, 10, 20, 30, 40"];
  const MEAN = "x: step, y: v, aggregate: mean";

  test.each([
    `type: line, ${MEAN}`,
    "type: line, x: step, y: v, aggregate: median",
    "type: area, x: step, y: v, aggregate: {method: mean, error: sd}",
    "type: line, theta: step, r: v, aggregate: mean",
  ])("runs at different places warn: %s", async (keys) => {
    const { message, hint } = await warningOf(`${runs(APART)}layers: [{${keys}}]`, "unaligned-aggregate");
    expect(message).toContain("8 of 9 positions have just one row");
    expect(hint).toContain("resample");
  });

  test.each([
    ["runs at the same places", runs(TOGETHER), `type: line, ${MEAN}`],
    ["one run with a repeated place", runs("0, 1, 2, 3, 3, 4, 5, 6, 7, 8"), `type: line, ${MEAN}`],
    ["a series for each run", runs(APART), `type: line, ${MEAN}, by: run`],
    ["a facet for each run", runs(APART, "facet: run"), `type: line, ${MEAN}`],
    ["points, which suggest nothing between them", runs(APART), `type: points, ${MEAN}`],
    ["counts", runs(APART), "type: line, x: step, aggregate: count"],
    ["resampled runs", runs(APART), `type: line, ${MEAN}, steps: [{resample: step, every: 10, by: run}]`],
  ])("is silent for %s", (_, data, keys) => expectSilence(`${data}layers: [{${keys}}]`));
});

test.each([
  ["type: points", ["b", "a"]],
  ["type: bar, aggregate: mean", ["b", "a"]],
  ["type: bar, aggregate: sum", ["a", "b"]],
])("only a total ranks a category by how many rows it has: %s", async (keys, order) => {
  const { axes } = await figure(
    `data: {columns: {g: [a, a, a, b], v: [2, 2, 2, 5]}}\nlayers: [{${keys}, x: g, y: v, sort: -y}]`,
  );
  expect(labelsOf(axes.x)).toEqual(order);
});

test("sums on an uneven grid make the same contours as the values themselves", async () => {
  const data = "data: {columns: {x: [1, 2, 5, 1, 2, 5], y: [1, 1, 1, 2, 2, 2], z: [0, 1, 4, 0, 1, 4]}}";
  const lines = async (more) => (await figure(`${data}\nlayers: [{type: contour, levels: [2], ${more}}]`)).series;
  const [plain, summed] = [await lines(""), await lines("aggregate: sum")];
  expect(plain[0].paths.flat().map(([x]) => rounded(x))).toContain(3);
  expect(summed.map(({ paths }) => paths)).toEqual(plain.map(({ paths }) => paths));
});

test("a confusion matrix of numbered classes stays square when one is never predicted", async () => {
  const { axes } = await figure(`data: {columns: {truth: [1, 2, 3, 3, 4], guess: [1, 2, 2, 4, 4]}}
x: {scale: category}
y: {scale: category}
layers: [{type: heatmap, x: guess, y: truth, aggregate: count}]`);
  expect([labelsOf(axes.x), labelsOf(axes.y).toSorted()]).toEqual(Array(2).fill(["1", "2", "3", "4"]));
});

describe("mixed-runs", () => {
  const resampled = (values, by = "") =>
    `data: {columns: {t: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], probe: [a, b, a, b, a, b, a, b, a, b], v: [${values}]}}
layers: [{type: points, x: t, y: v, steps: [{resample: t, every: 1.5, ${by}}]}]`;
  const APART = [0, 10, 1, 11, 2, 12, 3, 13, 4, 14];

  test("warns of runs that are interleaved", async () => {
    expect((await warningOf(resampled(APART), "mixed-runs")).hint).toContain("`probe`");
    await expectSilence(resampled(APART, "by: probe"));
  });

  test("is silent for words that the values don't follow", () => expectSilence(resampled([...APART.keys()])));
});
