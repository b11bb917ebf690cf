import { describe, expect, test } from "vitest";
import { figure, labelsOf, textsOf } from "./support.ts";
import { expectSilence, marksOf, sourcesOf, warningOf } from "./table-support.ts";

const VERSIONS = ["2.1", "2.2", "2.9", "2.10"];
const SOURCES = sourcesOf({ version: "2.1 2.2 2.9 2.10", t: "8 6 5 2" });
const [[, CSV, FILES]] = SOURCES;

describe.each(SOURCES)("2.10 is not 2.1, from %s", (_, data, files) => {
  const draw = (more, keys) => figure(`${data}\n${more}\nlayers: [{${keys}}]`, files);

  test("on an axis", async () => {
    const { axes, series } = await draw("x: {scale: category}", "type: bar, x: version, y: t, aggregate: mean");
    expect(labelsOf(axes.x)).toEqual(VERSIONS);
    expect(marksOf(series[0]).map(([, y]) => y)).toEqual([8, 6, 5, 2]);
  });

  test("in a legend", async () => {
    expect(textsOf(await draw("", "type: points, x: t, y: t, by: version"), "legend-label")).toEqual(VERSIONS);
  });

  test("in facets", async () => {
    const titles = textsOf(await draw("facet: version", "type: points, y: t"), "panel-title");
    expect(titles.map((title) => title.split(" ").at(-1))).toEqual(VERSIONS);
  });

  test("in a filter that quotes it", async () => {
    const { series } = await draw("", 'type: points, x: t, y: t, filter: version == "2.10"');
    expect(series[0].points).toEqual([[2, 2]]);
  });

  test("and an axis of numbers warns", async () => {
    const { message } = await warningOf(`${data}\nlayers: [{type: line, x: version, y: t}]`, "merged-names", files);
    expect(message).toContain("`2.10`");
  });
});

describe("every layer labels a category as it is written", () => {
  test.each([
    ["y", "y: {scale: category}", "type: bar, y: version, x: t"],
    ["x", "", "type: box, x: version, value: t"],
    ["x", "x: {scale: category}", "type: heatmap, x: version, y: [a, a, a, a], z: t"],
    ["x", "x: {scale: category}", "type: hilo, x: version, low: t - 1, high: t"],
    ["x", "x: {scale: category}", "type: points, x: version, y: t, z: t"],
    ["x", "x: {scale: category}", "type: bar, x: [2.1, 2.2, 2.9, 2.10], y: [1, 2, 3, 4]"],
    ["theta", "", "type: radar, category: version, value: t"],
  ])("%s %s %s", async (axis, more, keys) => {
    expect(labelsOf((await figure(`${CSV}\n${more}\nlayers: [{${keys}}]`, FILES)).axes[axis])).toEqual(VERSIONS);
  });

  test("a pie", async () => {
    const { series } = await figure(`${CSV}\nlayers: [{type: pie, category: version, value: t}]`, FILES);
    expect(series.map(({ label, stats }) => `${label}: ${stats.value}`)).toEqual([
      "2.1: 8",
      "2.2: 6",
      "2.9: 5",
      "2.10: 2",
    ]);
  });
});

describe("merged-names", () => {
  test("a filter that compares a version as a number warns, and passes both", async () => {
    const spec = `${CSV}\nlayers: [{type: points, x: t, y: t, filter: version == 2.10}]`;
    const { series, diagnostics } = await figure(spec, FILES, ["merged-names"]);
    expect(series[0].points.map(([t]) => t)).toEqual([8, 2]);
    expect(diagnostics[0].hint).toContain('"2.10"');
  });

  test("is silent for a filter on a version that has no twin", () =>
    expectSilence(`${CSV}\nlayers: [{type: points, y: t, filter: version == 2.9}]`, FILES));

  test.each([
    ["two decimals throughout", "1.00 1.10 1.20 1.30"],
    ["measurements", "1.1 2.10 3.456 4.75"],
    ["doses below 1", "0.05 0.10 0.5 1.0"],
    ["one decimal throughout", "3.1 3.2 3.9 4.0"],
  ])("is silent for %s", (_, x) => {
    const [[, data, files]] = sourcesOf({ x, y: "1 2 3 4" });
    return expectSilence(`${data}\nlayers: [{type: line, x: x, y: y}]`, files);
  });

  test("is silent for heights that happen to look like versions", () =>
    expectSilence(`${CSV}\nlayers: [{type: line, x: t, y: version}]`, FILES));
});
