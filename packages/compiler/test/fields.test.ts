import { describe, expect, it } from "vitest";
import { faults, figure, nodesOf, textsOf } from "./support.ts";

const WINDOW = { x: { range: [-3, 3] }, y: { range: [-3, 3] } };
const slopes = (slope, more = {}, panel = WINDOW) => ({ ...panel, layers: [{ type: "slopefield", slope, ...more }] });
const arrows = (keys, panel = WINDOW) => ({ ...panel, layers: [{ type: "vectorfield", ...keys }] });
const near = (x, y, digits = 5) => [expect.closeTo(x, digits), expect.closeTo(y, digits)];
const middleOf = ([[x0, y0], [x1, y1]]) => [(x0 + x1) / 2, (y0 + y1) / 2];
const endOf = ({ series }) => series[1].paths.at(-1).at(-1);
const inksOf = ({ scene }) => nodesOf(nodesOf(scene).find(({ name }) => name === "vectorfield"));

/** The marks' lengths in points, on linear axes. */
function lengthsOf({ series, frame, axes }) {
  const [across, up] = [axes.x, axes.y].map(({ range }) => range[1] - range[0]);
  return series[0].paths.map(([[x0, y0], [x1, y1]]) =>
    Math.hypot(((x1 - x0) / across) * frame.width, ((y1 - y0) / up) * frame.height),
  );
}

describe("slopefield", () => {
  it("draws marks of one length with the right slopes, in the default window", async () => {
    const drawn = await figure(slopes("x - y", {}, {}));
    expect([drawn.axes.x.range, drawn.axes.y.range]).toEqual([near(-10, 10), near(-10, 10)]);
    expect(drawn.series[0].paths.length).toBeGreaterThan(200);
    for (const mark of drawn.series[0].paths) {
      const [x, y] = middleOf(mark);
      expect((mark[1][1] - mark[0][1]) / (mark[1][0] - mark[0][0])).toBeCloseTo(x - y, 5);
    }
    expect(Math.max(...lengthsOf(drawn)) - Math.min(...lengthsOf(drawn))).toBeLessThan(1e-6);
  });

  it("stands infinite slopes upright, and leaves out what is not real", async () => {
    const { series } = await figure(slopes("sqrt(x + 1)/y", { samples: [3, 1] }));
    expect(series[0].paths.map(([[x0], [x1]]) => [x0, x1])).toEqual([near(0, 0), near(2, 2)]);
  });

  it("widens the default window to hold a start", async () => {
    const { axes } = await figure(slopes("1", { solutions: [{ from: [25, 0] }] }, {}));
    expect(axes.x.range[0]).toBe(-10);
    expect(axes.x.range[1]).toBeGreaterThan(25);
  });

  it("lists only labelled solutions", async () => {
    const solutions = [{ from: [0, 1] }, { from: [0, 2] }];
    expect((await figure(slopes("y", { solutions }))).legend).toBeNull();
    const labelled = await figure(slopes("y", { solutions: [...solutions, { from: [0, 0], label: "rest" }] }));
    expect(textsOf(labelled, "legend-label")).toEqual(["rest"]);
  });

  it("converts the slope, the start and the duration", async () => {
    const panel = { x: { range: ["0 ms", "50 ms"] }, y: { range: ["0 mV", "2000 mV"] } };
    const drawn = await figure(slopes("-y/(0.01 s)", { solutions: [{ from: [0, "1 V"], duration: "0.02 s" }] }, panel));
    expect(endOf(drawn)).toEqual(near(20, 1000 * Math.exp(-2), 3));
  });

  it("takes a slope of temperature as a difference", async () => {
    const panel = { x: { range: ["0 s", "60 s"] }, y: { range: ["0 degC", "100 degC"] } };
    expect(endOf(await figure(slopes("1 K/s", { solutions: [{ from: [0, 20] }] }, panel)))).toEqual(near(60, 80));
  });

  it.each([
    [slopes("-3 y", { solutions: [{ from: [-3, 1], step: 1 }] }), "curve-uncertain"],
    [slopes("-1e7 (y - cos(x))", { solutions: [{ from: [-3, 1] }] }), "curve-uncertain"],
    [slopes("-x/y", { solutions: [{ from: [2, 0] }] }), "nothing-drawn"],
    [slopes("0", { solutions: [{ from: [0, 9] }] }), "nothing-drawn"],
    [slopes("sqrt(-1 - x^2)"), "not-real"],
    [slopes("y", { solutions: [{ from: [0, 1], step: 0 }] }), "bad-solution"],
    [slopes("y", { solutions: [{ from: [0, 1], duration: "2 s" }] }), "unit-mismatch"],
    [slopes("3 m"), "unit-mismatch"],
  ])("reports %j as %s", async (spec, code) => {
    expect(await faults(spec)).toEqual([expect.stringContaining(code)]);
  });
});

describe("vectorfield", () => {
  it("scales arrows by magnitude, with a dot for none", async () => {
    const drawn = await figure(arrows({ dx: "x", dy: 0, samples: [5, 1] }));
    const lengths = lengthsOf(drawn);
    expect(lengths.map((length) => length / lengths[0])).toEqual([1, 0.5, 0.5, 1].map((one) => expect.closeTo(one)));
    expect(drawn.series[0].points).toEqual([[0, 0]]);
  });

  it("keeps arrows in their cells and readable beside a pole", async () => {
    const drawn = await figure(arrows({ complex: "1/conj(z - 0.001)", samples: 15 }));
    const lengths = lengthsOf(drawn).sort((a, b) => a - b);
    expect(lengths.at(-1)).toBeLessThan(drawn.frame.height / 15);
    expect(lengths[112]).toBeGreaterThan(0.3 * lengths.at(-1));
  });

  it("reads `complex` as its two parts", async () => {
    const [whole, parts] = await Promise.all(
      [{ complex: "i z" }, { dx: "-y", dy: "x" }].map((keys) => figure(arrows({ ...keys, samples: 4 }))),
    );
    expect(whole.series[0].paths).toEqual(parts.series[0].paths.map((mark) => mark.map((end) => near(...end))));
  });

  it("points the true way on a reversed axis", async () => {
    const drawn = await figure(
      arrows({ dx: 1, dy: 0, samples: 1 }, { ...WINDOW, x: { range: [-3, 3], reverse: true } }),
    );
    const [[tail, tip]] = drawn.series[0].paths;
    expect(tip[0]).toBeGreaterThan(tail[0]);
    expect(inksOf(drawn)[0].path.coordinates[0]).toBeLessThan(drawn.frame.x + drawn.frame.width / 2);
  });

  it.each([
    ["magnitude", 2],
    ["x", 4],
  ])("colours by %s", async (colorBy, count) => {
    const drawn = await figure(arrows({ dx: "x", dy: 0, colorBy, samples: [4, 1] }));
    expect(new Set(inksOf(drawn).map(({ fill }) => JSON.stringify(fill))).size).toBe(count);
  });

  it("finds the unit of time from those of the components", async () => {
    const panel = { x: { range: ["-20 cm", "20 cm"] }, y: { range: ["-1 m/s", "1 m/s"] } };
    for (const duration of ["250 ms", 0.25]) {
      const solutions = [{ from: ["0.1 m", 0], duration }];
      const drawn = await figure(arrows({ dx: "y", dy: "-x * 16/(1 s)^2", solutions }, panel));
      expect(endOf(drawn)).toEqual(near(10 * Math.cos(1), -0.4 * Math.sin(1)));
    }
    expect(await faults(arrows({ dx: "y", dy: "-x" }, panel))).toEqual([expect.stringContaining("unit-mismatch")]);
  });

  it.each([
    [{ dx: 1 }, "missing-key"],
    [{ complex: "z", dy: 1 }, "conflicting-keys"],
  ])("refuses %j", async (keys, code) => {
    expect(await faults(arrows(keys))).toEqual([expect.stringContaining(code)]);
  });
});
