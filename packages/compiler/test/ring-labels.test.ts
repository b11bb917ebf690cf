import { expect, test } from "vitest";
import { boundsOf, figure, labelsOf } from "./support.ts";

test("a number that would lie on a petal moves round its circle", async () => {
  const { axes, frame, texts } = await figure({
    width: 260,
    height: 260,
    layers: [{ type: "function", r: "1.3 cos(7 theta)" }],
  });
  expect(labelsOf(axes.r)).toEqual(["0.5", "1.0", "1.5"]);
  const { left, right, top, bottom } = boundsOf(texts.find(({ text }) => text === "0.5").corners);
  const radius = frame.width / 2;
  const distance = Math.hypot((left + right) / 2 - frame.x - radius, (top + bottom) / 2 - frame.y - radius);
  expect(Math.abs(distance - radius / 3)).toBeLessThan(1.5);
});

test("wide numbers stand above each other, and are reported when even that fails", async () => {
  const spec = { r: { range: [0, 10000], ticks: { step: 1000 } }, layers: [{ type: "function", r: "50" }] };
  const { axes } = await figure({ ...spec, width: 288, height: 288 });
  expect(axes.r.ticks.slice(0, 9).map(({ value }) => value / 1000)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  await figure({ ...spec, width: 200, height: 200 }, {}, ["tick-labels-dropped"]);
});
