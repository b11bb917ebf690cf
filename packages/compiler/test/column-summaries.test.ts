import { describe, expect, it } from "vitest";
import { faults, figure, run } from "./support.ts";

const data = { columns: { s: [1, 2, 3, 4, 5], rate: [2, -8, 4, 6, null], kind: ["a", "a", "b", "b", "b"] } };
const points = (more) => ({ type: "points", x: "s", y: "rate", ...more });
const ysOf = (series) => series.flatMap(({ points }) => points.map(([, y]) => Number(y.toFixed(6))));

describe("summaries of a column", () => {
  it.each([
    ["rate / max(abs(rate))", [0.25, -1, 0.5, 0.75]],
    ["rate - min(rate) + 2median(rate)", [16, 6, 18, 20]],
    ["rate / sum(`rate`)", [0.5, -2, 1, 1.5]],
    // scipy.stats.zscore with ddof=1
    ["(rate - mean(rate)) / std(rate)", [0.160817, -1.447352, 0.482451, 0.804084]],
    ["max(rate, mean((rate - mean(rate))^2) - 26)", [3, 3, 4, 6]],
  ])("%s", async (y, expected) => {
    expect(ysOf((await figure({ data, layers: [points({ y, filter: "s < 5" })] })).series)).toEqual(expected);
  });

  it("span the rows that pass the filter, in every series and facet", async () => {
    const layer = points({ y: "rate / max(rate)", filter: "rate < max(rate)" });
    expect(ysOf((await figure({ data, layers: [{ ...layer, by: "kind" }] })).series)).toEqual([0.5, -2, 1]);
    const { panels } = await figure({ data, facet: "kind", layers: [layer] });
    expect(panels.map(({ layers }) => ysOf(layers[0].series))).toEqual([[0.5, -2], [1]]);
  });

  it("take a spread of temperatures as a difference", async () => {
    const warm = { columns: { s: [1, 2, 3], rate: [10, 20, 30] }, units: { rate: "degC" } };
    const { series } = await figure({ data: warm, layers: [points({ y: "(rate - mean(rate)) / std(rate)" })] });
    expect(ysOf(series)).toEqual([-1, 0, 1]);
  });

  it("warn where a column has their name", async () => {
    const spec = { data: { columns: { s: [1, 2], mean: [3, 4] } }, layers: [points({ y: "mean(s)" })] };
    expect(ysOf((await figure(spec, {}, ["shadowed-function"])).series)).toEqual([3, 8]);
  });

  it("keep units, and give way to the spec's own functions", async () => {
    const metres = { data: { ...data, units: { rate: "m" } }, y: { unit: "cm" } };
    expect(ysOf((await figure({ ...metres, layers: [points({ y: "max(rate) - rate" })] })).series)).toEqual([
      400, 1400, 200, 0,
    ]);
    const own = { data, define: { "mean(v)": "v / 2" }, layers: [points({ y: "mean(rate)" })] };
    expect(ysOf((await figure(own)).series)).toEqual([1, -4, 2, 3]);
  });
});

describe("hints for habits from other tools", () => {
  const fit = (model) => ({ type: "fit", x: "s", y: "rate", model, parameters: { a: 1 } });
  it.each([
    [{ layers: [points({ y: "rate / avg(rate)" })] }, "write `mean(column)`"],
    [{ layers: [points({ y: "shift(rate)" })] }, "`lag(column, 1)`"],
    [{ layers: [{ type: "function", y: "x / max(x)" }] }, "only in a channel or `filter`"],
    [{ layers: [points({ y: "$2*1000" })] }, "`rate*1000`"],
    [{ layers: [points({ y: "$2" })] }, "`{column: 2}`"],
    [{ layers: [fit("a * s")] }, "Write `x` for `s`"],
    [{ layers: [fit("a * x + offset")] }, "`offset: 1` to `parameters`"],
    [{ y: { ticks: { format: "%.1f" } }, layers: [points()] }, 'Write `".1f"`'],
    [{ y: { ticks: { format: "{x:.0f} m" } }, layers: [points()] }, "`suffix`"],
    [{ layers: [{ type: "bar", x: "s", y: "rate", text: { format: "%5i" } }] }, 'Write `"d"`'],
  ])("%j", async (spec, cure) => {
    expect((await run({ data, ...spec })).diagnostics[0].hint).toContain(cure);
  });

  it.each([
    ["width: 6\nheight: 4", "2:8"],
    ["width: 400\nheight: 4", "3:9"],
  ])("reports a tiny figure at its size: %j", async (size, place) => {
    expect(await faults(`layers: [{type: function, y: x}]\n${size}`)).toEqual([`${place} no-room`]);
  });
});

it("summaries can't get round the limits on an expression", async () => {
  const y = `${"max(".repeat(5000)}v${")".repeat(5000)}`;
  const found = await faults({ data: { columns: { v: [1, 2] } }, layers: [{ type: "line", y }] });
  expect(found.map((fault) => fault.split(" ")[1])).toEqual(["expression-too-large"]);
});
