import { readFileSync } from "node:fs";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { boundsOf, faults, figure, labelsOf, nodesOf } from "./support.ts";

const square = { x: { range: [0, 10] }, y: { range: [0, 10] } };
const one = (layer, more = {}, files = {}, expected = []) =>
  figure({ ...square, ...more, layers: [layer] }, files, expected);
const codes = async (layer, more = {}, files = {}) =>
  (await faults({ ...square, ...more, layers: [layer] }, files)).map((fault) => fault.split(" ")[1]);
const noteOf = ({ texts }) => boundsOf(texts.find(({ role }) => role === "annotation").corners);
const spanOf = ({ paths }, axis) =>
  [Math.min, Math.max].map((pick) => pick(...paths.flat().map((point) => point[axis])));
const near = (values) => values.map((value) => expect.closeTo(value, 3));
const png = new Uint8Array(readFileSync(new URL("../../../fixtures/hills.png", import.meta.url)));

describe("rules and bands", () => {
  it.each([{}, { swap: true }, { y: { range: [1, 10], scale: "log", reverse: true } }])(
    "run across the frame of %j",
    async (more) => {
      const { series, frame } = await one({ type: "rule", y: [2, 5] }, more);
      expect(series[0].paths).toEqual(
        [2, 5].map((y) => [
          [0, y],
          [10, y],
        ]),
      );
      const along = more.swap ? "height" : "width";
      expect(series[0].stats.box[along]).toBeCloseTo(frame[along]);
    },
  );

  it("widen an automatic range, but leave a function its window, the palette and the legend", async () => {
    const curve = { type: "function", y: "sin(x)" };
    const { axes, legend, scene } = await figure({
      layers: [{ type: "rule", y: 3 }, { type: "band", x: [1, 2] }, curve],
    });
    expect(axes.x.range).toEqual([-10, 10]);
    expect(axes.y.range[1]).toBeGreaterThan(3);
    expect(legend).toBeNull();
    const colorOf = (parent) => nodesOf(parent).find(({ name }) => name === "function").children[0].stroke.color;
    expect(colorOf(scene)).toEqual(colorOf((await figure({ layers: [curve] })).scene));
  });

  it("keep whole ticks on counts", async () => {
    const { axes } = await figure({
      layers: [
        { type: "points", y: [0, 1, 2] },
        { type: "rule", y: 1.5 },
      ],
    });
    expect(labelsOf(axes.y)).toEqual(["0", "1", "2"]);
  });

  it("read units, dates, categories and second axes", async () => {
    const metres = await one({ type: "rule", y: "250 cm", axis: "y2" }, { y2: { unit: "m", range: [0, 4] } });
    expect(spanOf(metres.series[0], 1)).toEqual(near([2.5, 2.5]));
    const days = { type: "line", x: ["2024-01-01", "2024-01-09"], y: [1, 2] };
    const dated = await figure({ layers: [{ type: "band", x: ["2024-01-03", null] }, days] });
    expect(spanOf(dated.series[0], 0)).toEqual([Date.UTC(2024, 0, 3), dated.axes.x.range[1]]);
    expect((await faults({ layers: [{ type: "rule", x: 2024 }, days] })).join()).toContain("bad-date");
    const named = await figure({
      layers: [
        { type: "band", x: ["b", "c"] },
        { type: "points", x: ["a", "b", "c", "d"], y: [1, 2, 3, 4] },
      ],
    });
    expect(spanOf(named.series[0], 0)).toEqual(near([0.5, 2.5]));
  });

  it("are rings, spokes and wedges in a polar panel", async () => {
    const layers = [
      { type: "rule", r: 1 },
      { type: "rule", theta: 2 },
      { type: "band", theta: [1, 2] },
    ];
    const { series, frame } = await figure({ r: { range: [0, 2] }, layers });
    expect(spanOf(series[0], 1)).toEqual([1, 1]);
    expect(series[0].stats.box.width).toBeCloseTo(frame.width / 2, 1);
    expect(series[1].paths[0].at(-1)).toEqual([2, 2]);
    const angles = series[2].paths[0].filter(([, r]) => r > 0).map(([theta]) => theta);
    expect([Math.min(...angles), Math.max(...angles)]).toEqual([1, 2]);
  });

  it("warn of a ring beyond the rim", async () => {
    const layers = [
      { type: "band", r: [3, 4] },
      { type: "ellipse", at: ["45 deg", 2.6], radius: 0.1 },
    ];
    await figure({ r: { range: [0, 2] }, layers }, {}, ["nothing-drawn", "nothing-drawn"]);
  });

  it("keep the words of close rules apart", async () => {
    const { texts } = await one({ type: "rule", y: [5, 5.1, 5.2], text: ["first", "second", "third"] });
    expect(texts.filter(({ role }) => role === "annotation")).toHaveLength(3);
  });
});

describe("text", () => {
  it("reads as a top-left note near that corner", async () => {
    const drawn = await one({ type: "text", at: [0.03, 0.95], space: "panel", text: "three doses" });
    const { x, y, width, height } = drawn.frame;
    expect(Math.abs(noteOf(drawn).left - x - 0.03 * width)).toBeLessThan(1);
    expect(noteOf(drawn).top).toBeGreaterThan(y + 0.05 * height);
  });

  it.each([
    [0, 0],
    [10, 10],
    [10, 5],
    [4, 0],
  ])("stays in the frame at %d, %d", async (atX, atY) => {
    for (const text of ["short", "many words ".repeat(14)]) {
      const drawn = await one({ type: "text", at: [atX, atY], text });
      const [{ left, right, top, bottom }, { x, y, width, height }] = [noteOf(drawn), drawn.frame];
      expect(Math.min(left - x, top - y, x + width - right, y + height - bottom)).toBeGreaterThan(-0.5);
    }
  });

  it("takes lengths and offsets in figure space, beside panels", async () => {
    const note = {
      type: "text",
      at: ["1 in", "10 pt"],
      offset: ["-12 pt", 0],
      anchor: "left",
      space: "figure",
      text: "I",
    };
    const drawn = await figure({ panels: [{ layers: [{ type: "function", y: "x" }] }], layers: [note] });
    expect(Math.abs(noteOf(drawn).left - 60)).toBeLessThan(1.5);
    expect((noteOf(drawn).top + noteOf(drawn).bottom) / 2).toBeCloseTo(278, -0.5);
  });

  it("leads to a point", async () => {
    const { series } = await one({ type: "text", at: [2, 8], to: [6, 3], text: "here" });
    expect(series[0].points).toEqual([[2, 8]]);
    expect(series[0].paths[0][1]).toEqual([6, 3]);
  });
});

describe("shapes", () => {
  it("cut an arrow at the frame, unless told not to", async () => {
    const arrow = { type: "arrow", from: [5, 5], to: [5, -0.5] };
    expect(spanOf((await one(arrow)).series[0], 1)).toEqual([0, 5]);
    expect(spanOf((await one({ ...arrow, clip: false })).series[0], 1)).toEqual([-0.5, 5]);
  });

  it("turn an ellipse among the values", async () => {
    const { series } = await one({ type: "ellipse", at: [5, 5], radius: [3, 1], angle: "30 deg" });
    const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
    for (const [x, y] of series[0].paths[0]) {
      expect((((x - 5) * cos + (y - 5) * sin) / 3) ** 2 + ((y - 5) * cos - (x - 5) * sin) ** 2).toBeCloseTo(1, 6);
    }
    expect(series[0].paths[0].length).toBeGreaterThan(100);
  });

  it("keep a picture's proportions, the right way up", async () => {
    const turned = new Uint8Array(await sharp(png).withMetadata({ orientation: 6 }).jpeg().toBuffer());
    for (const [bytes, height] of [
      [png, 20],
      [turned, 80],
    ]) {
      const { scene } = await one({ type: "image", file: "p", at: [5, 5], width: 40 }, {}, { p: bytes });
      expect(nodesOf(scene).find(({ kind }) => kind === "image").box).toMatchObject({ width: 40, height });
    }
  });

  it("refuse other files, and pictures that are cut short anywhere", async () => {
    const image = { type: "image", file: "p", at: [5, 5] };
    expect(await codes(image, {}, { p: "GIF89a" })).toEqual(["unsupported-image"]);
    for (const bytes of [png, new Uint8Array(await sharp(png).withMetadata({ orientation: 3 }).jpeg().toBuffer())]) {
      for (const length of [9, 20, 40, 200, bytes.length - 3]) {
        expect(await codes(image, {}, { p: bytes.slice(0, length) })).toEqual(["bad-image"]);
      }
    }
  });
});

describe("keys", () => {
  const plain = [
    { type: "text", at: [2, 2], to: [6, 6], text: "a" },
    { type: "arrow", from: [2, 2], to: [6, 6] },
    { type: "rule", y: 2 },
    { type: "band", y: [2, 6] },
    { type: "rect", from: [2, 2], to: [6, 6] },
    { type: "ellipse", from: [2, 2], to: [6, 6] },
    { type: "image", file: "p", from: [2, 2], to: [6, 6] },
  ];
  it.each(plain)("that every layer has change a $type", async (layer) => {
    const look = async (more) => {
      const { scene } = await one({ ...layer, ...more }, more.axis ? { y2: { range: [0, 20] } } : {}, { p: png });
      return JSON.stringify(
        nodesOf(scene).map(({ kind, path, fill, stroke, box, opacity }) => [kind, path, fill, stroke, box, opacity]),
      );
    };
    const before = await look({});
    const changes = [{ color: "red" }, { opacity: 0.5 }, { lineWidth: 3 }, { axis: "y2" }];
    for (const change of layer.type === "text" ? changes : [...changes, { label: "name" }]) {
      expect(await look(change), JSON.stringify(change)).not.toBe(before);
    }
  });

  it.each([
    [{ type: "text", at: [1, 1], text: "a", label: "b" }, "conflicting-keys"],
    [{ type: "text", at: [1, 1], text: "a", lineWidth: 2 }, "conflicting-keys"],
    [{ type: "text", at: ["2 kg", 0], text: "a", space: "panel" }, "bad-length"],
    [{ type: "text", at: [11, 1], text: "a" }, "nothing-drawn"],
    [{ type: "rule", y: 0.5, space: "panel", axis: "y" }, "conflicting-keys"],
    [{ type: "rule", y: [1, 20] }, "nothing-drawn"],
    [{ type: "rule", y: [1, 2, 3], text: ["a", "b"] }, "length-mismatch"],
    [{ type: "rule", r: 1 }, "wrong-coordinates"],
    [{ type: "rule", from: [1, 1] }, "missing-key"],
    [{ type: "band", x: [12, "auto"] }, "nothing-drawn"],
    [{ type: "band", x: [2, 2] }, "empty-range"],
    [{ type: "rect", from: [11, 1], to: [12, 2] }, "nothing-drawn"],
    [{ type: "arrow", from: [1, 1], to: [1, 1] }, "empty-range"],
    [{ type: "ellipse", at: [1, 1] }, "missing-key"],
    [{ type: "ellipse", at: [1, 1], radius: [1, -1] }, "out-of-range"],
  ])("%j gets %s", async (layer, code) => {
    expect(await codes(layer)).toEqual([code]);
  });
});
