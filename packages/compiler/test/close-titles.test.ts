import { expect, test } from "vitest";
import { boundsOf, figure, nodesOf } from "./support.ts";

const pie = { type: "pie", category: ["a", "b", "c"], value: [5, 3, 2] };
const boundsFor = ({ texts }, role) => boundsOf(texts.find((text) => text.role === role).corners);

test("a pie's title and legend stay beside it in a tall or a wide figure", async () => {
  const tall = await figure({ title: "Shares", width: 200, height: 600, layers: [pie] });
  expect(tall.frame.height).toBeCloseTo(tall.frame.width);
  expect(tall.frame.width).toBeGreaterThan(170);
  expect(tall.frame.y - boundsFor(tall, "title").bottom).toBeLessThan(45);

  const wide = await figure({ title: "Shares", width: 700, height: 160, layers: [pie] });
  expect(wide.frame.width).toBeCloseTo(wide.frame.height);
  expect(boundsFor(wide, "title").left).toBeCloseTo(wide.frame.x, 0);
  expect(boundsFor(wide, "legend-label").left - wide.frame.x - wide.frame.width).toBeLessThan(45);
});

test("a pie's panel stays whole for what the spec places by its fractions", async () => {
  const widthWith = async (keys, ...notes) =>
    (await figure({ width: 700, height: 160, layers: [{ ...pie, donut: true }, ...notes], ...keys })).frame.width;
  expect(await widthWith({}, { type: "text", at: [0.5, 0.5], text: "All" })).toBeLessThan(160);
  expect(await widthWith({}, { type: "text", at: [0.1, 0.5], text: "Aside" })).toBeGreaterThan(600);
  expect(await widthWith({ legend: "top-left" })).toBeGreaterThan(600);
});

test("a panel's title spreads beyond a narrow frame rather than wrap", async () => {
  const title = "A title that is a good deal wider than the pie below it";
  const { texts } = await figure({ width: 600, height: 140, panels: [{ title, layers: [pie] }] });
  const { top, bottom } = boundsFor({ texts }, "panel-title");
  expect(bottom - top).toBeLessThan(16);
});

test("a background and the title close in on a frame that keeps its shape", async () => {
  const panels = [{ background: "#eeeeff", layers: [{ type: "function", r: "1 + cos(theta)" }] }];
  const drawn = await figure({ title: "Cardioid", width: 200, height: 600, panels });
  const tint = nodesOf(drawn.scene).find(({ fill }) => fill?.r === 0xee && fill.b === 0xff);
  const top = Math.min(...tint.path.coordinates.filter((_, at) => at % 2));
  const gap = top - boundsFor(drawn, "title").bottom;
  expect(drawn.frame.y - top).toBeLessThan(25);
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(15);
});

test.each([true, false])("a small pie's title is level with its neighbour's (letters: %s)", async (letters) => {
  const named = { ...pie, category: ["Oil", "Coal", "Hydroelectric power"], value: [60, 38, 2], text: "name" };
  const panels = [named, { type: "function", y: "x" }].map((layer) => ({ title: "Title", layers: [layer] }));
  const { texts } = await figure({ width: 500, height: 400, layout: { letters, columns: 2 }, panels });
  const [first, second] = texts.filter(({ role }) => role === "panel-title").map(({ corners }) => corners[0][1]);
  expect(first).toBeCloseTo(second);
});

test.each(["Waves\n", "Waves\r\n\n", "Waves<br/>", "$x$ waves\n"])(
  "the last break of %j takes no room",
  async (text) => {
    const frameWith = async (title) =>
      (await figure({ title, x: { label: title, unit: "s" }, layers: [{ type: "function", y: 1 }] })).frame;
    if (text.endsWith(">")) expect((await frameWith(text)).y).toBe((await frameWith("Waves")).y);
    else expect(await frameWith(text)).toEqual(await frameWith(text.trimEnd()));
  },
);
