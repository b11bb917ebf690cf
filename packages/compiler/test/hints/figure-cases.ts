import { FIGURE, LAYER, outOf, SECOND_LAYER } from "./follow.ts";
import { SCALE_CASES } from "./scale-cases.ts";

const CURVE = "layers: [{type: function, y: x, domain: [1, 10]}]";
const CLOUD = "layers: [{type: points, x: [1, 2, 3], y: [1, 3, 2], z: [1, 2, 3]}]";
const COLORED = "layers: [{type: points, y: [1, 2, 3], colorBy: [1, 2, 3]}]";
const names = (count, stem) => `[${Array.from({ length: count }, (_, at) => `${stem}${at}`).join(", ")}]`;

const AXES = [
  [
    "tick-labels-shortened",
    `layers: [{type: bar, y: [${"long".repeat(40)}, b], x: [1, 2]}]`,
    [{ at: "y", fill: { "values, labels": `values: [${"long".repeat(40)}, b], labels: [a, b]` } }],
  ],
  ["bad-range", "x: {scale: linear, range: [2024-01-01, 2024-02-01]}\nlayers: [{type: rule, y: 1}]", ["x"]],
  ["scale-mismatch", "layers: [{type: points, x: [1, 2], y: [1, 2]}, {type: points, x: [a, b], y: [1, 2]}]", ["x"]],
  ["unused-key", `x: {threshold: 2}\n${CURVE}`, ["x"]],
  ["unused-key", `x: {labelAngle: 90}\n${CURVE}`, [{ at: "x", drop: "x.labelAngle" }]],
  ["unknown-value", `x: {position: left}\n${CURVE}`, [FIGURE]],
  ["unused-key", "y2: {label: B}\nlayers: [{type: line, y: [1, 2]}, {type: line, y: [5, 3]}]", [SECOND_LAYER]],
  ["unknown-value", `swap: true\nx: {position: top}\n${CURVE}`, [outOf(FIGURE)]],
  [
    "tick-labels-dropped",
    `width: 50 mm\nheight: 200 mm\nswap: true\nlayers: [{type: bar, y: ${names(40, "c")}, x: ${names(40, "")}}]`,
    [outOf(FIGURE)],
  ],
  ["no-ticks", `x: {ticks: {values: [50]}}\n${CURVE}`, ["x"]],
  [
    "tick-labels-dropped",
    `width: 50 mm\nheight: 200 mm\nlayers: [{type: bar, x: ${names(40, "c")}, y: ${names(40, "")}}]`,
    [FIGURE],
  ],
  [
    "wrong-coordinates",
    "coordinates: polar\nx: {label: A}\nlayers: [{type: points, theta: [0, 1], r: [1, 2]}]",
    [FIGURE],
  ],
];

const COLORS = [
  ["bad-range", `colorScale: {levels: [3, 2, 1]}\n${COLORED}`, [{ at: "colorScale", along: "levels: [1, 2, 3]" }]],
  ["unused-key", `colorScale: {threshold: 1}\n${COLORED}`, ["colorScale"]],
  ["bad-range", `colorScale: {scale: log, range: [0, 3]}\n${COLORED}`, ["colorScale"]],
  ["unknown-scheme", `colorScale: {scheme: viridis_r}\n${COLORED}`, [{ at: "colorScale", along: "scheme: viridis" }]],
];

const PANELS = [
  ["crowded-ticks", `view: {box: [1, 1, 30]}\n${CLOUD}`, [{ at: FIGURE, fill: { box: "box: [1, 1, 1]" } }]],
  [
    "wrong-coordinates",
    "x: {breaks: [[5, 90]]}\nlayers: [{type: points, x: [1, 2, 100], y: [1, 2, 3], z: [1, 2, 3]}]",
    [{ at: "x", drop: "x.breaks" }],
  ],
  ["unused-key", `view: {projection: orthographic, distance: 5}\n${CLOUD}`, ["view"]],
  ["bad-camera", `view: {eye: [2, 2, 9]}\n${CLOUD}`, [{ at: "view", drop: "view.eye" }]],
  ["bad-camera", `view: {eye: [9, 9, 9], up: [1, 1, 1]}\n${CLOUD}`, [{ at: "view", drop: ["view.eye", "view.up"] }]],
  ["inset-out-of-range", `insets: [{x: {range: [20, 30]}, y: {range: [20, 30]}, zoom: true}]\n${CURVE}`, ["insets.0"]],
  [
    "conflicting-keys",
    "data: {columns: {species: [a, b], sex: [f, m], island: [p, p], v: [1, 2]}}\nfacet: {by: species, row: sex}\nlayers: [{type: points, y: v}]",
    [FIGURE, { at: FIGURE, drop: "facet" }],
  ],
];

const OUTPUT = [
  ["journal-format", `theme: plos\noutput: {formats: tiff, compression: 0}\n${CURVE}`, [outOf("output")]],
  [
    "raster-coarsened",
    "width: 200\nheight: 150\noutput: {dpi: 20000}\nlayers: [{type: line, x: [0, 1], y: [1, 1], lineWidth: 0.01, rasterize: true}]",
    [LAYER],
  ],
  ["journal-text-form", `theme: nature\noutput: {formats: eps, text: outlines}\n${CURVE}`, ["output"]],
  ["journal-text-form", `theme: plos\noutput: {formats: eps, text: fonts}\n${CURVE}`, ["output"]],
  ["journal-dpi", `theme: nature\noutput: {formats: png, dpi: 150}\n${CURVE}`, ["output"]],
  ["journal-dpi", `theme: plos\noutput: {formats: tiff, dpi: 1200}\n${CURVE}`, ["output"]],
  ["journal-width", `theme: nature\nwidth: 120 mm\n${CURVE}`, [FIGURE, FIGURE]],
  ["journal-height", `theme: ieee\nheight: 221 mm\n${CURVE}`, [FIGURE]],
  ["journal-font", `theme: nature\ntitle: {text: A, font: Times}\n${CURVE}`, ["title"]],
  ["journal-font", `theme: {extends: plos, font: mono}\n${CURVE}`, ["theme"]],
  ["unused-key", `output: {formats: svg, grayscale: true}\n${CURVE}`, [{ at: FIGURE, drop: "output.grayscale" }]],
  ["unused-key", `output: {formats: pdf, orientation: landscape}\n${CURVE}`, ["output"]],
];

/** Axes, colour scales, panels and output. */
export const FIGURE_CASES = [...SCALE_CASES, ...AXES, ...COLORS, ...PANELS, ...OUTPUT];
