import { expect, test } from "vitest";
import { contoursOf, gridMesh, interpolateMesh, sampleMesh, triangulate, usefulRange } from "../src/internal.ts";

const SQUARE = [
  [-2, 2],
  [-2, 2],
];
const pairs = (line) => Array.from({ length: line.length / 2 }, (_, at) => [line[2 * at], line[2 * at + 1]]);
const signedArea = (ring) =>
  pairs(ring).reduce((sum, [x, y], at, all) => sum + (x * all.at(at - 1)[1] - y * all.at(at - 1)[0]) / 2, 0);
const areaOf = ({ rings }) => Math.abs(rings().reduce((sum, ring) => sum + signedArea(ring), 0));
const trace = (field, level) => contoursOf(sampleMesh(field, SQUARE, [60, 60]), [level])[0];
const noise = (index) => Math.abs((Math.sin(index * 12.9898) * 43758.5453) % 1);

test("a circle is one closed line on the true curve", () => {
  const contour = trace((x, y) => -Math.hypot(x, y), -1);
  expect(contour.lines).toHaveLength(1);
  const points = pairs(contour.lines[0]);
  expect(points[0]).toEqual(points.at(-1));
  for (const [x, y] of points) expect(Math.hypot(x, y)).toBeCloseTo(1, 8);
  expect(areaOf(contour)).toBeCloseTo(Math.PI, 2);
});

test.each([
  ["a pole", (x) => 1 / (x - 0.3), 0, 0],
  ["a jump", (x) => Math.floor(x), 0.5, 0],
  ["a branch cut", (x, y) => Math.atan2(y, x - 3), 0, 0],
  ["a steep slope", (x) => Math.tanh(5000 * x), 0.5, 1],
  ["a cube root", (x) => Math.cbrt(x), 0, 1],
  ["the tangent", (x) => Math.tan(2 * x), 0.5, 3],
])("only true lines are drawn at %s", (_, field, level, count) => {
  expect(trace(field, level).lines).toHaveLength(count);
});

test("a fill reaches the edge of the domain", () => {
  const contour = trace((x, y) => Math.sqrt(3 - x * x - y * y), -Infinity);
  expect(areaOf(contour) / (3 * Math.PI)).toBeCloseTo(1, 2);
});

test("a saddle parts at the bilinear surface's own saddle value", () => {
  const mesh = gridMesh([0, 1], [0, 1], Float64Array.of(3, 0, 0, 1));
  const [below, above] = contoursOf(mesh, [0.74, 0.76]);
  expect([below.rings().length, above.rings().length]).toEqual([1, 2]);
});

test("the areas above and below a level make up the mesh, holes and all", () => {
  const places = [0, 1, 1.5, 3, 4, 7, 8, 9];
  for (let seed = 0; seed < 20; seed++) {
    const z = new Float64Array(64).map((_, at) => (noise(seed * 99 + at + 0.5) < 0.15 ? NaN : noise(seed * 64 + at)));
    const [whole, above] = contoursOf(gridMesh(places, places, z), [-Infinity, 0.4]);
    const opposite = z.map((value) => -value);
    const [below] = contoursOf(gridMesh(places, places, opposite), [-0.4]);
    expect(areaOf(above) + areaOf(below)).toBeCloseTo(areaOf(whole), 9);
  }
});

test("scattered points give back a plane inside their hull, and nothing outside", () => {
  const [x, y] = [1, 100].map((seed) => new Float64Array(50).map((_, at) => noise(seed + at)));
  const z = x.map((u, at) => 2 * u - y[at]);
  const [inside, outside] = interpolateMesh(triangulate(x, y, z), Float64Array.of(0.5, 1.5), Float64Array.of(0.4));
  expect(inside).toBeCloseTo(0.6, 12);
  expect(outside).toBeNaN();
});

test("a range keeps a narrow peak, and leaves out a pole", () => {
  const distance = (x, y) => Math.hypot(x - 0.31, y - 0.47);
  expect(usefulRange((x, y) => Math.exp(-1e4 * distance(x, y) ** 2)).max).toBeCloseTo(1, 9);
  expect(usefulRange((x, y) => 1 / distance(x, y)).max).toBeLessThan(20);
  expect(usefulRange((x, y) => Math.log(distance(x, y))).hasPole).toEqual([true, false]);
});
