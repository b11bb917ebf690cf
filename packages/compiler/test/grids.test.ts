import { describe, expect, test } from "vitest";
import { figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const spec = (layers, more = "") => `width: 260\nheight: 200\n${more}\nlayers: [${layers}]`;
const WINDOW = "x: {range: [-2, 2]}\ny: {range: [-2, 2]}";
const GREY = "colorScale: {scheme: [black, white], visible: false}";
const imageOf = ({ scene }) => nodesOf(scene).find(({ kind }) => kind === "image");
/** Each pixel as black, white or clear, in reading order. */
const pixelsOf = (drawn) => {
  const { bytes } = imageOf(drawn).image;
  return Array.from({ length: bytes.length / 4 }, (_, at) => (bytes[4 * at + 3] ? "bw"[bytes[4 * at] >> 7] : "."));
};

describe("heatmap", () => {
  test.each([
    ["", "", "wbbb.b"],
    ["y: [0, 1],", "", "b.bwbb"],
    ["y: [1, 0], x: [9, 3],", "", "bbwb.b"],
    ["y: [p, q],", "x: {reverse: true}", "bbwb.b"],
    ["y: [0, 1],", "swap: true", "bbb.wb"],
    ["x: [1, 10, 100],", "x: {scale: log}", "wbbb.b"],
  ])("a matrix lies the right way round with %s %s", async (keys, panel, pixels) => {
    const drawn = await figure(spec(`{type: heatmap, ${keys} z: [[1, 0, 0], [0, null, 0]]}`, `${GREY}\n${panel}`));
    expect(pixelsOf(drawn).join("")).toBe(pixels);
    expect(imageOf(drawn).smooth).toBe(false);
    expect(drawn.series[0].stats).toEqual({ columns: 3, rows: 2, min: 0, max: 1, missing: 1 });
  });

  test("uneven cells are shapes that overlap", async () => {
    const drawn = await figure(spec("{type: heatmap, x: [0, 1, 4], z: [[1, 2]]}", GREY));
    const group = nodesOf(drawn.scene).find(({ name }) => name === "heatmap");
    const [first, second] = nodesOf(group).flatMap(({ path }) => path?.coordinates ?? []);
    expect(drawn.axes.x.range).toEqual([0, 4]);
    expect(second[0]).toBeCloseTo(drawn.frame.x + drawn.frame.width / 4);
    expect(first[2]).toBeGreaterThan(second[0] + 1);
  });

  test("a table names its rows and columns, and its values are written", async () => {
    const files = { "t.csv": "town,Jan,Feb\nOslo,-4.25,3\nRome,8,\n" };
    const drawn = await figure(spec("{type: heatmap, data: t.csv, text: .1f}"), files);
    expect([labelsOf(drawn.axes.x), labelsOf(drawn.axes.y)].flat()).toEqual(["Jan", "Feb", "Oslo", "Rome"]);
    expect(textsOf(drawn, "point-label")).toEqual(["−4.3", "3.0", "8.0"]);
  });

  test("a skipped day stays a gap", async () => {
    const days = [1, 2, 3, 4, 6].map((day) => `2024-03-0${day}`);
    const drawn = await figure(spec(`{type: heatmap, x: [${days}], y: [a, a, a, a, a], z: [0, 0, 0, 0, 1]}`, GREY));
    expect(pixelsOf(drawn).join("")).toBe("bbbb.w");
  });

  test("duplicates need `aggregate`", async () => {
    const layer = "type: heatmap, x: [a, a, b], y: [c, c, c], z: [1, 3, 7]";
    expect((await run(spec(`{${layer}}`))).diagnostics[0].hint).toContain("`aggregate`");
    expect((await figure(spec(`{${layer}, aggregate: mean}`))).series[0].stats).toMatchObject({ min: 2, max: 7 });
  });

  test.each([
    ["z: z^2", [0, 8]],
    ["z: re(z)", [-2, 2]],
    ["z: z, part: arg", [-Math.PI, Math.PI]],
    ["z: 'sqrt(1 - abs(z)^2)'", [0, 1]],
  ])("the colours of %s span its values", async (keys, [min, max]) => {
    const { range } = (await figure(spec(`{type: heatmap, ${keys}, samples: 8}`, WINDOW))).colorBar;
    expect(range[0]).toBeCloseTo(min, 3);
    expect(range[1]).toBeCloseTo(max, 6);
  });

  test("facets share one colour scale", async () => {
    const files = { "t.csv": "k,x,y,z\np,a,c,1\np,b,c,2\nq,b,d,9\n" };
    const { inspect } = await run(spec("{type: heatmap}", "data: t.csv\nfacet: k"), files);
    expect(inspect().colorBar.range).toEqual([1, 9]);
  });
});

describe("contour", () => {
  test("lines lie on their levels, and labels stand upright", async () => {
    const drawn = await figure(spec("{type: contour, z: x^2 + y^2, levels: [1, pi], color: black}", WINDOW));
    expect(drawn.series.map(({ stats }) => stats.level)).toEqual([1, Math.PI]);
    for (const { paths, stats } of drawn.series)
      for (const [x, y] of paths.flat()) expect(x * x + y * y).toBeCloseTo(stats.level, 6);
    const labels = drawn.texts.filter(({ role }) => role === "point-label");
    expect(new Set(labels.map(({ text }) => text))).toEqual(new Set(["1", "3.14159"]));
    for (const { corners } of labels) expect(corners[1][0]).toBeGreaterThanOrEqual(corners[0][0]);
    expect(drawn.colorBar).toBeNull();
  });

  test("bands follow the colour bar's steps", async () => {
    const drawn = await figure(
      spec("{type: contour, z: [[0, 9], [0, 9]], filled: true}", "colorScale: {levels: [0, 3, 9]}"),
    );
    const group = nodesOf(drawn.scene).find(({ name }) => name === "contour");
    expect(group.children).toHaveLength(2);
    expect(drawn.series[0].paths[0][0][0]).toBeCloseTo(1 / 3);
  });

  test("over a heatmap it adds no legend, and leaves the colours alone", async () => {
    const drawn = await figure(spec("{type: heatmap, z: x, samples: 4}, {type: contour, z: 50y}", WINDOW));
    expect([drawn.legend, drawn.colorBar.range]).toEqual([null, [-2, 2]]);
  });
});

test.each([
  ["{type: heatmap, z: [[1, 2], [3]]}", "ragged-matrix"],
  ["{type: heatmap, z: [[1, 2], [3, x]]}", "bad-cell"],
  ["{type: heatmap, x: [1, 2, 3, 4], z: [[1, 2]]}", "length-mismatch"],
  ["{type: heatmap, x: [a, a], z: [[1, 2]]}", "bad-grid"],
  ["{type: heatmap}", "missing-key"],
  ["{type: heatmap, z: x, text: true}", "unused-key"],
  ["{type: heatmap, z: [[1]], text: nice}", "bad-format"],
  ["{type: heatmap, z: x, samples: 60, text: true}", "labels-dropped"],
  ["{type: heatmap, z: [[null]]}", "nothing-drawn"],
  ["{type: contour, z: 2, samples: 5}", "nothing-drawn"],
  ["{type: contour, x: [1, 2, 3], y: [1, 2, 3], z: [1, 2, 3]}", "nothing-drawn"],
])("%s gives %s", async (layer, code) => {
  expect((await run(spec(layer))).diagnostics.map((one) => one.code)).toEqual([code]);
});
