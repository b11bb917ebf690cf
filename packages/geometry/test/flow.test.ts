import { describe, expect, it } from "vitest";
import { fieldGrid, markAlong, solveSlopeField, solveVectorField, typicalRange } from "../src/internal.ts";

const linear = (min, max, length = 300) => ({
  min,
  max,
  map: (value) => ((value - min) / (max - min)) * length,
  invert: (position) => min + (position / length) * (max - min),
});
const logarithmic = (min, max) => {
  const { map, invert } = linear(Math.log(min), Math.log(max));
  return {
    min,
    max,
    map: (value) => (value > 0 ? map(Math.log(value)) : -Infinity),
    invert: (at) => Math.exp(invert(at)),
  };
};
const PLANE = { x: linear(-5, 5), y: linear(-5, 5) };
const POINT = 10 / 300;

const pairs = (path) => Array.from({ length: path.length / 2 }, (_, at) => [path[2 * at], path[2 * at + 1]]);
const worst = (points, miss) => points.reduce((most, point) => Math.max(most, Math.abs(miss(...point))), 0);
const middles = (points) => points.slice(1).map(([x, y], at) => [(x + points[at][0]) / 2, (y + points[at][1]) / 2]);
const near = (x, y, digits = 5) => [expect.closeTo(x, digits), expect.closeTo(y, digits)];

function only({ paths, cutShortAt }) {
  expect(cutShortAt).toBeUndefined();
  expect(paths).toHaveLength(1);
  return pairs(paths[0]);
}
const graph = (slope, from, more = {}, plane = PLANE) => only(solveSlopeField(slope, { from, ...more }, plane));
const orbit = (dx, dy, from, more = {}) => only(solveVectorField({ dx, dy }, { from, ...more }, PLANE));

describe("a solution of a slope field", () => {
  it("crosses the frame both ways, smooth to 0.05 pt in few points", () => {
    const points = graph((x) => 3 * Math.cos(x), [0, 0]);
    expect([points[0][0], points.at(-1)[0]]).toEqual(near(-5, 5));
    expect(worst(points, (x, y) => y - 3 * Math.sin(x))).toBeLessThan(1e-6);
    const across = (x, y) => (y - 3 * Math.sin(x)) / Math.hypot(1, 3 * Math.cos(x));
    expect(worst(middles(points), across)).toBeLessThan(0.05 * POINT);
    expect(points.length).toBeLessThan(250);
  });

  it("reaches `duration` to each side", () => {
    const points = graph((_, y) => y, [0, 1], { duration: 1 });
    expect([points[0], points.at(-1)]).toEqual([near(-1, 1 / Math.E), near(1, Math.E)]);
  });

  it.each([undefined, 0.01])("runs to the frame at a blow-up and stays away, with step %s", (step) => {
    expect(graph((_, y) => y * y, [0, 1], { step }).at(-1)).toEqual(near(0.8, 5, 3));
  });

  it.each([0, 1])("follows a logarithm into its pole at %s", (pole) => {
    expect(graph((x) => 0.05 / (x - pole), [-3, 0]).at(-1)).toEqual(near(pole, -5));
  });

  it.each([1, 2, 3.3, 4.9])("ends at the vertical tangents of a half circle of radius %s", (radius) => {
    const points = graph((x, y) => -x / y, [0, radius]);
    expect([points[0], points.at(-1)]).toEqual([near(-radius, 0, 3), near(radius, 0, 3)]);
    expect(worst(points, (x, y) => Math.hypot(x, y) - radius)).toBeLessThan(1e-4);
    expect(points.length).toBeLessThan(150);
  });

  it("tells a blow-up from a vertical tangent", () => {
    const tall = { x: PLANE.x, y: linear(-5, 100) };
    expect(graph((_, y) => Math.exp(y), [0, 0], {}, tall).at(-1)).toEqual(near(1, 100));
    const spiral = (x, y) => (x + y) / (x - y);
    const radius = Math.exp(Math.PI / 4) / Math.SQRT2;
    expect(graph(spiral, [1, 0]).at(-1)).toEqual(near(radius, radius, 3));
    expect(solveSlopeField(spiral, { from: [1, 1] }, PLANE).paths).toEqual([]);
  });

  it("does not take fixed steps past a vertical tangent", () => {
    const points = graph((x, y) => -x / y, [0, 2], { step: 0.1 });
    expect(points.at(-1)[0]).toBeCloseTo(1.9);
    expect(worst(points, (x, y) => Math.hypot(x, y) - 2)).toBeLessThan(1e-3);
  });

  it("ends at the edge of the field's domain", () => {
    expect(graph((x) => Math.sqrt(1 - x * x), [0, 0]).at(-1)).toEqual(near(1, Math.PI / 4));
  });

  it("crosses a jump, but stops at one that it can't leave", () => {
    const corner = graph((x) => Math.sign(x - 1), [-1, 2]);
    expect(worst(corner, (x, y) => y - Math.abs(x - 1))).toBeLessThan(1e-6);
    expect(corner.at(-1)).toEqual(near(5, 4));
    expect(graph((_, y) => -Math.sign(y), [0, 2]).at(-1)).toEqual(near(2, 0, 3));
    expect(graph((_, y) => -Math.sign(y - 1), [0, 2]).at(-1)).toEqual(near(1, 1, 3));
  });

  it("leaves the frame and returns", () => {
    const { paths } = solveSlopeField((x) => 1000 * Math.cos(x), { from: [0, 0] }, PLANE);
    expect(paths.map((path) => path[0])).toEqual([-Math.PI, 0, Math.PI].map((x) => expect.closeTo(x, 1)));
  });

  it("grows truly from next to nothing, on either scale", () => {
    expect(graph((_, y) => 4 * y, [-5, 1e-12]).at(-1)[0]).toBeCloseTo(Math.log(5e12) / 4 - 5, 3);
    const points = graph((_, y) => -5 * y, [0, 1], {}, { x: PLANE.x, y: logarithmic(1e-12, 1e12) });
    expect(worst(points, (x, y) => Math.log(y) + 5 * x)).toBeLessThan(1e-5);
  });

  it.each([1e7, 1e13])("says where a stiff equation of rate %s was cut short", (rate) => {
    const { cutShortAt } = solveSlopeField((x, y) => -rate * (y - Math.cos(x)), { from: [-5, 1] }, PLANE);
    expect(cutShortAt[0]).toBeLessThan(-4);
  });

  it("takes exactly the classic steps", () => {
    // For y' = y, a step multiplies by the exponential's series up to the fourth power.
    const factor = (h) => 1 + h + h ** 2 / 2 + h ** 3 / 6 + h ** 4 / 24;
    const expected = [-2, -1, 0, 1, 2].map((n) => near(n / 2, factor(Math.sign(n) / 2) ** Math.abs(n), 13));
    expect(graph((_, y) => y, [0, 1], { step: 0.5, duration: 1 })).toEqual(expected);
  });

  it("measures how far fixed steps stray", () => {
    const stray = (step) => solveSlopeField((_, y) => -3 * y, { from: [-5, 1], step }, PLANE).stray;
    expect(stray(0.1)).toBeLessThan(0.01);
    expect(stray(1)).toBeGreaterThan(10);
  });
});

describe("a trajectory", () => {
  const turning = [(_, y) => -y, (x) => x];
  const lengthOf = (points) =>
    points.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - points[at][0], y - points[at][1]), 0);

  it.each([2, -2, 200])("runs for a duration of %s", (duration) => {
    expect(orbit(...turning, [3, 0], { duration }).at(-1)).toEqual(
      near(3 * Math.cos(duration), 3 * Math.sin(duration), 4),
    );
  });

  it.each([undefined, 0.05])("goes once round a closed orbit, with step %s", (step) => {
    const points = orbit(...turning, [3, 0], { step });
    expect(points.at(-1)).toEqual(near(3, 0));
    expect(lengthOf(points)).toBeCloseTo(6 * Math.PI, 1);
  });

  it("settles on a limit cycle from very near an unstable point", () => {
    const growth = (x, y) => 1 - (x * x + y * y) / 4;
    const points = orbit(
      (x, y) => x * growth(x, y) - y,
      (x, y) => y * growth(x, y) + x,
      [1e-9, 0],
    );
    expect(Math.hypot(...points.at(-1))).toBeCloseTo(2, 4);
    expect(lengthOf(points)).toBeLessThan(100);
  });

  it.each([0, 1])("comes to rest at a focus and at a node at %s", (at) => {
    expect(
      orbit(
        (_, y) => y,
        (x, y) => at - x - 0.1 * y,
        [3, 0],
      ).at(-1),
    ).toEqual(near(at, 0, 3));
    expect(
      orbit(
        (x) => at - x,
        (_, y) => -30 * y,
        [3, 3],
      ).at(-1),
    ).toEqual(near(at, 0, 3));
  });

  it("passes close by a saddle and leaves", () => {
    expect(
      orbit(
        (x) => x,
        (_, y) => -y,
        [1e-10, 4],
      ).at(-1),
    ).toEqual(near(5, 0));
  });

  it("gives up quietly on one that wanders off", () => {
    expect(
      orbit(
        (_, y) => y,
        (x) => -Math.sin(x),
        [0, 3],
      ).at(-1)[0],
    ).toBe(5);
  });

  it("ends in a sink of infinite speed", () => {
    const inward = (x, y) => -1 / ((x - 1) ** 2 + y * y);
    expect(
      orbit(
        (x, y) => (x - 1) * inward(x, y),
        (x, y) => y * inward(x, y),
        [3, 2],
      ).at(-1),
    ).toEqual(near(1, 0, 3));
  });
});

describe("the marks of a field", () => {
  it("are even on the page, and tangent on a log scale", () => {
    const plane = { x: logarithmic(1, 100), y: logarithmic(1, 1e4) };
    const { places, cell } = fieldGrid(plane, [2, 1]);
    expect([places, cell]).toEqual([[near(10 ** 0.5, 100), near(10 ** 1.5, 100)], 150]);
    // y = x² is this frame's diagonal.
    const [x0, y0, x1, y1] = markAlong([10, 100], [1, 20], 30, plane);
    expect([y0 / x0 ** 2, y1 / x1 ** 2]).toEqual(near(1, 1));
  });

  it("are scaled without regard to a pole", () => {
    const steps = Array.from({ length: 100 }, (_, index) => index);
    expect(typicalRange(steps)).toEqual([0, 99]);
    expect(typicalRange([...steps, 1e9, Infinity, NaN])).toEqual([0, 90]);
  });
});
