import { describe, expect, test } from "vitest";
import { figure, textsOf } from "./support.ts";

describe("series that a colour bar tells apart have no legend", () => {
  const DATA = "data: {columns: {k: [2, 2, 4, 4, 6, 6], n: [0, 1, 0, 1, 0, 1], v: [1, 2, 2, 4, 3, 6]}}";

  test.each([
    "type: line, x: n, y: v, dash: solid",
    "type: points, x: n, y: v, marker: circle",
    "type: bar, x: n, y: v",
    "type: line, theta: n, r: v, dash: solid",
    "type: line, x: n, y: k, z: v, dash: solid",
  ])("%s", async (keys) => {
    const drawn = await figure(`${DATA}\nlayers: [{${keys}, by: k, colorBy: k}]`);
    expect(textsOf(drawn, "legend-label")).toEqual([]);
    expect(drawn.colorBar.range).toEqual([2, 6]);
  });

  test("another layer keeps its entry", async () => {
    const layers = "{type: line, x: n, y: v, dash: solid, by: k, colorBy: k}, {type: function, y: 3, label: limit}";
    expect(textsOf(await figure(`${DATA}\nlayers: [${layers}]`), "legend-label")).toEqual(["limit"]);
  });
});

describe("a legend's title heads only its own entries", () => {
  const DATA =
    "data: {columns: {id: [7, 7, 8, 8], arm: [drug, drug, sham, sham], t: [pre, post, pre, post], v: [1, 4, 3, 2]}}";
  const BY_ID = "{type: line, x: t, y: v, by: id, color: gray}";

  test.each([
    `{type: box, x: t, value: v, by: arm}, ${BY_ID}`,
    `{type: bar, x: t, y: v, by: arm}, ${BY_ID}`,
    `${BY_ID}, {type: points, x: t, y: v, by: arm}`,
  ])("%s", async (layers) => {
    const drawn = await figure(`${DATA}\nlayers: [${layers}]`);
    expect(textsOf(drawn, "legend-title")).toEqual([]);
    expect(textsOf(drawn, "legend-label").sort()).toEqual(["drug", "id = 7", "id = 8", "sham"]);
  });

  test("layers split by the same column share it", async () => {
    const drawn = await figure(
      `${DATA}\nlayers: [{type: line, x: t, y: v, by: id}, {type: points, x: t, y: v, by: id}]`,
    );
    expect([...textsOf(drawn, "legend-title"), ...textsOf(drawn, "legend-label")]).toEqual(["id", "7", "8"]);
  });
});

describe("a lone column beside several is in the legend, and does not title their axis", () => {
  const DATA = "data: {columns: {n: [0, 1, 2], f: [p, p, q], iron: [4, 5, 4], zinc: [1, 2, 1], lead: [3, 2, 1]}}";

  test.each([
    ["{type: line, x: n, y: [iron, zinc]}, {type: points, x: n, y: lead}", ""],
    ["{type: stem, x: n, y: lead}, {type: line, x: n, y: [iron, zinc]}", ""],
    ["{type: bar, x: n, y: [iron, zinc]}, {type: line, x: n, y: lead}", "swap: true"],
    ["{type: points, x: n, y: [iron, zinc]}, {type: points, x: n, y: lead}", "facet: f"],
    ["{type: line, theta: n, r: [iron, zinc]}, {type: points, theta: n, r: lead}", ""],
    ["{type: line, x: n, y: n, z: [iron, zinc]}, {type: points, x: n, y: n, z: lead}", ""],
  ])("%s %s", async (layers, more) => {
    const drawn = await figure(`${DATA}\n${more}\nlayers: [${layers}]`);
    expect(textsOf(drawn, "legend-label").sort()).toEqual(["iron", "lead", "zinc"]);
    expect(textsOf(drawn, "axis-label").filter((text) => text !== "n")).toEqual([]);
  });
});

test("points that are counted at each place are listed as a count", async () => {
  const layer = { type: "points", x: "v", y: "g" };
  const { texts } = await figure({
    data: { columns: { g: ["a", "a", "b"], v: [1, 1, 2] } },
    sizeScale: { visible: false },
    layers: [
      { ...layer, aggregate: { method: "count", over: ["x", "y"] } },
      { ...layer, aggregate: "median" },
    ],
  });
  expect(texts.filter(({ role }) => role.startsWith("legend")).map(({ text }) => text)).toEqual(["count", "v"]);
});
