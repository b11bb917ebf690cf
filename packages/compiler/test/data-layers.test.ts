import { describe, expect, test } from "vitest";
import { faults, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const RUNS = { "runs.csv": "time,temp,sigma\n0,1.5,0.1\n1,2.5,0.2\n2,2,0.3\n" };

describe("channels", () => {
  test("columns by name, by loose name, by number and by expression", async () => {
    const { series } = await figure(
      `data: runs.csv
layers:
  - {type: points, x: time, y: temp}
  - {type: points, x: " TIME", y: {column: 3}}
  - {type: points, y: 2 * temp + time}`,
      RUNS,
    );
    expect(series.map(({ points }) => points.join(" "))).toEqual([
      "0,1.5 1,2.5 2,2",
      "0,0.1 1,0.2 2,0.3",
      "0,3 1,6 2,6",
    ]);
  });

  test("odd headers match literally, and are never markup", async () => {
    const files = { "a.csv": "run.2,Speed [m/s],it's<br/>\n1,2,3\n2,4,5\n" };
    const drawn = await figure({ data: "a.csv", layers: [{ type: "line", x: "run.2", y: "it's<br/>" }] }, files);
    expect(textsOf(drawn, "axis-label")).toEqual(["run.2", "it's<br/>"]);
    const computed = await figure({ data: "a.csv", layers: [{ type: "points", y: "`Speed [m/s]` / 2" }] }, files);
    expect(computed.series[0].points.join(" ")).toBe("0,1 1,2");
  });

  test("a list of names is a series for each", async () => {
    const drawn = await figure("data: runs.csv\nlayers: [{type: line, x: time, y: [temp, sigma]}]", RUNS);
    expect(textsOf(drawn, "legend-label")).toEqual(["temp", "sigma"]);
  });

  test.each([
    ["{rows: [[t, v], [0, 5], [1, 6]]}"],
    ["{rows: [{t: 0, v: 5}, {v: 6, t: 1}]}"],
    ["{columns: {t: [0, 1], v: [5, 6]}}"],
  ])("inline data %s", async (data) => {
    const { series } = await figure(`data: ${data}\nlayers: [{type: points, x: t, y: v}]`);
    expect(series[0].points.join(" ")).toBe("0,5 1,6");
  });

  test("dates make a time axis", async () => {
    const { axes } = await figure("layers: [{type: line, x: [2018-01-01, 2026-01-01], y: [1, 2]}]");
    expect(axes.x.ticks).toContainEqual({ value: Date.UTC(2022, 0), label: "2022" });
  });
});

describe("gaps and limits", () => {
  test("a blank breaks the line, and a lone value is a dot", async () => {
    const { series, scene } = await figure("layers: [{type: line, y: [4, 5, null, 7, null, 6, 2]}]");
    expect(series[0].paths.map((path) => path.join(" "))).toEqual(["0,4 1,5", "3,7", "5,6 6,2"]);
    expect(nodesOf(scene).filter(({ kind }) => kind === "symbols")).toHaveLength(1);
  });

  test("a zero on a log axis is dropped and counted", async () => {
    const drawn = await figure("y: {scale: log}\nlayers: [{type: points, y: [1, 0, 10]}]", {}, ["points-dropped"]);
    expect(drawn.diagnostics[0].message).toContain("1 of 3");
    expect(drawn.series[0].points).toHaveLength(2);
  });

  test("an error bar below zero runs to the floor of a log axis", async () => {
    const { scene, frame } = await figure("y: {scale: log}\nlayers: [{type: points, y: [2, 20], yError: 5}]");
    const [bars] = nodesOf(scene).find(({ name }) => name === "points").children;
    expect(bars.path.coordinates[1]).toBeCloseTo(frame.y + frame.height, 9);
  });

  test("the range holds the error bars", async () => {
    const { axes } = await figure("layers: [{type: points, y: [2, 3], yError: {low: 1, high: [0, 7]}}]");
    expect(axes.y.range[0]).toBeLessThan(1);
    expect(axes.y.range[1]).toBeGreaterThan(10);
  });

  test("y fits the rows within the x range", async () => {
    const { axes } = await figure("x: {range: [1, 3]}\nlayers: [{type: line, y: [1000, 2, 3, 4]}]");
    expect(axes.y.range.map(Math.round)).toEqual([2, 4]);
  });

  test("a line is cut where it leaves the frame", async () => {
    const { series } = await figure("y: {range: [0, 1]}\nlayers: [{type: line, y: [0, 2, 0]}]");
    expect(series[0].paths.flat(2)).toEqual([0, 0, 0.5, 1, 1.5, 1, 2, 0].map((value) => expect.closeTo(value, 12)));
  });

  test("years get whole ticks", async () => {
    const { axes } = await figure("layers: [{type: line, x: [2019, 2020, 2021], y: [1, 2, 3]}]");
    expect(labelsOf(axes.x)).toEqual(["2019", "2020", "2021"]);
  });

  test.each([[[2.5]], [[2.5, 2.5]], [[0, 0]], [[0.3, 0.1 + 0.2]], [[1e300, 1e300]]])("%j gets room", async (y) => {
    const { axes } = await figure({ layers: [{ type: "points", y }] });
    expect(axes.y.range[0]).toBeLessThan(y[0] * 0.99 - 1e-9);
    expect(axes.y.range[1]).toBeGreaterThan(y[0] * 1.01 + 1e-9);
  });

  test("data wholly out of range are not passed over in silence", async () => {
    expect(await faults("x: {range: [5, 6]}\nlayers: [{type: points, y: [1, 2]}]")).toEqual(["2:28 nothing-drawn"]);
  });
});

describe("mistakes", () => {
  test("a misspelt column names the likely one", async () => {
    const { diagnostics, scene } = await run("data: runs.csv\nlayers: [{type: line, y: tmep}]", RUNS);
    expect(scene).toBeUndefined();
    expect(diagnostics).toMatchObject([{ code: "unknown-column", line: 2, column: 26, hint: "Did you mean `temp`?" }]);
  });

  test("a bad cell is reported in its own file", async () => {
    const { diagnostics } = await run("data: a.csv\nlayers: [{type: line, y: v}]", {
      "a.csv": "t,v\n1,2\n2,1O\n3,10\n",
    });
    expect(diagnostics).toMatchObject([{ code: "bad-cell", file: "a.csv", line: 3, column: 3 }]);
  });

  test("mistakes of every phase are reported together", async () => {
    const spec = `define: {k: 2 + q}
layers:
  - {type: function, y: 1 + sinn(x), colr: red}
  - {type: line, data: runs.csv, y: tmep}
  - {type: function, y: k * x}`;
    expect((await faults(spec, RUNS)).map((fault) => fault.split(" ")[0])).toEqual(["1:17", "3:29", "3:38", "4:37"]);
  });

  test.each([
    ["layers: [{type: line, x: [1, 2], y: [1, 2, 3]}]", "1:37 length-mismatch"],
    ["layers: [{type: line, y: [1, two, 3]}]", "1:30 bad-cell"],
    ["layers: [{type: line, y: speed}]", "1:26 no-data"],
    ["layers: [{type: points, y: [1], yError: [-1]}]", "1:41 bad-error-bar"],
    ["data: {runs: runs.csv}\nlayers: [{type: line, data: rnus, y: temp}]", "2:29 unknown-data"],
    ["data: gone.csv\nlayers: [{type: line, y: a}, {type: line, y: b}]", "1:7 file-not-found"],
    ["data: runs.csv\nlayers: [{type: line, y: 2}]", "2:26 constant-channel"],
    ["x: {range: [0, 1], scale: log}\nlayers: [{type: line, y: [1]}]", "1:13 bad-range"],
    ["x: {range: [1, 1]}\nlayers: [{type: line, y: [1]}]", "1:12 bad-range"],
    ["x: {range: [2024-02-30, auto]}\nlayers: [{type: line, y: [1]}]", "1:13 bad-date"],
    ["x: {scale: time}\nlayers: [{type: line, x: [1], y: [1]}]", "2:26 scale-mismatch"],
  ])("%s", async (spec, fault) => {
    expect(await faults(spec, RUNS)).toEqual([fault]);
  });
});

test("options replace definitions and data, and say which names were not there", async () => {
  const spec = "define: {k: 1}\ndata: {runs: gone.csv}\nlayers: [{type: points, y: k * temp}]";
  const compilation = await run(spec, RUNS, { set: { k: "10", j: "1" }, data: { runs: "runs.csv" } });
  expect(compilation.inspect().panels[0].layers[0].series[0].points.map(([, y]) => y)).toEqual([15, 25, 20]);
  expect(compilation.unusedOverrides).toEqual({ set: ["j"], data: [] });
  expect(compilation.dependencies).toEqual(["runs.csv"]);
});
