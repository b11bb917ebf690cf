import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { evaluate, problemsOf } from "./helpers.ts";

const definitions = { "f(u)": "u^3", "g(u, a)": "sum(a u^k, k, 0, 2)", k: "100", "inside(a, b)": "a^2 + b^2 < 4" };
const compile = (source, options) => createScope(definitions).compile(source, ["x", "y"], options);

test.each(
  Object.entries({
    "x!": 6,
    "-x!^2": -36,
    "2^x!": 64,
    "x! y": 12,
    "x^2/2!": 4.5,
    "factorial(x + 1)": 24,
    "Γ(x)": 2,
    "re((1 + 2i)^2)": -3,
    "lambertW(e)": 1,
    "normalCdf(x, 3)": 0.5,
    "ellipticE(pi/2, 0.3) - ellipticE(0.3)": 0,
    "sum(k(k + 1), k, 1, x) + k": 120,
    "sum(i, i, 1, 4)": 10,
    "sum(sum(j k, j, 1, k), k, 1, sum(j, j, 1, 2))": 25,
    "product(x - k, k, 0, 2)": 6,
    "integral(2 t, t, 0, x)": 9,
    "integral(x y, x, 0, x)": 9,
    "sum(g(k, y), k, 1, 2)": 20,
    "derivative(f(x) y, x)": 54,
    "derivative(f(x), x, 2)": 18,
    "derivative(`x`^2, x)": 6,
    "f'(2x)": 108,
    "f''(y)": 12,
    "f'(f'(1))": 27,
    "sin'(0)": 1,
  }),
)("%s is %s", (source, value) => {
  expect(problemsOf(source, ["x", "y"], definitions)).toEqual([]);
  expect(evaluate(source, { x: 3, y: 2 }, definitions)).toBeCloseTo(value, 9);
});

test.each([
  ["sum(x, 1, 1, 2)", "invalid-binder", "1"],
  ["sum(x^n, n, 3)", "argument-count", "sum(x^n, n, 3)"],
  ["sum(n, n, 1, n)", "unknown-name", "n"],
  ["derivative(x, k)", "invalid-binder", "k"],
  ["derivative(x, x, y)", "invalid-binder", "y"],
  ["g'(x, 1)", "invalid-binder", "g'"],
  ["x!!", "unsupported-syntax", "!"],
  ["beta*x", "unknown-name", "beta"],
])("%s is refused with %s", (source, code, marked) => {
  expect(problemsOf(source, ["x", "y"], definitions)).toMatchObject([{ code, marked }]);
});

test("a bound variable is not among those used", () => {
  expect(compile("integral(x, x, 0, y)").expression.uses).toEqual(["y"]);
});

test.each([
  ["x^2 + y^2 = 1", 12],
  ["x == y + 4", -3],
  ["x y", 6],
  ["y = x > 0 ? 5 : 0", -3],
])("the equation %s is off by %s", (source, value) => {
  expect(compile(source, { form: "equation" }).expression.real(3, 2)).toBe(value);
});

test.each([
  ["y < x", "not-an-equation", 2],
  ["y =< x", "not-an-equation", 2],
  ["x = y = 1", "not-an-equation", 6],
  ["y = x and x > 0", "not-an-equation", 6],
  ["y =", "missing-operand", 2],
])("the equation %s is refused with %s", (source, code, start) => {
  expect(compile(source, { form: "equation" }).problems).toMatchObject([{ code, span: { start } }]);
});

test("a complex variable stands for the first two", () => {
  const of = (source) => compile(source, { complexVariable: "z" }).expression;
  expect(of("z^2").uses).toEqual(["x", "y"]);
  expect(of("z*z").complex(3, 2)).toEqual({ re: 5, im: 12 });
  expect(["re", "im", "abs"].map((which) => of("z*z").part(which).real(3, 2))).toEqual([5, 12, expect.closeTo(13, 13)]);
  expect(of("derivative(z*z, z)").complex(3, 2)).toEqual({ re: 6, im: 4 });
  expect(of("derivative(z*z, y)").complex(3, 2)).toEqual({ re: -4, im: 6 });
});

test("a condition splits into signs, through chains and definitions", () => {
  const shape = (part) =>
    part.parts ? [part.kind, ...part.parts.map(shape)] : [part.relation, part.difference.real(3, 2)];
  expect(shape(compile("0 < x <= y or not inside(x, y - 1)").expression.asCondition())).toEqual([
    "or",
    ["and", ["<", -3], ["<=", 1]],
    ["not", ["<", 6]],
  ]);
  expect(compile("x and y > 0").expression.asCondition()).toBeUndefined();
});
