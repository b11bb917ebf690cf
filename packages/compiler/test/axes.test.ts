import { describe, expect, test } from "vitest";
import { pathsIn, segmentsIn, shareOf, textNode } from "./axes-support.ts";
import { boundsOf, figure, labelsOf, nodesOf, textsOf } from "./support.ts";

const line = { type: "line", x: [-4, 0, 6], y: [-20, 10, 50] };
const plot = (keys, layer = line) => figure({ ...keys, layers: [layer] });
const boxOf = ({ texts }, text) => boundsOf(texts.find((one) => one.text === text).corners);
const uprights = (segments) => segments.filter(([x0, , x1]) => x0 === x1);
const levels = (segments) => segments.filter(([, y0, , y1]) => y0 === y1);
const dataOf = ({ scene }) => pathsIn(scene, "line")[0].path.coordinates;
const RED = { r: 255, g: 0, b: 0, a: 1 };

describe("sides", () => {
  test("axes stand at the top and on the right", async () => {
    const made = await plot({ x: { position: "top", label: "X" }, y: { position: "right", label: "Y" } });
    expect(boxOf(made, "X").bottom).toBeLessThan(made.frame.y - 10);
    expect(boxOf(made, "Y").left).toBeGreaterThan(made.frame.x + made.frame.width + 10);
    expect(made.frame.x).toBeLessThan(20);
  });

  test("reverse turns the data and the range round", async () => {
    const made = await plot({ x: { range: [-4, 6], reverse: true } });
    expect(made.axes.x.range).toEqual([6, -4]);
    expect(dataOf(made)[0]).toBeCloseTo(made.frame.x + made.frame.width);
  });

  test("swap runs x up the left, and categories down it", async () => {
    const made = await plot({ swap: true, x: { range: [-4, 6], label: "X" }, y: { range: [-20, 80] } });
    const { x, y, width, height } = made.frame;
    expect([...dataOf(made)].slice(-2)).toEqual([expect.closeTo(x + 0.7 * width), expect.closeTo(y)]);
    expect(dataOf(made)[1]).toBeCloseTo(y + height);
    expect(boxOf(made, "X").right).toBeLessThan(x);
    const named = await plot({ swap: true }, { type: "points", x: ["low", "mid", "high"], y: [1, 2, 3] });
    expect(boxOf(named, "low").top).toBeLessThan(boxOf(named, "high").top);
    expect(levels(segmentsIn(named.scene, "grid"))).toEqual([]);
  });

  test.each([false, true])("aspect holds, with swap %s", async (swap) => {
    const { frame } = await plot({ swap, aspect: 2, x: { range: [-4, 6] }, y: { range: [10, 14] } });
    expect(swap ? frame.width / frame.height : frame.height / frame.width).toBeCloseTo(0.8);
  });

  test("a hidden axis leaves nothing behind", async () => {
    const made = await plot({ y: { visible: false, label: "Y" } });
    expect(made.axes.y.ticks).toEqual([]);
    expect(made.texts.map(({ text }) => text)).toEqual(labelsOf(made.axes.x));
    expect([...pathsIn(made.scene, "y axis"), ...levels(segmentsIn(made.scene, "grid"))]).toEqual([]);
  });

  test("an axis that a neighbour labels reports its ticks but shows only marks", async () => {
    const panel = { y: { visible: false }, layers: [line] };
    const made = await figure({ layout: { rows: 2, shareX: true }, panels: [panel, panel] });
    expect(made.panels[0].axes.x.ticks).toEqual(made.panels[1].axes.x.ticks);
    expect(textsOf(made, "tick-label")).toEqual(labelsOf(made.panels[1].axes.x));
  });

  test("labels of 30 W wrap at 85 mm", async () => {
    const label = "W".repeat(30);
    const made = await plot({ width: "85 mm", height: "60 mm", x: { label }, y: { label } });
    expect(textsOf(made, "axis-label")).toEqual([label, label]);
    expect(made.frame.height).toBeGreaterThan(80);
  });

  test("end labels keep apart in a corner", async () => {
    const ticks = (name) => ({ values: [0, 1], labels: [`${name} starts\nright\nhere`, "end"], direction: "in" });
    const made = await plot(
      { x: { range: [0, 1], ticks: ticks("x") }, y: { range: [0, 1], ticks: ticks("y") } },
      { type: "function", y: "x" },
    );
    expect(boxOf(made, "x starts\nright\nhere").top).toBeGreaterThan(boxOf(made, "y starts\nright\nhere").bottom);
  });
});

describe("frame, marks and grid", () => {
  test.each([
    ["out", [5]],
    ["in", [-5]],
    ["both", [-5, 5]],
  ])("ticks point %s", async (direction, lengths) => {
    const { scene } = await plot({ x: { ticks: { direction, length: 5 } } });
    const found = uprights(segmentsIn(scene, "x axis")).map(([, y0, , y1]) => Math.round(y1 - y0));
    expect([...new Set(found)].sort()).toEqual(lengths);
  });

  test("minor marks are shorter, and come on request", async () => {
    const { scene } = await plot({ x: { range: [0, 4], ticks: { step: 2, minor: 3 } } });
    const lengths = uprights(segmentsIn(scene, "x axis")).map(([, y0, , y1]) => Number((y1 - y0).toFixed(1)));
    expect(lengths.sort()).toEqual([2, 2, 2, 2, 2, 2, 3.5, 3.5, 3.5]);
  });

  test("frame styles", async () => {
    const box = await plot({ frame: { style: "box", color: "red", lineWidth: 2, background: "red" } });
    expect(segmentsIn(box.scene, "frame")).toHaveLength(2);
    for (const name of ["frame", "x axis"])
      expect(pathsIn(box.scene, name)[0].stroke).toMatchObject({ color: RED, width: 2 });
    expect(pathsIn(box.scene, "background")[0].fill).toEqual(RED);
    const offset = await plot({ frame: "offset" });
    expect(segmentsIn(offset.scene, "y axis")[0][0]).toBeLessThan(offset.frame.x - 4);
    const none = await plot({ frame: "none" });
    expect(pathsIn(none.scene, "x axis")).toEqual([]);
    expect(none.axes.x.ticks.length).toBeGreaterThan(2);
  });

  test("a styled grid lies over the data", async () => {
    const { scene } = await plot({
      x: { grid: false },
      y: { grid: { over: true, minor: true, color: "red", lineWidth: 1, dash: [3, 1] } },
    });
    const names = nodesOf(scene).map(({ name }) => name);
    expect(names.indexOf("grid")).toBeGreaterThan(names.indexOf("line"));
    const [minor, major] = pathsIn(scene, "grid");
    expect(major.stroke).toMatchObject({ color: RED, width: 1, dash: [3, 1] });
    expect(minor.stroke.color.a).toBeLessThan(1);
    expect(uprights(segmentsIn(scene, "grid"))).toEqual([]);
  });

  test("a zero line crosses at 0, which on a decibel axis is 1", async () => {
    const { scene, frame, axes } = await plot({ y: { zeroLine: true } });
    expect(segmentsIn(scene, "zero lines")[0][1]).toBeCloseTo(frame.y + frame.height * (1 - shareOf(axes.y, 0)));
    const gain = await plot({ y: { scale: "db20", range: [0.1, 10], zeroLine: true } }, { type: "line", y: [0.2, 5] });
    expect(segmentsIn(gain.scene, "zero lines")[0][1]).toBeCloseTo(gain.frame.y + gain.frame.height / 2);
  });

  test("a pale colour is kept for the line and darkened for the text", async () => {
    const { scene } = await plot({ y: { color: "yellow", label: "Y" } });
    expect(pathsIn(scene, "y axis")[0].stroke.color).toMatchObject({ r: 255, g: 255, b: 0 });
    const { r, g, b } = textNode(scene, "Y").runs[0].color;
    expect([r < 150, g, b]).toEqual([true, r, 0]);
  });

  test("a break parts the line, is marked, and masks the data", async () => {
    const { scene, axes } = await plot(
      { y: { range: [0, 1000], breaks: [[14, 900]] } },
      { type: "line", y: [4, 950, 7] },
    );
    const segments = segmentsIn(scene, "y axis");
    const [upper, lower] = uprights(segments);
    expect(lower[1] - upper[3]).toBeGreaterThan(3);
    expect(segments.filter(([x0, y0, x1, y1]) => x0 !== x1 && y0 !== y1)).toHaveLength(2);
    expect(axes.y.ticks.filter(({ value }) => value > 14 && value < 900)).toEqual([]);
    const edges = [...nodesOf(scene).find(({ name }) => name === "line").clip.coordinates];
    expect(edges).toEqual(expect.arrayContaining([expect.closeTo(upper[3] - 0.75), expect.closeTo(lower[1] + 0.75)]));
  });
});

describe("axes through a value", () => {
  const origin = { x: { position: "origin", label: "u" }, y: { position: "origin", label: "v" } };

  test("they cross at the origin, with one 0, arrows, and labels at the tips", async () => {
    const made = await plot(origin);
    const { frame, axes, scene } = made;
    const [x, y] = [frame.x + frame.width * shareOf(axes.x, 0), frame.y + frame.height * (1 - shareOf(axes.y, 0))];
    expect(segmentsIn(scene, "x axis")[0][1]).toBeCloseTo(y);
    expect(segmentsIn(scene, "y axis")[0][0]).toBeCloseTo(x);
    expect(textsOf(made, "tick-label").filter((text) => text === "0")).toHaveLength(1);
    expect(boxOf(made, "0").right).toBeLessThan(x);
    expect(pathsIn(scene, "x axis").filter(({ fill, stroke }) => fill && !stroke)).toHaveLength(1);
    expect(boxOf(made, "u").left).toBeGreaterThan(frame.x + frame.width);
    expect(boxOf(made, "v").bottom).toBeLessThan(frame.y);
  });

  test.each([
    [25, 0.5],
    [900, 0],
    [-900, 1],
  ])("through %d, the line is %d of the way down", async (position, share) => {
    const { scene, frame } = await plot({ x: { position }, y: { range: [0, 50] } });
    expect(segmentsIn(scene, "x axis")[0][1]).toBeCloseTo(frame.y + share * frame.height);
  });

  test("a label slides off a line that would strike it", async () => {
    const made = await plot(
      { x: { position: "origin", range: [-4, 4], ticks: { step: 2 } } },
      { type: "line", x: [2, 2], y: [-30, 30] },
    );
    const { left, right } = boxOf(made, "2");
    const at = made.frame.x + 0.75 * made.frame.width;
    expect(left > at + 0.75 || right < at - 0.75).toBe(true);
  });

  test("labels with nowhere to go get a rim, but never on a transparent page", async () => {
    const halos = async (keys) => {
      const { scene } = await plot(
        { ...keys, x: { position: "origin", range: [1, 9] } },
        { type: "function", y: "sin(40 x)" },
      );
      return pathsIn(scene, "x axis").filter(({ fill, stroke }) => fill && stroke);
    };
    expect((await halos({})).length).toBeGreaterThan(2);
    expect(await halos({ background: "none" })).toEqual([]);
  });
});

describe("polar axes", () => {
  const dial = (keys, expected) =>
    figure({ ...keys, layers: [{ type: "function", r: "2 + cos(theta)" }] }, {}, expected);

  test("ticks take steps, values, labels and formats", async () => {
    const stepped = await dial({
      theta: { ticks: { step: "120 deg" } },
      r: { ticks: { values: [1, 2], decimals: 1, suffix: " m" } },
    });
    expect(labelsOf(stepped.axes.theta)).toEqual(["0°", "120°", "240°"]);
    expect(stepped.axes.theta.ticks[1].value).toBeCloseTo((2 * Math.PI) / 3);
    expect(labelsOf(stepped.axes.r)).toEqual(["1.0 m", "2.0 m"]);
    const named = await dial({ theta: { ticks: { values: [0, "pi"], labels: ["E", "W"] } } });
    expect(labelsOf(named.axes.theta)).toEqual(["E", "W"]);
    expect(labelsOf((await dial({ theta: { scale: "pi", ticks: { count: 4 } } })).axes.theta)).toEqual([
      "0",
      "π/2",
      "π",
      "3π/2",
    ]);
  });

  test("visible, color, grid and frame apply", async () => {
    const hidden = await dial({ theta: { visible: false }, r: { visible: false } });
    expect([...hidden.texts, ...pathsIn(hidden.scene, "frame"), ...pathsIn(hidden.scene, "grid")]).toEqual([]);
    const { scene } = await dial({
      frame: { background: "red" },
      theta: { color: "red", grid: false },
      r: { grid: { dash: [3, 1] } },
    });
    expect([pathsIn(scene, "frame")[0].stroke.color, pathsIn(scene, "background")[0].fill]).toEqual([RED, RED]);
    expect(textNode(scene, "90°").runs[0].color).toEqual(RED);
    expect(pathsIn(scene, "grid").map(({ stroke }) => stroke.dash)).toEqual([[3, 1]]);
    expect(pathsIn((await dial({ frame: "none" })).scene, "frame")).toEqual([]);
  });

  test("too many angles are thinned, with a warning", async () => {
    const { axes } = await dial({ theta: { ticks: { step: "3 deg" } } }, ["tick-labels-dropped"]);
    expect(axes.theta.ticks.length).toBeLessThan(60);
  });

  test("labels collide at no size, sweep or scale", async () => {
    for (const size of [40, 55, 85, 200]) {
      for (const sweep of [20, 90, 200, 350, 360]) {
        const r = [{ range: [0, 3e6] }, { scale: "log", range: [1e-4, 10] }, { scale: "db20", range: [0.01, 3] }][
          (size + sweep) % 3
        ];
        const { axes } = await dial({
          width: `${size} mm`,
          height: `${size} mm`,
          r,
          theta: { range: [0, `${sweep} deg`], rotation: sweep },
        });
        expect(axes.r.ticks.length * axes.theta.ticks.length).toBeGreaterThan(0);
      }
    }
  });
});
