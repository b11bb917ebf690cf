import { expect, it } from "vitest";
import schema from "../../../../schemas/plot.schema.json" with { type: "json" };
import { draw, FACTOR, SEED } from "./figures.ts";
import { fingerprintOf } from "./reading.ts";

const rows = Array.from({ length: 12 }, (_, id) => ({
  ...{ id: id + 1, word: "cab"[id % 3], series: "qp"[id % 2], step: [2, 1, 3][id % 3], batch: id >> 2 },
  ...{ v: id === 9 ? 90 : 3 + ((id * 7) % 11), w: 1 + ((id * 5) % 7), word2: "xyzw"[(id >> 1) & 3] },
}));

const summed = { x: "word", y: "v", by: "series", aggregate: "mean" };
const ends = { x: "word", low: "v", high: "v + 4", open: "v + 2", close: "v + 1 + w / 3" };
const cells = { x: "step", y: "batch", z: "v", aggregate: "mean" };
const flat = { x: "step", y: "v" };
const polar = { theta: "id / 2", r: "v" };
const wedges = { ...summed, x: undefined, y: undefined, theta: "step", r: "v" };
const space = { x: "id", y: "w", z: "v" };
const rowsOf = { data: "data" };
const GAPPED = "where(v, id != 5)";
const LAYERS = [
  ...[
    ["line", { ...flat, y: GAPPED }],
    ["line", { ...polar, r: GAPPED }],
    ["line", { ...space, z: GAPPED }],
    ["points", flat],
    ["points", polar],
    ["points", space],
  ],
  ...[
    ["bar", summed],
    ["bar", wedges],
    ["bar", space],
    ["area", summed],
    ["stem", { ...flat, x: "word" }],
    ["stem", polar],
    ["stem", space],
  ],
  ...[
    ["hilo", ends],
    ["candlestick", ends],
    ["box", { x: "series", value: "v" }],
    ["violin", { x: "series", value: "v" }],
  ],
  ...[
    ["histogram", { value: "v", by: "series" }],
    ["fit", { x: "id", y: "id + w / 3", model: "a + b x", parameters: { a: 1, b: 1 } }],
  ],
  ...[
    ["density", { value: "v" }],
    ["density", { x: "id", y: "w" }],
    ["ecdf", { value: "v" }],
    ["hexbin", { x: "id", y: "w" }],
    ["smooth", { x: "id", y: "w" }],
    ["qq", { value: "v" }],
    ["roc", { score: "v", truth: "step > 1" }],
    ["survival", { time: "v", event: "step > 1" }],
    ["compare", { x: "word", value: "v", test: "welch" }],
    ["rug", { x: "v" }],
  ],
  ...[
    ["heatmap", cells],
    ["contour", cells],
    ["surface", cells],
  ],
  ...[
    ["polygon", flat],
    ["polygon", polar],
    ["polygon", space],
    ["vectors", { ...flat, dx: "w", dy: "id" }],
    ["vectors", { ...space, dx: "w", dy: "id", dz: "step" }],
  ],
  ...[
    ["pie", { category: "word", value: "v", aggregate: "sum" }],
    ["radar", { category: "word", value: "v", aggregate: "sum" }],
  ],
  ...[
    ["rule", { ...rowsOf, y: "mean(v)" }],
    ["band", { ...rowsOf, y: ["min(v)", "mean(v)"] }],
    ["text", { ...rowsOf, at: ["mean(id)", "mean(v)"], text: "n = {count()}", anchor: "left", align: "left" }],
    ["arrow", { ...rowsOf, from: [0, 0], to: ["mean(id)", "mean(v)"] }],
    ["rect", { ...rowsOf, from: [0, 0], to: ["mean(id)", "mean(v)"] }],
  ],
];

/** For the kinds of value that the schema's types don't spell out. */
const SAMPLES = {
  ...{ channel: ["w", "word2"], gridValues: ["w"], color: ["#a1b2c3"], length: ["3pt"], size: ["9pt"], text: ["Name"] },
  ...{ expression: ["v > 4", "a x"], interval: [[1.5, 2.5]], number: [0.3, 5], string: ["a", "-w"], layerAxes: ["y2"] },
  ...{
    layerData: [{ columns: { other: [1] } }],
    step: [{ resample: "id", every: 2 }],
    cell: [1, 0],
    sort: ["-w", true],
  },
};

function samplesOf(rule) {
  const name = rule.$ref?.split("/").pop();
  if (name) return SAMPLES[name] ?? samplesOf(schema.definitions[name]);
  if (rule.anyOf) return rule.anyOf.flatMap(samplesOf);
  if (rule.enum) return rule.enum.toReversed();
  if (rule.items) return samplesOf([rule.items].flat()[0]).map((item) => [item]);
  if (rule.properties) return [];
  return { boolean: [true, false], integer: [3], number: [0.3, 5], string: ["v > 4"], object: [{ a: 1 }] }[
    [rule.type].flat()[0]
  ];
}

const IDLE_IN_SPACE = {
  // Wires are cut where they are hidden, and only round joints close such cuts.
  line: "join",
  // Markers are painted in the order of depth.
  points: "sort",
};

/** Choosing ticks would take most of the time. */
const bareAxes = ({ theta, category }) =>
  Object.fromEntries((category ? [] : theta ? ["theta", "r"] : ["x", "y"]).map((name) => [name, { ticks: false }]));

const rulesOf = (type) => schema.definitions[`${type}Layer`].properties;
const isOpen = ([type, keys], key) => key !== "type" && key in rulesOf(type) && !(key in keys);

/** Each key is tried on one of the layers that take it, and in a longer search on all. */
function isTried(layer, key) {
  const takers = LAYERS.filter((one) => isOpen(one, key));
  const turn = [...key].reduce((sum, letter) => sum + letter.charCodeAt(0), SEED);
  return FACTOR > 1 ? takers.includes(layer) : takers[turn % takers.length] === layer;
}

it("every type of layer that reads rows is tried", () => {
  const types = Object.entries(schema.definitions).filter(
    ([name, { properties }]) => name.endsWith("Layer") && properties?.filter,
  );
  expect([...new Set(LAYERS.map(([type]) => `${type}Layer`))].sort()).toEqual(types.map(([name]) => name).sort());
});

it.each(LAYERS)("a key changes the figure, or is reported: %s %j", async (type, keys) => {
  const outcomeOf = async (more) => {
    const figure = await draw({ ...bareAxes(keys), output: { dpi: 72 }, layers: [{ type, ...keys, ...more }] }, rows);
    return `${figure.codes} ${fingerprintOf(figure)}`;
  };
  const plain = await outcomeOf({});
  expect(plain).toMatch(/^ /);
  const layer = LAYERS.find((one) => one[0] === type && one[1] === keys);
  for (const [key, rule] of Object.entries(rulesOf(type)).filter(([name]) => isTried(layer, name))) {
    let matters = false;
    for (const value of samplesOf(rule)) matters ||= (await outcomeOf({ [key]: value })) !== plain;
    // Words stay words, even among layers that become an image.
    const isIdle = type === "text" ? key === "rasterize" : keys.y === space.y && IDLE_IN_SPACE[type] === key;
    expect(matters, key).toBe(!isIdle);
  }
});
