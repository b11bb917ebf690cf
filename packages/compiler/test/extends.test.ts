import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { compile } from "../src/index.ts";
import { readSpec } from "../src/spec/read.ts";

const LINE = "layers: [{type: line, x: [1, 2], y: [3, 4]}]";
const hostOf = (files) => ({
  readAsset: readBundledAsset,
  readFile(path, from) {
    const file = posix.join(posix.dirname(from), path);
    if (file in files) return { file, bytes: Buffer.from(files[file]) };
    return { problem: { severity: "error", code: "file-not-found", message: `No ${file}.`, hint: "Add it." } };
  },
});
const run = (text, files = {}, options = {}) =>
  compile({ file: "a.yaml", text }, hostOf({ "a.yaml": text, ...files }), options);
const places = ({ diagnostics }) => diagnostics.map((one) => `${one.file}:${one.line}:${one.column} ${one.code}`);
const over = (base, own = LINE, files = {}) => run(`extends: s/b.yaml\n${own}`, { "s/b.yaml": base, ...files });
function specOf(text, files) {
  const { spec, diagnostics } = readSpec({ file: "a.yaml", text: `${text}\n${LINE}` }, hostOf(files));
  expect(diagnostics).toEqual([]);
  return spec;
}

describe("extends", () => {
  test.each([
    ["title: {text: A, size: 20}", "title: B", "title: {text: B, size: 20}"],
    ["title: {size: 20}", "title: B", "title: {text: B, size: 20}"],
    ["title: A", "title: {size: 20}", "title: {text: A, size: 20}"],
    ["title: {size: 20}", "", ""],
    ["theme: nature", "theme: {font: serif}", "theme: {extends: nature, font: serif}"],
    ["x: {range: [0, 1], label: A}", "x: {range: [2, 3]}", "x: {range: [2, 3], label: A}"],
    ["x: {range: [0, 1], label: A}\nwidth: 99", "x: {range: null}\nwidth: ~\ny: {label: null}", "x: {label: A}\ny: {}"],
    ["x: {ticks: {step: 2, suffix: s}}", "x: {ticks: {values: [1]}}", "x: {ticks: {values: [1], suffix: s}}"],
    ["define: {f(x): x, k: 1, g(x): 1}", "define: {f(t): 2 t, g: null}", "define: {k: 1, f(t): 2 t}"],
    ["legend: {columns: 2}", "legend: top", "legend: {columns: 2, position: top}"],
    ["legend: {columns: 2}", "legend: false", "legend: false"],
    ["data: {file: a.csv, delimiter: ;}", "data: b.csv", "data: {file: b.csv, delimiter: ;}"],
    ["data: {file: a.csv, delimiter: ;}", "data: {columns: {a: [1]}}", "data: {columns: {a: [1]}}"],
    ["warnings: [poor-fit, no-room]", "warnings: {no-room: warn}", "warnings: {poor-fit: off, no-room: warn}"],
  ])("%j under %j", (base, own, whole) => {
    expect(specOf(`extends: b\n${own}`, { b: base })).toEqual(specOf(whole, {}));
  });

  test("later files win, and a shared base does not undo an earlier one", () => {
    const files = { d: "width: 1\nheight: 1", b: "extends: d\nwidth: 2\ntitle: B", c: "extends: d\ntitle: C" };
    expect(specOf("extends: [b, c]", files)).toMatchObject({ width: 2, height: 1, title: { text: "C" } });
  });

  test.each([
    "layers: [{type: pie, category: [a, b], value: [1, 2]}]",
    "layers: [{type: function, r: theta}]",
    "layers: [{type: line, x: [1, 2], y: [1, 2], z: [1, 2]}]",
    `panels: [{${LINE}}]`,
    LINE,
  ])("defaults for absent parts pass by %s", async (own) => {
    const base = `{x: {position: top}, y: {grid: true}, y2: {label: B}, r: {grid: true}, view: {azimuth: 20}, grid: true,
      layout: {letters: true}, legend: {columns: 2}, colorScale: {scheme: magma}}`;
    expect(places(await over(base, own))).toEqual([]);
  });

  test("the spec's own foreign axis is still an error", async () => {
    expect(places(await over("r: {label: A}", `r: {grid: true}\n${LINE}`))).toEqual(["a.yaml:2:1 wrong-coordinates"]);
  });

  test.each([
    ["\nwidht: 3", "s/b.yaml:2:1 unknown-key"],
    ["x: [", "s/b.yaml:1:4 yaml-unclosed"],
    ["version: 2\nnew: 1", "s/b.yaml:1:10 unsupported-version"],
    ["version: 0", "s/b.yaml:1:10 unknown-value"],
    ["define:\n  k: 1 + nope", "s/b.yaml:2:10 unknown-name"],
    ["x:\n  range: [0, nope]", "s/b.yaml:2:14 unknown-name"],
    ["title: {font: nope}", "s/b.yaml:1:15 unknown-font"],
    ["extends: gone", "s/b.yaml:1:10 file-not-found"],
    ["extends: {a: 1}", "s/b.yaml:1:10 wrong-type"],
    ["extends: ../a.yaml", "s/b.yaml:1:10 extends-cycle"],
    ["warnings: [nope]", "s/b.yaml:1:12 unknown-code"],
    [Buffer.from([0x61, 0xe9, 0x20]), "a.yaml:1:10 invalid-encoding"],
  ])("%j is reported at %s", async (base, place) => {
    expect(places(await over(base, `version: 1\ntitle: T\nx: {label: A}\n${LINE}`))).toEqual([place]);
  });

  test("some file must have layers", async () => {
    expect(places(await over("width: 300", ""))).toEqual(["a.yaml:1:1 missing-key"]);
  });

  test("a cycle and a long chain are spelt out", async () => {
    expect((await over("extends: ../a.yaml")).diagnostics[0].message).toContain("`a.yaml` → `s/b.yaml` → `a.yaml`");
    const files = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`f${n}`, `extends: f${n + 1}`]));
    expect(places(await run("extends: f0", files))).toEqual(["f15:1:10 extends-too-deep"]);
  });

  test("paths are relative to the file that wrote them", async () => {
    const files = { "s/d.csv": "t,v\n1,2\n2,3", "d.csv": "t,v\n1,7\n2,8" };
    const layer = (data) => `{type: line, data: ${data}, x: t, y: v}`;
    const firstValues = (result) => result.inspect().panels[0].layers.map(({ series }) => series[0].paths[0][0][1]);
    const named = await over("data: {ref: d.csv}", `layers: [${layer("ref")}, ${layer("d.csv")}]`, files);
    expect(firstValues(named)).toEqual([2, 7]);
    expect(named.dependencies).toEqual(["s/b.yaml", "s/d.csv", "d.csv"]);
    expect(firstValues(await over(`panels: [{layers: [${layer("d.csv")}]}]`, "", files))).toEqual([2]);
    const beside = await over("data: {ref: d.csv}", "data: d.csv\nlayers: [{type: line, x: t, y: v}]", files);
    expect(firstValues(beside)).toEqual([7]);
    const lost = await over("fonts: {F: f.ttf}\nlayers: [{type: image, file: i.png, from: [0, 0], to: [1, 1]}]", "");
    expect(lost.diagnostics.map(({ message }) => message)).toEqual(["No s/f.ttf.", "No s/i.png."]);
  });

  test("UTF-16 and byte order marks decode", () => {
    const wide = (text) => Buffer.from(text, "utf16le");
    for (const text of ["title: µ", "\uFEFFtitle: µ"]) {
      for (const b of [text, wide(text), wide(text).swap16()]) expect(specOf("extends: b", { b }).title.text).toBe("µ");
    }
  });
});

describe("warnings", () => {
  const WARNS = "layers: [{type: function, y: 1/2x, domain: [1, 2]}]";

  test.each([
    ["", undefined, ["warning"]],
    ["warnings: [ambiguous-division]", "error", []],
    ["warnings: {ambiguous-division: warn}", "off", ["warning"]],
    ["warnings: {ambiguous-division: error}", undefined, ["error"]],
    ["", "off", []],
  ])("%j over %s", async (key, level, severities) => {
    const result = await run(`${key}\n${WARNS}`, {}, { defaults: { warnings: { "ambiguous-division": level } } });
    expect(result.diagnostics.map(({ severity }) => severity)).toEqual(severities);
    expect(result.scene === undefined).toBe(severities.includes("error"));
  });

  test("errors can't be silenced", async () => {
    const options = { defaults: { warnings: { "unknown-key": "off" } } };
    const result = await run(`warnings: [unknown-key]\nnope: 1\n${LINE}`, {}, options);
    expect(places(result)).toEqual(["a.yaml:1:12 not-a-warning", "a.yaml:2:1 unknown-key"]);
  });

  test("a misspelt code is reported once, with the likely one", async () => {
    const result = await run(`warnings: {text-overlaps: off}\n${LINE}`);
    expect(result.diagnostics.map(({ hint }) => hint)).toEqual(["Did you mean `text-overlap`?"]);
    expect(result.weigh([])).toEqual([]);
  });
});
