import fc from "fast-check";
import { expect, it } from "vitest";
import { draw, holds, maybe, oneOf, SERIES, tables } from "./figures.ts";
import { inkOf, labelsBeside, numberOf } from "./reading.ts";

const summed = { y: "level", aggregate: "mean" };
const LAYERS = [
  { type: "bar", ...summed },
  { type: "line", ...summed, marker: { size: 4 } },
  { type: "points", y: "level" },
  { type: "points", y: "level", yError: 1 },
  { type: "stem", ...summed },
  { type: "hilo", low: "level", high: "level + 5" },
  { type: "box", value: "level" },
  { type: "violin", value: "level", inner: "none", extend: 0 },
];

const layers = fc.array(fc.record({ keys: oneOf(...LAYERS), without: maybe(undefined, ...SERIES) }), {
  minLength: 2,
  maxLength: 4,
});

it("a series has one offset and one colour in every layer of a panel", () =>
  holds(12, { layers, table: tables, x: oneOf("word", "dose") }, async ({ layers, table, x }) => {
    // The hundreds of a value tell its series, so a mark on the page does too.
    const rows = table.map((row) => ({ ...row, level: 100 * (SERIES.indexOf(row.series) + 1) + row.w }));
    // Bars that would hide those of another layer stand beside them.
    const chosen = layers.filter(
      ({ keys }, at) => keys.type !== "bar" || at === layers.findIndex((one) => one.keys === keys),
    );
    const all = chosen.map(({ keys, without }) => ({
      ...keys,
      x,
      by: "series",
      filter: without && `floor(level / 100) != ${SERIES.indexOf(without) + 1}`,
    }));
    const figure = await draw({ x: { scale: "category" }, y: { range: [0, 400] }, layers: all }, rows);
    expect(figure.scene, figure.told).toBeDefined();
    const [places, heights] = [0, 1].map((side) => labelsBeside(figure, side));
    const [from, to] = [heights[0], heights.at(-1)].map(({ text, at }) => [numberOf(text), at]);
    const seriesAt = (y) =>
      SERIES[Math.round((from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) / 100) - 1];
    const [offsets, colors, shapes] = [{}, {}, {}];
    const note = (all, name, value) => Object.assign(all, { [name]: [...(all[name] ?? []), value] });
    for (const type of new Set(all.map((one) => one.type))) {
      for (const { corners, color, shape } of inkOf(figure.scene, type)) {
        const name = seriesAt(Math.min(...corners.map(([, y]) => y)));
        // Baselines belong to no series, and haloes are white.
        if (!name || color === "255 255 255") continue;
        const xs = corners.map(([at]) => at);
        for (const centre of type === "line" ? xs : [(Math.min(...xs) + Math.max(...xs)) / 2])
          note(offsets, name, places.map(({ at }) => centre - at).sort((a, b) => Math.abs(a) - Math.abs(b))[0]);
        note(colors, name, color);
        if (shape && /line|points|stem/.test(type)) note(shapes, name, shape);
      }
    }
    for (const own of Object.values(offsets))
      expect(Math.max(...own) - Math.min(...own), figure.told).toBeLessThan(0.1);
    for (const own of [colors, shapes].flatMap(Object.values)) expect([...new Set(own)], figure.told).toHaveLength(1);
    const firsts = Object.values(colors).map(([color]) => color);
    expect([...new Set(firsts)], figure.told).toEqual(firsts);
  }));
