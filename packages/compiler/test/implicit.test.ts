import { describe, expect, test } from "vitest";
import { faults, figure, nodesOf, seededRandom } from "./support.ts";

const square = (reach) => ({ x: { range: [-reach, reach] }, y: { range: [-reach, reach] } });

async function draw(layer, panel = square(3), expected = []) {
  const result = await figure({ ...panel, layers: [layer] }, {}, expected);
  return { ...result, paths: result.series[0].paths };
}
const curve = (equation, ...rest) => draw({ type: "implicit", equation }, ...rest);
const region = (where, ...rest) => draw({ type: "region", where }, ...rest);

const segmentsOf = (path) => path.map((point, index) => [path[Math.max(0, index - 1)], point]);
const lengthOf = (path) => segmentsOf(path).reduce((sum, [a, b]) => sum + Math.hypot(b[0] - a[0], b[1] - a[1]), 0);
const isClosed = (path) => path.length > 3 && String(path[0]) === String(path.at(-1));

/** In points, on linear axes. */
function distanceToInk({ paths, frame, axes }, [x, y]) {
  const across = frame.width / (axes.x.range[1] - axes.x.range[0]);
  const up = frame.height / (axes.y.range[1] - axes.y.range[0]);
  let least = Infinity;
  for (const [a, b] of paths.flatMap(segmentsOf)) {
    const [px, py, dx, dy] = [(x - a[0]) * across, (y - a[1]) * up, (b[0] - a[0]) * across, (b[1] - a[1]) * up];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(px - share * dx, py - share * dy));
  }
  return least;
}

/** Holes run clockwise, so they count against the rest. */
const areaOf = (rings) =>
  rings
    .flatMap((ring) => segmentsOf([...ring, ring[0]]))
    .reduce((sum, [a, b]) => sum + (a[0] * b[1] - a[1] * b[0]) / 2, 0);

describe("implicit", () => {
  test.each(["x^2+y^2=1", "abs(x^2+y^2-1)=0", "(x^2+y^2-1)^2", "sqrt(1-x^2-y^2)=0"])(
    "%s is one closed path",
    async (text) => {
      const { paths } = await curve(text);
      expect(paths.map(isClosed)).toEqual([true]);
      expect(paths[0].length).toBeLessThan(250);
      for (const [x, y] of paths[0]) expect(Math.hypot(x, y)).toBeCloseTo(1, 4);
      expect(lengthOf(paths[0])).toBeCloseTo(2 * Math.PI, 2);
    },
  );

  test.each(["(x-y)^2=0", "x^2-2*x*y+y^2=0", "cbrt(x-y)=0"])("%s is one straight line", async (text) => {
    const { paths } = await curve(text);
    expect(paths.map((path) => path.length)).toEqual([2]);
    expect(lengthOf(paths[0])).toBeCloseTo(6 * Math.SQRT2, 3);
  });

  test.each([
    ["y=tan(x)", 5, (x, y) => Math.sin(x - Math.atan(y))],
    ["1/x=y", 2, (x, y) => x - 1 / y],
    ["y=floor(x)+0.5", 10, (x, y) => Math.max(0, Math.abs(x - y) - 0.5)],
  ])("%s has no false verticals", async (text, count, miss) => {
    const { paths } = await curve(text, square(5));
    expect(paths).toHaveLength(count);
    for (const [a, b] of paths.flatMap(segmentsOf)) {
      expect(Math.abs(miss((a[0] + b[0]) / 2, (a[1] + b[1]) / 2))).toBeLessThan(0.02);
    }
  });

  test("a branch that hugs its pole reaches the frame", async () => {
    const { paths } = await curve("y=0.001/(x-1.1)");
    expect(paths.map((path) => Math.max(...path.map(([, y]) => Math.abs(y))))).toEqual([3, 3]);
  });

  test.each(["x*y=0", "x^2=y^2"])("%s is two lines that cross", async (text) => {
    expect((await curve(text)).paths.map((path) => path.length)).toEqual([2, 2]);
  });

  test("the lemniscate is one loop of the known length", async () => {
    const { paths } = await curve("(x^2+y^2)^2=4*(x^2-y^2)");
    expect(paths.map(isClosed)).toEqual([true]);
    expect(lengthOf(paths[0])).toBeCloseTo(2 * 5.244115, 2);
  });

  test.each(["y^2=x^3", "y=sqrt(x)", "y=abs(x)", "x^2+y^2=0", "x^2+y^2=1e-8"])(
    "%s reaches the origin",
    async (text) => {
      const result = await curve(text);
      expect(result.paths).toHaveLength(1);
      expect(distanceToInk(result, [0, 0])).toBeLessThan(0.25);
    },
  );

  test.each(["x^2+y^2=-1e-6", "x^2-2*x*y+y^2=-1e-6", "1/x=0"])("%s draws nothing, and says so", async (text) => {
    expect((await curve(text, square(3), ["nothing-drawn"])).paths).toEqual([]);
  });

  test("a curve on the frame is whole", async () => {
    const { paths } = await curve("x*(y-1)=0", { x: { range: [0, 1] }, y: { range: [0, 1] } });
    expect(paths.map(lengthOf)).toEqual([1, 1]);
  });

  test("an equation that holds over an area fills it", async () => {
    expect(areaOf((await curve("floor(x)=floor(y)")).paths)).toBeCloseTo(6, 1);
  });

  test("a power law is straight on log axes", async () => {
    const axis = { scale: "log", range: [1e-3, 1e3] };
    expect((await curve("x*y^2=1", { x: axis, y: axis })).paths.map((path) => path.length)).toEqual([2]);
  });

  test("variables are in the axes' units", async () => {
    const axis = { range: ["-3 cm", "3 cm"] };
    const { paths } = await curve("x^2+y^2=(20 mm)^2", { x: axis, y: axis });
    expect(Math.hypot(...paths[0][0])).toBeCloseTo(2, 4);
  });

  test.each([
    ["x^2+y^2=1", 0, 1],
    ["(x-300)^2+y^2=400", 300, 20],
    ["x^2+y^2=1e-8", 0, 1e-4],
    ["x^2+y^2=0", 0, 1],
    ["y=x^2", 0, 10],
  ])("%s finds its own window", async (text, centre, reach) => {
    const [min, max] = (await curve(text, {})).axes.x.range;
    for (const side of [centre - min, max - centre]) {
      expect(side / reach).toBeGreaterThanOrEqual(1);
      expect(side / reach).toBeLessThan(1.6);
    }
  });

  test("too much detail is a warning", async () => {
    const { paths } = await curve("sin(900*x)=sin(900*y)", { ...square(3), width: 330, height: 260 }, [
      "curve-uncertain",
    ]);
    expect(paths.length).toBeGreaterThan(0);
  }, 30_000);

  test("random curves agree with dense evaluation", async () => {
    const random = seededRandom(3);
    for (let round = 0; round < 6; round++) {
      const [a, b, c, d, e] = Array.from({ length: 5 }, () => Number((4 * random() - 2).toFixed(2)));
      const f = (x, y) => Math.sin(a * x * y + b * x) + c * Math.cos(d * y + x) + (e * x * y * y) / 9;
      const result = await curve(`sin((${a})*x*y + (${b})*x) + (${c})*cos((${d})*y + x) + (${e})*x*y^2/9`);
      for (let line = 0; line < 20; line++) {
        const y = 6 * random() - 3;
        for (let x = -3; x < 2.998; x += 0.002) {
          if (f(x, y) * f(x + 0.002, y) < 0) expect(distanceToInk(result, [x + 0.001, y])).toBeLessThan(0.5);
        }
      }
      const strays = result.paths.flatMap(segmentsOf).filter(([p, q]) => {
        const signs = Array.from({ length: 32 }, (_, turn) =>
          Math.sign(f((p[0] + q[0]) / 2 + 0.004 * Math.cos(turn), (p[1] + q[1]) / 2 + 0.004 * Math.sin(turn))),
        );
        return new Set(signs).size === 1;
      });
      expect(strays).toEqual([]);
    }
  });
});

describe("region", () => {
  test.each([
    ["x^2+y^2<4", 4 * Math.PI, 1],
    ["1 < x^2+y^2 <= 4", 3 * Math.PI, 2],
    ["not (x^2+y^2<1)", 36 - Math.PI, 2],
    ["x^3+y^3<3*x*y and x>0 and y>0", 1.5, 1],
    ["abs(x)+abs(y)<1 or x>2", 8, 2],
    ["0<y<sqrt(x)", 2 * Math.sqrt(3), 1],
    ["y<floor(x)", 15, 1],
    ["y<1/x", 18, 2],
    ["abs(y-x/2)<0.0005", 0.006, 1],
    ["x<=0 or x>=0", 36, 1],
  ])("%s has its area", async (text, area, count) => {
    const { paths } = await region(text);
    expect(paths).toHaveLength(count);
    expect(areaOf(paths) / area).toBeCloseTo(1, 2);
  });

  test("corners are sharp", async () => {
    const result = await region("y>0 and x>0 and x+y<2");
    for (const corner of [
      [0, 0],
      [2, 0],
      [0, 2],
    ]) {
      expect(distanceToInk(result, corner)).toBeLessThan(0.03);
    }
  });

  test.each([
    [{ where: "y<x" }, [true]],
    [{ where: "not (y<x)" }, [false]],
    [{ where: "-1<y<=1" }, [true, false]],
    [{ where: "y<x", dash: "solid" }, [false]],
    [{ where: "y<x", lineWidth: 0 }, []],
    [{ where: "x>=-3" }, []],
  ])("the outlines of %j are dashed: %j", async (keys, dashed) => {
    const { scene } = await draw({ type: "region", color: "red", ...keys });
    const outlines = nodesOf(scene).filter(({ stroke }) => stroke?.color.r === 255 && stroke.color.g === 0);
    expect(outlines.map(({ stroke }) => stroke.dash !== undefined)).toEqual(dashed);
  });

  test("a value is refused, and an empty region is a warning", async () => {
    expect(await faults("layers:\n  - {type: region, where: x + y}")).toEqual(["2:27 not-a-condition"]);
    await region("x>1 and x<0", square(3), ["nothing-drawn"]);
  });
});

test.each([
  { type: "implicit", equation: "x^2 + y^2 = n^2" },
  { type: "region", where: "x^2 + y^2 < n^2" },
])("a label of a family of $type layers is filled in", async (layer) => {
  const { series } = await figure({ layers: [{ ...layer, for: { n: [2, 1] }, label: "radius {n}" }] });
  expect(series.map(({ label }) => label)).toEqual(["radius 2", "radius 1"]);
});
