import { expect, test } from "vitest";
import { figure, run, seededRandom, textsOf } from "./support.ts";

const fit = (keys, expected, rest) => figure({ ...rest, layers: [{ type: "fit", ...keys }] }, {}, expected);
const statsOf = async (keys, rest) => (await fit(keys, [], rest)).series[0].stats;
const near = (values) => Object.fromEntries(Object.entries(values).map(([key, one]) => [key, expect.closeTo(one, 6)]));
const count = (length) => Array.from({ length }, (_, index) => index);
const x = [0, 1, 2, 3, 4, 5];
const y = [1, 3, 4, 8, 9, 12];
const doses = [0, 0.1, 0.3, 1, 3, 10, 30];
const responses = doses.map((dose) => 5 + 90 / (1 + 2 / dose));

test("a dose of 0 counts in the fit, and a log axis starts from the next", async () => {
  const keys = { x: [0, 1, 10, 30], y: [5, 35, 80, 89.375], model: "hill" };
  const { series, axes } = await fit(keys, [], { x: { scale: "log" } });
  expect(series[0].stats.parameters).toEqual(near({ bottom: 5, top: 95, ec50: 2, slope: 1 }));
  expect(axes.x.range).toEqual([1, 30]);
});

test("the step gives a parameter the unit of its column", async () => {
  const data = { columns: { dose: doses, r: responses }, units: { dose: "mg" } };
  const layers = [{ type: "points", steps: [{ fit: { x: "dose", y: "r", model: "hill" } }], x: "ec50", y: "top" }];
  const { series } = await figure({ data, x: { unit: "g" }, layers });
  expect(series[0].points[0]).toEqual([expect.closeTo(0.002, 9), expect.closeTo(95, 6)]);
});

test("a name that the spec defines, or has as a parameter, is no named model", async () => {
  expect((await statsOf({ x, y: x.map(() => 2), model: "power", parameters: { power: 1 } })).parameters).toEqual(
    near({ power: 2 }),
  );
  await fit({ x, y, model: "hill" }, ["missing-key"], { define: { hill: 1 } });
});

test("years as x cost a polynomial no digits, and an exponential does not overflow", async () => {
  const years = count(30).map((year) => 1990 + year);
  const { series } = await fit({ x: years, y: years.map((year) => (year - 2000) ** 6), model: { polynomial: 6 } });
  expect(series[0].paths[0].at(-1)).toEqual([2019, expect.closeTo(19 ** 6, 2)]);
  const growth = { x: years, y: years.map((year) => 2 ** (year - 1990)), model: "exponential", confidence: 0.9 };
  expect(textsOf(await fit({ ...growth, label: "{k}, {amplitude}" }), "legend-label")).toEqual(["0.6931, n/a"]);
});

test.each([
  [{ fixed: 0 }, "0 (fixed), n/a"],
  [{ start: 0, fixed: true }, "0 (fixed), n/a"],
  [{ max: 0 }, "0 (at bound), n/a"],
])(
  "a parameter that is held has no error, and the others have those of a fit without it: %j",
  async (intercept, text) => {
    const label = "{intercept} ± {intercept.error}, {intercept.error}";
    const drawn = await fit({ x, y, parameters: { intercept }, label }, "max" in intercept ? ["fit-at-bound"] : []);
    const plain = await statsOf({ x, y, model: "slope * x", parameters: ["slope"] });
    expect(drawn.series[0].stats).toMatchObject({ parameters: near(plain.parameters), errors: near(plain.errors) });
    expect(textsOf(drawn, "legend-label")).toEqual([text]);
  },
);

test("bounds choose among peaks", async () => {
  const peaks = {
    x: count(80),
    y: count(80).map((at) => 5 * Math.exp(-((at - 20) ** 2) / 8) + 3 * Math.exp(-((at - 60) ** 2) / 8)),
  };
  const model = "a * exp(-(x - m)^2 / 8)";
  const { series } = await fit({ ...peaks, model, parameters: { a: { min: 0 }, m: { min: 40, max: 80 } } }, [
    "poor-fit",
  ]);
  expect(series[0].stats.parameters).toEqual(near({ a: 3, m: 60 }));
});

test("true and false are 1 and 0 for the points beside a logistic regression", async () => {
  const data = { columns: { age: x, ill: ["FALSE", "FALSE", "TRUE", "FALSE", "TRUE", "TRUE"] } };
  const layers = [{ type: "points" }, { type: "fit", family: "binomial" }].map((one) => ({
    ...one,
    x: "age",
    y: "ill",
  }));
  const drawn = await figure({ data, layers });
  const { series } = drawn;
  expect(textsOf(drawn, "legend-label")).toEqual(["ill", "logistic regression"]);
  expect(series[0].points.map(([, outcome]) => outcome)).toEqual([0, 0, 1, 0, 1, 1]);
  const { slope, intercept } = series[1].stats.parameters;
  expect(-intercept / slope).toBeCloseTo(2.5, 6);
});

const binomial = { family: "binomial" };
test.each([
  ["only one point", { x: [1], y: [1], model: "exponential" }],
  ["only 3 values of x", { x: [1, 1, 2, 2, 3, 3], model: "hill" }],
  ["no points", { x: [1, null], y: [null, 2], model: "power" }],
  ["in every row", { y: x.map(() => 2), model: "gaussian" }],
  ["in every row", { y: x.map(() => 1), ...binomial }],
  ["has no logarithm", { y: x, residuals: "log" }],
  ["neither 0 nor 1", binomial],
  ["amounts of 0 or more", { x: x.map((at) => at - 9), model: "hill" }],
  ["perfect separation", { y: [0, 0, 0, 1, 1, 1], ...binomial }],
  ["perfect separation", { x: [0, 1, 2, 2, 3, 4], y: [0, 0, 0, 1, 1, 1], ...binomial }],
  ["perfect separation", { y: [0, 0, 1, 1, 0, 0], model: { polynomial: 2 }, ...binomial }],
  ["perfect separation", { y: [1, 1, 0, 0, 0, 0], model: "logistic", ...binomial }],
])("%s is an error, with no figure: %j", async (words, keys) => {
  const { diagnostics, scene } = await fit({ x, y, ...keys }, ["fit-failed"]);
  expect(diagnostics[0].message).toContain(words);
  expect(scene).toBeUndefined();
});

test.each([
  ["unknown-name", { model: "hill", parameters: { ic50: 1 } }],
  ["bad-range", { model: "hill", parameters: { top: { min: 2, max: 1 } } }],
  ["bad-range", { model: "hill", parameters: { top: { start: 0, min: 1 } } }],
  ["missing-key", { model: "hill", parameters: { top: { fixed: true } } }],
  ["bad-value", { model: "a * x", parameters: ["a", "a"] }],
  ["unused-key", { parameters: ["slope"] }],
  ["conflicting-keys", { prediction: 0.9, yError: 1 }],
  ["conflicting-keys", { prediction: 0.9, ...binomial }],
  ["conflicting-keys", { model: "gaussian", ...binomial }],
])("%s: %j", (code, keys) => fit({ x, y, ...keys }, [code]));

test("a curve of which the data show too little is pointed out", async () => {
  const keys = { x: [1, 2, 3, 4, 5, 6], y: [1.2, 1.9, 3.1, 3.8, 5.2, 5.8], model: "michaelis-menten" };
  expect((await fit(keys, ["poor-fit"])).diagnostics[0].message).toContain("hardly determines `km`");
});

test("long runs are pointed out, unless the author aimed at that minimum", async () => {
  const rows = { x: count(40), y: count(40).map((at) => 3 + 9 * Math.exp(-at / 5)), model: "a * exp(k * x)" };
  expect((await fit({ ...rows, parameters: ["a", "k"] }, ["poor-fit"])).diagnostics[0].message).toContain("long runs");
  await fit({ ...rows, parameters: { a: 9, k: -0.1 } });
});

test("two peaks that overlap are found with no starts", async () => {
  const random = seededRandom(1);
  const peak = (at, center, width) => Math.exp(-(((at - center) / width) ** 2));
  const values = count(60).map((at) => 9 * peak(at, 24, 6) + 6 * peak(at, 34, 5) + 0.05 * (random() - 0.5));
  const model = "a * exp(-((x - m) / s)^2) + b * exp(-((x - n) / t)^2)";
  const { m, n } = (await statsOf({ x: count(60), y: values, model, parameters: [..."amsbnt"] })).parameters;
  expect([m, n].sort()).toEqual([expect.closeTo(24, 1), expect.closeTo(34, 1)]);
});

test("missed small values are pointed out only where a log axis shows them", async () => {
  const rows = { x: [1, 3, 10, 30, 100, 300, 1000], y: [1.1, 8, 105, 950, 9000, 130000, 800000], model: "power" };
  const hintsOn = async (axis) =>
    (await run({ y: axis, layers: [{ type: "fit", ...rows }] })).diagnostics.map(({ hint }) => hint);
  expect(await hintsOn({ scale: "log" })).toEqual([expect.stringContaining("`residuals: log`")]);
  expect(await hintsOn({ scale: "log", range: [1e4, 1e6] })).toEqual([]);
  expect(await hintsOn({})).toEqual([]);
});
