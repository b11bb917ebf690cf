import { expect, test } from "vitest";
import { pathBounds } from "../../scene/src/index.ts";
import { faults, figure, nodesOf } from "./support.ts";

const names = ["a", "b"];
async function marksOf(layer, rest = {}) {
  const { scene, frame } = await figure({ ...rest, legend: false, layers: [{ type: "points", ...layer }] });
  const marks = nodesOf(scene).filter(({ kind }) => kind === "symbols");
  return { frame, shapes: marks.map(({ shape }) => shape), ...pathBounds(marks[0].shape) };
}

test.each([
  [{ x: names, y: [1, 2] }, false, "height"],
  [{ x: names, y: [1, 2] }, true, "width"],
  [{ y: names, x: [1, 2] }, false, "width"],
  [{ y: names, x: [1, 2] }, true, "height"],
])("a tick lies across the values: %j, swapped: %s", async (layer, swap, flat) => {
  const tick = await marksOf({ ...layer, marker: "tick" }, { swap });
  expect(tick[flat]).toBe(0);
  expect(tick.width + tick.height).toBeGreaterThan(15);
});

test("the ticks of neighbouring categories don't join", async () => {
  const y = Array.from({ length: 24 }, (_, at) => `r${at}`);
  const { height, frame } = await marksOf({ y, x: y.map(() => 1), marker: "tick" });
  expect(height).toBeLessThan((0.8 * frame.height) / 24);
});

test("a series may have a character as its marker, which is checked", async () => {
  const layer = { x: [1, 2], y: [1, 2], by: names };
  const { shapes } = await marksOf(layer, { series: { b: { marker: "Q" } } });
  expect(shapes[0]).toEqual((await marksOf({ ...layer, marker: "Q" })).shapes[0]);
  expect(await faults("series: {a: {marker: cirle}}\nlayers: [{type: points, y: [1], label: a}]")).toEqual([
    "1:22 unknown-value",
  ]);
});
