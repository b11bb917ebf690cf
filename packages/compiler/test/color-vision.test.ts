import { defaultTheme } from "@plotwright/layout/internal";
import { differenceCiede2000, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { expect, test } from "vitest";
import { difference, seenWith } from "../../scene/src/vision.ts";
import { run, seededRandom } from "./support.ts";

test("the simulation and the distance agree with culori's", () => {
  const random = seededRandom(7);
  const color = () => ({
    r: Math.floor(256 * random()),
    g: Math.floor(256 * random()),
    b: Math.floor(256 * random()),
    a: 1,
  });
  const rgb = ({ r, g, b }) => ({ mode: "rgb", r: r / 255, g: g / 255, b: b / 255 });
  const filters = {
    protanopia: filterDeficiencyProt(1),
    deuteranopia: filterDeficiencyDeuter(1),
    tritanopia: filterDeficiencyTrit(1),
  };
  for (let round = 0; round < 200; round++) {
    const [one, other] = [color(), color()];
    expect(difference(seenWith(one), seenWith(other))).toBeCloseTo(differenceCiede2000()(rgb(one), rgb(other)), 1);
    // Culori multiplies whatever channels it is given, so it is given linear light.
    const [r, g, b] = seenWith(one);
    for (const [deficiency, filter] of Object.entries(filters)) {
      const seen = filter({ mode: "rgb", r, g, b });
      const expected = [seen.r, seen.g, seen.b].map((level) => expect.closeTo(Math.min(1, Math.max(0, level)), 6));
      expect(seenWith(one, deficiency)).toEqual(expected);
    }
  }
});

const curves = (first, second, more = "") =>
  `layers:\n  - {type: function, y: x, label: a, ${first}}\n  - {type: function, y: 2*x, ${second.includes("label") ? "" : "label: b,"} ${second}}\n${more}`;
const bars = (first, second) =>
  `layers:\n  - {type: bar, x: [p], y: [1], label: a, ${first}}\n  - {type: bar, x: [p], y: [2], label: b, ${second}}`;
const dots = (first, second) => curves(first, second).replaceAll(/function, y: [^,]+/g, "points, x: [1], y: [1]");

test.each([
  [curves("color: red", "color: green"), 3, "protanopia"],
  [curves("color: '#d62728'", "color: '#2ca02c'"), 3, "deuteranopia"],
  [curves("color: '#40a0ff'", "color: '#00b8a8'"), 3, "tritanopia"],
  [curves("color: navy", "color: navy"), 3, "every reader"],
  [curves("color: '#1070b0'", "opacity: 1"), 2, "every reader"],
  [curves("opacity: 1", "opacity: 1", "theme:\n  palette: [red, green]"), 5, "protanopia"],
  [bars("color: red", "color: green"), 3, "protanopia"],
  [dots("color: red, marker: circle", "color: green, marker: {shape: circle, size: 5}"), 3, "protanopia"],
  [
    "legend: true\npanels:\n  - layers: [{type: function, y: x, label: a, color: red}]\n  - layers: [{type: function, y: x, label: b, color: green}]",
    4,
    "protanopia",
  ],
])("warns of %j", async (spec, line, words) => {
  const { diagnostics } = await run(spec);
  expect(diagnostics).toMatchObject([{ code: "similar-colors", line, message: expect.stringContaining(words) }]);
});

test.each([
  curves("color: red", "color: blue"),
  curves("color: red", "color: green, dash: dashed"),
  curves("color: red", "color: green", "legend: direct"),
  curves("color: red", "color: green", "legend: false"),
  curves("color: red", "color: red, label: a"),
  curves("color: black", "color: black, opacity: 0.3"),
  bars("color: red", "color: green, hatch: diagonal"),
  dots("color: red, marker: circle", "color: green, marker: square"),
  "layers: [{type: bar, x: [p, p, p, p], y: [1, 2, 3, 4], by: [a, b, c, d], color: teal}]",
  "panels:\n  - layers: [{type: function, y: x, label: a, color: red}]\n  - layers: [{type: function, y: x, label: b, color: green}]",
])("accepts %j", async (spec) => {
  expect((await run(spec)).diagnostics).toEqual([]);
});

test.each(["function", "area"])("accepts the palette written out, in %s layers", async (type) => {
  const layers = defaultTheme.series.palette.map(({ r, g, b }, index) => ({
    type,
    y: `x + ${index}`,
    label: `s${index}`,
    color: `rgb(${r}, ${g}, ${b})`,
  }));
  expect((await run({ layers, legend: "outside-right" })).diagnostics).toEqual([]);
});

test("a pale layer is not blamed when the layer under it has failed", async () => {
  const layers = [
    { type: "heatmap", z: "x +" },
    { type: "line", y: [1, 2], color: "white" },
  ];
  const { diagnostics } = await run({ layers });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["error"]);
});
