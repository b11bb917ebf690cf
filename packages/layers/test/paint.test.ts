import sharp from "sharp";
import { expect, test } from "vitest";
import { emitSvg } from "../../emit-svg/src/index.ts";
import { PathBuilder } from "../../scene/src/index.ts";
import { paintSolids } from "../src/space/paint.ts";

const space = { toPage: (box) => Float64Array.from(box), camera: { back: [0, 0, 1] } };
const [BLACK, RED, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 0, 255],
].map(([r, g, b]) => ({ r, g, b, a: 1 }));

/** A function from a pixel's place to its colour. */
async function picture(...solids) {
  const svg = emitSvg(
    { width: 100, height: 100, children: paintSolids(solids, space) },
    { pixels: { width: 100, height: 100 } },
  );
  const data = await sharp(Buffer.from(svg)).flatten({ background: "white" }).removeAlpha().raw().toBuffer();
  return (x, y) => [...data.subarray(3 * (100 * y + x), 3 * (100 * y + x + 1))];
}

const wall = (left, right, z, fill) => ({
  kind: "mesh",
  vertices: [left, 0, z, right, 0, z, right, 100, z, left, 100, z],
  corners: [0, 1, 2, 3],
  fills: [fill],
});
const wire = (line, color, more = {}) => ({ kind: "wire", lines: [line], stroke: { color, width: 4, ...more } });
const dots = (points, fill) => ({
  kind: "sprites",
  points,
  reach: 8,
  draw: (_, positions) => [{ kind: "symbols", shape: new PathBuilder().circle(0, 0, 8).build(), positions, fill }],
});

function hills(phase, edge?) {
  const vertices = Array.from({ length: 400 }, (_, at) => {
    const [x, y] = [6.3 * (at % 20) - 10, 6.3 * Math.floor(at / 20) - 10];
    return [x + 0.05 * y, y + 2 * Math.sin(x / 9), 9 * Math.sin(x / 11 + phase) * Math.cos(y / 13)];
  }).flat();
  const cells = Array.from({ length: 361 }, (_, cell) => cell + Math.floor(cell / 19));
  const fills = cells.map((cell) => ({ ...BLACK, b: cell % 200 }));
  return {
    kind: "mesh",
    vertices,
    corners: cells.flatMap((at) => [at, at + 1, at + 21, at + 20]),
    fills,
    edges: edge && [{ stroke: edge }],
  };
}

// Faces that merely abut let up to a quarter of the white through: 64.
test("no background shows between faces, whole or cut", async () => {
  for (const solids of [[hills(0)], [hills(0), hills(2)]]) {
    const at = await picture(...solids);
    expect(Math.max(...Array.from({ length: 10_000 }, (_, n) => at(n % 100, Math.floor(n / 100))[0]))).toBeLessThan(16);
  }
});

test("each edge of a mesh is drawn once, and none along a cut", () => {
  const mesh = { ...wall(20, 80, 0, RED), edges: [{ stroke: { color: BLACK, width: 1 } }] };
  const knife = { ...wall(0, 100, 0, { ...BLUE, a: 0.5 }), vertices: [0, 0, -5, 100, 0, 5, 100, 100, 5, 0, 100, -5] };
  let length = 0;
  for (const { path } of paintSolids([mesh, knife], space).filter(({ stroke }) => stroke)) {
    const p = path.coordinates;
    for (const [index, verb] of path.verbs.filter((verb) => verb < 2).entries()) {
      if (verb === 1) length += Math.hypot(p[2 * index] - p[2 * index - 2], p[2 * index + 1] - p[2 * index - 1]);
    }
  }
  expect(length).toBeCloseTo(320, 3);
});

test("dashes keep step behind a face", async () => {
  const at = await picture(wall(13, 46, 5, BLUE), wire([0, 50, 0, 33, 50, 0, 100, 50, 0], RED, { dash: [10, 10] }));
  expect([5, 25, 48, 55, 65, 75].map((x) => at(x, 50).join())).toEqual([
    "255,0,0",
    "0,0,255",
    "255,0,0",
    "255,255,255",
    "255,0,0",
    "255,255,255",
  ]);
});

test("lines and marks behind a translucent face take its tint", async () => {
  const at = await picture(
    wall(0, 50, 5, { ...BLUE, a: 0.5 }),
    wire([0, 50, 0, 100, 50, 0], RED),
    dots([20, 20, 0, 20, 80, 9], RED),
  );
  for (const [x, y] of [
    [20, 50],
    [20, 20],
  ])
    expect(at(x, y)).toEqual([128, 0, 128].map((value) => expect.closeTo(value, -1)));
  for (const [x, y] of [
    [70, 50],
    [20, 80],
  ])
    expect(at(x, y)).toEqual([255, 0, 0]);
});

test("a face hides its part of a mark", async () => {
  const at = await picture(wall(0, 50, 40, BLUE), dots([48, 20, 0, 52, 50, 0, 48, 80, 40], RED));
  expect([20, 50, 80].map((y) => [at(47, y)[0], at(53, y).join()])).toEqual([
    [0, "255,0,0"],
    [0, "255,0,0"],
    [255, "255,0,0"],
  ]);
});

test("lines and marks pass before and behind each other", async () => {
  const at = await picture(
    wire([0, 50, -50, 100, 50, 50], RED),
    wire([30, 0, 0, 30, 100, 0, 70, 100, 0, 70, 0, 0], BLUE),
    dots([10, 50, 0, 90, 50, 0], BLACK),
  );
  expect([10, 30, 50, 70, 90].map((x) => at(x, 50).join())).toEqual([
    "0,0,0",
    "0,0,255",
    "255,0,0",
    "255,0,0",
    "255,0,0",
  ]);
});
