// Untidy tables, and the layers of data that can be drawn from them.

import fc from "fast-check";
import { run } from "../support.ts";

export const WORDS = ["b", "a", "d", "c"];
export const SERIES = ["q", "p", "r"];

/** To search further than the suite has time for: `LAW_RUNS=20 LAW_SEED=7`, where the first is a factor. */
export const [FACTOR, SEED] = [process.env.LAW_RUNS, process.env.LAW_SEED].map((given) => Number(given ?? 1));

export const holds = (runs, inputs, law) =>
  fc.assert(
    fc.asyncProperty(fc.record(inputs), async (input) => void (await law(input))),
    {
      seed: SEED,
      numRuns: runs * FACTOR,
      unbiased: true,
      includeErrorInReport: true,
    },
  );

export const oneOf = fc.constantFrom;
export const maybe = (...values) => oneOf(undefined, ...values);
const gappy = (values) => fc.option(values, { freq: 9 });
const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((count) => count / 4);

const row = fc.record({
  word: gappy(oneOf(...WORDS)),
  series: oneOf(...SERIES),
  part: oneOf("u", "w"),
  dose: oneOf("1", "2.50", "4", "16"),
  version: oneOf("3.9", "3.10", "3.1", "3.11"),
  batch: oneOf(1, 2, 3),
  step: gappy(fc.integer({ min: 1, max: 5 })),
  v: gappy(quarters(1, 40)),
  w: quarters(1, 9),
  signed: gappy(quarters(-20, 20)),
});

/** `id` is different in every row. The first rows have no gaps, so that no column is empty. */
export const tables = fc.array(row, { minLength: 6, maxLength: 24, size: "max" }).map((rows) =>
  rows.map((one, id) => ({
    ...one,
    ...(id < 2 && { word: one.word ?? "a", step: one.step ?? 1, v: one.v ?? 7, signed: one.signed ?? -3 }),
    id: id + 1,
  })),
);

function csvOf(rows) {
  const names = Object.keys(rows[0]);
  return [names, ...rows.map((one) => names.map((name) => one[name] ?? ""))].map((cells) => cells.join(",")).join("\n");
}

/** The figure of a spec over some rows. `scene` is absent after an error. */
export async function draw(spec, rows) {
  const compilation = await run({ data: "rows.csv", ...spec }, { "rows.csv": csvOf(rows) });
  const { scene, diagnostics } = compilation;
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const told = [JSON.stringify(spec), csvOf(rows), ...diagnostics.map(({ message }) => message)].join("\n");
  return { ...compilation.inspect(), scene, codes, told };
}

const layer = (type, keys) =>
  fc.record(
    Object.fromEntries(
      Object.entries({ type, ...keys }).map(([key, one]) => [
        key,
        one instanceof fc.Arbitrary ? one : fc.constant(one),
      ]),
    ),
    { noNullPrototype: true },
  );

const aggregate = oneOf("mean", "sum", "median", "count", "min", "max", { method: "mean", error: "sd" });
const total = oneOf("mean", "sum", "count", "max");
const value = oneOf("v", "signed", ["v", "w"]);
const stack = maybe(true, "percent");
const ends = { low: "v", high: "v + w" };

/** Layers with a place along x and a value up y. `by` gives the columns that may split them. */
export const uprightLayers = (x, by) => ({
  line: layer("line", { x, y: value, by, aggregate, marker: maybe("circle") }),
  points: layer("points", { x, y: value, by, aggregate: fc.option(aggregate, { freq: 2, nil: undefined }) }),
  errorBars: layer("points", { x, y: "v", by, yError: oneOf("w", { low: "w", high: "w / 2" }) }),
  bar: layer("bar", { x, y: value, by, aggregate, stack, text: maybe(true) }),
  floatingBar: layer("bar", { x, y: "v + w", y0: "v", by, aggregate: "mean" }),
  area: layer("area", { x, y: value, by, aggregate: total, stack }),
  band: layer("area", { x, y: "v + w", y0: "v", by, aggregate: "mean" }),
  stem: layer("stem", { x, y: value, y0: maybe("w"), by, aggregate: maybe("mean") }),
  hilo: layer("hilo", { x, ...ends, by, close: maybe("v + w / 2") }),
  candlestick: layer("candlestick", { x, ...ends, by, open: "v + w / 4", close: "v + w / 2" }),
  box: layer("box", { x, value, by, mean: maybe(true), notch: maybe(true) }),
  violin: layer("violin", { x, value, by, inner: maybe("quartiles") }),
});

const cells = { x: oneOf("step", "dose"), y: "batch", z: "v", aggregate: total };

/** Every kind of layer of data, each as a panel. */
export function panelsOf(names, by) {
  const place = oneOf(names, "step", "dose");
  const inPolar = { theta: "step", r: "v", by, aggregate: total };
  const inSpace = { x: place, y: "batch", z: "v", by, aggregate: total };
  const layers = {
    ...uprightLayers(place, by),
    histogram: layer("histogram", {
      ...{ value, by, stack, weight: maybe("w"), cumulative: maybe(true) },
      ...{ bins: maybe(4, { width: 5 }), normalize: maybe("density", "percent") },
    }),
    fit: layer("fit", { x: "id", y: "v", by, model: oneOf("a + b x", "a + b / x"), parameters: { a: 1, b: 1 } }),
    heatmap: layer("heatmap", { ...cells, x: place }),
    contour: layer("contour", cells),
    surface: layer("surface", cells),
    polygon: layer("polygon", { x: "w", y: "v", by }),
    vectors: layer("vectors", { x: place, y: "w", dx: "signed", dy: "v", by, scale: 0.1 }),
    pie: layer("pie", { category: names, value: "v", aggregate: total }),
    radar: layer("radar", { category: names, value: "v", by, aggregate: total }),
    polar: fc.oneof(...["line", "points", "stem"].map((type) => layer(type, inPolar))),
    wedges: layer("bar", { ...inPolar, stack }),
    space: fc.oneof(...["line", "points", "stem"].map((type) => layer(type, inSpace))),
    blocks: layer("bar", { ...inSpace, stack }),
  };
  return Object.entries(layers).map(([kind, some]) => [kind, some.map((one) => ({ layers: [one] }))]);
}
