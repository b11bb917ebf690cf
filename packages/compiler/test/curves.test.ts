import { describe, expect, test } from "vitest";
import { faults, figure, run } from "./support.ts";

const specOf = (y, xs, ys, scale = "linear") => ({
  version: 1,
  x: { range: xs, scale },
  y: { scale, ...(ys && { range: ys }) },
  layers: [{ type: "function", y }],
});

/** The paths of `y`, with the height of one point on the page in axis units. */
async function plot(y, xs, ys, { scale, expected } = {}) {
  const drawn = await figure(specOf(y, xs, ys, scale), {}, expected);
  const [{ paths }, [bottom, top]] = [drawn.series[0], drawn.axes.y.range];
  const heights = paths.flat().map(([, value]) => value);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  return { ...drawn, paths, bottom, top, low, high, point: (top - bottom) / drawn.frame.height };
}

describe("poles", () => {
  test.each([
    ["1/(x-0.37)", [-2, 2], 2],
    ["tan(x)", [-5, 5], 5],
    ["1/abs(x-0.3)", [-2, 2], 2],
    ["0.001/(x-1.1)", [-2, 2], 2],
  ])("%s on %j has %i branches that run to the frame", async (y, xs, branches) => {
    for (const ys of [undefined, [-8, 8]]) {
      const { paths, bottom, top } = await plot(y, xs, ys);
      expect(paths.length).toBe(branches);
      for (const [x, value] of paths.flatMap((path) => [path[0], path.at(-1)])) {
        expect(xs.includes(x) || value === bottom || value === top).toBe(true);
      }
    }
  });

  test("the automatic range leaves out their tails, but no finite peak", async () => {
    const { bottom, top } = await plot("tan(x)", [-5, 5]);
    expect([-bottom, top].every((end) => end >= 5 && end <= 10)).toBe(true);
    const peaked = await plot("1/(1e-8+(x-0.3)^2)", [-5, 5]);
    expect(peaked.top).toBeGreaterThanOrEqual(1e8);
    expect(1e8 - peaked.high).toBeLessThan(peaked.point / 2);
  });
});

test.each([
  ["floor(2*x)", 8],
  ["x + 0.1*floor(x)", 4],
  ["x<1 ? x : 3", 2],
  ["tanh(500*x)", 1],
])("%s is in %i pieces", async (y, pieces) => {
  expect((await plot(y, [-2, 2])).paths.length).toBe(pieces);
});

test.each([
  ["exp(-((x-3.217)/0.002)^2)", 1],
  ["cos(x) + exp(-((x-3.217)/0.002)^2)", 1 + Math.cos(3.217)],
])("the spike of %s has its full height", async (y, height) => {
  const { paths, point } = await plot(y, [0, 10]);
  const tip = Math.max(...paths[0].filter(([x]) => Math.abs(x - 3.217) < 0.01).map(([, value]) => value));
  expect(Math.abs(tip - height)).toBeLessThan(point / 2);
});

describe("oscillation", () => {
  test("sin(100*pi*x) has 50 full cycles", async () => {
    const { paths, point } = await plot("sin(100*pi*x)", [0, 1]);
    const tips = paths[0].filter(([, y]) => Math.abs(y) > 1 - point / 2).map(([, y]) => Math.sign(y));
    expect(tips.filter((sign, index) => sign !== tips[index - 1]).length).toBe(100);
  });

  test("sin(1/x) is solid where its cycles are finer than the line", async () => {
    const { paths, point, frame } = await plot("sin(1/x)", [-1, 1]);
    const width = 2 / frame.width;
    for (let x = -0.015; x < 0.015; x += width / 3) {
      const near = paths.flat().filter(([at]) => Math.abs(at - x) < width * 0.6);
      for (const sign of [-1, 1]) expect(near.some(([, y]) => sign * y > 1 - point / 2)).toBe(true);
    }
  });
});

describe("the edges of a domain", () => {
  test("sqrt(2-x^2) touches 0 at both ends", async () => {
    const [path] = (await plot("sqrt(2-x^2)", [-3, 3])).paths;
    expect([...path[0], ...path.at(-1)]).toEqual([-Math.SQRT2, 0, Math.SQRT2, 0].map((v) => expect.closeTo(v, 6)));
  });

  test("log(x) reaches the frame", async () => {
    for (const ys of [undefined, [-500, 1]]) {
      const { low, bottom } = await plot("log(x)", [-1, 2], ys);
      expect(low).toBe(bottom);
    }
  });

  test("a small island is found, and a cusp reaches its tip", async () => {
    const island = await plot("sqrt(1e-4-(x-5)^2)", [0, 20]);
    expect([island.low, island.high]).toEqual([expect.closeTo(0, 6), expect.closeTo(0.01, 4)]);
    expect((await plot("abs(x)^0.3", [-1, 2])).low).toBeCloseTo(0, 3);
  });

  test("x^(1/3) has nothing below 0, and a warning that names cbrt", async () => {
    const { paths, diagnostics } = await plot("x^(1/3)", [-27, 27], undefined, { expected: ["odd-root"] });
    expect(paths.map((path) => path[0][0])).toEqual([expect.closeTo(0, 9)]);
    expect(diagnostics[0].hint).toContain("cbrt");
  });
});

async function expectGraph(y, truth, xs = [-3, 3], expected = []) {
  const { paths, point, diagnostics } = await plot(y, xs, undefined, { expected });
  expect(paths.map((path) => [path[0][0], path.at(-1)[0]])).toEqual([xs]);
  for (const [x, value] of paths[0]) expect(Math.abs(value - truth(x))).toBeLessThan(point / 10);
  return { path: paths[0], point, diagnostics };
}

test.each([
  ["abs(sqrt(x))", (x) => Math.sqrt(Math.abs(x))],
  ["abs(1/(1+i*x))", (x) => 1 / Math.hypot(1, x)],
  ["re(exp(i*x))", Math.cos],
])("%s is drawn through its complex steps", (y, truth) => expectGraph(y, truth));

describe("sampling on the page", () => {
  test("a knee on log axes is round", async () => {
    const { paths, frame, top, bottom } = await plot("1/sqrt(1+x^2)", [0.01, 1e5], undefined, { scale: "log" });
    for (const [index, [x, y]] of paths[0].slice(1).entries()) {
      const [lastX, lastY] = paths[0][index];
      const error = Math.log(Math.sqrt(y * lastY) * Math.sqrt(1 + x * lastX)) / Math.log(top / bottom);
      expect(Math.abs(error) * frame.height).toBeLessThan(0.1);
    }
  });

  test.each([
    ["1e-9*sin(x)", 1e-9, 0],
    ["1e6+sin(x)", 1, 1e6],
  ])("%s looks like sin(x)", async (y, size, offset) => {
    const truth = (x) => offset + size * Math.sin(x);
    const { path, point } = await expectGraph(y, truth, [0, 10]);
    expect(point).toBeLessThan(size / 30);
    for (const [index, [x, value]] of path.slice(1).entries()) {
      expect(Math.abs((value + path[index][1]) / 2 - truth((x + path[index][0]) / 2))).toBeLessThan(point / 5);
    }
  });

  test("exp(x) is clipped before it is written", async () => {
    const { high, scene } = await plot("exp(x)", [0, 700], [0, 10]);
    expect(high).toBe(10);
    const paths = JSON.stringify(scene.children, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
    expect(paths).not.toMatch(/\de\+\d/);
  });

  test("a step at 2e-19 is drawn there", async () => {
    const { paths } = await plot("x>2e-19 ? 1 : 0", [0, 5e-19]);
    expect([paths[0].at(-1)[0] * 1e19, paths[1][0][0] * 1e19]).toEqual([expect.closeTo(2, 9), expect.closeTo(2, 9)]);
  });

  test("a constant with rounding noise is a level line", async () => {
    const { path, point } = await expectGraph("sin(x)^2+cos(x)^2", () => 1);
    expect(point).toBeGreaterThan(1e-6);
    expect(path.length).toBeLessThan(400);
  });
});

describe("reading", () => {
  test.each([
    ["x**2", (x) => x * x],
    ["ln(x+4)", (x) => Math.log(x + 4)],
    ["x(x-2)", (x) => x * (x - 2)],
    ["2x", (x) => 2 * x],
    ["|x|", Math.abs],
    ["sin^2(x)", (x) => Math.sin(x) ** 2],
    ["π × x² − 1", (x) => Math.PI * x * x - 1],
    ["-x^2", (x) => -(x * x)],
  ])("%s is read as meant", (y, truth) => expectGraph(y, truth));

  test("θ is theta", async () => {
    const draw = async (r) => (await figure({ version: 1, layers: [{ type: "function", r }] })).series[0].paths;
    expect(await draw("1+cos(θ)")).toEqual(await draw("1+cos(theta)"));
  });

  test.each(["1/2x", "e^2x"])("%s gets a warning", async (y) => {
    const { diagnostics } = await run(specOf(y, [1, 2]));
    expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("read as") }]);
  });

  const faultsOf = (y) => faults(`version: 1\nlayers:\n  - type: function\n    y: ${y}\n`);

  test("an undefined g is no gram", async () => {
    expect(await faultsOf("g*x")).toEqual(["4:8 unknown-name"]);
  });

  test.each([
    ["1 + (a = 2)", 15],
    ["x.length", 9],
    ["1:5", 9],
    ["2*import(x)", 10],
  ])("%s is refused at its column", async (y, column) => {
    expect(await faultsOf(y)).toEqual([expect.stringMatching(`^4:${column} `)]);
  });

  test("a definition can't use itself", async () => {
    const spec = "version: 1\ndefine:\n  f(x): f(x)\nlayers:\n  - {type: function, y: f(x)}\n";
    expect(await faults(spec)).toEqual([expect.stringMatching(/^3:9 /)]);
  });
});
