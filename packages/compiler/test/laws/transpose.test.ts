import fc from "fast-check";
import { expect, it } from "vitest";
import { draw, holds, maybe, oneOf, tables, uprightLayers } from "./figures.ts";
import { inkOf, marksOf, rounded } from "./reading.ts";

const OTHER = { x: "y", y: "x", y0: "x0", yError: "xError" };
const lying = (keys) => Object.fromEntries(Object.entries(keys).map(([key, one]) => [OTHER[key] ?? key, one]));

const layers = uprightLayers(oneOf("word"), maybe("series", "batch"));
const SORTED = maybe("descending", true, "w");
const VALUE_AXIS = maybe({ scale: "log" }, { range: [3, 30] }, { reverse: true }, { breaks: [[10, 20]] });

it.each(Object.entries(layers))("a horizontal figure is the transpose of the upright one: %s", (_, layer) => {
  const second = fc.option(fc.oneof(...Object.values(layers)), { freq: 2 });
  const inputs = { layer, second, rows: tables, word: oneOf("word", "dose", "version"), sort: SORTED, y: VALUE_AXIS };
  return holds(1, inputs, async ({ layer, second, rows, word, sort, y }) => {
    const all = [{ ...layer, sort }, second ?? []].flat().map((one) => ({ ...one, x: word }));
    // With both `x` and `y`, a count is of the words of `y` at each `x`.
    for (const one of all) if (one.aggregate === "count" && one.type !== "bar") one.y = undefined;
    const axes = { x: word === "word" ? undefined : { scale: "category" }, y };
    const upright = await draw({ ...axes, layers: all }, rows);
    const swapped = await draw({ ...axes, layers: all, swap: true }, rows);
    const flat = await draw({ ...lying(axes), layers: all.map(lying) }, rows);
    expect(flat.codes, flat.told).toEqual(swapped.codes);
    // The room for labels depends on which way they run.
    const faults = ({ codes }) => codes.filter((code) => !code.endsWith("labels-dropped"));
    expect(faults(flat), flat.told).toEqual(faults(upright));
    if (!upright.scene) return;

    // Widths and dodges suit the room on the page, so only the category is compared.
    const turned = marksOf(flat.panels[0], ([value, place]) => [Math.round(place), value]);
    const given = marksOf(swapped.panels[0], ([place, value]) => [Math.round(place), value]);
    expect(turned, flat.told).toEqual(given);
    const statistics = ({ panels }) => marksOf(panels[0]).map((some) => some.map(({ label, stats }) => [label, stats]));
    expect(statistics(flat), flat.told).toEqual(statistics(upright));
    const inks = ({ scene }) => all.map(({ type }) => rounded(inkOf(scene, type), 2));
    expect(inks(flat), flat.told).toEqual(inks(swapped));
    // An axis with a unit and no name goes by its letter.
    const words = ({ texts }) => texts.map(({ text }) => text.replace(/^[xy] \(/, "(")).sort();
    expect(words(flat), flat.told).toEqual(words(swapped));
  });
});
