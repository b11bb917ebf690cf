// What an art editor would mark: things that belong together stand together, and nothing is left over.
import { describe, expect, test } from "vitest";
import { boundsOf, faults, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const boxOf = ({ texts }, words) => boundsOf(texts.find(({ text }) => text === words).corners);
const between = (a, b) =>
  Math.hypot(Math.max(0, a.left - b.right, b.left - a.right), Math.max(0, a.top - b.bottom, b.top - a.bottom));
const wave = (y, label) => ({ type: "function", y, label });
const leavesOf = (scene, name) =>
  nodesOf(scene)
    .filter((node) => node.name === name)
    .flatMap(nodesOf);

describe("frames that keep a shape", () => {
  const wide = { aspect: "equal", x: { range: [-10, 10] }, y: { range: [-1, 1] }, layers: [wave("sin(x)")] };

  test("the title and caption stay by the frame", async () => {
    const drawn = await figure({ title: "Title", caption: "Caption", ...wide });
    const { y, height } = drawn.frame;
    for (const gap of [y - boxOf(drawn, "Title").bottom, boxOf(drawn, "Caption").top - y - height]) {
      expect(gap).toBeGreaterThan(4);
      expect(gap).toBeLessThan(26);
    }
  });

  test("a legend may be longer than the frame's side, and the caption clears it", async () => {
    const layers = [1, 2, 3, 4, 5, 6].map((n) => wave(`sin(x + ${n})`, `wave ${n}`));
    const flat = await figure({ ...wide, caption: "Caption", legend: "outside-right", layers });
    expect(flat.legend.height).toBeGreaterThan(2 * flat.frame.height);
    expect(boxOf(flat, "Caption").top).toBeGreaterThan(flat.legend.y + flat.legend.height);
    const tall = { aspect: "equal", x: { range: [-1, 1] }, y: { range: [-7, 7] }, legend: "outside-top" };
    const narrow = await figure({ ...tall, layers: [wave("x", "Unperturbed reference")] });
    expect(textsOf(narrow, "legend-label")).toHaveLength(1);
  });

  test("rows close up about the middle", async () => {
    const { panels } = await figure({ height: 400, layout: { columns: 1 }, panels: [wide, wide] });
    const [upper, lower] = panels.map(({ frame }) => frame);
    expect(lower.y - upper.y - upper.height).toBeLessThan(35);
    expect(Math.abs(upper.y - (400 - lower.y - lower.height))).toBeLessThan(15);
  });
});

test.each(["outside-top", "outside-bottom"])("a legend at %s keeps to a narrow frame's width", async (legend) => {
  const layers = ["control", "low", "high"].map((label, index) => wave(`1000 sin(x + ${index})`, label));
  const drawn = await figure({ width: 198, height: 170, legend, y: { label: "Signal" }, layers });
  expect(drawn.legend.x).toBeGreaterThan(drawn.frame.x - 5);
  expect(drawn.legend.x + drawn.legend.width).toBeLessThan(drawn.frame.x + drawn.frame.width + 5);
});

test.each(["top-left", "bottom-right", "top"])("no stub of grid is left by a legend at %s", async (legend) => {
  const drawn = await figure({
    legend,
    x: { range: [0, 10], ticks: { step: 1 } },
    y: { range: [-1, 1], ticks: { step: 0.1 } },
    layers: [wave("0", "first"), wave("0.1", "second")],
  });
  const { x, y, width, height } = drawn.legend;
  const pieces = leavesOf(drawn.scene, "grid").flatMap(({ path: { coordinates } }) =>
    Array.from({ length: coordinates.length / 4 }, (_, line) => {
      const [x0, y0, x1, y1] = coordinates.subarray(4 * line);
      if (x0 === x1 && x0 > x && x0 < x + width) return [y - Math.min(y0, y1), Math.max(y0, y1) - y - height];
      return y0 === y1 && y0 > y && y0 < y + height ? [x - Math.min(x0, x1), Math.max(x0, x1) - x - width] : [];
    }).flat(),
  );
  expect(pieces.filter((length) => length > 50).length).toBeGreaterThan(2);
  expect(pieces.filter((length) => length > 0 && length < 15)).toEqual([]);
});

describe("the radial axis", () => {
  test.each([
    ["a disc with data on the right", {}, "1 + cos(theta)"],
    ["a disc with data on the left", {}, "1 - cos(theta)"],
    ["a slanting sector", { range: [30, 120] }, "2"],
    ["a clockwise sector", { range: [0, 90], rotation: 200, direction: "clockwise" }, "2"],
    ["a nearly whole sector", { range: [0, 340] }, "2 + cos(4 theta)"],
  ])("has its title by its numbers on %s", async (_, theta, r) => {
    const drawn = await figure({ angles: "degrees", theta, r: { label: "Gain" }, layers: [{ type: "function", r }] });
    const gaps = labelsOf(drawn.axes.r).map((number) => between(boxOf(drawn, number), boxOf(drawn, "Gain")));
    expect(Math.min(...gaps)).toBeLessThan(16);
  });

  test("has two numbers on a small dial, or a warning", async () => {
    const lone = [];
    for (const size of [90, 100, 110, 125, 140])
      for (const r of ["1 + cos(theta)", "700 + 600 sin(theta)", "0.035 abs(cos(2 theta))", "17"]) {
        const compilation = await run({ width: size, height: size, layers: [{ type: "function", r }] });
        const { ticks } = compilation.inspect().panels[0].axes.r;
        const warns = compilation.diagnostics.some(({ code }) => code === "crowded-ticks");
        if (ticks.length < 2 !== warns || (warns && size > 110)) lone.push(`${size} ${r} ${ticks.length} ${warns}`);
      }
    expect(lone).toEqual([]);
  });
});

describe("a fit and its points", () => {
  const data = { columns: { x: [1, 2, 3, 1, 2, 3], y: [1, 2.1, 3, 2, 4.1, 6], g: [..."aaabbb"] } };
  const layer = (type, label) => ({ type, x: "x", y: "y", by: "g", label });
  const entries = async (...layers) => textsOf(await figure({ data, layers }), "legend-label");

  test.each(["{by}: {slope}", "{slope}"])("share an entry under the label %s", async (label) => {
    expect(await entries(layer("points"), layer("fit", label))).toEqual(["a: 1.000", "b: 2.000"]);
    expect(await entries(layer("fit", label), layer("points"))).toEqual(["a: 1.000", "b: 2.000"]);
  });

  test("stay apart when the points have a label, or two fits", async () => {
    expect(await entries(layer("points", "data"), layer("fit", "fit"))).toHaveLength(4);
    expect(await entries(layer("points"), layer("fit", "one"), layer("fit", "two"))).toHaveLength(6);
  });
});

test("a vector's dot has no more ink than the shortest arrow", async () => {
  const dx = Array.from({ length: 41 }, (_, index) => index / 40);
  const zeros = dx.map(() => 0);
  const { scene } = await figure({
    y: { range: [-1, 41] },
    x: { range: [-1, 30] },
    layers: [{ type: "vectors", x: zeros, y: dx.map((_, row) => row), dx, dy: zeros, scale: 1, reference: false }],
  });
  const nodes = nodesOf(scene);
  const index = nodes.findIndex(({ kind }) => kind === "symbols");
  const radius = Math.max(...nodes[index].shape.coordinates);
  const arrow = nodes[index - 1].path.coordinates.subarray(0, 14);
  let area = 0;
  for (let at = 0; at < 14; at += 2)
    area += (arrow[at] * arrow[(at + 3) % 14] - arrow[at + 1] * arrow[(at + 2) % 14]) / 2;
  expect(radius).toBeGreaterThan(0.2);
  expect(Math.PI * radius ** 2).toBeLessThan(Math.abs(area));
});

describe("bars", () => {
  const doses = { type: "bar", x: [0.1, 1, 10, 100, 1000], y: [3, 4, 6, 8, 9] };

  test("squeezed to lines by uneven places get a warning, which each of its cures ends", async () => {
    await figure({ layers: [doses] }, {}, ["thin-bars"]);
    await figure({ x: { scale: "category" }, layers: [doses] });
    await figure({ x: { scale: "log" }, layers: [doses] });
    await figure({ layers: [{ ...doses, barWidth: { span: 0.5 } }] });
  });

  const data = { columns: { x: [1, 1], y: [2, 2], g: ["a", "b"] } };
  test.each([
    [{ type: "bar", x: "x", y: "y" }, 1],
    [{ type: "histogram", value: "x" }, 1],
    [{ type: "bar", x: "x", y: "y", opacity: 0.5 }, 0],
  ])("in a stack %j overlap by %d pt, so that neither a seam nor a dark line shows", async (layer, overlap) => {
    const { scene, series } = await figure({ data, legend: false, layers: [{ ...layer, by: "g", stack: true }] });
    const heightsOf = (points) => points.filter((_, index) => index % 2 === 1);
    const [lower, upper] = nodesOf(scene)
      .filter(({ kind, fill }) => kind === "path" && fill)
      .map(({ path }) => heightsOf(path.coordinates));
    expect(Math.max(...upper) - Math.min(...lower)).toBeCloseTo(overlap, 6);
    const [below, above] = series.map(({ paths }) => heightsOf(paths[0].flat()));
    expect(Math.max(...below)).toBe(Math.min(...above));
  });
});

test.each([
  ["fonts", ["html"], 1],
  ["fonts", ["png", "html"], 1],
  ["outlines", ["pdf"], 1],
  ["outlines", ["html"], 0],
  ["outlines", ["pdf", "eps"], 0],
  ["fonts", ["html", "svg"], 0],
])("text as %s in %j gives %d warnings", async (text, formats, count) => {
  const found = await faults({ layers: [wave("x")] }, {}, { output: { text, formats } });
  expect(found.map((fault) => fault.split(" ")[1])).toEqual(Array(count).fill("unused-key"));
});

test("an SI prefix joins its unit, a space from the number", async () => {
  const labels = async (suffix) => {
    const x = { range: [0, 2000], ticks: { format: "si", suffix, values: [500, 2000] } };
    return labelsOf((await figure({ x, layers: [wave("x")] })).axes.x);
  };
  expect(await labels("Hz")).toEqual(["500\u00a0Hz", "2\u00a0kHz"]);
  expect(await labels(" users")).toEqual(["500 users", "2k users"]);
});
