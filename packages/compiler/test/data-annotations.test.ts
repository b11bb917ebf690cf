import { describe, expect, test } from "vitest";
import { boundsOf, faults, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";
import { downwards, marksOf, rounded } from "./table-support.ts";

const FILES = {
  "t.csv": `site,group,t,v,day,note
north,a,1,1,2024-01-01,<b>x</b>
north,a,2,3,2024-01-02,$1 or 2$
north,b,1,10,2024-01-03,\\alpha {t}
north,b,2,14,2024-01-04,
south,a,1,5,2024-01-05,p
south,a,2,9,2024-01-06,q
south,b,1,20,2024-01-07,r
south,b,2,,2024-01-08,s`,
};
const POINTS = "{type: points, x: t, y: v, by: group}";
const spec = (layers, more = "") => `data: t.csv\n${more}\nlayers:\n${layers.map((one) => `  - ${one}`).join("\n")}`;
const draw = (layers, more = "", expected = []) => figure(spec(layers, more), FILES, expected);
const heightsOf = ({ series }) => series.map(({ paths }) => rounded(paths.map(([[, y]]) => y)));
const notesOf = (drawn) => textsOf(drawn, "annotation");
const boxOf = (drawn, words) => boundsOf(drawn.texts.find(({ text }) => text === words).corners);

describe("marks", () => {
  test("a summary gives a mark for each series and facet", async () => {
    const drawn = await draw(
      [POINTS, '{type: rule, by: group, y: mean(v), text: "{by}: {mean(v):.1f} of {count(v)}"}'],
      "facet: site",
    );
    expect(drawn.panels.map(({ layers }) => heightsOf(layers[1]))).toEqual([
      [[2], [12]],
      [[7], [20]],
    ]);
    expect(notesOf(drawn)).toEqual(["a: 2.0 of 2", "b: 12.0 of 2", "a: 7.0 of 2", "b: 20.0 of 1"]);
  });

  test("a column gives one for each row that has a value, after steps and filter, and widens the range", async () => {
    const drawn = await draw([
      "{type: points, x: [0, 1], y: [0, 1]}",
      `{type: rule, y: w, steps: [{compute: {w: 2 v}}], filter: 'site == "south"'}`,
    ]);
    expect(heightsOf(drawn.layers[1])).toEqual([[10, 18, 40]]);
    expect(drawn.axes.y.range[1]).toBeGreaterThan(40);
  });

  test("each of a rule's values has its own marks and text", async () => {
    const drawn = await draw([
      POINTS,
      '{type: rule, data: data, y: [min(v), 4, median(v)], text: ["{min(v)}", four, "{median(v)}"]}',
    ]);
    expect(heightsOf(drawn.layers[1])).toEqual([[1, 4, 9]]);
    expect(notesOf(drawn)).toEqual(["1", "four", "9"]);
  });

  test("bands, arrows and rectangles end at their summaries", async () => {
    const filter = `filter: 'group == "a"'`;
    const ends = "from: [min(t), min(v)], to: [max(t), max(v)]";
    const drawn = await draw([
      POINTS,
      `{type: band, ${filter}, y: [mean(v) - std(v), max(v)]}`,
      `{type: arrow, ${filter}, ${ends}, heads: none}`,
      `{type: rect, ${filter}, ${ends}, text: "{count()}"}`,
    ]);
    const [band, arrow, rect] = drawn.layers.slice(1).map(({ series }) => marksOf(series[0]));
    expect(new Set(band.map(([, y]) => y))).toEqual(new Set(rounded([4.5 - Math.sqrt(35 / 3), 9])));
    expect(arrow).toEqual([
      [1, 1],
      [2, 9],
    ]);
    expect(new Set(rect.map(String))).toEqual(new Set(["1,1", "2,1", "2,9", "1,9"]));
    expect(notesOf(drawn)).toEqual(["4"]);
  });

  test("a series has its colour in the other layers, whatever is filtered out, and no second entry in the legend", async () => {
    const drawn = await draw([
      "{type: line, x: day, y: v, by: group}",
      `{type: rule, by: group, filter: 'group == "b"', y: mean(v)}`,
    ]);
    const [line, rule] = ["line", "rule"].map((name) =>
      nodesOf(nodesOf(drawn.scene).find((node) => node.name === name)).flatMap(({ stroke }) => stroke?.color ?? []),
    );
    expect(rule.at(-1)).toEqual(line.at(-1));
    expect(rule.at(-1)).not.toEqual(line[0]);
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b"]);
  });

  test.each([
    ["x", "y"],
    ["y", "x"],
  ])("texts stand at their bars, with categories on %s", async (place, value) => {
    const steps = "steps: [{summarize: {v: mean(v)}, by: [site, group]}], by: group";
    const at = place === "x" ? "[site, v]" : "[v, site]";
    const drawn = await draw([
      `{type: bar, ${steps}, ${place}: site, ${value}: v}`,
      `{type: text, ${steps}, at: ${at}, text: "{v}"}`,
    ]);
    const index = Number(place === "y");
    const middleOf = (ring) =>
      (Math.min(...ring.map((one) => one[index])) + Math.max(...ring.map((one) => one[index]))) / 2;
    const [bars, texts] = drawn.layers;
    expect(rounded(texts.series.map(({ points }) => points.map((one) => one[index])))).toEqual(
      rounded(bars.series.map(({ paths }) => paths.map(middleOf))),
    );
  });

  test("alone, they bring their categories in the order of the rows", async () => {
    const drawn = await figure(
      "data: {columns: {k: [p, q, r], g: [a, b, a], n: [1, 2, 3]}}\nlayers: [{type: rect, by: g, from: [0, k], to: [n, k]}]",
    );
    expect(downwards(drawn.axes.y)).toEqual(["p", "q", "r"]);
    expect(textsOf(drawn, "legend-label")).toEqual(["a", "b"]);
  });

  test("a mean lies between categories that are numbers", async () => {
    const drawn = await draw(
      ["{type: box, x: t, value: v}", "{type: rule, data: data, x: mean(t)}"],
      "x: {scale: category}",
    );
    expect(labelsOf(drawn.axes.x)).toEqual(["1", "2"]);
    expect(marksOf(drawn.layers[1].series[0])[0][0]).toBe(0.5);
  });

  test("units convert to the axis's, and dates stay dates", async () => {
    const drawn = await figure(
      `data: {file: t.csv, units: {v: ms}}\ny: {unit: s}\nlayers: [{type: points, x: day, y: v}, {type: text, data: data, at: ["atMax(day, v)", max(v)], text: "{max(v)}, {atMax(day, v):%d %b}"}]`,
      FILES,
    );
    expect(marksOf(drawn.layers[1].series[0])).toEqual([[Date.UTC(2024, 0, 7), 0.02]]);
    expect(notesOf(drawn).map((text) => text.replace(/\s/g, " "))).toEqual(["20 ms, 07 Jan"]);
  });

  test("they work in polar and 3D panels", async () => {
    const polar = await draw(["{type: points, theta: t, r: v}", "{type: rule, data: data, r: median(v)}"]);
    expect(new Set(marksOf(polar.layers[1].series[0]).map(([, r]) => r))).toEqual(new Set([9]));
    const space = await draw([
      "{type: points, x: t, y: v, z: v}",
      '{type: text, by: group, at: [max(t), max(v), min(v)], text: "{group}"}',
    ]);
    expect(space.layers[1].series.map(marksOf)).toEqual([[[2, 9, 1]], [[2, 20, 10]]]);
  });

  test.each([
    ["a summary with no value", `{type: rule, by: site, filter: 'group == "b"', y: std(v)}`, "", [[2.828427], []]],
    ["a value that a log axis lacks", "{type: rule, by: group, y: min(v) - 2}", "y: {scale: log}", [[], [8]]],
    ["an arrow of no length", "{type: arrow, by: group, from: [1, min(v)], to: [1, 10], heads: none}", "", [[1], []]],
  ])("%s is left out, with a warning", async (_, layer, more, heights) => {
    expect(heightsOf((await draw([POINTS, layer], more, ["points-dropped"])).layers[1])).toEqual(heights);
  });

  test("their number is limited", async () => {
    const layers = spec(["{type: rule, data: data, y: v}"]);
    expect(await faults(layers, FILES, { limits: { series: 7 } })).toEqual([]);
    expect(await faults(layers, FILES, { limits: { series: 6 } })).toEqual(["4:5 too-many-series"]);
  });

  test("a reader can't drag them", async () => {
    const live = (
      await run(spec([POINTS, "{type: rule, data: data, y: max(v)}", "{type: rule, y: 2}"]), FILES, { live: {} })
    ).live();
    expect(live.draggables.filter(({ kind }) => kind === "rule")).toHaveLength(1);
  });
});

describe("text", () => {
  test("words from data are never markup, and a missing one leaves no text", async () => {
    const drawn = await draw([`{type: text, filter: 'site == "north"', at: [t, v], text: "$x$ {note}"}`]);
    expect(notesOf(drawn)).toEqual(["x <b>x</b>", "x $1 or 2$", "x \\alpha {t}"]);
  });

  test("braces stay in maths, when doubled, and in an annotation with no data", async () => {
    const drawn = await draw(
      [
        '{type: text, data: data, at: [1, 1], text: \'$x_{v}$ {{v}} {max(v) > 3 ? "a:b" : "c"} $y = {max(v):.1f}$\'}',
        '{type: text, at: [2, 2], text: "{max(v):.1f} {{v}}"}',
      ],
      "",
      ["unknown-placeholder"],
    );
    expect(notesOf(drawn)[0]).toBe("xᵥ {v} a:b y = 20.0");
    expect(notesOf(drawn)[1]).toBe("{max(v):.1f} {{v}}");
  });

  test("with no format, a cell keeps its spelling and a result is rounded", async () => {
    const drawn = await figure(
      'data: {columns: {v: [-1.50]}}\nlayers: [{type: text, steps: [{compute: {w: v / 7}}], at: [0, v], text: "{v} {w} {v / 9}"}]',
    );
    expect(notesOf(drawn)).toEqual(["−1.50 −0.214 −0.167"]);
  });

  test("the texts of several series at one place stand one under the other", async () => {
    const drawn = await draw([
      POINTS,
      '{type: text, by: group, space: panel, at: [0.5, 0.95], text: "n = {count(v)}"}',
    ]);
    expect(boxOf(drawn, "n = 3").top).toBeGreaterThan(boxOf(drawn, "n = 4").bottom);
  });
});

describe("beside the frame", () => {
  const STEPS = "steps: [{summarize: {m: mean(v), n: count(v)}, by: site}]";
  const column = (at, key) => `{type: text, ${STEPS}, at: ${at}, text: "{${key}:.2f}", heading: the ${key}}`;

  test.each([
    ["x: m, y: site", "[right, site]", ""],
    ["x: site, y: m", "[site, right]", "swap: true"],
  ])("columns are level with their categories, in room of their own: %s", async (keys, at, more) => {
    const drawn = await draw([`{type: points, ${STEPS}, ${keys}}`, column(at, "m"), column(at, "n")], more);
    const [north, south, count, heading] = ["7.00", "11.33", "4.00", "the m"].map((words) => boxOf(drawn, words));
    const middle = ({ top, bottom }) => (top + bottom) / 2;
    const { x, y, width, height } = drawn.frame;
    expect(middle(north)).toBeCloseTo(y + height / 4, 0);
    expect(middle(south)).toBeCloseTo(y + (3 * height) / 4, 0);
    expect(Math.min(south.left, heading.left)).toBeGreaterThan(x + width);
    expect(count.left).toBeGreaterThan(north.right);
    expect(count.right).toBeLessThan(432);
    expect(heading.bottom).toBeLessThan(y);
  });

  test("on the left they are clear of the axis, and series that share a category are clear of each other", async () => {
    const drawn = await draw([
      "{type: points, x: v, y: site, by: group}",
      '{type: text, by: group, filter: t == 1, at: [left, site], text: "v = {v}"}',
    ]);
    expect(boxOf(drawn, "v = 10").right).toBeLessThan(boxOf(drawn, "site").left);
    expect(boxOf(drawn, "v = 10").left).toBeGreaterThan(0);
    expect(boxOf(drawn, "v = 10").top).toBeGreaterThan(boxOf(drawn, "v = 1").bottom);
  });
});

test.each([
  ["{type: rule, y: mean(v)}", "5:21 no-data"],
  ["{type: text, at: [right, site], text: a}", "5:30 no-data"],
  ["{type: rule, data: data, y: mean(vv)}", "5:38 unknown-name"],
  ["{type: rule, data: data, y: sites}", "5:33 unknown-column"],
  ["{type: rule, by: grup, y: 1}", "5:22 unknown-column"],
  ["{type: rule, data: data, y: site}", "5:33 scale-mismatch"],
  ['{type: rule, data: data, y: 1, text: "is {max(vv)}"}', "5:51 unknown-name"],
  ['{type: rule, data: data, y: 1, text: "is {max(v):2f}"}', "5:46 bad-format"],
  ['{type: rule, data: data, y: 1, text: "is {site:.2f}"}', "5:46 bad-format"],
  ['{type: rule, data: data, y: 1, text: "is {day:.2f}"}', "5:46 bad-format"],
  ["{type: rule, data: data, y: [1, max(v)], text: [a, b, c]}", "5:52 length-mismatch"],
  ["{type: text, data: data, at: [1, site], space: panel, text: a}", "5:38 wrong-coordinates"],
  ["{type: text, data: data, at: [top, max(v)], text: a}", "5:35 wrong-coordinates"],
  ["{type: text, data: data, at: [right, max(v)], text: a, angle: 9}", "5:60 conflicting-keys"],
  ["{type: text, at: [1, 1], text: a, heading: b}", "5:39 conflicting-keys"],
  ["{type: rule, filter: v > 99, y: max(v)}", "5:26 nothing-drawn"],
])("%s is reported at its place", async (layer, fault) => {
  expect(await faults(spec([POINTS, layer]), FILES)).toEqual([fault]);
});

describe("at a category", () => {
  const DOTS = "{type: points, x: group, y: v}";
  const notes = async (at, text, keys = "data: data", more = "") =>
    notesOf(await draw([DOTS, `{type: text, ${keys}, at: [${at}], text: "${text}"}`], more));

  test("a summary spans its rows, within the series and facet", async () => {
    expect(await notes("group, top", "{count(v)}")).toEqual(["4", "3"]);
    expect(await notes("group, top", "{group} {sum(v)}", "by: site")).toEqual(["a 4", "a 14", "b 24", "b 20"]);
    expect(await notes("group, max(v)", "{mean(v)}", "data: data", "facet: site")).toEqual(["2", "12", "7", "20"]);
  });

  test.each([
    ["text", "at: [group, max(v)], text: x", [9, 20]],
    ["arrow", "from: [group, min(v)], to: [group, max(v)]", [1, 9, 10, 20]],
    ["rule", "from: [group, min(v)], to: [group, max(v)]", [1, 9, 10, 20]],
    ["rect", "from: [group, min(v)], to: [group, max(v)]", [1, 9, 10, 20]],
  ])("so does a position of a %s", async (type, keys, expected) => {
    const { layers } = await draw([DOTS, `{type: ${type}, data: data, ${keys}}`]);
    const heights = marksOf(layers[1].series[0]).map(([, y]) => y);
    expect([...new Set(heights)].sort((a, b) => a - b)).toEqual(expected);
  });

  test("and the text of a band", async () => {
    const drawn = await draw([DOTS, '{type: band, data: data, x: [group, group], text: "{max(v)}"}']);
    expect(notesOf(drawn)).toEqual(["9", "20"]);
  });

  test("a row's own number is set against the whole series", async () => {
    const steps = "steps: [{summarize: {v: sum(v)}, by: group}]";
    expect(await notes("group, v", "{v / sum(v):.0%}", steps)).toEqual(["29%", "71%"]);
    expect(await notes("group, v", "{v} of {sum(v)}", steps)).toEqual(["18 of 62", "44 of 62"]);
  });

  test("numbers serve as categories for a text of summaries, but not for a position alone", async () => {
    const drawn = await draw([
      POINTS,
      '{type: text, data: data, at: [t, top], text: "{count(v)}"}',
      "{type: text, data: data, at: [t, mean(v)], text: x}",
    ]);
    expect(notesOf(drawn).slice(0, 2)).toEqual(["4", "3"]);
    expect(marksOf(drawn.layers[2].series[0]).map(([, y]) => y)).toEqual(rounded([62 / 7, 62 / 7]));
  });

  test("a text stands clear of its value, and the range makes room", async () => {
    const layers = (keys) => [DOTS, `{type: text, data: data, at: [group, max(v)], text: "{group}!", ${keys}}`];
    const [free, fixed] = [await draw(layers("")), await draw(layers("anchor: center"))];
    expect(free.axes.y.range[1]).toBeGreaterThan(fixed.axes.y.range[1]);
    const range = "y: {range: [0, 30]}";
    const [above, on] = [await draw(layers(""), range), await draw(layers("anchor: center"), range)];
    expect(boxOf(above, "b!").bottom).toBeLessThan(boxOf(on, "b!").top + 2);
  });
});

test("columns beside the frame line up between facets", async () => {
  const column = (text) => `{type: text, data: data, at: [right, group], text: "${text}"}`;
  const layers = ["{type: points, x: v, y: group}", column("{site}{max(v)^4:d}"), column("{site} {group}")];
  const drawn = await draw(layers, "facet: {row: site}");
  expect(boxOf(drawn, "north81").right).toBeCloseTo(boxOf(drawn, "south160000").right, 0);
  expect(boxOf(drawn, "north a").right).toBeCloseTo(boxOf(drawn, "south a").right, 0);
});
