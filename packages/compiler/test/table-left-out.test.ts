import { describe, expect, test } from "vitest";
import { figure, labelsOf } from "./support.ts";
import { expectSilence, marksOf, sourcesOf, warningOf } from "./table-support.ts";

describe("what is left out is counted over the whole layer", () => {
  const DATA = "data: {columns: {n: [1, 2, 3, 1, 2, 3], v: [0, 1, 2, -1, 3, 4], g: [a, a, a, b, b, b]}}";

  test.each([
    ["x: {scale: log}", "type: points, x: v, y: n, by: g"],
    ["y: {scale: log}", "type: line, x: n, y: v, by: g"],
    ["y: {scale: log}", "type: bar, x: n, y: v, by: g"],
    ["y: {scale: log}", "type: stem, x: n, y: v, by: g"],
    ["y: {scale: log}", "type: box, x: g, value: v"],
    ["x: {scale: log}", "type: histogram, value: v, by: g"],
    ["r: {scale: log}", "type: points, theta: n, r: v, by: g"],
    ["z: {scale: log}", "type: points, x: n, y: n, z: v, by: g"],
    ["y: {scale: log}\nfacet: g", "type: points, x: n, y: v"],
  ])("%s %s", async (more, keys) => {
    expect((await warningOf(`${DATA}\n${more}\nlayers: [{${keys}}]`, "points-dropped")).message).toMatch(/^2 of 6 /);
  });
});

describe("a value inside a break is reported", () => {
  const spec = (axis, keys, values = "4, 300, 520, 40") =>
    `data: {columns: {g: [a, b, c, d], n: [1, 2, 3, 4], v: [${values}]}}\n${axis}: {breaks: [[10, 500]]}\nlayers: [{${keys}}]`;

  test.each([
    ["y", "type: bar, x: g, y: v"],
    ["x", "type: bar, y: g, x: v"],
    ["y", "type: stem, x: n, y: v"],
    ["y", "type: points, x: n, y: v"],
  ])("%s of %s", async (axis, keys) => {
    const { message } = await warningOf(spec(axis, keys), "points-dropped");
    expect(message).toContain(`2 of 4 values are inside a break of the ${axis} axis`);
  });

  test("in a stack it is the top that counts", async () => {
    const stack = (y) =>
      `y: {breaks: [[10, 500]]}\nlayers: [{type: bar, x: [a, a, b], y: ${y}, by: [p, q, p], stack: true}]`;
    expect((await warningOf(stack("[6, 7, 520]"), "points-dropped")).message).toMatch(/^1 of 3 /);
    await expectSilence(stack("[505, 20, 3]"));
  });

  test("a bar that only passes through is not", () =>
    expectSilence(spec("y", "type: bar, x: g, y: v", "4, 510, 520, 8")));
});

describe("an automatic range fits what is shown", () => {
  const DATA = "data: {columns: {n: [0, 1, 2, 3], v: [900, 5, 7, 6]}}\nx: {range: [0.6, 3.4]}";
  const expectFit = ({ range }) => {
    expect(Math.min(...range)).toBeLessThanOrEqual(5);
    expect(Math.max(...range)).toBeGreaterThanOrEqual(7);
    expect(Math.max(...range)).toBeLessThan(9);
  };

  test.each([
    ["y", "type: points, y: v"],
    ["y", "type: bar, y: v"],
    ["y", "type: stem, y: v"],
    ["y", "type: hilo, low: v - 1, high: v"],
    ["z", "type: points, y: n, z: v"],
    ["z", "type: stem, y: n, z: v"],
    ["z", "type: bar, y: n, z: v"],
  ])("%s of %s", async (axis, keys) => {
    expectFit((await figure(`${DATA}\nlayers: [{x: n, ${keys}}]`)).axes[axis]);
  });

  test.each([
    "type: points, y: n, colorBy: v",
    "type: bar, y: n, colorBy: v",
    "type: points, y: n, z: n, colorBy: v",
    "type: heatmap, y: [a, a, a, a], z: v",
  ])("the colours of %s", async (keys) => {
    expectFit((await figure(`${DATA}\nlayers: [{x: n, ${keys}}]`)).colorBar);
  });

  test("sizes are as if the hidden row were not there", async () => {
    const textsWith = async (more) =>
      (await figure(`${DATA}\nlayers: [{type: points, x: n, y: n, sizeBy: v, ${more}}]`)).texts;
    expect(await textsWith("")).toEqual(await textsWith("filter: n > 0"));
  });
});

describe("a filter's words are checked against the whole source", () => {
  const SOURCES = sourcesOf({ g: "a a b b c c", n: "1 2 1 2 1 2", v: "1 2 3 4 5 6" });
  const [[, CSV, FILES]] = SOURCES;
  const heightsOf = ({ panels }) =>
    panels.map(({ layers }) =>
      layers[0].series
        .flatMap(marksOf)
        .map(([, y]) => y)
        .join(),
    );

  test.each(SOURCES)("from %s", async (_, data, files) => {
    const drawn = await figure(`${data}\nfacet: g\nlayers: [{type: line, x: n, y: v, filter: g != "b"}]`, files);
    expect(heightsOf(drawn)).toEqual(["1,2", "", "5,6"]);
  });

  test.each(["type: bar, x: n, y: v", "type: points, theta: n, r: v", "type: points, x: n, y: v, z: v"])(
    "%s",
    async (keys) => {
      const drawn = await figure(`${CSV}\nfacet: g\nlayers: [{${keys}, filter: g == "a" or g == "c"}]`, FILES);
      expect(heightsOf(drawn)).toEqual(["1,2", "", "5,6"]);
    },
  );

  test("a word that no facet has is refused once", async () => {
    const spec = `${CSV}\nfacet: g\nlayers: [{type: line, x: n, y: v, filter: g != "d"}]`;
    expect((await figure(spec, FILES, ["unknown-value"])).diagnostics[0].severity).toBe("error");
  });
});

describe("rows with a missing word can be filtered out, as the hint says", () => {
  const SOURCES = sourcesOf({ g: "a null b null", v: "1 2 3 4" });
  const [[, CSV, FILES]] = SOURCES;
  const follow = async (data, keys, files) => {
    const { message, hint } = await warningOf(`${data}\nlayers: [{${keys}}]`, "points-dropped", files);
    expect(message).toMatch(/^2 /);
    return figure(`${data}\nlayers: [{${keys}, ${/`(filter: .*)`/.exec(hint)[1]}}]`, files);
  };

  test.each(SOURCES)("from %s", async (_, data, files) => {
    const { axes, series } = await follow(data, "type: bar, x: g, y: v", files);
    expect(labelsOf(axes.x)).toEqual(["a", "b"]);
    expect(marksOf(series[0]).flat()).toEqual([0, 1, 1, 3]);
  });

  test.each([
    "type: points, y: g, x: v",
    "type: box, x: g, value: v",
    "type: pie, category: g, value: v",
    "type: heatmap, x: g, y: [p, p, p, p], z: v",
  ])("%s", async (keys) => {
    const { texts } = await follow(CSV, keys, FILES);
    expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["a", "b"]));
  });

  test("or be the only ones kept", async () => {
    const { series } = await figure(`${CSV}\nlayers: [{type: points, x: v, y: v, filter: isMissing(g)}]`, FILES);
    expect(marksOf(series[0]).flat()).toEqual([2, 2, 4, 4]);
  });
});
