// A scene with every feature, and what it must look like. The tests of all the emitters draw it.
import { PathBuilder } from "@plotwright/scene";
import { createTypesetter } from "@plotwright/text";
import { readBundledAsset } from "@plotwright/text/node";

export const rgb = (r, g, b, a = 1) => ({ r, g, b, a });
export const [black, white, red, blue] = [rgb(0, 0, 0), rgb(255, 255, 255), rgb(255, 0, 0), rgb(0, 0, 255)];
export const rect = (x, y, width, height) => new PathBuilder().rect({ x, y, width, height }).build();
export const line = (...points) => new PathBuilder().polyline(points).build();
export const sceneOf = (...children) => ({ width: 300, height: 200, background: white, children });

const typesetter = createTypesetter(readBundledAsset);

export function label(source, x, y, { angle = 0, ...style } = {}) {
  const { text, runs } = typesetter.set(source, {
    size: 10,
    weight: "normal",
    style: "normal",
    color: black,
    ...style,
  });
  return { kind: "text", text, x, y, angle, runs };
}

const stroked = (path, stroke) => ({ kind: "path", path, stroke: { color: black, width: 6, ...stroke } });
const rings = (x) => new PathBuilder().circle(x, 25, 15).circle(x, 25, 7).build();
const corner = (x) => line(x, 100, x + 15, 80, x + 30, 100);

/** Red and blue, over black and half-clear red. */
export const quarters = {
  format: "rgba",
  width: 2,
  height: 2,
  bytes: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 255, 255, 0, 0, 128),
};
export const picture = (image, x, y, size, more = {}) => ({
  kind: "image",
  image,
  box: { x, y, width: size, height: size },
  smooth: false,
  ...more,
});

export const HOSTILE = "</text><script> a & b ) Tj ( %n \\";

export const sampler = {
  ...sceneOf(
    { kind: "path", path: rings(25), fill: red },
    { kind: "path", path: rings(65), fill: red, fillRule: "evenodd" },
    { kind: "path", path: rect(95, 15, 30, 20), fill: red, stroke: { color: rgb(0, 0, 255, 0.5), width: 8 } },
    {
      kind: "group",
      name: 'Series "A" <1>',
      clip: rect(140, 10, 40, 30),
      children: [
        { kind: "group", clip: rings(180), children: [{ kind: "path", path: rect(130, 0, 70, 50), fill: blue }] },
      ],
    },
    { kind: "group", clip: line(), children: [{ kind: "path", path: rect(0, 0, 300, 200), fill: black }] },
    {
      kind: "symbols",
      shape: rect(-10, -10, 20, 20),
      positions: Float64Array.of(210, 20, 220, 30),
      fill: rgb(0, 0, 0, 0.5),
    },
    {
      kind: "symbols",
      shape: new PathBuilder().polyline([0, -10, 8, 8, -8, 8]).closePath().build(),
      positions: Float64Array.of(260, 25, 270, 25),
      fill: red,
      stroke: { color: blue, width: 3 },
    },
    stroked(line(10, 60, 40, 60)),
    stroked(line(60, 60, 90, 60), { cap: "square" }),
    stroked(line(110, 60, 170, 60), { dash: [10, 10] }),
    stroked(line(190, 60, 235, 60), { dash: [0, 10], cap: "round" }),
    stroked(line(250, 60, 290, 60), { dash: [0, 0] }),
    stroked(line(250, 70.25, 290, 70.25), { width: 0 }),
    stroked(corner(10)),
    stroked(corner(50), { join: "round" }),
    stroked(corner(90), { join: "bevel" }),
    stroked(line(136, 115, 140, 90, 144, 115), { width: 4 }),
    label("Δλ (μm) −0.5 to 10", 30, 130),
    label("AVATAR office ∇f x² café", 130, 130, { style: "italic" }),
    label(HOSTILE, 30, 146),
    label("Two lines\nof bold type", 30, 166, { weight: "bold", color: rgb(0, 90, 160, 0.6) }),
    label("Turned −1 label", 18, 190, { angle: 90 }),
    label("Slanted", 250, 185, { angle: 45, size: 12 }),
    label("سلام q\u0323\u0307 x", 130, 175, { size: 16 }),
    label("", 0, 0),
    picture(quarters, 160, 80, 20),
    picture(quarters, 185, 80, 20, { opacity: 0.5 }),
    {
      kind: "symbols",
      shape: rect(-2, -2, 4, 4),
      positions: Float64Array.of(220, 90, 245, 90, 265, 90),
      scales: Float64Array.of(4, 2, 0),
      fill: rgb(0, 0, 0, 0.1),
      fills: [red, rgb(0, 0, 255, 0.5), black],
      stroke: { color: rgb(0, 0, 0, 0.1), width: 2 },
      strokeColors: [blue, rgb(255, 0, 0, 0.5), black],
    },
    { ...label("x", 285, 115, { angle: 90 }), shapes: [{ kind: "path", path: rect(10, -4, 20, 3), fill: blue }] },
  ),
  title: "Sampler: Δ & <b>",
  description: "One of (almost) everything.",
};

/** What is checked, a point of the sampler, and its colour, worked out from the geometry. */
const PROBES = [
  ["nonzero fill", 25, 25, [255, 0, 0]],
  ["even-odd hole", 65, 25, [255, 255, 255]],
  ["even-odd ring", 76, 25, [255, 0, 0]],
  ["translucent stroke over its fill", 97, 25, [128, 0, 128]],
  ["translucent stroke over the page", 93, 25, [128, 128, 255]],
  ["inside both clips", 172, 25, [0, 0, 255]],
  ["outside the inner clip", 150, 25, [255, 255, 255]],
  ["outside the outer clip", 186, 25, [255, 255, 255]],
  ["one translucent stamp", 205, 15, [128, 128, 128]],
  ["two translucent stamps", 215, 25, [64, 64, 64]],
  ["a stamp's fill over the stroke before", 267, 30, [255, 0, 0]],
  ["a stamp's miter", 260, 13.5, [0, 0, 255]],
  ["butt cap", 42, 60, [255, 255, 255]],
  ["square cap", 92, 62, [0, 0, 0]],
  ["dash", 135, 60, [0, 0, 0]],
  ["gap", 125, 60, [255, 255, 255]],
  ["dot", 200, 60, [0, 0, 0]],
  ["between dots", 205, 60, [255, 255, 255]],
  ["dashes of nothing", 270, 60, [0, 0, 0]],
  ["stroke of no width", 270, 70.25, [255, 255, 255]],
  ["miter join", 25, 76, [0, 0, 0]],
  ["round join, inside", 65, 77.5, [0, 0, 0]],
  ["round join, outside", 65, 76, [255, 255, 255]],
  ["bevel join", 105, 77.25, [255, 255, 255]],
  ["a sharp pixel", 169.3, 89.3, [255, 0, 0]],
  ["the next sharp pixel", 170.7, 89.3, [0, 0, 255]],
  ["a translucent pixel", 170.7, 90.7, [255, 127, 127]],
  ["a faded image", 190, 95, [128, 128, 128]],
  ["a translucent pixel, faded", 200, 95, [255, 191, 191]],
  ["a scaled stamp's fill", 226.5, 90, [255, 0, 0]],
  ["a scaled stamp's stroke", 228.5, 90, [0, 0, 255]],
  ["beyond an unscaled stroke", 229.7, 90, [255, 255, 255]],
  ["a stamp's own translucent fill", 245, 90, [128, 128, 255]],
  ["a stamp's own translucent stroke", 249.5, 90, [255, 128, 128]],
  ["a stamp of no size", 265, 90, [255, 255, 255]],
  ["a turned text's shape", 282.5, 95, [0, 0, 255]],
  ["beyond the miter limit", 140, 86, [255, 255, 255]],
];

/** The probes that a picture of the sampler fails. `image` is `{data, info}` from sharp's raw output. */
export function failedProbes({ data, info }) {
  const zoom = info.width / sampler.width;
  return PROBES.filter(([, x, y, color]) => {
    const at = (Math.floor(y * zoom) * info.width + Math.floor(x * zoom)) * info.channels;
    return color.some((value, channel) => Math.abs(data[at + channel] - value) > 3);
  }).map(([name]) => name);
}

/** Scenes with `value` in each place that holds a number. */
export function scenesHolding(value) {
  const text = label("a", 0, 0);
  const [run] = text.runs;
  return [
    { ...sceneOf(), width: value },
    sceneOf(stroked(line(0, 0, value, 1))),
    sceneOf(stroked(line(0, 0, 1, 1), { width: value })),
    sceneOf(stroked(line(0, 0, 1, 1), { dash: [1, value] })),
    sceneOf(stroked(line(0, 0, 1, 1), { color: rgb(value, 0, 0) })),
    sceneOf(stroked(line(0, 0, 1, 1), { color: rgb(0, 0, 0, value) })),
    sceneOf(stroked(new PathBuilder().moveTo(0, 0).bezierCurveTo(1, value, 2, 2, 3, 3).build())),
    sceneOf({ kind: "group", clip: rect(0, value, 1, 1), children: [text] }),
    sceneOf(picture(quarters, value, 0, 1)),
    sceneOf(picture(quarters, 0, 0, 1, { opacity: value })),
    sceneOf({
      kind: "symbols",
      shape: rect(0, 0, 1, 1),
      positions: Float64Array.of(1, 1),
      scales: Float64Array.of(value),
      fill: red,
    }),
    sceneOf({ kind: "symbols", shape: rect(0, 0, 1, 1), positions: Float64Array.of(1, value), fill: red }),
    sceneOf({ ...text, x: value }),
    sceneOf({ ...text, angle: value }),
    sceneOf({ ...text, runs: [{ ...run, size: value }] }),
    sceneOf({ ...text, runs: [{ ...run, glyphs: [{ ...run.glyphs[0], x: value }] }] }),
  ];
}
