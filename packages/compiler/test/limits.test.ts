import { gzipSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { describe, expect, test } from "vitest";
import { config } from "../../schema/src/spec/config.ts";
import { refuseOverflow } from "../src/limits/finite.ts";
import { figure, run } from "./support.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const curve = { type: "function", y: "x" };
const rows = times(4, (index) => ({ g: `g${index}`, v: index }));
const fromFile = (data) => ({ data, layers: [{ type: "line", x: "a", y: "b" }] });
const table = (count) => `a,b\n${times(count, (index) => `${index},1\n`).join("")}`;
const doubling = Object.fromEntries(times(13, (n) => [`f${n}(x)`, n ? `f${n - 1}(x) + f${n - 1}(x)` : "x"]));
const files = {
  "few.csv": table(5),
  "many.csv": table(6000),
  "few.json": JSON.stringify(times(5, (a) => ({ a, b: 1 }))),
  "packed.csv.gz": gzipSync(`a,b\n1,1\n2,2\n${"#\n".repeat(494)}`),
  "middle.yaml": "extends: base.yaml",
  "base.yaml": `#${" ".repeat(900)}\nwidth: 300`,
};
const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test.each([
  ["specSize", 0.001, 0.0009, "spec-too-large", "extends: base.yaml\nlayers: [{type: function, y: x}]"],
  ["dataSize", 0.001, 0.000999, "data-too-large", fromFile("packed.csv.gz")],
  ["cells", 10, 9, "data-too-large", fromFile("few.csv")],
  ["cells", 12_000, 11_999, "data-too-large", fromFile("many.csv")],
  ["cells", 10, 9, "data-too-large", fromFile("few.json")],
  ["panels", 2, 1, "too-many-panels", { panels: times(2, () => ({ layers: [curve] })) }],
  ["panels", 4, 3, "too-many-panels", { data: { rows }, facet: "g", layers: [{ type: "points", x: "v", y: "v" }] }],
  ["layers", 4, 3, "too-many-layers", { panels: times(2, () => ({ layers: [curve, curve] })) }],
  ["series", 3, 2, "too-many-series", { layers: [{ ...curve, y: "k*x", for: { k: [1, 2, 3] } }] }],
  ["series", 4, 3, "too-many-series", { data: { rows }, layers: [{ type: "points", x: "v", y: "v", by: "g" }] }],
  ["series", 4, 3, "too-many-series", { data: { rows }, layers: [{ type: "box", x: "g", value: "v" }] }],
  ["categories", 4, 3, "too-many-categories", { data: { rows }, layers: [{ type: "bar", x: "g", y: "v" }] }],
  ["samples", 20, 19, "too-many-samples", { layers: [{ ...curve, y: "k*x", samples: 10, for: { k: [1, 2] } }] }],
  ["samples", 25, 24, "too-many-samples", { layers: [{ type: "heatmap", z: "x*y", samples: 5 }] }],
  ["curveSamples", 10, 9, "too-many-samples", { layers: [{ ...curve, samples: 10 }] }],
  ["gridSamples", 5, 4, "too-many-samples", { layers: [{ type: "heatmap", z: "x*y", samples: [2, 5] }] }],
  ["surfaceSamples", 5, 4, "too-many-samples", { layers: [{ type: "surface", z: "x*y", samples: 5 }] }],
  ["fieldSamples", 5, 4, "too-many-samples", { layers: [{ type: "slopefield", slope: "x", samples: 5 }] }],
  ["ticks", 3, 2, "too-many-ticks", { x: { ticks: { values: [1, 2, 3] } }, layers: [curve] }],
  ["ticks", 600, 450, "too-many-ticks", { x: { ticks: { step: 0.04, labels: false } }, layers: [curve] }],
  ["aliases", 3, 2, "too-complex", "x: {range: &r [0, 1]}\ny: {range: *r}\nlayers: [{type: function, y: x}]"],
  ["extendsDepth", 2, 1, "extends-too-deep", "extends: middle.yaml\nlayers: [{type: function, y: x}]"],
  ["extendsFiles", 2, 1, "extends-too-deep", "extends: middle.yaml\nlayers: [{type: function, y: x}]"],
  ["definitions", 2, 1, "too-complex", { define: { a: 1, b: 2 }, layers: [curve] }],
  ["expression", 50_000, 20_000, "expression-too-large", { define: doubling, layers: [{ ...curve, y: "f12(x)" }] }],
  ["work", 1e7, 100, "too-much-work", { layers: [{ ...curve, y: "sum(x/k, k, 1, 9)" }] }],
  ["work", 1e7, 1, "too-much-work", { define: { a: "sum(k, k, 1, 9)" }, layers: [{ ...curve, y: "x^a" }] }],
])("`%s` of %d lets through what %d refuses", async (name, enough, tooLow, code, spec) => {
  expect(errors(await run(spec, files, { limits: { [name]: enough } }))).toEqual([]);
  const refused = await run(spec, files, { limits: { [name]: tooLow } });
  expect(refused.scene).toBeUndefined();
  expect(errors(refused)).toMatchObject([
    {
      code,
      message: expect.stringContaining(`\`${name}\` is ${tooLow < 1e4 ? tooLow : tooLow.toLocaleString("en")}`),
      hint: expect.stringContaining(`--limit ${name}=`),
    },
  ]);
});

test.each([
  ["spec-too-large", `#${" ".repeat(4e6)}`],
  ["too-many-samples", { layers: times(11, () => ({ ...curve, samples: 1e6 })) }],
  ["too-many-panels", { layers: [curve], insets: times(400, () => ({ at: [0.1, 0.1], size: [0.3, 0.3] })) }],
  ["out-of-range", { width: 14_401, layers: [curve] }],
  ["text-too-long", { title: "a".repeat(10_001), layers: [curve] }],
  ["text-too-long", { data: { rows: [{ g: "a".repeat(10_001), v: 1 }] }, layers: [{ type: "bar", x: "g", y: "v" }] }],
  ["unknown-key", { limits: { panels: 900 }, layers: [curve] }],
])("with no options, %s", async (code, spec) => {
  expect(errors(await run(spec)).map((error) => error.code)).toEqual([code]);
});

test.each([
  ["`layers`", `panels:\n${`- layers:\n${"  - {type: function, y: x}\n".repeat(600)}`.repeat(10)}`],
  ["`panels`", `panels: [${"{}, ".repeat(20_000)}`],
  ["`definitions`", `define:\n${times(9000, (index) => `  a${index}: 1\n`).join("")}`],
  ["`ticks`", `x: {ticks: {values: [${"1, ".repeat(20_000)}`],
  ["nested", `title: ${"[".repeat(60_000)}`],
])("a long spec is given up at %s, before its syntax error", async (name, start) => {
  expect(errors(await run(`${start}\n\t"`))).toMatchObject([{ message: expect.stringContaining(name) }]);
});

test.each([
  ["`layers`", { panels: times(10, () => ({ layers: times(600, () => ({ type: "oops" })) })) }],
  ["`panels`", { panels: times(9000, () => ({ oops: 1 })) }],
  ["`series`", { layers: [{ type: "oops", for: { k: times(30_000, () => 1) } }] }],
])("a long spec is given up at %s, before its keys are checked", async (name, spec) => {
  expect(errors(await run(spec))).toMatchObject([{ message: expect.stringContaining(name) }]);
});

test("columns of a long spec may have the names of limited lists", async () => {
  const column = `[${"1.000000001, ".repeat(5100)}]`;
  const spec = `data: {columns: {layers: ${column}}}\nlayers: [{type: line, x: layers, y: layers}]`;
  expect(errors(await run(spec))).toEqual([]);
});

test.each([
  ["series", { layers: [{ type: "line", x: "a", y: "b", by: "a" }] }],
  ["categories", { x: { scale: "category" }, layers: [{ type: "bar", x: "a", y: "b" }] }],
  ["panels", { facet: "a", layers: [{ type: "line", x: "a", y: "b" }] }],
])("far past `%s`, the values are not all counted", async (name, spec) => {
  const refused = await run({ data: "many.csv", ...spec }, files, { limits: { [name]: 5 } });
  expect(errors(refused)).toMatchObject([{ message: expect.stringMatching(`more than \\d+ ${name}; the limit`) }]);
});

test.each([
  `title: ${"[".repeat(101)}${"]".repeat(101)}`,
  { width: 14_401, layers: [curve] },
  { title: "a".repeat(10_001), layers: [curve] },
  { layers: [{ ...curve, y: `${"x+".repeat(1001)}x` }] },
])("a limit that can't be raised says so (%#)", async (spec) => {
  expect(errors(await run(spec))).toMatchObject([{ hint: expect.stringContaining("is fixed") }]);
});

test("too much work is reported at its expression", async () => {
  const spec = "layers:\n  - {type: function, y: x}\n  - type: function\n    y: sum(x/k, k, 1, 9)";
  expect(errors(await run(spec, {}, { limits: { work: 100 } }))).toMatchObject([{ line: 4, column: 8 }]);
});

test.each([
  ["bad-range", { layers: [{ type: "stem", x: [1.7e308, -1.7e308], y: [1, 2] }] }],
  ["out-of-range", { layers: [{ type: "pie", category: ["a", "b"], value: [1.7e308, 1.7e308] }] }],
  ["bad-range", { x: { range: [0, 1e307] }, layers: [curve] }],
  [
    "out-of-range",
    { layers: [{ type: "bar", x: ["a", "a"], y: [1.7e308, 1.7e308], by: ["p", "q"], stack: "percent" }] },
  ],
])("overflow is an error, not a broken figure: %s", async (code, spec) => {
  expect(errors(await run(spec))).toMatchObject([{ code, hint: expect.stringContaining("rescale") }]);
});

test.each([
  { layers: [{ ...curve, y: "exp(x)", domain: [0, 1000] }] },
  { y: { scale: "log" }, layers: [{ type: "line", x: [1, 2], y: [5e-324, 1.7e308] }] },
  { y: { range: [0, 2] }, layers: [{ type: "line", x: [1, 2, 3], y: [1, 1.7e308, 1] }] },
])("huge values that an axis can hold or leave out are drawn (%#)", async (spec) => {
  expect(errors(await run(spec))).toEqual([]);
});

test.each([Number.NaN, Infinity, 1e300])("%d on the page is stopped before any output", (value) => {
  const problems = [];
  const node = { kind: "path", path: { coordinates: Float64Array.of(0, value) } };
  const layout = { nodes: [{ kind: "group", children: [node] }], panels: [] };
  refuseOverflow(layout, { report: (problem) => problems.push(problem) });
  expect(problems).toMatchObject([{ code: "not-drawable" }]);
});

test("an infinite value names its series by the sign for it", async () => {
  const { texts } = await figure({ data: { rows }, layers: [{ type: "points", x: "v", y: "v", by: "1/v" }] });
  expect(texts.map(({ text }) => text)).toContain("∞");
});

test("a sector may be turned by any angle", async () => {
  const spec = { theta: { range: [0, 3], rotation: 1.7e308 }, layers: [{ type: "function", r: "1" }] };
  expect(errors(await run(spec))).toEqual([]);
});

test("a flood of one mistake is cut short", async () => {
  expect(errors(await run({ layers: [curve], ...Object.fromEntries(times(150, (n) => [`k${n}`, 1])) }))).toHaveLength(
    100,
  );
});

test("the config offers every limit, with its true default", () => {
  const stated = Object.entries(config.properties.limits.properties).map(([name, { description }]) => [
    name,
    Number(/Default: (\d+)\./.exec(description)[1]),
  ]);
  expect(Object.fromEntries(stated)).toEqual(DEFAULT_LIMITS);
});

describe.each(["__proto__", "constructor"])("`%s` is just a word", (word) => {
  test("as a definition, and a family's variable", async () => {
    const { series } = await figure(`define: {${word}: 2, f(x): ${word}*x}\nlayers: [{type: function, y: f(x)}]`);
    expect(series).toHaveLength(1);
    const family = await figure(`layers: [{type: function, y: ${word}*x, for: {${word}: [1, 2]}}]`);
    expect(family.texts.map(({ text }) => text)).toContain(`${word} = 2`);
  });

  test.each([
    ["a.csv", `${word},v\n${word},1\nb,2\n`],
    ["a.json", `[{"${word}": "${word}", "v": 1}, {"${word}": "b", "v": 2}]`],
    ["a.json", `{"${word}": ["${word}", "b"], "v": [1, 2]}`],
  ])("as a source, a header, a category, a group and a facet of %s", async (file, text) => {
    const layer = `{type: bar, data: ${word}, x: ${word}, y: v, by: ${word}}`;
    const data = `{${word}: {file: ${file}, types: {${word}: text}}}`;
    const drawn = await figure(`data: ${data}\nfacet: ${word}\nlayers: [${layer}]`, { [file]: text });
    expect(drawn.panels).toHaveLength(2);
    expect(drawn.x ?? drawn.axes.x).toMatchObject({ ticks: [{ label: word }, { label: "b" }] });
  });

  test("as a column in the spec, with a unit", async () => {
    const data = `{rows: [{${word}: 1, v: 1}, {${word}: 2, v: 3}], units: {${word}: kg}}`;
    const { texts } = await figure(`data: ${data}\nlayers: [{type: line, x: ${word}, y: v}]`);
    expect(texts.map(({ text }) => text)).toContain(`${word} (kg)`);
  });

  test.each([
    "@: 1",
    "x: {@: 1}",
    "x: {unit: @}",
    "x: {timeZone: @}",
    "theme: @",
    "theme: {font: @}",
    "title: {text: a, font: @}",
    "title: {text: a, color: @}",
    "title: $\\@$",
    "fonts: {@: none.ttf}",
    "warnings: {@: off}",
    "width: 3 @",
    "output: {formats: [@]}",
  ])("that means nothing in `%s`", async (line) => {
    const { diagnostics } = await run(`${line.replace("@", word)}\nlayers: [{type: function, y: x}]`);
    expect(diagnostics).not.toEqual([]);
    expect(JSON.stringify(diagnostics)).not.toMatch(/native code|\[object /);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

test.each([[[Number.MAX_VALUE, 1e300, 5e-324]], [[5e-324, 5e-324, 5e-324]]])(
  "tracks of sizes %j are laid out",
  async (columns) => {
    const pie = { layers: [{ type: "pie", category: ["a", "b"], value: [1, 2] }] };
    const figure = await run({ layout: { columns }, panels: [{ layers: [curve] }, { layers: [curve] }, pie] });
    expect(errors(figure)).toEqual([]);
  },
);
