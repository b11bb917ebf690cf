import { expect, test } from "vitest";
import { createScope, readUnit } from "../src/index.ts";

const TAU = 2 * Math.PI;
const DEFINE = { f: "50 Hz", n: "3000 rpm", w: "100 pi rad/s", T: "20 ms" };
const compile = (source, angles) => createScope(DEFINE, { angles }).compile(source, ["x"]);

test.each([
  ["n", "Hz", 50],
  ["n", "rad/s", 50 * TAU],
  ["f", "rpm", 3000],
  ["f", "rad/s", 50 * TAU],
  ["f", "deg/s", 18_000],
  ["314 rad/s", "kHz", 0.314 / TAU],
  ["2*pi*f", "rad/s", 50 * TAU],
  ["360*f", "deg/s", 18_000],
  ["f^2", "rpm^2", 9e6],
  ["f + n", "Hz", 100],
  ["(1 cycle)/T", "rpm", 3000],
  ["1/T", "Hz", 50],
  ["w", "Hz", 50],
  ["w/(2*pi)", "Hz", 50],
  ["f/n", undefined, 1],
  ["f/w", undefined, 1],
  ["2*pi*f/w", undefined, 1],
  ["sin(n * T/4)", undefined, 1],
])("%s in %s is %d under either angle unit", (source, unit, expected) => {
  for (const angles of ["radians", "degrees"]) {
    const { expression } = compile(source, angles);
    expect((unit ? expression.in(readUnit(unit).unit) : expression).real() / expected).toBeCloseTo(1, 12);
  }
});

test.each(["2*pi*n", "f/n*2*pi", "n + 1/T"])("%s is refused", (source) => {
  expect(compile(source).problems.map(({ code }) => code)).toEqual(["ambiguous-frequency"]);
});

test("a bare rate does not convert to rpm", () => {
  expect(compile("1/T").expression.in(readUnit("rpm").unit)).toBeUndefined();
});

test.each([
  ["exp(i*x)", ["ambiguous-angle"]],
  ["2 e^(-i*x)", ["ambiguous-angle"]],
  ["exp(i*x/(1 rad))", []],
  ["exp(i*x*pi/180)", []],
  ["exp(x)", []],
])("%s under degrees gives %j", (source, codes) => {
  expect(compile(source, "degrees").problems.map(({ code }) => code)).toEqual(codes);
  expect(compile(source).problems).toEqual([]);
});

test("hints name the likely meaning of C and g", () => {
  const [charge] = createScope().compile("20 C + x", [{ name: "x", unit: readUnit("K").unit }]).problems;
  expect(charge.message).toContain("coulomb");
  expect(charge.hint).toContain("`degC`");
  expect(compile("0.5 g x^2").problems[0].hint).toContain("`gravity`");
});
