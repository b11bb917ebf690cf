import { expect, it } from "vitest";
import { draw, holds, maybe, oneOf, panelsOf, tables, WORDS } from "./figures.ts";
import { marksOf } from "./reading.ts";

/** What facets settle together, so that they can be compared, is given to both figures: ranges, bins and levels. */
function pinned({ layers: [layer] }) {
  const isNamed = layer.x === "word" || /box|violin/.test(layer.type);
  const categories = { word: WORDS, step: ["1", "2", "3", "4", "5"], dose: ["1", "2.50", "4", "16"] }[layer.x];
  const range = (from, to) => ({ range: [from, to] });
  const own = { histogram: { bins: [-20, 0, 5, 10, 40] }, contour: { levels: [2, 10] } }[layer.type];
  const axes = /pie|radar/.test(layer.type)
    ? layer.type === "radar" && { r: range(0, 999) }
    : layer.theta
      ? { r: range(0, 999) }
      : {
          x: isNamed ? { categories } : range(-30, 50),
          [layer.z && /line|points|stem|bar/.test(layer.type) ? "z" : "y"]: layer.dx ? range(0, 15) : range(-999, 999),
        };
  return { ...axes, layers: [{ ...layer, ...own }] };
}

it.each(panelsOf("word", maybe("series", "batch")))("a facet draws what the same filter draws: %s", (_, panel) =>
  holds(1, { panel, rows: tables, part: oneOf("u", "w") }, async ({ panel, rows, part }) => {
    const spec = pinned(panel);
    const parts = [...new Set(rows.map((row) => row.part))];
    if (!parts.includes(part)) return;
    const only = (name) => draw({ ...spec, layers: [{ ...spec.layers[0], filter: `part == "${name}"` }] }, rows);
    const [facets, filtered] = [await draw({ ...spec, facet: "part" }, rows), await only(part)];
    if (!facets.scene) {
      const others = await Promise.all(parts.map(only));
      return expect(
        others.flatMap(({ codes }) => codes),
        facets.told,
      ).toEqual(expect.arrayContaining(facets.codes));
    }
    // One empty facet is no fault.
    if (!filtered.scene || filtered.codes.includes("nothing-drawn")) return;
    const { type } = spec.layers[0];
    // Arcs, curves and arrowheads suit the room on the page, and so do some widths and dodges.
    const telling = (point) =>
      /fit|pie/.test(type) ? [] : /stem|hilo|candlestick|box|violin|radar/.test(type) ? point.slice(1) : point;
    const tails = (one) => ({ ...one, paths: one.paths.map((path) => path.slice(0, 1)), points: [] });
    const marks = ({ layers: [{ series }] }) =>
      marksOf({ layers: [{ series: type === "vectors" ? series.map(tails) : series }] }, telling);
    expect(marks(facets.panels[parts.indexOf(part)]), facets.told).toEqual(marks(filtered.panels[0]));
  }),
);
