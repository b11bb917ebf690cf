import { expect, test } from "vitest";
import { boundsOf, figure, textsOf } from "./support.ts";

const line = { layers: [{ type: "function", y: "x" }] };
const derived = { x2: { from: "10 x", label: "Top" }, y2: { from: "3 y", label: "Right" } };
const count = (drawn, text) => textsOf(drawn, "axis-label").filter((one) => one === text).length;
const rows = (panels) =>
  `g,x,y\n${Array.from({ length: 2 * panels }, (_, at) => `${at >> 1},${at % 2},${at}`).join("\n")}`;

test("second axes that read alike are labelled on the outer panels only", async () => {
  const layout = { columns: 2, shareX: true, shareY: true };
  const drawn = await figure({ ...derived, layout, panels: [line, line, line, line] });
  expect([count(drawn, "Top"), count(drawn, "Right")]).toEqual([2, 2]);
  const [top, right] = ["Top", "Right"].map((name) => drawn.texts.findLast(({ text }) => text === name));
  expect(boundsOf(top.corners).bottom).toBeLessThan(drawn.panels[0].frame.y);
  expect(boundsOf(right.corners).left).toBeGreaterThan(drawn.panels[1].frame.x);
});

test("second axes that differ keep their labels", async () => {
  const other = { ...line, x2: { from: "20 x", label: "Top" } };
  const stacked = { ...derived, layout: { columns: 1, shareX: true }, panels: [line, other] };
  expect(count(await figure(stacked), "Top")).toBe(2);
  expect(count(await figure({ ...derived, layout: { columns: 1 }, panels: [line, line] }), "Top")).toBe(2);
});

test.each([
  ["a derived axis", derived, {}],
  ["a second axis with layers", { x2: { label: "Top" } }, { axis: "x2" }],
  ["a first axis moved to the top", { x: { position: "top", label: "Top" } }, {}],
])("one title serves many columns of %s", async (_, axes, on) => {
  const layer = { type: "line", x: "x", y: "y" };
  const spec = { width: 600, data: "d.csv", facet: "g", layout: { columns: 6 }, legend: false, ...axes };
  expect(count(await figure({ ...spec, layers: [layer, { ...layer, ...on }] }, { "d.csv": rows(12) }), "Top")).toBe(1);
});
