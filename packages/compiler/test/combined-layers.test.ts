import { describe, expect, test } from "vitest";
import { boundsOf, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const problems = async (spec, files) => (await run(spec, files)).diagnostics;
const onData = (csv, layer, rest = {}) => problems({ data: "d.csv", layers: [layer], ...rest }, { "d.csv": csv });
const evens = (values) => [...values].flat().filter((_, index) => index % 2 === 0);
const odds = (values) => [...values].flat().filter((_, index) => index % 2 === 1);

describe("rows and their order", () => {
  test.each([{ y: "a", aggregate: "sum" }, { aggregate: "count" }, { y: ["a", "b"] }])(
    "rows with no category are counted as they are in the file: %j",
    async (keys) => {
      const [{ message }] = await onData("k,a,b\np,1,2\n,3,4\n,5,6\n,7,8\n", { type: "bar", x: "k", ...keys });
      expect(message).toMatch(/^3 rows have no category/);
    },
  );

  test.each(["bar", "area", "stem"])("`sort` on a %s at numbers is refused, and its cure works", async (type) => {
    const layer = { type, x: [4, 6, 8], y: [1, 3, 2], sort: "-y" };
    expect(await problems({ layers: [layer] })).toMatchObject([
      { code: "unused-key", hint: expect.stringContaining("x: {scale: category}") },
    ]);
    expect(textsOf(await figure({ x: { scale: "category" }, layers: [layer] }), "tick-label").join()).toContain(
      "6,8,4",
    );
  });

  test("`sort` holds in whichever layer it stands, and warns when another has ordered the categories", async () => {
    const data = { x: ["a", "b"], y: [1, 2] };
    const layers = (sort) => [
      { type: "bar", ...data, sort },
      { type: "points", ...data, sort: "-y" },
    ];
    expect(labelsOf((await figure({ layers: layers() })).axes.x)).toEqual(["b", "a"]);
    expect(labelsOf((await figure({ layers: layers("y") }, {}, ["unused-key"])).axes.x)).toEqual(["a", "b"]);
  });
});

describe("fills", () => {
  const stack = (x, y, by) => ({ layers: [{ type: "area", x, y, by: [...by], stack: true }] });

  test("a stacked series counts as 0 where it has no row", async () => {
    const { series } = await figure(stack([1, 3, 1, 2, 3], [10, 10, 1, 15, 1], "aabbb"));
    expect(Math.max(...odds(series[1].paths[0]))).toBe(15);
  });

  test("series that are sampled apart are stacked with a warning", async () => {
    await figure(stack([1, 3, 2, 4], [1, 1, 1, 1], "aabb"), {}, ["interpolated-stack"]);
  });

  test.each(["bar", "area"])("the 14 series of a stacked %s all differ", async (type) => {
    const by = [..."abcdefghijklmn"].flatMap((name) => [name, name]);
    const layer = { type, x: by.map((_, row) => row % 2), y: by.map(() => 1), by, stack: true };
    const { scene } = await figure({ legend: false, layers: [layer] });
    const fills = nodesOf(nodesOf(scene).find(({ name }) => name === type)).flatMap(({ fill }) => fill ?? []);
    expect(new Set(fills.map((fill) => JSON.stringify(fill))).size).toBe(14);
  });
});

describe("points over groups", () => {
  const rows = { x: ["p", "p", "p", "p"], by: ["a", "a", "b", "b"] };
  const y = [4, 5, 2, 3];
  const hosts = [
    { type: "bar", ...rows, y, aggregate: "mean" },
    { type: "box", ...rows, value: y },
    { type: "violin", ...rows, value: y },
  ];
  test.each(hosts)("they stand over their own $type", async (host) => {
    const { layers } = await figure({ layers: [host, { type: "points", ...rows, y, jitter: true }] });
    for (const index of [0, 1]) {
      const sides = evens(layers[0].series[index].paths[0]);
      const xs = evens(layers[1].series[index].points);
      expect(xs.filter((x) => x > Math.min(...sides) && x < Math.max(...sides))).toHaveLength(2);
    }
  });

  test("value labels give way to later points", async () => {
    const bar = { type: "bar", x: ["p"], y: [50], text: true };
    const topOf = async (layers) => {
      const { texts } = await figure({ legend: false, y: { range: [0, 100] }, layers });
      return boundsOf(texts.find(({ role }) => role === "point-label").corners).top;
    };
    expect(await topOf([bar, { type: "points", x: ["p"], y: [53] }])).toBeGreaterThan((await topOf([bar])) + 5);
  });

  test("or are said to be covered, by a layer on another axis", async () => {
    const layers = [
      { type: "bar", x: ["p"], y: [50], text: true },
      { type: "points", x: ["p"], y: [52.5], axis: "y2" },
    ];
    await figure({ y: { range: [0, 100] }, y2: { range: [0, 100] }, layers }, {}, ["labels-covered"]);
  });
});

test("faceted pies have one size, and one warning counts all their lost labels", async () => {
  const slivers = (facet) => Array.from({ length: 30 }, (_, at) => `${facet},c${at},${at ? 1 : 300}`);
  const files = { "d.csv": ["f,c,v", "one,c0,1", ...slivers("two"), ...slivers("three")].join("\n") };
  const spec = { data: "d.csv", facet: "f", legend: false, layers: [{ type: "pie", category: "c", value: "v" }] };
  const { panels, texts, diagnostics } = await figure(spec, files, ["labels-dropped"]);
  const tops = panels.map(({ layers }) => Math.max(...odds(layers[0].series[0].paths[0])));
  for (const top of tops) expect(top).toBeCloseTo(tops[0], 2);
  expect(diagnostics[0].message).toContain(` ${61 - texts.filter(({ text }) => text.endsWith("%")).length} slices`);
});

describe("legends", () => {
  const data = { x: [1, 2, 3, 1, 2, 3], y: [1, 2, 3.2, 2, 3, 4.1], by: [4, 4, 4, 6, 6, 6] };

  test("a labelled fit leaves the series their heading", async () => {
    const layers = [
      { type: "points", x: "x", y: "y", by: "cyl" },
      { type: "fit", x: "x", y: "y", label: "trend" },
    ];
    const csv = `x,y,cyl\n${data.x.map((x, row) => `${x},${data.y[row]},${data.by[row]}`).join("\n")}`;
    expect(textsOf(await figure({ data: "d.csv", layers }, { "d.csv": csv }), "legend-title")).toEqual(["cyl"]);
  });

  test("long labels after short ones share two columns above the frame", async () => {
    const labels = ["A", "B", "C", ...[..."ABC"].map((name) => `${name}: IC50 = 0.0294 ± 0.0018`)];
    const layers = labels.map((label, index) => ({ type: "function", y: `sin(20*x + ${index})`, label }));
    const { texts } = await figure({ width: "single", height: "70 mm", x: { range: [0, 3] }, layers });
    const tops = texts.filter(({ role }) => role === "legend-label").map(({ corners }) => boundsOf(corners).top);
    expect(Math.max(...tops)).toBeLessThan(40);
  });
});

describe("hints give the cure", () => {
  const csv = "Origin,hp,date\nUSA,1,2015-01-01\nJapan,2,2015-07-01\n";
  const points = { type: "points", x: "date", y: "hp" };
  test.each([
    [{ ...points, filter: "Origin = USA" }, '`Origin == "USA"`'],
    [{ ...points, filter: "date >= 2015/6/01" }, "`2015-06-01`"],
    [{ ...points, color: "Origin" }, "`by: Origin`"],
    [{ type: "box", x: "Origin", y: "hp" }, "`value`"],
    [{ type: "implicit", equation: "x = y", x: "hp" }, "one that has it"],
  ])("%j", async (layer, cure) => {
    expect((await onData(csv, layer)).map(({ hint }) => hint)).toEqual([expect.stringContaining(cure)]);
  });

  test("for a bad cell", async () => {
    const bad = "a,b\n1,1\n2,OVER\n3,3\n";
    const [onAxis] = await onData(bad, { type: "points", x: "b", y: "a" });
    expect(onAxis.hint).toMatch(/`missing`.*`types: \{b: text\}`.*x axis `scale: category`/);
    const [offAxis] = await onData(bad, { type: "points", x: "a", y: "a", sizeBy: "b" });
    expect(offAxis.hint).not.toContain("scale");
  });
});

test("a plate's numbered header is read, and no placeholder titles an axis", async () => {
  const files = { "d.csv": "Plate 1\n\n,1,2,3\nA,0.1,0.2,0.3\nB,0.4,0.5,0.6\n" };
  const drawn = await figure({ data: "d.csv", layers: [{ type: "heatmap", text: true }] }, files);
  expect(textsOf(drawn, "point-label")).toHaveLength(6);
  expect(drawn.texts.map(({ text }) => text).join()).not.toContain("column");
});

test.each([
  [".2s", "12k"],
  [",d", "12,345"],
  [true, "12\u202f345"],
])("bars and cells write %s alike", async (format, text) => {
  const bar = { type: "bar", x: ["p"], y: [12345], text: format === true || { format } };
  for (const layer of [bar, { type: "heatmap", z: [[12345]], text: format }])
    expect(textsOf(await figure({ layers: [layer] }), "point-label")).toEqual([text]);
});

test("contour labels keep within the fill", async () => {
  const contour = {
    type: "contour",
    x: [0, 1],
    y: [0, 1],
    z: [
      [0, 0, 0],
      [1, 1, 1],
      [2, 2, 2],
    ],
    filled: true,
    labels: true,
  };
  const range = { range: [-1, 2] };
  const drawn = await figure({ x: range, y: range, layers: [{ ...contour, levels: [0.02, 1] }] });
  expect(textsOf(drawn, "point-label")).toEqual(["1"]);
});
