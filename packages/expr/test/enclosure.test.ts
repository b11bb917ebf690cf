import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { seeded } from "./helpers.ts";

const words = (text) => text.split(" ");
const UNARY = words(
  "sin cos tan sec csc cot asin acos atan asec acsc acot sinh cosh tanh sech csch coth asinh acosh atanh asech acsch " +
    "acoth sinc sqrt cbrt exp expm1 ln log10 log2 log1p abs sign floor ceil round trunc re im arg conj - not",
);
const SPECIAL = words("gamma lgamma erf erfc airyAi lambertW normalCdf ellipticK");
const INFIX = words("+ + + - - - * * * / / ^ < <= > >= == != and or");
const BINARY = words("min max mod hypot atan2 log nthRoot");
const NUMBERS = words("0 1 2 3 0.5 (-1) 0.1 10 pi 1e-3 (-2.5) 400");

function expressionOf({ random, pick }, depth, names) {
  const part = (more = []) => expressionOf({ random, pick }, depth - 1, [...names, ...more]);
  const roll = random();
  if (depth === 0 || roll < 0.08) return random() < 0.72 ? pick(names) : pick(NUMBERS);
  if (roll < 0.38) return `(${pick(UNARY)}(${part()}))`;
  if (roll < 0.72) return `(${part()} ${pick(INFIX)} ${part()})`;
  if (roll < 0.8) return `(${part()})^(${pick(words("2 3 4 5 -1 -2 -3 0.5 1/3 -0.5 1.5 0"))})`;
  if (roll < 0.87) return `${pick(BINARY)}(${part()}, ${part()})`;
  if (roll < 0.9) return `(${part()} < ${part()} ? ${part()} : ${part()})`;
  if (roll < 0.93) return `${pick(words("re im abs arg"))}(${part(["i", "(i*x)"])})`;
  if (roll < 0.945) return `${pick(SPECIAL)}(${part()})`;
  if (roll < 0.95) return `round(${part()}, 1)`;
  const bound = `k${depth}`;
  if (roll < 0.97) return `${pick(["sum", "product"])}(${part([bound])}, ${bound}, 1, ${pick(["3", "min(x, 5)"])})`;
  if (roll < 0.99) return `derivative(${part()}, x)`;
  const integrand = pick([`sin(${bound}*x)`, `abs(${bound} - y)`, `exp(-${bound}^2)`, `floor(${bound})`]);
  return `integral(${integrand}, ${bound}, ${pick(["0", "cos(y)"])}, ${pick(["1", "atan(x)"])})`;
}

function sideOf({ random, pick }) {
  const width = pick([0, 1e-9, 1e-3, 0.1, 0.1, 1, 1, 2, 7, 1000]);
  const anchor = random() < 0.4 ? pick([0, 1, -1, 2, Math.PI / 2]) : (random() - 0.5) * pick([2, 8, 40]);
  const low = anchor - width * pick([0, 1, 0.5, random()]);
  return [low + 0, low + width];
}

/** What is wrong with the bounds of one box, judged by points in it. */
function faultOf(f, [x0, x1], [y0, y1], random) {
  const box = { ...f.bounds(x0, x1, y0, y1) };
  const { low, high, defined, continuous, slopeLow, slopeHigh, slopeBLow, slopeBHigh } = box;
  if ([low, high, slopeLow, slopeHigh, slopeBLow, slopeBHigh].some(Number.isNaN)) return "a bound is NaN";
  const within = (a, b, t) => Math.min(b, a + (b - a) * t);
  for (const t of [0, 1, 0.5, random(), random(), random()]) {
    const [x, y] = [within(x0, x1, t), within(y0, y1, random() < 0.5 ? Math.round(random()) : random())];
    const value = f.real(x, y);
    if (Number.isNaN(value) && defined) return `not defined at ${x}, ${y}`;
    if (value < low || value > high) return `${value} at ${x}, ${y} is outside ${low}, ${high}`;
    if (!defined || !continuous) continue;
    // A jump shows here too, as a quotient that no slope allows.
    const [u, v] = [within(x0, x1, random()), within(y0, y1, random())];
    for (const [other, run, least, most] of [
      [f.real(u, y), u - x, slopeLow, slopeHigh],
      [f.real(x, v), v - y, slopeBLow, slopeBHigh],
    ]) {
      const slack = (1e-8 * (1 + Math.abs(value) + Math.abs(other)) + 8 * box.error) / Math.abs(run);
      const quotient = (other - value) / run;
      if (quotient < least - slack || quotient > most + slack) return `slope ${quotient} is outside ${least}, ${most}`;
    }
  }
  return undefined;
}

test("bounds enclose the values and slopes of random expressions, and claim nothing false", () => {
  const source = seeded(3);
  const scope = createScope();
  const faults = [];
  let proven = 0;
  const count = 1500;
  for (let trial = 0; trial < count; trial++) {
    const text = expressionOf(source, 1 + (trial % 4), ["x", "x", "y"]);
    const { expression, problems } = scope.compile(text, ["x", "y"]);
    if (!expression) throw new Error(`${text}: ${problems[0].message}`);
    for (let box = 0; box < 8; box++) {
      const [a, b] = [sideOf(source), sideOf(source)];
      const fault = faultOf(expression, a, b, source.random);
      if (fault) faults.push(`${text} on ${a} by ${b}: ${fault}`);
      const { defined, continuous } = expression.bounds(...a, ...b);
      if (defined && continuous) proven++;
    }
  }
  expect(faults.sort((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
  expect(proven).toBeGreaterThan(count * 4);
});

const boundsOf = (text, ...box) =>
  createScope()
    .compile(text, ["x", "y"])
    .expression.bounds(...box);

test.each([
  ["x*x", -1, 2, 0, 4, 0],
  ["sin(x)^2+cos(x)^2", 1, 1.01, 1, 1, 1e-4],
  ["x^2-2x+1", 1.001, 3, 1e-6, 4, 1e-12],
  ["1/(x^2-2x+1)", 1.1, 2, 1, 100, 1e-9],
  ["x/x", -1, 1, 1, 1, 0],
  ["sin(x)/x", -0.1, 0.1, Math.sin(0.1) / 0.1, 1, 1e-14],
  ["sin(3x)/(2x)", -1e-9, 1e-9, 1.5, 1.5, 1e-14],
  ["abs(1/(1+i*x))", -1, 2, 1 / Math.sqrt(5), 1, 1e-14],
  ["arg(1/(1+i*x))", 1, 1.1, -Math.atan(1.1), -Math.PI / 4, 1e-12],
  ["re(exp(i*x))", -1, 2, Math.cos(2), 1, 1e-14],
  ["exp(i*x)+exp(-i*x)", 0, 1, 2 * Math.cos(1), 2, 1e-14],
  ["abs(sqrt(x))", -4, 1, 0, 2, 1e-14],
  ["mod(x, 2)", 2.5, 3, 0.5, 1, 0],
  ["sum(x^k, k, 0, 3)", 1, 2, 4, 15, 1e-12],
  ["integral(cos(t), t, 0, x)", 0.5, 1, Math.sin(0.5), Math.sin(1), 1e-7],
  ["integral(sin(t)/t, t, 0, x)", 1, 2, 0.946083070367183, 1.605412976802695, 1e-7],
  ["integral(exp(x*t), t, 0, 1)", 1, 2, Math.E - 1, Math.expm1(2) / 2, 1e-7],
])("%s on [%d, %d] is tight and continuous", (text, from, to, least, most, slack) => {
  const { low, high, continuous } = boundsOf(text, from, to);
  expect(Math.max(Math.abs(low - least), Math.abs(high - most))).toBeLessThanOrEqual(slack);
  expect(continuous).toBe(true);
});

test.each([
  "tan(x+1)",
  "1/(x-0.3)",
  "floor(2x)",
  "x<0.5 ? x : 3",
  "mod(x, 0.7)",
  "log(x-0.2)",
  "arg(i*(x-0.5)-1)",
  "sum(k, k, 1, 3x)",
])("%s is not continuous on [0, 1]", (text) => expect(boundsOf(text, 0, 1).continuous).toBe(false));

test.each(["sqrt(x)", "x^(1/3)", "x+i", "sqrt(x)*sqrt(-x)", "asin(x)"])("%s is real nowhere on [-3, -2]", (text) => {
  const { low, high } = boundsOf(text, -3, -2);
  expect(low).toBeGreaterThan(high);
});

test("a domain may end exactly at the box, and a box may have no end", () => {
  expect(boundsOf("sqrt(1-x^2)", -1, 1)).toMatchObject({ low: 0, high: 1, defined: true, continuous: true });
  expect(boundsOf("sqrt(x)", -1, 1)).toMatchObject({ low: 0, high: 1, defined: false, continuous: true });
  expect(boundsOf("cos(x)+cos(x)", -5e307, 5e307)).toMatchObject({ low: -2, high: 2 });
  expect(boundsOf("exp(x)-x*sin(x)", -Infinity, Infinity)).toMatchObject({ low: -Infinity, high: Infinity });
});
