import { describe, expect, it } from "vitest";
import { figure, nodesOf, run, textsOf } from "./support.ts";

const SQUARE = { x: [-2, 2], y: [-2, 2], samples: 13 };
const SPHERE = { x: "cos(u)*sin(v)", y: "sin(u)*sin(v)", z: "cos(v)", u: [0, "2*pi"], v: [0, "pi"], samples: 13 };
const specOf = (layer, panel = {}) => ({
  ...panel,
  layers: [layer].flat().map((one) => ({ type: "surface", ...one })),
});
const surface = (layer, panel?, files?) => figure(specOf(layer, panel), files);
const paintOf = ({ scene }) => nodesOf(nodesOf(scene).find(({ name }) => name === "3d"));
const fillsOf = (drawn) =>
  new Set(paintOf(drawn).flatMap(({ fill }) => (fill ? [`${fill.r} ${fill.g} ${fill.b}`] : [])));

describe("a surface", () => {
  it("holds all of a bounded function, and is coloured by height", async () => {
    const { axes, colorBar } = await surface({ ...SQUARE, z: "1/(0.01 + x^2 + y^2)" });
    expect(axes.z.range[1]).toBeGreaterThanOrEqual(100);
    expect(colorBar.range[1]).toBeCloseTo(100);
  });

  it("stops short of a pole, and is cut at the range", async () => {
    const { axes, series } = await surface({ ...SQUARE, z: "1/(x^2 + y^2)" });
    expect(axes.z.range[1]).toBeLessThan(10);
    expect(series[0].stats.max).toBeCloseTo(axes.z.range[1], 9);
  });

  it("has no contour across a jump or a branch cut", async () => {
    const { series } = await surface({ ...SQUARE, z: "sign(x - y/3 - 0.1)", contours: { levels: [0.5] } });
    expect(series[1].paths).toEqual([]);
    const cut = await surface({ ...SQUARE, z: "log(z + 0.1 + 0.1*i)", part: "im", contours: { levels: [0] } });
    expect(Math.min(...cut.series[1].paths.flat().map(([x]) => x))).toBeGreaterThan(-0.4);
  });

  it("gives a sphere's contours as circles, and leaves it plain", async () => {
    const { series, colorBar } = await surface({ ...SPHERE, samples: 31, contours: { levels: [0.6] } });
    expect(colorBar).toBeNull();
    expect(series[1].paths.flat().length).toBeGreaterThan(30);
    for (const [x, y, z] of series[1].paths.flat())
      expect([Math.hypot(x, y), z]).toEqual([expect.closeTo(0.8, 2), 0.6]);
  });

  it.each([
    [{ ...SQUARE, z: "z^2", colorBy: "arg" }, [-Math.PI, Math.PI]],
    [{ ...SQUARE, z: "x", colorBy: "z + 2*y" }, [-6, 6]],
    [{ ...SPHERE, colorBy: "v + z" }, [1, Math.PI - 1]],
    [
      {
        z: [
          [1, 2],
          [3, 4],
        ],
        colorBy: [
          [5, 6],
          [7, 9],
        ],
      },
      [5, 9],
    ],
    [{ data: "t.csv", colorBy: "heat" }, [10, 40]],
  ])("is coloured by other values: %j", async (layer, range) => {
    const { colorBar } = await surface(
      layer,
      {},
      { "t.csv": "x,y,z,heat\n0,0,1,10\n1,0.2,2,20\n0.3,1,3,30\n2,2,1,40\n" },
    );
    expect(colorBar.range).toEqual(range.map((end) => expect.closeTo(end, 6)));
  });

  it("is plain and named beside another", async () => {
    const drawn = await surface([
      { ...SQUARE, z: "x", light: false },
      { ...SQUARE, z: "y", light: false },
    ]);
    expect(fillsOf(drawn)).toEqual(new Set(["0 114 178", "213 94 0"]));
    expect(textsOf(drawn, "legend-label")).toEqual(["x", "y"]);
    expect(drawn.colorBar).toBeNull();
  });

  it("is lit by ambient and directional light", async () => {
    const light = { ambient: 0.25, directional: 0.25, elevation: 90, relativeTo: "box" };
    expect(fillsOf(await surface({ ...SQUARE, z: 1, color: "#c86400", light }))).toEqual(new Set(["100 50 0"]));
  });

  it("has no faces as a see-through wire", async () => {
    const drawn = await surface({ ...SQUARE, z: "x*y", style: "wire", hiddenLines: true });
    expect(fillsOf(drawn).size).toBe(0);
    expect(paintOf(drawn).some(({ stroke }) => stroke)).toBe(true);
  });

  it.each([
    ["too-few-points", { x: [0, 1], y: [0, 1], z: [1, 2] }],
    ["collinear-points", { x: [0.1, 0.2, 0.3], y: [0.3, 0.6, 0.9], z: [1, 5, 2] }],
    ["collinear-points", { z: [[1, 2, 3]] }],
    [
      "ragged-matrix",
      {
        z: [
          [1, 2, 3],
          [1, 2],
        ],
      },
    ],
    ["missing-key", { ...SPHERE, v: undefined }],
    [
      "length-mismatch",
      {
        z: [
          [1, 2],
          [3, 4],
        ],
        colorBy: [1, 2],
      },
    ],
    ["conflicting-keys", { z: "x", color: "red", colorBy: "y" }],
    ["unused-key", { z: "x", hiddenLines: true }],
    ["nothing-drawn", { ...SQUARE, z: "sqrt(-1 - x^2)" }],
  ])("reports %s", async (code, layer) => {
    expect((await run(specOf(layer))).diagnostics.map((one) => one.code)).toEqual([code]);
  });
});
