import { describe, expect, test } from "vitest";
import { figure, labelsOf, textsOf } from "./support.ts";
import { downwards, expectSilence, heightAt, marksOf, rounded, warningOf } from "./table-support.ts";

describe("categories read downwards", () => {
  const DATA = "data: {columns: {g: [oak, elm, ash], v: [5, 9, 2]}}";

  test.each(["bar, x: v", "points, x: v", "line, x: v", "stem, x: v", "box, value: v", "heatmap, x: [p, p, p], z: v"])(
    "%s",
    async (keys) => {
      expect(downwards((await figure(`${DATA}\nlayers: [{y: g, type: ${keys}}]`)).axes.y)).toEqual([
        "oak",
        "elm",
        "ash",
      ]);
    },
  );

  test.each(["bar", "points", "stem"])("the first of a sort is on top: %s", async (type) => {
    const lying = await figure(`${DATA}\nlayers: [{type: ${type}, y: g, x: v, sort: -v}]`);
    const swapped = await figure(`${DATA}\nswap: true\nlayers: [{type: ${type}, x: g, y: v, sort: -v}]`);
    expect(downwards(lying.axes.y)).toEqual(["elm", "oak", "ash"]);
    expect(downwards(swapped.axes.x)).toEqual(["elm", "oak", "ash"]);
  });
});

describe("the order agrees with every series", () => {
  const DATA =
    "data: {columns: {d: [Mon, Wed, Thu, Mon, Tue, Wed, Thu], g: [A, A, A, B, B, B, B], v: [1, 3, 4, 2, 3, 4, 5]}}";
  const DAYS = ["Mon", "Tue", "Wed", "Thu"];

  test.each([
    ["{type: line, x: d, y: v, by: g}", "x"],
    ["{type: bar, x: d, y: v, by: g, stack: true}", "x"],
    ["{type: area, x: d, y: v, by: g}", "x"],
    ["{type: points, y: d, x: v, by: g}", "y"],
    ["{type: box, x: d, value: v, by: g}", "x"],
    ["{type: line, x: d, y: v, z: v, by: g}", "x"],
    ['{type: line, x: d, y: v, filter: g == "A"}, {type: line, x: d, y: v, filter: g == "B"}', "x"],
  ])("%s", async (layers, axis) => {
    expect(labelsOf((await figure(`${DATA}\nlayers: [${layers}]`)).axes[axis])).toEqual(DAYS);
  });

  test("and with every facet", async () => {
    const { panels } = await figure(`${DATA}\nfacet: g\nlayers: [{type: line, x: d, y: v}]`);
    expect(panels.map(({ axes }) => labelsOf(axes.x))).toEqual([DAYS, DAYS]);
    expect(marksOf(panels[0].layers[0].series[0]).flat()).toEqual([0, 1, 2, 3, 3, 4]);
  });

  test("series that contradict each other keep the order of the file", async () => {
    const { axes } = await figure("layers: [{type: points, x: [b, a, a, b], y: [1, 2, 3, 4], by: [p, p, q, q]}]");
    expect(labelsOf(axes.x)).toEqual(["b", "a"]);
  });
});

describe("a shared axis is ranked over all facets", () => {
  const DATA = "data: {columns: {f: [p, p, p, q, q, q], g: [a, b, c, a, b, c], v: [3, 2, 1, 1, 20, 50]}}\nfacet: f";

  test.each([
    ["type: bar, x: g, y: v, sort: -y", "x", "cba"],
    ["type: bar, x: g, y: v, sort: y", "x", "abc"],
    ["type: points, y: g, x: v, sort: -v", "y", "cba"],
    ["type: stem, x: g, y: v, aggregate: mean, sort: -y", "x", "cba"],
    ["type: box, x: g, value: v, sort: descending", "x", "cba"],
  ])("%s", async (keys, axis, order) => {
    const { panels } = await figure(`${DATA}\nlayers: [{${keys}}]`);
    expect(panels.map(({ axes }) => labelsOf(axes[axis]).join(""))).toEqual([order, order]);
  });
});

describe("the same words on both axes take one order", () => {
  const DATA = "data: {columns: {truth: [fox, fox, fox, owl, owl, hen], guess: [hen, fox, fox, owl, owl, hen]}}";

  test("hits lie on the diagonal, and a count of 0 is drawn", async () => {
    const drawn = await figure(`${DATA}\nlayers: [{type: heatmap, x: guess, y: truth, aggregate: count, text: true}]`);
    expect([labelsOf(drawn.axes.x), labelsOf(drawn.axes.y)]).toEqual(Array(2).fill(["fox", "owl", "hen"]));
    expect(textsOf(drawn, "point-label").join("")).toBe("201" + "020" + "001");
  });

  test.each(["type: points", "type: bar, aggregate: count"])("%s", async (keys) => {
    const more = keys.includes("bar") ? "coordinates: 3d" : "";
    const { axes } = await figure(`${DATA}\n${more}\nlayers: [{${keys}, x: guess, y: truth}]`);
    expect(labelsOf(axes.x)).toEqual(labelsOf(axes.y));
  });

  test("also where a word is never guessed", async () => {
    const { axes } = await figure("layers: [{type: heatmap, y: [a, b, c, c], x: [c, a, c, a], aggregate: count}]");
    expect(labelsOf(axes.y)).toEqual(["a", "b", "c"]);
    expect(labelsOf(axes.x).filter((word) => word !== "b")).toEqual(["a", "c"]);
  });
});

describe("among categories that are numbers, a number is a value", () => {
  const BARS = "{type: bar, x: [1, 3, 9, 27], y: [2, 5, 11, 20]}";
  const beside = (layer, more = "") => `${more}\nx: {scale: category}\nlayers: [${BARS}, ${layer}]`;
  const second = async (spec) => (await figure(spec)).layers[1].series;

  test.each(["", "swap: true"])("a function is evaluated at them %s", async (more) => {
    const [{ paths }] = await second(beside("{type: function, y: 2 x}", more));
    for (const [place, y] of [2, 6, 18, 54].entries()) expect(heightAt(paths[0], place)).toBeCloseTo(y, 1);
  });

  test("a fit is to them, and is drawn through them", async () => {
    const [{ stats, paths }] = await second(beside("{type: fit, x: [1, 3, 9, 27], y: [5, 11, 29, 83]}"));
    expect(rounded([stats.parameters.slope, stats.parameters.intercept])).toEqual([3, 2]);
    expect(heightAt(paths[0], 2)).toBeCloseTo(29, 1);
  });

  test.each([
    ["x", "{type: box, x: [1, 3, 9, 27], value: [1, 2, 3, 4]}", 0],
    ["x", "{type: violin, x: [1, 1, 3, 3, 9, 9, 27, 27], value: [1, 2, 3, 4, 5, 6, 7, 8]}", 0],
    ["y", "{type: box, y: [1, 3, 9, 27], value: [1, 2, 3, 4]}", 1],
  ])("a rule on %s lies at or between those of %s", async (axis, layer, at) => {
    const rules = await second(`layers: [${layer}, {type: rule, ${axis}: [3, 2, 18]}]`);
    expect(rules.flatMap(({ paths }) => paths.map(([start]) => start[at]))).toEqual([1, 0.5, 2.5]);
  });

  test("in each facet, though it lacks some of them", async () => {
    const { panels } = await figure(
      "data: {columns: {f: [p, p, q], n: [1, 3, 9], v: [1, 2, 3]}}\nfacet: f\nx: {scale: category}\nlayers: [{type: bar, x: n, y: v}, {type: function, y: x}]",
    );
    for (const { layers } of panels) expect(heightAt(layers[1].series[0].paths[0], 2)).toBeCloseTo(9, 1);
  });

  describe("between-categories", () => {
    const sorted = (layer, y = "[5, 20, 2, 11]") =>
      `x: {scale: category}\nlayers: [{type: bar, x: [1, 3, 9, 27], y: ${y}, sort: -y}, ${layer}]`;

    test.each(["{type: rule, x: 2}", "{type: function, y: x}", "{type: text, at: [2, 15], text: A}"])(
      "warns where they are out of order: %s",
      async (layer) => {
        expect((await warningOf(sorted(layer), "between-categories")).message).toContain("out of order");
      },
    );

    test.each([
      ["one of the categories", sorted("{type: rule, x: 9}")],
      ["a level", sorted("{type: rule, y: 4}")],
      ["a constant function", sorted("{type: function, y: 4}")],
      ["a sort that leaves them falling", sorted("{type: rule, x: 2}", "[2, 5, 11, 20]")],
      ["a place among words", "layers: [{type: bar, x: [b, a], y: [1, 2]}, {type: rule, x: 0.5}]"],
    ])("is silent for %s", (_, spec) => expectSilence(spec));

    test("falling categories keep their values", async () => {
      const [{ paths }] = await second(sorted("{type: rule, x: 2}", "[2, 5, 11, 20]"));
      expect(paths[0][0][0]).toBe(2.5);
    });
  });
});
