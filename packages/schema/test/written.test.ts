import { expect, test } from "vitest";
import { parseSpec } from "../src/index.ts";
import { readDirectly } from "../src/yaml/direct/read.ts";
import { BASE, parse } from "./helpers.ts";

const CELLS = '[3.10, 1e3, -0.50, 9007199254740993, "3.10", word, true, null]';
const WRITTEN = ["3.10", "1e3", "-0.50", "9007199254740993", undefined, undefined, undefined, undefined];
const YAML = `layers: [{type: bar, x: ${CELLS}, y: [1]}]\n`;
const cellsAt = (site) => WRITTEN.map((_, row) => site.at("layers", 0, "x").at(row).written());

test.each([
  ["read directly", YAML, true],
  ["read by the library", `%YAML 1.2\n---\n${YAML}`, false],
  ["behind an alias", `data: {columns: {v: &v ${CELLS}}}\n${YAML.replace(CELLS, "*v")}`, true],
  ["in JSON", `{"layers": [{"type": "bar", "x": ${CELLS.replace("word", '"word"')}, "y": [1]}]}`, true],
])("a site knows how its number was written: %s", (_, text, isDirect) => {
  const { site, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(readDirectly(text) !== undefined).toBe(isDirect);
  expect(cellsAt(site)).toEqual(WRITTEN);
});

test("in a file that the spec extends", () => {
  const spec = { file: "a.plot.yaml", text: "extends: base.yaml\ntitle: 1.0\n" };
  const { site } = parseSpec(spec, (file) => ({ file, text: YAML }));
  expect(cellsAt(site)).toEqual(WRITTEN);
  expect(site.at("title").written()).toBe("1.0");
});

test("through shorthand, and nowhere that has no number", () => {
  const { site, diagnostics } = parse(
    "title: {text: a, size: 12 pt}\ndata: {rows: [{v: 3.10}]}\nlayers: [{type: bar, x: v, y: 2.0}]",
  );
  expect(diagnostics).toEqual([]);
  expect(site.at("data", "", "rows", 0, "v").written()).toBe("3.10");
  expect(site.at("layers", 0, "y").written()).toBe("2.0");
  expect(parse(BASE.replace("y: x", "y: 2.0")).site.at("layers", 0, "y", 0).written()).toBe("2.0");
  for (const path of [["title", "size"], ["layers"], ["layers", 0, "y", 0, 3], ["caption"]]) {
    expect(site.at(...path).written()).toBeUndefined();
  }
});

test("keys that take text get a number as it was written", () => {
  const axis = "x: {label: 1.0, categories: [3.9, 3.10], ticks: {values: [0, 1], labels: [1.10, 1e3]}}";
  const { spec, diagnostics } = parse(`${BASE}    label: 3.10\n  - {type: text, at: [0, 0], text: 2.50}\n${axis}`);
  expect(diagnostics).toEqual([]);
  expect(spec).toMatchObject({
    x: { label: { text: "1.0" }, categories: ["3.9", "3.10"], ticks: { labels: [{ text: "1.10" }, { text: "1e3" }] } },
    layers: [{ label: { text: "3.10" } }, { text: { text: "2.50" } }],
  });
  expect(parse("layers: [{type: pie, category: [a], value: [1], explode: 3.10}]").spec.layers[0].explode).toEqual([
    "3.10",
  ]);
});
