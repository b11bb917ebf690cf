import { describe, expect, test } from "vitest";
import { faults, figure, labelsOf, nodesOf, textsOf } from "./support.ts";

const pointsOf = (series) => series.paths.flat();
const worst = (points, error) => Math.max(...points.map(([x, y]) => Math.abs(error(x, y))));
const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], index) => sum + x * ring.at(index - 1)[1] - y * ring.at(index - 1)[0], 0)) / 2;

describe("function", () => {
  test("x of y fits the x axis to its values", async () => {
    const { series, axes } = await figure("y: {range: [-2, 2]}\nlayers: [{type: function, x: y^2}]");
    expect(worst(pointsOf(series[0]), (x, y) => x - y * y)).toBeLessThan(1e-9);
    expect(axes.x.range.map(Math.round).map(Math.abs)).toEqual([0, 4]);
  });

  test("a family replaces a definition, and is listed by its values", async () => {
    const drawn = await figure(`define: {k: 9, "f(u)": k*u}\nlayers: [{type: function, y: f(x), for: {k: [1, -2]}}]`);
    expect(textsOf(drawn, "legend-label")).toEqual(["k = 1", "k = −2"]);
    expect(drawn.series.map((one) => pointsOf(one).at(-1))).toEqual([
      [10, 10],
      [10, -20],
    ]);
  });

  test("a label names the family's value", async () => {
    const drawn = await figure({ layers: [{ type: "function", y: "x^n", for: { n: [1, 2] }, label: "power {n}" }] });
    expect(textsOf(drawn, "legend-label")).toEqual(["power 1", "power 2"]);
  });

  test("a bad value of a family is reported where it stands", async () => {
    expect(await faults("layers: [{type: function, y: n*x, for: {n: [1, 2+q]}}]")).toEqual(["1:50 unknown-name"]);
  });

  test("fixed samples are exactly those", async () => {
    const { series } = await figure("layers: [{type: function, y: x^2, domain: [0, 2], samples: 3}]");
    expect(series[0].paths).toEqual([
      [
        [0, 0],
        [1, 1],
        [2, 4],
      ],
    ]);
  });

  test("asymptotes are dashed lines at the poles", async () => {
    const { series, scene } = await figure(
      "x: {range: [-2, 2]}\nlayers: [{type: function, y: tan(x), asymptotes: true}]",
    );
    expect(series[0].stats.poles).toEqual([expect.closeTo(-Math.PI / 2, 6), expect.closeTo(Math.PI / 2, 6)]);
    expect(nodesOf(scene).find(({ stroke }) => stroke?.dash).path.verbs).toHaveLength(4);
  });

  test("a function that is real nowhere says why", async () => {
    const { diagnostics } = await figure("layers: [{type: function, y: 1 + sqrt(-1 - x^2)}]", {}, ["not-real"]);
    expect(diagnostics[0].column).toBe(34);
  });
});

describe("units", () => {
  test("the field between two wires, in the units asked for", async () => {
    const drawn = await figure(`define: {current: 12 A, gap: 4 cm}
x: {range: [-10 cm, 0.1 m], label: Position}
y: {unit: uT, label: Flux density}
layers: [{type: function, y: magneticConstant * current * x / (pi * (x^2 + (gap/2)^2))}]`);
    expect(textsOf(drawn, "axis-label")).toEqual(["Position (cm)", "Flux density (µT)"]);
    expect(drawn.axes.x).toMatchObject({ range: [-10, 10], unit: "cm" });
    expect(worst(pointsOf(drawn.series[0]), (x, y) => y - (480 * x) / (x * x + 4))).toBeLessThan(1e-5);
  });

  test("later layers convert to the unit of the first", async () => {
    const { series, axes } = await figure("layers: [{type: function, y: x * 1 km}, {type: function, y: x * 500 m}]");
    expect(axes.y.unit).toBe("km");
    expect(pointsOf(series[1]).at(-1)[1]).toBeCloseTo(5, 12);
  });

  test("temperatures convert with their offsets", async () => {
    const { series } = await figure(
      "x: {range: [0 degC, 100 degC]}\ny: {unit: degF}\nlayers: [{type: function, y: x}]",
    );
    expect(worst(pointsOf(series[0]), (x, y) => y - (1.8 * x + 32))).toBeLessThan(1e-9);
  });

  test("another kind of quantity is refused", async () => {
    expect(await faults("y: {unit: m}\nlayers: [{type: function, y: x * 1 s}]")).toEqual(["2:30 unit-mismatch"]);
    expect(await faults("x: {range: [0 m, 1 s]}\nlayers: [{type: function, y: x}]")).toEqual(["1:18 unit-mismatch"]);
  });

  test.each([
    "x: {range: [0 deg, 360 deg]}",
    "angles: degrees\nx: {range: [0, 360]}",
    "angles: degrees\nx: {range: [0 deg, 360 deg]}",
  ])("degrees convert once: %s", async (head) => {
    const { series, axes } = await figure(`${head}\nlayers: [{type: function, y: sin(x)}]`);
    expect(axes.x.range).toEqual([0, 360]);
    expect(worst(pointsOf(series[0]), (x, y) => y - Math.sin((x * Math.PI) / 180))).toBeLessThan(1e-9);
  });

  test.each([
    ["atan(x)", 45],
    ["2 atan(x) - pi/2 + atan(x)", 45],
    ["atan(x) * 180/pi", 45],
    ["45 x", 45],
    ["x * 45 deg", 45],
  ])("on an axis in degrees, %s is converted just when it is an angle", async (y, last) => {
    const { series } = await figure({ x: { range: [0, 1] }, y: { unit: "deg" }, layers: [{ type: "function", y }] });
    expect(pointsOf(series[0]).at(-1)[1]).toBeCloseTo(last, 9);
  });
});

describe("parametric and area", () => {
  test.each(["x: 2 cos(t), y: 2 sin(t)", "complex: 2 exp(i*t)"])("a circle from %s", async (keys) => {
    const { series, frame } = await figure(`aspect: equal\nlayers: [{type: parametric, ${keys}, t: [0, 2*pi]}]`);
    expect(series[0].paths).toHaveLength(1);
    expect(areaOf(series[0].paths[0])).toBeCloseTo(4 * Math.PI, 1);
    expect(frame.width).toBeCloseTo(frame.height, 3);
  });

  test("half a point is refused", async () => {
    expect(await faults("layers: [{type: parametric, x: t, t: [0, 1]}]")).toEqual(["1:10 missing-key"]);
  });

  test.each([
    ["y: sin(x), domain: [0, pi]", 2],
    ["y: x, y0: x^2, domain: [0, 1]", 1 / 6],
    ["y: sqrt(1 - x^2), domain: [-2, 2]", Math.PI / 2],
    ["y: floor(x), domain: [1, 4]", 6],
  ])("the area for %s", async (keys, area) => {
    const { series } = await figure(`layers: [{type: area, ${keys}}]`);
    expect(series[0].paths.map(areaOf)).toEqual([expect.closeTo(area, 2)]);
  });

  test("an area is cut at the frame", async () => {
    const { series } = await figure("y: {range: [0, 2]}\nlayers: [{type: area, y: 1/x, domain: [0, 2]}]");
    expect(areaOf(series[0].paths[0])).toBeCloseTo(1 + Math.log(4), 2);
  });
});

describe("polar", () => {
  /** The first layer's ink, from the centre of the frame, with y up. */
  const inkOf = ({ scene, frame }) => {
    const [mark] = nodesOf(scene).find(({ name }) => name === "function" || name === "points").children;
    const flat = mark.positions ?? mark.path.coordinates;
    const radius = frame.width / 2;
    return Array.from({ length: flat.length / 2 }, (_, index) => [
      (flat[2 * index] - frame.x - radius) / radius,
      (frame.y + radius - flat[2 * index + 1]) / radius,
    ]);
  };

  test("negative radii lie opposite, so r = cos(theta) is one circle", async () => {
    const drawn = await figure("layers: [{type: function, r: cos(theta)}]");
    expect(drawn.axes.r.range).toEqual([0, 1]);
    expect(worst(inkOf(drawn), (x, y) => Math.hypot(x - 0.5, y) - 0.5)).toBeLessThan(1e-6);
  });

  test("rotation and direction make a compass", async () => {
    const drawn = await figure(
      "angles: degrees\ntheta: {rotation: 90, direction: clockwise}\nlayers: [{type: points, theta: [0, 90, -90], r: [1, 1, 1]}]",
    );
    expect(inkOf(drawn).flat()).toEqual([0, 1, 1, 0, -1, 0].map((value) => expect.closeTo(value, 9)));
  });

  test("the r limit clips a spiral at the rim", async () => {
    const { series } = await figure("r: {range: [0, 10]}\nlayers: [{type: function, r: theta, domain: [0, 6*pi]}]");
    expect(series[0].paths).toHaveLength(1);
    expect(pointsOf(series[0]).at(-1)).toEqual([expect.closeTo(10, 2), expect.closeTo(10, 9)]);
  });

  test("a part turn clips at its sides, and labels in π", async () => {
    const { series, axes } = await figure(
      "theta: {range: [-pi/2, pi/2], scale: pi}\nlayers: [{type: function, r: 1, domain: [-pi, pi]}]",
    );
    expect(series[0].paths.map((path) => [path[0][0], path.at(-1)[0]])).toEqual([
      [expect.closeTo(-Math.PI / 2, 6), expect.closeTo(Math.PI / 2, 6)],
    ]);
    expect(labelsOf(axes.theta)).toEqual(expect.arrayContaining(["−π/2", "0", "π/3", "π/2"]));
  });

  test("a log radius", async () => {
    const drawn = await figure("r: {scale: log, range: [1, 100]}\nlayers: [{type: points, theta: [0], r: [10]}]");
    expect(inkOf(drawn)[0][0]).toBeCloseTo(0.5, 9);
  });

  test("beside cartesian layers, a polar one is converted", async () => {
    const { series, axes } = await figure("layers: [{type: function, r: 2}, {type: function, y: x}]");
    expect(Object.keys(axes)).toEqual(["x", "y"]);
    expect(worst(pointsOf(series[0]), (x, y) => Math.hypot(x, y) - 2)).toBeLessThan(1e-9);
  });

  test("axes of the other kind are refused", async () => {
    expect(await faults("x: {label: a}\nlayers: [{type: function, r: 1}]")).toEqual(["1:1 wrong-coordinates"]);
  });
});
