import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { anyLayer } from "../../schema/src/spec/layers/index.ts";
import { run, seededRandom } from "./support.ts";

const FILES = {
  "d.csv": "g,k,t,v\na,p,1,1\na,p,2,3\na,q,3,8\nb,p,1,2\nb,q,2,5\nb,q,3,7\n",
  "hills.png": readFileSync(new URL("../../../fixtures/hills.png", import.meta.url)),
};

/** Each table with its rows as lists. */
async function tables(spec, files = FILES) {
  const { sourceData, diagnostics } = await run(spec, files, { output: { formats: ["csv"] } });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return sourceData.map(({ parts, ...sheet }) => ({
    ...sheet,
    rows: parts.flatMap(({ count, columns }) =>
      Array.from({ length: count }, (_, row) => sheet.headers.map((_, at) => columns[at]?.at(row) ?? NaN)),
    ),
  }));
}

const of = (layer, rest = "") => tables(`data: d.csv\n${rest}\nlayers: [{${layer}}]`);
const near = (rows) => rows.map((row) => row.map((one) => (typeof one === "number" ? expect.closeTo(one, 9) : one)));

const SUMMARY = "g|n|median of v|lower quartile|upper quartile|lower whisker|upper whisker|mean";
/** A layer's keys, and the headers of each of its tables. */
const CASES = [
  ["function", "y: x^2", "series|x|y"],
  ["function", "r: cos(theta)", "series|theta (rad)|r"],
  ["parametric", "x: t, y: t^2, t: [0, 1]", "series|t|x|y"],
  ["parametric", "x: t, y: t^2, z: t, t: [0, 1]", "series|t|x|y|z"],
  ["area", "y: x^2, y0: x", "series|x|y|y0"],
  ["area", "x: t, y: v, by: g", "g|t|v"],
  ["implicit", "equation: x^2 + y^2 = 4", "series|path|x|y"],
  ["region", "where: x^2 + y^2 < 4", "series|path|x|y"],
  ["slopefield", "slope: x", "x|y|slope"],
  ["vectorfield", "dx: y, dy: -x, solutions: [{from: [1, 0]}]", "x|y|dx|dy", "solution|path|x|y"],
  ["vectors", "x: t, y: v, dx: t / 2, dy: v / 2", "t|v|t / 2|v / 2"],
  ["line", "x: t, y: v, by: g", "g|t|v"],
  ["line", "x: t, y: v, z: t * v", "t|v|t * v"],
  ["points", "x: t, y: v, text: v, colorBy: v", "t|v"],
  ["points", "theta: t, r: v, colorBy: g", "g|t (rad)|v"],
  ["points", "x: t, y: v, z: t * v, zError: 1", "t|v|t * v|z error"],
  ["bar", "x: t, y: v, by: g, stack: true", "g|t|v|stack end"],
  ["bar", "x: t, y: g, z: v", "t|g|v"],
  ["bar", "theta: t, r: v, by: g", "g|t (rad)|v"],
  ["stem", "x: t, y: v", "t|v"],
  ["stem", "x: t, y: v, z: t * v", "t|v|t * v"],
  ["hilo", "x: t, low: v, high: v + 1, by: g", "g|t|v + 1|v"],
  ["candlestick", "x: [1], low: [1], high: [4], open: [2], close: [3]", "x|high|low|open|close", "rising|falling"],
  ["polygon", "points: [[0, 0], [1, 0], [1, 1]]", "x|y"],
  ["polygon", "x: [0, 1, 1], y: [0, 0, 1], z: [0, 1, 2]", "x|y|z"],
  ["pie", "category: g, aggregate: count", "g|count|share (%)"],
  ["radar", "category: t, value: v, by: g", "g|t|v"],
  ["histogram", "value: v, normalize: density", "v from|v to|count|density"],
  ["box", "x: g, value: v, points: true", `${SUMMARY}|outliers`, "g|v"],
  ["violin", "y: g, value: v", `${SUMMARY}|bandwidth`, "g|v|density"],
  [
    "fit",
    "x: t, y: v, confidence: 0.9",
    "model|parameter|estimate|standard error|R squared|n",
    "t|fitted|90% CI lower|90% CI upper",
  ],
  ["line", "x: t, y: v, by: [g, k], each: t", "g|k|t|v"],
  ["bar", "x: t, y: v, by: g, stack: center", "g|t|v|stack end"],
  ["density", "value: v, y: g", "g|v|density", "g|bandwidth"],
  ["density", "x: t, y: v", "share of the mass|density", "share of the mass|part|t|v"],
  ["ecdf", "value: v, by: g", "g|v|Cumulative share"],
  ["hexbin", "x: t, y: v, colorBy: v * 2", "t|v|count|mean of v * 2"],
  ["smooth", "x: v, y: t, span: 2, confidence: 0.9", "v|fitted|90% CI lower|90% CI upper"],
  ["qq", "value: v", "Normal quantile|v|line|95% band lower|95% band upper"],
  [
    "roc",
    "score: v, truth: g, positive: a",
    "least positive score|False positive rate|True positive rate",
    "AUC|positives|negatives",
  ],
  [
    "survival",
    "time: v, by: g, atRisk: true",
    "g|v|at risk|events|censored|survival",
    "g|n|events|median|log-rank p",
    "g|time|at risk",
  ],
  ["compare", "x: g, value: v, test: welch", "group 1|n 1|group 2|n 2|test|p|adjustment|adjusted p"],
  ["rug", "x: v", "v"],
  ["rule", "by: g, y: mean(v), text: '{mean(v)}'", "g|y|text"],
  ["text", "data: data, at: [right, v], text: '{g}'", "y|text"],
  ["heatmap", "x: k, y: g, z: v, aggregate: mean", "k|g|mean of v|n"],
  ["contour", "z: x + y", "x|y|x + y", "level|path|x|y"],
  ["surface", "z: [[1, 2], [3, 5]]", "x|y|z"],
  ["surface", "x: u, y: v, z: u * v, u: [0, 1], v: [0, 1]", "u|v|x|y|z"],
  ["text", "at: [1, 2], text: here", "x|y|text"],
  ["arrow", "from: [0, 0], to: [1, 2]", "x|y"],
  ["rule", "y: 3", "y"],
  ["band", "x: [1, 2]", "x"],
  ["rect", "from: [1, 2], to: [3, 4]", "x|y"],
  ["ellipse", "at: [1, 2], radius: 1", "x|y"],
  ["image", "file: hills.png, from: [1, 2], to: [3, 4]", "x|y"],
];

test("every type of layer has a case here", () => {
  expect(new Set(CASES.map(([type]) => type))).toEqual(new Set(Object.keys(anyLayer.variants)));
});

test.each(CASES)("%s {%s} has source data", async (type, keys, ...headers) => {
  expect((await of(`type: ${type}, ${keys}`)).map((one) => one.headers.join("|"))).toEqual(headers);
});

test("a picture gathers none", async () => {
  expect((await run("layers: [{type: function, y: x}]")).sourceData).toBeUndefined();
});

test("rows are neither thinned, moved, cut nor rounded", async () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 20_000 }, (_, row) => [row / 7, random() * 1e-9]);
  const files = { "d.csv": `t,v\n${rows.join("\n")}` };
  const [line] = await tables("data: d.csv\nx: {range: [5, 900]}\nlayers: [{type: line, x: t, y: v}]", files);
  expect(line.rows.join("\n")).toBe(rows.join("\n"));
  const [points] = await of("type: points, x: v, y: k, by: g, jitter: true");
  expect(points.headers).toEqual(["g", "k", "v"]);
  expect(points.rows.join(" ")).toBe("a,p,1 a,p,3 a,q,8 b,p,2 b,q,5 b,q,7");
});

test("an aggregate has its ends and n, which follow a sort", async () => {
  const [{ headers, rows }] = await of(
    "type: bar, x: k, y: v, sort: descending, aggregate: {method: mean, error: sd}, filter: v < 8",
  );
  expect(headers).toEqual(["k", "mean of v", "mean - SD", "mean + SD", "n"]);
  expect(rows).toEqual(
    near([
      ["q", 6, 6 - Math.SQRT2, 6 + Math.SQRT2, 2],
      ["p", 2, 1, 3, 3],
    ]),
  );
});

test("stacks and pies have their values beside their shares", async () => {
  const [bars] = await of("type: bar, x: t, y: v, by: g, stack: percent, filter: t == 2");
  expect(bars.rows).toEqual(
    near([
      ["a", 2, 3, 37.5, 37.5],
      ["b", 2, 5, 62.5, 100],
    ]),
  );
  const [pie] = await of("type: pie, category: [x, y], value: [1, 3]");
  expect(pie.rows).toEqual([
    ["x", 1, 25],
    ["y", 3, 75],
  ]);
});

test("bins, boxes and fits have their statistics", async () => {
  const [bins] = await of("type: histogram, value: v, bins: [0, 4, 10], normalize: density");
  expect(bins.rows).toEqual(
    near([
      [0, 4, 3, 1 / 8],
      [4, 10, 3, 1 / 12],
    ]),
  );
  const [summary, outliers] = await tables("layers: [{type: box, value: [1, 2, 3, 4, 40]}]");
  expect(summary.rows[0].slice(1)).toEqual([5, 3, 2, 4, 1, 4, 10, 1]);
  expect(outliers.rows.map((row) => row.at(-1))).toEqual([40]);

  // Sxx = 4, Sxy = 12, Syy = 118/3.
  const [parameters, curve] = await of("type: fit, x: t, y: v, model: a * x + b, parameters: {a: 1, b: 1}");
  const variance = (118 / 3 - 36) / 4;
  expect(parameters.rows.map((row) => row.slice(1, 4))).toEqual([
    ["a", expect.closeTo(3, 6), expect.closeTo(Math.sqrt(variance / 4), 6)],
    ["b", expect.closeTo(-5 / 3, 6), expect.closeTo(Math.sqrt(variance * (1 / 6 + 1)), 6)],
  ]);
  for (const [x, y] of curve.rows) expect(y).toBeCloseTo(3 * x - 5 / 3, 6);
});

test("formulas have their own values, at round places and at their narrow features", async () => {
  const [{ rows }] = await tables("layers: [{type: function, y: 1 / (1 + 1e8 (x - 0.0123)^2), domain: [-1, 1]}]");
  for (const [, x, y] of rows) expect(y).toBeCloseTo(1 / (1 + 1e8 * (x - 0.0123) ** 2), 12);
  expect(rows.map(([, x]) => x)).toEqual(expect.arrayContaining([-1, -0.99, 0, 0.07, 1]));
  expect(Math.max(...rows.map(([, , y]) => y))).toBeGreaterThan(0.98);
  const [cells] = await tables("layers: [{type: heatmap, z: x * y, x: [0, 4], y: [0, 4], samples: 2}]");
  expect(cells.rows).toEqual([
    [1, 1, 1],
    [3, 1, 3],
    [1, 3, 3],
    [3, 3, 9],
  ]);
});

test("headers have the units of the values", async () => {
  const [converted] = await tables(
    "data: {file: d.csv, units: {t: ms}}\nx: {unit: s}\ny: {label: Gain (dB), scale: db20}\nlayers: [{type: points, x: t, y: 10, filter: v == 3}]",
  );
  expect(converted.headers).toEqual(["t (s)", "Gain", "Gain (dB)"]);
  expect(converted.rows).toEqual(near([[0.002, 10, 20]]));
});

test("panels go by their letters, titles and captions", async () => {
  const points = "layers: [{type: points, x: t, y: v}]";
  const all = await tables(
    `data: d.csv\nwidth: 180 mm\nlayout: {letters: a}\npanels: [{title: All, ${points}}, {facet: {row: g, column: k}, ${points}}]`,
  );
  expect(all.map(({ panel, rows }) => `${panel}: ${rows.length}`)).toEqual([
    "a, All: 6",
    "b, a, p: 2",
    "b, a, q: 1",
    "b, b, p: 1",
    "b, b, q: 2",
  ]);
});

test("a journal's rules for pictures leave source data alone", async () => {
  const spec = "theme: nature\noutput: {formats: [pdf, csv, xlsx], dpi: 72}\nlayers: [{type: function, y: x}]";
  expect((await run(spec)).diagnostics.map(({ code }) => code).filter((code) => /format|dpi/.test(code))).toEqual([]);
});
