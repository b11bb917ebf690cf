import { expect, it } from "vitest";
import { traceStreamlines } from "../src/internal.ts";

/** One unit is 50 points. */
const axis = { min: -1.5, max: 1.5, map: (value) => 50 * (value + 1.5), invert: (place) => place / 50 - 1.5 };
const SPACING = 8;
const trace = (vector) =>
  traceStreamlines(vector, { x: axis, y: axis }, SPACING).paths.map((line) =>
    Array.from({ length: line.length / 2 }, (_, at) => [line[2 * at], line[2 * at + 1]]),
  );
const spread = (values) => Math.max(...values) - Math.min(...values);
const distanceTo = (points, [x, y]) =>
  50 * Math.sqrt(points.reduce((least, point) => Math.min(least, (point[0] - x) ** 2 + (point[1] - y) ** 2), Infinity));

it("a rotation gives closed circles, one spacing apart and run anticlockwise", () => {
  const lines = trace((x, y) => [-y, x]);
  for (const line of lines) {
    expect(spread(line.map((point) => Math.hypot(...point)))).toBeLessThan(1e-5);
    expect(line[0][0] * line[1][1] - line[0][1] * line[1][0]).toBeGreaterThan(0);
  }
  const inner = lines.filter(([first]) => Math.hypot(...first) < 1.5);
  for (const line of inner) expect(line.at(-1)).toEqual(line[0]);
  const radii = inner.map(([first]) => 50 * Math.hypot(...first)).sort((a, b) => a - b);
  expect(radii.slice(1).map((radius, at) => radius - radii[at])).toEqual(Array(8).fill(expect.closeTo(SPACING, 3)));
});

it("a saddle gives hyperbolas that neither crowd nor leave holes", () => {
  const lines = trace((x, y) => [x, -y]);
  lines.forEach((line, index) => {
    expect(spread(line.map(([x, y]) => x * y))).toBeLessThan(1e-5);
    const others = lines.slice(0, index).flat();
    expect(Math.min(...line.map((point) => distanceTo(others, point)))).toBeGreaterThanOrEqual(SPACING / 2);
  });
  const all = lines.flat();
  for (let x = -1.3; x < 1.3; x += 0.13)
    for (let y = -1.3; y < 1.3; y += 0.13) expect(distanceTo(all, [x, y])).toBeLessThan(1.25 * SPACING);
});

it("lines end at sinks, jumps and gaps, and start again beyond them", () => {
  for (const line of trace((x, y) => [-x, -y]))
    expect(spread(line.map(([x, y]) => x / Math.hypot(x, y)))).toBeLessThan(1e-6);
  const sides = (lines) => new Set(lines.map((line) => [...new Set(line.map(([x]) => Math.sign(x)))].join()));
  expect(sides(trace((x) => [-Math.sign(x), 0]))).toEqual(new Set(["-1", "1"]));
  expect(sides(trace((x) => [Math.abs(x) < 0.4 ? NaN : 1, 0]))).toEqual(new Set(["-1", "1"]));
  expect(trace(() => [0, 0])).toEqual([]);
});
