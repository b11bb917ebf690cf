import { expect, test } from "vitest";
import { boundsOf, figure, run } from "./support.ts";

const spec = { data: "d.csv", facet: "g", x: { label: "Time (s)" }, layers: [{ type: "line", x: "x", y: "y" }] };
const filesFor = (name, count = 24) => ({
  "d.csv": `g,x,y\n${Array.from({ length: 2 * count }, (_, at) => `${name} ${at >> 1},${at % 2},${at}`).join("\n")}`,
});

test("24 titled panels fit one column's width, with each title on one line", async () => {
  const { texts, panels, scene } = await figure({ ...spec, width: "89 mm" }, filesFor("Station"));
  expect(scene.height).toBe(288);
  for (const { frame } of panels) expect(Math.min(frame.width, frame.height)).toBeGreaterThan(18);
  const titles = texts.filter(({ role }) => role === "panel-title").map(({ corners }) => boundsOf(corners));
  expect(titles).toHaveLength(24);
  for (const { top, bottom } of titles) expect(bottom - top).toBeLessThan(12);
});

test("long titles stay close above their frames", async () => {
  const { texts, panels } = await figure({ ...spec, theme: "ieee" }, filesFor("Upper river station"));
  for (const [index, { corners }] of texts.filter(({ role }) => role === "panel-title").entries())
    expect(panels[index].frame.y - boundsOf(corners).bottom).toBeLessThan(8);
});

test("a journal's figure grows for its facets only when they need it and the spec gives no height", async () => {
  const heightOf = async (keys, count) =>
    (await run({ ...spec, theme: "ieee", ...keys }, filesFor("Station", count))).scene.height;
  expect(await heightOf({}, 4)).toBe(189);
  expect(await heightOf({ height: 200 }, 24)).toBe(200);
  const { scene, output } = await run({ ...spec, theme: "ieee", output: { margin: 10 } }, filesFor("Station"));
  expect(scene.height).toBeGreaterThan(280);
  expect(scene.height).toBeLessThanOrEqual(481);
  expect(output.page.height).toBe(scene.height + 20);
});

test("series keep one order in all facets", async () => {
  const data = {
    columns: { f: ["A", "A", "B", "B"], g: ["WT", "KO", "KO", "WT"], c: ["p", "p", "p", "p"], v: [1, 2, 3, 4] },
  };
  const { panels } = await figure({ data, facet: "f", layers: [{ type: "bar", x: "c", y: "v", by: "g" }] });
  for (const { layers } of panels) expect(layers[0].series.map(({ label }) => label)).toEqual(["WT", "KO"]);
});
