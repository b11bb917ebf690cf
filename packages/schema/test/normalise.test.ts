import { expect, test } from "vitest";
import { BASE, parse } from "./helpers.ts";

function specOf(text, file?) {
  const { spec, diagnostics } = parse(text, file);
  expect(diagnostics).toEqual([]);
  return spec;
}

test.each([
  ["title", "2024", { text: "2024" }],
  ["title", "1.50", { text: "1.50" }],
  ["title", "no", { text: "no" }],
  ["title", "{text: True, size: 16 px}", { text: "True", size: 12 }],
  ["width", "3.5 in", 252],
  ["width", "1e3", 1000],
  ["width", "double", "double"],
  ["height", "25.4mm", expect.closeTo(72, 10)],
  ["legend", "true", {}],
  ["legend", "false", false],
  ["legend", "top", { position: "top" }],
  ["define", "{k: 2, f(x): k x}", { k: "2", "f(x)": "k x" }],
  ["output", "{formats: pdf}", { formats: ["pdf"] }],
  ["x", "{range: [2020-01-01, auto]}", { range: ["2020-01-01", "auto"] }],
  ["data", "a.csv", { "": { file: "a.csv" } }],
  ["data", "{file: a.csv, delimiter: '\\t'}", { "": { file: "a.csv", delimiter: "\t" } }],
  ["data", "{columns: {t: [1, null, .nan]}}", { "": { columns: { t: [1, null, Number.NaN] } } }],
  ["data", "{a: a.csv, b: {rows: [{t: 1}]}}", { a: { file: "a.csv" }, b: { rows: [{ t: 1 }] } }],
  ["data", "{rows: [[t], [1]]}", { "": { rows: [["t"], [1]] } }],
])("%s: %s", (key, written, value) => {
  expect(specOf(`${BASE}${key}: ${written}`)[key]).toEqual(value);
});

test.each([
  ["SteelBlue", [70, 130, 180, 1]],
  ["'#C03020'", [192, 48, 32, 1]],
  ["'#f003'", [255, 0, 0, 0.2]],
  ["'#ffff80800000'", [255, 128, 0, 1]],
  ["[1, 0.2, 0]", [255, 51, 0, 1]],
  ["None", [0, 0, 0, 0]],
  ["rgba(1, 2, 3, 0.5)", [1, 2, 3, 0.5]],
  ["hsl(120deg 100% 25% / 50%)", [0, 128, 0, 0.5]],
  ["oklch(0.62796 0.25768 29.234)", [255, 0, 0, 1]],
  ["color(display-p3 0 1 0)", [0, 255, 0, 1]],
])("color: %s", (written, [r, g, b, a]) => {
  expect(specOf(`${BASE}    color: ${written}`).layers[0].color).toEqual({ r, g, b, a });
});

test("JSON indented with tabs means the same as YAML", () => {
  const layer = { type: "points", y: { column: 2 }, yError: { low: "a", high: 1 }, marker: "star" };
  const spec = specOf(JSON.stringify({ layers: [layer] }, null, "\t"), "a.json");
  expect(spec.layers).toEqual([{ ...layer, marker: { shape: "star" } }]);
  expect(spec).toEqual(specOf("layers: [{type: points, y: {column: 2}, yError: {low: a, high: 1}, marker: star}]"));
});

test("a mapping's own keys win over merged ones", () => {
  const { layers } = specOf("layers:\n  - &a {type: line, y: a, opacity: 0.5}\n  - {y: b, <<: *a}");
  expect(layers[1]).toEqual({ type: "line", y: "b", opacity: 0.5 });
});

test("`__proto__` and `constructor` are just words", () => {
  const { define } = specOf(`${BASE}define: {__proto__: 1, constructor: 2}`);
  expect(Object.entries(define).flat()).toEqual(["__proto__", "1", "constructor", "2"]);
  expect(define.toString).toBeUndefined();
});
