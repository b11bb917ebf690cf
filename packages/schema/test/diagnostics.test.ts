import { describe, expect, test } from "vitest";
import { BASE, parse, places } from "./helpers.ts";

const flow = (keys) => `layers:\n  - {type: function, ${keys}}\n`;
const y = (value) => `layers:\n  - type: function\n    y: ${value}\n`;

function expectOne(text, place, cure) {
  const { diagnostics } = parse(text);
  expect(places(diagnostics)).toEqual([place]);
  expect(diagnostics[0].hint).toContain(cure);
}

describe("YAML traps", () => {
  test.each([
    [`${BASE}    color: #c03020\n`, "4:12 yaml-comment", "'#c03020'"],
    [flow("y: x, color: #c03020"), "2:35 yaml-comment", "'#c03020'"],
    [`${BASE}title: Run #3`, "4:12 yaml-comment", "'Run #3'"],
    [flow("y: max(x, 1)"), "2:25 yaml-comma", "'max(x, 1)'"],
    [flow("y: [max(x, min(1, 2)), x]"), "2:26 yaml-comma", "'max(x, min(1, 2))'"],
    [flow("y: x, label: Hello, big, world"), "2:35 yaml-comma", "'Hello, big, world'"],
    [flow("y: x, color: rgb(1, 2, 3)"), "2:35 yaml-comma", "'rgb(1, 2, 3)'"],
    [`define: {f(x, a): a*x}\n${BASE}`, "1:10 yaml-comma", "'f(x, a)'"],
    [`${BASE}title: "$\\theta$"`, "4:10 yaml-escape", "'$\\theta$'"],
    [`${BASE}title: "\\nu"`, "4:9 yaml-escape", "\\\\nu"],
    [`${BASE}title: "\\alpha"`, "4:9 yaml-escape", "\\\\alpha"],
    [`${BASE}title: "$\\sigma + \\mu$"`, "4:10 yaml-escape", "\\\\sigma"],
    [`${BASE}data: "in\\runs.csv"`, "4:7 yaml-escape", "`/`"],
    ["title:\u00a0Depth\nlayers:\n  - {type: function, y: x}\n", "1:7 yaml-syntax", "plain space"],
    ["layers:\n  - type: function\n    y: x\n\u00a0   label: a\n", "4:1 yaml-syntax", "plain space"],
    ["layers:\n  -\u202ftype: function\n    y: x\n", "2:4 yaml-syntax", "plain space"],
    ["layers: [{type: function,\u00a0y: x}]\n", "1:26 yaml-syntax", "plain space"],
    ["layers:\n\t- type: function\n\t  y: x\n", "2:1 yaml-tab", "spaces"],
    [y("x<1 ? x : 3"), "3:8 yaml-colon", "'x<1 ? x : 3'"],
    [flow("y: x<1 ? x : 3"), "2:25 yaml-colon", "'x<1 ? x : 3'"],
    [`${BASE}title: a: b`, "4:8 yaml-colon", "'a: b'"],
    ...["|x|", "|x| + 1", ">0 ", "&x", "!x", "`a b` * 2", "% done", "@a", "- x", "*a* b", "[a] b"].map((value) => [
      y(value),
      "3:8 yaml-needs-quotes",
      `'${value.trim()}'`,
    ]),
    [y("*x"), "3:8 yaml-alias", "'*x'"],
    [`${BASE}x: *ax`, "4:4 yaml-alias", "Define the anchor first"],
    [`${BASE}x: {<<: *ax}`, "4:9 yaml-alias", "`&ax`"],
    [`${BASE}x: *ax\ny: &ax {label: a}`, "4:4 yaml-alias", "above its first use"],
    [`${BASE}title: *bold*`, "4:8 yaml-alias", "Put the value in quotes"],
    [`${BASE}x: !!python/tuple [0, 1]\ny: !!python/tuple [0, 1]`, "4:4 yaml-needs-quotes", "`list()`"],
    [
      `${BASE}x:\n- !!python/object/apply:numpy.core.multiarray.scalar\n  - &id001 f8\n- *id001\n- !!python/tuple []`,
      "5:3 yaml-needs-quotes",
      "`.tolist()`",
    ],
    [`${BASE}title: !!binary aa`, "4:8 yaml-needs-quotes", "remove it"],
    [`${BASE}title: [m/s]`, "4:8 wrong-type", "'[m/s]'"],
    [`${BASE}x: {label: $x^{2}$}`, "4:12 yaml-needs-quotes", "'$x^{2}$'"],
    [`${BASE}title: 'it's'`, "4:8 yaml-needs-quotes", "'it''s'"],
    [`title: "abc\n${BASE}`, "1:8 yaml-unclosed", '`"`'],
    [`${BASE}x: {range: [0, 1}\n`, "4:12 yaml-unclosed", "`]`"],
    [`x: {range: [0, 1]\n${BASE}`, "1:4 yaml-unclosed", "`}`"],
    [`title:a\n${BASE}`, "1:1 yaml-missing-space", "`title:`"],
    ["layers: [{type:function, y: x}]", "1:11 yaml-missing-space", "`type:`"],
    [`${BASE}x:\n  label:Time\n`, "5:3 yaml-missing-space", "`label:`"],
    ["layers:\n  - type: points\n    x: [1]\n   y: [1]\n", "4:4 yaml-indent", "same column"],
    ["layers: [{type: line, y: [1,000, 2,000]}]", "1:27 yaml-comma", "`1000`"],
    [`${BASE}     label: a\n`, "4:6 yaml-indent", "same column"],
    [`${BASE}   label: a\n`, "4:4 yaml-indent", "same column"],
    [`${BASE}    y: 2\n`, "4:5 duplicate-key", "Remove one"],
    ["# nothing\n", "1:1 empty-spec", "layers"],
    [`${BASE}---\n${BASE}`, "4:1 several-documents", "own file"],
    ["- type: line\n", "1:1 not-a-figure", "`layers:`"],
    [`\uFEFFkey: 1\n${BASE}`.replaceAll("\n", "\r\n"), "1:1 unknown-key", "`legend`"],
    [`${BASE}    colr: red\n`.replaceAll("\n", "\r"), "4:5 unknown-key", "`color`"],
    ['{\n\t"layers": [\n\t\t{"type": "function" "y": "x"}]}', "3:12 json-syntax", "comma"],
    ['{"title": "a",\n// note\n"layers": []}', "2:1 json-syntax", "Remove it"],
    ['{"title": "$\\theta$", "layers": [{"type": "line", "y": 1}]}', "1:13 yaml-escape", "Double the backslash"],
  ])("%j", expectOne);

  test.each([
    '"a\\nb"',
    '"Speed\\nu (m/s)"',
    '"$5\\nand $10"',
    '"$a$\\nb"',
    '"$\\\\theta$"',
    "'$\\theta$'",
    "Run # note",
  ])("title: %s is fine", (title) => expect(parse(`${BASE}title: ${title}`).diagnostics).toEqual([]));

  test("aliases and nesting are bounded", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    for (const text of [`a0: &a0 [1]\n${levels.join("\n")}`, "[".repeat(500) + "]".repeat(500)]) {
      expect(parse(text).diagnostics.map(({ code }) => code)).toEqual(["too-complex"]);
    }
  });
});

describe("keys and values", () => {
  test.each([
    [`${BASE}    colour: red`, "4:5 unknown-key", "`color`"],
    [`${BASE}    lw: 2`, "4:5 unknown-key", "`lineWidth`"],
    [`${BASE}xlabel: a`, "4:1 unknown-key", "`x: {label: ...}`"],
    [`${BASE}ylim: [0, 1]`, "4:1 unknown-key", "`y: {range: [min, max]}`"],
    [`${BASE}logscale: y`, "4:1 unknown-key", "{scale: log}"],
    [`${BASE}constructor: 1`, "4:1 unknown-key", "Its keys are"],
    [`${BASE}__proto__: {}`, "4:1 unknown-key", "Its keys are"],
    [`${BASE}range: [0, 1]`, "4:1 misplaced-key", "an axis"],
    [`${BASE}opacity: 1`, "4:1 misplaced-key", "a layer"],
    ["x:\n  layers: []", "2:3 misplaced-key", "top level"],
    ["type: function\ny: x", "1:1 misplaced-key", "under `layers`"],
    [`${BASE}x:\nrange: [0, 1]\nscale: log`, "4:1 missing-value", "indent"],
    ["layers: [{type: scatter, y: a}]", "1:17 unknown-layer-type", "`points`"],
    ["layers: [{type: constructor}]", "1:17 unknown-layer-type", "The types are"],
    ["layers: [{mark: line, y: a}]", "1:11 unknown-key", "`type`"],
    ["layers: [{type: line, yy: a}]", "1:23 unknown-key", "`y`"],
    ["layers: [{type: line, y: a, yerr: b}]", "1:29 unknown-key", "`yError`"],
    ["layers: [{type: line, y: a, yError: {low: b, hihg: c}}]", "1:46 unknown-key", "`high`"],
    ["layers: [{type: points, y: a, dash: dotted}]", "1:31 unknown-key", "`line`"],
    ["layers: [{type: points, y: a, marker: {fill: opne}}]", "1:46 bad-color", "`open`"],
    ["layers: [{type: function}]", "1:11 missing-key", "`y: "],
    ["layers:\n  type: line", "2:3 wrong-type", "`- `"],
    ["layers: []", "1:9 wrong-count", "type: function"],
    [`${BASE}legend: upper left`, "4:9 unknown-value", "`top-left`"],
    [`${BASE}grid: yes`, "4:7 unknown-value", "`true`"],
    [`${BASE}width: 3 inches`, "4:8 bad-length", "`3 in`"],
    [`${BASE}width: singel`, "4:8 bad-length", "`single`"],
    [`${BASE}height: 0`, "4:9 out-of-range", "positive"],
    [`${BASE}    color: stelblue`, "4:12 bad-color", "`steelblue`"],
    [`${BASE}    color: rgb(1 2)`, "4:12 bad-color", "CSS colour"],
    [`${BASE}    color: [255, 128, 0]`, "4:13 out-of-range", "fraction"],
    [`${BASE}    opacity: .nan`, "4:14 out-of-range", "at most 1"],
    [`${BASE}    samples: '20'`, "4:14 wrong-type", "quotes"],
    [`${BASE}x: [0, 1]`, "4:4 wrong-type", "range"],
    [`${BASE}data: {t: [1], v: [2]}`, "4:8 wrong-type", "`columns`"],
    [`${BASE}data: {file: a, rows: []}`, "4:17 conflicting-keys", "just one"],
    [`${BASE}data: {a: {flie: a.csv}}`, "4:12 unknown-key", "`file`"],
    ["version: 2\nfoo: #1", "1:10 unsupported-version", "Upgrade"],
  ])("%j", expectOne);
});

describe("what is salvaged", () => {
  test("independent mistakes are all reported, and layers keep their indexes", () => {
    const { spec, diagnostics } = parse(`titel: a\n${BASE}    opacity: 2\n  - {type: lin}\n  - {type: line, y: v}`);
    expect(places(diagnostics)).toEqual(["1:1 unknown-key", "5:14 out-of-range", "6:12 unknown-layer-type"]);
    expect(spec).toEqual({ layers: [{ type: "function", y: ["x"] }, undefined, { type: "line", y: "v" }] });
  });

  test.each(["dta: a.csv", "data: 3", "data: {file: a.csv, header: 3}"])("a layer falls with %s", (keys) => {
    expect(parse(`layers: [{type: line, y: v, ${keys}}]`).spec).toEqual({ layers: [undefined] });
  });

  test.each(["defin: {a: 1}", "define: {a: [1]}", "    define: {a: 1}", "datasets: {}", "data: {a: 3}", "a: b: c"])(
    "no spec after %s",
    (line) => {
      const { spec, diagnostics } = parse(BASE + line);
      expect(spec).toBeUndefined();
      expect(diagnostics).toHaveLength(1);
    },
  );
});

test.each([
  ["limits: {panels: 900}", "4:1"],
  ["timeLimit: 5", "4:1"],
  ["output: {folder: out}", "4:10"],
])("`%s` in a spec is sent to the config", (line, place) => {
  expectOne(BASE + line, `${place} unknown-key`, "plotwright.config.yaml");
});
