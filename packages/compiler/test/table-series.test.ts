import { describe, expect, it } from "vitest";
import { faults, figure, nodesOf, run, seededRandom, textsOf } from "./support.ts";
import { marksOf, rounded, warningOf } from "./table-support.ts";

const table = (rows) => ({ "t.csv": rows.map((row) => row.join(",")).join("\n") });
const RUNS = table([
  ["method", "size", "batch", "seed", "step", "loss"],
  ...["SGD", "Adam"].flatMap((method, m) =>
    ["small", "large"].flatMap((size, s) =>
      [1, 2].flatMap((seed) =>
        [0, 1].map((step) => [method, size, 32 << s, seed, step, 1000 * m + 100 * s + 10 * seed + step]),
      ),
    ),
  ),
]);
const runs = (layers, more = "", expected = []) => figure(`data: t.csv\n${more}\nlayers: [${layers}]`, RUNS, expected);
const LINE = "type: line, x: step, y: loss";

const inkOf = ({ scene }, name) => nodesOf(nodesOf(scene).find((node) => node.name === name));
const strokesOf = (drawn, name = "line") => inkOf(drawn, name).flatMap(({ stroke }) => stroke ?? []);
const rgb = ({ r, g, b }) => `${r} ${g} ${b}`;
/** Each item as the number of the first that equals it. */
const pattern = (items) => items.map((item) => [...new Set(items.map(String))].indexOf(String(item)));
const legendOf = (drawn) => textsOf(drawn, "legend-label");

describe("by two columns", () => {
  it("colours by the first and dashes by the second, and explains each once", async () => {
    const drawn = await runs(`{${LINE}, by: [method, size], aggregate: mean}`);
    expect(drawn.series.map((one) => [one.label, marksOf(one)[0][1]])).toEqual([
      ["SGD, small", 15],
      ["SGD, large", 115],
      ["Adam, small", 1015],
      ["Adam, large", 1115],
    ]);
    const strokes = strokesOf(drawn);
    expect(pattern(strokes.map(({ color }) => rgb(color)))).toEqual([0, 0, 1, 1]);
    expect(pattern(strokes.map(({ dash }) => dash))).toEqual([0, 1, 0, 1]);
    expect(legendOf(drawn)).toEqual(["SGD", "Adam", "small", "large"]);
    const swatches = strokesOf(drawn, "legend").slice(-4);
    expect(swatches.slice(0, 2).map(({ color }) => color)).toEqual([strokes[0].color, strokes[2].color]);
    expect(swatches.slice(2).map(({ dash }) => dash)).toEqual([strokes[0].dash, strokes[1].dash]);
  });

  it("keeps a value's cue where a pair is lacking, and says what numbers are", async () => {
    const drawn = await runs(`{${LINE}, by: [method, batch], aggregate: mean, filter: loss > 100}`);
    expect(strokesOf(drawn).map(({ dash }) => !!dash)).toEqual([true, false, true]);
    expect(legendOf(drawn)).toEqual(["SGD", "Adam", "batch = 32", "batch = 64"]);
  });

  it("names the columns of words that both have", async () => {
    const files = table([
      ["a", "b", "y"],
      ["on", "on", 1],
      ["on", "off", 2],
      ["off", "on", 3],
    ]);
    const drawn = await figure("data: t.csv\nlayers: [{type: points, y: y, by: [a, b]}]", files);
    expect(legendOf(drawn)).toEqual(["a = on", "a = off", "b = on", "b = off"]);
  });

  it.each([
    "type: points, x: step, y: loss",
    "type: bar, x: step, y: loss, aggregate: mean",
    "type: box, x: step, value: loss",
    "type: violin, value: loss",
    "type: histogram, value: loss",
    "type: area, x: step, y: loss, aggregate: sum, stack: true",
    "type: stem, x: step, y: loss",
    "type: fit, x: step, y: loss",
    "type: polygon, x: step, y: loss",
  ])("%s has a cue for each", async (layer) => {
    expect(legendOf(await runs(`{${layer}, by: [method, size]}`))).toEqual(["SGD", "Adam", "small", "large"]);
  });

  it("gives each pair a colour where a mark has no other cue", async () => {
    const drawn = await runs("{type: vectors, x: step, y: loss, dx: 1, dy: 1, by: [method, size]}");
    expect(legendOf(drawn)).toEqual(["SGD, small", "SGD, large", "Adam, small", "Adam, large"]);
  });

  it("warns where the layer leaves a column nothing to be shown by", async () => {
    for (const own of ["dash: dotted", "color: red"])
      await runs(`{${LINE}, by: [method, size], aggregate: mean, ${own}}`, "", ["lookalike-series"]);
  });

  it("is still the rows' own values where there are two rows", async () => {
    const files = table([
      ["a", "b"],
      [1, 2],
      [3, 4],
    ]);
    expect(legendOf(await figure("data: t.csv\nlayers: [{type: points, x: a, y: b, by: [a, b]}]", files))).toEqual([
      "a",
      "b",
    ]);
    expect(legendOf(await runs("{type: points, x: [1, 2], y: [3, 4], by: [method, size]}"))).toEqual([
      "method",
      "size",
    ]);
  });

  it("points at a misspelt or a third column", async () => {
    const spec = (by) => `data: t.csv\nlayers:\n- {${LINE},\n by: [${by}]}`;
    expect(await faults(spec("method, sise"), RUNS)).toEqual(["4:15 unknown-column"]);
    expect(await faults(spec("method, size, seed"), RUNS)).toEqual(["4:21 wrong-count"]);
  });
});

describe("each", () => {
  it("draws a line for each value in the look of its series", async () => {
    const drawn = await runs(`{${LINE}, by: method, each: seed, filter: batch == 32}`);
    expect(drawn.series.map((one) => marksOf(one).map(([, y]) => y))).toEqual([
      [10, 11],
      [20, 21],
      [1010, 1011],
      [1020, 1021],
    ]);
    expect(pattern(strokesOf(drawn).map((stroke) => JSON.stringify(stroke)))).toEqual([0, 0, 1, 1]);
    expect(legendOf(drawn)).toEqual(["SGD", "Adam"]);
  });

  it("makes no legend by itself, and aggregates each value apart", async () => {
    const drawn = await runs(`{${LINE}, each: seed, aggregate: max}`);
    expect(drawn.series.map((one) => marksOf(one)[0][1])).toEqual([1110, 1120]);
    expect(pattern(strokesOf(drawn).map(({ color }) => rgb(color)))).toEqual([0, 0]);
    expect(drawn.legend).toBeNull();
  });

  it("leaves the legend to the mean that lies over its faint lines", async () => {
    const drawn = await runs(`{${LINE}, by: method, each: seed, opacity: 0.2}, {${LINE}, by: method, aggregate: mean}`);
    expect(
      strokesOf(drawn, "legend")
        .slice(-2)
        .map(({ color }) => color.a),
    ).toEqual([1, 1]);
  });

  it("refuses to give one fit's numbers for all", async () => {
    await runs('{type: fit, x: step, y: loss, each: seed, label: "slope {slope}"}', "", ["conflicting-keys"]);
  });
});

describe("a figure's series", () => {
  const SERIES = "series: {Adam: {color: '#c00000', label: Ours, dash: [3, 1]}}";

  it("gives a name its look, label and place in every kind of layer", async () => {
    const drawn = await runs(`{${LINE}, by: method, aggregate: mean}`, SERIES);
    expect(drawn.series.map((one) => [one.label, marksOf(one)[0][1]])).toEqual([
      ["Ours", 1065],
      ["SGD", 65],
    ]);
    expect(strokesOf(drawn)[0]).toMatchObject({ color: { r: 192, g: 0, b: 0 }, dash: [3, 1] });
    const formulas = await runs("{type: function, y: x, label: SGD}, {type: function, y: 2x, label: Adam}", SERIES);
    expect(legendOf(formulas)).toEqual(["Ours", "SGD"]);
    expect(rgb(strokesOf(formulas, "Adam")[0].color)).toBe("192 0 0");
  });

  it("yields to the layer", async () => {
    const drawn = await runs(`{${LINE}, by: method, aggregate: mean, color: blue, dash: solid}`, SERIES);
    expect(strokesOf(drawn).map(({ color, dash }) => [rgb(color), dash])).toEqual(
      Array(2).fill(["0 0 255", undefined]),
    );
  });

  it("keeps the order of names that are numbers", async () => {
    expect(legendOf(await runs(`{${LINE}, by: batch, aggregate: mean}`, "series: {64: {}, 32: {}}"))).toEqual([
      "64",
      "32",
    ]);
  });

  it("keeps its colours from other series", async () => {
    const [{ color }] = strokesOf(await runs(`{${LINE}, by: method, aggregate: mean}`));
    const drawn = await runs(`{${LINE}, by: method, aggregate: mean}`, `series: {Adam: {color: "rgb(${rgb(color)})"}}`);
    expect(pattern(strokesOf(drawn).map((stroke) => rgb(stroke.color)))).toEqual([0, 1]);
  });

  it("warns of a name that no series has, unless a house style gives it", async () => {
    const [layers, series] = [`data: t.csv\nlayers: [{${LINE}, by: method}]`, "series: {adam: {color: red}}"];
    expect((await warningOf(`${series}\n${layers}`, "unused-key", RUNS)).hint).toBe("Did you mean `Adam`?");
    await figure(`extends: house.yaml\n${layers}`, { ...RUNS, "house.yaml": series });
  });
});

describe("centred stacks", () => {
  const ANSWERS = table([
    ["q", "part", "answer", "n"],
    ["a", 1, "no", 2],
    ["a", 1, "maybe", 4],
    ["a", 1, "yes", 6],
    ["b", 2, "no", 1],
    ["b", 2, "yes", 3],
  ]);
  const spec = (stack, more = "") =>
    `data: t.csv\n${more}\nlayers: [{type: bar, x: q, y: n, by: answer, stack: ${stack}}]`;
  const spansOf = (series) =>
    series.flatMap(({ paths }) =>
      paths.map((ring) => [Math.min, Math.max].map((pick) => pick(...ring.map(([, y]) => y)))),
    );

  it.each([
    [
      "center",
      [
        [-6, -4],
        [-2, -1],
        [-4, 0],
        [0, 6],
        [-1, 2],
      ],
    ],
    [
      "{center: maybe}",
      [
        [-4, -2],
        [-1, 0],
        [-2, 2],
        [2, 8],
        [0, 3],
      ],
    ],
    [
      "{center: [no, maybe]}",
      [
        [-2, 0],
        [-1, 0],
        [0, 4],
        [4, 10],
        [0, 3],
      ],
    ],
  ])("%s", async (stack, spans) => {
    expect(rounded(spansOf((await figure(spec(stack), ANSWERS)).series))).toEqual(spans);
  });

  it("keeps the sides in a facet that lacks the middle", async () => {
    const { panels } = await figure(spec("{center: maybe}", "facet: part"), ANSWERS);
    expect(rounded(spansOf(panels[1].layers[0].series))).toEqual([
      [-1, 0],
      [0, 3],
    ]);
  });

  it("makes a stream symmetrical", async () => {
    const { series } = await runs("{type: area, x: step, y: loss, by: method, aggregate: mean, stack: center}");
    expect(rounded(spansOf(series))).toEqual([
      [-566, -500],
      [-500, 566],
    ]);
  });

  it("reports a centre that can't be placed", async () => {
    await figure(spec("{center: maybee}"), ANSWERS, ["unknown-value"]);
    await figure(spec("{center: [no, yes]}"), ANSWERS, ["conflicting-keys"]);
    const shuffled = { "t.csv": `${ANSWERS["t.csv"]}\nb,2,maybe,1` };
    await figure(spec("{center: maybe}"), shuffled, ["unordered-stack"]);
    await figure(spec("{center: maybe}", "series: {no: {}, maybe: {}, yes: {}}"), shuffled);
  });
});

it("combines the rows at each place", async () => {
  const files = table([
    ["x", "y", "v"],
    [1, "a", 1],
    [1, "a", 7],
    [1, "b", 1],
    [2, "a", 9],
    [1, "a", ""],
  ]);
  const areasOf = async (keys) => {
    const drawn = await figure(`data: t.csv\nlayers: [{type: points, x: x, y: y, ${keys}}]`, files);
    expect(drawn.series[0].points).toEqual([
      [1, 0],
      [1, 1],
      [2, 0],
    ]);
    const scales = inkOf(drawn, "points").flatMap((node) => [...node.scales]);
    return rounded(scales.map((scale) => (scale / Math.min(...scales)) ** 2));
  };
  expect(await areasOf("aggregate: {method: count, over: [x, y]}")).toEqual([3, 1, 1]);
  expect(await areasOf("sizeBy: v, aggregate: {method: mean, over: [x, y]}")).toEqual([9, 4, 1]);
  await figure("data: t.csv\nlayers: [{type: points, x: x, y: v, aggregate: {method: mean, over: [x, y]}}]", files, [
    "conflicting-keys",
  ]);
});

it("makes a line as wide as its values", async () => {
  const drawn = await figure(
    "sizeScale: {sizes: 12}\nlayers: [{type: line, x: [0, 1, 2, 3], y: [1, 1, 1, 1], widthBy: [1, 4, null, 2]}]",
  );
  const [{ path }] = inkOf(drawn, "line");
  const reachAt = (x) => {
    const { frame, axes } = drawn;
    const centre = frame.x + (frame.width * (x - axes.x.range[0])) / (axes.x.range[1] - axes.x.range[0]);
    const ys = path.coordinates.filter((_, at) => at % 2 === 1 && Math.abs(path.coordinates[at - 1] - centre) < 8);
    return ys.length > 0 ? Math.round(Math.max(...ys) - Math.min(...ys)) : 0;
  };
  expect([0, 1, 2, 3].map(reachAt)).toEqual([3, 12, 0, 6]);
});

describe("a swarm", () => {
  it.each([
    ["x: g, y: v", 1, 60],
    ["y: g, x: v", 2, 150],
    ["x: k, y: v", 3, 400],
  ])("%s keeps every value and lets no markers touch", async (keys, seed, count) => {
    const random = seededRandom(seed);
    const rows = Array.from({ length: count }, (_, at) => [
      "abc"[at % 3],
      10 * (at % 3),
      at % 2,
      Math.round(30 * (random() + random())),
    ]);
    const drawn = await figure(
      `data: t.csv\nlayers: [{type: points, ${keys}, by: s, jitter: swarm}]`,
      table([["g", "k", "s", "v"], ...rows]),
    );
    const [place, step] = [keys[0] === "x" ? 0 : 1, keys.includes("k") ? 10 : 1];
    const read = drawn.series.flatMap(({ points }) =>
      points.map((point) => `${Math.abs(Math.round(point[place] / step))} ${point[1 - place]}`),
    );
    expect(read.sort()).toEqual(rows.map(([, k, , v]) => `${k / 10} ${v}`).sort());
    const nodes = inkOf(drawn, "points");
    const width = 2 * Math.max(...nodes[0].shape.coordinates);
    const places = nodes.flatMap(({ positions }) =>
      Array.from({ length: positions.length / 2 }, (_, at) => positions.subarray(2 * at, 2 * at + 2)),
    );
    const least = Math.min(
      ...places.map(([x, y], at) => Math.min(...places.slice(0, at).map(([u, v]) => Math.hypot(x - u, y - v)))),
    );
    expect(least).toBeGreaterThanOrEqual(width);
  });
});

it("points of two columns lie over the bars of their first", async () => {
  const { layers } = await runs(
    "{type: bar, x: step, y: loss, by: method, aggregate: mean}, {type: points, x: step, y: loss, by: [method, size], jitter: swarm}",
    "x: {scale: category}",
  );
  for (const [index, { points }] of layers[1].series.entries()) {
    const sides = layers[0].series[index >> 1].paths.map((ring) => ring.map(([x]) => x));
    expect(points.filter(([x]) => !sides.some((own) => x > Math.min(...own) && x < Math.max(...own)))).toEqual([]);
  }
});

it("leaves blank answers out of a centred stack, and says so", async () => {
  const { series } = await figure(
    "layers: [{type: bar, x: [a, a, a], y: [1, 2, 3], by: [no, yes, null], stack: {center: [no, yes]}}]",
    {},
    ["points-dropped"],
  );
  expect(series.map(({ label }) => label)).toEqual(["no", "yes"]);
});

it("warns of a line of `each` that joins several runs, and of a label that is only the first row's", async () => {
  await figure("layers: [{type: line, x: [0, 1, 2, 3, 0, 1, 2, 3], y: [1, 2, 3, 4, 5, 6, 7, 8], each: 1}]", {}, [
    "mixed-runs",
  ]);
  await runs("{type: bar, x: method, y: loss, aggregate: mean, text: size}", "", ["ambiguous-label"]);
  await runs("{type: bar, x: method, y: loss, aggregate: mean, text: method}");
});

it("gives a name one colour in all the figures of `output.each`", async () => {
  const files = table([
    ["q", "g", "v"],
    ["a", "p", 1],
    ["a", "r", 2],
    ["b", "r", 3],
  ]);
  const spec = "data: t.csv\noutput: {each: q}\nlayers: [{type: bar, x: g, y: v, by: g}]";
  const fills = await Promise.all(
    ["a", "b"].map(async (each) => inkOf(await run(spec, files, { each }), "bar").map(({ fill }) => fill)),
  );
  expect(fills[1]).toEqual([fills[0][1]]);
});
