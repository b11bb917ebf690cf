import { describe, expect, it } from "vitest";
import { boundsOf, figure, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const bar = (keys, panel = {}) => ({ ...panel, layers: [{ type: "bar", ...keys }] });
const tidy = (value) => Number(value.toPrecision(12));
/** Each bar as [least x, most x, least y, most y]. */
const boxes = ({ paths }) => paths.map(boundsOf).map((b) => [b.left, b.right, b.top, b.bottom].map(tidy));
const heights = (series) => boxes(series).map((box) => box.slice(2));
const DAY = 86_400_000;

describe("bars", () => {
  it("keeps the order of categories, stands on the frame and leaves a gap for a blank", async () => {
    const { series, axes } = await figure(bar({ x: ["low", "mid", "high"], y: [2, null, 3] }));
    expect(axes.x.ticks.map(({ label }) => label)).toEqual(["low", "mid", "high"]);
    expect(boxes(series[0])).toEqual([
      [-0.4, 0.4, 0, 2],
      [1.6, 2.4, 0, 3],
    ]);
    expect(series[0].points).toEqual([
      [0, 2],
      [2, 3],
    ]);
    expect(series[0].paths[0].at(-1)).toEqual(series[0].paths[0][0]);
    expect(axes.y.range[0]).toBe(0);
  });

  it("refuses two bars at one place, and names the cures", async () => {
    const keys = { x: ["A", "A", "B"], y: [2, 5, 3] };
    const { diagnostics } = await run(bar(keys));
    expect(diagnostics).toMatchObject([{ severity: "error", code: "duplicate-position" }]);
    expect(diagnostics[0].hint).toMatch(/`aggregate`.*`by`/);
    expect(heights((await figure(bar({ ...keys, aggregate: "sum" }))).series[0])).toEqual([
      [0, 7],
      [0, 3],
    ]);
  });

  it("runs bars and whiskers to the floor of a log axis, and counts a dropped 0", async () => {
    const spec = bar({ y: [2, 0, 300], yError: [5, 0, 0] }, { y: { scale: "log" } });
    const { series, axes, diagnostics, scene, frame } = await figure(spec, {}, ["points-dropped"]);
    expect(diagnostics[0].message).toMatch(/^1 of 3/);
    expect(axes.y.range[0]).toBe(1);
    expect(heights(series[0])).toEqual([
      [1, 2],
      [1, 300],
    ]);
    const whisker = nodesOf(scene)
      .find(({ name }) => name === "bar")
      .children.find(({ stroke }) => stroke);
    expect(whisker.path.coordinates[1]).toBeCloseTo(frame.y + frame.height);
  });

  it("stacks negatives downwards, and shares to 100", async () => {
    const keys = { x: ["A", "A", "A"], y: [1, -2, 5], by: ["p", "q", "r"] };
    expect((await figure(bar({ ...keys, stack: true }))).series.flatMap(heights)).toEqual([
      [0, 1],
      [-2, 0],
      [1, 6],
    ]);
    const shares = await figure(bar({ ...keys, y: [1, 2, 5], stack: "percent", text: { decimals: 1 } }));
    expect(shares.axes.y.range).toEqual([0, 100]);
    expect(textsOf(shares, "axis-label")).toEqual(["Share (%)"]);
    expect(textsOf(shares, "point-label")).toEqual(["12.5%", "25.0%", "62.5%"]);
  });

  it("sets layers side by side only where they would hide each other", async () => {
    const sides = async (second) => {
      const layers = [
        { type: "bar", x: ["A"], y: [2] },
        { type: "bar", x: ["A"], ...second },
      ];
      return (await figure({ layers })).series.map((one) => boxes(one)[0].slice(0, 2));
    };
    const [first, second] = await sides({ y: [3] });
    expect(first[1]).toBeLessThan(second[0]);
    for (const keys of [{ y: [-3] }, { y: [3], y0: [2] }, { y: [3], overlap: true }])
      expect(await sides(keys)).toEqual([
        [-0.4, 0.4],
        [-0.4, 0.4],
      ]);
  });

  it.each([
    [{ x: [0, 10, 15] }, 4],
    [{ x: [0, 10, 15], barWidth: { span: 3 } }, 3],
    [{ x: ["2025-01-01", "2025-02-01", "2025-03-01"], barWidth: 0.5 }, 14 * DAY],
    [{ x: ["2025-01-01", "2025-02-01", "2025-03-01"], barWidth: "20 day" }, 20 * DAY],
  ])("gives %j a width of %d", async (keys, width) => {
    const { series } = await figure(bar({ ...keys, y: [1, 2, 3] }));
    for (const { left, right } of series[0].paths.map(boundsOf)) expect(right - left).toBeCloseTo(width);
  });

  it("lies down when the names are in y", async () => {
    const { series } = await figure(bar({ y: ["a", "a", "b"], x0: [1, 4, 2], x: [3, 5, 6] }));
    expect(boxes(series[0])).toEqual([
      [1, 3, -0.4, 0.4],
      [4, 5, -0.4, 0.4],
      [2, 6, 0.6, 1.4],
    ]);
  });

  it.each([
    [true, ["1234.5", "−0.3"]],
    ["+,.1f", ["+1,234.5", "−0.3"]],
    [".0%", ["123450%", "−30%"]],
    [
      ["a", "b"],
      ["a", "b"],
    ],
    [{ from: [1, 2], prefix: "n = " }, ["n = 1", "n = 2"]],
  ])("labels bars with %j", async (text, expected) => {
    expect(textsOf(await figure(bar({ y: [1234.5, -0.3], text })), "point-label")).toEqual(expected);
  });

  it("keeps labels apart and in the frame, and tells of those that it leaves out", async () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 4; trial++) {
      const rows = Array.from({ length: 6 + 18 * trial }, (_, row) => row);
      const y = rows.map(() => Math.round(random() * 900 - 200));
      const keys = { x: rows.map((row) => Math.floor(row / 3)), y, by: rows.map((row) => `s${row % 3}`), text: true };
      const compilation = await run(bar({ ...keys, stack: trial % 2 === 1 }, { swap: trial % 4 > 1 }));
      const { texts, panels, diagnostics } = compilation.inspect();
      const { frame } = panels[0];
      const labels = texts.filter(({ role }) => role === "point-label").map(({ corners }) => boundsOf(corners));
      expect(diagnostics.map(({ code }) => code)).toEqual(labels.length < y.length ? ["labels-dropped"] : []);
      labels.forEach((a, index) => {
        const margins = [
          a.left - frame.x,
          a.top - frame.y,
          frame.x + frame.width - a.right,
          frame.y + frame.height - a.bottom,
        ];
        expect(Math.min(...margins)).toBeGreaterThan(0);
        const meets = (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(labels.slice(index + 1).filter(meets)).toEqual([]);
      });
    }
  });

  it.each([
    [{ barWidth: 5 }, "out-of-range"],
    [{ barWidth: "2 day" }, "unit-mismatch"],
    [{ stack: true, y0: 1 }, "conflicting-keys"],
    [{ xError: 1 }, "conflicting-keys"],
    [{ yError: -1 }, "bad-error-bar"],
    [{ text: { format: "wide" } }, "bad-format"],
  ])("refuses %j", async (keys, code) => {
    expect((await run(bar({ y: [1, 2], ...keys }))).diagnostics).toMatchObject([{ code }]);
  });
});

describe("areas from data", () => {
  const area = (keys, panel = {}) => ({ ...panel, layers: [{ type: "area", ...keys }] });
  const size = ({ paths }) =>
    paths.reduce((sum, ring) => {
      const twice = ring.reduce((part, [x, y], at) => part + x * ring.at(at - 1)[1] - y * ring.at(at - 1)[0], 0);
      return sum + Math.abs(twice) / 2;
    }, 0);

  it("breaks at blanks, and marks a lone value", async () => {
    const { series } = await figure(area({ y: [4, 5, null, 7, null, 6, 2] }));
    expect(boxes(series[0])).toEqual([
      [0, 1, 0, 5],
      [5, 6, 0, 6],
      [3, 3, 0, 7],
    ]);
  });

  it.each([
    ["straight", [8, 3]],
    ["step-after", [4, 2]],
  ])("keeps each series' integral when it piles differing x, joined %s", async (connect, sizes) => {
    const keys = { x: [0, 4, 3, 1], y: [1, 3, 2, 1], by: ["a", "a", "b", "b"], stack: true, connect };
    expect((await figure(area(keys), {}, ["interpolated-stack"])).series.map(size).map(tidy)).toEqual(sizes);
  });

  it("fills a percent pile exactly", async () => {
    const keys = { x: [0, 2, 0, 2], y: [1, 3, 3, 1], by: ["a", "a", "b", "b"], stack: "percent" };
    const { series, axes } = await figure(area(keys));
    expect(series.map(size)).toEqual([100, 100]);
    expect(axes.y.range).toEqual([0, 100]);
  });

  it("tells formulas from columns beside the figure's data", async () => {
    const data = { columns: { tau: [1, 3], v: [2, 2] } };
    const sizeOf = async (keys) => size((await figure(area(keys, { data }))).series[0]);
    expect(await sizeOf({ y: "2 x", domain: [0, 3] })).toBeCloseTo(9);
    expect(await sizeOf({ y: "tau" })).toBeCloseTo(2);
    expect(await sizeOf({ y: "3 v", y0: "v" })).toBeCloseTo(4);
  });

  it("thins a long series and keeps its peak", async () => {
    const rows = Array.from({ length: 15_000 }, (_, row) => (row === 12_345 ? 99 : row % 7));
    const { series } = await figure(area({ y: "v" }, { data: "v.csv" }), { "v.csv": `v\n${rows.join("\n")}` });
    expect(series[0].paths[0].length).toBeLessThan(8000);
    expect(series[0].paths[0]).toContainEqual([12_345, 99]);
  });
});

it.each([
  { type: "bar", y: [1] },
  { type: "area", y: "x" },
  { type: "region", where: "y < x" },
  { type: "band", x: [0, 1] },
  { type: "rect", from: [0, 0], to: [1, 1] },
  { type: "ellipse", at: [0, 0], radius: 1 },
])("hatches a $type and its swatch", async (layer) => {
  const { scene } = await figure({ layers: [{ ...layer, label: "a", hatch: { lineWidth: 0.37 } }] });
  expect(nodesOf(scene).filter(({ stroke }) => stroke?.width === 0.37)).toHaveLength(2);
});
