import { createTypesetter } from "@plotwright/text";
import { expect, test } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { defaultTheme, layoutFigure } from "../src/internal.ts";

test("the layout alone gives ticks, boxes and a projection", () => {
  const axes = [
    { name: "x", kind: "linear", min: 0, max: 10, label: { text: "Time" } },
    { name: "y", kind: "log", min: 1, max: 1000 },
  ];
  const content = { stage: { kind: "cartesian", axes }, draw: () => ({ nodes: [] }) };
  const context = { theme: defaultTheme, typesetter: createTypesetter(readBundledAsset) };
  const { panels, texts } = layoutFigure({ width: 300, height: 200, content }, context);

  const [{ frame, axes: laidOut, projectionOf }] = panels;
  expect(laidOut.x.ticks.map(({ label }) => label)).toEqual(["0", "2", "4", "6", "8", "10"]);
  expect(laidOut.y.ticks.map(({ value }) => value)).toEqual([1, 10, 100, 1000]);
  expect([...projectionOf("x", "y").toPage([5, 1000])]).toEqual([
    expect.closeTo(frame.x + frame.width / 2, 9),
    expect.closeTo(frame.y, 9),
  ]);
  expect(
    texts.find(({ text }) => text === "Time").corners.every(([, y]) => y > frame.y + frame.height && y < 200),
  ).toBe(true);
});
