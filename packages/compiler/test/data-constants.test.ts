import { expect, test } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { readSource } from "../src/load/sources.ts";
import { faults, figure, run, textsOf } from "./support.ts";
import { marksOf } from "./table-support.ts";

// The differences are 1, 3, 2 and 10.
const FILES = { "t.csv": "site,a,b\nn$1,2,1\nn$1,5,2\nsouth,6,4\nsouth,20,10" };
const BIAS = "bias: {data: runs, value: mean(a - b)}";
const spec = (define, rest = "layers: [{type: rule, y: bias}]", more = "") =>
  `data: {runs: t.csv${more}}\ndefine:\n${define.map((one) => `  ${one}`).join("\n")}\n${rest}`;
const CENTRED = ", centred: {from: runs, steps: [{compute: {c: a - b - bias}}]}";
const titleOf = (compilation) => compilation.inspect().texts[0].text;

test("a constant from data serves formulas, families, positions, ranges and other definitions", async () => {
  const drawn = await figure(
    spec(
      ["high: bias + 2 sd", "f(x): bias x", BIAS, "sd: {data: runs, value: std(a - b)}"],
      "y: {range: [-bias, high]}\nlayers: [{type: function, y: f(x) + k, for: {k: [0, 1]}, domain: [0, 1]}, {type: rule, y: bias}]",
    ),
    FILES,
  );
  expect(drawn.axes.y.range[0]).toBe(-4);
  expect(drawn.axes.y.range[1]).toBeCloseTo(4 + 2 * Math.sqrt(50 / 3), 12);
  expect(drawn.series.map((one) => marksOf(one).at(-1)[1])).toEqual([4, 5, 4]);
});

test("it is written in any text, and other braces stay", async () => {
  const drawn = await figure(
    spec(
      [BIAS, "k: 2", "twice: k bias", 'best: {data: runs, value: "atMin(site, a)"}'],
      `title: "{bias:.2f} {k} {{bias}} {best} $"
description: "{twice:.1f} <b> {best}"
x: {label: "{twice}"}
layers: [{type: function, y: x, label: "L {bias:+d}"}, {type: rule, y: 1, text: "{bias:.0%}"}]`,
    ),
    FILES,
  );
  expect(drawn.texts.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["4.00 {k} {bias} n$1 $", "8", "L +4", "400%"]),
  );
  expect(drawn.scene.description).toBe("8.0 <b> n$1");
});

test("with no constant from data, text keeps its braces", async () => {
  const drawn = await figure('define: {k: 2}\ntitle: "{k:.2f}"\nlayers: [{type: function, y: k x}]');
  expect(drawn.texts[0].text).toBe("{k:.2f}");
});

test("its unit carries through, even where a definition has the unit's name", async () => {
  const drawn = await figure(
    `data: {file: t.csv, units: {a: m, b: m}}
define: {m: 3, bias: {data: data, value: mean(a - b)}, more: bias + 50 cm}
y: {unit: cm}
layers: [{type: rule, y: more, text: "{bias}, {more:.1f}"}]`,
    FILES,
  );
  expect(marksOf(drawn.series[0])[0][1]).toBe(450);
  expect(textsOf(drawn, "annotation")[0]).toMatch(/^4\sm, 4\.5$/);
});

test("it takes steps and a filter, and a lone row needs no summary", async () => {
  const define = ["bias: {steps: [{summarize: {s: sum(a)}, by: site}], filter: 'site == \"south\"', value: s}"];
  expect(marksOf((await figure(spec(define), FILES)).series[0])[0][1]).toBe(26);
});

test("the steps of another source use it, in any order of definitions, and `plotwright data` shows them", async () => {
  const text = spec(["top: {data: centred, value: max(c)}", BIAS], "layers: [{type: rule, y: top}]", CENTRED);
  expect(marksOf((await figure(text, FILES)).series[0])[0][1]).toBe(6);
  const host = {
    readAsset: readBundledAsset,
    readFile: (file) => ({ file, bytes: new TextEncoder().encode(FILES[file]) }),
  };
  const { table } = await readSource({ file: "f.plot.yaml", text }, host, {}, () => ({ name: "centred" }));
  expect([...table.columns.at(-1).values]).toEqual([-3, -1, -2, 6]);
});

test.each([
  ["n$1", "2 1"],
  ["south", "6 4"],
])("under `each`, the figure for %s has its own, in the steps of sources too", async (each, title) => {
  const rest = 'output: {each: site}\ntitle: "{bias} {top}"\nlayers: [{type: points, data: centred, x: a, y: c}]';
  expect(titleOf(await run(spec([BIAS, "top: {data: centred, value: max(c)}"], rest, CENTRED), FILES, { each }))).toBe(
    title,
  );
});

test("its file is a dependency, `set` replaces it, and a slider starts from it", async () => {
  const text =
    'define: {k: {data: t.csv, value: max(a), range: [0, 2 k]}}\ntitle: "{k:.1f}"\nlayers: [{type: function, y: k x}]';
  const compilation = await run(text, FILES, { live: {} });
  expect(compilation.dependencies).toEqual(["t.csv"]);
  expect(compilation.live().sliders).toMatchObject([{ name: "k", value: 20, min: 0, max: 40 }]);
  expect(titleOf(await run(text, FILES, { set: { k: "3" } }))).toBe("3.0");
});

test.each([
  [["bias: {data: centred, value: mean(c)}"], "3:3 recursive-definition"],
  [["bias: {data: runs, value: mean(a) + k}", "k: 2 bias"], "3:3 recursive-definition"],
  [["bias: {data: runs, value: a}"], "3:29 not-a-summary"],
  [["bias: {data: runs, value: mean(aa)}"], "3:34 unknown-name"],
  [["bias: {data: rnus, value: mean(a)}"], "3:16 unknown-data"],
  [["bias: {data: runs, filter: a > 99, value: mean(a)}"], "3:45 not-finite"],
  [["bias: {data: runs, value: first(site)}"], "3:29 bad-value"],
  [["bias: {filter: a > 1, value: mean(a)}"], "3:18 no-data"],
  [[BIAS, "f(x): {data: runs, value: mean(a)}"], "4:3 invalid-definition"],
  [[BIAS, "k: bias + 2 s"], "4:11 unit-mismatch"],
])("%j is reported once, at its place", async (define, fault) => {
  expect(await faults(spec(define, undefined, CENTRED), FILES)).toEqual([fault]);
});

test.each([
  ["is {bais:.2f}", "4:12 unknown-placeholder"],
  ["is {bias:.2z}", "4:12 bad-format"],
])("the title `%s` is reported", async (title, fault) => {
  expect(await faults(spec([BIAS], `title: "${title}"\nlayers: [{type: rule, y: 1}]`), FILES)).toEqual([fault]);
});
