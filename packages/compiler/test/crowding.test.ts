import { describe, expect, test } from "vitest";
import { boundsOf, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const count = (length) => Array.from({ length }, (_, index) => index + 1);
const letters = (length) => [..."ABCDEFGHIJKLMNOP"].slice(0, length);
const plate = (rows, columns) => ({
  "plate.csv": [
    "row,col,t,od",
    ...rows.flatMap((row) => columns.flatMap((column) => [`${row},${column},0,0`, `${row},${column},24,1.2`])),
  ].join("\n"),
});
const wells = (more) => ({
  data: "plate.csv",
  facet: { row: "row", column: "col" },
  x: { label: "Time (h)" },
  y: { label: "Density" },
  layers: [{ type: "line", x: "t", y: "od" }],
  ...more,
});
const anglesOf = ({ texts }) =>
  texts
    .filter(({ role }) => role === "panel-caption")
    .map(({ corners: [[x0, y0], [x1, y1]] }) => Math.round((Math.atan2(y0 - y1, x1 - x0) * 180) / Math.PI));

describe("crowded grids", () => {
  test.each([
    [8, 12],
    [16, 24],
  ])("a plate of %i by %i wells says everything once", async (rows, columns) => {
    const drawn = await figure(wells({ width: "183 mm", height: "125 mm" }), plate(letters(rows), count(columns)));
    expect(textsOf(drawn, "axis-label")).toEqual(["Time (h)", "Density"]);
    expect(textsOf(drawn, "panel-caption")).toEqual([...count(columns).map(String), "col", ...letters(rows)]);
    expect(new Set(anglesOf(drawn))).toEqual(new Set([0]));
    const { left, right } = boundsOf(drawn.texts.find(({ text }) => text === "Time (h)").corners);
    const [first, last] = [drawn.panels[0].frame, drawn.panels.at(-1).frame];
    expect(Math.abs(left + right - (first.x + last.x + last.width))).toBeLessThan(2);
  });

  test("a roomy grid keeps its whole captions and a title for each track", async () => {
    const drawn = await figure(wells({ width: 400, height: 300 }), plate(["wild", "mutant"], count(2)));
    expect(textsOf(drawn, "panel-caption")).toEqual(["col = 1", "col = 2", "wild", "mutant"]);
    expect(textsOf(drawn, "axis-label").sort()).toEqual(["Density", "Density", "Time (h)", "Time (h)"]);
  });

  test("names too long for their tracks run across them", async () => {
    const names = (word) => count(6).map((index) => word + index);
    const drawn = await figure(wells({ width: 380, height: 280 }), plate(names("Saccharomyces"), names("Compound")));
    expect(anglesOf(drawn)).toEqual([...Array(6).fill(90), ...Array(6).fill(0)]);
  });

  test("narrow columns take turns to number an axis, if they all have the same", async () => {
    const numbers = async (last) => {
      const panels = count(8).map((index) => ({
        x: { range: [0, index === 8 ? last : 2], ticks: [0, 1] },
        y: { ticks: false },
        layers: [{ type: "line", x: [0, 1], y: [0, 1] }],
      }));
      return textsOf(await figure({ width: 280, height: 90, layout: { columns: 8 }, panels }), "tick-label").length;
    };
    expect([await numbers(2), await numbers(1.5)]).toEqual([8, 16]);
  });

  test("titles that differ stay with their panels", async () => {
    const panels = letters(6).map((label) => ({ x: { label }, layers: [{ type: "line", y: [1, 2] }] }));
    const drawn = await figure({ width: 500, height: 120, layout: { columns: 6 }, panels });
    expect(textsOf(drawn, "axis-label")).toEqual(letters(6));
  });

  test("a lack of room does not hide an overlap", async () => {
    const { diagnostics } = await run(wells({ width: 120, height: 80 }), plate(letters(12), count(3)));
    expect(diagnostics.map(({ code }) => code)).toEqual(expect.arrayContaining(["no-room", "text-overlap"]));
  });
});

test("a disc's numbers go where most are clear, and their title does not shrink it", async () => {
  const antenna = (label) =>
    figure({
      width: "89 mm",
      height: "89 mm",
      angles: "degrees",
      theta: { rotation: 90, direction: "clockwise" },
      r: { range: [-40, 0], label },
      layers: [{ type: "function", r: "20 log10(abs(sin(720 sin(theta)) / (8 sin(90 sin(theta)))))", label: "Array" }],
    });
  const [[titled], [plain]] = [(await antenna("Gain (dB)")).panels, (await antenna("")).panels];
  expect(labelsOf(titled.axes.r)).toEqual(expect.arrayContaining(["−20", "−10", "0"]));
  expect(titled.frame.width).toBeGreaterThan(0.95 * plain.frame.width);
});

test("a band's text wraps to stand clear of a curve", async () => {
  const { texts, panels } = await figure({
    width: 300,
    height: 130,
    x: { range: [0, 10] },
    y: { range: [-1, 1] },
    layers: [
      { type: "band", x: [4, 5], text: "Gauge outage" },
      { type: "line", x: [0, 10], y: [0, 0] },
    ],
  });
  const { left, right, top, bottom } = boundsOf(texts.find(({ role }) => role === "annotation").corners);
  const { x, y, width, height } = panels[0].frame;
  expect(bottom < y + height / 2 || top > y + height / 2).toBe(true);
  expect(left).toBeGreaterThan(x + 0.4 * width);
  expect(right).toBeLessThan(x + 0.5 * width);
});

test("a mesh has one ink from its darkest face to its palest", async () => {
  const layer = { type: "surface", x: [0, 1], y: [0, 1], z: "x + y", style: "mesh", lineWidth: 0.321, samples: 9 };
  const { scene } = await figure({ layers: [layer] });
  const lines = nodesOf(scene).filter(({ stroke }) => stroke?.width === 0.321);
  expect(new Set(lines.map(({ stroke }) => stroke.color.r))).toEqual(new Set([255]));
});
