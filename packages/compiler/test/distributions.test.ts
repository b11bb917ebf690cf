import { describe, expect, it } from "vitest";
import { faults, figure, labelsOf, textsOf } from "./support.ts";

const one = (type, layer, panel = {}, expected = []) =>
  figure({ ...panel, layers: [{ type, ...layer }] }, {}, expected);
const binned = async (...given) => (await one("histogram", ...given)).series[0].stats;
const codes = async (layer) => (await faults({ layers: [layer] })).map((fault) => fault.split(" ")[1]);
const data = {
  columns: {
    g: [8, 8, 8, 2, 2, 2],
    s: ["a", "b", "a", "b", "a", "b"],
    v: [1, 2, 3, 14, 15, 16],
    w: [6, 5, 4, 3, 2, 1],
  },
};

describe("histogram", () => {
  it.each([{ width: 0.1 }, 10])("puts 0.3 in [0.3, 0.4) and keeps the last edge, with bins %j", async (bins) => {
    const { edges, counts } = await binned({ value: [0, 0.3, 0.7, 1.0], bins });
    expect(edges).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
    expect(counts).toEqual([1, 0, 0, 1, 0, 0, 0, 1, 0, 1]);
  });

  it("has exact edges below zero and far from it", async () => {
    for (const offset of [-3, 1e6]) {
      const value = Array.from({ length: 60 }, (_, index) => Number((offset + index * 0.07).toFixed(2)));
      const { edges, counts } = await binned({ value, bins: { width: 0.07, start: offset } });
      expect(edges).toEqual(value);
      expect(counts).toEqual([...Array(58).fill(1), 2]);
    }
  });

  it("centres bins on small whole numbers, and on a lone value", async () => {
    expect(await binned({ value: [1, 2, 2, 4] })).toMatchObject({
      edges: [0.5, 1.5, 2.5, 3.5, 4.5],
      counts: [1, 2, 0, 1],
    });
    expect(await binned({ value: [2.5, 2.5] })).toMatchObject({ edges: [2.4, 2.6], counts: [2] });
  });

  it("bins dates by the calendar", async () => {
    const { edges, counts } = await binned({
      value: ["2024-01-31", "2024-02-29", "2024-03-01"],
      bins: { width: "month" },
    });
    expect(edges).toEqual([0, 1, 2, 3].map((month) => Date.UTC(2024, month)));
    expect(counts).toEqual([1, 1, 1]);
  });

  it("bins evenly on a log axis, and counts what it drops", async () => {
    const stats = await binned({ value: [0, 1, 10, 20, 1000], bins: 3 }, { x: { scale: "log" } }, ["points-dropped"]);
    expect(stats).toMatchObject({ edges: [1, 10, 100, 1000], counts: [1, 2, 1] });
  });

  it("counts the values outside given edges", async () => {
    const { diagnostics } = await one("histogram", { value: [-1, 1, 2, 9, null], bins: [0, 2] }, {}, [
      "points-dropped",
    ]);
    expect(diagnostics[0].message).toBe("2 of 4 values are outside the bins, and left out.");
  });

  it.each([
    [{ normalize: "density" }, [0.25, 0.375], "Density"],
    [{ normalize: "percent" }, [25, 75], "Percent"],
    [{ normalize: "density", cumulative: true }, [0.25, 1], "Cumulative probability"],
    [{ weight: [5, 1, 1, 0.5] }, [5, 2.5], "Weighted count"],
  ])("measures %j", async (keys, heights, label) => {
    const drawn = await one("histogram", { value: [0, 1, 2, 3], bins: [0, 1, 3], ...keys });
    expect(drawn.series[0].stats.heights).toEqual(heights);
    expect(textsOf(drawn, "axis-label")).toEqual([label]);
  });

  it("stacks a series for each category", async () => {
    const { series } = await one("histogram", { value: "v", x: "s", bins: [0, 10, 20], stack: true }, { data });
    expect(series.map(({ label, stats }) => [label, stats.counts])).toEqual([
      ["a", [2, 1]],
      ["b", [1, 2]],
    ]);
    expect(Math.max(...series[1].paths[0].map(([, y]) => y))).toBe(3);
  });

  it("gives facets common edges", async () => {
    const { panels } = await one("histogram", { value: "v", bins: 3 }, { data, facet: "g" });
    for (const { layers } of panels) expect(layers[0].series[0].stats.edges).toEqual([1, 6, 11, 16]);
  });

  it.each([
    [[0, 2, 1], "bad-bins"],
    [{ width: 0 }, "bad-bins"],
    [{ width: 1e-9 }, "too-many-bins"],
  ])("refuses bins %j", async (bins, code) => {
    expect(await codes({ type: "histogram", value: [1, 2], bins })).toEqual([code]);
  });
});

describe("box", () => {
  it("has Tukey's whiskers, or the extremes", async () => {
    const value = [1, 2, 3, 4, 100];
    const [box] = (await one("box", { value })).series;
    expect(box.stats).toMatchObject({ median: 3, q1: 2, q3: 4, low: 1, high: 4 });
    expect(box.points).toEqual([[0, 100]]);
    expect((await one("box", { value, whiskers: "min-max" })).series[0].stats.high).toBe(100);
    expect((await one("box", { value, outliers: false })).axes.y.range[1]).toBeLessThan(5);
  });

  it("takes numbers as categories, and needs no legend for them", async () => {
    const { series, axes, legend } = await one("box", { x: "g", value: "v" }, { data });
    expect(labelsOf(axes.x)).toEqual(["2", "8"]);
    expect(series.map(({ label, stats }) => [label, stats.median])).toEqual([
      ["2", 15],
      ["8", 2],
    ]);
    expect(legend).toBeNull();
  });

  it("sets series side by side", async () => {
    const drawn = await one("box", { x: "g", value: "v", by: "s" }, { data });
    expect(drawn.series.map(({ label }) => label)).toEqual(["2, a", "2, b", "8, a", "8, b"]);
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b"]);
    const [left, right] = drawn.series.map(({ paths }) => paths.flat().map(([x]) => x));
    expect(Math.max(...left)).toBeLessThan(Math.min(...right));
  });

  it("ranks columns by their medians", async () => {
    const { axes } = await one("box", { value: ["v", "w"], sort: "ascending" }, { data });
    expect(labelsOf(axes.x)).toEqual(["w", "v"]);
  });

  it("runs to the floor of a log axis", async () => {
    const { series, axes } = await one("box", { value: [0, 2, 3, 5, 6] }, { y: { scale: "log" } }, ["points-dropped"]);
    expect(series[0].stats.low).toBe(0);
    expect(Math.min(...series[0].paths.flat().map(([, y]) => y))).toBeCloseTo(axes.y.range[0]);
  });
});

describe("violin", () => {
  it("stops at the data, and is symmetric in the logarithm on a log axis", async () => {
    const { stats } = (await one("violin", { value: [1, 10, 100] }, { y: { scale: "log" } })).series[0];
    expect([stats.values[0], stats.values.at(-1)]).toEqual([1, 100]);
    expect(stats.densities[0]).toBeCloseTo(stats.densities.at(-1), 12);
  });

  it("scales areas by count", async () => {
    const layer = { x: [1, 1, 2, 2, 2, 2], value: [0, 1, 0, 0, 1, 1], bandwidth: 1, normalize: "count" };
    const [few, many] = (await one("violin", layer)).series.map(({ paths }, place) => paths[0][0][0] - place);
    expect(many / few).toBeCloseTo(2);
  });
});

it.each(["histogram", "box", "violin"])("draws a %s of one value, and warns of none", async (type) => {
  expect((await one(type, { value: [7] })).series[0].paths.length).toBeGreaterThan(0);
  await one(type, { value: [null] }, {}, ["nothing-drawn"]);
});

it("letter values halve the tails, and what lies beyond the last is an outlier", async () => {
  const value = Array.from({ length: 65 }, (_, at) => at);
  const { series } = await figure({ layers: [{ type: "box", value, letterValues: true }] });
  expect(series[0].stats).toMatchObject({
    letterValues: [
      [16, 48],
      [8, 56],
      [4, 60],
    ],
    outliers: [0, 1, 2, 3, 61, 62, 63, 64],
  });
});
