import fc from "fast-check";
import { expect, it } from "vitest";
import { draw, holds, maybe, panelsOf, tables } from "./figures.ts";
import { marksOf, rounded } from "./reading.ts";

// Words keep the order of the file, so the names here are numbers. A polygon is its rows in their order.
const kinds = panelsOf("version", maybe("batch", "version")).filter(([kind]) => kind !== "polygon");

const statisticsOf = ({ codes, scene, panels, texts }) => ({
  codes,
  panels: scene && panels.map((panel) => ({ marks: marksOf(panel), axes: rounded([panel.axes, panel.colorBar], 4) })),
  texts: scene && texts.map(({ text }) => text).sort(),
});

it.each(kinds)("shuffling the rows changes no statistic: %s", (_, panel) =>
  holds(1, { panel, rows: tables, facet: maybe("batch"), turn: fc.nat() }, async ({ panel, rows, facet, turn }) => {
    const spec = { ...panel, facet, ...(panel.layers[0].x === "version" && { x: { scale: "category" } }) };
    const [shuffled] = fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { seed: turn, numRuns: 1 });
    const [one, other] = [await draw(spec, rows), await draw(spec, shuffled)];
    expect(statisticsOf(other), other.told).toEqual(statisticsOf(one));
  }),
);
