import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { figure, seededRandom } from "./support.ts";

const SCIPY = `
import json, sys
from numpy import *
from scipy.optimize import curve_fit
from scipy.stats import t
c = json.load(sys.stdin)
f = eval("lambda x, " + ", ".join(c["parameters"]) + ": " + c["model"].replace("^", "**"))
p, cov = curve_fit(f, array(c["x"]), c["y"], list(c["parameters"].values()), c["yError"], c["absoluteErrors"], xtol=1e-14, ftol=1e-14)
last = c["x"][-1]
g = array([(f(last, *(p + 1e-6 * e)) - f(last, *(p - 1e-6 * e))) / 2e-6 for e in eye(len(p))])
reach = t.ppf(0.975, 1e12 if c["absoluteErrors"] else len(c["x"]) - len(p)) * sqrt(g @ cov @ g)
print(json.dumps([list(p), list(sqrt(diag(cov))), reach]))`;

test.each([
  ["a*x/(b + x)", { a: 1, b: 1 }, (x) => (9 * x) / (2 + x), false],
  ["a*exp(-x/b) + c", { a: 1, b: 1, c: 0 }, (x) => 5 * Math.exp(-x / 3) + 1, true],
  ["a*exp(-(x - b)^2/(2*c^2))", { a: 2, b: 4, c: 2 }, (x) => 4 * Math.exp(-((x - 5) ** 2) / 3), false],
  ["a/(1 + exp(-b*(x - c)))", { a: 1, b: 1, c: 3 }, (x) => 7 / (1 + Math.exp(-1.4 * (x - 6))), true],
])("%s agrees with SciPy", async (model, parameters, truth, absoluteErrors) => {
  const random = seededRandom(model.length);
  const x = Array.from({ length: 30 }, (_, index) => index / 3);
  const yError = x.map(() => 0.1 + 0.2 * random());
  const keys = {
    x,
    y: x.map((at, row) => truth(at) + 3 * yError[row] * (random() - 0.5)),
    yError,
    model,
    parameters,
    absoluteErrors,
  };
  const [values, errors, reach] = JSON.parse(
    execFileSync("/usr/bin/python3", ["-c", SCIPY], { input: JSON.stringify(keys) }),
  );
  const { series, scene, frame, axes } = await figure({ layers: [{ type: "fit", ...keys, confidence: 0.95 }] });

  const ratios = (ours, theirs) => Object.values(ours).map((value, index) => value / theirs[index]);
  expect(ratios(series[0].stats.parameters, values)).toEqual(values.map(() => expect.closeTo(1, 6)));
  expect(ratios(series[0].stats.errors, errors)).toEqual(values.map(() => expect.closeTo(1, 4)));
  const { coordinates } = scene.children.find(({ name }) => name === "fit").children[0].path;
  const atEnd = coordinates.filter(
    (_, index) => index % 2 === 1 && coordinates[index - 1] > frame.x + frame.width - 1e-6,
  );
  const drawnReach =
    (((Math.max(...atEnd) - Math.min(...atEnd)) / 2) * (axes.y.range[1] - axes.y.range[0])) / frame.height;
  expect(drawnReach / reach).toBeCloseTo(1, 3);
});
