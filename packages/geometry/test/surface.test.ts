import { describe, expect, it } from "vitest";
import { clipSheet, gridSheet, patchCells, patchSheet, SHEET_STRIDE, sheetLines, sliceSheet } from "../src/internal.ts";

/** Bounds that say nothing, so that samples must find every tear. */
const graph = (height) => ({ place: (u, v, out, at) => out.set([u, v, height(u, v)], at), isContinuous: () => false });

const sheetOf = (height, cells = 20) => clipSheet(patchSheet(graph(height), [cells, cells], [5, 5]), graph(height));

const facesOf = ({ vertices, corners }) =>
  Array.from({ length: corners.length / 4 }, (_, face) =>
    [...corners.subarray(4 * face, 4 * face + 4)]
      .filter((corner) => corner >= 0)
      .map((corner) => [...vertices.subarray(SHEET_STRIDE * corner, SHEET_STRIDE * corner + 3)]),
  );

const areaOf = (face) =>
  face.reduce((sum, [x, y], k) => sum + ((face.at(k - 1)[0] - x) * (face.at(k - 1)[1] + y)) / 2, 0);
const shadowOf = (sheet) => facesOf(sheet).reduce((sum, face) => sum + areaOf(face), 0);
const riseOf = (face) => Math.max(...face.map(([, , z]) => z)) - Math.min(...face.map(([, , z]) => z));

describe("a sampled sheet", () => {
  it("ends on the rim of a dome", () => {
    const sheet = sheetOf((x, y) => Math.sqrt(0.17 - (x - 0.5) ** 2 - (y - 0.5) ** 2), 40);
    expect(shadowOf(sheet) / (0.17 * Math.PI)).toBeCloseTo(1, 2);
    expect(
      facesOf(sheet)
        .flat()
        .filter(([, , z]) => z < 1e-4).length,
    ).toBeGreaterThan(200);
  });

  it.each([3.3, 4])("keeps the treads of %d stairs whole, with no risers", (steps) => {
    const sheet = sheetOf((x, y) => (Math.floor(steps * x) + Math.floor(steps * y)) / 8);
    expect(Math.max(...facesOf(sheet).map(riseOf))).toBe(0);
    expect(shadowOf(sheet)).toBeCloseTo(1, 6);
  });

  it("is cut where a pole truly leaves the box", () => {
    const sheet = sheetOf((x) => 0.5 + 0.005 / (x - 0.42));
    expect(shadowOf(sheet)).toBeCloseTo(0.98, 4);
    for (const face of facesOf(sheet)) expect(new Set(face.map(([x]) => x > 0.42)).size).toBe(1);
  });

  it("is not torn where it is only steep, or 0/0", () => {
    expect(shadowOf(sheetOf((x) => 0.5 + 0.4 * Math.tanh(500 * (x - 0.42))))).toBeCloseTo(1, 9);
    expect(shadowOf(sheetOf((x) => Math.sin(x - 0.5) / (x - 0.5)))).toBeCloseTo(1, 6);
  });

  it("takes more samples only along the way that bends", () => {
    expect(
      patchCells(
        graph((x) => Math.sin(30 * x)),
        false,
      ),
    ).toEqual([140, 1]);
  });

  it("chains each line of its mesh once", () => {
    const chains = sheetLines(
      sheetOf((x, y) => x * y),
      () => 0,
    ).get(0);
    expect(chains.map(({ length }) => length)).toEqual(new Array(10).fill(21));
  });
});

describe("a grid's sheet", () => {
  const ends = Float64Array.of(0, 1);
  it("is bilinear, and keeps its area when cut into bands", () => {
    const sheet = gridSheet(ends, ends, Float64Array.of(0, 0, 0, 1), undefined, [2, 2]);
    expect(
      facesOf(sheet)
        .flat()
        .every(([x, y, z]) => Math.abs(z - x * y) < 1e-12),
    ).toBe(true);
    const sliced = sliceSheet(sheet, 2, [0.25, 0.5], 1, Infinity);
    const above = facesOf(sliced).filter((face) => face.every(([, , z]) => z >= 0.5 - 1e-9));
    expect(shadowOf(sliced)).toBeCloseTo(1, 9);
    expect(above.reduce((sum, face) => sum + areaOf(face), 0)).toBeCloseTo(0.5 - Math.LN2 / 2, 3);
  });

  it("keeps a triangle beside a missing corner", () => {
    expect(shadowOf(gridSheet(ends, ends, Float64Array.of(0, 1, 1, NaN), undefined, [2, 2]))).toBe(0.5);
  });
});
