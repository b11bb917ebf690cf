import { defaultTheme } from "@plotwright/layout/internal";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { live } from "./live-support.ts";
import { faults, figure, nodesOf, run, seededRandom } from "./support.ts";

const sine = { type: "function", y: "sin(x)" };
const square = { x: { range: [0, 10] }, y: { range: [0, 10] } };
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

/** The spec with an edit merged in. */
function edited(spec, { path, yaml }) {
  const copy = structuredClone(spec);
  const target = path.reduce((inner, step) => inner[step], copy);
  for (const [key, value] of Object.entries(parse(yaml)))
    target[key] = value.constructor === Object ? { ...target[key], ...value } : value;
  return copy;
}

describe("ranges", () => {
  test("an untouched figure is the static one", async () => {
    const spec = { layers: [{ type: "function", y: ["x", "x^2"] }] };
    expect(JSON.stringify((await live(spec)).scene)).toBe(JSON.stringify((await run(spec)).scene));
  });

  test("a function is sampled over the new range, unless it has a domain", async () => {
    const first = await live({ layers: [sine, { ...sine, domain: [0, 1] }] });
    const { inspected, axes } = await first.after(first.panel.zoom(0.1));
    const [free, bounded] = inspected[0].layers.map(({ series }) => series[0].paths.flat());
    expect([free[0][0], free.at(-1)[0]]).toEqual(near(axes.x.range));
    expect([bounded[0][0], bounded.at(-1)[0]]).toEqual([0, 1]);
    for (const [x, y] of free) expect(y).toBeCloseTo(Math.sin(x), 6);
  });

  test("pan follows the pointer on log, reversed and swapped axes", async () => {
    const axes = { x: { scale: "log", range: [1, 100] }, y: { range: [10, 0] } };
    const first = await live({ ...axes, swap: true, layers: [{ type: "function", y: "log(x)" }] });
    const moved = await first.after(first.panel.pan(first.frame.width / 10, first.frame.height / 2));
    expect(moved.axes.x.range).toEqual(near([10, 1000]));
    expect(moved.axes.y.range).toEqual(near([11, 1]));
  });

  test("shared axes move together, and second and derived axes follow", async () => {
    const own = { y2: { range: [0, 100] }, x2: { from: "2*x" }, layers: [sine, { ...sine, axis: "y2" }] };
    const first = await live({ ...square, layout: { shareX: true }, panels: [own, { layers: [sine] }] });
    const { inspected, panels } = await first.after(first.panel.zoom(2));
    expect(inspected[0].axes.y2.range).toEqual(near([25, 75]));
    expect(inspected[0].axes.x2.range).toEqual(near([5, 15]));
    expect(inspected[1].axes.x.range).toEqual(near([2.5, 7.5]));
    expect(inspected[1].axes.y.range).toEqual([0, 10]);
    expect(panels[0].reset()).toEqual({});
  });

  test("a box keeps equal axes equal, and a radius zooms from its centre", async () => {
    const equal = await live({ ...square, aspect: "equal", layers: [sine] });
    const { axes } = await equal.after(equal.panel.zoomTo(equal.pageOf(2, 4), equal.pageOf(6, 5)));
    expect([...axes.x.range, ...axes.y.range]).toEqual(near([2, 6, 2.5, 6.5]));
    const polar = await live({ r: { range: [0, 2] }, layers: [{ type: "function", r: "1 + cos(theta)" }] });
    expect((await polar.after(polar.panel.zoom(4, [10, 10]))).axes.r.range).toEqual(near([0, 0.5]));
  });

  test("the frame and the legend stand still in a pan", async () => {
    const first = await live({ x: { range: [-3, 3] }, layers: [{ type: "function", y: ["x", "x/2"] }] });
    for (const by of [7, 31, -64, 120]) {
      const moved = await first.after(first.panel.pan(by, by / 2));
      expect(moved.frame).toEqual(first.frame);
      expect(Object.values(moved.legend)).toEqual(near(Object.values(first.legend)));
    }
  });

  const days = { type: "line", x: ["2024-01-01", "2024-02-01", "2024-06-01"], y: [1, 3, 2] };
  test.each(
    Object.entries({
      stepped: { x: { ticks: { step: 2 } }, y: { scale: "symlog" }, layers: [{ type: "function", y: "x" }] },
      broken: { x: { range: [0, 10], breaks: [[3, 6]] }, y: { scale: "log" }, layers: [{ ...days, x: [1, 2, 8] }] },
      derived: { x: { range: [1, 2] }, x2: { from: "1/x" }, layers: [{ ...days, x: [1, 1.5, 2] }] },
      dates: { warnings: { "nothing-drawn": "error" }, layers: [days] },
      bars: { layers: [{ type: "bar", x: ["a", "b", "c"], y: [1, 2, 3] }] },
    }),
  )("no gesture breaks a figure, and its YAML keeps the view: %s", async (_, spec) => {
    const random = seededRandom(9);
    let view = await live(spec);
    const zoomed = await view.after(view.panel.zoom(3));
    const kept = (await run(zoomed.viewEdits().reduce(edited, spec))).inspect().panels[0].axes.y.range;
    expect(kept).toEqual(near(zoomed.axes.y.range, 2));
    for (let step = 0; step < 10; step++) {
      const [about, shift] = [0, 1].map(() => [random() * 400, random() * 300 - 150]);
      view = await view.after(view.panel.zoom(10 ** (random() * 16 - 8), about, shift));
      for (const { range } of Object.values(view.axes)) expect(Math.abs(range[1] - range[0])).toBeGreaterThan(0);
    }
    for (const factor of [0, NaN, 1e300]) expect((await view.after(view.panel.zoom(factor))).scene).toBeDefined();
  });
});

test("a drag turns a 3D view", async () => {
  const first = await live({ layers: [{ type: "surface", z: "x*y", samples: 4 }] });
  const turned = await first.after(first.panel.turn(50, 500));
  expect(turned.viewEdits()).toEqual([
    { path: [], place: "the top level", yaml: "view: {azimuth: -90, elevation: 90}" },
  ]);
  expect(turned.inspected[0].axes.x.range).toEqual(first.axes.x.range);
  expect(JSON.stringify(turned.scene.children)).not.toBe(JSON.stringify(first.scene.children));
});

test("a click starts a solution", async () => {
  const first = await live({ ...square, layers: [{ type: "slopefield", slope: "y" }] });
  const solved = await first.after(first.panel.solveFrom(...first.pageOf(2, 1)));
  const path = solved.inspected[0].layers[0].series[1].paths.flat();
  expect(path.length).toBeGreaterThan(5);
  for (const [x, y] of path) expect(y).toBeCloseTo(Math.exp(x - 2), 1);
  expect(solved.viewEdits().at(-1)).toMatchObject({ place: "layers[0]", yaml: "solutions:\n  - {from: [2, 1]}" });
});

const data = {
  columns: { k: ["p", "q", "r", "p", "q", "r"], n: [1, 2, 3, 1, 2, 3], v: [1, 2, 3, 5, 7, 6], g: [..."aaabbb"] },
};
test.each([
  { type: "function", y: ["x", "2*x"] },
  { type: "implicit", equation: "x^2 + y^2 = a", for: { a: [1, 2] } },
  ...["line", "points", "bar", "stem", "area"].map((type) => ({ type, x: "n", y: "v", by: "g" })),
  { type: "points", x: "n", y: "v", z: "v", by: "g" },
  { type: "histogram", value: "v", by: "g" },
  { type: "box", x: "k", value: "v", by: "g" },
  { type: "radar", category: "k", value: "v", by: "g" },
  { type: "pie", category: "g", value: "v", aggregate: "sum" },
])("a hidden series leaves only its dimmed entry: $type", async (layer) => {
  const first = await live({ data, legend: { position: "outside-right" }, layers: [layer] });
  const hidden = await first.after(first.legendEntries[0].toggle());
  const drawsIn = ({ scene }, { r, g, b }) => {
    const inLegend = nodesOf(nodesOf(scene).find(({ name }) => name === "legend"));
    const paints = nodesOf(scene).flatMap((node) => (inLegend.includes(node) ? [] : [node.fill, node.stroke?.color]));
    return paints.some((paint) => paint?.r === r && paint.g === g && paint.b === b);
  };
  const colors = defaultTheme.series.palette.slice(0, 2);
  expect(colors.map((color) => [drawsIn(first, color), drawsIn(hidden, color)])).toEqual([
    [true, false],
    [true, true],
  ]);
  expect(hidden.legendEntries.map((entry) => entry.hidden)).toEqual([true, false]);
  expect(hidden.axes).toEqual(first.axes);
});

test("the YAML of a drag puts a legend or a note where it was dropped", async () => {
  const notes = [
    { type: "text", at: [2, 8], text: "here", anchor: "center" },
    { type: "arrow", from: [0.1, "30 mm"], to: [0.2, 0.6], space: "panel" },
    { type: "rule", x: 4 },
  ];
  const spec = {
    ...square,
    panels: [null, { layers: [{ ...sine, label: "s" }, ...notes] }],
    warnings: { "legend-covers-data": "off" },
  };
  const first = await live(spec);
  expect(first.draggables.map(({ kind }) => kind)).toEqual(["text", "arrow", "rule", "legend"]);
  for (const [index, { kind, box, edit }] of first.draggables.entries()) {
    const moved = (await live(edited(spec, edit(-10, 20)))).draggables[index].box;
    expect([moved.x, moved.y]).toEqual(near([box.x - 10, box.y + (kind === "rule" ? 0 : 20)], 0));
  }
});

describe("sliders", () => {
  const layers = [{ type: "function", y: "k", domain: [0, 1] }];
  test("a static build uses the value, or what is set or extends it", async () => {
    const spec = { define: { k: { value: 2, range: [0, 5] } }, layers };
    expect((await figure(spec)).series[0].paths[0][0][1]).toBe(2);
    expect((await live(spec, {}, { k: "1 + 3" })).sliders).toMatchObject([{ value: 4, min: 0, max: 5, step: 0.01 }]);
    const child = await run("extends: base.yaml\ndefine: {k: 3}", { "base.yaml": JSON.stringify(spec) }, { live: {} });
    expect(child.live().sliders).toMatchObject([{ name: "k", value: 3, max: 5 }]);
  });

  test.each([
    ["20 cm", [0, "1 m"], 100, "50 cm"],
    ["30 deg", [0, "90 deg"], 90, "50°"],
    ["9.8 m/s^2", [1, 60], 60, "50 m/s²"],
    ["20 degC", [0, "100 degC"], 100, "50 °C"],
  ])("units: %s", async (value, range, max, shown) => {
    const spec = { define: { k: { value, range } }, layers };
    const [slider] = (await live(spec)).sliders;
    expect([slider.max, slider.format(50)]).toEqual([expect.closeTo(max), shown]);
    expect((await live(spec, {}, { k: slider.expression(50) })).sliders[0].value).toBeCloseTo(50);
  });

  test.each([
    ["k: {value: 1, range: [2, 2]}", "1:31 bad-range"],
    ["k: {value: 1, range: [0, 2], step: 0}", "1:45 bad-range"],
    ["k: {value: 1, step: 1}", "1:24 unused-key"],
    ["k: {value: 1 m, range: [0, 2 s]}", "1:37 unit-mismatch"],
  ])("%s is refused", async (line, fault) => {
    expect(await faults(`define: {${line}}\nlayers: [{type: function, y: x}]`)).toEqual([fault]);
  });
});

test("zooming in on a surface of heights keeps its peak", async () => {
  const range = { range: [-2, 2] };
  const first = await live({ x: range, y: range, layers: [{ type: "surface", z: "exp(-x^2 - y^2)", samples: 9 }] });
  const { axes } = (await first.after(first.panel.zoom(2))).inspected[0];
  expect(axes.x.range).toEqual([-1, 1]);
  expect(axes.z.range[1]).toBeGreaterThanOrEqual(1);
});
