import { FIGURE, LAYER, SECOND_LAYER } from "./follow.ts";

const CURVE = "{type: function, y: x, domain: [0, 2]}";
const CLOUD = "{type: points, x: [0, 1, 2], y: [0, 2, 1], z: [0, 1, 2]}";
const GRID = "x: [0, 1, 2, 0, 1, 2], y: [1, 1, 1, 2, 2, 2]";
const XY = "x: [1, 2, 3, 4], y: [2, 4, 7, 8]";
const list = (count, valueAt) => `[${Array.from({ length: count }, (_, at) => valueAt(at)).join(", ")}]`;
const POINT = { at: SECOND_LAYER, fill: { "x, y": "1, 1" } };

const ANNOTATIONS = [
  ["no-data", "data: {columns: {v: [1, 2]}}\nlayers: [{type: rule, y: mean(v)}]", [LAYER]],
  ["missing-key", `layers: [${CURVE}, {type: ellipse, at: [1, 1]}]`, [POINT, SECOND_LAYER]],
  ["missing-key", `layers: [${CURVE}, {type: rect, from: [0, 0]}]`, [POINT]],
  ["missing-key", `layers: [${CURVE}, {type: rule, from: [0, 0]}]`, [POINT]],
  ["conflicting-keys", `layers: [${CURVE}, {type: text, at: [0.5, 1.5], text: A, head: {size: 4}}]`, [POINT]],
  ["wrong-coordinates", `layers: [${CLOUD}, {type: rect, from: [0, 0], to: [0.1, 0.1]}]`, [SECOND_LAYER]],
  ["wrong-coordinates", `layers: [${CLOUD}, {type: text, at: [0.1, 0.9], text: A}]`, [SECOND_LAYER]],
  [
    "wrong-coordinates",
    `layers: [${CLOUD}, {type: text, at: [0.1, 0.9], text: A, clip: false}]`,
    [{ at: SECOND_LAYER, drop: "layers.1.clip" }],
  ],
  [
    "conflicting-keys",
    `layers: [${CURVE}, {type: text, at: [0.2, 0.8], text: A, space: panel, axis: y}]`,
    [SECOND_LAYER],
  ],
  [
    "conflicting-keys",
    `layers: [${CURVE}, {type: text, at: [0.2, 0.8], text: A, space: figure, clip: true}]`,
    [SECOND_LAYER],
  ],
  ["wrong-coordinates", "coordinates: cartesian\nlayers: [{type: text, at: [1, 1, 1], text: A}]", [FIGURE]],
  ["wrong-coordinates", `layers: [${CLOUD}, {type: text, at: [1, 1, 1], text: A, space: panel}]`, [SECOND_LAYER]],
];

const GROUPS = "x: [a, a, a, b, b, b], value: [1, 2, 4, 5, 7, 8]";
const STATISTICS = [
  ["too-few-values", "layers: [{type: survival, time: [1, 2], event: [0, 0], by: [a, b]}]", [LAYER]],
  ["density-over-counts", "layers: [{type: histogram, value: [1, 2, 4]}, {type: density, value: [1, 2, 4]}]", [LAYER]],
  ["missing-key", "layers: [{type: roc, score: [1, 2, 3], truth: [a, b, a]}]", [LAYER]],
  ["missing-key", `layers: [{type: compare, ${GROUPS}}]`, [LAYER, LAYER]],
  ["conflicting-keys", `layers: [{type: compare, ${GROUPS}, test: welch, subject: [1, 2, 3, 1, 2, 3]}]`, [LAYER]],
];

const BARS_AND_AREAS = [
  ["out-of-range", "layers: [{type: bar, x: [a, a], y: [1, -2], by: [p, q], stack: center}]", [LAYER]],
  [
    "wrong-coordinates",
    "coordinates: polar\nlayers: [{type: points, theta: [1, 2], r: [1, 2], jitter: swarm}]",
    [LAYER],
  ],
  [
    "crowded-swarm",
    `width: 60 mm\nlayers: [{type: points, x: ${list(300, () => "a")}, y: ${list(300, (at) => at % 2)}, jitter: swarm}]`,
    [LAYER],
  ],
  ["duplicate-position", "layers: [{type: bar, x: [a, a, b], y: [1, 2, 3]}]", [LAYER]],
  ["duplicate-position", "layers: [{type: area, x: [a, a, b], y: [1, 2, 3]}]", [LAYER]],
  ["duplicate-category", "layers: [{type: pie, category: [a, a, b], value: [1, 2, 3]}]", [LAYER]],
  ["missing-key", "layers: [{type: pie, category: [a, a, b]}]", [LAYER]],
  ["missing-key", "layers: [{type: area, for: {n: [1, 2]}, domain: [0, 1]}]", [LAYER]],
  [
    "labels-dropped",
    `width: 100 mm\nheight: 160 mm\nlayers: [{type: bar, x: ${list(40, (at) => at)}, y: ${list(40, () => 2.3456)}, text: true}]`,
    [LAYER, FIGURE],
  ],
  [
    "labels-covered",
    "y: {range: [0, 100]}\ny2: {range: [0, 100]}\nlayers: [{type: bar, x: [a], y: [50], text: true}, {type: points, x: [a], y: [52.5], axis: y2}]",
    [LAYER],
  ],
  ["thin-bars", "layers: [{type: bar, x: [1, 2, 100, 1000], y: [1, 2, 3, 4]}]", [FIGURE, LAYER]],
  ["out-of-range", "layers: [{type: bar, x: [10, 20], y: [1, 2], barWidth: 5}]", ["layers.0.barWidth"]],
  ["conflicting-keys", "layers: [{type: histogram, value: [1, 2, 3], stack: percent, normalize: density}]", [LAYER]],
];

const POLAR = [
  ...["bar", "stem", "polygon"].map((type) => [
    "wrong-coordinates",
    `coordinates: cartesian\nlayers: [{type: ${type}, theta: [0, 1, 2], r: [1, 2, 3]}]`,
    [FIGURE],
  ]),
  [
    "wrong-coordinates",
    "coordinates: cartesian\nlayers: [{type: points, theta: [0, 1], r: [1, 2], yError: 0.1}]",
    [FIGURE],
  ],
  ["wrong-coordinates", `coordinates: polar\nlayers: [{type: points, ${XY}}]`, [FIGURE]],
  ["wrong-coordinates", "coordinates: polar\nlayers: [{type: box, value: [1, 2, 3]}]", [FIGURE]],
  ["scale-mismatch", "theta: {scale: linear}\nlayers: [{type: points, theta: [N, E], r: [1, 2]}]", [FIGURE]],
];

const GRIDS_AND_SURFACES = [
  ["missing-key", "data: {columns: {a: [1, 2, 4], b: [3, 1, 2]}}\nlayers: [{type: heatmap, x: a, y: b}]", [LAYER]],
  ["duplicate-position", "layers: [{type: heatmap, x: [a, a, b], y: [c, c, c], z: [1, 2, 3]}]", [LAYER]],
  ["nothing-drawn", "layers: [{type: heatmap, z: sqrt(-1 - x^2 - y^2), samples: 8}]", [LAYER]],
  ["nothing-drawn", "layers: [{type: surface, z: sqrt(-1 - x^2 - y^2), samples: 4}]", [LAYER]],
  ["nothing-drawn", "layers: [{type: heatmap, x: [1, 2, 3], y: [1, 2, 3], z: [1, 2, 3], gridded: false}]", [LAYER]],
  ["points-dropped", `x: {scale: log}\nlayers: [{type: contour, ${GRID}, z: [1, 2, 3, 4, 5, 6]}]`, ["x"]],
  ["points-dropped", `z: {scale: log}\nlayers: [{type: surface, ${GRID}, z: [0, 2, 3, 4, 5, 6], style: wire}]`, ["z"]],
  ["points-dropped", "z: {scale: log}\nlayers: [{type: surface, z: x * y, samples: 4, style: wire}]", ["z"]],
  [
    "bad-grid",
    "data: t.csv\nlayers: [{type: heatmap, x: i, y: sin(i), z: i, gridded: true, samples: 8}]",
    [LAYER],
    { "t.csv": `i\n${Array.from({ length: 5100 }, (_, at) => at).join("\n")}` },
  ],
  ["too-few-points", "layers: [{type: surface, x: [1, 2], y: [1, 3], z: [1, 2]}]", [LAYER]],
  ["collinear-points", "layers: [{type: surface, x: [1, 2, 3], y: [1, 2, 3], z: [1, 2, 4]}]", [LAYER]],
  [
    "missing-key",
    "layers: [{type: surface, u: [0, 1], x: u, y: v, z: u * v, samples: 4}]",
    [{ at: LAYER, fill: { "from, to": "0, 2" } }, LAYER],
  ],
  ["unused-key", "layers: [{type: surface, z: x * y, samples: 4, style: wire, light: {azimuth: 20}}]", [LAYER]],
  ["missing-key", `coordinates: 3d\nlayers: [{type: line, ${XY}}]`, [LAYER]],
];

const ON_LOG_SCALES = [
  [
    "points-dropped",
    "y: {scale: log}\nlayers: [{type: histogram, value: [1, 2, 3], weight: [1, -2, 3], bins: 3}]",
    ["y"],
  ],
  ["points-dropped", "y: {scale: log}\nlayers: [{type: points, y: [0, 1, 2]}]", ["y"]],
  [
    "points-dropped",
    `colorScale: {scale: log}\nlayers: [{type: points, ${XY}, colorBy: [0, 1, 2, 3]}]`,
    ["colorScale"],
  ],
  ["points-dropped", "y: {scale: log}\nlayers: [{type: polygon, x: [1, 2, 3], y: [0, 2, 1]}]", ["y"]],
  ["points-dropped", "y: {scale: log}\nlayers: [{type: hilo, x: [1, 2], low: [-2, 1], high: [-1, 3]}]", ["y"]],
];

const OTHERS = [
  [
    "poor-fit",
    "layers: [{type: fit, x: [0.001, 0.01, 0.1, 1, 10, 100, 1000], y: [0.1, -2, 9.5, 8, 11, 9, 10], model: v*x/(k+x), parameters: {v: 10, k: -0.03}}]",
    [LAYER],
  ],
  ["missing-key", "layers: [{type: function, y: x, marker: circle}]", [LAYER]],
  ["unused-key", "layers: [{type: violin, value: [1, 2, 3, 5], inner: none, whiskers: 2}]", [LAYER]],
  ["unused-key", "layers: [{type: violin, value: [1, 2, 3, 5], marker: square}]", [LAYER]],
  ["missing-key", "layers: [{type: fit, x: [0, 1, 2, 3], y: [8, 4, 2.1, 1], model: a * exp(-x/b)}]", [LAYER]],
  ["unknown-name", `layers: [{type: fit, ${XY}, model: a * x + offset, parameters: {a: 1}}]`, ["layers.0.parameters"]],
  [
    "conflicting-keys",
    "layers: [{type: line, x: [1, 1, 2], y: [1, 2, 3], aggregate: mean, highlight: y > 1}]",
    [LAYER],
  ],
  ["unit-mismatch", `layers: [${CURVE}, {type: rule, y: 1 m}]`, [FIGURE]],
  [
    "between-categories",
    "x: {scale: category}\nlayers: [{type: points, x: [1, 2, 4], y: [1, 2, 3], z: [1, 2, 3]}, {type: surface, z: x + y, samples: 4}]",
    ["x"],
  ],
];

export const LAYER_CASES = [
  ...ANNOTATIONS,
  ...BARS_AND_AREAS,
  ...STATISTICS,
  ...POLAR,
  ...GRIDS_AND_SURFACES,
  ...ON_LOG_SCALES,
  ...OTHERS,
];
