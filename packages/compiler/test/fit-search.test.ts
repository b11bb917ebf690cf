import { expect, test } from "vitest";
import { parse } from "yaml";
import { figure, run, seededRandom } from "./support.ts";

const { exp, sin, PI } = Math;
const fit = (keys, expected) => figure({ layers: [{ type: "fit", ...keys }] }, {}, expected);
const evenly = (count, from, to) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
const decades = (count, from, to) => evenly(count, from, to).map((power) => 10 ** power);

/** With noise of up to a share of the curve's range. */
function observe(x, curve, share) {
  const random = seededRandom(x.length);
  const exact = x.map(curve);
  const range = Math.max(...exact) - Math.min(...exact);
  return { x, y: exact.map((value) => value + share * range * (random() + random() - 1)) };
}

test("a start that leads to a pole among the data still gives the best fit", async () => {
  const { series } = await fit({
    x: decades(7, -3, 3),
    y: [0.1, 0.9, 5.1, 9, 9.9, 10.1, 10],
    model: "v*x/(k+x)",
    parameters: { v: 5, k: 1 },
  });
  expect(series[0].stats.parameters).toEqual({ v: expect.closeTo(10.01, 2), k: expect.closeTo(0.098, 3) });
});

test.each([
  ["t*x^h/(k^h + x^h)", { t: 90, k: 2e-6, h: 1.6 }, decades(15, -8, -4), (x) => 90 / (1 + (2e-6 / x) ** 1.6)],
  ["a/(1 + exp(-k*(x - m)))", { a: 800, k: 0.2, m: 1995 }, evenly(25, 1970, 2020), (x) => 800 / (1 + exp(399 - x / 5))],
  ["a*exp(-x/t) + c", { a: 4, t: 2e-4, c: 7 }, evenly(20, 0, 1e-3), (x) => 4 * exp(-5000 * x) + 7],
  ["a*exp(-(x - m)^2/(2*s^2))", { a: 3, m: 532, s: 4 }, evenly(80, 500, 600), (x) => 3 * exp(-((x - 532) ** 2) / 32)],
  ["a/(1 + ((x - m)/g)^2) + c", { a: -2, m: 70, g: 3, c: 5 }, evenly(80, 20, 100), (x) => 5 - 18 / (9 + (x - 70) ** 2)],
  [
    "a*exp(-x/t)*sin(2*pi*f*x + p)",
    { a: 5, t: 0.1, f: 50, p: 2 },
    evenly(150, 0, 0.2),
    (x) => 5 * exp(-10 * x) * sin(100 * PI * x + 2),
  ],
  ["a*log(x - b)", { a: 2, b: -3 }, evenly(20, -2.5, 9), (x) => 2 * Math.log(x + 3)],
  ["exp(-(x - m)^2) + c", { m: 506, c: 2 }, evenly(40, 500, 510), (x) => exp(-((x - 506) ** 2)) + 2],
])("%s is found from starts of 1", async (model, truth, x, curve) => {
  const parameters = Object.fromEntries(Object.keys(truth).map((name) => [name, 1]));
  const { stats } = (await fit({ ...observe(x, curve, 0.01), model, parameters })).series[0];
  for (const name in truth) {
    expect(Math.abs(stats.parameters[name] - truth[name]), name).toBeLessThan(4 * stats.errors[name]);
    expect(stats.parameters[name] / truth[name], name).toBeCloseTo(1, 1);
  }
});

test("terms that could be exchanged keep the order of their starts", async () => {
  const data = observe(evenly(40, 0, 400), (x) => 2 * exp(-x / 100) + 3 * exp(-x / 10), 0);
  const model = "a*exp(-k*x) + b*exp(-l*x)";
  const { series } = await fit({ ...data, model, parameters: { a: 1, k: 900, b: 1, l: 100 } });
  expect(Object.values(series[0].stats.parameters)).toEqual([3, 0.1, 2, 0.01].map((one) => expect.closeTo(one, 6)));
});

test.each([
  ["a/(x - b)", { a: 1, b: 4 }, (x) => 2 / (x - 4.1)],
  ["a/(x - b)^2", { a: 1, b: 4.05 }, (x) => 2 / (x - 4.1) ** 2],
  ["a*tan(w*x)", { a: 1, w: 1 }, (x) => 2 * Math.tan(x / 2)],
  ["a/(x - 4.1) + b*x", { a: 1, b: 1 }, (x) => x],
])("a pole that the data follow, or that the model fixes, gets no warning: %s", async (model, parameters, curve) => {
  const { series } = await fit({ ...observe(evenly(41, 0, 10), curve, 0.002), model, parameters });
  expect(series[0].stats.rSquared).toBeGreaterThan(0.999);
});

test("a pole that a wrong row draws among the data is pointed out, and goes with the row", async () => {
  const data = { columns: { d: [1, 2, 3, 4, 5, 6, 7, 8], r: [3.3, 5, 6, 6.7, 60, 7.5, 7.8, 8] } };
  const keys = { data, x: "d", y: "r", model: "v*x/(k + x) + c", parameters: { v: 5, k: 1, c: 0 } };
  const { diagnostics } = await fit(keys, ["poor-fit"]);
  expect(diagnostics[0].message).toMatch(/has a pole among its data, at x = [45]\./);
  expect(diagnostics[0].hint).toContain("`filter`");
  expect((await fit({ ...keys, filter: "d != 5" })).series[0].stats.parameters.k).toBeCloseTo(2, 0);
});

test("where a fit without the pole is nearly as close, the hint gives its start", async () => {
  const keys = { x: decades(7, -3, 3), y: [0.1, -2, 9.5, 8, 11, 9, 10], model: "v*x/(k+x)" };
  const [{ hint }] = (await fit({ ...keys, parameters: { v: 10, k: -0.03 } }, ["poor-fit"])).diagnostics;
  const { series } = await fit({ ...keys, ...parse(hint.split("`")[1]) });
  expect(series[0].stats.parameters.k).toBeGreaterThan(0);
});

test.each([1, 2, 3, 4])("a wave that the search finds in noise is pointed out: %d", async (seed) => {
  const random = seededRandom(seed);
  const x = evenly(40, 0, 39);
  await fit({ x, y: x.map(() => random() - 0.5), model: "a*sin(w*x)", parameters: { a: 0, w: 0 } }, ["poor-fit"]);
});

test("a minimum that a runaway beats by far is pointed out", async () => {
  const data = observe(evenly(30, 0, 10), (x) => x + 3 * sin(2 * x), 0);
  const keys = { ...data, model: "a*exp(k*x) + b*sin(w*x) + c", parameters: { a: 5, k: 0.1, b: 1, w: 4, c: 1 } };
  const { diagnostics } = await fit(keys, ["poor-fit"]);
  expect(diagnostics[0].message).toMatch(/is not the closest/);
});

test("a costly model is searched as far as the limit `work` lets it, and is not refused for it", async () => {
  const data = observe(evenly(30, 0, 10), (x) => 2 * sin(3 * x), 0.01);
  const layers = [{ type: "fit", ...data, model: "a*sum(sin(w*x)/40 + 0*k*x, k, 1, 40)", parameters: { a: 1, w: 1 } }];
  expect((await figure({ layers })).series[0].stats.parameters.w).toBeCloseTo(3, 2);
  const { diagnostics } = await run({ layers }, {}, { limits: { work: 2e6 } });
  expect(diagnostics.map(({ code }) => code)).toEqual(["poor-fit"]);
});
