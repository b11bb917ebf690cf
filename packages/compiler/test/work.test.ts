import { expect, test } from "vitest";
import { WorkBudget } from "../src/limits/work.ts";
import { run } from "./support.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (terms, of = "x*y") => `sum(sin(k*${of})/k, k, 1, ${terms})`;
const nested = (names) =>
  [...names].reduce((body, name) => `integral(${body}, ${name}, 0, 1)`, `sin(x*${[...names].join("*")})`);
const files = { "a.csv": `a,b\n${times(5000, (index) => `${index},1\n`).join("")}` };
const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");
const refusal = [{ code: "too-much-work", hint: expect.stringContaining("--limit work=") }];

// Each would run for minutes if it were not refused beforehand.
test.each([
  ["one value", [{ type: "function", y: "x + sum(1/k, k, 1, 1e12)" }]],
  ["nested integrals", [{ type: "function", y: nested("abcd") }]],
  ["fixed samples", [{ type: "function", y: sum(2000, "x"), samples: 1e6 }]],
  ["an area", [{ type: "area", y: sum(1e6, "x") }]],
  ["a heatmap", [{ type: "heatmap", z: sum(1e6) }]],
  ["complex values", [{ type: "heatmap", z: "sum(1/k^z, k, 1, 1e5)" }]],
  ["a surface", [{ type: "surface", z: sum(1e6) }]],
  ["an implicit curve", [{ type: "implicit", equation: `${sum(1e5)} = 0` }]],
  ["a vector field", [{ type: "vectorfield", dx: sum(1e6), dy: "x" }]],
  ["solutions", [{ type: "slopefield", slope: sum(1e3), solutions: times(500, (y) => ({ from: [0, y] })) }]],
  ["a fit", [{ type: "fit", x: "a", y: "b", model: sum(1e5, "p*x"), parameters: { p: 1 } }]],
  ["a computed column", [{ type: "line", x: "a", y: sum(1e6, "a") }]],
  ["a column whose cost grows", [{ type: "line", x: "a", y: sum("200*a", "a") }]],
  ["a filter", [{ type: "line", x: "a", y: "b", filter: `${sum(1e6, "a")} > 0` }]],
  ["terms that only a value can count", [{ type: "heatmap", z: sum("2e5 + abs(x)") }]],
  ["a special function of high order", [{ type: "heatmap", z: "besselJ(90000, 1000*x*y)" }]],
  ["many curves", times(100, (index) => ({ type: "function", y: sum(2000 + index, "x") }))],
  ["many curves of unknown cost", times(100, (index) => ({ type: "function", y: sum(`2000 + x/${index + 1}`, "x") }))],
  ["many computed columns", times(200, (index) => ({ type: "line", x: "a", y: sum(2000 + index, "a") }))],
  ["a family", [{ type: "function", y: sum("n", "x"), for: { n: times(100, (index) => 2000 + index) } }]],
])("too much work is foreseen: %s", async (_, layers) => {
  const data = layers[0].x ? "a.csv" : undefined;
  expect(errors(await run({ data, layers }, files))).toMatchObject(refusal);
});

const hidden = (where, of = "x*y") => `(${where} ? ${sum(1e6, of)} : 0)`;
const corner = hidden("x + y > 10");

test.each([
  ["a curve of fixed samples", [{ type: "function", y: hidden("abs(x - 7) < 0.05", "x"), samples: 1e6 }]],
  ["a path", [{ type: "parametric", x: "t", y: hidden("t > 0.97", "t"), t: [0, 1], samples: 1e5 }]],
  ["contours", [{ type: "contour", z: corner }]],
  ["a surface", [{ type: "surface", z: corner }]],
  ["a parametric surface", [{ type: "surface", x: "u", y: "v", z: hidden("u > 0.9", "u*v"), u: [0, 1], v: [0, 1] }]],
  ["a field", [{ type: "vectorfield", dx: corner, dy: "x", samples: 200 }]],
  ["some rows", [{ type: "line", x: "a", y: hidden("a > 2000 and a < 4500", "a") }]],
  [
    "a later layer",
    [
      { type: "heatmap", z: sum(300), samples: 1000 },
      { type: "contour", z: corner },
    ],
  ],
])("a cost that the first values hide is foreseen: %s", async (_, layers) => {
  const data = layers[0].x === "a" ? "a.csv" : undefined;
  expect(errors(await run({ data, layers }, files))).toMatchObject(refusal);
});

test("a cost outside the domain or the axis is not held against a figure", async () => {
  const y = hidden("x > 1", "x");
  const layers = [{ type: "function", y, domain: [-1, 0], samples: 1e5 }];
  expect(errors(await run({ x: { range: [-5, 5] }, layers }))).toEqual([]);
  expect(errors(await run({ x: { range: [-1, 0] }, layers: [{ ...layers[0], domain: [-5, 5] }] }))).toEqual([]);
});

test("a survey of a cost in one place in a thousand stops within the first 2% of the limit", () => {
  const budget = new WorkBudget(5e9, true, () => {
    throw new Error("refused");
  });
  const account = budget.during({ values: 1e6 }, () => budget.accounts()("f"));
  let spent = 0;
  function at(u) {
    const steps = Math.abs(u - 0.8) < 0.0005 ? 2e7 : 10;
    spent += steps;
    account.charge(steps);
    account.noteValue(steps);
  }
  expect(() => budget.survey([{ values: 1e6, at }])).toThrow("refused");
  expect(spent).toBeLessThan(1e8);
});

// The heatmap would take half a minute.
test.each([
  ["too-many-ticks", { x: { ticks: { step: 1e-6 } } }],
  ["tex-too-complex", { title: `$${"\\sqrt{".repeat(50)}x${"}".repeat(50)}$` }],
])("nothing is drawn after %s", async (code, keys) => {
  const layers = [{ type: "heatmap", z: sum(100), samples: 2000 }];
  expect(errors(await run({ ...keys, colorScale: { range: [0, 1] }, layers }))).toMatchObject([{ code }]);
});

test("a sum in a branch that is never taken costs nothing", async () => {
  expect(errors(await run({ layers: [{ type: "function", y: `x > 99 ? ${sum(1e12, "x")} : x` }] }))).toEqual([]);
});

test("one costly member does not stand for its cheap siblings", async () => {
  const layer = { type: "function", y: sum("n", "x"), samples: 200, for: { n: [200, ...times(9, (n) => n + 1)] } };
  expect(errors(await run({ layers: [layer] }, {}, { limits: { work: 1e8 } }))).toEqual([]);
});

test("a live figure has the same limit", async () => {
  const layers = [{ type: "heatmap", z: sum(1e6) }];
  expect(errors(await run({ layers }, {}, { live: {} }))).toMatchObject(refusal);
});

test("work that no forecast saw is stopped as it passes, but not once the figure is finished", () => {
  const budget = new WorkBudget(1000, true, (source) => {
    throw new Error(source);
  });
  const account = budget.accounts()("f");
  account.charge(2900);
  expect(() => account.charge(200)).toThrow("f");
  budget.close();
  expect(() => account.charge(1e9)).not.toThrow();
});
