import { describe, expect, test } from "vitest";
import { faults, figure, labelsOf, run, textsOf } from "./support.ts";

const FILES = {
  "t.csv": `start,end,kind,v,count
2024-12-01,2024-12-03,b,4,1
2024-03-01,2024-03-02,a,-1,2
2024-01-05,2024-01-09,b,2,3
2024-04-01,2024-04-02,a,30,4
`,
};
const draw = (keys, more, expected) =>
  figure({ data: "t.csv", layers: [{ type: "points", x: "v", y: "v", ...keys }], ...more }, FILES, expected);
const ys = (series) => series.flatMap(({ points }) => points.map(([, y]) => y));
const inPanels = ({ panels }) => panels.map(({ layers }) => ys(layers[0].series));
const titlesOf = (drawn) => textsOf(drawn, "panel-title");

describe("an expression in a layer", () => {
  test("gives words for series, in the order in which they are written", async () => {
    expect(textsOf(await draw({ by: 'v < 0 ? "down" : "up"' }), "legend-label")).toEqual(["down", "up"]);
  });

  test("gives categories, on either axis", async () => {
    const bar = { type: "bar", aggregate: "sum" };
    expect(labelsOf((await draw({ ...bar, x: "upper(kind)" })).axes.x)).toEqual(["B", "A"]);
    expect(labelsOf((await draw({ ...bar, y: "upper(kind)" })).axes.y)).toEqual(["B", "A"]);
  });

  test("gives dates", async () => {
    expect(labelsOf((await draw({ x: "start + 12 hour" })).axes.x).join()).toContain("Jul");
  });

  test.each([
    ['monthName(start, "short")', ["Jan", "Mar", "Apr", "Dec"]],
    ["cut(v, 0, 3, 10)", ["< 0", "0–3", "3–10", "≥ 10"]],
  ])("%s keeps its order on an axis, in a legend and among facets", async (source, order) => {
    for (const [name, steps] of [[source], ["m", [{ compute: { m: source } }, { sort: "-v" }]]]) {
      expect(labelsOf((await draw({ x: name, steps }, { facet: "kind" })).panels[1].axes.x)).toEqual(order);
      expect(textsOf(await draw({ by: name, steps }), "legend-label")).toEqual(order);
      expect(titlesOf(await draw({ steps }, { facet: name })).map((title) => title.replace(/^[vm] /, ""))).toEqual(
        order,
      );
    }
  });

  test("has windows that span the filtered rows of all facets", async () => {
    const warned = ["window-across-series"];
    expect(inPanels(await draw({ y: "cumsum(v)" }, { facet: "kind" }, warned))).toEqual([
      [4, 5],
      [3, 35],
    ]);
    const facet = { row: "kind", column: "v > median(v)" };
    expect(inPanels(await draw({ y: "row()", filter: "v > 0" }, { facet }, warned))).toEqual([[2], [1], [], [3]]);
  });

  test("highlights and filters by its functions", async () => {
    expect(
      ys((await draw({ filter: 'rank(-v) <= 2 and startsWith(kind, "b")', highlight: "row() == 1" })).series),
    ).toEqual([4]);
  });

  test.each([
    [{ y: "(end - start) / 86400000" }, {}, [2, 1, 4, 1]],
    [{ y: "(end - start) / 86400000" }, { y: { unit: "day" } }, [2, 1, 4, 1]],
    [{ y: "(end - start) / 1000 * (1 s)" }, { y: { unit: "day" } }, [2, 1, 4, 1]],
    [{ filter: "start > max(start) - 7 * 86400000" }, {}, [4]],
    [{ y: "(end - start) / (1 day)" }, {}, [2, 1, 4, 1]],
    [{ y: "end - start" }, { y: { unit: "hour" } }, [48, 24, 96, 24]],
    [{ filter: "end - start > 36 hour" }, {}, [4, 2]],
    [{ y: "count(v + 1)" }, {}, [5, 0, 9, 124]],
    [{ y: "count / count()" }, {}, [0.25, 0.5, 0.75, 1]],
    [{ y: "lag(v)" }, { define: { lag: "2" } }, [8, -2, 4, 60]],
    [{ filter: 'same(kind, "a")' }, { define: { "same(p, q)": "p == q" } }, [-1, 30]],
    [{ y: "month(START)" }, { define: { month: "30" } }, [12, 3, 1, 4]],
  ])("%j keeps its meaning beside %j", async (keys, more, expected) => {
    expect(ys((await draw(keys, more)).series)).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  });
});

describe("facets", () => {
  test("leave out the values that steps have removed", async () => {
    expect(inPanels(await draw({ steps: [{ filter: "v > 2" }] }, { facet: "count" }))).toEqual([[4], [30]]);
  });

  test("keep a layer whole if it lacks the expression's columns", async () => {
    const layers = [
      { type: "points", y: "v" },
      { type: "points", data: { columns: { w: [7] } }, y: "w" },
    ];
    const { panels } = await figure({ data: "t.csv", facet: 'v > 3 ? "high" : "low"', layers }, FILES);
    expect(panels.map((panel) => panel.layers.map(({ series }) => ys(series)))).toEqual([
      [[4, 30], [7]],
      [[-1, 2], [7]],
    ]);
  });

  test("report a fault at its column", async () => {
    expect(await faults("data: t.csv\nfacet: lower(knd)\nlayers: [{type: points, y: v}]", FILES)).toEqual([
      "2:14 unknown-name",
    ]);
  });
});

test.each([
  ["{sort: v, by: kind}", "7:19 unknown-key", "no other keys"],
  ["{head: 1, groupby: kind}", "7:19 unknown-key", "`by`"],
  ["{filter: v > 0, sort: v}", "7:25 unknown-key", "a step of its own"],
  ["{mutate: {w: v}, by: kind}", "7:10 unknown-key", "`compute`"],
  ["{select: [v]}", "7:10 unknown-key", "A step starts with `filter`"],
  ["{wider: kind}", "7:10 missing-key", "`values`"],
  ["{fit: {x: v, y: v, dash: dashed}}", "7:28 misplaced-key", "a layer"],
  ["{compute: {z: w + v}}", "7:27 unknown-name", "The columns at this step are `start`, `end`, `kind`, `w`, `count`."],
  ["{compute: {z: ema(w, 0.1)}, by: knd}", "7:23 yaml-comma", "quotes"],
  ['{compute: {z: "2 * mean(sum(sum(sin(j * k * w), k, 1, 1e6), j, 1, 1e6))"}}', "7:23 too-much-work", ""],
])("the step %s is reported at %s", async (step, place, cure) => {
  const spec = `data: t.csv\nlayers:\n  - type: points\n    y: z\n    steps:\n      - {rename: {v: w}}\n      - ${step}`;
  const { diagnostics } = await run(spec, FILES);
  expect(diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([place]);
  expect(diagnostics[0].hint).toContain(cure);
});

test("a join reads a file that no layer names, and reports a bad cell at its line there", async () => {
  const data = { t: { file: "t.csv", steps: [{ join: "kinds", by: "kind" }] }, kinds: "kinds.csv" };
  const spec = { data, layers: [{ type: "points", data: "t", y: "v * weight" }] };
  const { series } = await figure(spec, { ...FILES, "kinds.csv": "kind,weight\na,2\nb,10\n" });
  expect(ys(series)).toEqual([40, -2, 20, 60]);
  const { diagnostics } = await run(spec, { ...FILES, "kinds.csv": "kind,weight\nc,1\na,2\nb,1O\nd,3\n" });
  expect(diagnostics).toMatchObject([{ code: "bad-cell", file: "kinds.csv", line: 4 }]);
});
