import { describe, expect, test } from "vitest";
import { faults, figure, nodesOf, textsOf } from "./support.ts";

const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], index) => sum + x * ring.at(index - 1)[1] - y * ring.at(index - 1)[0], 0)) / 2;

describe("a family of areas", () => {
  test("has an area, a colour and an entry for each value, which its domain may use", async () => {
    const drawn = await figure({ layers: [{ type: "area", y: "x^n", domain: [0, "n"], for: { n: [1, 2, 3] } }] });
    expect(textsOf(drawn, "legend-label")).toEqual(["n = 1", "n = 2", "n = 3"]);
    for (const [index, integral] of [1 / 2, 8 / 3, 81 / 4].entries())
      expect(areaOf(drawn.series[index].paths[0]) / integral).toBeCloseTo(1, 1);
    expect(drawn.axes.x.range[1]).toBeGreaterThanOrEqual(3);
    const washes = nodesOf(drawn.scene).filter(({ fill }) => fill?.a < 1);
    expect(new Set(washes.map(({ fill }) => JSON.stringify(fill))).size).toBe(3);
  });

  test.each([
    ["x: [1, 2], y: [1, 2]", "1:23 conflicting-keys"],
    ["y0: n", "1:10 missing-key"],
  ])("is refused with %s", async (keys, fault) => {
    expect(await faults(`layers: [{type: area, for: {n: [1]}, ${keys}}]`)).toEqual([fault]);
  });
});

test.each([
  [{ y: "k x", for: { k: [1, 2] } }, "k = 1", "k"],
  [{ y: "x L/(1 m)", for: { L: ["1 m", "2 m"], T0: ["20 degC"] } }, "L = 1 m, T0 = 20 °C", "LT"],
  [{ y: "x", for: { omega: [1, 2], gain: [1] }, label: "a $b^2$" }, "a b²: ω = 1, gain = 1", "bω"],
  [{ y: ["sin(m*x) + 1e-3", "x"] }, "sin(mx) + 1e−3", "mx"],
  [{ y: ["re(exp(i*x))", "x"] }, "re(exp(ix))", "ix"],
  [{ y: "k x", for: { k: [1, 2] }, label: "k = {k}" }, "k = 1", ""],
])("the legend of %j has its symbols in italics", async (layer, text, italic) => {
  const define = layer.for ? {} : { m: 2 };
  const { scene } = await figure({ define, layers: [{ type: "function", ...layer }] });
  const { runs } = nodesOf(scene).find((node) => node.text === text);
  const slanted = runs.filter((run) => /Italic/.test(run.face.name));
  expect(slanted.flatMap(({ glyphs }) => glyphs.map((glyph) => glyph.text)).join("")).toBe(italic);
});
