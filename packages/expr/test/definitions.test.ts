import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { evaluate } from "./helpers.ts";

const chain = (length, link) => Object.fromEntries(Array.from({ length }, (_, n) => link(length - n, length - n - 1)));

test("definitions come in any order and win over built-in names", () => {
  const definitions = { "f(t)": "exp(-t/τ) * g(t, e)", "g(x, a)": "a cos(2 x)", tau: "5", e: "i + 1", i: "2" };
  expect(evaluate("f(x)", { x: 1 }, definitions)).toBeCloseTo(Math.exp(-0.2) * 3 * Math.cos(2), 14);
  expect(evaluate("sin(x)", { x: 2 }, { "sin(x)": "10x" })).toBe(20);
  expect(evaluate("|x|", { x: -2 }, { "abs(x)": "10x" })).toBe(2);
});

test("nested calls keep their arguments apart", () => {
  expect(evaluate("f(f(x+1, 1), f(2x, x+2))", { x: 3 }, { "f(a, b)": "10a + b" })).toBe(475);
});

test.each([
  [{ g: "x^2" }, "g", "value", "constant-uses-variable", "`g(x): x^2`"],
  [{ "f(x)": "a x", k: "f(1)" }, "f(x)", "value", "unknown-name", "`f(x, a)`"],
  [{ "f(x)": "f(x) + f(1)" }, "f(x)", "value", "recursive-definition", "lead back"],
  [{ "f(x)": "g(x)", "g(x)": "1 + f(x)" }, "g(x)", "value", "recursive-definition", "lead back"],
  [{ "f(2)": "1" }, "f(2)", "key", "invalid-definition", "f(x, a)"],
  [{ "f(x, x)": "1" }, "f(x, x)", "key", "duplicate-parameter", "Rename"],
  [{ theta: "1", θ: "2" }, "θ", "key", "duplicate-definition", "rename"],
])("%j has one problem", (definitions, definition, place, code, cure) => {
  expect(createScope(definitions).problems).toMatchObject([
    { definition, in: place, problem: { code, hint: expect.stringContaining(cure) } },
  ]);
});

test("a broken definition fails its users silently, and no others", () => {
  const scope = createScope({ a: "1 +", "f(x)": "a x", "g(x,)": "x", k: "2" });
  expect(scope.problems).toHaveLength(2);
  expect(scope.compile("f(x)", ["x"])).toEqual({ problems: [] });
  expect(scope.compile("g(x, 1)", ["x"])).toEqual({ problems: [] });
  expect(scope.compile("k x", ["x"]).expression.real(4)).toBe(8);
});

test("definitions that double at each level are shared or refused", () => {
  expect(evaluate("a60", {}, { ...chain(60, (n, m) => [`a${n}`, `a${m} + a${m}`]), a0: "1" })).toBe(2 ** 60);
  expect(evaluate(`${"f(".repeat(60)}x${")".repeat(60)}`, { x: 1 }, { "f(x)": "x + x" })).toBe(2 ** 60);
  const doubling = { ...chain(60, (n, m) => [`f${n}(x)`, `f${m}(f${m}(x))`]), "f0(x)": "x + 1" };
  expect(createScope(doubling).problems).toMatchObject([{ problem: { code: "expression-too-large" } }]);
});

test("a long chain of definitions is computed or refused", () => {
  const counting = (length) => ({ ...chain(length, (n, m) => [`a${n}`, `a${m}`]), a0: "7" });
  expect(evaluate("a990", {}, counting(990))).toBe(7);
  expect(createScope(counting(5000)).problems).toMatchObject([{ problem: { code: "expression-too-large" } }]);
});
