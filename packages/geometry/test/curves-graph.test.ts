import { describe, expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { graphExtent } from "../src/index.ts";
import { sampleEvenly } from "../src/internal.ts";
import { HARD } from "./curves-cases.ts";
import { falseInk, formula, graph, linear, log, WIDTH, worstMiss } from "./curves-support.ts";

describe("the path and the true graph are within half a point of each other", () => {
  test.each(HARD)("%s on %j", (source, xs, ys, { branches, poles = [], at, most = 4000, ...scales }) => {
    const drawn = graph(source, xs, ys, scales);
    expect(worstMiss(drawn, at)).toBeLessThan(0.5);
    expect(falseInk(drawn, at)).toEqual([]);
    expect(drawn.doubt).toBeUndefined();
    if (branches) expect(drawn.pieces.length).toBe(branches);
    if (poles !== "many") expect(drawn.poles).toEqual(poles.map((pole) => expect.closeTo(pole, 6)));
    expect(drawn.points.length / 2).toBeLessThan(most);
  });

  test("for random expressions", () => {
    const random = seededRandom(Number(process.env.CURVES_SEED ?? 3));
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const number = () => (0.1 + random() * 3).toFixed(2);
    const unary = ["sin", "cos", "tan", "exp", "log", "sqrt", "abs", "floor", "atan", "tanh", "cbrt", "asin", "sign"];
    const tree = (depth) =>
      depth === 0
        ? pick(["x", `(x-${number()})`, `(${number()}*x)`, `(x+${number()})`])
        : pick([
            () => `${pick(unary)}(${tree(depth - 1)})`,
            () => `${pick(unary)}(${tree(depth - 1)})`,
            () => `(${tree(depth - 1)}${pick(["+", "-", "*", "/"])}${tree(depth - 1)})`,
            () => `(${tree(depth - 1)})^${pick([2, 3, -1, 0.5])}`,
            () => `(x<${number()} ? ${tree(depth - 1)} : ${tree(0)})`,
          ])();
    const [count, wrong, doubted] = [Number(process.env.CURVES_COUNT ?? 150), [], []];
    for (let index = 0; index < count; index++) {
      const source = tree(2 + (index % 2));
      const drawn = graph(source, [-4, 5], [-4.1, 4.3]);
      if (drawn.doubt) doubted.push(source);
      else if (worstMiss(drawn, [], 3000) > 0.5) wrong.push(`misses ${source}`);
      else if (falseInk(drawn, drawn.poles).length > 0) wrong.push(`invents ${source} ${falseInk(drawn)[0]}`);
    }
    expect(wrong).toEqual([]);
    expect(doubted.length, doubted.join("\n")).toBeLessThan(count / 50);
  }, 60_000);
});

test.each(["sin(x)", "x^3/50-x/2", "exp(-x^2)", "besselJ(0, 3x)"])("%s looks smooth", (source) => {
  expect(worstMiss(graph(source, [-6, 6], [-1.5, 1.5]))).toBeLessThan(0.07);
});

test("names one input from each stretch that is not real", () => {
  const { notRealAt, realSomewhere } = graph("sqrt(2-x^2)", [-3, 3], [0, 2]);
  expect(notRealAt.map((x) => Math.sign(x) * Number(x * x > 2))).toEqual([-1, 1]);
  expect(realSomewhere).toBe(true);
  expect(graph("sqrt(-1-x^2)", [-3, 3], [0, 2])).toMatchObject({ realSomewhere: false, pieces: [] });
  expect(graph("100+x", [-3, 3], [0, 2])).toMatchObject({ realSomewhere: true, pieces: [] });
  expect(graph("sin(x)/x", [-3, 3], [0, 2]).notRealAt).toEqual([]);
});

test("an overflow on the way to a visible value is doubted, not drawn", () => {
  const { pieces, doubt } = graph("log(1+exp(x))", [0, 1000], [0, 1000]);
  expect(pieces.map((piece) => piece.at(-1))).toEqual([expect.closeTo(709.78, 1)]);
  expect(doubt).toBeDefined();
});

test("`whole` keeps what is beyond the frame, with its gaps", () => {
  const { points } = graph("10+sqrt(x^2-1)", [-3, 3], [0, 2], { whole: true });
  const inputs = [...points].filter((_, index) => index % 2 === 0);
  const gap = inputs.findIndex(Number.isNaN);
  expect([inputs[0], inputs[gap - 1], inputs[gap + 1], inputs.at(-1)]).toEqual(
    [-3, -1, 1, 3].map((x) => expect.closeTo(x, 9)),
  );
});

describe("without bounds", () => {
  test.each([
    ["sin", Math.sin, 1],
    ["tan", Math.tan, 5],
    ["floor", (x) => Math.floor(x / 2), 6],
    ["sqrt", (x) => Math.sqrt(2 - x * x), 1],
  ])("%s is drawn from point samples", (_, real, branches) => {
    const drawn = graph({ real }, [-5, 5], [-4, 4]);
    expect(worstMiss(drawn)).toBeLessThan(0.5);
    expect(falseInk(drawn)).toEqual([]);
    expect([drawn.pieces.length, drawn.doubt]).toEqual([branches, undefined]);
  });

  test("noise is doubted where it lies, after bounded work", () => {
    const random = seededRandom(1);
    let calls = 0;
    const real = (x) => {
      calls++;
      return x > 2 ? random() : 0;
    };
    const { doubt } = graph({ real }, [0, 4], [-1, 2]);
    expect(doubt).toEqual([expect.closeTo(2, 1), expect.closeTo(4, 1)]);
    expect(calls).toBeLessThan(5e6);
  });
});

test("even samples are even on the page", () => {
  const points = sampleEvenly(formula("2x"), [1, 100], log([1, 100], WIDTH), 3);
  expect([...points]).toEqual([1, 2, 10, 20, 100, 200].map((value) => expect.closeTo(value, 9)));
});

describe("extent", () => {
  const extent = (source, xs, output = {}) =>
    graphExtent(formula(source), xs, linear(xs, WIDTH), { log: false, ...output });

  test.each([
    ["sin(x)", [0, 10], -1, 1],
    ["sin(1e6*x)", [0, 1], -1, 1],
    ["sin(1/x)", [-1, 1], -1, 1],
    ["exp(-((x-3.217)/1e-9)^2)", [0, 10], 0, 1],
    ["1/(1e-12+(x-0.3)^2)", [0, 1], 1 / 0.49, 1e12],
    ["sqrt(1e-4-(x-5)^2)", [0, 20], 0, 0.01],
    ["abs(x)^0.3", [-1, 0.5], 0, 1],
    ["sin(x)/x", [-3, 3], Math.sin(3) / 3, 1],
    ["(exp(x)-1-x)/x^2", [-1, 1], 1 / Math.E, Math.E - 2],
    ["x*log(x)", [0, 1], -1 / Math.E, 0],
    ["x^x", [-3, 2], Math.exp(-1 / Math.E), 4],
    ["mod(x, 1)", [0, 5], 0, 1],
    ["exp(x)", [0, 700], 1, Math.exp(700)],
  ])("is all of %s", (source, xs, min, max) => {
    const found = extent(source, xs);
    expect(Math.abs(found.min - min) + Math.abs(found.max - max)).toBeLessThan(1e-4 * (max - min));
    expect(found).toMatchObject({ openMin: false, openMax: false });
  });

  test.each([
    ["tan(x)", [-5, 5], {}, [-10, -5], [5, 10]],
    ["tan(x)", [-100, 100], {}, [-12, -4], [4, 12]],
    ["tan(1/x)", [-1, 1], {}, [-30, -4], [4, 30]],
    ["tan(x)", [-5, 5], { min: 0 }, [0, 0], [5, 15]],
    ["1/x", [-5, 5], {}, [-10, -2], [2, 10]],
    ["1/x^2", [-2, 2], {}, [0.25, 0.25], [5, 80]],
    ["1/(x^2-2x+1)", [-1, 3], {}, [0.25, 0.25], [5, 80]],
    ["gamma(x)", [-4.5, 5], {}, [-20, -4], [23.9, 24.1]],
    ["1/x^12-1/x^6", [0, 3], {}, [-0.2501, -0.2499], [0.5, 4]],
    ["log(x)", [-1, 2], {}, [-6, -2], [0.69, 0.7]],
    ["sin(1/x)/x", [-1, 1], {}, [-40, -4], [4, 40]],
    ["1/x+100*exp(-((x-3)/1e-4)^2)", [-5, 5], {}, [-50, -2], [100, 101]],
    ["abs(sin(x))", [0, 10], { log: true }, [1e-4, 0.1], [0.999, 1]],
    ["exp(x)", [0, 1000], {}, [1, 1], [1e300, 1e306]],
  ])("is the informative part of %s on %j", (source, xs, output, mins, maxes) => {
    const { min, max, openMin, openMax } = extent(source, xs, output);
    expect(min >= mins[0] && min <= mins[1] && max >= maxes[0] && max <= maxes[1], `${min} to ${max}`).toBe(true);
    expect(openMin || openMax).toBe(true);
  });

  test("collapses rounding noise, and is absent when nothing can be shown", () => {
    expect(extent("sin(x)^2+cos(x)^2", [-10, 10])).toMatchObject({ min: 1, max: 1 });
    expect(extent("sqrt(-1-x^2)", [-1, 1])).toBeUndefined();
    expect(extent("-1-x^2", [-1, 1], { log: true })).toBeUndefined();
  });
});
