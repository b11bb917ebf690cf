import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { THEME_NAMES } from "../src/spec/theme/index.ts";
import { run } from "./support.ts";

const CURVE = "layers: [{type: function, y: x}]";
const found = async (lines, options) => (await run(lines.join("\n"), {}, options)).diagnostics;
const brief = (diagnostics) => diagnostics.map(({ line, code }) => `${line} ${code}`);

describe("a journal's rules warn once, at the line responsible", () => {
  test.each([
    ["nature", ["title:", "  text: Hi", "  size: 4"], "4 journal-text-small", "is 4 pt, and Nature asks for 5 to 7 pt"],
    ["nature", ["x:", "  ticks:", "    size: 9"], "4 journal-text-large", "is 9 pt"],
    ["nature", ["x: {label: {text: a, size: 6}}", "y: {label: {text: b, size: 4}}"], "3 journal-text-small", "`b`"],
    ["nature", ["title: {text: '$\\frac{1}{2}$', size: 9}"], "2 journal-text-large", "is 9 pt"],
    ["elsevier", ["title: {text: '$a {\\tiny b}$', size: 8}"], "2 journal-script-small", "at least 6 pt"],
    ["ieee", ["title: {text: Hi, size: 7}"], "2 journal-text-small", "about 9 to 10 pt"],
    ["\n  extends: plos\n  fontSize: 6", [], "3 journal-text-small", "8 to 12 pt"],
    ["\n  extends: nature\n  fontSize: 7\n  text:\n    tickLabel: {size: 4}", [], "5 journal-text-small", "tick label"],
    [
      "nature",
      ["title:", "  text: Hi", "  font: Times"],
      "4 journal-font",
      "Times, and Nature asks for Arial or Helvetica",
    ],
    ["\n  extends: plos\n  font: mono", [], "3 journal-font", "Courier"],
    ["elsevier", ["grid:", "  lineWidth: 0.05"], "3 journal-line-thin", "0.05 pt thick"],
    ["\n  extends: elsevier\n  axis: {lineWidth: 0.08}", [], "3 journal-line-thin", "at least 0.1 pt"],
    ["nature", ["width: 120 mm"], "2 journal-width", "120 mm wide, and Nature asks for 89 or 183 mm"],
    ["plos", ["width: 200 mm"], "2 journal-width", "66.8 to 190.5"],
    ["ieee", ["height: 221 mm"], "2 journal-height", "at most 220 mm"],
    ["nature", ["output:", "  formats: png", "  dpi: 150"], "4 journal-dpi", "150 dpi"],
    ["plos", ["output:", "  formats: tiff", "  dpi: 1200"], "4 journal-dpi", "300 to 600"],
    ["elsevier", ["output:", "  formats: tiff", "  dpi: 400"], "4 journal-dpi", "at least 500"],
    ["plos", ["output:", "  formats: [pdf, eps, png]"], "3 journal-format", "not PDF or PNG"],
    ["plos", ["output:", "  formats: tiff", "  compression: 0"], "4 journal-format", "LZW"],
    ["nature", ["output:", "  formats: eps", "  text: outlines"], "4 journal-text-form", "editable"],
    ["plos", ["output:", "  formats: eps", "  text: fonts"], "4 journal-text-form", "outlines"],
  ])("%j with %j", async (theme, lines, expected, words) => {
    const diagnostics = await found([`theme: ${theme}`, ...lines, CURVE]);
    expect(brief(diagnostics)).toEqual([expected]);
    expect(diagnostics[0].message).toContain(words);
  });

  test.each([
    [["  - type: function", "    y: x", "    label: f", "    lineWidth: 0.05"], "{}", "7 journal-line-thin"],
    [
      ["  - type: text", "    at: [0, 0]", "    text:", "      size: 5", "      text: Hi"],
      "{}",
      "7 journal-text-small",
    ],
    [["  - {type: function, y: x, rasterize: true}"], "{dpi: 100}", "2 journal-dpi"],
    [["  - {type: function, y: x, color: black}"], "{dpi: 600, formats: tiff}", "2 journal-dpi"],
    [["  - {type: points, x: [1, 2, 3], y: [1, 2, 4], rasterize: false}"], "{dpi: 100}", undefined],
  ])("layers %j", async (layers, output, expected) => {
    const diagnostics = await found(["theme: elsevier", `output: ${output}`, "layers:", ...layers]);
    expect(brief(diagnostics)).toEqual(expected ? [expected] : []);
  });

  test("a flag's value is reported at the theme", async () => {
    expect(brief(await found([CURVE, "theme: plos"], { output: { formats: ["svg"] } }))).toEqual(["2 journal-format"]);
  });

  test.each([
    ["nature", "width: 3.5 in"],
    ["nature", "title: {text: '$x_{i_j}^2$ 温度', size: 5}"],
    ["nature", "grid: {lineWidth: 0.05}"],
    ["nature", "output: {dpi: 72}"],
    ["nature", "output: {formats: gif}"],
    ["elsevier", "width: 120 mm"],
    ["science", "title: {text: Hi, size: 3}"],
    ["default", "title: {text: Hi, size: 3}"],
  ])("%s has no first-hand rule against %s", async (theme, line) => {
    expect(await found([`theme: ${theme}`, line, CURVE])).toEqual([]);
  });
});

describe("a built-in theme passes its own check", () => {
  const read = (name) => readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url), "utf8");
  const files = Object.fromEntries(["assay.csv", "sales.csv"].map((name) => [name, read(name)]));
  const specs = ["sales", "log-axes", "pie", "polar", "maths"].map((name) =>
    read(`${name}.plot.yaml`).replace(/^(width|height|theme):.*\n/gm, ""),
  );
  const formats = { plos: ["eps", "tiff"] };

  test.each(THEME_NAMES)("%s", async (theme) => {
    for (const spec of specs) {
      const { scene, diagnostics } = await run(`${spec}\nwidth: double`, files, {
        theme,
        output: { formats: formats[theme] ?? ["pdf", "eps", "tiff"] },
      });
      expect(scene).toBeDefined();
      expect(
        diagnostics.filter(({ code }) => /^journal-|^similar-colors/.test(code)).map(({ message }) => message),
      ).toEqual([]);
    }
  });
});
