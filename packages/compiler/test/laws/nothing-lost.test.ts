import fc from "fast-check";
import { expect, it } from "vitest";
import { draw, holds, maybe, oneOf, panelsOf, tables } from "./figures.ts";
import { fingerprintOf } from "./reading.ts";

/** Pairs that a careless reader would take for one. */
const SPELLINGS = [
  ["3.1", "3.10"],
  ["7", "007"],
  ["1e3", "1000"],
  ["1.5", "1.50"],
  ["0.1", "0.1000000000001"],
  ["9007199254740992", "9007199254740993"],
  ["a", "A"],
  ["missing", null],
  ["2024-01-01", "2024-01-01T00:00:01"],
];
const kinds = (by) => panelsOf("name", oneOf(by));
const isNamed = ({ layers: [{ x, category, type }] }) => (x ?? category) === "name" && type !== "vectors";

it.each(["category", "series", "facet"])("distinct names stay distinct as a %s", (role) => {
  const all = fc.oneof(...kinds(role === "series" ? "name" : undefined).map(([, panel]) => panel));
  const suits = (panel) =>
    role === "category" ? isNamed(panel) : !isNamed(panel) && (role === "facet" || !!panel.layers[0].by);
  return holds(
    5,
    { panel: all.filter(suits), table: tables, pair: oneOf(...SPELLINGS) },
    async ({ panel, table, pair }) => {
      const full = table.map((row) => ({ ...row, step: row.step ?? 1, v: row.v ?? 3, signed: row.signed ?? 3 }));
      const rows = pair.flatMap((name, at) => full.map((row) => ({ ...row, name, v: row.v + at })));
      const x = panel.layers[0].x === "name" ? { scale: "category" } : undefined;
      const figure = await draw({ ...panel, x, facet: role === "facet" ? "name" : undefined }, rows);
      if (figure.codes.length > 0) return;
      const [{ axes, layers }] = figure.panels;
      const texts = figure.texts.map(({ text }) => text);
      const names = {
        category: x
          ? axes.x.ticks.map(({ label }) => label)
          : texts.filter((text) => pair.some((name) => text.startsWith(name?.slice(0, 4)))),
        series: layers[0].series.map(({ label }) => label),
        facet: figure.texts
          .filter(({ role }) => /title/.test(role) && !/axis|legend|color/.test(role))
          .map(({ text }) => text),
      }[role];
      expect(new Set(names).size, figure.told).toBeGreaterThan(1);
      if (role === "series" && !/box|violin/.test(layers[0].type))
        expect([...new Set(names)], figure.told).toEqual(names);
    },
  );
});

const ODD = [5.125, -7, 0, Infinity, 1e6];
/** Every row counts towards a sum, as it need not towards a median or a share. */
const SUMMED = (layer) => ({ ...layer, stack: layer.stack && true, ...(layer.aggregate && { aggregate: "sum" }) });

// Contours and surfaces join neighbours, so they pass over a value between two levels, or one with no neighbours.
const marked = panelsOf("word", maybe("series")).filter(([kind]) => !/contour|surface/.test(kind));

it.each(marked)("no row vanishes without a diagnostic: %s", (_, panel) => {
  const inputs = {
    panel,
    table: tables,
    value: oneOf(...ODD),
    step: oneOf(1, 9, -1, Infinity),
    log: maybe("x", "y"),
    word: oneOf("a", "new"),
  };
  return holds(1, inputs, async ({ panel, table, value, step, log, word }) => {
    const [layer] = panel.layers.map(SUMMED);
    const rows = table.map((row) => ({ ...row, signed: row.v }));
    const isFlat = !layer.theta && !layer.category;
    const hasScale = isFlat && log && !(log === "x" && (layer.x === "word" || /box|violin/.test(layer.type)));
    const spec = { layers: [layer], ...(hasScale && { [log]: { scale: "log" } }) };
    const added = { ...rows[0], id: 99, word, step, w: 2.125, v: value, signed: value };
    const [before, after] = [await draw(spec, rows), await draw(spec, [...rows, added])];
    // Nothing is what 0 adds to a sum.
    if (after.codes.length > 0 || (value === 0 && layer.aggregate)) return;
    expect(fingerprintOf(after), after.told).not.toBe(fingerprintOf(before));
  });
});

const three = [1, 2, 3].map((x) => ({ x, v: x }));

it.each(["bar", "area", "stem"])("a row with an infinite base is reported: %s", async (type) => {
  const { codes } = await draw({ layers: [{ type, x: "x", y: "v", y0: "1 / (x - 2)^2" }] }, three);
  expect(codes).toEqual(["points-dropped"]);
});

it.each([
  [{ type: "area", x: "x", y: "2 v - 3", stack: true }, ["points-dropped"]],
  [{ type: "histogram", value: "x", weight: "2 v - 3", bins: 3 }, ["points-dropped"]],
  [{ type: "line", x: "x", by: "x > 1", aggregate: "count" }, []],
])("a log axis reports what is below it, but not a count of 0: %j", async (layer, codes) => {
  expect((await draw({ y: { scale: "log" }, layers: [layer] }, three)).codes).toEqual(codes);
});

it("a strip of a matrix gains no empty rows", async () => {
  const rows = ["a", "b"].flatMap((y) => [..."abcdef"].map((x, z) => ({ x, y, z })));
  const { panels } = await draw({ layers: [{ type: "heatmap", x: "x", y: "y", z: "z" }] }, rows);
  expect(panels[0].axes.y.ticks.map(({ label }) => label).sort()).toEqual(["a", "b"]);
});
