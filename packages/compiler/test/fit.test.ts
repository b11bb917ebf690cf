import { expect, test } from "vitest";
import { figure, textsOf } from "./support.ts";

const fit = (keys, expected) => figure({ layers: [{ type: "fit", ...keys }] }, {}, expected);
const x = [0, 1, 2, 3, 4];

test("a line, by the closed form", async () => {
  const drawn = await fit({ x, y: [1, 3, 4, 8, 9], label: "{slope} ± {slope.error}, {r2}" });
  const { parameters, errors } = drawn.series[0].stats;
  expect(parameters).toEqual({ slope: expect.closeTo(2.1, 9), intercept: expect.closeTo(0.8, 9) });
  expect(errors.slope).toBeCloseTo(Math.sqrt(1.9 / 3 / 10), 9);
  expect(textsOf(drawn, "legend-label")).toEqual(["2.10 ± 0.25, 0.959"]);
});

test("exact data, far from the origin and on any scale", async () => {
  const far = await fit({ x: x.map((step) => 1e8 + step), y: x.map((step) => 3 * step) });
  expect(far.series[0].stats.parameters.slope).toBeCloseTo(3, 6);
  const tiny = await fit({
    x,
    y: x.map((t) => 2e-12 * Math.exp(-t / 3)),
    model: "a*exp(-x/b)",
    parameters: { a: 1e-12, b: 1 },
  });
  expect(tiny.series[0].stats.parameters.b).toBeCloseTo(3, 9);
});

test("a power law through x = 0", async () => {
  const { series } = await fit({ x, y: x.map((t) => 2 * t ** 1.5), model: "a*x^b", parameters: { a: 1, b: 1 } });
  expect(series[0].stats.parameters).toEqual({ a: expect.closeTo(2, 8), b: expect.closeTo(1.5, 8) });
});

test("dates count in days", async () => {
  const { series } = await fit({ x: ["2024-01-01", "2024-01-03", "2024-01-05"], y: [1, 2, 3] });
  expect(series[0].stats.parameters.slope).toBeCloseTo(0.5, 9);
  expect(series[0].paths[0].at(-1)).toEqual([Date.UTC(2024, 0, 5), expect.closeTo(3, 9)]);
});

test.each([
  ["twin parameters", { model: "a*b*x", parameters: { a: 1, b: 1 } }],
  ["no real value anywhere", { model: "sqrt(-1 - x - a^2)", parameters: { a: 2 } }],
  ["a runaway", { model: "a*(1 - exp(-x/b))", parameters: { a: 1, b: 1 }, y: [0, 2, 4, 6, 8] }],
  ["too few points", { x: [1], y: [1] }],
  ["one x", { x: [1, 1, 1, 1, 1] }],
])("%s is an error, with no figure", async (_, keys) => {
  expect((await fit({ x, y: [1, 3, 4, 8, 9], ...keys }, ["fit-failed"])).scene).toBeUndefined();
});

test.each([
  [1e-6, "{slope} ± {slope.error} M", "(2.10 ± 0.25) × 10⁻⁶ M"],
  [1e-4, "{slope} ± {slope.error}", "(2.10 ± 0.25) × 10⁻⁴"],
  [-1e6, "{slope}+/-{slope.error}", "(−2.10+/-0.25) × 10⁶"],
  [1e-3, "{slope} ± {slope.error}", "0.00210 ± 0.00025"],
  [1e-6, "{slope}, error {slope.error}", "2.10 × 10⁻⁶, error 2.5 × 10⁻⁷"],
  [1e-6, "{intercept} ± {slope.error}", "8.0 × 10⁻⁷ ± 2.5 × 10⁻⁷"],
])("a value and its own error share a power of ten: %d, %s", async (scale, label, expected) => {
  const drawn = await fit({ x, y: [1, 3, 4, 8, 9].map((value) => value * scale), label });
  expect(textsOf(drawn, "legend-label")).toEqual([expected]);
});
