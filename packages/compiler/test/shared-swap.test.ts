import { expect, test } from "vitest";
import { figure, textsOf } from "./support.ts";

const data = {
  columns: {
    a: [1, 2, 3, 4],
    b: [0.1, 0.2, 0.2, 0.3],
    c: [0.1, 0.15, 0.25, 0.35],
    n: [10, 40, 30, 20],
    g: ["p", "q", "r", "s"],
  },
};
const plain = (layer, keys) => ({ layers: [layer], ...keys });
const swapped = (layer, keys) => plain(layer, { swap: true, ...keys });
const scatter = plain({ type: "points", x: "a", y: "b" });
const counts = { type: "histogram", value: "b" };
const ROW = { rows: 1, shareY: "row" };
const COLUMN = { columns: 1, shareX: true };

/** The pairs of axes, of the first panel and the last, that have one range. */
function pairsIn({ panels }) {
  const [first, last] = [panels[0].axes, panels.at(-1).axes];
  return ["xx", "xy", "yx", "yy"].filter(([own, other]) => String(first[own].range) === String(last[other].range));
}

test.each([
  ["a histogram of the same column", ROW, [scatter, swapped(counts)], ["yx"]],
  ["one that comes first", ROW, [swapped(counts), scatter], ["xy"]],
  ["one in a nested grid", ROW, [scatter, { swap: true, panels: [plain(counts)] }], ["yx"]],
  ["one of like numbers", ROW, [scatter, swapped({ ...counts, value: [0.12, 0.2, 0.4] })], ["yx"]],
  ["a profile over like numbers", ROW, [scatter, swapped({ type: "line", x: "c", y: "n" })], ["yx"]],
  ["a flat box below", COLUMN, [scatter, swapped({ type: "box", value: "a" })], ["xy"]],
])("%s shares the axis that runs the same way", async (_, layout, panels, pairs) => {
  expect(pairsIn(await figure({ data, layout, panels }))).toEqual(pairs);
});

test.each([
  ["the same column on x", { rows: 1, shareX: true }, [scatter, swapped({ ...counts, value: "a" })], ["xx"]],
  ["the same column on y", ROW, [scatter, swapped({ type: "box", value: "b" })], ["yy"]],
  ["the same chart of another column", ROW, [scatter, swapped({ type: "line", x: "a", y: "n" })], ["xx", "yy"]],
  ["bars of categories", ROW, [scatter, swapped({ type: "bar", x: "g", y: "n" })], ["yy"]],
  [
    "ranges that disagree",
    ROW,
    [{ ...scatter, y: { range: [0, 5] } }, swapped(counts, { x: { range: [0, 1] } })],
    ["yy"],
  ],
  ["panels that are all swapped", ROW, [{ ...scatter, swap: true }, swapped(counts)], ["yy"]],
])("sharing goes by name for %s", async (_, layout, panels, pairs) => {
  expect(pairsIn(await figure({ data, layout, panels }))).toEqual(pairs);
});

test("sharing goes by name where `swap` stands beside the panels", async () => {
  const panels = [{ ...scatter, swap: false }, plain(counts)];
  expect(pairsIn(await figure({ data, swap: true, layout: ROW, panels }))).toEqual(["yy"]);
});

test("marginal histograms leave their labels to the scatter plot", async () => {
  const layout = { columns: [4, 1], rows: [1, 4], shareX: "column", shareY: "row" };
  const drawn = await figure({
    data,
    layout,
    panels: [plain({ ...counts, value: "a" }), null, scatter, swapped(counts)],
  });
  expect(drawn.panels[1].axes.y.range[1]).toBeLessThan(0.4);
  expect(textsOf(drawn, "axis-label").sort()).toEqual(["Count", "Count", "a", "b"]);
});

test("categories run one way in both panels, and are named once", async () => {
  const panels = [plain({ type: "bar", y: "g", x: "a" }), swapped({ type: "bar", x: "g", y: "n" })];
  const drawn = await figure({ data, layout: ROW, panels });
  expect(pairsIn(drawn)).toEqual(["yx"]);
  expect(textsOf(drawn, "tick-label").filter((text) => text === "p")).toHaveLength(1);
});
