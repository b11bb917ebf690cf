import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";

function mpmath(formulas) {
  const script = `
import json, sys
from mpmath import *
mp.dps = 25
values = [mpc(eval(formula)) for formula in json.load(sys.stdin)]
print(json.dumps([[float(z.real), float(z.imag)] for z in values]))`;
  return JSON.parse(execFileSync("/usr/bin/python3", ["-c", script], { input: JSON.stringify(formulas) }).toString());
}

/** Each case is our formula, mpmath's, and the values of x and y. */
function disagreements(cases) {
  const truths = mpmath(cases.map((entry) => entry[1]));
  return cases.flatMap(([text, , ...values], index) => {
    const { re, im } = createScope()
      .compile(text, ["x", "y"])
      .expression.complex(...values);
    const [a, b] = truths[index];
    return Math.hypot(re - a, im - b) <= 1e-10 * Math.hypot(a, b)
      ? []
      : [`${text} at ${values}: ${re}, ${im} for ${a}, ${b}`];
  });
}

const NAMES =
  "sin cos tan sec csc cot asin acos atan asec acsc acot sinh cosh tanh sech csch coth asinh acosh atanh asech acsch acoth sqrt exp expm1 ln log10 log1p sinc sign arg conj gamma erf".split(
    " ",
  );
const OFF_AXES = [
  [0.3, 0.4],
  [-2, 1.5],
  [-0.7, -3],
  [5, -0.01],
  [1e-4, 2e-4],
  [-12, 9],
];
const ON_CUTS = [
  [2.5, 0],
  [-2.5, 0],
  [0.5, 0],
  [-0.5, 0],
  [0, 2],
  [0, -2],
  [0, 0.5],
  [0, -0.5],
];

test("functions of complex arguments take mpmath's values, on the cuts too", () => {
  const cases = NAMES.flatMap((name) => [
    ...[...OFF_AXES, ...ON_CUTS].map(([x, y]) => [`${name}(x+i*y)`, `${name}(mpc(${x}, ${y}))`, x, y]),
    ...[2.5, -2.5, -0.5].map((x) => [`${name}(x)`, `${name}(mpf(${x}))`, x, 0]),
  ]);
  for (const power of ["7", "-3", "1/3", "-2.5", "x", "i"]) {
    for (const [x, y] of [...OFF_AXES, ...ON_CUTS]) {
      const exponent = { x: `mpf(${x})`, i: "j" }[power] ?? power;
      cases.push([`(x+i*y)^(${power})`, `mpc(${x}, ${y})**(${exponent})`, x, y]);
    }
  }
  expect(disagreements(cases)).toEqual([]);
});

test("derivatives take mpmath's values", () => {
  const smooth = NAMES.filter((name) => !["sign", "arg", "conj"].includes(name));
  const cases = smooth.map((name) => [`derivative(${name}(x+i*y), x)`, `diff(${name}, mpc(0.3, 0.4))`, 0.3, 0.4]);
  cases.push(["derivative(besselJ(x, 2), x)", "diff(lambda n: besselj(n, 2), 1.5)", 1.5]);
  expect(disagreements(cases)).toEqual([]);
});

test("integrals take mpmath's values", () => {
  const cases = [
    ["integral(sin(t^2), t, 0, 20)", "quad(lambda t: sin(t*t), linspace(0, 20, 60))"],
    ["integral(1/sqrt(cos(t)-cos(2)), t, 0, 2)", "sqrt(2)*ellipk(sin(1)**2)"],
    ["integral(log(t)*log(1-t), t, 0, 1)", "quad(lambda t: log(t)*log(1-t), [0, 1])"],
    ["integral(log(t)/sqrt(t), t, 0, 2)", "quad(lambda u: 4*log(u), [0, sqrt(2)])"],
    ["integral(t^(-0.3)*exp(-t), t, 0, inf)", "gamma(0.7)"],
    ["integral(exp(3i*t)/(1+t), t, 0, 5)", "quad(lambda t: exp(3j*t)/(1+t), [0, 2, 5])"],
    ["integral(sqrt(t), t, -1, 2)", "quad(sqrt, [-1, 0, 2])"],
    ["integral(besselJ(0, t)*exp(-t), t, 0, inf)", "1/sqrt(2)"],
    ["integral(sqrt(tan(t)), t, 0, pi/2)", "pi/sqrt(2)"],
    ["integral(1/(1e-8+(t-0.3)^2), t, 0, 1)", "1e4*(atan(7000)+atan(3000))"],
  ];
  expect(disagreements(cases)).toEqual([]);
});
