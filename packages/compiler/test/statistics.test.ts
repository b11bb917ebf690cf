import { describe, expect, it } from "vitest";
import { live, valuesOf } from "./live-support.ts";
import { boundsOf, figure, run, seededRandom, textsOf } from "./support.ts";
import { rounded } from "./table-support.ts";

const table = (rows) => ({ "t.csv": rows.map((row) => row.join(",")).join("\n") });
const random = seededRandom(7);
const MICE = table([
  ["strain", "sex", "id", "mass", "tail"],
  ...Array.from({ length: 48 }, (_, at) => [
    ["WT", "KO", "Het"][at % 3],
    "FM"[(at >> 2) % 2],
    Math.floor(at / 3),
    (20 + 3 * (at % 3) + 4 * random()).toFixed(2),
    (8 + random()).toFixed(2),
  ]),
]);
const mice = (layers, more = "", expected = []) => figure(`data: t.csv\n${more}\nlayers: [${layers}]`, MICE, expected);
const areaOf = ({ values, densities }) =>
  values.reduce(
    (sum, value, at) => sum + (at && ((value - values[at - 1]) * (densities[at] + densities[at - 1])) / 2),
    0,
  );

describe("too little data", () => {
  const LAYERS = [
    "density, value: v",
    "density, x: v, y: u",
    "smooth, x: v, y: u",
    "qq, value: v",
    "roc, score: v, truth: u",
    "compare, x: g, value: v, test: welch",
    "compare, x: g, value: v, test: mann-whitney",
  ];
  const [one, constant] = [[["a", 2, 1]], [..."aaabbb"].map((g) => [g, 2, 1])];
  it.each(LAYERS)("makes no curve or p of %s", async (layer) => {
    for (const rows of [one, constant]) {
      const { series } = await figure(`data: t.csv\nlayers: [{type: ${layer}}]`, table([["g", "v", "u"], ...rows]), [
        "too-few-values",
      ]);
      expect(series.flatMap(({ paths, points }) => [...paths, ...points])).toEqual([]);
    }
  });

  it.each([
    ["ecdf, value: v", { shares: [1] }],
    ["survival, time: v", { survival: [0], median: 2 }],
    ["hexbin, x: v, y: u", { counts: [6] }],
  ])("is exact for %s", async (layer, stats) => {
    const { series } = await figure(`data: t.csv\nlayers: [{type: ${layer}}]`, table([["g", "v", "u"], ...constant]));
    expect(series[0].stats).toMatchObject(stats);
  });

  it("names the series, and draws the others", async () => {
    const { diagnostics, series } = await mice(
      "{type: density, value: mass, by: strain, filter: 'strain != \"KO\" or id == 0'}",
      "",
      ["too-few-values"],
    );
    expect(diagnostics[0].message).toContain("`KO`");
    expect(series.map(({ paths }) => paths.length)).toEqual([1, 0, 1]);
  });
});

describe("a density", () => {
  it("has an area of 1, within bounds too, and so has a pile", async () => {
    for (const keys of ["", ", bounds: [20, 30]", ", bounds: [20, 30], bandwidth: 20", ", by: strain, stack: true"]) {
      const { series } = await mice(`{type: density, value: mass${keys}}`);
      expect(series.reduce((sum, { stats }) => sum + areaOf(stats), 0)).toBeCloseTo(1, 2);
    }
  });

  it.each(["x", "y"])("keeps each ridge of %s within its category", async (key) => {
    const { series, axes } = await mice(`{type: density, value: mass, ${key}: strain}`);
    expect(axes[key].ticks.map(({ label }) => label)).toEqual(["WT", "KO", "Het"]);
    for (const [place, { paths }] of series.entries())
      expect(new Set(paths[0].map((point) => Math.abs(Math.round(point[key === "x" ? 0 : 1]))))).toEqual(
        new Set([place]),
      );
  });

  it("refuses values beyond its bounds", () =>
    mice("{type: density, value: mass, bounds: [25, auto]}", "", ["bad-range"]));
});

it("an ECDF counts what a log axis has no place for", async () => {
  const { series } = await figure("x: {scale: log}\nlayers: [{type: ecdf, value: [0, 0, 1, 10]}]");
  expect(series[0].stats.shares).toEqual([0.5, 0.75, 1]);
  expect(series[0].paths[0][0][1]).toBe(0.5);
});

it("hexagons hold all the rows, on one lattice in every facet", async () => {
  const { panels } = await mice("{type: hexbin, x: mass, y: tail, bins: 3}", "facet: sex");
  const [a, b] = panels.map(({ layers }) => layers[0].series[0].stats);
  expect([a, b].map(({ counts }) => counts.reduce((sum, count) => sum + count))).toEqual([24, 24]);
  expect(new Set(rounded([...a.x, ...b.x])).size).toBeLessThanOrEqual(7);
});

describe("a ROC curve", () => {
  const SCORES = "score: [0.1, 0.4, 0.35, 0.8]";
  it.each([
    "truth: [0, 0, 1, 1]",
    "truth: [false, false, true, true]",
    "truth: [well, well, ill, ill], positive: ill",
    "truth: [1, 1, 0, 0], positive: 0",
    "truth: [3, 1, 2, 2], positive: 2",
  ])("reads %s", async (truth) => {
    const drawn = await figure(`layers: [{type: roc, ${SCORES}, ${truth}}]`);
    expect(drawn.series[0].paths).toEqual([
      [
        [0, 0],
        [0, 0.5],
        [0.5, 0.5],
        [0.5, 1],
        [1, 1],
      ],
    ]);
    expect(textsOf(drawn, "legend-label")).toEqual(["AUC 0.750"]);
  });

  it("fills in its area, and never guesses the positive class", async () => {
    expect(
      textsOf(
        await figure(`layers: [{type: roc, ${SCORES}, truth: [0, 0, 1, 1], label: "Ours, {auc}"}]`),
        "legend-label",
      ),
    ).toEqual(["Ours, 0.750"]);
    await figure(`layers: [{type: roc, ${SCORES}, truth: [1, 1, 2, 2]}]`, {}, ["missing-key"]);
    await figure(`layers: [{type: roc, ${SCORES}, truth: [a, a, b, b], positive: B}]`, {}, ["unknown-value"]);
  });
});

describe("survival", () => {
  it("lists those at risk under the ticks, and marks the censored", async () => {
    const drawn = await figure(
      "x: {ticks: {step: 2}}\nlayers: [{type: survival, time: [1, 2, 3, 5], event: [1, 0, 1, 0], atRisk: true}]",
    );
    expect(textsOf(drawn, "annotation")).toEqual(["Number at risk", "4", "3", "1"]);
    expect(drawn.series[0].points).toEqual([
      [2, 0.75],
      [5, 0.375],
    ]);
    const [title, row] = [
      drawn.texts.find(({ text }) => text === "Number at risk"),
      drawn.texts.findLast(({ text }) => text === "1"),
    ].map(({ corners }) => boundsOf(corners));
    expect(title.top).toBeGreaterThan(
      Math.max(
        ...drawn.texts.filter(({ role }) => role === "tick-label").map(({ corners }) => boundsOf(corners).bottom),
      ),
    );
    expect(row.bottom).toBeLessThan(drawn.height);
  });

  it("refuses events that are coded otherwise", () =>
    figure("layers: [{type: survival, time: [1, 2], event: [1, 2]}]", {}, ["bad-value"]));
});

describe("brackets", () => {
  const COMPARE = "type: compare, x: strain, value: mass, test: welch";
  const pairsOf = async (keys) => {
    const { layers } = await mice(`{type: box, x: strain, value: mass, by: sex}, {${COMPARE}, ${keys}}`, "height: 500");
    return layers[1].series[0].stats.pairs.map((pair) => pair.join(" ~ "));
  };

  it("join the groups that `pairs` stands for", async () => {
    expect(await pairsOf("pairs: all")).toEqual(["WT ~ KO", "WT ~ Het", "KO ~ Het"]);
    expect(await pairsOf("pairs: {against: KO}")).toEqual(["KO ~ WT", "KO ~ Het"]);
    expect(await pairsOf("by: sex")).toEqual(["WT, F ~ WT, M", "KO, F ~ KO, M", "Het, F ~ Het, M"]);
    expect(await pairsOf("by: sex, pairs: [[WT, KO]]")).toEqual(["WT, F ~ KO, F", "WT, M ~ KO, M"]);
    expect(await pairsOf("by: sex, pairs: [[[WT, F], [Het, M]]]")).toEqual(["WT, F ~ Het, M"]);
  });

  it.each([
    ["x", ""],
    ["y", ""],
    ["x", "y: {scale: log}"],
    ["x", "swap: true"],
    ["x", "theme: nature\nfacet: sex"],
  ])("stand clear of the data and of each other, with %s %s", async (key, more) => {
    const keys = `${key}: strain, value: mass`;
    const { panels, texts } = await mice(
      `{type: compare, ${keys}, test: welch}, {type: box, ${keys}, points: true}`,
      more,
    );
    const [along, out] = key === "x" ? [0, 1] : [1, 0];
    for (const { layers, axes } of panels) {
      const points = layers[1].series.flatMap((one) => one.points);
      expect(layers[0].series[0].paths).toHaveLength(3);
      for (const [foot, bar, , end] of layers[0].series[0].paths) {
        const under = points.filter(
          (point) => Math.round(point[along]) >= foot[along] && Math.round(point[along]) <= end[along],
        );
        expect(foot[out]).toBeGreaterThan(Math.max(...under.map((point) => point[out])));
        expect(bar[out]).toBeLessThan(axes[key === "x" ? "y" : "x"].range[1]);
      }
    }
    const boxes = texts.filter(({ role }) => role === "point-label").map(({ corners }) => boundsOf(corners));
    for (const [at, a] of boxes.entries())
      for (const b of boxes.slice(at + 1))
        expect(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top).toBe(true);
  });

  it("write a given p so that it shows its side of 0.05", async () => {
    const spec = (show) =>
      `layers: [{type: bar, x: [a, b, c], y: [1, 2, 3]}, {type: compare, pairs: [[a, b], [b, c], [a, c]], p: [0.0498, 0.2, 0.00001], show: ${show}}]`;
    expect(textsOf(await figure(spec("p")), "point-label")).toEqual(["p = 0.0498", "p = 0.20", "p < 0.0001"]);
    expect(textsOf(await figure(spec("stars")), "point-label")).toEqual(["*", "ns", "***"]);
  });

  it("name their test and adjustment in the alt text", async () => {
    const { scene } = await run(`data: t.csv\nlayers: [{type: box, x: strain, value: mass}, {${COMPARE}}]`, MICE);
    expect(scene.description).toContain("Welch's t-test, with Holm's adjustment");
  });

  it("pair values by their subjects, or say why not", async () => {
    const paired = (keys, expected) =>
      mice(`{type: compare, x: strain, value: mass, test: paired-t, pairs: [[WT, KO]], ${keys}}`, "", expected);
    await paired("subject: id", []);
    await paired("subject: id, filter: row() > 1", ["unpaired-subjects"]);
    await paired("subject: sex", ["duplicate-position"]);
    await paired("show: p", ["missing-key"]);
    await mice(`{${COMPARE}, pairs: [[WT, Ko]]}`, "", ["unknown-value"]);
  });
});

it("a rug stands on the foot and the left side, whichever way the axes run", async () => {
  const { series } = await figure(
    "x: {range: [0, 4]}\ny: {range: [0, 10], reverse: true}\nlayers: [{type: rug, x: [1, 1, 3], y: [2, null, 5]}]",
  );
  expect(series[0].points).toEqual([
    [1, 10],
    [3, 10],
    [0, 2],
    [0, 5],
  ]);
});

describe("what would mislead", () => {
  it("a test of other rows than are drawn", async () => {
    const layers = (filter) =>
      `{type: box, x: strain, value: mass, filter: id > 3}, {type: compare, x: strain, value: mass, test: welch${filter}}`;
    await mice(layers(""), "", ["other-rows-tested"]);
    await mice(layers(", filter: id > 3"));
  });

  it("rows with no series, as a group to test", async () => {
    const [by, numbers] = ["by: [a, a, a, b, b, b, null, null]", "[1, 2, 4, 3, 5, 7, 9, 10]"];
    const tested = await figure(
      `layers: [{type: compare, x: [k, k, k, k, k, k, k, k], value: ${numbers}, ${by}, test: welch}, {type: box, x: [k, k, k, k, k, k, k, k], value: ${numbers}, ${by}}]`,
    );
    expect(tested.series[0].stats.pairs).toEqual([["k, a", "k, b"]]);
    const { series } = await figure(`layers: [{type: survival, time: ${numbers}, ${by}}]`, {}, ["points-dropped"]);
    expect(series.map(({ label }) => label)).toEqual(["a", "b"]);
  });

  it("a trend across a long gap", async () => {
    const x = Array.from({ length: 40 }, (_, at) => (at < 20 ? at : at + 40));
    const { series } = await figure({
      layers: [{ type: "smooth", x, y: x.map(Math.sin), span: 0.3, confidence: 0.9 }],
    });
    expect(series[0].paths.map((path) => [path[0][0], path.at(-1)[0]].map(Math.round))).toEqual([
      [0, 19],
      [60, 79],
    ]);
  });

  it("a density that one outlier flattens, or that is on another scale than its histogram", async () => {
    await mice("{type: density, value: 'row() == 1 ? 9999 : mass'}", "", ["density-flattened"]);
    await mice("{type: histogram, value: mass, normalize: density}, {type: density, value: mass}", "x: {scale: log}", [
      "density-over-counts",
    ]);
  });

  it("a class in other letters", () =>
    figure("layers: [{type: roc, score: [1, 2, 3], truth: [ill, Ill, well], positive: ill}]", {}, ["similar-classes"]));
});

it.each([
  [{ type: "ecdf", value: [1, 2, 2, 4] }, [2, 0.75]],
  [{ type: "density", value: [0], bandwidth: 1 }, [0, 0.398942]],
  [{ type: "smooth", x: [0, 1, 2, 3, 4, 6], y: [0, 2, 4, 6, 8, 12], span: 1 }, [3, 6]],
  [{ type: "qq", value: [1, 2, 6] }, [0, 2]],
  [{ type: "roc", score: [1, 2, 3, 4], truth: [0, 1, 0, 1] }, [0.5, 1]],
  [{ type: "survival", time: [1, 2, 3, 4] }, [3, 0.25]],
  [{ type: "hexbin", x: [0, 0, 4], y: [0, 0, 4], bins: 2 }, [0, 0, 2]],
])("a reader can trace %j", async (layer, values) => {
  const drawn = await live({ layers: [layer] });
  const read = Object.values(valuesOf(drawn.trace(...drawn.pageOf(values[0], values[1]))));
  expect(read).toEqual(values.map((value) => expect.closeTo(value, 2)));
});
