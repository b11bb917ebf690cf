import { afterEach, describe, expect, test, vi } from "vitest";
import { boundsOf, figure, labelsOf, run } from "./support.ts";

const DOT = [{ type: "points", x: [1], y: [1] }];
const CURVE = [{ type: "function", y: 1 }];
const SMALL = { width: "85 mm", height: "60 mm" };
const points = (x, y = x.map((_, index) => index)) => [{ type: "points", x, y }];
const written = (axis) => labelsOf(axis).join(" | ").replaceAll("\u202f", "_");
const xAxis = async (x, expected = [], layers = DOT) => (await figure({ x, layers }, {}, expected)).axes.x;
const xLabels = async (...args) => written(await xAxis(...args));
const dateLabels = (range, x = {}, expected = []) => xLabels({ range, ...x }, expected, points(range));
const codes = async (x, layers = DOT) => (await run({ x, layers })).diagnostics.map(({ code }) => code);

afterEach(() => vi.unstubAllEnvs());

describe("hard ranges", () => {
  test.each([
    [[-0.6, 0.6], "−0.6 | −0.4 | −0.2 | 0.0 | 0.2 | 0.4 | 0.6"],
    [[0, 0.7], "0.0 | 0.1 | 0.2 | 0.3 | 0.4 | 0.5 | 0.6 | 0.7"],
    [[5e9, 5e9 + 2], "5_000_000_000 | 5_000_000_001 | 5_000_000_002"],
    [[0, 1.2e7], "0 | 2 × 10⁶ | 4 × 10⁶ | 6 × 10⁶ | 8 × 10⁶ | 10 × 10⁶ | 12 × 10⁶"],
    [[-1e-5, 1e-5], "−10 × 10⁻⁶ | −5 × 10⁻⁶ | 0 | 5 × 10⁻⁶ | 10 × 10⁻⁶"],
  ])("%j", async (range, expected) => {
    expect(await xLabels({ range }, [], points([range[1]]))).toBe(expected);
  });

  test("counts and years are whole", async () => {
    const { axes } = await figure({ layers: points([2019, 2020, 2021]) });
    expect([written(axes.x), written(axes.y)]).toEqual(["2019 | 2020 | 2021", "0 | 1 | 2"]);
  });

  test.each([
    [points([1], [7]), 7],
    [points([1, 2], [2.5, 2.5]), 2.5],
    [points([1, 2], [0, 0]), 0],
    [points([1, 2], [0.3, 0.1 + 0.2]), 0.3],
    [[{ type: "function", y: "sin(x)^2+cos(x)^2" }], 1],
  ])("a constant gets a padded range: %j", async (layers, value) => {
    const { range, ticks } = (await figure({ layers })).axes.y;
    expect(Math.min(value - range[0], range[1] - value)).toBeGreaterThan(0.02);
    expect(ticks.length).toBeGreaterThan(2);
  });

  test.each([[[3, 8]], [[6, 70]], [[1.02, 1.07]], [[1e-300, 1e300]]])("log %j", async (range) => {
    const labels = labelsOf((await figure({ ...SMALL, x: { scale: "log", range }, layers: points(range) })).axes.x);
    expect(labels.length).toBeGreaterThanOrEqual(2);
    expect(new Set(labels.map((label) => /[⁰¹²³]/.test(label))).size).toBe(1);
  });

  test("large values and wide labels get measured margins", async () => {
    const wide = { values: [1], labels: ["W".repeat(30)] };
    for (const [y, expected] of [
      [{ range: [0, 125e6] }, []],
      [{ ticks: wide }, ["tick-labels-shortened"]],
    ]) {
      const { texts, frame } = await figure({ ...SMALL, y, layers: DOT }, {}, expected);
      expect(Math.min(...texts.map(({ corners }) => boundsOf(corners).left))).toBeGreaterThan(0);
      expect(frame.width).toBeGreaterThan(100);
    }
  });

  test("data outside the x range don't widen y", async () => {
    const { range } = (await figure({ x: { range: [1, 3] }, layers: points([0, 1, 2, 3], [1000, 2, 3, 4]) })).axes.y;
    expect(range.map(Math.round)).toEqual([2, 4]);
  });
});

describe("scales", () => {
  test.each([
    [{ scale: "log", range: [0.002, 0.007] }, "0.002 | 0.003 | 0.004 | 0.005 | 0.006 | 0.007"],
    [{ scale: "pi", range: [0, "2*pi"] }, "0 | π/4 | π/2 | 3π/4 | π | 5π/4 | 3π/2 | 7π/4 | 2π"],
    [{ scale: "pi", range: [0, "pi/100"] }, "0 | π/500 | π/250 | 3π/500 | π/125 | π/100"],
    [{ scale: "pi", range: [0, 2e10] }, "0 | π × 10⁹ | 2π × 10⁹ | 3π × 10⁹ | 4π × 10⁹ | 5π × 10⁹ | 6π × 10⁹"],
    [{ scale: "db20", range: ["-100 dB", "20 dB"] }, "−100 | −80 | −60 | −40 | −20 | 0 | 20"],
    [{ scale: "db10", range: [0.5, 2] }, "−3 | −2 | −1 | 0 | 1 | 2 | 3"],
    [{ scale: "symlog", range: [-100, 1000] }, "−100 | −10 | −1 | 0 | 1 | 10 | 100 | 1000"],
    [{ unit: "deg", range: [0, 360] }, "0 | 45 | 90 | 135 | 180 | 225 | 270 | 315 | 360"],
    [{ range: [0, 1000], breaks: [[12, 900]] }, "0 | 5 | 10 | 900 | 920 | 940 | 960 | 980 | 1000"],
  ])("%j", async (x, expected) => {
    expect(await xLabels(x, [], CURVE)).toBe(expected);
  });

  test("an axis derived by 1/x is labelled along its whole length", async () => {
    const { axes } = await figure({ x: { range: [0.2, 5] }, x2: { from: "1240/x" }, layers: DOT });
    const places = [0.2, ...axes.x2.ticks.map(({ value }) => 1240 / value), 5].sort((a, b) => a - b);
    expect(Math.max(...places.slice(1).map((place, index) => place - places[index]))).toBeLessThan(1.3);
  });

  test.each([
    [{ range: [0.78, 2.05] }, "1000/x"],
    [{ range: [0.7, 1.4] }, "-1/x"],
    [{ range: [0.008, 2.5], scale: "log" }, "4283 x/(1 + 0.33 x)"],
    [{ range: [0.01, 10], scale: "log" }, "4000 x/(1 + x/3)"],
  ])("a warped axis passes over no power of ten: %j by %s", async (x, from) => {
    for (const width of [50, 60, 70, 85, 120]) {
      const { axes } = await figure({ width: `${width} mm`, height: "50 mm", x, x2: { from }, layers: CURVE });
      const sizes = axes.x2.ticks.map(({ value }) => Math.abs(value));
      const powers = [1, 10, 100, 1000, 1e4].filter((one) => one > Math.min(...sizes) && one < Math.max(...sizes));
      expect(sizes, `${width} mm`).toEqual(expect.arrayContaining(powers));
      expect(sizes.length).toBeGreaterThanOrEqual(width > 60 ? 3 : 2);
    }
  });

  test.each([
    [[400, 800], "1239.84/x"],
    [[400, 4000], "10000/x"],
    [[0, 100], "sqrt(x)"],
  ])("a warped axis steps as a slide rule does: %j by %s", async (range, from) => {
    const { axes } = await figure({ ...SMALL, x: { range }, x2: { from }, layers: CURVE });
    const tenths = axes.x2.ticks.map(({ value }) => Math.round(10 * value));
    expect(tenths.length).toBeGreaterThanOrEqual(5);
    for (const [index, value] of tenths.slice(1).entries()) {
      const step = value - tenths[index];
      expect(`${step} ${value % step}`).toMatch(/^[125]0* 0$/);
    }
  });

  test("a linear axis keeps one power of ten with `decimals` too", async () => {
    const labels = await xLabels({ range: [0, 1e-5], ticks: { step: 5e-6, decimals: 1 } }, [], CURVE);
    expect(labels).toBe("0 | 5.0 × 10⁻⁶ | 10.0 × 10⁻⁶");
  });

  test.each([130, 190, 260])("axes of equal aspect take one step, %d pt wide", async (width) => {
    const axis = { range: [-3, 3] };
    const panels = [{ aspect: "equal", x: axis, y: axis, layers: CURVE }];
    const { axes } = await figure({ width, height: width, layout: { letters: true }, panels });
    expect(written(axes.x)).toBe(written(axes.y));
  });
});

describe("dates", () => {
  test("four years get year ticks", async () => {
    expect(await dateLabels(["2020-01-01", "2023-12-31"])).toBe("2020 | 2021 | 2022 | 2023");
  });

  test("the machine's zone changes nothing, and offsets are kept", async () => {
    const spec = { layers: points(["2024-10-27T02:30+02:00", "2024-10-27T02:30+01:00"]) };
    const first = await figure(spec);
    expect(first.series[0].points[1][0] - first.series[0].points[0][0]).toBe(36e5);
    expect(first.axes.x.ticks[0].label).toBe("00:30\n27 Oct 2024 UTC");
    vi.stubEnv("TZ", "Pacific/Chatham");
    expect((await figure(spec)).scene).toEqual(first.scene);
  });

  test("a named zone follows its clocks", async () => {
    const hourly = { timeZone: "Europe/Berlin", ticks: { step: "1 h" } };
    expect(await dateLabels(["2024-10-26T23:00Z", "2024-10-27T02:00Z"], hourly)).toBe(
      "01:00\n27 Oct 2024 UTC+2 | 02:00 | 02:00\nUTC+1 | 03:00",
    );
    expect(await dateLabels(["2024-03-31T00:00Z", "2024-03-31T02:00Z"], hourly)).toBe(
      "01:00\n31 Mar 2024 UTC+1 | 03:00\nUTC+2 | 04:00",
    );
    // This zone had no midnight on 4 November.
    const daily = { timeZone: "America/Sao_Paulo", ticks: { step: "1 day" } };
    expect(await dateLabels(["2018-11-03", "2018-11-06"], daily)).toBe("3 Nov\n2018 | 4 Nov | 5 Nov | 6 Nov");
  });

  test("steps follow the calendar, and formats get ticks that they can name", async () => {
    const monthly = { step: "1 month", from: "2024-01-31", format: "%d.%m." };
    expect(await dateLabels(["2024-01-01", "2024-05-01"], { ticks: monthly })).toBe(
      "31.01. | 29.02. | 31.03. | 30.04.",
    );
    expect(await dateLabels(["2020-06-01", "2022-06-01"], { ticks: { format: "%Y" } })).toBe("2021 | 2022");
    await dateLabels(["2020-03-01", "2020-06-01"], { ticks: { format: "%Y" } }, ["misleading-ticks"]);
  });

  test("thirty dates at 85 mm are thinned", async () => {
    const days = Array.from({ length: 30 }, (_, day) => `2024-03-${String(day + 1).padStart(2, "0")}`);
    expect(written((await figure({ ...SMALL, layers: points(days) })).axes.x)).toBe(
      "4 Mar\n2024 | 11 Mar | 18 Mar | 25 Mar",
    );
  });
});

describe("categories", () => {
  const names = (count, name) => Array.from({ length: count }, (_, index) => `${name} ${index + 1}`);

  test.each([
    [3, "Group", 0],
    [4, "Control group", 0],
    [9, "Treatment", 45],
    [18, "Sample", 90],
  ])("%d of %s are all labelled, at %d degrees", async (count, name, angle) => {
    const { axes, texts } = await figure({ ...SMALL, layers: points(names(count, name)) });
    expect(labelsOf(axes.x)).toEqual(names(count, name));
    const [[x0, y0], [x1, y1]] = texts.find(({ text }) => text === `${name} 1`).corners;
    expect((Math.atan2(y0 - y1, x1 - x0) * 180) / Math.PI).toBeCloseTo(angle, 0);
  });

  test("none loses its label unannounced", async () => {
    for (const count of [25, 60]) {
      const compilation = await run({ ...SMALL, layers: points(names(count, "A long category name")) });
      const labels = labelsOf(compilation.inspect().panels[0].axes.x);
      const codes = compilation.diagnostics.map(({ code }) => code);
      expect(codes).toEqual([...(labels.length < count ? ["tick-labels-dropped"] : []), "tick-labels-shortened"]);
      expect(new Set(labels).size).toBe(labels.length);
      expect(labels.length).toBeGreaterThan(11);
    }
  });

  test("names are not markup", async () => {
    expect(await xLabels({}, [], points(["$x^2$", "a<br/>b"]))).toBe("$x^2$ | a<br/>b");
  });
});

describe("the keys of ticks", () => {
  test.each([
    [{ range: [0, 1], ticks: { step: 0.25, decimal: "," } }, "0,00 | 0,25 | 0,50 | 0,75 | 1,00"],
    [{ range: [0, 10], ticks: { step: 3, from: 1, to: 8 } }, "1 | 4 | 7"],
    [{ range: [0, 10], ticks: { count: 3 } }, "0 | 5 | 10"],
    [{ range: [0, 10], ticks: [7, "pi", 99] }, "3.14 | 7"],
    [{ range: [0, 10], ticks: { values: [7, 1], labels: ["high", "low"] } }, "low | high"],
    [{ range: [0, 10], ticks: { labels: false } }, ""],
    [{ range: [0, 10], ticks: false }, ""],
    [{ range: [0, 1], unit: "m", ticks: { step: "50 cm" } }, "0.0 | 0.5 | 1.0"],
    [{ range: [0, 10], unit: "degC", ticks: { step: "5 K" } }, "0 | 5 | 10"],
    [{ range: [0, "pi"], scale: "pi", ticks: { step: "pi/3" } }, "0 | π/3 | 2π/3 | π"],
    [{ range: [1, 8], scale: "log", ticks: { step: 2 } }, "1 | 2 | 4 | 8"],
    [{ range: [1, 1e4], scale: "log", ticks: { step: "2 decades", format: "power" } }, "10⁰ | 10² | 10⁴"],
    [{ range: [0.2, 1], scale: "db20", ticks: { step: "6 dB" } }, "−12 | −6 | 0"],
    [{ range: [0, 3e4], ticks: { step: 15e3, format: "scientific" } }, "0 | 1.5 × 10⁴ | 3.0 × 10⁴"],
    [{ range: [0, 3e4], ticks: { step: 15e3, format: "engineering" } }, "0 | 15 × 10³ | 30 × 10³"],
    [{ range: [0, 2e7], ticks: { step: 1e7, format: "fixed" } }, "0 | 10_000_000 | 20_000_000"],
    [{ range: [-1500, 1500], ticks: { step: 1500, format: "si", prefix: "$" } }, "−$1.5k | $0 | $1.5k"],
    [{ range: [0, 0.14], ticks: { step: 0.07, format: "percent" } }, "0% | 7% | 14%"],
    [{ range: [0, 2], ticks: { step: 1, decimals: 2, suffix: " m" } }, "0.00 m | 1.00 m | 2.00 m"],
    [{ range: [0, 2e3], ticks: { step: 1e3, format: "+,.1f" } }, "+0.0 | +1,000.0 | +2,000.0"],
    [{ range: [0, 2.2], ticks: { format: ".0f" } }, "0 | 1 | 2"],
  ])("%j", async (x, expected) => {
    expect(await xLabels(x, [], CURVE)).toBe(expected);
  });

  test.each([
    [{ step: 0.25, format: ".1f" }, "misleading-ticks"],
    [{ step: 0.1, decimals: 0 }, "misleading-ticks"],
    [{ step: 0.01 }, "tick-labels-dropped"],
    [{ step: 1e-9 }, "too-many-ticks"],
    [{ values: [5] }, "no-ticks"],
    [{ format: "sientific" }, "bad-tick-format"],
    [{ format: "%Y" }, "bad-tick-format"],
    [{ step: 0 }, "bad-ticks"],
    [{ angle: 120 }, "bad-ticks"],
    [{ labels: ["a"] }, "bad-ticks"],
    [{ values: [1], step: 1 }, "unused-key"],
  ])("%j is %s", async (ticks, code) => {
    expect(await codes({ range: [0, 1], ticks })).toEqual([code]);
  });
});
