import { describe, expect, test } from "vitest";
import { boundsOf, faults, figure, nodesOf, textsOf } from "./support.ts";

const plot = (y = [1, 2], more = {}) => ({ layers: [{ type: "line", y }], ...more });
const named = (...labels) => ({ layers: labels.map((label, index) => ({ type: "line", y: [index, 5], label })) });
const right = ({ x, width }) => x + width;
const bottom = ({ y, height }) => y + height;
const framesOf = async (spec) => (await figure(spec)).panels.map(({ frame }) => frame);

describe("grids", () => {
  test("frames line up whatever their labels", async () => {
    const [a, b, c, d] = await framesOf({
      layout: { columns: 2 },
      panels: [
        plot([1, 900000], { title: "Tall" }),
        plot(),
        plot([1, 2], { x: { label: "Time" } }),
        plot([1, 2], { y: { label: "Load" } }),
      ],
    });
    expect([c.x, right(c), d.x, b.y, bottom(d), d.width, d.height]).toEqual(
      [a.x, right(a), b.x, a.y, bottom(c), a.width, a.height].map((value) => expect.closeTo(value, 6)),
    );
  });

  test("relative sizes are those of the frames", async () => {
    const [a, b] = await framesOf({ layout: { columns: [3, 1] }, panels: [plot(), plot([1, 90000])] });
    expect(a.width / b.width).toBeCloseTo(3, 6);
  });

  test("spans and empty cells", async () => {
    const [tall, wide, last] = await framesOf({
      layout: { columns: 3 },
      panels: [plot([1, 2], { span: { rows: 2 } }), plot([1, 2], { span: 2 }), null, plot()],
    });
    expect([tall.y, bottom(tall), right(wide)]).toEqual(
      [wide.y, bottom(last), right(last)].map((value) => expect.closeTo(value, 6)),
    );
    expect(last.x).toBeGreaterThan(wide.x + wide.width / 2);
  });

  test("a nested grid lines up with its neighbour, and its panels are lettered in turn", async () => {
    const drawn = await figure({
      layout: { columns: 2, letters: "(A)" },
      panels: [plot(), { layout: { rows: 2 }, panels: [plot(), plot()] }],
    });
    const [whole, upper, lower] = drawn.panels.map(({ frame }) => frame);
    expect([upper.y, bottom(lower)]).toEqual([expect.closeTo(whole.y, 6), expect.closeTo(bottom(whole), 6)]);
    expect(textsOf(drawn, "panel-letter")).toEqual(["(A)", "(B)", "(C)"]);
  });

  test("a freely placed panel stays in its box", async () => {
    const [, free] = await framesOf({
      layout: { columns: 2 },
      panels: [plot(), plot([1, 2], { at: [0.6, 0.5], size: [0.4, 0.5] })],
    });
    expect(free.x).toBeGreaterThan(0.6 * 416);
    expect(bottom(free)).toBeLessThan(144);
  });

  test("two panels and an outside legend keep the page's size and the text's", async () => {
    const { scene, legend, panels } = await figure({
      width: "85 mm",
      height: "60 mm",
      legend: "outside-right",
      panels: [named("a", "b"), named("a", "b")],
    });
    expect([scene.width, scene.height]).toEqual([expect.closeTo(240.94, 1), expect.closeTo(170.08, 1)]);
    expect(new Set(nodesOf(scene).flatMap(({ runs = [] }) => runs.map(({ size }) => size)))).toEqual(new Set([9]));
    expect([legend, ...panels.map((panel) => panel.legend)].filter(Boolean).length).toBeLessThanOrEqual(1);
  });

  test("captions stand over their columns and beside their rows", async () => {
    const drawn = await figure({
      layout: { columns: 2, columnCaptions: ["A", "B"], rowCaptions: ["C"] },
      panels: [plot(), plot()],
    });
    const [, b, c] = drawn.texts.filter(({ role }) => role === "panel-caption").map(({ corners }) => boundsOf(corners));
    const { frame } = drawn.panels[1];
    expect((b.left + b.right) / 2).toBeCloseTo(frame.x + frame.width / 2, -0.5);
    expect(c.left).toBeGreaterThan(right(frame));
  });

  test.each([
    [{ layout: { rows: 1, columns: 1 }, panels: [plot(), plot()] }, "bad-layout"],
    [{ layout: { columns: 1 }, panels: [plot([1], { span: 2 })] }, "bad-layout"],
    [{ layout: { columns: 2 }, ...plot() }, "unused-key"],
    [{ panels: [plot()], ...plot() }, "misplaced-key"],
    [{ panels: [{ title: "Empty" }] }, "missing-key"],
    [{ layout: { rowCaptions: ["a", "b"] }, panels: [plot()] }, "wrong-count"],
    [plot([1, 2], { y2: { label: "Idle" } }), "unused-key"],
  ])("%j is refused", async (spec, code) => {
    await figure(spec, {}, [code]);
  });

  test("a fault in a default is reported once, where it is written", async () => {
    const spec =
      "x: {range: [0, 1+q]}\npanels:\n  - {x: {label: a}, layers: [{type: line, y: [1]}]}\n  - layers: [{type: line, y: [1]}]";
    expect(await faults(spec)).toEqual(["1:18 unknown-name"]);
  });
});

describe("sharing", () => {
  const four = [plot([0, 1]), plot([0, 10]), plot([0, 100]), plot([0, 1000])];
  const tops = async (spec) => (await figure(spec)).panels.map(({ axes }) => Math.round(axes.y.range[1] / 1.04));

  test.each([
    [true, [1000, 1000, 1000, 1000]],
    ["row", [10, 10, 1000, 1000]],
    ["column", [100, 1000, 100, 1000]],
  ])("shareY: %s", async (shareY, expected) => {
    expect(await tops({ layout: { columns: 2, shareY }, panels: four })).toEqual(expected);
  });

  test("a named group", async () => {
    const y = { group: "load" };
    expect(await tops({ panels: [{ ...four[0], y }, four[1], { ...four[2], y }] })).toEqual([100, 10, 100]);
  });

  test("inner labels are dropped, and the outer axis takes the label", async () => {
    const x = { range: [100, 200], label: "Time" };
    const layers = [{ type: "function", y: "x/1000" }];
    const drawn = await figure({ layout: { rows: 2, shareX: true }, panels: [{ x, layers }, { layers }] });
    const lower = drawn.panels[1].frame;
    const below = drawn.texts.filter(({ text }) => text === "Time" || text === "200");
    expect(below.map(({ corners }) => boundsOf(corners).top > bottom(lower))).toEqual([true, true]);
  });

  test("shared axes that disagree are an error", async () => {
    const panels = [plot([1], { x: { range: [0, 1] } }), plot([1], { x: { range: [0, 2] } })];
    await figure({ layout: { shareX: true }, panels }, {}, ["shared-axis-conflict"]);
  });

  test("equal legends become one, and a name keeps its colour", async () => {
    const drawn = await figure({ panels: [named("a", "b"), named("b", "a")] });
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b"]);
    const colors = nodesOf(drawn.scene)
      .filter(({ name }) => name === "a")
      .map(({ children }) => children[0].stroke.color);
    expect(colors).toEqual([colors[0], colors[0]]);
  });

  test("under one legend, different names get different colours", async () => {
    const { scene } = await figure({ legend: true, panels: [named("a"), named("b")] });
    const [a, b] = ["a", "b"].map(
      (label) => nodesOf(scene).find(({ name }) => name === label).children[0].stroke.color,
    );
    expect(a).not.toEqual(b);
  });
});

describe("facets and insets", () => {
  const data = { columns: { kind: ["p", "q", "p", "q"], year: [2021, 2021, 2020, 2020], v: [1, 2, 3, 4] } };
  const layers = [{ type: "points", x: "year", y: "v" }];
  const valuesOf = ({ panels }) => panels.map((panel) => panel.layers[0].series[0].points.map(([, y]) => y));

  test("a panel for each value, on shared axes", async () => {
    const drawn = await figure({ data, facet: "kind", layers });
    expect(valuesOf(drawn)).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(textsOf(drawn, "panel-title")).toEqual(["p", "q"]);
    expect(drawn.panels[0].axes.y.range).toEqual(drawn.panels[1].axes.y.range);
  });

  test("rows and columns", async () => {
    const drawn = await figure({ data, facet: { row: "kind", column: "year" }, layers });
    expect(valuesOf(drawn)).toEqual([[3], [1], [4], [2]]);
    expect(textsOf(drawn, "panel-caption")).toEqual(["year = 2020", "year = 2021", "p", "q"]);
  });

  test("a misspelt facet names the column", async () => {
    const { diagnostics } = await figure({ data, facet: "knid", layers }, {}, ["unknown-column"]);
    expect(diagnostics[0].hint).toContain("`kind`");
  });

  test("an inset magnifies its panel from a free corner", async () => {
    const { insets, frame } = await figure(
      "x: {range: [0, 10]}\nlayers: [{type: function, y: x^4}]\ninsets: [{x: {range: [0, 1]}}]",
    );
    expect(insets[0].axes.y.range[1]).toBeCloseTo(1.04, 6);
    expect(right(insets[0].frame)).toBeLessThan(frame.x + frame.width / 2);
  });
});

describe("second axes", () => {
  test("derived by formula or by unit", async () => {
    for (const y2 of [{ from: "1.8*y + 32" }, { unit: "degF" }]) {
      const { axes } = await figure(plot([10, 90], { y: { range: [0, 100], unit: "degC" }, y2 }));
      expect(axes.y2.range).toEqual([expect.closeTo(32, 9), expect.closeTo(212, 9)]);
    }
  });

  test("a formula that turns back is refused", async () => {
    await figure(plot([-1, 1], { y2: { from: "y^2" } }), {}, ["bad-derived-axis"]);
  });
});
