import { expect, test } from "vitest";
import { boundsOf, figure, textsOf } from "./support.ts";

const line = (y, label) => ({ type: "line", y, label });

test("the size is exact", async () => {
  const { scene } = await figure({ width: "85 mm", height: "60 mm", layers: [line([1, 2])] });
  expect([scene.width, scene.height]).toEqual([expect.closeTo(240.945, 3), expect.closeTo(170.079, 3)]);
});

test("margins follow the measured labels", async () => {
  const [narrow, wide] = await Promise.all([
    figure({ layers: [line([1, 9])] }),
    figure({ layers: [line([1, 900000])] }),
  ]);
  expect(wide.frame.x - narrow.frame.x).toBeGreaterThan(20);
  for (const { texts } of [narrow, wide]) {
    const left = Math.min(...texts.map(({ corners }) => boundsOf(corners).left));
    expect(Math.abs(left - 8)).toBeLessThan(1.5);
  }
});

test("a long title wraps", async () => {
  const { texts } = await figure({ width: 200, title: "A rather long title ".repeat(4), layers: [line([1, 2])] });
  const { right, top, bottom } = boundsOf(texts.find(({ role }) => role === "title").corners);
  expect(right).toBeLessThan(200);
  expect(bottom - top).toBeGreaterThan(30);
});

test("text that can't fit gets a warning at its line", async () => {
  const { diagnostics } = await figure(`width: 200\ntitle: ${"W".repeat(40)}\nlayers: [{type: line, y: [1, 2]}]`, {}, [
    "text-clipped",
  ]);
  expect(diagnostics[0].line).toBe(2);
});

test("the legend takes the free corner", async () => {
  const rising = await figure({ layers: [line([0, 1, 2, 3], "up")] });
  const falling = await figure({ layers: [line([3, 2, 1, 0], "down")] });
  expect(rising.legend.x).toBeLessThan(100);
  expect(falling.legend.x).toBeGreaterThan(300);
});

test("the legend goes outside when the data leave no room", async () => {
  const zigzag = Array.from({ length: 60 }, (_, index) => index % 2);
  const { legend, frame } = await figure({ layers: [line(zigzag, "everywhere")] });
  expect(legend.y + legend.height <= frame.y || legend.x >= frame.x + frame.width).toBe(true);
});

test("series of one name share a legend entry, and unnamed ones are left out", async () => {
  const drawn = await figure({ layers: [line([1, 2], "a"), { type: "points", y: [1, 2], label: "a" }, line([2, 1])] });
  expect(textsOf(drawn, "legend-label")).toEqual(["a"]);
});

test("a reversed axis, by key or by its range", async () => {
  for (const x of [{ range: [0, 10], reverse: true }, { range: [10, 0] }]) {
    const { texts, axes } = await figure({ x, y: { range: [100, 200] }, layers: [line([110, 120])] });
    const left = (label) => texts.find(({ text }) => text === label).corners[0][0];
    expect(left("10")).toBeLessThan(left("0"));
    expect(axes.x.range).toEqual([10, 0]);
  }
});

test("a legend placed over the data says so", async () => {
  const { diagnostics } = await figure("legend: top-left\nlayers: [{type: line, y: [9, 8, 0], label: falling}]", {}, [
    "legend-covers-data",
  ]);
  expect(diagnostics[0].line).toBe(1);
});

test.each(["$\\alpha (rad)", "\\sigma_{xx}"])("TeX that is not between dollars is pointed out: %s", async (title) => {
  await figure({ title, layers: [line([1, 2])] }, {}, ["tex-outside-maths"]);
});

test("a cloud of points doesn't cancel direct labels", async () => {
  const cloud = Array.from({ length: 900 }, (_, index) => index);
  const layers = [
    {
      type: "points",
      x: cloud.map((index) => (index % 30) / 30),
      y: cloud.map((index) => Math.floor(index / 30) / 15),
      label: "seen",
    },
    line([0, 1], "model"),
  ];
  const { texts, frame } = await figure({ legend: "direct", layers });
  const place = (label) => boundsOf(texts.find(({ text }) => text === label).corners);
  expect(place("seen").bottom).toBeLessThan(frame.y);
  expect(place("model").top).toBeGreaterThan(frame.y + frame.height / 3);
});

test("an inset beyond its panel's range marks nothing", async () => {
  const spec = "x: {range: [0, 10]}\nlayers: [{type: function, y: x}]\ninsets: [{x: {range: [20, 30]}}]";
  await figure(spec, {}, ["inset-out-of-range"]);
});

test("a frame's background that swallows the theme's ink is pointed out", async () => {
  await figure({ theme: "dark", frame: { background: "white" }, layers: [line([1, 2])] }, {}, ["low-contrast"]);
});

test("an output key that none of its formats uses is pointed out", async () => {
  await figure({ output: { formats: "pdf", grayscale: true }, layers: [line([1, 2])] }, {}, ["unused-key"]);
  await figure({ output: { formats: ["pdf", "tiff"], grayscale: true }, layers: [line([1, 2])] });
});
