import { expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { clipPolyline } from "../src/clip.ts";
import { sampleCurve } from "../src/index.ts";
import { identity, polarToCartesian } from "../src/internal.ts";
import { distanceTo, formula, HEIGHT, linear, segmentsOf } from "./curves-support.ts";

const TURN = 2 * Math.PI;
const axis = linear([-2, 2], HEIGHT);
const square = { x: axis, y: axis };
const disc = { x: linear([0, TURN], TURN * 120), y: linear([0, 2], 120), polar: { radians: 1, reflects: true } };

/** Checks the path against dense evaluation both ways, within the disc of radius 2. */
function check(x, y, [from, to], plane, { poles = [], at = [], most = 3000, dense = 40_000 } = {}) {
  const place = plane.polar ? (a, r) => [60 * r * Math.cos(a), 60 * r * Math.sin(a)] : (a, b) => [60 * a, 60 * b];
  const sampled = sampleCurve(x, y, [from, to], plane);
  const inputs = Array.from({ length: dense + 1 }, (_, k) => from + ((to - from) * k) / dense);
  const truth = [...inputs, ...at].sort((a, b) => a - b).map((t) => place(x.real(t), y.real(t)));
  const ink = segmentsOf([sampled.points], place);
  const shown = (point) => Math.hypot(...point) < 120;

  const toInk = distanceTo(ink);
  expect(truth.filter((point, k) => (k % 5 === 0 || at.length) && shown(point) && toInk(...point, 0.3) > 0.3)).toEqual(
    [],
  );
  const steps = truth.slice(1).map((point, k) => [...truth[k], ...point]);
  const toTruth = distanceTo(steps.filter(([a, b, c, d]) => Math.hypot(c - a, d - b) < 8));
  const middles = ink.map(([a, b, c, d]) => [(a + c) / 2, (b + d) / 2]);
  expect(middles.filter((point) => shown(point) && toTruth(...point, 0.3) > 0.3)).toEqual([]);
  expect(sampled.poles).toEqual(poles.map((pole) => expect.closeTo(pole, 6)));
  expect(sampled.doubt).toBeUndefined();
  expect(sampled.points.length / 2).toBeLessThan(most);
  return sampled;
}

const spike = Array.from({ length: 801 }, (_, k) => 1 + (k - 400) * 1e-9);

test.each([
  ["cos(t)", "sin(t)", [0, TURN], 1, { most: 300 }],
  ["cos(t)^3", "sin(t)^3", [0, TURN], 1, { most: 300 }],
  ["t*cos(t)/200", "t*sin(t)/200", [0, 50 * TURN], 1, { most: 10_000 }],
  ["sin(13t)", "sin(17t)", [0, TURN], 1, {}],
  ["3t/(1+t^3)", "3t^2/(1+t^3)", [-30, 30], 2, { poles: [-1] }],
  ["1/cos(t)", "tan(t)", [0, TURN], 3, { poles: [TURN / 4, TURN * 0.75] }],
  ["t", "floor(t)/2", [-1.5, 1.5], 4, {}],
  ["t", "sqrt(1-t^2)", [-2, 2], 1, {}],
  ["t/5", "(1-cos(t))/t^2", [-9, 9], 1, {}],
  ["cos(t)", "sin(t)+exp(-((t-1)/1e-7)^2)/2", [0, TURN], 1, { at: spike }],
  ["t*cos(t)", "t*sin(t)", [0, 200], 1, { most: 300 }],
])("(%s, %s) is true", (x, y, range, branches, options) => {
  const { points } = check(formula(x, "t"), formula(y, "t"), range, square, options);
  expect(clipPolyline(points, axis, axis).length).toBe(branches);
});

test.each([
  ["1", [0, TURN], { most: 300 }],
  ["cos(4t)", [0, TURN], {}],
  ["t/60", [-10 * TURN, 10 * TURN], {}],
  ["1/cos(t)", [0, 3], { poles: [TURN / 4] }],
  ["sqrt(cos(2t))", [0, TURN], { dense: 100_000 }],
  ["1+exp(-((t-1)/1e-7)^2)/2", [0, TURN], { at: spike }],
])("r = %s is true, on either kind of plane", (source, range, options) => {
  check(identity, formula(source, "t"), range, disc, options);
  const { x, y } = polarToCartesian(identity, formula(source, "t"), 1);
  check(x, y, range, square, options);
});

test("oscillation finer than the line is a band of the right height", () => {
  const { points, doubt } = sampleCurve(identity, formula("sin(1e6*t)", "t"), [-1, 1], square);
  const distance = distanceTo(segmentsOf([points], (a, b) => [60 * a, 60 * b]));
  for (let x = -60; x < 60; x += 0.37) expect(Math.max(distance(x, 60), distance(x, -60))).toBeLessThan(0.5);
  expect(doubt).toBeUndefined();
  expect(points.length / 2).toBeLessThan(3000);
});

test("too many turns to draw are doubted", () => {
  expect(sampleCurve(formula("cos(t)", "t"), formula("sin(1.1t)", "t"), [0, 1e7], square).doubt).toBeDefined();
});

test("polar bounds enclose values and slopes", () => {
  const random = seededRandom(5);
  const { x, y } = polarToCartesian(formula("40t^2", "t"), formula("1+2sin(3t)", "t"), Math.PI / 180);
  for (let trial = 0; trial < 500; trial++) {
    const [from, width, f] = [random() * 10 - 5, 10 ** (-3 * random()), trial % 2 ? x : y];
    const { low, high, slopeLow, slopeHigh } = f.bounds(from, from + width);
    const t = from + width * (0.1 + 0.9 * random());
    const slope = (f.real(t) - f.real(from)) / (t - from);
    expect(low <= f.real(t) && f.real(t) <= high && slopeLow <= slope && slope <= slopeHigh).toBe(true);
  }
});
