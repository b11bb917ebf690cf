import { pathBounds } from "@plotwright/scene";
import { averageLinkage } from "@plotwright/stats/internal";
import { expect, test } from "vitest";
import { live, valuesOf } from "./live-support.ts";
import { boundsOf, faults, figure, labelsOf, nodesOf, run } from "./support.ts";

const z = [
  [0, 0],
  [9, 12],
  [3, 4],
];
const heatmap = { type: "heatmap", x: ["p", "q"], y: ["a", "b", "c"], z, cluster: "both" };
const treesOf = (scene) => nodesOf(scene).filter(({ name }) => name?.endsWith("dendrogram"));

test("cells move with their names", async () => {
  const view = await live({ layers: [heatmap] });
  expect(labelsOf(view.axes.y)).toEqual(["b", "a", "c"]);
  expect(view.inspected[0].layers[0].series[0].stats.rowHeights).toEqual([5, 12.5]);
  const values = [0, 1, 2].map((row) => Object.values(valuesOf(view.trace(...view.pageOf(1, row)))).at(-1));
  expect(values).toEqual([12, 0, 4]);
});

test.each([{}, { y: { position: "right" } }, { swap: true }])("trees stand clear of all else: %j", async (keys) => {
  const { scene, frame, colorBar, texts } = await figure({ title: "Title", ...keys, layers: [heatmap] });
  const sides = ({ x, y, width, height }) => ({ left: x, right: x + width, top: y, bottom: y + height });
  const others = [sides(frame), sides(colorBar.box), ...texts.map(({ corners }) => boundsOf(corners))];
  const trees = treesOf(scene).map(({ children }) => sides(pathBounds(children[0].path)));
  expect(trees).toHaveLength(2);
  for (const a of trees)
    expect(others.filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).toEqual(
      [],
    );
  const top = trees.find(({ bottom }) => bottom < frame.y);
  expect(top.left).toBeCloseTo(frame.x + frame.width / (keys.swap ? 6 : 4));
});

test("facets are clustered as one, and have one tree", async () => {
  const rows = z.flatMap((row, at) => row.map((v, part) => ({ x: "only", y: "abc"[at], v, part })));
  const layers = [{ type: "heatmap", x: "x", y: "y", z: "v", cluster: "rows" }];
  const { scene, series } = await figure({ data: { rows }, facet: { column: "part" }, layers });
  expect(series[0].stats).toMatchObject({ rowOrder: ["b", "a", "c"], rowHeights: [5, 12.5] });
  expect(treesOf(scene)).toHaveLength(1);
});

test("an empty row comes last, and rows with nothing in common get a warning", async () => {
  const sparse = [
    [null, null],
    [1, null],
    [null, 2],
    [1, 3],
  ];
  const { axes } = await figure({ layers: [{ type: "heatmap", z: sparse, cluster: "rows" }] }, {}, [
    "cluster-uncertain",
  ]);
  expect(labelsOf(axes.y)).toEqual(["2", "1", "3", "0"]);
});

test("the source data have the tree", async () => {
  const { sourceData } = await run({ layers: [heatmap] }, {}, { output: { formats: ["csv"] } });
  const [{ columns }] = sourceData.find(({ table }) => table === "row clusters").parts;
  expect(columns.map(({ at }) => [0, 1, 2].map(at))).toEqual([
    ["b", "a", "c"],
    [12.5, 5, NaN],
  ]);
});

test("vast values don't overflow, and too many rows are refused", () => {
  expect(averageLinkage([Float64Array.of(1e300), Float64Array.of(-1e300)]).merges[0].height).toBe(2e300);
  expect(averageLinkage(Array(5001).fill(Float64Array.of(1)))).toBeUndefined();
});

test.each([
  ["layers: [{type: heatmap, cluster: rows, z: x y}]", "1:26 unused-key"],
  [
    "layers: [{type: heatmap, cluster: rows, y: [a, b], z: [[1], [2]]}]\ny: {categories: [b, a]}",
    "1:35 conflicting-keys",
  ],
])("%s", async (spec, fault) => expect(await faults(spec)).toEqual([fault]));
