import { describe, expect, test } from "vitest";
import { tileRings } from "../../geometry/src/internal.ts";
import { figure, nodesOf, run, seededRandom } from "./support.ts";

const rows = { x: [1, 2, 3], y: [1, 3, 2], z: [1, 2, 4] };
const draw = (layer, panel = {}, expected = []) => figure({ ...panel, layers: [layer] }, {}, expected);
const curve = (z, t, panel) => draw({ type: "parametric", x: "cos(t)", y: "sin(t)", z, t }, panel);

describe("curves", () => {
  test("a helix stays on its cylinder, between its points too", async () => {
    const [path, ...others] = (await curve("t", [0, 40])).series[0].paths;
    expect([others.length, path[0][2], path.at(-1)[2]]).toEqual([0, 0, 40]);
    const sags = path.slice(1).map(([x, y], at) => 1 - Math.hypot(x + path[at][0], y + path[at][1]) / 2);
    expect(Math.max(...sags)).toBeLessThan(2e-3);
  });

  test("poles and jumps break it", async () => {
    const { paths } = (await curve("tan(t)", [0, 6], { z: { range: [-5, 5] } })).series[0];
    expect(paths.length).toBe(3);
    expect(paths[0].at(-1)[2]).toBeCloseTo(5, 9);
    expect(paths[0].at(-1)[0]).toBeCloseTo(Math.cos(Math.atan(5)), 2);
    const steps = (await curve("floor(t)", [0.5, 3.5])).series[0].paths;
    expect(steps.map((path) => [...new Set(path.map(([, , z]) => z))])).toEqual([[0], [1], [2], [3]]);
  });

  test("a narrow spike is found", async () => {
    const [path] = (await curve("exp(-1e8*(t - 1.2345)^2)", [0, 6])).series[0].paths;
    expect(Math.max(...path.map(([, , z]) => z))).toBeGreaterThan(0.99);
  });
});

describe("rows", () => {
  test("a line is cut to the box, also on a reversed axis", async () => {
    const { series } = await draw({ type: "line", ...rows }, { z: { range: [0, 3] }, x: { reverse: true } });
    expect(series[0].paths).toEqual([[[1, 1, 1], [2, 3, 2], [2.5, 2.5, 3].map((value) => expect.closeTo(value, 9))]]);
  });

  test("a log axis counts what it leaves out", async () => {
    const layer = { type: "points", ...rows, z: [0, -1, 4] };
    const { series } = await draw(layer, { z: { scale: "log" } }, ["points-dropped"]);
    expect(series[0].points).toEqual([[3, 2, 4]]);
  });

  test("heights are aggregated at each place, and their errors widen the axis", async () => {
    const aggregate = { method: "mean", error: "sd" };
    const { series, axes } = await draw({ type: "points", x: [1, 1, 1], y: [1, 1, 2], z: [0, 10, 4], aggregate });
    expect(series[0].points.flat()).toEqual([1, 1, 5, 1, 2, 4]);
    expect(axes.z.range[1]).toBeGreaterThanOrEqual(5 + Math.sqrt(50));
  });

  test("bars stack, or stand side by side", async () => {
    const bars = { type: "bar", x: ["a", "a"], y: ["b", "b"], z: [1, 3], by: ["p", "q"], barWidth: 1 };
    const corners = async (more) => (await draw({ ...bars, ...more })).series.map(({ paths }) => paths.flat(2).join());
    expect(await corners({ stack: "percent" })).toEqual(["-0.5,-0.5,0,0.5,0.5,25", "-0.5,-0.5,25,0.5,0.5,100"]);
    expect(await corners({})).toEqual(["-0.5,-0.5,0,0,0.5,1", "0,-0.5,0,0.5,0.5,3"]);
  });

  test("the words of notes and arrows are among the texts", async () => {
    const note = { type: "text", at: [1, 1, 1], text: "Here" };
    const arrow = { type: "arrow", from: [1, 3, 4], to: [2, 2, 2], text: "There" };
    const { texts } = await figure({ layers: [{ type: "stem", ...rows }, note, arrow] });
    expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(["Here", "There"]));
  });
});

test("tiles cover a tangled ring by the even-odd rule", () => {
  const random = seededRandom(6);
  const contains = (ring, x, y) => {
    let inside = false;
    for (let at = 0; at < ring.length; at += 3) {
      const [x0, y0, x1, y1] = [ring[at], ring[at + 1], ring.at(at - 3), ring.at(at - 2)];
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) inside = !inside;
    }
    return inside;
  };
  for (let round = 0; round < 20; round++) {
    const ring = Array.from({ length: 9 }, () => [100 * random(), 100 * random()]).flatMap(([x, y]) => [
      x,
      y,
      x - 2 * y,
    ]);
    const tiles = tileRings([ring]);
    for (let probe = 0; probe < 50; probe++) {
      const [x, y] = [100 * random(), 100 * random()];
      expect(tiles.filter(({ points }) => contains(points, x, y)).length).toBe(Number(contains(ring, x, y)));
    }
  }
});

test.each([
  ["wrong-coordinates", "3d", { type: "points", ...rows, jitter: true }],
  ["wrong-coordinates", "3d", { type: "line", ...rows, connect: "spline" }],
  ["wrong-coordinates", "3d", { type: "bar", ...rows, y0: 1 }],
  ["wrong-coordinates", "3d", { type: "function", y: "x" }],
  ["wrong-coordinates", "3d", { type: "text", at: [1, 1], text: "a" }],
  ["missing-key", "3d", { type: "line", x: [1], y: [1] }],
  ["duplicate-position", "3d", { type: "bar", x: [1, 1], y: [2, 2], z: [1, 2] }],
  ["empty-range", "3d", { type: "arrow", from: [1, 1, 1], to: [1, 1, 1] }],
  ["wrong-coordinates", "cartesian", { type: "line", ...rows }],
  ["wrong-coordinates", "cartesian", { type: "points", y: [1], zError: 1 }],
  ["wrong-coordinates", "cartesian", { type: "arrow", from: [0, 0], to: [1, 1, 1] }],
])("%s in a %s panel: %j", async (code, coordinates, layer) => {
  const { diagnostics } = await run({ coordinates, layers: [layer] });
  expect(diagnostics.map((one) => one.code)).toEqual([code]);
});

test("a tangle is not cut into millions of pieces for its depth, its shades and its dashes", async () => {
  const random = seededRandom(3);
  const [x, y, z, colorBy] = [0, 1, 2, 3].map(() => Array.from({ length: 20_000 }, () => +random().toFixed(3)));
  const { scene } = await run({ layers: [{ type: "line", x, y, z, colorBy, dash: "dashed" }] });
  const verbs = nodesOf(scene).reduce((sum, { path }) => sum + (path?.verbs.length ?? 0), 0);
  expect(verbs).toBeGreaterThan(40_000);
  expect(verbs).toBeLessThan(1.5e6);
});
