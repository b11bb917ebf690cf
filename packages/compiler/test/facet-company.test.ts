import { expect, test } from "vitest";
import { faults, figure, labelsOf, textsOf } from "./support.ts";

const data = { columns: { smoker: ["Yes", "No", "No"], u: [1, 2, 3], v: [4, 5, 6] } };
const points = { type: "points", x: "u", y: "v" };

test("a layer that is not faceted is whole in every panel, and stays out of the legend", async () => {
  const { panels, texts } = await figure({ data, facet: "smoker", layers: [{ ...points, faceted: false }, points] });
  expect(panels.map(({ layers }) => layers.map(({ series }) => series[0].points.length))).toEqual([
    [3, 1],
    [3, 2],
  ]);
  expect(texts.filter(({ role }) => role.startsWith("legend"))).toEqual([]);
});

test("`faceted: false` is reported where nothing is split", async () => {
  const layers = [{ ...points, faceted: false }];
  await figure({ data, layers }, {}, ["unused-key"]);
  await figure({ data, facet: "smoker", layers: [points, { type: "rule", y: 5, faceted: false }] }, {}, ["unused-key"]);
  expect((await faults({ data, facet: "smoker", layers })).join()).toMatch(/^\S+ conflicting-keys$/);
});

test("yes and no come with the name of their column", async () => {
  expect(textsOf(await figure({ data, facet: "smoker", layers: [points] }), "panel-title")).toEqual([
    "smoker = Yes",
    "smoker = No",
  ]);
  const { texts } = await figure({ data, layers: [{ ...points, by: "smoker" }] });
  expect(texts.map(({ text }) => text)).toContain("smoker");
});

test("names that a row of panels shares are not cut to suit the first", async () => {
  const rows = [..."abcdefg"].flatMap((site) => ["Manchuria", "Svansota"].map((kind) => ({ site, kind, v: 1 })));
  const { axes } = await figure({
    data: { rows },
    facet: { column: "site" },
    layers: [{ type: "bar", x: "v", y: "kind" }],
  });
  expect(labelsOf(axes.y)).toEqual(["Manchuria", "Svansota"]);
});

test("the halves of `pairs` show the layers that they name", async () => {
  const spec = (halves) => ({
    data,
    pairs: { columns: ["u", "v"], diagonal: "none", ...halves },
    layers: [{ type: "points" }, { type: "line" }],
  });
  const { panels } = await figure(spec({ upper: "points" }));
  expect(panels.map(({ layers }) => layers.map(({ type }) => type))).toEqual([["points"], ["points", "line"]]);
  expect((await faults(spec({ upper: "density" }))).join()).toMatch(/^\S+ unknown-value$/);
  expect((await faults(spec({ upper: "points", lower: "points" }))).join()).toMatch(/^\S+ unused-key$/);
});
