import { expect, test } from "vitest";
import { WorkBudget } from "../src/work.ts";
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
  const budget = new WorkBudget(1000, (source) => {
    throw new Error(source);
  });
  const account = budget.accounts()("f");
  account.charge(2900);
  expect(() => account.charge(200)).toThrow("f");
  budget.close();
  expect(() => account.charge(1e9)).not.toThrow();
});
