import { describe, expect, it } from "vitest";
import { faults, figure, nodesOf, textsOf } from "./support.ts";

const vectors = (keys, rest = {}) => ({ ...rest, layers: [{ type: "vectors", ...keys }] });
const codes = async (spec) => (await faults(spec)).map((fault) => fault.split(" ")[1]);
const lengthOf = ([[x0, y0], [x1, y1]]) => Math.hypot(x1 - x0, y1 - y0);
const grid = { x: [0, 1, 0, 1], y: [0, 0, 1, 1], dx: [3, 0, -6, 0], dy: [4, 2, 8, 0] };
const equal = { aspect: "equal" };

describe("vectors", () => {
  it("centres each arrow on its place, along its vector and in proportion to its magnitude", async () => {
    const [{ paths, points }] = (await figure(vectors(grid, equal))).series;
    paths.forEach(([[x0, y0], [x1, y1]], row) => {
      expect((x0 + x1) / 2).toBeCloseTo(grid.x[row], 6);
      expect((y0 + y1) / 2).toBeCloseTo(grid.y[row], 6);
      expect(Math.atan2(y1 - y0, x1 - x0)).toBeCloseTo(Math.atan2(grid.dy[row], grid.dx[row]), 5);
    });
    expect(paths.map((path) => (10 * lengthOf(path)) / lengthOf(paths[2]))).toEqual(
      [5, 2, 10].map((one) => expect.closeTo(one, 5)),
    );
    expect(points).toEqual([[1, 1]]);
  });

  it("draws a sample as long as an arrow of its magnitude, in the components' unit", async () => {
    const data = { columns: { x: [0, 1, 2], u: [5, 7, 0], v: [0, 0, 300] }, units: { u: "m/s", v: "cm/s" } };
    const drawn = await figure(vectors({ data, x: "x", y: 0, dx: "u", dy: "v" }, { x: { range: [-1, 3] } }));
    expect(textsOf(drawn, "point-label")).toEqual(["5 m/s"]);
    const sample = nodesOf(drawn.scene).find(({ name }) => name === "vectors").children[1].path.coordinates;
    const across = sample.filter((_, at) => at % 2 === 0);
    expect(Math.max(...across) - Math.min(...across)).toBeCloseTo(
      (lengthOf(drawn.series[0].paths[0]) * drawn.frame.width) / 4,
      1,
    );
    expect(textsOf(await figure(vectors({ ...grid, reference: false })), "point-label")).toEqual([]);
  });

  it.each([
    ["u (m/s)", "v [m/s]", "m/s"],
    ["u (m/s)", "v (cm/s)", undefined],
    ["u (smoothed)", "v (smoothed)", undefined],
  ])("takes a unit from the headers %s and %s", async (dx, dy, unit) => {
    const data = { columns: { [dx]: [5, 1], [dy]: [0, 1] } };
    const drawn = await figure(vectors({ data, x: [0, 1], y: 0, dx, dy, colorBy: "magnitude" }));
    expect(textsOf(drawn, "point-label")).toEqual([unit ? `5 ${unit}` : "5"]);
    expect(drawn.texts.map(({ text }) => text)).toContain(unit ? `Magnitude (${unit})` : "Magnitude");
  });

  it.each([
    [{ type: "vectors", ...grid }, 2],
    [{ type: "vectorfield", dx: "y", dy: "x" }, 1],
    [{ type: "slopefield", slope: "x" }, 1],
  ])("rims %j over a fill, unless it has a colour", async (layer, count) => {
    const rims = async (...layers) =>
      nodesOf((await figure({ x: { range: [-1, 2] }, y: { range: [-1, 2] }, layers })).scene).filter(
        ({ name }) => name === "rim",
      );
    const fill = { type: "contour", z: "x + y", filled: true, samples: 8 };
    expect(await rims(fill, layer)).toHaveLength(count);
    expect(await rims(fill, { ...layer, color: "white" })).toEqual([]);
    expect(await rims(layer)).toEqual([]);
  });

  it("keeps one measure across layers and facets", async () => {
    const small = { ...grid, dx: [1, 1, 1, 1], dy: 0 };
    const both = await figure({ ...equal, layers: [grid, small].map((keys) => ({ type: "vectors", ...keys })) });
    expect(lengthOf(both.series[0].paths[2]) / lengthOf(both.series[1].paths[0])).toBeCloseTo(10, 4);
    expect(textsOf(both, "point-label")).toEqual(["10"]);

    const data = { columns: { x: [0, 1, 2, 0, 1, 2], u: [1, 1, 1, 4, 4, 4], run: [..."aaabbb"] } };
    const { panels } = await figure(vectors({ x: "x", y: 0, dx: "u", dy: 0 }, { data, facet: "run" }));
    const [slow, fast] = panels.map(({ layers }) => lengthOf(layers[0].series[0].paths[0]));
    expect(fast / slow).toBeCloseTo(4, 4);
  });

  it("measures arrows on the axes, and cuts them at the frame", async () => {
    const keys = { x: [1, 1], y: [2, 2], dx: [3, -1], dy: [1, -2], scale: 2 };
    expect((await figure(vectors(keys))).series[0].paths.flat(2)).toEqual([1, 2, 7, 4, 1, 2, -1, -2]);
    expect((await figure(vectors({ ...keys, anchor: "tip" }))).series[0].paths[0].flat()).toEqual([-5, 0, 1, 2]);
    const cut = await figure(vectors(keys, { x: { range: [-2, 4] } }));
    expect(cut.series[0].paths[0][1]).toEqual([4, expect.closeTo(3)]);
  });

  it("gives all arrows one length when asked", async () => {
    const [{ paths }] = (await figure(vectors({ ...grid, normalize: true }, equal))).series;
    expect(lengthOf(paths[1]) / lengthOf(paths[2])).toBeCloseTo(1, 5);
  });

  it.each([
    [{ ...grid, scale: 1, normalize: true }, {}, "conflicting-keys"],
    [{ ...grid, scale: 1, reference: 2 }, {}, "conflicting-keys"],
    [{ ...grid, x: [..."abab"], scale: 1 }, {}, "scale-mismatch"],
    [{ ...grid, dx: [1, 2] }, {}, "length-mismatch"],
    [{ ...grid, dx: "1 m", dy: "1 s" }, {}, "unit-mismatch"],
    [{ ...grid, x: [1, 2, 1, 2], scale: 1 }, { x: { scale: "log" } }, "points-dropped"],
    [grid, { x: { range: [5, 6] } }, "nothing-drawn"],
  ])("reports %j %j", async (keys, rest, code) => {
    expect(await codes(vectors(keys, rest))).toEqual([code]);
  });
});
