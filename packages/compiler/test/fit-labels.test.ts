import { expect, test } from "vitest";
import { boundsOf, figure, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const rows = [1, 2, 3].flatMap((slope) => [0, 1, 2, 3].map((x) => `p${slope},${x % 2 ? "u" : "v"},${x},${slope * x}`));
const files = { "d.csv": ["g,k,x,y", ...rows].join("\n") };
const fit = { type: "fit", x: "x", y: "y", label: "m {slope}" };
const faceted = (layers, rest = {}) =>
  figure({ data: "d.csv", width: 500, facet: "g", layout: { rows: 1 }, layers, ...rest }, files);
const inksOf = ({ scene }, name) =>
  nodesOf(scene).flatMap((node) => (node.name === name ? JSON.stringify(node.children.at(-1).stroke.color) : []));

test("each facet lists its own numbers, for a fit of one colour", async () => {
  const drawn = await faceted([{ type: "points", x: "x", y: "y" }, fit]);
  expect(textsOf(drawn, "legend-label")).toEqual(["m 1", "m 2", "m 3"]);
  drawn.panels.forEach(({ frame }, index) => {
    const { left, right } = boundsOf(drawn.texts.find(({ text }) => text === `m ${index + 1}`).corners);
    expect(left > frame.x && right < frame.x + frame.width).toBe(true);
  });
  expect(inksOf(drawn, fit.label)).toHaveLength(3);
  expect(new Set(inksOf(drawn, fit.label)).size).toBe(1);
});

test("other names stay in the shared legend, two fits differ, and `legend: false` hides all", async () => {
  const layers = [{ type: "points", x: "x", y: "y", label: "seen" }, fit];
  expect(textsOf(await faceted(layers), "legend-label").sort()).toEqual(["m 1", "m 2", "m 3", "seen"]);
  expect(textsOf(await faceted(layers, { legend: false }), "legend-label")).toEqual([]);
  expect(new Set(inksOf(await faceted([fit, { ...fit, y: "2*y" }]), fit.label)).size).toBe(2);
});

const hintsOf = async (label) => {
  const { diagnostics } = await run({ layers: [{ type: "fit", x: [0, 1, 2], y: [1, 3, 4], label }] });
  return diagnostics.map(({ severity, code, hint }) => `${severity} ${code} ${hint}`);
};

test.each([
  ["{slope:.2f}", "Did you mean `{slope}`? It takes no format"],
  ["{R2}", "Did you mean `{r2}`?"],
  ["{r_squared}", "Did you mean `{r2}`?"],
  ["{slope.err}", "Did you mean `{slope.error}`?"],
  ["{slope_se}", "Did you mean `{slope.error}`?"],
  ["$m = {slop}$", "Did you mean `{slope}`?"],
  ["p = {p}", "This fit has `{slope}`"],
  ["{by}", "Give the fit a `by`"],
])("%s is a mistyped placeholder", async (label, hint) => {
  expect(await hintsOf(label)).toEqual([expect.stringContaining(`warning unknown-placeholder ${hint}`)]);
});

test.each(["$\\mathrm{Slope}_{R2} = \\frac{a}{b}$", "the {hkl} planes, {111}, {a, b}", "{slope} ± {slope.error}"])(
  "%s is not",
  async (label) => expect(await hintsOf(label)).toEqual([]),
);

test("a line gets a rim in a cloud that would swallow it, and nowhere else", async () => {
  const random = seededRandom(3);
  const rims = async (count, spread, color) => {
    const x = Array.from({ length: count }, random);
    const y = x.map((value) => value + spread * (random() - 0.5));
    const layers = [
      { type: "points", x, y, color: "teal" },
      { type: "fit", x, y, color },
    ];
    return nodesOf((await figure({ width: 200, height: 150, layers })).scene).filter(({ name }) => name === "casing")
      .length;
  };
  expect(await rims(3000, 0.5, "teal")).toBe(1);
  expect(await rims(3000, 0.5, "black")).toBe(0);
  expect(await rims(120, 3, "teal")).toBe(0);
  expect(await rims(3000, 0, "teal")).toBe(0);
});
