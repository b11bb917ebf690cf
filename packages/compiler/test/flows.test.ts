import { describe, expect, it } from "vitest";
import { faults, figure, nodesOf, textsOf } from "./support.ts";

const codes = async (spec) => (await faults(spec)).map((fault) => fault.split(" ")[1]);
const spread = (values) => Math.max(...values) - Math.min(...values);
const small = { width: "60mm", height: "60mm" };

describe("streamlines", () => {
  const places = [-2, -1, 0, 1, 2, 3].flatMap((x) => [-2, -0.5, 0, 2].map((y) => [x, y]));
  const gridded = (rows, keys = {}) => ({
    ...small,
    data: { columns: { x: rows.map(([x]) => x), y: rows.map(([, y]) => y) } },
    layers: [{ type: "vectors", x: "x", y: "y", dx: "x", dy: "-y", streamlines: true, ...keys }],
  });

  it("follow a formula on a log axis, at a spacing on the page", async () => {
    const layers = [{ type: "vectorfield", dx: 1, dy: 0, streamlines: { spacing: "10pt" } }];
    const { series, frame } = await figure({ ...small, y: { scale: "log", range: [1, 100] }, layers });
    const heights = series[0].paths.map(([[, y]]) => (Math.log10(y) / 2) * frame.height).sort((a, b) => a - b);
    expect(heights.length).toBeGreaterThan(10);
    for (const [at, height] of heights.slice(1).entries()) expect(height - heights[at]).toBeCloseTo(10, 1);
  });

  it("follow rows on an uneven grid, in their colours, and keep out of cells that lack a corner", async () => {
    const rows = places.filter(([x, y]) => x !== 2 || y !== 2).reverse();
    const { series, scene } = await figure(gridded(rows, { colorBy: "magnitude" }));
    const { paths } = series[0];
    expect(paths.length).toBeGreaterThan(10);
    for (const path of paths) expect(spread(path.map(([x, y]) => x * y))).toBeLessThan(1e-3);
    expect(paths.flat().filter(([x, y]) => x > 1.001 && y > 0.001)).toEqual([]);
    const { children } = nodesOf(scene).find(({ name }) => name === "vectors");
    expect(new Set(children.map(({ stroke }) => JSON.stringify(stroke?.color))).size).toBeGreaterThan(10);
  });

  it("leave a gap for a whole line that an even grid lacks", async () => {
    const { series } = await figure(gridded(places.filter(([x]) => x !== 1)));
    expect(series[0].paths.flat().filter(([x]) => x > 0.001 && x < 1.999)).toEqual([]);
  });

  it("say so where the field turns too fast to follow", async () => {
    const layers = [
      { type: "vectorfield", dx: "x < 0 ? 1 : sin(999 y)", dy: "x < 0 ? 0 : sin(777 x)", streamlines: true },
    ];
    expect(await codes({ ...small, layers })).toEqual(["curve-uncertain"]);
  });

  it("refuse rows that are no grid, and keys for arrows", async () => {
    expect(await codes(gridded(places.map(([x, y], row) => [x + row / 99, y + row / 77])))).toEqual(["bad-grid"]);
    expect(await codes(gridded([...places, places[3]]))).toEqual(["bad-grid"]);
    expect(await codes(gridded(places, { normalize: true }))).toEqual(["unused-key"]);
    expect(await codes(gridded(places, { z: 0, dz: 1 }))).toEqual(["wrong-coordinates"]);
  });
});

describe("vectors in 3D", () => {
  const rows = {
    type: "vectors",
    x: [0, 2, 1],
    y: [0, 2, 1],
    z: [0, 2, 1],
    dx: [1, -4, 0],
    dy: [2, 0, 0],
    dz: [2, 3, 0],
  };

  it("are centred on their places, along their vectors and in proportion", async () => {
    const drawn = await figure({ aspect: "equal", layers: [rows] });
    const { paths, points } = drawn.series[0];
    const steps = paths.map(([tail, tip]) => tip.map((value, axis) => value - tail[axis]));
    expect(steps.flat().map((part) => part / steps[0][0])).toEqual(
      [1, 2, 2, -4, 0, 3].map((one) => expect.closeTo(one, 4)),
    );
    expect(paths[1][0].map((value, axis) => value + steps[1][axis] / 2)).toEqual(Array(3).fill(expect.closeTo(2, 5)));
    expect(points).toEqual([[1, 1, 1]]);
    expect(textsOf(drawn, "point-label")).toEqual(["5"]);
  });

  it("are measured on the axes with a scale, and need both `z` and `dz`", async () => {
    const { series } = await figure({ layers: [{ ...rows, scale: 0.5 }] });
    expect(series[0].paths.map(([, tip]) => tip)).toEqual([
      [0.5, 1, 1],
      [0, 2, 3.5],
    ]);
    for (const key of ["z", "dz"])
      expect(await codes({ layers: [{ ...rows, [key]: undefined }] })).toEqual(["missing-key"]);
  });
});
