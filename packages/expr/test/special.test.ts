import { describe, expect, test } from "vitest";
import { SPECIAL } from "../src/special/index.ts";
import { draws } from "./special-cases.ts";

const { PI, E, sqrt, sin, cos, exp, log } = Math;
const value = (name, ...args) => SPECIAL[name].real(...args);

test.each([
  ["gamma", [0.5], sqrt(PI)],
  ["gamma", [-1.5], (4 * sqrt(PI)) / 3],
  ["lgamma", [-0.5], log(2 * sqrt(PI))],
  ["polygamma", [1, 0.5], PI ** 2 / 2],
  ["beta", [0.5, 0.5], PI],
  ["beta", [-3, 2], 1 / 6],
  ["zeta", [2], PI ** 2 / 6],
  ["zeta", [-1], -1 / 12],
  ["zetaDerivative", [1, 0], -log(2 * PI) / 2],
  ["lambertW", [E, 0], 1],
  ["lambertW", [-2 * exp(-2), -1], -2],
  ["besselJ", [0.5, 7], sqrt(2 / (7 * PI)) * sin(7)],
  ["besselY", [0.5, 1], -sqrt(2 / PI) * cos(1)],
  ["besselI", [-0.5, 3], sqrt(2 / (3 * PI)) * Math.cosh(3)],
  ["besselK", [0.5, 600], sqrt(PI / 1200) * exp(-600)],
  ["ellipticK", [0], PI / 2],
  ["ellipticF", [1, 1], Math.atanh(sin(1))],
  ["ellipticEInc", [PI, 1], 2],
  ["ellipticPi", [0.75, 0], PI],
  ["normalPdf", [3, 3, 2], 1 / sqrt(8 * PI)],
])("%s(%j) has its closed form", (name, args, truth) => {
  expect(value(name, ...args) / truth).toBeCloseTo(1, 12);
});

test.each([
  ["gamma", [-2], Infinity],
  ["lgamma", [1], 0],
  ["zeta", [1], Infinity],
  ["zeta", [-400], 0],
  ["erf", [-Infinity], -1],
  ["lambertW", [-1 / E, -1], -1],
  ["lambertW", [-0.4, 0], NaN],
  ["besselJ", [0, 0], 1],
  ["besselJ", [0.5, -1], NaN],
  ["besselY", [0, 0], -Infinity],
  ["besselI", [1, -1e6], -Infinity],
  ["airyBi", [1e9], Infinity],
  ["ellipticE", [1], 1],
  ["ellipticK", [1.5], NaN],
  ["ellipticE", [1.5], NaN],
  ["ellipticF", [1, 2], NaN],
  ["normalCdf", [0, 0, -1], NaN],
])("%s(%j) is exactly %d", (name, args, truth) => {
  expect(value(name, ...args)).toBe(truth);
});

test("gamma of a whole number is the nearest double to the factorial", () => {
  for (let n = 1, factorial = 1n; n <= 172; factorial *= BigInt(n++)) expect(value("gamma", n)).toBe(Number(factorial));
});

test("the first zero of zeta on the critical line", () => {
  const { re, im } = SPECIAL.zeta.complex({ re: 0.5, im: 14.134725141734695 });
  expect(Math.hypot(re, im)).toBeLessThan(1e-13);
});

test.each([
  ["gamma", [[-1.1, -0.9]], false, false],
  ["gamma", [[-0.99, -0.01]], true, true],
  ["gamma", [[100, 300]], true, true],
  ["zeta", [[0.9, 1.1]], false, false],
  ["zeta", [[-9, 0.99]], true, true],
  [
    "beta",
    [
      [-3.1, -2.9],
      [2, 2],
    ],
    true,
    true,
  ],
  [
    "lambertW",
    [
      [-1, 1],
      [0, 0],
    ],
    false,
    true,
  ],
  [
    "besselJ",
    [
      [-1, -1],
      [-1, 1],
    ],
    true,
    true,
  ],
  [
    "besselJ",
    [
      [0.5, 0.5],
      [-1, 1],
    ],
    false,
    true,
  ],
  [
    "besselJ",
    [
      [-0.5, -0.5],
      [0, 1],
    ],
    false,
    false,
  ],
  [
    "besselY",
    [
      [0, 0],
      [0, 1],
    ],
    false,
    false,
  ],
  ["ellipticK", [[0, 2]], false, false],
  ["ellipticE", [[0, 2]], false, true],
])("%s over %j: defined %s, continuous %s", (name, box, defined, continuous) => {
  expect(SPECIAL[name].bounds(...box)).toMatchObject({ defined, continuous });
});

const { random, span, whole, oneOf, decades } = draws(7);
const arity = (name) =>
  /^normal/.test(name) ? 3 : /^(poly|beta|zetaD|lambert|bessel|elliptic(F|EInc|Pi))/.test(name) ? 2 : 1;
const wholeAt = { polygamma: [0, whole(0, 4)], zetaDerivative: [0, whole(0, 3)], lambertW: [1, whole(-1, 0)] };
const anywhere = () => oneOf(span(-1, 1), span(-4, 4), span(-30, 30), span(-300, 300), () => whole(-6, 6)() / 2)()();
const drawArguments = (name, draw) =>
  Array.from({ length: arity(name) }, (_, place) => (wholeAt[name]?.[0] === place ? wholeAt[name][1]() : draw()));
const isWhole = (name, place) => wholeAt[name]?.[0] === place;

const OPERATIONS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
};
const numerically = {
  number: (number) => number,
  call: (name, ...args) => (OPERATIONS[name] ?? SPECIAL[name]?.real ?? Math[name])(...args),
};

describe.each(Object.keys(SPECIAL))("%s", (name) => {
  const { real, complex, bounds, partial } = SPECIAL[name];

  test("bounds enclose the values", () => {
    const wrong = [];
    for (let round = 0; round < Number(process.env.SPECIAL_BOXES ?? 400); round++) {
      const box = drawArguments(name, anywhere).map((start, place) => {
        const width = isWhole(name, place) ? 0 : oneOf(0, 1, 1, -1)() * oneOf(decades(-14, 0), decades(-1, 1.3))()();
        return [Math.min(start, start + width), Math.max(start, start + width)];
      });
      const { low, high, defined } = bounds(...box);
      for (let sample = 0; sample < 12; sample++) {
        const point = box.map(([a, b]) => Math.min(b, a + (b - a) * oneOf(0, 1, random(), random(), random())()));
        const y = real(...point);
        if (Number.isNaN(y) ? defined : !(low <= y && y <= high))
          wrong.push(`${box.join(" | ")}: ${point} gives ${y}, [${low}, ${high}]`);
      }
    }
    expect(wrong.slice(0, 3)).toEqual([]);
  });

  test("bounds shrink with the box, and partials match difference quotients", () => {
    let compared = 0;
    for (let round = 0; round < 200; round++) {
      const point = drawArguments(name, oneOf(span(-1, 1), span(-9, 9))());
      const y = real(...point);
      if (!Number.isFinite(y)) continue;
      const around = (radius) =>
        bounds(...point.map((x, place) => (isWhole(name, place) ? [x, x] : [x - radius, x + radius])));
      const [wide, narrow] = [around(1e-5), around(1e-7)];
      expect(narrow).toMatchObject({ defined: true, continuous: true });
      expect(narrow.high - narrow.low).toBeLessThan((wide.high - wide.low) / 50 + 1e-8 * (1 + Math.abs(y)));
      for (const [place, x] of point.entries()) {
        const slope = partial(place, point, numerically);
        expect(slope === undefined).toBe(isWhole(name, place) || (/^bessel/.test(name) && place === 0));
        if (slope === undefined) continue;
        const quotient = (real(...point.with(place, x + 1e-7)) - real(...point.with(place, x - 1e-7))) / 2e-7;
        expect(Math.abs(slope - quotient), `${point}`).toBeLessThan(1e-4 * (Math.abs(slope) + Math.abs(y)) + 1e-200);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(15);
  });

  test("extreme arguments return, within their bounds", () => {
    const extreme = oneOf(0, 1, -1, 0.5, 1e-300, -1e-300, 1e18, -1e18, 1e300, -1e300, Infinity, -Infinity, NaN);
    const wrong = [];
    for (let round = 0; round < 200; round++) {
      const point = Array.from({ length: arity(name) }, extreme);
      const y = real(...point);
      complex?.(...point.map((re) => ({ re, im: oneOf(0, extreme())() })));
      const { low, high } = bounds(...point.map((x) => [x, x]));
      if (!(Number.isNaN(y) || (low <= y && y <= high && !point.some(Number.isNaN))))
        wrong.push(`${point} gives ${y}, [${low}, ${high}]`);
    }
    expect([...new Set(wrong)]).toEqual([]);
  });
});

test("complex lambertW lands on the branch asked for", () => {
  let worst = 0;
  for (let round = 0; round < 30_000; round++) {
    const [size, angle, branch] = [oneOf(span(0, 4), span(0, 1), decades(-9, 9))()(), span(-PI, PI)(), whole(-2, 2)()];
    const w = SPECIAL.lambertW.complex({ re: size * cos(angle), im: size * sin(angle) }, { re: branch, im: 0 });
    // W + ln W = ln z + 2πik, which tells the branches apart.
    const miss = [w.re + log(Math.hypot(w.re, w.im) / size), w.im + Math.atan2(w.im, w.re) - angle - 2 * PI * branch];
    worst = Math.max(worst, Math.hypot(...miss));
  }
  expect(worst).toBeLessThan(1e-11);
});
