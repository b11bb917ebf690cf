import { expect, test } from "vitest";
import { figure, nodesOf } from "./support.ts";

/** The mesh's lines on a slope seen from above, which rises to the right: for each ink, the least and greatest x. */
async function inksOf(keys) {
  const layer = { type: "surface", x: [0, 1], y: [0, 1], z: "x", style: "mesh", ...keys };
  const { scene } = await figure({ view: { azimuth: -90, elevation: 90 }, layers: [layer] });
  const lines = nodesOf(nodesOf(scene).find(({ name }) => name === "3d")).filter(({ stroke }) => stroke);
  return lines.map(({ stroke, path }) => {
    const xs = path.coordinates.filter((_, at) => at % 2 === 0);
    return { isPale: stroke.color.g > 128, from: Math.min(...xs), to: Math.max(...xs) };
  });
}

test("a pale mesh turns dark on the yellow end of the scale, and only there", async () => {
  const [pale, dark, ...others] = await inksOf({});
  expect([pale.isPale, dark.isPale, others]).toEqual([true, false, []]);
  const start = (dark.from - pale.from) / (dark.to - pale.from);
  expect(start).toBeGreaterThan(0.7);
  expect(start).toBeLessThan(0.9);
});

test("a given `lineColor` holds throughout", async () => {
  expect((await inksOf({ lineColor: "white" })).map(({ isPale }) => isPale)).toEqual([true]);
});
