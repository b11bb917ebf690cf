import { expect, test } from "vitest";
import { live, textsOf, valuesOf } from "./live-support.ts";

const square = { x: { range: [-4, 4] }, y: { range: [-4, 4] } };
const traced = async (spec, x, y) => {
  const figure = await live(spec);
  return figure.trace(...figure.pageOf(x, y));
};

test("a function gives its value, slope and tangent", async () => {
  const figure = await live({ ...square, layers: [{ type: "function", y: ["sin(3*x)", "x^2 + 2"] }] });
  for (const x of [-2.5, 0, 1, 3.25]) {
    const trace = figure.trace(...figure.pageOf(x, Math.sin(3 * x) - 0.2));
    const slope = 3 * Math.cos(3 * x);
    expect(valuesOf(trace)).toEqual({ x, y: Math.sin(3 * x), slope: expect.closeTo(slope, 8) });
    const [[x0, y0], [x1, y1]] = trace.tangent;
    expect((y0 - y1) / figure.frame.height / ((x1 - x0) / figure.frame.width)).toBeCloseTo(slope, 5);
  }
  expect(textsOf(figure.trace(...figure.pageOf(0, 2.2)))).toEqual(["x: 0", "y: 2", "slope: 0"]);
});

test("a corner has no slope, and a flat inflection has none but zero", async () => {
  const at = (y) => traced({ ...square, layers: [{ type: "function", y }] }, 0, 0);
  expect(textsOf(await at("abs(x)"))).toEqual(["x: 0", "y: 0"]);
  expect(textsOf(await at("x^3"))).toEqual(["x: 0", "y: 0", "slope: 0"]);
});

test("a parametric curve gives t, and a polar one r and θ", async () => {
  const circle = { type: "parametric", x: "2*cos(t)", y: "2*sin(t)", t: [0, "4*pi"] };
  const { t, slope } = valuesOf(await traced({ ...square, layers: [circle] }, 2 * Math.cos(1), 2 * Math.sin(1)));
  expect([t, slope]).toEqual([1, expect.closeTo(-1 / Math.tan(1), 7)]);
  const polar = await live({
    angles: "degrees",
    r: { range: [0, 2] },
    layers: [{ type: "function", r: "1 + cos(theta)" }],
  });
  const { x, y, width, height } = polar.frame;
  expect(textsOf(polar.trace(x + width / 2, y + height / 4))).toEqual(["r: 1", "θ: 90°"]);
});

test("data give the nearest row, with names, units and dates", async () => {
  const data = { columns: { day: ["2024-01-01", "2024-01-11"], depth: [1.5, -2] }, units: { depth: "m" } };
  const trace = await traced({ data, layers: [{ type: "line", x: "day", y: "depth" }] }, Date.UTC(2024, 0, 9), -1);
  expect(textsOf(trace)).toEqual(["day: 2024-01-11", "depth: −2 m"]);
});

test("a stacked bar gives its own part, a box its summary, and a cell its value", async () => {
  const data = { columns: { k: [..."pqpq"], v: [1, 2, 3, 4], g: [..."aabb"] } };
  const bar = await traced({ data, layers: [{ type: "bar", x: "k", y: "v", by: "g", stack: true }] }, 1, 2.2);
  expect([bar.label, ...textsOf(bar)]).toEqual(["b", "k: q", "v: 4"]);
  const box = await traced({ data, layers: [{ type: "box", x: "k", value: "v" }] }, 1, 3);
  expect(textsOf(box)).toEqual(["median: 3", "quartiles: 2.5 to 3.5", "range: 2 to 4", "n: 2"]);
  const cell = await traced({ ...square, layers: [{ type: "heatmap", z: "x + 10*y", samples: 4 }] }, 2.5, -0.3);
  expect(textsOf(cell)).toEqual(["x: 3", "y: −1", "x + 10y: −7"]);
});
