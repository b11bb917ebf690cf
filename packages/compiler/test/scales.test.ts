import { describe, expect, it } from "vitest";
import { createScale } from "../../layout/src/index.ts";
import { durationLabels } from "../../layout/src/ticks/durations.ts";
import { live } from "./live-support.ts";
import { figure, labelsOf, run, textsOf } from "./support.ts";

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const logit = (share) => Math.log(share / (1 - share));
const plain = (labels) => labels.map((label) => label.replaceAll("\u00a0", " "));
const dot = { type: "points", x: [0.3], y: [0.5] };
const ticksOf = async (y) => plain(labelsOf((await figure({ height: "66mm", y, layers: [dot] })).axes.y));
const problemsOf = async (spec) => (await run(spec)).diagnostics.map(({ code, message }) => `${code}: ${message}`);

describe("logit and probit", () => {
  it("place shares as SciPy's `ndtri` does, and back", () => {
    const shares = [1e-9, 0.001, 0.1, 0.975];
    const scores = [-5.9978070150076865, -3.090232306167813, -1.2815515655446004, 1.959963984540054];
    const { map, invert } = createScale("probit", 0.5, 0.975, scores[3]);
    expect(shares.map(map)).toEqual(near(scores, 11));
    expect(scores.map((score, at) => invert(score) / shares[at])).toEqual(near([1, 1, 1, 1]));
    expect([0, 1].map(map)).toEqual([-Infinity, Infinity]);
  });

  it("have ticks that mirror each other", async () => {
    const range = [0.001, 0.999];
    expect(await ticksOf({ scale: "logit", range })).toEqual("0.001 0.01 0.1 0.5 0.9 0.99 0.999".split(" "));
    expect(await ticksOf({ scale: "probit", range: ["0.1%", "99.9%"], ticks: { format: "percent" } })).toEqual(
      "0.1% 1% 10% 50% 90% 99% 99.9%".split(" "),
    );
    expect((await ticksOf({ scale: "logit", range: [0.4, 0.9999999] })).at(-1)).toMatch(/^1 − 10⁻[⁶⁷]$/);
  });

  it("sample a function truly, up to where it leaves the scale", async () => {
    const { series, axes } = await figure({
      y: { scale: "logit" },
      layers: [{ type: "function", y: "x", domain: [-1, 2] }],
    });
    expect(axes.y.range).toEqual([0.001, 0.999]);
    const [path] = series[0].paths;
    expect([path[0][1], path.at(-1)[1]]).toEqual(near([0.001, 0.999]));
    // The middle of each chord, on the page, is within a thousandth of the axis of the curve, along x.
    path.slice(1).forEach(([x, y], at) => {
      const middle = 1 / (1 + Math.exp(-(logit(y) + logit(path[at][1])) / 2));
      expect(Math.abs(middle - (x + path[at][0]) / 2)).toBeLessThan(0.003);
    });
  });

  const shares = [0, 0.2, 0.5, 0.7, 1, 1.5];
  it.each([
    ...["points", "line", "bar", "stem", "area"].map((type) => ({ type, x: [1, 2, 3, 4, 5, 6], y: shares })),
    ...["box", "violin"].map((type) => ({ type, value: shares })),
  ])("count what has no place: $type", async (layer) => {
    const spec = { x: { ticks: false }, y: { scale: "logit", ticks: false }, layers: [layer] };
    expect(await problemsOf(spec)).toEqual([
      expect.stringMatching(/^points-dropped: 3 of 6 values are at or beyond 0 or 1/),
    ]);
  });

  it("bin evenly, and lose no value to rounding", async () => {
    const layers = [{ type: "histogram", value: [0.013, 0.2, 0.5, 0.7, 0.997, 1], bins: 4 }];
    const [{ stats }] = (await figure({ x: { scale: "logit" }, layers }, {}, ["points-dropped"])).series;
    const step = (logit(0.997) - logit(0.013)) / 4;
    expect(stats.edges.map(logit)).toEqual(
      near(
        [0, 1, 2, 3, 4].map((at) => logit(0.013) + at * step),
        4,
      ),
    );
    expect(stats.counts).toEqual([1, 2, 1, 1]);
  });

  it("take a column of percentages as shares, and refuse a range that reaches 1", async () => {
    const data = { columns: { p: [0.5, 80] }, units: { p: "%" } };
    const { series } = await figure({ data, y: { scale: "probit" }, layers: [{ type: "points", y: "p" }] });
    expect(series[0].points.map(([, y]) => y)).toEqual(near([0.005, 0.8]));
    expect(await problemsOf({ y: { scale: "logit", range: [0.1, 1] }, layers: [dot] })).toEqual([
      "bad-range: A logit axis can't reach 1.",
    ]);
  });

  it("zoom and pan evenly, and stop short of 0 and 1", async () => {
    const first = await live({ y: { scale: "logit", range: [0.1, 0.9] }, layers: [dot] });
    expect((await first.after(first.panel.zoom(2))).axes.y.range).toEqual(near([0.25, 0.75], 6));
    const moved = await first.after(first.panel.pan(0, first.frame.height / 2));
    expect(moved.axes.y.range).toEqual(near([0.5, 81 / 82], 6));
    const [min, max] = (await first.after(first.panel.zoom(0.01))).axes.y.range;
    expect(min > 0 && max < 1).toBe(true);
  });
});

describe("duration", () => {
  it.each([
    [[0, 0.25, 0.5, 1], "0|250 ms|500 ms|1 s"],
    [[1, 1.5, 2], "1.0 s|1.5 s|2.0 s"],
    [[-30, 0, 90], "−0:30|0:00|1:30"],
    [[119.5, 120], "1:59.5|2:00.0"],
    [[0, 1800, 5400], "0|30 min|90 min"],
    [[7200, 9000], "2:00:00|2:30:00"],
    [[7200, 14_400], "2 h|4 h"],
    [[259_200, 302_400], "3 d|3 d 12 h"],
    [[0.001, 1, 60, 3600], "1 ms|1 s|1 min|1 h"],
  ])("writes %j as %s", (seconds, labels) => {
    expect(plain(durationLabels(seconds)).join("|")).toBe(labels);
  });

  it("reads ranges and ticks as quantities, or as they are labelled", async () => {
    const scale = "duration";
    expect(await ticksOf({ scale, range: [0, "90 s"], ticks: { step: "0:30" } })).toEqual([
      "0:00",
      "0:30",
      "1:00",
      "1:30",
    ]);
    expect(await ticksOf({ scale, unit: "h", range: [0, "3 d"], ticks: { step: 24 } })).toEqual([
      "0",
      "1 d",
      "2 d",
      "3 d",
    ]);
    expect(await ticksOf({ scale, unit: "h", range: [0, 1], ticks: { step: "20 min" } })).toEqual([
      "0",
      "20 min",
      "40 min",
      "60 min",
    ]);
  });

  it("takes differences of dates and other units of time, with no unit in its label", async () => {
    const data = { columns: { a: ["2024-02-28"], b: ["2024-03-01T06:00"], t: [1500] }, units: { t: "ms" } };
    const axis = { scale: "duration" };
    const drawn = await figure({ data, x: axis, y: axis, layers: [{ type: "points", x: "t", y: "b - a" }] });
    expect(drawn.series[0].points).toEqual([[1.5, 54 * 3600]]);
    expect(textsOf(drawn, "axis-label").sort()).toEqual(["b - a", "t"]);
    expect(await problemsOf({ y: { ...axis, unit: "m" }, layers: [dot] })).toEqual([
      expect.stringMatching(/^unit-mismatch/),
    ]);
  });
});
