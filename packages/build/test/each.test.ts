import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { buildFigures, inspectFigure, renderFigure } from "../src/index.ts";

const rowsFor = (...values) =>
  `s,t,v\n${values.map((value, n) => `${value},0,${n}\n${value},2,${3 * n + 2}\n`).join("")}`;
const LAYER = "layers: [{type: line, x: t, y: v / max(v), steps: [{resample: t, every: 1}]}]\n";
const spec = (output = "{each: s}", title = '"Run {s}"') => `data: d.csv\noutput: ${output}\ntitle: ${title}\n${LAYER}`;
const project = (values, files = {}) =>
  folderWith({ ".git/HEAD": "", "f.plot.yaml": spec(), "d.csv": rowsFor(...values), ...files });
const written = (folder) => folder.added().filter((name) => !name.startsWith(".plotwright-cache"));

async function build(folder, options = {}) {
  const results = [];
  for await (const result of buildFigures([folder.path], { config: false, ...options })) results.push(result);
  return results;
}
const codes = (results) => results.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));

test("each figure is the one that its rows alone would give", async () => {
  const folder = project(["b", "a"], {
    "alone.plot.yaml": `data: {rows: [[t, v], [0, 1], [2, 5]]}\ntitle: Run a\n${LAYER}`,
  });
  const [, ...results] = await build(folder);
  expect(results.map(({ each, figure }) => [each.value, figure.title])).toEqual([
    ["b", "Run b"],
    ["a", "Run a"],
  ]);
  expect(written(folder)).toEqual(["alone.svg", "f-a.svg", "f-b.svg"]);
  expect(folder.text("f-a.svg")).toBe(folder.text("alone.svg"));
});

test("the cache and `check` know each figure", async () => {
  const folder = project(["a", "b"]);
  await build(folder);
  rmSync(folder.at("f-b.svg"));
  expect(await build(folder, { check: true })).toMatchObject([
    { cached: true, failed: false, outputs: [{ state: "unchanged" }] },
    { cached: true, failed: true, outputs: [{ state: "missing" }], figure: { title: "Run b" } },
  ]);
  folder.write("d.csv", rowsFor("a", "b", "c"));
  expect((await build(folder)).map(({ outputs }) => outputs[0].state)).toEqual(["unchanged", "written", "written"]);
});

test("values stay in the folder, and off devices", async () => {
  const folder = project(["../up", "/abs", "C:\\x", "..", "nul", "COM1.a", "é b", ""], {
    "f.plot.yaml": spec('{each: s, name: "{s}"}'),
  });
  expect(codes(await build(folder, { output: folder.at("out") }))).toEqual([]);
  const names = ["_._up", "_abs", "C__x", "__", "nul_", "COM1_.a", "é_b", "missing"];
  expect(written(folder)).toEqual(names.map((name) => `out/${name}.svg`).sort());
});

test("a value is never markup", async () => {
  const folder = project(["1$x$<br>\\pi"], { "f.plot.yaml": spec("{each: s}", "'$a_{s}$ {s} costs $5'") });
  const { inspection, diagnostics } = await inspectFigure([folder.at("f.plot.yaml")], { config: false });
  expect(diagnostics).toEqual([]);
  expect(inspection.texts.find(({ role }) => role === "title").text).toMatch(/^a.*1\$x\$<br>\\pi costs \$5$/);
});

test.each([
  [["wt", "WT"], {}, {}, "output-conflict"],
  [["a/b", "a b"], {}, {}, "output-conflict"],
  [["a", "b"], {}, { output: "one.svg" }, "output-conflict"],
  [["a", "b"], {}, { output: "{other}.svg" }, "output-conflict"],
  [["a", "b"], {}, { limits: { figures: 1 } }, "too-many-figures"],
  [["a"], { "f.plot.yaml": spec("{each: z}") }, {}, "unknown-column"],
  [["a"], { "f.plot.yaml": spec("{name: z}") }, {}, "unused-key"],
  [["a"], { "f.plot.yaml": spec('{each: s, name: "../{s}"}') }, {}, "bad-value"],
  [["a", "b"], { "F-B.plot.yaml": "layers: [{type: oops}]" }, {}, "output-conflict"],
])("%j with %j and %j writes nothing", async (values, files, options, code) => {
  const folder = project(values, files);
  const results = await build(folder, { ...options, output: options.output && folder.at(options.output) });
  expect(codes(results.slice(-1))).toEqual([code]);
  expect(written(folder)).toEqual([]);
});

test("a fault names its figure, and keeps the others from being written", async () => {
  const folder = project(["a", "b"], {
    "f.plot.yaml": "data: d.csv\noutput: {each: s}\nlayers: [{type: bar, x: t, y: v}]",
    "d.csv": "s,t,v\na,x,1\nb,x,1\nb,x,2\n",
  });
  const [{ diagnostics }] = await build(folder);
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/^Where `s` is `b`: /) }]);
  expect(written(folder)).toEqual([]);
});

test("`-o` takes the column's name, or a page for each", async () => {
  const folder = project(["a", "b"]);
  for (const name of ["run {s}.svg", "all.pdf"]) await build(folder, { output: folder.at(name) });
  expect(written(folder)).toEqual(["all.pdf", "run a.svg", "run b.svg"]);
  expect(folder.text("all.pdf")).toContain("/Count 2");
});

test("where one figure is wanted, it is the first with a warning, or the one asked for", async () => {
  const source = { file: project(["a", "b"]).at("f.plot.yaml"), text: spec() };
  expect(await renderFigure(source)).toMatchObject({
    figure: { title: "Run a" },
    diagnostics: [{ code: "one-of-many" }],
  });
  expect(await renderFigure(source, { each: "b" })).toMatchObject({ figure: { title: "Run b" }, diagnostics: [] });
  expect((await renderFigure(source, { each: "c" })).diagnostics).toMatchObject([{ code: "invalid-option" }]);
});

test("a layer may have no rows for a value, or lack the column, and a shared PDF takes every figure", async () => {
  const layers = ["data: d.csv", "data: {rows: [[s, t, v], [a, 1, 1]]}", "data: {rows: [[t, v], [1, 2]]}"];
  const text = `output: {each: s}\nlayers: [${layers.map((data) => `{type: points, x: t, y: v, ${data}}`)}]`;
  const folder = project(["a", "b"], { "f.plot.yaml": text, "g.plot.yaml": spec() });
  expect(codes(await build(folder, { output: folder.at("all.pdf") }))).toEqual(["nothing-drawn"]);
  expect(folder.text("all.pdf")).toContain("/Count 4");
});

test("a name that two specs make is refused in some shard, however they fall", async () => {
  const named = spec('{each: s, name: "qc-{s}"}');
  const folder = project(["a"], {
    "f.plot.yaml": named,
    "g.plot.yaml": named,
    "other/d.csv": rowsFor("a"),
    "other/h.plot.yaml": named,
  });
  for (const count of [1, 2, 3, 4, 5]) {
    const results = [];
    for (let index = 1; index <= count; index++) results.push(...(await build(folder, { shard: { index, count } })));
    expect(codes(results)).toEqual(["output-conflict"]);
    expect(results.find(({ failed }) => failed).spec).toBe(folder.at("g.plot.yaml"));
  }
});
