import { describe, expect, test } from "vitest";
import { emitSvg } from "../../emit-svg/src/index.ts";
import { pathBounds } from "../../scene/src/index.ts";
import { figure, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const line = (keys, more = {}) => figure({ ...more, layers: [{ type: "line", ...keys }] });
const points = (keys, more = {}, expected = []) =>
  figure({ ...more, layers: [{ type: "points", ...keys }] }, {}, expected);
const drawn = ({ scene }) => nodesOf(scene).find(({ name }) => name === "line" || name === "points").children;
const codesOf = async (layer) => (await run({ layers: [layer] })).diagnostics.map(({ code }) => code);
const ysOf = ({ series }) => series[0].paths.flat().map(([, y]) => y);

describe("connectors", () => {
  test.each([
    ["step-after", [1, 1, 100, 1, 100, 2]],
    ["step-before", [1, 1, 1, 2, 100, 2]],
    ["step-middle", [1, 1, 10, 1, 10, 2, 100, 2]],
  ])("%s on a log axis", async (connect, expected) => {
    const { series } = await line({ x: [1, 100], y: [1, 2], connect }, { x: { scale: "log" } });
    expect(series[0].paths.flat(2)).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  });

  test("the range holds a spline's overshoot, and `monotone` has none", async () => {
    const data = { x: [0, 5, 5.2, 10], y: [0, 0, 1, 1] };
    const spline = await line({ ...data, connect: "spline" });
    expect(spline.series[0].paths).toHaveLength(1);
    expect(Math.max(...ysOf(spline))).toBeGreaterThan(4);
    expect(spline.axes.y.range[1]).toBeGreaterThan(Math.max(...ysOf(spline)));
    const monotone = await line({ ...data, connect: "monotone" }, { y: { range: [0, 1] } });
    expect(monotone.series[0].paths).toHaveLength(1);
  });

  test("gaps stay gaps", async () => {
    const { series } = await line({ y: [4, 5, 3, null, 7, null, 6, 2], connect: "spline" });
    expect(series[0].paths.flatMap((path) => [path[0][0], path.at(-1)[0]])).toEqual([0, 2, 4, 4, 6, 7]);
  });

  test("a polar spline of one radius is a ring", async () => {
    const ring = await line({ theta: [0, 120, 240, 0], r: [2, 2, 2, 2], connect: "spline" }, { angles: "degrees" });
    expect(new Set(ysOf(ring))).toEqual(new Set([2]));
    expect(ysOf(ring).length).toBeGreaterThan(60);
  });
});

describe("lines", () => {
  test("caps, joins, and heads only on ends that show", async () => {
    const keys = { y: [0, 1, 3], arrow: "both", cap: "square", join: "bevel" };
    const [shaft, ...heads] = drawn(await line(keys));
    expect(shaft.stroke).toMatchObject({ cap: "square", join: "bevel" });
    expect(heads).toHaveLength(2);
    expect(drawn(await line(keys, { y: { range: [0, 2] } }))).toHaveLength(2);
  });

  test("`colorBy` colours a bare line, also where it is cut off", async () => {
    const colorScale = { scheme: ["black", "white"], range: [0, 1] };
    const keys = { x: [0, 1], y: [0, 1], colorBy: [0, 1] };
    const reds = async (more) => drawn(await line(keys, { colorScale, ...more })).map(({ stroke }) => stroke.color.r);
    const whole = await reds();
    expect(whole).toEqual(whole.toSorted((a, b) => a - b));
    expect([whole[0] < 5, whole.at(-1) > 250]).toEqual([true, true]);
    expect(Math.abs((await reds({ x: { range: [0, 0.5] } })).at(-1) - whole[whole.length >> 1])).toBeLessThan(6);
  });

  test.each(["series", "gaps", "walk"])("a long %s keeps its extremes in a small file", async (kind) => {
    const random = seededRandom(5);
    let [x, y] = [0, 0];
    const rows = Array.from({ length: 60_000 }, (_, row) => {
      x = kind === "walk" ? x + Math.round(200 * random() - 100) : row;
      y = (kind === "walk" ? y : 0) + Math.round(4000 * (random() - 0.5) ** 3);
      return [x, kind === "gaps" && row % 9 === 4 ? NaN : y];
    });
    const csv = `x,y\n${rows.join("\n")}`;
    const result = await figure({ data: "a.csv", layers: [{ type: "line", x: "x", y: "y" }] }, { "a.csv": csv });
    const kept = result.series[0].paths.flat();
    const span = (all, slot) =>
      Float64Array.from(all, (one) => one[slot])
        .filter(Number.isFinite)
        .sort();
    for (const slot of [0, 1]) {
      const [all, left] = [span(rows, slot), span(kept, slot)];
      expect([left[0], left.at(-1)]).toEqual([all[0], all.at(-1)]);
    }
    expect(kept.length).toBeLessThanOrEqual(16_000);
    expect(emitSvg(result.scene).length).toBeLessThan(200_000);
  });
});

describe("points", () => {
  test("a character is centred on its ink", async () => {
    const box = pathBounds(drawn(await points({ y: [1], marker: { shape: "L", size: 10 } }))[0].shape);
    expect([box.x + box.width / 2, box.y, box.height]).toEqual([0, -5, 10].map((value) => expect.closeTo(value, 1)));
  });

  test("`marker: none` leaves the labels", async () => {
    const result = await points({ y: [1, 2], marker: "none", text: ["a", "b"] });
    expect([drawn(result), textsOf(result, "point-label")]).toEqual([[], ["a", "b"]]);
  });

  test("large markers lie under small ones, across series", async () => {
    const result = await points({ y: [1, 2, 3, 4], sizeBy: [1, 9, 4, 16], by: ["a", "a", "b", "b"] });
    const scales = drawn(result).flatMap((node) => [...node.scales]);
    expect(scales.map((scale) => (4 * scale) / scales[0])).toEqual([4, 3, 2, 1].map((one) => expect.closeTo(one)));
  });

  test("values off a log colour scale are counted", async () => {
    const result = await points({ y: [1, 2, 3], colorBy: [0, 1, 10] }, { colorScale: { scale: "log" } }, [
      "points-dropped",
    ]);
    expect(result.diagnostics[0].message).toContain("1 of 3");
    expect(result.series[0].points).toHaveLength(2);
  });

  test("jitter is repeatable, and keeps to its width and its axis", async () => {
    const keys = { x: Array(40).fill("a"), y: Array(40).fill(1), jitter: 0.4 };
    const { series, axes } = await points(keys);
    expect((await points(keys)).series).toEqual(series);
    expect(new Set(series[0].points.map(([x]) => x)).size).toBe(40);
    expect(series[0].points.every(([x, y]) => Math.abs(x) <= 0.2 && y === 1)).toBe(true);
    expect(axes.x.range).toEqual([-0.5, 0.5]);
  });

  test("series with error bars stand side by side", async () => {
    const { series } = await points({ x: ["a", "a"], y: [1, 1], by: ["u", "v"], yError: 0.5 });
    expect(series.map(({ points }) => points[0][0])).toEqual([-0.07, 0.07]);
  });

  test.each(["y > 2", [1], -2])("only the highlight %j is labelled", async (highlight) => {
    expect(textsOf(await points({ y: [1, 3, 2], text: ["a", "b", "c"], highlight }), "point-label")).toEqual(["b"]);
  });

  test.each([[["1+2i", "exp(i*pi)"]], ["z"], ["a + i b"]])("complex values from %j", async (complex) => {
    const data = { columns: { z: ["(1+2j)", "-1"], a: [1, -1], b: [2, 0] } };
    const { series } = await points({ complex }, { data });
    expect(series[0].points.flat()).toEqual([1, 2, -1, 0].map((value) => expect.closeTo(value, 12)));
  });

  test("a crowd eases by what shows, and hidden markers go", async () => {
    const keys = { y: Array.from({ length: 6000 }, (_, row) => row % 3) };
    const few = await points(keys, { x: { range: [0, 9] } });
    expect([few.series[0].points.length, drawn(few)[0].fill.a]).toEqual([10, 1]);
    expect(drawn(await points(keys))[0].fill.a).toBeLessThan(0.7);
    expect((await points({ ...keys, x: keys.y, opacity: 1 })).series[0].points).toHaveLength(3);
  });

  test.each([
    [{ y: [1], marker: "cirlce" }, "unknown-value"],
    [{ y: [1], marker: "\u{10FFFD}" }, "missing-glyph"],
    [{ y: [1], marker: "none", sizeBy: [1] }, "unused-key"],
    [{ y: [1], highlight: [1] }, "out-of-range"],
    [{ y: [2], highlight: "y" }, "not-a-condition"],
    [{ y: [1], highlight: "y > 1" }, "nothing-highlighted"],
    [{ complex: ["1+2q"] }, "bad-cell"],
    [{ y: [1], complex: ["i"] }, "conflicting-keys"],
  ])("%j gives %s", async (keys, code) => {
    expect(await codesOf({ type: "points", ...keys })).toEqual([code]);
  });
});
