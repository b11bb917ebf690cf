import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { evaluate, problemsOf } from "./helpers.ts";

test.each([
  ["sin x", "missing-brackets", 0, "sin", "`sin(x)`"],
  ["1 + sin^2 2x", "missing-brackets", 4, "sin", "`sin^2(2x)`"],
  ["xy", "unknown-name", 0, "xy", "`x*y`"],
  ["sinx", "unknown-name", 0, "sinx", "`sin(x)`"],
  ["x2", "unknown-name", 0, "x2", "`x^2`"],
  ["|x|² − g*x", "unknown-name", 7, "g", "`define`"],
  ["constructor", "unknown-name", 0, "constructor", "`define`"],
  ["2 sqr(x)", "unknown-function", 2, "sqr", "`sqrt`"],
  ["xsin(x)", "unknown-function", 0, "xsin", "`x*sin`"],
  ["sin^-1(x)", "ambiguous-inverse", 0, "sin^-1", "`asin(x)`"],
  ["tan⁻¹(x)", "ambiguous-inverse", 0, "tan⁻¹", "`atan(x)`"],
  ["y = x^2", "assignment", 2, "=", "`x^2`"],
  ["x = 1 ? 2 : 3", "assignment", 2, "=", "`==`"],
  ["1,5", "unexpected-comma", 1, ",", "`1.5`"],
  ["1 + sin(1,5)", "argument-count", 4, "sin(1,5)", "point"],
  ["max()", "argument-count", 0, "max()", "max(x, 0)"],
  ["2*(x+sin(x)", "unbalanced-bracket", 2, "(", "`)`"],
  ["sin(", "unbalanced-bracket", 3, "(", "`)`"],
  ["x+1)", "unbalanced-bracket", 3, ")", "`(`"],
  ["(|x)", "unbalanced-bracket", 1, "|", "`|`"],
  ["x + `a", "unbalanced-bracket", 4, "`", "another"],
  ["x **", "missing-operand", 2, "**", "Add"],
  ["5% + x", "missing-operand", 1, "%", "100"],
  ["1 000", "missing-operator", 2, "000", "no spaces"],
  ["x > 0 ? 1", "incomplete-conditional", 6, "?", "both"],
  ["x.constructor", "unsupported-syntax", 1, ".", "backticks"],
  ["np.sin(x)", "unsupported-syntax", 0, "np.", "Drop the prefix `np.`"],
  ["2*Math.PI", "unsupported-syntax", 2, "Math.", "Drop the prefix `Math.`"],
  ["1 + math.e", "unsupported-syntax", 4, "math.", "Drop the prefix `math.`"],
  ["scipy.special.erf(x)", "unsupported-syntax", 0, "scipy.special.", "Drop"],
  ["1:5", "unsupported-syntax", 1, ":", "conditional"],
  ["[1, 2]", "unsupported-syntax", 0, "[", "Group"],
  ['x + "a"', "unsupported-syntax", 4, '"', "backticks"],
  ['import("a")', "unsupported-syntax", 0, "import", "`define`"],
  ["x # + 1", "unsupported-syntax", 2, "#", "Remove"],
  ["x + 😀", "unsupported-syntax", 4, "😀", "Remove"],
  [" ", "empty-expression", 0, " ", "number"],
])("%s is refused with %s", (source, code, start, marked, cure) => {
  expect(problemsOf(source)).toMatchObject([
    { severity: "error", code, marked, span: { start }, hint: expect.stringContaining(cure) },
  ]);
  expect(createScope().compile(source, ["x", "y"]).expression).toBeUndefined();
});

test.each([
  ["1/2x", "ambiguous-division", "(1/2)*x", 2],
  ["x/2y", "ambiguous-division", "x/(2y)", 0.4],
  ["x/2/4y", "ambiguous-division", "x/2/(4y)", 0.1],
  ["e^2x", "ambiguous-power", "(e^2)*x", 4 * Math.exp(2)],
  ["3e^-2 x", "ambiguous-power", "(e^-2)*x", 12 * Math.exp(-2)],
  ["√4x", "ambiguous-root", "sqrt(4)", 8],
  ["|2|x|-1|", "ambiguous-bars", "side by side", 8],
])("%s warns of the reading taken", (source, code, reading, value) => {
  expect(problemsOf(source)).toMatchObject([{ severity: "warning", code, message: expect.stringContaining(reading) }]);
  expect(evaluate(source, { x: 4, y: 5 })).toBeCloseTo(value, 12);
});

test("a value that hides a function multiplies, with a warning", () => {
  expect(problemsOf("sign(2)", ["sign"])).toMatchObject([{ code: "shadowed-function" }]);
  expect(evaluate("sign(2)", { sign: 3 })).toBe(6);
});

test("every unknown name is reported once, in order, with a likely name", () => {
  expect(problemsOf("tmep + foo(h) * tmep + `Sped [m/s]`", ["temp", "Speed [m/s]"])).toMatchObject([
    { marked: "tmep", hint: "Did you mean `temp`?" },
    { marked: "foo" },
    { marked: "h" },
    { marked: "`Sped [m/s]`", hint: expect.stringContaining("`Speed [m/s]`") },
  ]);
});

test("very long or deep text is refused or computed, and never overflows the stack", () => {
  for (const source of [`${"(".repeat(900)}x`, `${"-".repeat(1999)}x`, "x ".repeat(2000), "x+".repeat(1e5)]) {
    expect(problemsOf(source)).toMatchObject([{ code: "expression-too-large" }]);
  }
  expect(evaluate(`${"x+".repeat(900)}x`, { x: 1 })).toBe(901);
  expect(evaluate(`${"x^".repeat(900)}x`, { x: 1 })).toBe(1);
  expect(evaluate(`${"abs(".repeat(64)}x${")".repeat(64)}`, { x: -1 })).toBe(1);
});

test.each(["air temp", "Speed [m/s]", "run.2", "it's"])("the column %s without backticks gets one error", (name) => {
  expect(problemsOf(`1 + ${name} * 2`, [name])).toMatchObject([{ code: "unquoted-name", marked: name }]);
});
