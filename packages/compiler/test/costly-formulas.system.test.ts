import { expect, test, vi } from "vitest";
import { run } from "./support.ts";

// Each uses up the work that a figure is allowed.
vi.setConfig({ testTimeout: 240_000 });

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const pointsOf = (compilation) => compilation.inspect().panels[0].layers[0].series[0].paths.flat();
const curve = (y, range, keys = {}) => ({ x: { range }, layers: [{ type: "function", y }], ...keys });
const squareWave = (terms) => `4/pi * sum(sin((2k-1) x)/(2k-1), k, 1, ${terms})`;
const sine = (of) => `sum((-1)^k ${of}^(2k+1)/(2k+1)!, k, 0, 80)`;

test("the Gibbs overshoot of 1,000 terms has its height, 2/pi Si(pi)", async () => {
  const figure = await run(curve(squareWave(1000), [-1, 1], { y: { range: [-1.3, 1.3] } }));
  expect(codesOf(figure)).toEqual([]);
  const heights = pointsOf(figure).map(([, y]) => y);
  expect(Math.max(...heights)).toBeCloseTo(1.17898, 2);
  expect(Math.min(...heights)).toBeCloseTo(-1.17898, 2);
});

test("a convolution of two normal densities is drawn as their sum's, with no doubt", async () => {
  const y = "integral(normalPdf(t) normalPdf(x - t), t, -9, 9)";
  const figure = await run(curve(y, [-5, 5], { y: { range: [0, 0.3] } }));
  expect(codesOf(figure)).toEqual([]);
  const truth = (x) => Math.exp((-x * x) / 4) / Math.sqrt(4 * Math.PI);
  const points = pointsOf(figure);
  const misses = points.slice(1).map(([x, y], at) => (y + points[at][1]) / 2 - truth((x + points[at][0]) / 2));
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(2e-4);
});

test("every null of a costly sum in decibels runs to the frame", async () => {
  const y = "20 log10(abs(sum(exp(-2 pi i n x), n, 0, 40))/41)";
  const figure = await run(curve(y, [0.01, 0.25], { y: { range: [-120, 5] } }));
  const atFrame = pointsOf(figure).filter(([, height]) => height < -119.9);
  expect([...new Set(atFrame.map(([x]) => Math.round(41 * x)))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test.each([
  ["a spike", "exp(-((x - 2.3456)/1e-7)^2)"],
  ["a pole", "1e-7/(x - 2.3456)"],
])("%s in a long sum is drawn or warned of", async (_, feature) => {
  const y = `sum(sin(k x)/k^3, k, 1, 2000) + ${feature}`;
  const figure = await run(curve(y, [2, 3], { y: { range: [0, 2] } }));
  const highest = Math.max(...pointsOf(figure).map(([, y]) => y));
  expect(highest > 1.5 || codesOf(figure).includes("curve-uncertain")).toBe(true);
});

test("a costly heatmap gets the samples that its detail needs, or a warning", async () => {
  const z = "cos(hypot(x, y)) + 1e-9 sum(sin(k x)/k, k, 1, 900)";
  const spec = { width: 200, height: 160, layers: [{ type: "heatmap", x: [-80, 80], y: [-80, 80], z }] };
  expect(codesOf(await run(spec, {}, { limits: { work: 2e8 } }))).toEqual(["curve-uncertain"]);
  expect(codesOf(await run(spec))).toEqual([]);
});

test.each([
  ["a curve", curve(sine("x"), [0, 45], { layers: [{ type: "function", y: sine("x"), samples: 99 }] })],
  ["a heatmap", { layers: [{ type: "heatmap", x: [0, 60], y: [0, 1], z: sine("x"), samples: 9 }] }],
  ["a column", { data: { columns: { a: [1, 2, 3, 60] } }, layers: [{ type: "line", x: "a", y: sine("a") }] }],
  ["a log axis", curve("sum((-x)^k/k!, k, 0, 99)", [0, 17.5], { y: { scale: "log" } })],
])("rounding error that shows is warned of: %s", async (_, spec) => {
  expect(codesOf(await run(spec))).toContain("rounding-error");
});

test.each([
  ["a series within its reach", curve(sine("x"), [0, 25])],
  ["true zeros", curve(`1e20 * ${squareWave(9)}`, [0, "2 pi"])],
  ["tails that cancel to nothing", curve("sum(exp(-k^2/100) cos(k x), k, -80, 80)", [-3, 3])],
  ["nulls below the axis", curve("log10(abs(sum(cos(k x), k, 1, 8)))", [0, "pi"], { y: { range: [-3, 1] } })],
])("rounding error that doesn't show is not: %s", async (_, spec) => {
  expect(codesOf(await run(spec))).not.toContain("rounding-error");
});
