import { expect, test } from "vitest";
import { figure, nodesOf, run } from "./support.ts";

const surface = (layer, panel = {}) => ({
  ...panel,
  layers: [{ type: "surface", x: [-2, 2], y: [-2, 2], samples: 9, ...layer }],
});
const problemsOf = async (spec, files?) => (await run(spec, files)).diagnostics;
const within = ({ scene }, name) =>
  nodesOf(scene)
    .filter((node) => node.name === name)
    .flatMap(nodesOf);
const inksOf = (drawn, name = "3d") => within(drawn, name).flatMap(({ stroke }) => stroke?.color ?? []);
const LOG = { z: { scale: "log" } };

test("a formula warns of what a log axis can't show, but not of a lone zero", async () => {
  const [{ code, message }] = await problemsOf(surface({ z: "x*y" }, LOG));
  expect([code, message]).toEqual(["points-dropped", expect.stringContaining("50%")]);
  expect(await problemsOf(surface({ z: "x^2 + y^2" }, LOG))).toEqual([]);
  const tube = surface({ x: "cos(u)", y: "sin(u)", z: "v", u: [0, 6], v: [1, 2] }, { x: { scale: "log" } });
  expect((await problemsOf(tube))[0].message).toContain("`x` is zero or less");
});

test("dropped rows are counted before they are aggregated", async () => {
  const layer = { type: "surface", data: "d.csv", x: "a", y: "b", z: "c", aggregate: "mean" };
  const [{ message }] = await problemsOf(
    { layers: [layer] },
    { "d.csv": "a,b,c\n0,0,1\n0,0,2\n1,0,1\n0,1,1\n,1,1\n,1,2\n" },
  );
  expect(message).toContain("2 of 6 rows");
});

test("colour by height follows a log axis, unless the spec needs otherwise", async () => {
  const fillsOf = async (colorScale?) =>
    within(await figure(surface({ z: "10^x" }, { ...LOG, colorScale })), "3d").map(({ fill }) => fill);
  expect(await fillsOf()).toEqual(await fillsOf({ scale: "log" }));
  expect(await fillsOf()).not.toEqual(await fillsOf({ scale: "linear" }));
  expect(await fillsOf({ range: [0, 100] })).toEqual(await fillsOf({ range: [0, 100], scale: "linear" }));
});

test("a value that only the rim jumps to is not in the range", async () => {
  expect((await figure(surface({ z: "floor(x) + floor(y)" }))).colorBar.range).toEqual([-4, 2]);
  expect((await figure(surface({ z: "(x + 2)^0.1" }))).colorBar.range[0]).toBe(0);
});

test("contours are pale on dark colours and dark on pale", async () => {
  const reds = inksOf(await figure(surface({ z: "x", contours: true }))).map(({ r }) => r);
  expect(Math.min(...reds)).toBeLessThan(60);
  expect(Math.max(...reds)).toBeGreaterThan(200);
});

test("bars have edges unless `lineWidth` is 0", async () => {
  const bars = (more?) => figure({ layers: [{ type: "bar", x: ["a"], y: ["b"], z: [1], ...more }] });
  expect(inksOf(await bars())).toHaveLength(1);
  expect(inksOf(await bars({ lineWidth: 0 }))).toEqual([]);
});

test("a polygon's outline has the hue of its fill", async () => {
  const [{ r, g, b }] = inksOf(
    await figure({ layers: [{ type: "polygon", x: [0, 1, 1], y: [0, 0, 1], fill: "gold" }] }),
    "polygon",
  );
  expect(r > g && g > b + 50).toBe(true);
});

test("the front edges of the box break for text", async () => {
  const piecesWith = async (text) => {
    const layers = [{ type: "points", x: [0, 1], y: [0, 1], z: [0, 1] }, ...text];
    const drawn = await figure({
      frame: "box",
      x: { range: [0, 1] },
      y: { range: [0, 1] },
      z: { range: [0, 1] },
      layers,
    });
    return within(drawn, "frame").at(-1).path.verbs.length / 2;
  };
  expect(await piecesWith([])).toBe(3);
  expect(await piecesWith([{ type: "text", at: [1, 0, 0.5], text: "on the edge" }])).toBe(4);
});

test.each([-60, -20, 40, 130])("the z title reads upwards in perspective, from %d", async (azimuth) => {
  const drawn = await figure(surface({ z: "x" }, { z: { label: "The height" }, view: { azimuth, distance: 0.9 } }));
  expect(Math.abs(within(drawn, "axes").at(-1).angle - 90)).toBeLessThan(35);
});

test("a light's angles may have units", async () => {
  const lit = async (azimuth) =>
    within(await figure(surface({ z: "x*y", light: { azimuth } })), "3d").map(({ fill }) => fill);
  expect(await lit("(pi/4) rad")).toEqual(await lit(45));
  expect(await lit("45 deg")).not.toEqual(await lit(-45));
});

test("hints name the key that is meant or missing", async () => {
  const hintsOf = async (spec) => (await problemsOf(spec)).map(({ hint }) => hint);
  expect(await hintsOf(surface({ z: "x" }, { view: { azim: 1, elev: 2 } }))).toEqual([
    "Did you mean `azimuth`?",
    "Did you mean `elevation`?",
  ]);
  expect((await hintsOf(surface({ x: "u", y: "v", z: "v", u: [0, 1] })))[0]).toContain("Add `v: [from, to]`");
});
