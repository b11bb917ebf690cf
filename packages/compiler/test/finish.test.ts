import { expect, test } from "vitest";
import { figure, run } from "./support.ts";

const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children ?? [])]);
const named = (scene, name) => all(scene.children).filter((node) => node.name === name);
const valuesOf = ({ ticks }) => ticks.map(({ value }) => value);
const wordsOf = ({ texts }, role) => texts.filter((text) => text.role === role).map(({ text }) => text);

test("each of a year's bars has its month", async () => {
  const x = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, "0")}-01`);
  const { axes } = await figure({ layers: [{ type: "bar", x, y: x.map(() => 1) }] });
  expect(valuesOf(axes.x)).toEqual(x.map(Date.parse));
});

test("a line gets a rim on dark bars, and none on pale ones", async () => {
  const over = (color) =>
    figure({
      layers: [
        { type: "bar", x: [1, 2], y: [3, 3], color },
        { type: "line", x: [1, 2], y: [1, 2], color: "firebrick" },
      ],
    });
  expect(named((await over("navy")).scene, "casing")).toHaveLength(1);
  expect(named((await over("lightblue")).scene, "casing")).toEqual([]);
});

test("a short symlog axis shows two magnitudes", async () => {
  const { axes } = await figure({
    height: 110,
    y: { scale: "symlog", range: [-500, 500] },
    layers: [{ type: "function", y: "x^3" }],
  });
  expect(new Set(valuesOf(axes.y).filter(Boolean).map(Math.abs)).size).toBeGreaterThan(1);
});

test("the size key reaches the largest marker", async () => {
  const { texts } = await figure({ layers: [{ type: "points", x: [1, 2, 3], y: [1, 2, 3], sizeBy: [1, 5, 9] }] });
  expect(texts.map(({ text }) => text)).toContain("9");
});

test("labels stay on their ticks where asymptotes pass", async () => {
  const { texts, frame } = await figure({
    x: { range: ["-2*pi", "2*pi"], scale: "pi", position: "origin" },
    y: { position: "origin" },
    layers: [{ type: "function", y: "tan(x)", asymptotes: true }],
  });
  const { corners } = texts.find(({ text }) => text === "π/2");
  expect((corners[0][0] + corners[2][0]) / 2).toBeCloseTo(frame.x + (5 / 8) * frame.width, 0);
});

test("colour bars of a surface and a heatmap have one title and one length", async () => {
  const panel = (type) => ({ x: { range: [-4, 4] }, y: { range: [-4, 4] }, layers: [{ type, z: "x*y", samples: 10 }] });
  const made = await figure({
    width: 600,
    layout: { columns: 2 },
    panels: [panel("surface"), { ...panel("heatmap"), aspect: "equal" }],
  });
  const [first, second] = made.panels.map(({ colorBar }) => colorBar.box);
  expect([first.y, first.height]).toEqual([expect.closeTo(second.y), expect.closeTo(second.height)]);
  const titles = wordsOf(made, "axis-label");
  expect(titles).toEqual([titles[0], titles[0]]);
});

test("a colour that is lost on the page is reported, unless it lies on a fill", async () => {
  const line = { type: "line", y: [1, 2], color: "black" };
  await figure({ theme: "dark", layers: [line] }, {}, ["low-contrast"]);
  await figure({ theme: "dark", background: "transparent", layers: [line] }, {}, ["low-contrast"]);
  await figure({ theme: "dark", layers: [{ type: "area", y: [3, 3] }, line] });
  await figure({ layers: [{ ...line, color: "#eee" }] });
});

test("on a clear page the grid is cut away behind the legend", async () => {
  const isCut = async (background) => {
    const { scene } = await figure({ background, layers: [{ type: "line", y: [1, 2], label: "a" }] });
    return all(scene.children).some(({ clip, children }) => clip && children[0].name === "grid");
  };
  expect([await isCut("transparent"), await isCut("white")]).toEqual([true, false]);
});

test("a title stays with a grid's centred frame", async () => {
  const panels = [{ aspect: "equal", layers: [{ type: "line", x: [0, 1], y: [0, 1] }] }];
  const { texts, frame } = await figure({ title: "Near", width: 600, height: 200, panels });
  expect(frame.x - texts.find(({ role }) => role === "title").corners[0][0]).toBeLessThan(40);
});

test("a labelled function leaves numbered series their heading", async () => {
  const data = { rows: [4, 6].map((cyl) => ({ a: cyl, b: 1, cyl })) };
  const layers = [
    { type: "points", x: "a", y: "b", by: "cyl" },
    { type: "function", y: "x", label: "model" },
  ];
  expect(wordsOf(await figure({ data, layers }), "legend-title")).toEqual(["cyl"]);
});

test("a histogram's `x` is to be called `value`", async () => {
  const { diagnostics } = await run({ layers: [{ type: "histogram", x: "response" }] });
  expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining("Rename `x` to `value`")]);
});

test("a pie has no axes to inspect", async () => {
  expect((await figure({ layers: [{ type: "pie", category: ["a", "b"], value: [1, 2] }] })).axes).toEqual({});
});

test("a histogram that starts at 0 leaves no room below it for a density", async () => {
  const histogram = { type: "histogram", value: [0.1, 0.7, 1.2, 1.4, 2.5], bins: { width: 1 } };
  const { axes } = await figure({ layers: [histogram, { type: "function", y: "x*exp(-x)" }] });
  expect(axes.x.range[0]).toBe(0);
});

test("letters in a row stay level beside a legend above a frame", async () => {
  const layers = ["one", "two", "three"].map((label) => ({ type: "function", y: "x", label }));
  const panels = [
    { layers, legend: { position: "outside-top", columns: 1 } },
    { layers, legend: false },
  ];
  const { texts } = await figure({ layout: { columns: 2, letters: true }, panels });
  const [a, b] = texts.filter(({ role }) => role === "panel-letter").map(({ corners }) => corners[2][1]);
  expect(Math.abs(a - b)).toBeLessThan(1);
});

test.each([
  { y: { range: [0, 1000], breaks: [[12, 5e-324]] }, layers: [{ type: "rule", y: 5 }] },
  { layers: [{ type: "bar", x: ["a"], y: [-1.7e308], text: true }] },
  { layers: [{ type: "text", at: [1.7e308, 0.5], text: "far" }] },
  { layers: [{ type: "vectors", x: [0, 1, 2], y: [0, 1, 0], dx: [1, 2, 3], dy: [1.7e308, 7, -1.7e308] }] },
])("numbers at the ends of the floats leave no NaN: %j", async (spec) => {
  const { scene, diagnostics } = await run(spec);
  const spelled = (_, value) => (typeof value === "number" ? String(value) : value);
  if (scene) expect(JSON.stringify(scene, spelled)).not.toMatch(/NaN|Infinity/);
  else expect(diagnostics).toMatchObject([{ code: "bad-range" }]);
});
