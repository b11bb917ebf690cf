import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { connect } from "../src/internal.ts";

const SCRIPT = `
import json, sys
from scipy.interpolate import CubicSpline, PchipInterpolator
make = {"monotone": PchipInterpolator, "spline": lambda x, y: CubicSpline(x, y, bc_type="natural"),
        "loop": lambda x, y: CubicSpline(x, y, bc_type="periodic")}
print(json.dumps([make[kind](x, y)(at).tolist() for kind, x, y, at in json.load(sys.stdin)]))`;

const axis = { min: -20, max: 20, map: (value) => 10 * (value + 20), invert: (position) => position / 10 - 20 };
const DATA = [
  [
    [0, 1, 2, 2.5, 4, 7, 7.1, 9],
    [0, 0, 3, 3.2, 1, -4, 2, 2.5],
  ],
  [
    [0, 0.2, 5],
    [1, 6, 5],
  ],
  [
    [0, 5, 5.5, 9],
    [0, 1, -8, -8.1],
  ],
  [
    [1, 2],
    [3, 5],
  ],
];

test("curves agree with SciPy's", () => {
  const cases = ["spline", "monotone"].flatMap((kind) => DATA.map(([x, y]) => ({ kind, x, y })));
  cases.push({ kind: "loop", x: [0, 2, 3, 7, 10], y: [3, 5, 2, 6, 3] });
  const curves = cases.map(({ kind, x, y }) => {
    const polar = kind === "loop" ? { radians: Math.PI / 5, reflects: false } : undefined;
    const points = Float64Array.from(x.flatMap((value, row) => [value, y[row]]));
    const line = [...connect(points, polar ? "spline" : kind, { x: axis, y: axis, polar })];
    return [0, 1].map((slot) => line.filter((_, at) => at % 2 === slot));
  });
  const input = JSON.stringify(cases.map(({ kind, x, y }, index) => [kind, x, y, curves[index][0]]));
  const truths = JSON.parse(execFileSync("/usr/bin/python3", ["-c", SCRIPT], { input }));
  expect(curves[0][0].length).toBeGreaterThan(50);
  curves.forEach(([, ys], index) => {
    expect(Math.max(...ys.map((y, at) => Math.abs(y - truths[index][at])))).toBeLessThan(1e-9);
  });
});
