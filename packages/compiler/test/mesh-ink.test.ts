import { expect, test } from "vitest";
import { figure, nodesOf } from "./support.ts";

/** The mesh's lines on a slope seen from above, which rises to the right: for each ink, the least and greatest x. */
async function inksOf(keys) {
  const layer = { type: "surface", x: [0, 1], y: [0, 1], z: "x", style: "mesh", ...keys };
  const { scene } = await figure({ view: { azimuth: -90, elevation: 90 }, layers: [layer] });
  const lines = nodesOf(nodesOf(scene).find(({ name }) => name === "3d")).filter(({ stroke }) => stroke);
  return lines.map(({ stroke, path }) => {
    const xs = path.coordinates.filter((_, at) => at % 2 === 0);
    return { isPale: stroke.color.g > 128, opacity: stroke.color.a, from: Math.min(...xs), to: Math.max(...xs) };
  });
}

test("a pale mesh gains a dark casing by degrees towards the yellow end of the scale", async () => {
  const inks = await inksOf({});
  const [left, right] = [Math.min(...inks.map(({ from }) => from)), Math.max(...inks.map(({ to }) => to))];
  const casings = inks.filter(({ isPale }) => !isPale).sort((a, b) => a.from - b.from);
  const opacities = casings.map(({ opacity }) => opacity);
  expect(casings.length).toBeGreaterThan(3);
  expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));
  expect(casings[0].from).toBeGreaterThan((left + right) / 2);
  expect(casings.at(-1).to).toBe(right);
  expect(inks.findLastIndex(({ isPale }) => !isPale)).toBeLessThan(inks.findIndex(({ isPale }) => isPale));
});

test("a given `lineColor` holds throughout", async () => {
  expect((await inksOf({ lineColor: "white" })).map(({ isPale }) => isPale)).toEqual([true]);
});
