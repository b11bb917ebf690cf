import { expect, test } from "vitest";
import { faults, figure } from "./support.ts";

const rangesOf = ({ axes }) => ["x", "y"].map((name) => (axes[name] ?? axes.find((axis) => axis.name === name)).range);

test("a closed orbit is shown whole", async () => {
  const layer = { type: "vectorfield", dx: "x*(1.1 - 0.4 y)", dy: "y*(0.1 x - 0.4)", solutions: [{ from: [10, 10] }] };
  const [x, y] = rangesOf(await figure({ layers: [layer] }));
  expect(x[1]).toBeGreaterThan(30);
  expect(y[1]).toBeGreaterThan(11);
  expect(Math.min(x[0], y[0])).toBeGreaterThan(-6);
});

test("bounded solutions of a slope field set its y range", async () => {
  const layer = { type: "slopefield", slope: "y*(1 - y)", solutions: [{ from: [0, 0.1] }] };
  const [, y] = rangesOf(await figure({ x: { range: [0, 8] }, layers: [layer] }));
  expect(y[1] - y[0]).toBeLessThan(1.5);
});

test("a bounded region leaves room for the turns of an unbounded curve", async () => {
  const curve = { type: "implicit", equation: "y = (x - 4)^2 - 3" };
  const [x, y] = rangesOf(await figure({ layers: [curve, { type: "region", where: "x^2 + y^2 < 1" }] }));
  expect(x[1]).toBeGreaterThan(4);
  expect(y[0]).toBeLessThan(-3);
});

test("the folium gets a window as symmetrical as itself", async () => {
  const layer = { type: "parametric", x: "3t/(1 + t^3)", y: "3t^2/(1 + t^3)", t: [-30, 30] };
  const [x, y] = rangesOf(await figure({ layers: [layer] }));
  for (const end of [0, 1]) expect(x[end]).toBeCloseTo(y[end], 1);
  expect(x[1] - x[0]).toBeLessThan(6);
});

test("a family's legend prints unit symbols", async () => {
  const layer = { type: "function", y: "x * (T - 0 degC) / (1 K)", for: { T: ["20 degC", "-5 degC"] } };
  const { texts } = await figure({ layers: [layer] });
  const names = texts.map(({ text }) => text.replace(/\s/g, " ")).filter((text) => text.startsWith("T"));
  expect(names).toEqual(["T = 20 °C", "T = −5 °C"]);
});

test("a bad `for` is reported once", async () => {
  expect(await faults("layers:\n  - {type: function, y: x^n, for: {n: 1..5}}")).toHaveLength(1);
});
