import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { evaluate, problemsOf } from "./helpers.ts";

const { PI, E, LN2, SQRT2, sin, cos, sqrt } = Math;
const at = { x: 3, y: -2, theta: 0.5, t: 4 };

test.each(
  Object.entries({
    "x**2": 9,
    "x(x-2)": 3,
    "x(x-1)^2": 12,
    "2x": 6,
    "2 t": 8,
    "2pi x": 6 * PI,
    "(x+1)(x-1)": 8,
    "2e^x": 2 * E ** 3,
    "2e-x": 2 * E - 3,
    "2e−1": 0.2,
    "-x^2": -9,
    "2^3^2": 512,
    "2^-x": 0.125,
    "x\n+ 1": 4,
    "3x^2 y": -54,
    "x²y": -18,
    "|y|": 2,
    "||y|-x|": 1,
    "|x-|y||": 1,
    "|x||y|": 6,
    "2|y|^2": 8,
    "|y|x": 6,
    "|x| || 0": 1,
    "|(2|y|)-5|": 1,
    "sin^2(x)": sin(3) ** 2,
    "x sin²(x) cos(x)": 3 * sin(3) ** 2 * cos(3),
    "cos^t(x)": cos(3) ** 4,
    π: PI,
    θ: 0.5,
    "2πθ": PI,
    πx: 3 * PI,
    "x⁻¹": 1 / 3,
    "x¹⁰": 59049,
    "√t": 2,
    "√y²": 2,
    "2√(x+1)": 4,
    "√(t)^3": 8,
    "√√t": SQRT2,
    "√|y|+1": SQRT2 + 1,
    "x − 1 × 4 ÷ 2·3": -3,
    "x ≤ 3": 1,
    "x ≥ 4": 0,
    "x ≠ 3": 0,
    "1 < x <= 3 < t": 1,
    "1 < x < 2": 0,
    "x>0 && y>0": 0,
    "x>0 || y>0": 1,
    "not x > 5": 1,
    "not x > 5 and y > 0": 0,
    "!(x > 5)": 1,
    "x>0 ? y>0 ? 1 : 2 : 3": 2,
    "x<0 ? 1 : y<0 ? 2 : 3": 2,
    "x>0?.5:1": 0.5,
    "y % 3": 1,
    "x mod -2": -1,
    "mod(y, 3)": 1,
    "x mod (2)": 1,
    "ln(e)": 1,
    "log(2)": LN2,
    "log1p(1)": LN2,
    "expm1(log(2))": 1,
    "arcsin(1/2)": PI / 6,
    "acos(1/2)": PI / 3,
    "atan(1)": PI / 4,
    "atan2(1, -1)": 0.75 * PI,
    "asec(2)": PI / 3,
    "acsc(2)": PI / 6,
    "acot(sqrt(3))": PI / 6,
    "sec(pi/3)": 2,
    "csc(pi/6)": 2,
    "cot(pi/6)": sqrt(3),
    "tan(tau/8)": 1,
    "sinh(ln(2))": 0.75,
    "cosh(ln(2))": 1.25,
    "tanh(ln(2))": 0.6,
    "sech(ln(2))": 0.8,
    "csch(ln(2))": 4 / 3,
    "coth(ln(2))": 5 / 3,
    "asinh(3/4)": LN2,
    "acosh(5/4)": LN2,
    "artanh(3/5)": LN2,
    "asech(4/5)": LN2,
    "acsch(4/3)": LN2,
    "acoth(5/3)": LN2,
    "sinc(0)": 1,
    "sinc(pi/2)": 2 / PI,
    "hypot(x, t, 12)": 13,
    "min(x, t, y)": -2,
    "max(x, t)": 4,
    "sign(y)": -1,
    "fix(-2.7)": -2,
    "floor(-2.2)": -3,
    "ceil(2.2)": 3,
  }),
)("%s is read as meant", (source, expected) => {
  expect(problemsOf(source, Object.keys(at))).toEqual([]);
  expect(evaluate(source, at)).toBeCloseTo(expected, 12);
});

test.each(
  Object.entries({
    "log(1000, 10)": 3,
    "log(243, 3)": 5,
    "log10(1e15)": 15,
    "log2(8)": 3,
    "cbrt(-27)": -3,
    "nthRoot(-125, 3)": -5,
    "round(-2.5)": -3,
    "round(1.005, 2)": 1.01,
    "round(1250, -2)": 1300,
    "round(0.1, 400)": 0.1,
    "-∞": -Infinity,
    "3e-19 > 2e-19": 1,
    "0.1 + 0.2 == 0.3": 0,
    "y^(1/3)": NaN,
    "nthRoot(y, 2)": NaN,
    "sqrt(y) > 0 ? 1 : 2": NaN,
    "sqrt(y)^0": NaN,
    "not NaN": NaN,
    "1 or NaN": 1,
    "0 or NaN": NaN,
    "0 and NaN": 0,
    "1 and NaN": NaN,
    "2 < 1 < NaN": NaN,
    "max(1, NaN)": NaN,
    "x mod 0": NaN,
    "log(x, 1)": NaN,
    "y < 0 ? 1 : sqrt(y)": 1,
  }),
)("%s is exactly %s", (source, expected) => {
  expect(evaluate(source, at)).toBe(expected);
});

test("variables are matched literally in backticks, and win over other names", () => {
  expect(evaluate("2`Speed [m/s]` + `it's`", { "Speed [m/s]": 4, "it's": 1 })).toBe(9);
  expect(evaluate("Δx + température + omega0 + e + in", { Δx: 1, température: 2, "ω₀": 4, e: 8, in: 16 })).toBe(31);
  expect(evaluate("max(max, 2) + k", { max: 5, k: 1 }, { k: "100" })).toBe(6);
});

test("values follow the order of the variables", () => {
  const scope = createScope({ "first(p, q)": "p" });
  const { expression } = scope.compile("first(d, b) - a", ["a", "b", "c", "d"]);
  expect(expression.uses).toEqual(["a", "d"]);
  expect(expression.realOf(Float64Array.of(1, 2, 3, 10))).toBe(9);
  expect(expression.real(1, 2, 3)).toBeNaN();
  expect(scope.compile("a - b/c", ["a", "b", "c"]).expression.real(1, 6, 2)).toBe(-2);
});
