import fc from "fast-check";
import { expect, test } from "vitest";
import { boundsOf, figure, nodesOf, run, textsOf } from "./support.ts";

const dots = { layers: [{ type: "points", x: [1, 2, 3], y: [1, 2, 3] }] };
const LINES = { x: { columns: 1, shareX: true }, y: { rows: 1, shareY: true } };
const centreOf = ({ corners }) => {
  const { left, right, top, bottom } = boundsOf(corners);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
};

/** The tick labels that are drawn against one side of a frame, each with its place along it. */
function labelsAt({ texts }, { x, y, width, height }, side) {
  const along = side === "top" || side === "bottom" ? "x" : "y";
  const [start, length] = along === "x" ? [x, width] : [y, height];
  return texts.flatMap((text) => {
    const { left, right, top, bottom } = boundsOf(text.corners);
    const gap = { left: x - right, right: left - x - width, top: y - bottom, bottom: top - y - height }[side];
    const at = centreOf(text)[along];
    const isBeside = gap > 4 && gap < 9 && at > start - 1 && at < start + length + 1;
    return text.role === "tick-label" && text.text.trim() && isBeside ? [{ text: text.text, at }] : [];
  });
}

const numbered = (drawn, side) => drawn.panels.map(({ frame }) => labelsAt(drawn, frame, side).length > 0);

/** Panels in a line that share an axis, each with its own keys for that. They and the result run from the inside out. */
async function line(letter, axes, common = {}) {
  const inOrder = (list) => (letter === "x" ? list : list.toReversed());
  const panels = inOrder(axes.map((axis) => ({ ...dots, [letter]: axis })));
  const drawn = await figure({ width: 400, height: 300, [letter]: common, layout: LINES[letter], panels });
  return { drawn, shown: inOrder(numbered(drawn, letter === "x" ? "bottom" : "left")) };
}

const SILENT = [
  { visible: false },
  { ticks: false },
  { ticks: { labels: false } },
  { ticks: { values: [1, 3], labels: ["", " "] } },
];

test.each(SILENT.flatMap((silent) => ["x", "y"].map((letter) => [letter, silent])))(
  "the outermost %s axis that can show labels does, beside %j",
  async (letter, silent) => {
    expect((await line(letter, [{}, {}, silent])).shown).toEqual([false, true, false]);
    expect((await line(letter, [{}, silent, {}])).shown).toEqual([false, false, true]);
    expect((await line(letter, [silent, {}, {}])).shown).toEqual([false, false, true]);
  },
);

test("a title is shown once where no panel has numbers", async () => {
  for (const last of [{}, { visible: false }]) {
    const { drawn } = await line("x", [{}, {}, last], { label: "Time", ticks: false });
    expect(textsOf(drawn, "axis-label")).toEqual(["Time"]);
  }
});

test("marks that the neighbour does not name keep their labels", async () => {
  const at = (...values) => ({ ticks: { values } });
  expect((await line("x", [at(1, 3), at(1.5, 2.5)])).shown).toEqual([true, true]);
  expect((await line("y", [{ ticks: { step: 1 } }, at(1.5, 2.5)])).shown).toEqual([true, true]);
  expect((await line("x", [at(2), at(1, 2, 3)])).shown).toEqual([false, true]);
  expect((await line("x", [at(1, 2, 3), at(1, 3)])).shown).toEqual([false, true]);
});

test("names stay with their own values", async () => {
  const [named, plain] = [{ ticks: { values: [1, 3], labels: ["low", "high"] } }, { ticks: { values: [1.5, 2.5] } }];
  for (const axes of [
    [named, plain],
    [plain, named],
  ]) {
    const { drawn } = await line("x", axes);
    const shown = drawn.panels.map(({ frame }) => labelsAt(drawn, frame, "bottom").map(({ text }) => text));
    expect(shown).toEqual(axes.map((axis) => (axis === named ? ["low", "high"] : ["1.5", "2.5"])));
  }
});

test("frames of other shapes shrink to line up", async () => {
  const stacked = await figure({ layout: { ...LINES.x, rows: [2, 1] }, panels: [{ ...dots, aspect: "equal" }, dots] });
  const [square, below] = stacked.panels.map(({ frame }) => frame);
  expect(square.width).toBeCloseTo(square.height);
  expect([below.x, below.width]).toEqual([expect.closeTo(square.x), expect.closeTo(square.width)]);
  expect(numbered(stacked, "bottom")).toEqual([false, true]);

  const row = await figure({ layout: LINES.y, panels: [1, 0.6, 0.8].map((aspect) => ({ ...dots, aspect })) });
  const frames = row.panels.map(({ frame }) => [frame.height / frame.width, frame.height]);
  expect(frames).toEqual([1, 0.6, 0.8].map((shape) => [expect.closeTo(shape), expect.closeTo(frames[0][1])]));
  expect(numbered(row, "left")).toEqual([true, false, false]);
});

test("frames too unlike to line up have their own labels and titles", async () => {
  const panels = [1, 6].map((end) => ({
    x: { range: [-end, end] },
    layers: [{ type: "points", x: [0, 0], y: [-2, 2] }],
  }));
  const drawn = await figure({ aspect: "equal", y: { label: "Up" }, layout: LINES.y, panels });
  expect(numbered(drawn, "left")).toEqual([true, true]);
  expect(textsOf(drawn, "axis-label")).toEqual(["Up", "Up"]);
});

test("second axes keep their labels beside one that has none, or is out of line", async () => {
  const y2 = { from: "10 y" };
  const onRight = async (...panels) => numbered(await figure({ y2, layout: LINES.y, panels }), "right");
  expect(await onRight(dots, dots)).toEqual([false, true]);
  expect(await onRight(dots, { ...dots, y2: { ticks: false } })).toEqual([true, false]);
  expect(await onRight(dots, { ...dots, aspect: 0.4 })).toEqual([true, true]);
});

test("a panel placed freely neither lends labels nor borrows them", async () => {
  const free = { ...dots, at: [0.5, 0], size: [0.4, 0.35] };
  expect(numbered(await figure({ layout: LINES.x, panels: [dots, null, free] }), "bottom")).toEqual([true, true]);
});

test("a 3D panel labels no flat one", async () => {
  const space = { layers: [{ type: "points", x: [1, 2, 3], y: [1, 2, 3], z: [1, 2, 3] }] };
  expect(numbered(await figure({ height: 400, layout: LINES.x, panels: [dots, space] }), "bottom")[0]).toBe(true);
});

test("the facet over an empty cell is numbered", async () => {
  const data = { columns: { g: ["a", "b", "c"], v: [1, 2, 3] } };
  const drawn = await figure({
    data,
    facet: "g",
    layout: { columns: 2 },
    layers: [{ type: "points", x: "v", y: "v" }],
  });
  expect(numbered(drawn, "bottom")).toEqual([false, true, true]);
});

test.each([null, { ...dots, x: { visible: false } }])("a crowded column after %j is numbered", async (first) => {
  const panels = [first, ...Array(11).fill(dots)];
  const drawn = await figure({ width: 330, height: 80, layout: { ...LINES.y, shareX: true }, panels });
  expect(numbered(drawn, "bottom").slice(-11, -8)).toEqual([true, true, false]);
});

const seldom = (...values) => fc.constantFrom(...Array(values.length + 2).fill(undefined), ...values);
const axisOf = (letter, far) =>
  fc
    .tuple(
      seldom(...SILENT, { ticks: { values: [1, 3], angle: 0 } }, { ticks: { values: [0.5, 3.5], angle: 0 } }),
      seldom({ position: far }),
      seldom({ reverse: true }),
      seldom({ group: letter }),
    )
    .map((parts) => Object.assign({}, ...parts));
const leaf = fc
  .record({
    x: axisOf("x", "top"),
    y: axisOf("y", "right"),
    aspect: seldom("equal", 0.5, 2),
    swap: seldom(true),
    span: seldom(2),
    point: fc.tuple(fc.constantFrom(0, -1), fc.constantFrom(4, 5, 6)),
  })
  .map(({ point: [low, high], x, y, swap, ...keys }) => ({
    ...keys,
    swap,
    ...(swap ? { x: y, y: x } : { x, y }),
    layers: [{ type: "points", x: [low, 4], y: [0, high] }],
  }));
const share = fc.constantFrom(true, true, "row", "column", undefined);
const gridOf = (cell, maxLength) =>
  fc.record({
    layout: fc.record({ columns: fc.constantFrom(2, 3), shareX: share, shareY: share }),
    panels: fc.array(cell, { minLength: 2, maxLength, size: "max" }),
  });
const grids = gridOf(fc.oneof({ arbitrary: leaf, weight: 14 }, fc.constant(null), gridOf(leaf, 2)), 8);
const leavesOf = (node) => (node?.panels ? node.panels.flatMap(leavesOf) : node ? [node] : []);

/** The labels beside a frame or, failing those, beside the next one outwards that has any. */
function nearestLabels(drawn, frame, side) {
  const [along, across, length] = side === "top" || side === "bottom" ? ["x", "y", "width"] : ["y", "x", "height"];
  const middle = frame[along] + frame[length] / 2;
  const beyond = (other) => (side === "right" || side === "bottom" ? 1 : -1) * (other[across] - frame[across]);
  const inLine = drawn.panels
    .map((panel) => panel.frame)
    .filter((other) => beyond(other) >= 0 && other[along] < middle && middle < other[along] + other[length])
    .sort((a, b) => beyond(a) - beyond(b));
  return inLine.map((other) => labelsAt(drawn, other, side)).find((labels) => labels.length > 0) ?? [];
}

/** In points: how far each marker lies from where the nearest labels put its value. NaN where there are none. */
function misreadings(spec, compilation) {
  const drawn = compilation.inspect();
  const markers = nodesOf(compilation.scene).filter(({ kind }) => kind === "symbols");
  return leavesOf(spec).flatMap((panel, index) =>
    ["x", "y"].flatMap((name) => {
      const { position, visible, ticks } = panel[name];
      if (visible === false || ticks === false || ticks?.labels !== undefined) return [];
      const isLevel = (name === "x") !== !!panel.swap;
      const labels = nearestLabels(drawn, drawn.panels[index].frame, position ?? (isLevel ? "bottom" : "left"));
      const [first, last] = [labels[0], labels.at(-1)].map((one) => ({ ...one, value: +one?.text.replace("−", "-") }));
      return panel.layers[0][name].map((value, row) => {
        const read = first.at + ((value - first.value) / (last.value - first.value)) * (last.at - first.at);
        return Math.abs(read - markers[index].positions[2 * row + (isLevel ? 0 : 1)]);
      });
    }),
  );
}

test("in any grid, the labels nearest a marker give its value", async () => {
  const law = fc.asyncProperty(grids, async (grid) => {
    const spec = { width: 900, height: 800, ...grid };
    const compilation = await run(spec);
    expect(compilation.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    // An axis may be too short for two labels, and then says so.
    fc.pre(compilation.diagnostics.length === 0);
    for (const error of misreadings(spec, compilation)) expect(error).toBeLessThan(1);
  });
  await fc.assert(law, { seed: 7, numRuns: 60 });
});
