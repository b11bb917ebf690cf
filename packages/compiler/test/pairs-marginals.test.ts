import { describe, expect, test } from "vitest";
import { live } from "./live-support.ts";
import { boundsOf, faults, figure, nodesOf, textsOf } from "./support.ts";

const columns = { a: [1, 2, 3, 4, 5, 6], b: [20, 10, 40, 30, 60, 50], c: [7, 9, 8, 9, 7, 8], g: [..."pqpqpq"] };
const data = { columns };
const points = { type: "points", x: "a", y: "b" };
const typesOf = ({ panels }) => panels.map(({ layers }) => layers.map(({ type }) => type).join("+"));
const totalsOf = ({ layers }) => layers[0].series.map(({ stats }) => stats.counts.reduce((a, b) => a + b));
const huesOf = (scene, type) =>
  new Set(
    nodesOf(scene)
      .filter(({ name }) => name === type)
      .flatMap(nodesOf)
      .flatMap(({ fill }) => (fill ? `${[fill.r, fill.g, fill.b]}` : [])),
  );

describe("pairs", () => {
  test("a column has one range, labelled outside, and the diagonal's counts have no labels", async () => {
    const drawn = await figure({ data, pairs: { columns: ["a", "b", "c"], by: "g" } });
    const { panels, texts } = drawn;
    for (const [index, { axes, layers }] of panels.entries()) {
      const [row, column] = [Math.floor(index / 3), index % 3];
      expect(axes.x.range).toEqual(panels[column].axes.x.range);
      if (row === column) expect([axes.y.ticks, totalsOf(panels[index])]).toEqual([[], [3, 3]]);
      else {
        expect(axes.y.range).toEqual(panels[row].axes.x.range);
        expect(layers[0].series[0].points[0]).toEqual([column, row].map((at) => columns["abc"[at]][0]));
      }
    }
    const [first, last] = [panels[0].frame, panels[8].frame];
    const isAmong = ({ left, right, bottom }) =>
      right > first.x && left < last.x + last.width && bottom < last.y + last.height;
    expect(texts.filter(({ role, corners }) => role === "tick-label" && isAmong(boundsOf(corners)))).toEqual([]);
    expect(textsOf(drawn, "axis-label").sort()).toEqual([..."aabbcc"]);
    expect(textsOf(drawn, "legend-label")).toEqual(["p", "q"]);
  });

  test("a corner has the spec's layers, and the diagonal their rows and colour", async () => {
    const layers = [
      { type: "function", y: "x", label: "same" },
      { type: "points", steps: [{ head: 5 }], filter: "a > 1" },
    ];
    const pairs = { columns: ["a", "b"], corner: true, diagonal: { type: "histogram", bins: 2 } };
    const drawn = await figure({ data, pairs, layers });
    expect(typesOf(drawn)).toEqual(["histogram", "function+points", "histogram"]);
    expect(drawn.series[0].stats.counts).toEqual([2, 2]);
    expect(huesOf(drawn.scene, "histogram")).toEqual(huesOf(drawn.scene, "points"));
  });

  test("a zoom moves a column everywhere, and is written for that column", async () => {
    const first = await live({ data, panels: [{ pairs: ["a", "b"] }] });
    const zoomed = await first.after(first.panel.zoom(2));
    expect(zoomed.inspected[1].axes.y.range).toEqual(zoomed.axes.x.range);
    expect(zoomed.axes.x.range).not.toEqual(first.axes.x.range);
    expect(zoomed.viewEdits().map(({ place }) => place)).toEqual(["panels[0].pairs.axes.a"]);
  });
});

describe("marginals", () => {
  test.each([
    ["histogram", false, "xx"],
    ["density", true, "xx"],
    ["box", false, "yy"],
  ])("%s lines up with the plot (swap: %s)", async (marginals, swap, names) => {
    const { panels, scene } = await figure({
      data,
      marginals,
      swap,
      y: { scale: "log" },
      layers: [{ ...points, by: "g" }],
    });
    const [plot, ofX, ofY] = panels;
    expect([ofX.axes[names[0]].range, ofY.axes[names[1]].range]).toEqual([plot.axes.x.range, plot.axes.y.range]);
    const [top, right] = swap ? [ofY, ofX] : [ofX, ofY];
    expect(top.frame).toMatchObject({ x: plot.frame.x, width: plot.frame.width });
    expect(right.frame).toMatchObject({ y: plot.frame.y, height: plot.frame.height });
    expect(huesOf(scene, marginals)).toContain([...huesOf(scene, "points")][1]);
    expect(scene.description).toContain("with a marginal");
  });

  test("each facet counts its own rows, once, on one scale", async () => {
    const layers = [points, { ...points, marker: "plus" }].map((one) => ({ ...one, filter: "a > 1" }));
    const { panels } = await figure({ data, facet: "g", legend: false, marginals: "histogram", layers });
    expect([1, 2, 4, 5].flatMap((at) => totalsOf(panels[at]))).toEqual([2, 2, 3, 3]);
    expect(panels[1].axes.y.range).toEqual(panels[4].axes.y.range);
  });

  test("a rug is inside the frame, and categories have none", async () => {
    const drawn = await figure({ data, marginals: "rug", layers: [{ ...points, x: "g" }] });
    expect(typesOf(drawn)).toEqual(["points+rug"]);
    expect(drawn.layers[1].series[0].points.map(([, y]) => y)).toEqual(columns.b);
  });

  test("the legend switches a series off in the margins too", async () => {
    const first = await live({ data, marginals: "histogram", layers: [{ ...points, by: "g" }] });
    const next = await first.after({ hidden: ["0 0 p"] });
    expect([first, next].map(({ scene }) => huesOf(scene, "histogram").size)).toEqual([2, 1]);
  });
});

test.each([
  ["pairs: [a, bb]", "1:12 unknown-column"],
  ["pairs: [a, b, a]", "1:15 bad-value"],
  ["pairs: {columns: [a, b], by: gg}", "1:30 unknown-column"],
  ["pairs: {columns: [a, b], axes: {c: {}}}", "1:33 unknown-column"],
  ["pairs: {columns: [a, b], diagonal: {type: points, y: a}}", "1:36 conflicting-keys"],
  ["layers: [{type: points, x: a, y: b}]\npairs: [a, b]", "1:10 conflicting-keys"],
  ["facet: g\npairs: [a, b]", "1:1 unused-key"],
  ["layers: [{type: points, x: aa, y: b}]\nmarginals: box", "1:28 unknown-column"],
  ["marginals: box\nlayers: [{type: function, y: x}]", "1:1 unused-key"],
  ["marginals: box\nlayers: [{type: points, theta: a, r: b}]", "1:1 wrong-coordinates"],
])("a fault is reported once, where it is written: %s", async (spec, fault) => {
  expect(await faults(`${spec}\ndata: ${JSON.stringify(data)}`)).toEqual([fault]);
});
