import { describe, expect, test } from "vitest";
import { boundsOf, figure, labelsOf, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const codes = async (spec) => (await run(spec)).diagnostics.map(({ code }) => code);
const pie = (keys = {}) => ({ type: "pie", category: ["a", "b", "c"], value: [2, 1, 1], ...keys });
const radar = (keys = {}) => ({ type: "radar", category: ["a", "b", "c", "d"], value: [1, 2, 3, 4], ...keys });
const namesFor = (count, stem = "n") => Array.from({ length: count }, (_, index) => `${stem}${index}`);
const centreOf = ({ texts }, name) => {
  const { left, right, top, bottom } = boundsOf(texts.find(({ text }) => text === name).corners);
  return [(left + right) / 2, (top + bottom) / 2];
};

describe("pie", () => {
  test("runs clockwise from the top, and reports its shares", async () => {
    const drawn = await figure({ layers: [pie()] });
    expect(drawn.series.map(({ stats }) => stats.share)).toEqual([0.5, 0.25, 0.25]);
    const [[half], [quarter]] = drawn.series.map(({ paths }) => paths);
    expect(half[0][0]).toBeCloseTo(0.5);
    expect(half[0][1]).toBeCloseTo(1);
    expect(half.every(([x]) => x > 0.4999)).toBe(true);
    expect(quarter.every(([x, y]) => x < 0.5001 && y < 0.5001)).toBe(true);
    expect(textsOf(drawn, "tick-label")).toEqual([]);
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b", "c"]);
  });

  test.each([
    [{}, ["50%", "25%", "25%"]],
    [{ value: [1, 1, 1] }, ["33.3%", "33.3%", "33.3%"]],
    [{ value: [1e5, 1, 0] }, [">99.9%", "<0.1%"]],
    [{ text: "value", sort: "ascending" }, ["1", "1", "2"]],
    [{ text: "none" }, []],
    [{ category: ["a", "b", "a"], value: undefined, aggregate: "count", text: "value" }, ["2", "1"]],
  ])("labels %j", async (keys, labels) => {
    expect(textsOf(await figure({ layers: [pie(keys)] }), "annotation")).toEqual(labels);
  });

  test("names its slices when there is no legend", async () => {
    const drawn = await figure({ legend: false, layers: [pie()] });
    expect(textsOf(drawn, "annotation")[0]).toMatch(/^a\s50%$/);
  });

  test("keeps labels apart, and colours distinct, whatever the values", async () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 8; trial++) {
      const category = namesFor(4 + 2 * trial);
      const value = category.map(() => random() ** 5);
      const keys = { category, value, text: ["name", "percent"], donut: trial % 3 === 0, explode: "n1" };
      // Overlapping or clipped text would be a warning.
      const drawn = await figure({ layers: [pie({ ...keys, sort: trial % 2 ? "descending" : undefined })] });
      expect(textsOf(drawn, "annotation")).toHaveLength(category.length);
      const fills = nodesOf(drawn.scene).flatMap(({ fill }) => (fill ? [JSON.stringify(fill)] : []));
      expect(new Set(fills).size).toBe(category.length);
    }
  });

  test("says so when labels can't fit", async () => {
    const layer = pie({ category: namesFor(40), value: Array(40).fill(1), text: "name" });
    expect(await codes({ width: 160, height: 120, layers: [layer] })).toEqual(["labels-dropped"]);
  });

  test("makes a captioned pie of each column, and shares a legend with other panels", async () => {
    const data = { columns: { k: ["a", "b"], early: [1, 3], late: [1, 1] } };
    const panels = [
      { layers: [{ type: "stem", y: "early", by: "k" }] },
      { layers: [{ type: "pie", category: "k", value: ["early", "late"] }] },
    ];
    const drawn = await figure({ data, x: { label: "only for the stems" }, layout: { shareY: true }, panels });
    expect(textsOf(drawn, "panel-caption")).toEqual(["early", "late"]);
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b"]);
    expect(drawn.panels[1].layers[0].series[0].stats.pies.map(({ share }) => share)).toEqual([0.25, 0.5]);
  });
});

describe("radar", () => {
  test("puts the first category at the top, and the rest clockwise", async () => {
    const drawn = await figure({ layers: [radar()] });
    expect(labelsOf(drawn.axes.theta)).toEqual(["a", "b", "c", "d"]);
    const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => centreOf(drawn, name));
    expect([a[1] < b[1], b[0] > a[0], c[1] > b[1], d[0] < a[0]]).toEqual([true, true, true, true]);
    expect(drawn.series[0].paths[0].map(([, r]) => r)).toEqual([1, 2, 3, 4, 1]);
    expect(drawn.axes.r.range).toEqual([0, 4]);
  });

  test("breaks at a missing value, and keeps a negative one on its spoke", async () => {
    const drawn = await figure({ layers: [radar({ value: [1, null, -3, 4] })] });
    expect(drawn.series[0].paths.map((path) => path.flat())).toEqual([[2, -3, 3, 4, 0, 1]]);
    expect(drawn.axes.r.range[0]).toBeLessThan(-3);
  });

  test.each([7, 16, 30])("shows all of %i long names", async (count) => {
    const category = namesFor(count, "Quality number ");
    const drawn = await figure({ layers: [radar({ category, value: Array(count).fill(1) })] });
    expect(drawn.axes.theta.ticks).toHaveLength(count);
  });
});

test.each([
  [{ layers: [pie({ value: [1, -1, 2] })] }, "negative-slice"],
  [{ layers: [pie({ value: [0, 0, 0] })] }, "empty-pie"],
  [{ layers: [pie({ category: ["a", "a", "b"] })] }, "duplicate-category"],
  [{ layers: [pie({ value: [1, null, 2] })] }, "points-dropped"],
  [{ layers: [pie({ explode: "z" })] }, "unknown-category"],
  [{ layers: [pie({ colors: ["red"] })] }, "wrong-count"],
  [{ layers: [pie()], x: { label: "x" } }, "wrong-coordinates"],
  [{ layers: [pie(), { type: "function", y: "x" }] }, "wrong-coordinates"],
  [{ layers: [pie(), pie()] }, "wrong-coordinates"],
  [{ layers: [radar(), { type: "function", r: "1" }] }, "wrong-coordinates"],
  [{ layers: [radar()], theta: { range: [0, 1] } }, "unused-key"],
  [{ layers: [radar()], r: { range: [0, 3] } }, "points-dropped"],
  [{ layers: [radar({ category: ["a", "b"], value: [1, 2] })] }, "wrong-count"],
])("reports %j", async (spec, code) => {
  expect(await codes(spec)).toEqual([code]);
});

test("a radius label keeps away from the angle labels", async () => {
  const drawn = await figure({ width: 170, height: 150, layers: [{ type: "function", r: "1 + cos(theta)" }] });
  const rim = boundsOf(drawn.texts.find(({ text }) => text === "2").corners);
  for (const { corners } of drawn.texts.filter(({ text }) => text.endsWith("°"))) {
    const { left, right, top, bottom } = boundsOf(corners);
    expect(Math.max(left - rim.right, rim.left - right, top - rim.bottom, rim.top - bottom)).toBeGreaterThan(10);
  }
});

test("a function sizes the axis that a field would only give a default window", async () => {
  const field = { type: "slopefield", slope: "cos(x)" };
  const { axes } = await figure({ layers: [field, { type: "function", y: "sin(x)" }] });
  expect(axes.x.range).toEqual([-10, 10]);
  expect(axes.y.range[1]).toBeCloseTo(1.08, 1);
  expect((await figure({ layers: [field] })).axes.y.range).toEqual([-10, 10]);
});

test("a crowded pie takes the margins that its neighbours keep for axes, and moves away from its labels", async () => {
  const pie = {
    type: "pie",
    category: ["Dark energy", "Dark matter", "Baryons", "Neutrinos", "Photons"],
    value: [68.3, 26.6, 4.9, 0.14, 0.005],
    text: ["name", "percent"],
  };
  const plot = {
    x: { label: "x" },
    x2: { from: "2x", label: "2x" },
    y: { label: "y" },
    layers: [{ type: "function", y: "x" }],
  };
  const { panels } = await figure({
    width: "180 mm",
    height: "130 mm",
    layout: { letters: true, columns: 2 },
    panels: [plot, { layers: [pie] }, plot, plot],
  });
  const millimetresAcross = ({ frame, layers }) => {
    // The first slice runs from the top of the pie round past its bottom.
    const ys = layers[0].series[0].paths[0].map(([, y]) => y);
    return ((Math.max(...ys) - Math.min(...ys)) * frame.height * 25.4) / 72;
  };
  expect(millimetresAcross(panels[1])).toBeGreaterThan(34);
  expect(millimetresAcross(await figure({ width: "80 mm", height: "45 mm", layers: [pie] }))).toBeGreaterThan(27);
});

test("`startAngle` turns a pie, and `radiusBy` gives slices of one angle areas in proportion", async () => {
  const layer = { type: "pie", category: ["a", "b"], value: [1, 1], startAngle: -270, radiusBy: [4, 1] };
  const { series, frame } = await figure({ layers: [layer] });
  const [a, b] = series.map(({ paths: [ring] }) => {
    const [[x, y], [middleX, middleY]] = [ring[0], ring.at(-2)];
    return [(x - middleX) * frame.width, (y - middleY) * frame.height];
  });
  expect(a[0]).toBeGreaterThan(20);
  expect([a[1], b[1], b[0] / a[0]]).toEqual([0, 0, -0.5].map((one) => expect.closeTo(one, 3)));
  await figure({ layers: [{ ...layer, radiusBy: [4, 1e-3], startAngle: 200 }] });
  expect((await run({ layers: [{ ...layer, radiusBy: [4, null] }] })).diagnostics).toMatchObject([
    { code: "bad-value" },
  ]);
});
