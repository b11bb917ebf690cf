import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";

const scope = createScope({ "f(u)": "sum(u^k, k, 1, 3)", "root(u)": "u^(1/3)" });
function compile(text) {
  const { expression, problems } = scope.compile(text, ["x"]);
  if (!expression) throw new Error(problems[0].message);
  return expression;
}
const { PI, E, sqrt, sin, cos, exp, log } = Math;

test.each([
  ["abs(sqrt(x))", -4, 2],
  ["sqrt(x)^2", -4, -4],
  ["re(log(x))", -2, log(2)],
  ["abs(1/(1+i*x))", 1, Math.SQRT1_2],
  ["exp(i*x)+exp(-i*x)", 1, 2 * cos(1)],
  ["exp(i*x)", PI, -1],
  ["i^i", 0, exp(-PI / 2)],
  ["x>0 and log(x)<1", -1, 0],
  ["x<0 or log(x)<1", -1, 1],
  ["sum(k, k, 1, x)", 4.7, 10],
  ["sum(k, k, 1, 0.3/0.1)", 0, 6],
  ["sum(k, k, 1, x) + product(k, k, 1, x)", 0, 1],
  ["sum(sum(j*k, j, 1, k), k, 1, x)", 3, 25],
  ["sum(x^k/k!, k, 0, inf)", 1, E],
  ["sum(1/k^2, k, 1, inf)", 0, PI ** 2 / 6],
  ["sum((-1)^k/k, k, 1, inf)", 0, -log(2)],
  ["re(product(1+i*k, k, 1, 3))", 0, -10],
  ["integral(1/sqrt(t), t, 0, x)", 4, 4],
  ["integral(t^(-0.95), t, 0, 1)", 0, 20],
  ["integral(1/sqrt(1-t^2), t, -1, 1)", 0, PI],
  ["integral(1/sqrt(abs(t-0.3)), t, 0, 1)", 0, 2 * (sqrt(0.3) + sqrt(0.7))],
  ["integral(log(t), t, 1, 0)", 0, 1],
  ["integral(exp(-t^2), t, -inf, inf)", 0, sqrt(PI)],
  ["integral(exp(-(t-1000)^2), t, 0, inf)", 0, sqrt(PI)],
  ["integral(t^3/(exp(t)-1), t, 0, inf)", 0, PI ** 4 / 15],
  ["integral(t^(-1.1), t, 1, inf)", 0, 10],
  ["integral(sin(t)/t, t, 0, inf)", 0, PI / 2],
  ["integral(cos(t)/(1+t^2), t, -inf, inf)", 0, PI / E],
  ["integral(t<0.001 ? 1/sqrt(t) : 0, t, 0, 1)", 0, 2 * sqrt(0.001)],
  ["integral(t<0.001 ? 1/sqrt(t) : 1, t, 0, 1)", 0, 0.999 + 2 * sqrt(0.001)],
  ["integral(floor(t), t, 0, x)", 20.5, 200],
  ["integral(abs(t-0.001), t, 0, 1)", 0, (0.001 ** 2 + 0.999 ** 2) / 2],
  ["integral(t<0.001 ? 1 : 0, t, 0, 1)", 0, 0.001],
  ["integral(cos(t)+exp(-((t-3.217)/0.0002)^2), t, 0, 10)", 0, sin(10) + 0.0002 * sqrt(PI)],
  ["integral(integral(u*t, u, 0, t), t, 0, x)", 2, 2],
  ["im(integral(exp(i*t), t, 0, x))", 2, 1 - cos(2)],
  ["derivative(x^x, x)", 2, 4 * (1 + log(2))],
  ["derivative(derivative(sin(x^2), x), x)", 1, 2 * cos(1) - 4 * sin(1)],
  ["derivative(f(x), x)", 2, 17],
  ["derivative(product(x-k, k, 1, 3), x)", 2, -1],
  ["derivative(integral(sin(x*t), t, 0, x), x)", 1, 2 * sin(1) - 1 + cos(1)],
  ["derivative(x<0 ? -x^2 : x^3, x)", -1, 2],
  ["derivative(abs(1/(1+i*x)), x)", 1, -(2 ** -1.5)],
  ["derivative(abs(sqrt(x)), x)", -4, -0.25],
  ["derivative(erf(x), x)", 1, 2 / sqrt(PI) / E],
  ["derivative(sinc(x), x)", 0.2, (cos(0.2) - sin(0.2) / 0.2) / 0.2],
])("%s at %d", (text, x, expected) => {
  expect(Math.abs(compile(text).real(x) - expected)).toBeLessThanOrEqual(1e-10 * Math.abs(expected));
});

test.each([
  ["1+x^(1/3)", "odd-root", "x^(1/3)", /cbrt/],
  ["1+root(x)", "odd-root", "root(x)", /cbrt/],
  ["2*sqrt(x*1e-30)", "not-real", "sqrt(x*1e-30)", /not a real/],
  ["1+1e-9*i", "not-real", "i", /complex/],
  ["sqrt(x) < 1", "not-real", "sqrt(x)", /not a real/],
  ["derivative(log(x), x)", "not-real", "log(x)", /not a real/],
  ["integral(1/t, t, 0, 1)", "not-converged", "integral(1/t, t, 0, 1)", /converge/],
  ["integral(1/t, t, x, 1)", "not-converged", "integral(1/t, t, x, 1)", /converge/],
  ["integral(1/t, t, x, 8)", "not-converged", "integral(1/t, t, x, 8)", /converge/],
  ["integral(1/t, t, 1, inf)", "not-converged", "integral(1/t, t, 1, inf)", /converge/],
  ["integral(sin(t), t, 0, inf)", "not-converged", "integral(sin(t), t, 0, inf)", /converge/],
  ["integral(sqrt(t), t, x, 1)", "not-real", "sqrt(t)", /not a real/],
  ["sum(1/k, k, 1, inf)", "not-converged", "sum(1/k, k, 1, inf)", /converge/],
  ["sum((-1)^k, k, 1, inf)", "not-converged", "sum((-1)^k, k, 1, inf)", /converge/],
  ["sum(k, k, 1, 1e12)", "not-converged", "sum(k, k, 1, 1e12)", /too many/],
  ["sum(sum(j*k, j, 1, 1e5), k, 1, 1e5)", "not-converged", "sum(sum(j*k, j, 1, 1e5), k, 1, 1e5)", /too many/],
])("%s is not real at -8, and says why", (text, code, marked, words) => {
  const expression = compile(text);
  expect(expression.real(-8)).toBeNaN();
  const problem = expression.whyNotReal(-8);
  expect([problem.code, text.slice(problem.span.start, problem.span.end)]).toEqual([code, marked]);
  expect(`${problem.message} ${problem.hint}`).toMatch(words);
});

test("an integral finds a narrow peak on any background, to a ten-thousandth of the whole", () => {
  const backgrounds = [
    ["0", 0],
    ["sin(3t)^2 + cos(3t)^2", 4],
    ["t^3 - 3t^2 + 3t", 24],
    ["exp(t)/(1 + exp(t))^2", 1 / 2 - 1 / (1 + exp(4))],
  ];
  for (let trial = 1; trial <= 200; trial++) {
    const [background, area] = backgrounds[trial % 4];
    const [centre, width, mass] = [0.5 + 3 * ((trial * 0.618034) % 1), 10 ** -(2 + (trial % 5)), 10 ** -(trial % 7)];
    const value = compile(`integral(${background} + ${mass} normalPdf(t, x, ${width}), t, 0, 4)`).real(centre);
    expect(Math.abs(value / (area + mass) - 1)).toBeLessThan(1e-4);
  }
});

test("an endless sum ends where its terms have faded, though they would overflow further on", () => {
  expect(compile("sum(exp(-x) x^k/k!, k, 0, inf)").real(50)).toBeCloseTo(1, 12);
  expect(compile("sum(exp(-x) x^k/k!, k, 0, inf)").real(150)).toBeNaN();
});

/** By the arithmetic-geometric mean. */
function ellipticK(complement) {
  let [a, b] = [1, sqrt(complement)];
  for (let step = 0; step < 12; step++) [a, b] = [(a + b) / 2, sqrt(a * b)];
  return PI / (2 * a);
}

test.each([
  ["integral(1/sqrt(2 (cos(t) - cos(x))), t, 0, x)", [2e-4, 0.002, 0.02, 1, 3.14], (x) => ellipticK(cos(x / 2) ** 2)],
  ["integral(1/sqrt(1 - x sin(t)^2), t, 0, pi/2)", [1 - 2 ** -20, 1 - 2 ** -30, 1 - 2 ** -38], (x) => ellipticK(1 - x)],
  ["integral((1 - cos(t))/t^2, t, 0, x)", [0.001, 0.003, 0.01], (x) => x / 2 - x ** 3 / 72],
  ["integral(tanh(1/x)/(1 + t), t, 0, 50)", [0], () => log(51)],
])("rounding within %s costs little, and is reported", (text, inputs, truth) => {
  const expression = compile(text);
  for (const x of inputs) {
    const before = expression.work();
    const off = Math.abs(expression.real(x) - truth(x));
    expect(expression.work() - before).toBeLessThan(2e5);
    expect(off).toBeLessThan(1e-5 * truth(x));
    expect(off).toBeLessThan(30 * expression.withError([x]).error + 1e-9 * truth(x));
  }
});

test.each([
  ["integral(1/sqrt(1 - x sin(t)^2), t, 0, pi/2)", [1, 1 + 1e-8, 1 + 1e-6, 1.2]],
  ["integral(1/sqrt(cos(t) - cos(x)), t, 0, x)", [PI]],
  ["integral(1/(1 - cos(t)), t, 0, x)", [0.01, 1]],
  ["integral(t/(1 - cos(t)), t, 0, x)", [0.01, 1]],
])("rounding does not make %s seem to converge", (text, inputs) => {
  const expression = compile(text);
  for (const x of inputs) expect(expression.real(x)).toBeNaN();
  expect(expression.work()).toBeLessThan(2e6 * inputs.length);
});

test("a faint ripple is not taken for rounding", () => {
  for (let trial = 1; trial <= 40; trial++) {
    const [height, rate] = [10 ** -(3 + (trial % 6)), 10 ** (1 + 3 * ((trial * 0.618034) % 1))];
    const value = compile(`integral(1 + ${height} sin(x t), t, 0, 1)`).real(rate);
    expect(Math.abs(value - 1 - (height * (1 - cos(rate))) / rate)).toBeLessThan(1e-10);
  }
});
