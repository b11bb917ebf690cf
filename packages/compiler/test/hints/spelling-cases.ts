import { also, FIGURE, LAYER } from "./follow.ts";

const CURVE = "layers: [{type: function, y: x, domain: [1, 10]}]";
const POINTS = "type: points, x: [1, 2], y: [3, 4]";
const TABLE = "data: {columns: {time: [1, 2], v: [3, 4], kind: [a, b]}}";

/** Another tool's key at the top level, which the hint replaces. */
const foreign = (key, value, fill) => ["unknown-key", `${key}: ${value}\n${CURVE}`, [{ at: FIGURE, drop: key, fill }]];
const foreignIn = (at, key, spec, fill) => ["unknown-key", spec, [{ at, drop: `${at}.${key}`, fill }]];

/** Specs that the schema refuses. */
export const SPELLING_CASES = [
  foreign("xlabel", "Time", { "...": "Time" }),
  foreign("ylim", "[0, 5]", { "min, max": "0, 5" }),
  foreign("logx", true),
  foreign("yscale", "log"),
  foreign("loglog", true),
  foreign("figsize", "[6, 4]"),
  foreign("terminal", "pdf"),
  foreign("dpi", 300),
  foreign("fontfamily", "serif"),
  foreign("fontsize", 9),
  foreign("palette", "[red, blue]"),
  foreign("journal", "nature"),
  foreignIn("x", "log", `x: {log: true}\n${CURVE}`),
  foreignIn("x", "min", `x: {min: 1}\n${CURVE}`, { "min, max": "1, auto" }),
  foreignIn(LAYER, "ms", `layers: [{${POINTS}, ms: 4}]`),
  foreignIn(LAYER, "mfc", `layers: [{${POINTS}, mfc: red}]`, { "...": "red" }),
  foreignIn(LAYER, "encoding", `${TABLE}\nlayers: [{type: points, y: v, encoding: {x: time}}]`),
  foreignIn("title", "bold", `title: {text: A, bold: true}\n${CURVE}`),
  foreignIn("title", "italic", `title: {text: A, italic: true}\n${CURVE}`),
  ["missing-key", "layers: [{type: function}]", [LAYER]],
  ["missing-key", "layers: [{type: histogram}]", [LAYER]],
  ["missing-key", "layers: [{y: x}]", [LAYER]],
  ["bad-color", `${TABLE}\nlayers: [{type: points, y: v, color: kind}]`, [{ at: LAYER, drop: "layers.0.color" }]],
  ["wrong-count", `x: {range: [1, 2, 3]}\n${CURVE}`, ["x"]],
  ["wrong-type", `x: [1, 5]\n${CURVE}`, [{ at: FIGURE, fill: { "min, max": "1, 5" } }]],
  [
    "wrong-type",
    "data: {v: [1, 2]}\nlayers: [{type: points, y: v}]",
    [{ at: FIGURE, drop: "data", fill: { "...": "1, 2" } }],
  ],
  [
    "wrong-type",
    "data: {runs: [{v: 1}, {v: 2}]}\nlayers: [{type: points, y: v}]",
    Array(2).fill({ at: FIGURE, drop: "data", fill: { "...": "{v: 1}, {v: 2}" } }),
  ],
  [
    "wrong-type",
    "layers: [{type: points, y: v, data: [{v: 1}]}]",
    [{ at: "layers.0.data", fill: { "...": "{v: 1}" } }],
  ],
  [
    "wrong-coordinates",
    "coordinates: polar\ndata: {columns: {dir: [10, 20, 100, 355]}}\nlayers: [{type: histogram, value: dir}]",
    [{ at: LAYER, drop: "layers.0.value" }, also(FIGURE)],
  ],
];
