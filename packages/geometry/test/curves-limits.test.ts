import { createScope } from "@plotwright/expr";
import { expect, test } from "vitest";
import { graphExtent, sampleCurve } from "../src/index.ts";
import { traceImplicit } from "../src/internal.ts";
import { formula, graph, linear, worstMiss } from "./curves-support.ts";

test.each([
  ["(1-cos(x))/x^2", 0, 1 / 2],
  ["(exp(x)-1)/x", 0, 1],
  ["(x^2-1)/(x-1)", 1, 2],
  ["x^3/(exp(x)-1) + 1", 0, 1],
  ["(x-sin(x))/x^3", 0, 1 / 6],
  ["(sin(x)-x+x^3/6)/x^5", 0, 1 / 120],
  ["1/x-1/(exp(x)-1)", 0, 1 / 2],
  ["(sqrt(1+(x-2)^2)-1)/(x-2)^2", 2, 1 / 2],
])("%s passes smoothly through its hole", (source, hole, limit) => {
  const xs = [hole - 0.01, hole + 0.01];
  const { min, max, openMin, openMax } = graphExtent(formula(source), xs, linear(xs, 360), { log: false });
  expect([openMin, openMax]).toEqual([false, false]);
  expect(Math.max(limit - min, max - limit)).toBeLessThan(0.006 * limit);
  const { pieces, poles, doubt, f } = graph(source, xs, [0.99 * limit, 1.01 * limit]);
  expect([pieces.length, poles, doubt]).toEqual([1, [], undefined]);
  expect(f.real(hole + 1e-9)).toBeCloseTo(limit, 8);
  expect(f.real(hole)).toBeNaN();
});

test("a series does not paper over a pole or a spike beside the hole", () => {
  expect(graph("(1-cos(x))/x^3", [-1, 1], [-9, 9]).poles).toEqual([0]);
  expect(formula("(1-cos(x))/x^2 + exp(-1e6 (x-0.02)^2)").real(0.02)).toBeCloseTo(1.5, 4);
});

test("an overflow on the way is avoided or named", () => {
  expect(formula("exp(x)/(1+exp(x))").real(900)).toBe(1);
  const { f, notRealAt } = graph("sinh(x)/cosh(x)", [0, 1000], [0, 2]);
  expect(f.whyNotReal(notRealAt[0]).code).toBe("overflow");
  expect(formula("log(x)").whyNotReal(-1).code).toBe("not-real");
});

test("a divergent sum gives up early, and a slow one is extrapolated", () => {
  const zeta = formula("sum(1/k^x, k, 1, inf)");
  expect(zeta.real(0.5)).toBeNaN();
  expect(zeta.work()).toBeLessThan(5e4);
  expect(zeta.real(2)).toBeCloseTo(Math.PI ** 2 / 6, 10);
  expect(formula("sum(k exp(-k/x), k, 1, inf)").real(200) * 4 * Math.sinh(1 / 400) ** 2).toBeCloseTo(1, 10);
});

test("a long Fourier sum is drawn truly, with a hair-thin spike on it", () => {
  const drawn = graph("4/pi*sum(sin((2k-1) x)/(2k-1), k, 1, 50) + exp(-1e10 (x-1.5)^2)", [-4, 8], [-1.3, 2.2]);
  expect(drawn.doubt).toBeUndefined();
  expect(worstMiss(drawn, [1.5], 3000)).toBeLessThan(0.5);
});

test("costly graphs and paths stop within their budget, and say so", () => {
  const costly = () => {
    let work = 0;
    const real = (t) => {
      work += 1e6;
      return Math.sin(t);
    };
    return { real, work: () => work };
  };
  const [f, g] = [costly(), costly()];
  expect(graph(f, [0, 9], [-1, 1]).doubt).toEqual([0, 9]);
  const plane = { x: linear([-1, 1], 300), y: linear([-1, 1], 300) };
  expect(sampleCurve(g, formula("cos(x)"), [0, 9], plane).doubt).toEqual([0, 9]);
  expect(Math.max(f.work(), g.work())).toBeLessThan(8e7);
});

test("a costly implicit curve is traced coarsely, and says so", () => {
  const { expression } = createScope().compile("sin(9 x) - sin(9 y)", ["x", "y"]);
  const field = { ...expression, work: () => 1000 * expression.work() };
  const traced = traceImplicit(field, { x: linear([-3, 3], 300), y: linear([-3, 3], 300) });
  expect(traced.uncertain).toBe(true);
  expect(field.work()).toBeLessThan(4e8);
});
