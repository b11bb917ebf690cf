import { expect, test } from "vitest";
import { clipPolyline } from "../src/clip.ts";

const linear = { min: 0, max: 10, map: (value) => 30 * value, invert: (position) => position / 30 };
const log = { min: 1, max: 100, map: (value) => 100 * Math.log10(value), invert: (position) => 10 ** (position / 100) };
const clip = (points, y = linear) =>
  clipPolyline(points, linear, y).map((piece) => [...piece].map((value) => Number(value.toPrecision(12))));

test.each([
  ["inside", [1, 1, 2, 2], [[1, 1, 2, 2]]],
  ["right across", [-5, 5, 15, 5], [[0, 5, 10, 5]]],
  ["corner to corner", [-1, -1, 11, 11], [[0, 0, 10, 10]]],
  ["past a corner", [-2, 9, 1, 12], []],
  ["from an edge outwards", [0, 5, -3, 5], [[0, 5]]],
  ["from astronomically far", [5, 1e300, 5.5, 5], [[5.5, 10, 5.5, 5]]],
  ["from infinity", [5, -Infinity, 6, 5], [[6, 0, 6, 5]]],
])("a segment %s", (_, points, expected) => {
  expect(clip(points)).toEqual(expected);
});

test("segments are straight on the page, not in values", () => {
  expect(clip([0, 10, 4, 1000], log)).toEqual([[0, 10, 2, 100]]);
});
