import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { conversion, createScope, readUnit } from "../src/index.ts";
import { problemsOf, seeded } from "./helpers.ts";

const math = createRequire(import.meta.url)("mathjs/lib/browser/math.js");
const unit = (text) => readUnit(text).unit;
const variables = [
  { name: "x", unit: unit("cm") },
  { name: "T", unit: unit("degC") },
];
const definitions = {
  current: "12 A",
  gap: "4 cm",
  hot: "90 °C",
  "H(f)": "1/(1 + f/(1 kHz))",
  "square(a)": "a^2",
  "raise(a, n)": "a^n",
};

function compiled(source, options = {}, given = variables) {
  const scope = createScope(definitions, options);
  const { expression, problems } = scope.compile(source, given);
  expect([...scope.problems, ...problems], source).toEqual([]);
  return expression;
}

test("every unit, with every prefix, has the size and dimension that mathjs gives it", () => {
  const bases = ["kg", "m", "s", "A", "K", "cd", "mol", "rad", "b"];
  let count = 0;
  for (const [name, { prefixes, offset }] of Object.entries(math.Unit.UNITS)) {
    for (const prefix of offset ? [""] : Object.keys(prefixes)) {
      if (name === "VAR" || !math.Unit.isValuelessUnit(prefix + name)) continue;
      const theirs = math.unit(3, prefix + name);
      const si = bases.flatMap((base, n) => (theirs.dimensions[n] ? `${base}^${theirs.dimensions[n]}` : [])).join(" ");
      const ours = conversion(unit(prefix + name), unit(si));
      expect((3 * ours.scale + ours.offset) / theirs.toNumber(si), prefix + name).toBeCloseTo(1, 13);
      count++;
    }
  }
  expect(count).toBeGreaterThan(2000);
});

test("every physical constant is that of mathjs", () => {
  const names = Object.keys(math).filter((name) => math[name]?.type === "Unit" && name !== "coulomb");
  expect(names.length).toBeGreaterThan(40);
  for (const name of names) {
    const written = math[name].formatUnits().replace(/^\((.*?)\)/, "$1");
    expect(compiled(name).in(unit(written)).real() / math[name].toNumber(), name).toBeCloseTo(1, 13);
  }
});

test.each([
  ["-10 cm", -10, "cm"],
  ["9.8 m/s^2", 9.8, "m/s²"],
  ["3 µT", 3, "µT"],
  ["3 uT", 3, "µT"],
  ["4 kΩ", 4, "kΩ"],
  ["-40 °C", -40, "°C"],
  ["-40 dB", -40, "dB"],
  ["50%", 50, "%"],
  ["2 N m", 2, "N m"],
  ["5 W/(m² K)", 5, "W/(m² K)"],
  ["3×10⁸ m/s", 3e8, "m/s"],
  ["(1/2) m", 0.5, "m"],
  ["5 min", 5, "min"],
  ["2 min(x, 1 m)", 6, "cm"],
  ["1/(1 kHz)", 0.001, "s"],
  ["10 m / 2 s", 5, "m/s"],
  ["2*x", 6, "cm"],
  ["x + 1 m", 103, "cm"],
  ["x / 2 mm", 15, undefined],
  ["x > 29 mm ? x : 0", 3, "cm"],
  ["mod(x, 20 mm)", 1, "cm"],
  ["floor(x / (4 mm)) * 4 mm", 28, "mm"],
  ["2 kg * 3 m/s^2", 6, "N"],
  ["6 V / (2 m)", 3, "V/m"],
  ["6 W / (2 m^2)", 3, "W/m²"],
  ["sqrt(square(gap))", 0.04, "m"],
  ["raise(2 m, 4)^(3/4)", 8, "m³"],
  ["square(3) * square(2 s)", 36, "s²"],
  ["H(3000 Hz) + H(0)", 1.25, undefined],
  ["20 degC + 5 K", 25, "°C"],
  ["32 degF + 5 K", 41, "°F"],
  ["hot - T", 70, "K"],
  ["T + (hot - T)/2", 55, "°C"],
  ["T + 2 degC/min * 30 s", 21, "°C"],
  ["T > 293 K and T < 69 degF and T > 0", 1, undefined],
])("%s is %s %s", (source, value, symbol) => {
  const expression = compiled(source);
  expect([expression.real(3, 20), expression.unit?.symbol]).toEqual([value, symbol]);
});

test.each([
  ["1.1 kHz", "Hz", 1100],
  ["7 cm", "m", 0.07],
  ["20 degC", "degF", 68],
  ["300 K", "degC", 26.85],
  ["T", "degF", 68],
  ["hot - T", "degF", 126],
  ["180 deg", "deg", 180],
  ["pi", "deg", 180],
  ["1 m", "s", undefined],
  ["1 m", "deg", undefined],
  ["2", "m", undefined],
])("%s in %s is %s", (source, to, value) => {
  expect(compiled(source).in(unit(to))?.real(3, 20)).toBe(value);
});

test("physical formulas come out in SI units", () => {
  const field = compiled("magneticConstant * current * x / (pi * (x^2 + (gap/2)^2))");
  expect(field.unit.symbol).toBe("T");
  expect(field.in(unit("uT")).real(2)).toBeCloseTo(120, 6);
  const energy = compiled("boltzmann * T");
  expect(energy.unit.symbol).toBe("J");
  expect(energy.real(0, 20) / 1.380649e-23).toBeCloseTo(293.15, 10);
});

test.each([
  ["derivative(x^2, x)", 0.06, "m"],
  ["derivative(x^3, x, 2)", 0.18, "m"],
  ["integral(u, u, 0, x)", 0.00045, "m²"],
  ["integral(2 t, t, 0 s, 1 min)", 3600, "s²"],
  ["derivative(T, T)", 1, undefined],
  ["sum(k x, k, 1, 3)", 18, "cm"],
])("%s carries its dimension", (source, value, symbol) => {
  expect(compiled(source).real(3, 20)).toBeCloseTo(value, 9);
  expect(compiled(source).unit?.symbol).toBe(symbol);
});

test("random formulas agree with the unit arithmetic of mathjs", () => {
  const { pick, random } = seeded(3);
  const lengths = ["m", "cm", "km", "inch", "ft"];
  const amount = (units) => `(${(1 + 9 * random()).toFixed(2)} ${pick(units)})`;
  const length = (depth) =>
    depth === 0
      ? amount(lengths)
      : pick([
          () => `(${length(depth - 1)} + ${length(depth - 1)})`,
          () => `sqrt(${length(depth - 1)} * ${length(depth - 1)})`,
          () => `(${length(depth - 1)}^2 / ${length(depth - 1)})`,
          () => `(${amount(["km/h", "m/s", "mi/hr"])} * ${amount(["s", "ms", "minute"])})`,
          () => `(${amount(["J", "kWh", "erg"])} / ${amount(["N", "lbf"])})`,
        ])();
  for (let round = 0; round < 200; round++) {
    const source = length(3);
    expect(compiled(source).in(unit("mm")).real() / math.evaluate(source).toNumber("mm"), source).toBeCloseTo(1, 11);
  }
});

test.each([
  ["1 m + 2 s", "unit-mismatch", "+", "`m` and `s`"],
  ["x - 1", "unit-mismatch", "-", "`1 cm`"],
  ["0 < x <= 2 s", "unit-mismatch", "<=", "`cm` and `s`"],
  ["x > 0 ? x : 1 s", "unit-mismatch", ":", "`cm` and `s`"],
  ["max(x, 1 kg)", "unit-mismatch", "max", "`cm` and `kg`"],
  ["1 + H(x)", "unit-mismatch", "H(x)", "In `H(f)`"],
  ["sin(2 x)", "unit-not-allowed", "2 x", "/ (1 cm)"],
  ["floor(x)", "unit-not-allowed", "x", "`floor(... / (1 cm)) * (1 cm)`"],
  ["x^pi", "unit-power", "^", "fraction"],
  ["20 degC + 5 degC", "ambiguous-temperature", "+", "5 K"],
  ["T + 60 degC * 0.5", "ambiguous-temperature", "+", "5 K"],
  ["hot - T > 5 degC", "ambiguous-temperature", ">", "5 K"],
  ["T - 300 K > 0", "ambiguous-temperature", "0", "`0 K`"],
  ["g*x", "unknown-name", "g", "`gravity`"],
  ["2 kg * g", "unknown-name", "g", "`define`"],
  ["x^2 g", "unknown-name", "g", "`define`"],
  ["5/s", "unknown-name", "s", "s^-1"],
  ["5 Nm", "unknown-name", "Nm", "`N m`"],
  ["speedOfLigth", "unknown-name", "speedOfLigth", "`speedOfLight`"],
  ["boltzmannConstant", "unknown-name", "boltzmannConstant", "`boltzmann`"],
])("%s is refused with %s", (source, code, marked, words) => {
  const problems = problemsOf(source, variables, definitions);
  expect(problems).toMatchObject([{ severity: "error", code, marked }]);
  expect(`${problems[0].message} ${problems[0].hint}`).toContain(words);
});

test.each([
  ["2 t", {}, "ambiguous-unit", "t"],
  ["x/2L", {}, "ambiguous-unit", "L"],
  ["2m*x", {}, "ambiguous-unit", "m"],
  ["2 at", {}, "ambiguous-unit", "at"],
  ["3 g", {}, "ambiguous-unit", "g"],
  ["5 kg*g", {}, "ambiguous-unit", "g"],
  ["0.5 m x^2", {}, "ambiguous-unit", "m"],
  ["2 mg", { m: "1", g: "9.8" }, "ambiguous-unit", "mg"],
  ["9.8 m/s^2", { s: "2" }, "shadowed-unit", "s"],
  ["9.8 m/s^2", { m: "1", s: "2" }, "shadowed-unit", "m"],
  ["3 m", { m: "2 kg" }, "shadowed-unit", "m"],
  ["1/2 s", {}, "ambiguous-division", "1/2 s"],
  ["2*T", {}, "ambiguous-temperature", "2*T"],
])("%s with %j warns of the reading taken", (source, defined, code, marked) => {
  expect(problemsOf(source, variables, defined)).toMatchObject([{ severity: "warning", code, marked }]);
});

test.each([
  ["2 t", { t: "3" }],
  ["sqrt(2 h/g)", { h: "2 m", g: "9.8 m/s^2" }],
  ["x^2/(2 m)", { m: "2 kg" }],
  ["24 h", {}],
  ["2.7 g/cm^3", {}],
  ["3 kW h", {}],
  ["h", { h: "2 h" }],
])("%s with %j is plain enough", (source, defined) => {
  expect(createScope(defined).problems).toEqual([]);
  expect(problemsOf(source, variables, defined)).toEqual([]);
});

test("a fault in a constant is reported once, where it stands", () => {
  const scope = createScope({ a: "1 m + 1 s", b: "2 a" });
  expect(scope.problems).toMatchObject([{ definition: "a", problem: { code: "unit-mismatch", span: { start: 4 } } }]);
  expect(scope.compile("b", [])).toEqual({ problems: [] });
});

test.each([
  ["sin(30)", Math.sin(30), 0.5],
  ["sin(30°)", 0.5, 0.5],
  ["sin(pi/6 * 1 rad)", 0.5, 0.5],
  ["3*pi/2 rad", 1.5 * Math.PI, 270],
  ["2 pi rad", 2 * Math.PI, 360],
  ["90 deg + 1", Math.PI / 2 + 1, 91],
  ["asin(1)", Math.PI / 2, 90],
  ["atan2(1 m, 100 cm)", Math.PI / 4, 45],
  ["arg(i)", Math.PI / 2, 90],
  ["sin(asin(0.3))", 0.3, 0.3],
  ["cos(2 rad/s * 500 ms)", Math.cos(1), Math.cos(1)],
  ["a", Math.PI / 3, 60],
  ["cos(a)", 0.5, 0.5],
])("%s is %s in radians and %s in degrees", (source, inRadians, inDegrees) => {
  const angle = [{ name: "a", unit: unit("deg") }];
  expect(compiled(source, {}, angle).real(60)).toBeCloseTo(inRadians, 12);
  expect(compiled(source, { angles: "degrees" }, angle).real(60)).toBeCloseTo(inDegrees, 12);
  expect(compiled(source, {}, angle).unit).toBeUndefined();
});

test("angles keep their written unit, and right angles are exact", () => {
  const degrees = { angles: "degrees" };
  expect(compiled("0 deg").angleUnit).toMatchObject({ symbol: "°", isAngle: true });
  expect(compiled("-720°").in(unit("deg")).real()).toBe(-720);
  expect(compiled("pi").angleUnit).toBeUndefined();
  expect(compiled("180", degrees).in(unit("rad")).real()).toBe(Math.PI);
  expect(compiled("sin(180)", degrees).real()).toBe(0);
  expect(compiled("i", degrees).part("arg").real()).toBe(90);
  expect(Math.abs(compiled("tan(x)", degrees, ["x"]).real(90))).toBeGreaterThan(1e15);
});

test("a unit can be read alone", () => {
  const symbols = ["uT", "m/s^2", "degC", "%", "1/s", "J/kg K", "V/Hz^(1/2)"].map((text) => unit(text).symbol);
  expect(symbols).toEqual(["µT", "m/s²", "°C", "%", "1/s", "J/(kg K)", "V/Hz^(1/2)"]);
  expect(conversion(unit("degC"), unit("degF"))).toEqual({ scale: 1.8, offset: 32 });
  expect(conversion(unit("rad/s"), unit("Hz")).scale).toBeCloseTo(1 / (2 * Math.PI), 14);
  expect(conversion(unit("rad/s"), unit("1/s"))).toBeUndefined();
  expect(readUnit("km/hur").problems).toMatchObject([{ code: "unknown-unit", span: { start: 3, end: 6 } }]);
  for (const text of ["", "5 m", "m/", "m^"]) expect(readUnit(text).problems).toMatchObject([{ code: "invalid-unit" }]);
});
