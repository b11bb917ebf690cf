import { expect, test } from "vitest";
import { fitCurve } from "../src/fit.ts";
import { problemOf } from "../src/fit-model.ts";
import { seededRandom } from "../src/fit-sample.ts";
import { leastSquares } from "../src/least-squares.ts";

const { exp, sin } = Math;
const evenly = (count, from, to) =>
  Float64Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));

/** A model from its formula and its slopes, which counts the values that are asked of it. */
function modelOf(...formulas) {
  const [value, ...slopes] = formulas.map((formula) => (inputs) => {
    model.values++;
    return formula(...inputs);
  });
  const model = { value, slopes, values: 0 };
  return model;
}

function observe(model, truth, xs, noise) {
  const random = seededRandom();
  return { xs, ys: xs.map((x) => model.value([x, ...truth]) + noise * (random() + random() - 1)) };
}

const wave = () =>
  modelOf(
    (x, a, w) => a * sin(w * x),
    (x, _, w) => sin(w * x),
    (x, a, w) => a * x * Math.cos(w * x),
  );
const peak = () =>
  modelOf(
    (x, a, m, s) => a * exp(-(((x - m) / s) ** 2)),
    (x, _, m, s) => exp(-(((x - m) / s) ** 2)),
    (x, a, m, s) => ((2 * a * (x - m)) / s ** 2) * exp(-(((x - m) / s) ** 2)),
    (x, a, m, s) => ((2 * a * (x - m) ** 2) / s ** 3) * exp(-(((x - m) / s) ** 2)),
  );

test.each([
  ["a mirror solution", peak(), [3, 5, -1], 2],
  ["a weak wave", wave(), [1, 2], 3],
  ["a wave that the rows undersample", wave(), [1, 50], 1.5],
])("a start that reaches the minimum keeps it, bit for bit: %s", (_, model, truth, noise) => {
  const data = observe(model, truth, evenly(60, 0, 10), noise);
  const fit = fitCurve(model, data, truth);
  expect(fit.rSquared).toBeLessThan(0.8);
  expect(fit.parameters).toEqual(leastSquares(problemOf(model, data), truth).parameters);
  expect(fit.flaw).toBeUndefined();
});

test("a fit that leaves no doubt is not searched", () => {
  const model = peak();
  const data = observe(model, [3, 5, 1], evenly(1000, 0, 10), 0.1);
  model.values = 0;
  leastSquares(problemOf(model, data), [2, 4.5, 1]);
  const forDescent = model.values;
  fitCurve(model, data, [2, 4.5, 1]);
  expect(model.values - 2 * forDescent).toBeLessThan(1500);
});

test.each([0.4, 1.9, 2.5, 2.9])("of the frequencies that fit alike, the search takes the lowest: %d", (w) => {
  const model = wave();
  const { parameters } = fitCurve(model, observe(model, [2, w], evenly(60, 0, 59), 0.2), [1, 1]);
  expect(parameters).toEqual([expect.closeTo(2, 1), expect.closeTo(w, 2)]);
});

test("a narrow peak is found among many rows, in few passes over them", () => {
  const model = peak();
  const data = observe(model, [5, 700, 0.5], evenly(100_000, 0, 1000), 0.1);
  model.values = 0;
  const { parameters } = fitCurve(model, data, [1, -500, 1]);
  expect(parameters).toEqual([5, 700, 0.5].map((value) => expect.closeTo(value, 1)));
  expect(model.values / data.xs.length).toBeLessThan(50);
});

test("the search stays within the work that is spare", () => {
  const model = wave();
  const data = observe(model, [2, 2.5], evenly(60, 0, 59), 0.2);
  model.values = 0;
  const own = leastSquares(problemOf(model, data), [1, 1]);
  const forDescent = model.values;
  const fit = fitCurve(model, data, [1, 1], { work: { spent: () => model.values, spare: () => 500 } });
  expect(model.values - 2 * forDescent).toBeLessThanOrEqual(501);
  expect(fit).toMatchObject({ parameters: own.parameters, flaw: { kind: "explains-little" } });
});
