import { expect, test } from "vitest";
import { figure, run } from "./support.ts";

const curve = (y, range, scale) => ({ x: { range }, y: { scale }, layers: [{ type: "function", y }] });
const rangeOf = async (...spec) => (await figure(curve(...spec))).axes.y.range;
/** The same values from an endless sum, which has no bounds. */
const asSum = (y) => `sum((${y}) * 1e-4^k * 9999, k, 1, inf)`;

test.each([
  ["tan(x)", [0, "pi/2"], 20],
  ["tan(x pi/180)", [-90, 90], 20],
  ["1/sin(x)", [0, "pi"], 20],
  ["1/(x^2 - 2)", [0, "sqrt(2)"], 20],
  ["1/(0.3 - 3x)", [0, 0.1], 100],
  ["20 log10(abs(sin(x)))", [0, "pi"], 60],
  ["20 log10(abs(sin(16 pi sin(x))/(32 sin(pi/2 * sin(x)))))", ["-pi/2", "pi/2"], 100],
])("a pole of %s that rounding keeps finite is still a pole", async (y, range, most) => {
  const [low, high] = await rangeOf(y, range);
  expect(Math.max(-low, high)).toBeLessThan(most);
});

test("so is a null on a log axis", async () => {
  expect((await rangeOf("abs(sin(16 pi sin(x)))", [0.01, "pi/2"], "log"))[0]).toBeGreaterThan(1e-4);
});

test.each([
  ["tan(x)", [0, 1.5707], Math.tan(1.5707)],
  ["1/x", [1e-9, 1], 1e9],
  [asSum("1/((x - 1.234)^2 + 1e-8)"), [0, 5], 1e8],
  [asSum("exp(-1000 sqrt(abs(x - 1)))"), [0, 2], 0.98],
  [asSum("min(1/x^2, 1e4)"), [-1, 1], 1e4],
])("the finite peak of %s is shown", async (y, range, peak) => {
  expect((await rangeOf(y, range))[1]).toBeGreaterThan(peak);
});

test.each([
  ["log(x)", [0, 5]],
  ["exp(-x/2)/sqrt(x)", [0, 20]],
  ["1/sqrt(1 - x^2)", [-2, 2]],
  ["20 log10(abs(sinc(x)))", [-8, 8]],
])("%s has the same range as a sum", async (y, range) => {
  const [closed, summed] = [await rangeOf(y, range), await rangeOf(asSum(y), range)];
  for (const end of [0, 1]) expect(Math.abs(summed[end] - closed[end])).toBeLessThan(0.05 * (closed[1] - closed[0]));
});

test("a sum that fails is reported only where the gap shows", async () => {
  const y = "sum((-1)^k exp(-k^2 x), k, 1, inf)";
  const codesFrom = async (from) => (await run(curve(y, [from, 3]))).diagnostics.map(({ code }) => code);
  expect(await codesFrom(0)).toEqual([]);
  expect(await codesFrom(-0.1)).toEqual(["not-converged"]);
});

test.each([
  ["tan(x) (1 + y)", 0, 100],
  ["20 log10(cos(x))", -100, 0],
  ["-100 x^0.1", -105, 0],
])("a pole on the rim of %s does not set the range of a surface", async (z, least, most) => {
  const { axes } = await figure({ layers: [{ type: "surface", x: [0, "pi/2"], y: [0, 1], z }] });
  const [low, high] = axes.z.range;
  const margin = 0.1 * (most - least);
  expect([low > least - margin, high < most + margin, high - low > 0.1 * (most - least)]).toEqual([true, true, true]);
  if (most === 0) expect(high).toBeGreaterThanOrEqual(0);
});

test("an integral over no length, and values that come and go at an edge, leave no dots", async () => {
  const { axes, series } = await figure(curve("integral(1/sqrt(2 (cos(t) - cos(x))), t, 0, x)", [0, 1]));
  expect(series[0].paths).toHaveLength(1);
  expect(axes.y.range[0]).toBeCloseTo(Math.PI / 2, 1);
});

test("a series that ceases to converge just short of its pole has the range of its closed form", async () => {
  const [closed, summed] = [await rangeOf("zeta(x)", [1, 10]), await rangeOf("sum(1/k^x, k, 1, inf)", [1, 10])];
  expect(summed[1] / closed[1]).toBeCloseTo(1, 1);
});

test("an overflow is reported only where the gap shows, with its place", async () => {
  const messagesUpTo = async (end) =>
    (await run(curve("exp(1/x)/(x (exp(1/x) - 1))^2", [0, end]))).diagnostics.map(({ message }) => message);
  expect(await messagesUpTo(1.5)).toEqual([]);
  expect(await messagesUpTo(0.1)).toEqual([expect.stringMatching(/too large.* at x = 0\.00/)]);
});
