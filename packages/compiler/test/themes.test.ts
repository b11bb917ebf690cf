import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { THEME_NAMES } from "../src/internal.ts";
import { boundsOf, faults, figure, nodesOf, run } from "./support.ts";

const MM = 72 / 25.4;
const folder = new URL("../../../fixtures/", import.meta.url);
const names = readdirSync(folder);
const fixture = (name) => readFileSync(new URL(name, folder), "utf8");
const files = new Proxy(
  {},
  {
    getOwnPropertyDescriptor: () => ({ configurable: true }),
    get: (_, path) => new Uint8Array(readFileSync(new URL(path, folder))),
  },
);

const hex = ({ r, g, b }) => ((r << 16) | (g << 8) | b).toString(16).padStart(6, "0");
const runsOf = (scene) => nodesOf(scene).flatMap(({ runs }) => runs ?? []);
const strokesOf = (scene) => nodesOf(scene).flatMap(({ stroke }) => stroke ?? []);
const runOf = (scene, text) => nodesOf(scene).find((node) => node.text === text).runs[0];
const coloursOf = (scene) =>
  nodesOf(scene)
    .flatMap(({ fill, stroke, fills = [], strokeColors = [], runs = [] }) =>
      [fill, stroke?.color, fills, strokeColors, runs.map(({ color }) => color)].flat(),
    )
    .filter((color) => color?.a > 0);

const line = { title: "T", x: { label: "X" }, layers: [{ type: "line", y: [1, 3, 2], marker: "circle", label: "L" }] };
const sceneWith = async (theme, more) => (await figure({ ...line, ...more, theme })).scene;

describe("choosing a theme", () => {
  test.each([
    ["nature", 89, 183, 450],
    ["science", 90, 183, 300],
    ["ieee", 88.9, 182, 600],
    ["elsevier", 90, 190, 1000],
    ["aps", 85.7, 178, 600],
    ["acs", 84.7, 177.8, 1200],
    ["plos", 132, 190.5, 600],
  ])("%s has its columns and resolution", async (theme, single, double, dpi) => {
    const { scene, output } = await run({ ...line, theme });
    expect(scene.width / MM).toBeCloseTo(single);
    expect(scene.height / scene.width).toBeGreaterThan(0.58);
    expect(scene.height / scene.width).toBeLessThan(0.76);
    expect(output.dpi).toBe(dpi);
    expect(output.text).toBe(theme === "plos" ? "outlines" : undefined);
    expect((await sceneWith(theme, { width: "double" })).width / MM).toBeCloseTo(double);
  });

  test.each(THEME_NAMES.slice(0, 5))("%s keeps the usual size", async (theme) => {
    expect(await sceneWith(theme)).toMatchObject({ width: 432, height: 288 });
  });

  test("a forced name keeps the overrides, and a fallback yields to the spec", async () => {
    const theme = { extends: "nature", font: "mono" };
    const { scene } = await run({ ...line, theme }, {}, { theme: "dark" });
    expect([scene.width, hex(scene.background), runOf(scene, "X").face.name]).toEqual([
      432,
      "16181d",
      "Cousine-Regular",
    ]);
    const defaults = { theme: "dark" };
    expect(hex((await run({ ...line, theme }, {}, { defaults })).scene.background)).toBe("ffffff");
    expect(hex((await run({ ...line, theme: { fontSize: 8 } }, {}, { defaults })).scene.background)).toBe("16181d");
  });

  test("mistakes are reported once, where they stand", async () => {
    const body = "\nlayers: [{type: function, y: x}]";
    expect(await faults(`theme: natur${body}`)).toEqual(["1:8 unknown-value"]);
    expect(await faults(`theme: {font: Comic}${body}`)).toEqual(["1:15 unknown-font"]);
    expect(await faults(`theme: {text: {title: {font: Comic}}}${body}`)).toEqual(["1:30 unknown-font"]);
    expect(await faults(`theme: {colorScheme: jet}${body}`)).toEqual(["1:22 unknown-scheme"]);
    expect(await faults(body, {}, { theme: "natur" })).toEqual([expect.stringContaining("unknown-theme")]);
    for (const key of ["font", "fontSize"])
      expect((await run(`${key}: 9${body}`)).diagnostics[0].hint).toContain(`theme: {${key}:`);
  });
});

describe("overrides", () => {
  test("`fontSize` scales all text, and a role has the last word", async () => {
    const scene = await sceneWith({
      fontSize: 20,
      font: "serif",
      text: { legendLabel: { size: 7, font: "Courier-Bold" } },
    });
    expect(["T", "X", "L"].map((text) => [runOf(scene, text).size, runOf(scene, text).face.name])).toEqual([
      [24, "Tinos-Bold"],
      [20, "Tinos-Regular"],
      [7, "Cousine-Bold"],
    ]);
  });

  test("a dark `background` alone turns the ink light and the grid dark", async () => {
    const scene = await sceneWith({ background: "black" });
    expect(hex(runOf(scene, "X").color)).toBe("ffffff");
    const grid = nodesOf(scene).find(({ name }) => name === "grid");
    expect(strokesOf(grid)[0].color.r).toBeLessThan(50);
  });

  const sampler = {
    title: "T",
    subtitle: "S",
    caption: "C",
    width: "double",
    height: 400,
    layout: { letters: true, columnCaptions: ["P"] },
    panels: [
      {
        title: "U",
        x: { label: "X", ticks: { minor: true } },
        y: { zeroLine: true },
        legend: { title: "K", boxed: true },
        layers: [
          { type: "area", y: [-1, 3, 2], hatch: "diagonal", label: "A" },
          { type: "points", y: [1, 2, 1], text: ["p", "q", "r"] },
          { type: "band", x: [0, 0.5], text: "B", lineWidth: 1 },
          { type: "rule", y: 0.5 },
        ],
      },
      {
        grid: "minor",
        layers: [
          { type: "line", y: [1, 2], label: "L" },
          { type: "slopefield", slope: "x", samples: 3 },
        ],
      },
      { colorScale: { center: 0 }, layers: [{ type: "points", y: [1, 2], colorBy: [-1, 1] }] },
      { layers: [{ type: "points", x: [0, 1], y: [0, 1], z: [0, 1], colorBy: [0, 1] }] },
    ],
  };
  const roles =
    "title subtitle caption axisLabel tickLabel legendTitle legendLabel panelTitle panelLetter panelCaption annotation pointLabel";
  const stroke = { color: "red", lineWidth: 2 };
  const everyKey = {
    scale: 1.1,
    lineWidth: 3,
    markerSize: 8,
    palette: ["red"],
    padding: 20,
    colorScheme: "magma",
    divergingScheme: ["red", "blue"],
    text: Object.fromEntries(roles.split(" ").map((role) => [role, { color: "red" }])),
    grid: { ...stroke, visible: false, dash: "dotted", minorColor: "red" },
    frame: { style: "box", background: "ivory" },
    axis: stroke,
    zeroLine: stroke,
    ticks: { direction: "in", length: 6, minorLength: 1 },
    series: { patterns: true, thinLineWidth: 2, fillOpacity: 0.5, hatchSpacing: 8, neutralColor: "red" },
    legend: { ...stroke, boxed: true },
    colorBar: { thickness: 4 },
    annotation: { ...stroke, fill: "red" },
    panels: { letters: "(A)", letterPosition: "bottom" },
    planes: { ...stroke, fill: "red", gridColor: "red" },
    columns: { double: 500 },
  };

  test("`panels.gap` parts the panels", async () => {
    const gapWith = async (gap) => {
      const { panels } = await figure({ theme: { panels: { gap } }, layout: { columns: 2 }, panels: [line, line] });
      return panels[1].frame.x - panels[0].frame.x - panels[0].frame.width;
    };
    expect((await gapWith(40)) - (await gapWith(10))).toBeCloseTo(30, 0);
  });

  test("every other key changes the picture", async () => {
    const picture = async (theme, index) => {
      const { scene, diagnostics } = await run({ ...sampler, panels: [sampler.panels[index]], theme });
      expect(scene, diagnostics[0]?.message).toBeDefined();
      return JSON.stringify([
        scene.width,
        nodesOf(scene).map(({ x, y, fill, fills, stroke, path, shape, runs }) => [
          [x, y, fill, fills, stroke, runs?.[0]?.color],
          (path ?? shape)?.coordinates.reduce((sum, value) => sum + Math.abs(value), 0),
        ]),
      ]);
    };
    const plain = await Promise.all(sampler.panels.map((_, index) => picture({}, index)));
    const changes = Object.entries(everyKey).flatMap(([key, value]) =>
      value.constructor === Object
        ? Object.entries(value).map(([inner, one]) => ({ [key]: { [inner]: one } }))
        : { [key]: value },
    );
    for (const change of changes) {
      let index = 0;
      while (index < plain.length && (await picture(change, index)) === plain[index]) index++;
      expect(index, JSON.stringify(change)).toBeLessThan(plain.length);
    }
  });
});

describe("built-in themes", () => {
  test("IEEE's letters are centred under each panel's labels", async () => {
    const { panels, texts } = await figure({
      theme: "ieee",
      width: "double",
      layout: { letters: true, columns: 2 },
      panels: [line, line],
    });
    const [letter, label] = ["(b)", "X"].map((wanted) =>
      boundsOf(texts.findLast(({ text }) => text === wanted).corners),
    );
    expect((letter.left + letter.right) / 2).toBeCloseTo(panels[1].frame.x + panels[1].frame.width / 2, 0);
    expect(letter.top).toBeGreaterThan(label.bottom);
  });

  test("Elsevier's scripts stop at 6 pt, in plain text and in maths", async () => {
    const scene = await sceneWith("elsevier", { y: { scale: "log", range: [1e-9, 10], label: "$e^{-x^2}$" } });
    expect(Math.min(...runsOf(scene).map(({ size }) => size))).toBeCloseTo(6);
  });

  test.each(["inset", "point-labels", "keys", "candlestick"])("%s keeps to Science's least sizes", async (name) => {
    const { scene } = await run(fixture(`${name}.plot.yaml`), files, { theme: "science" });
    expect(Math.min(...strokesOf(scene).map(({ width }) => width))).toBeGreaterThanOrEqual(0.5);
    expect(Math.min(...nodesOf(scene).flatMap(({ runs }) => runs?.[0]?.size ?? []))).toBeGreaterThanOrEqual(6);
  });

  test("a legend stays inside a frame whose ticks point inwards", async () => {
    const { legend, frame } = await figure({ theme: "aps", layers: [{ type: "line", y: [1, 2, 3], label: "L" }] });
    expect(legend.y).toBeGreaterThan(frame.y);
  });

  test("mono tells series apart without colour", async () => {
    const layers = (type) => [1, 2, 3].map((n) => ({ type, y: [n, n + 1], label: `s${n}` }));
    const [lines, bars] = await Promise.all(["line", "bar"].map((type) => sceneWith("mono", { layers: layers(type) })));
    expect(new Set(strokesOf(lines).flatMap(({ width, dash }) => (width === 1.2 ? String(dash) : []))).size).toBe(3);
    expect(nodesOf(bars).length).toBeGreaterThan(
      nodesOf(await sceneWith("default", { layers: layers("bar") })).length + 4,
    );
    const cells = await sceneWith("mono", { layers: [{ type: "points", y: [1, 2], colorBy: [1, 2] }] });
    for (const { r, g, b } of [lines, bars, cells].flatMap(coloursOf)) expect([g, b]).toEqual([r, r]);
  });

  test("the assay example has no warning", async () => {
    expect((await figure(fixture("assay.plot.yaml"), files)).panels).toHaveLength(3);
  });
});

describe("under a theme of odd colours at double scale, nothing of the default is left", () => {
  const theme = {
    scale: 2,
    color: "#2a0a3c",
    background: "#fff3d0",
    palette: ["#a11", "#1a3", "#31a", "#a71", "#17a", "#a17", "#571"],
    colorScheme: ["#402", "#fc6"],
    divergingScheme: ["#204", "#6cf"],
  };
  const usual =
    "0072b2 d55e00 009e73 cc79a7 e69f00 56b4e9 8a8f98 f7f8fa fcfcfd f3f4f7 dcdfe4 cfd2d7 440154 fde725".split(" ");

  // These are slow, and draw nothing that the others don't.
  const slow = /^(surfaces|sombrero|folium|volcano)\./;

  test.each(names.filter((name) => name.endsWith(".plot.yaml") && !slow.test(name)))("%s", async (name) => {
    const text = fixture(name).replace(/^(theme|width|height):.*\n/gm, "");
    const { scene } = await run(`${text}\nwidth: 1000\nheight: 800\ntheme: ${JSON.stringify(theme)}`, files);
    const own = (colour) => text.includes(colour) || (colour === "ffffff" && text.includes("white"));
    const left = coloursOf(scene).filter(
      (color) => (color.r === color.g && color.g === color.b) || usual.includes(hex(color)),
    );
    expect([...new Set(left.map(hex))].filter((colour) => !own(colour) && !text.includes("silver"))).toEqual([]);
    if (!/\bsize:/.test(text))
      expect(
        Math.min(
          ...nodesOf(scene).flatMap(({ runs }) => (runs?.length ? Math.max(...runs.map(({ size }) => size)) : [])),
        ),
      ).toBeGreaterThanOrEqual(12);
  });
});
