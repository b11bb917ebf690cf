import { describe, expect, test } from "vitest";
import { faults, figure, run } from "./support.ts";
import { expectSilence, marksOf, rounded, sourcesOf, warningOf } from "./table-support.ts";

const spec = (columns, step, keys = "", source = "") =>
  `data: {columns: {${columns}}, ${source}}\nlayers: [{type: points, x: t, y: v, steps: [{resample: t, ${step}}], ${keys}}]`;
const rowsOf = async (...parts) => marksOf((await figure(spec(...parts))).series[0]).join(" ");

describe("rows at the multiples of `every`", () => {
  test.each([
    ["are interpolated", "t: [0, 3, 7], v: [0, 6, 2]", "every: 2", "0,0 2,4 4,5 6,3"],
    ["or take the row before", "t: [0, 3, 6], v: [1, 6, 2]", "every: 2, method: previous", "0,1 2,1 4,6 6,2"],
    ["stay within the data", "t: [-3, 5], v: [-3, 5]", "every: 2", "-2,-2 0,0 2,2 4,4"],
    ["ascend, though the file does not", "t: [4, 0, 2], v: [1, 5, 9]", "every: 1", "0,5 1,7 2,9 3,5 4,1"],
    ["reach a decimal end", "t: [0.1, 0.3], v: [1, 3]", "every: 0.1", "0.1,1 0.2,2 0.3,3"],
    ["keep a blank a gap", "t: [0, 2, 4, 6], v: [2, null, 6, 8]", "every: 1", "0,2 4,6 5,7 6,8"],
    ["leave more than `maxGap` blank", "t: [0, 2, 5], v: [0, 2, 5]", "every: 1, maxGap: 2", "0,0 1,1 2,2 5,5"],
    [
      "and hold no value there",
      "t: [0, 2, 5], v: [0, 2, 5]",
      "every: 1, maxGap: 2, method: previous",
      "0,0 1,0 2,2 5,5",
    ],
    ["invent none past the last value", "t: [0, 1, 2, 3], v: [null, 2, 4, null]", "every: 1", "1,2 2,4"],
    ["skip a row with no position", "t: [0, null, 2], v: [2, 99, 6]", "every: 1", "0,2 1,4 2,6"],
    ["take an expression", "t: [0, 1], v: [0, 8]", "every: 1/2", "0,0 0.5,4 1,8"],
  ])("%s", async (_, columns, step, expected) => {
    expect(await rowsOf(columns, step)).toBe(expected);
  });

  test("convert `every` to the column's unit", async () => {
    expect(await rowsOf("t: [0, 1000], v: [0, 4]", "every: 0.5 s", "", "units: {t: ms}")).toBe("0,0 500,2 1000,4");
  });

  test("of dates start at the months, and are interpolated by the day", async () => {
    const { series } = await figure(spec("t: [2024-01-22, 2024-04-10], v: [0, 79]", "every: month"));
    expect(marksOf(series[0])).toEqual([10, 39, 70].map((days, at) => [Date.UTC(2024, at + 1), days]));
  });

  test("of days start at midnight in the source's zone, also where the clocks change", async () => {
    const columns = 't: ["2024-03-30 00:00", "2024-04-01 00:00"], v: [0, 47]';
    const { series } = await figure(spec(columns, "every: day", "", "timeZone: Europe/Berlin"));
    expect(marksOf(series[0])).toEqual([0, 24, 47].map((hours) => [Date.UTC(2024, 2, 29, 23 + hours), hours]));
  });
});

describe("runs", () => {
  // v is t in run a, and 3 t in run b.
  const SOURCES = sourcesOf({ run: "a b a b a b", t: "0 0 13 8 21 31", v: "0 0 13 24 21 93" });
  const [[, CSV, FILES]] = SOURCES;
  const STEPS = "steps: [{resample: t, every: 10, by: run}]";
  const draw = (keys, more = "") => figure(`${CSV}\n${more}\nlayers: [{${keys}, ${STEPS}}]`, FILES);

  test.each(SOURCES)("are averaged where each has data, from %s", async (_, data, files) => {
    const { series } = await figure(`${data}\nlayers: [{type: line, x: t, y: v, aggregate: mean, ${STEPS}}]`, files);
    expect(marksOf(series[0]).join(" ")).toBe("0,0 10,20 20,40 30,90");
  });

  test("get a band of their deviation", async () => {
    const { series } = await draw("type: area, x: t, y: v, aggregate: {method: mean, error: sd}");
    const heights = marksOf(series[0]).flatMap(([t, v]) => (t === 10 ? v : []));
    expect(heights.sort((a, b) => a - b)).toEqual(rounded([20 - Math.sqrt(200), 20 + Math.sqrt(200)]));
  });

  test.each([
    ["type: bar, x: t, y: v, by: run", ""],
    ["type: stem, x: t, y: v", "facet: run"],
    ["type: line, theta: t / 10, r: v, by: run", ""],
    ["type: line, x: t, y: t, z: v, by: run", ""],
  ])("stay apart: %s %s", async (keys, more) => {
    const series = (await draw(keys, more)).panels.flatMap(({ layers }) => layers[0].series);
    expect(
      series.map((one) =>
        marksOf(one)
          .map((mark) => mark.at(-1))
          .join(),
      ),
    ).toEqual(["0,10,20", "0,30,60,90"]);
  });

  test("are told apart by several columns", async () => {
    const columns = "a: [p, p, p, p], b: [1, 1, 2, 2], t: [0, 2, 0, 2], v: [0, 2, 10, 30]";
    expect(await rowsOf(columns, "every: 1, by: [a, b]", "aggregate: sum")).toBe("0,10 1,21 2,32");
  });
});

describe("mistakes", () => {
  const ROWS = "t: [0, 4], v: [1, 2]";

  test.each([
    ["t: [0, 1, 1], v: [1, 2, 3]", "every: 1", "duplicate-position", "`t` = 1"],
    [ROWS, "every: 0", "bad-step", "above zero"],
    [ROWS, "every: -1", "bad-step", "above zero"],
    [ROWS, "every: 1 s", "unit-mismatch", "has no unit"],
    [ROWS, "every: 1, by: rum", "unknown-column", "rum"],
    ["t: [2024-01-01, 2024-01-09], v: [1, 2]", "every: 2", "bad-step", "not a period"],
  ])("%s with %s", async (columns, step, code, words) => {
    const { diagnostics } = await run(spec(columns, step));
    expect(diagnostics).toMatchObject([{ severity: "error", code, message: expect.stringContaining(words) }]);
  });

  test("too many rows are refused before they are made", async () => {
    expect(await faults(spec(ROWS, "every: 1e-12"))).toEqual(["2:66 data-too-large"]);
  });

  test("a bad cell is reported at its line in the file", async () => {
    const { diagnostics } = await run(
      "data: t.csv\nlayers: [{type: line, x: t, y: v, steps: [{resample: t, every: 1}]}]",
      { "t.csv": "t,v\n0,1\n2,2\n4,3\n6x,4\n" },
    );
    expect(diagnostics).toMatchObject([{ code: "bad-cell", file: "t.csv", line: 5 }]);
  });
});

describe("samples that would mislead", () => {
  const COUNT = [...Array(200).keys()];
  const columns = (v, t = COUNT) => `t: [${t}], v: [${t.map(v)}]`;
  const [SMOOTH, NOISY] = [columns((t) => 1 / (1 + t)), columns((t) => Math.sin(t * t))];
  const RUNS = `${columns((t) => t, [...COUNT, ...COUNT])}, run: [${[...COUNT.map(() => "a"), ...COUNT.map(() => "b")]}]`;
  const OUTAGE = columns(
    (t) => t,
    COUNT.filter((t) => t < 50 || t > 90),
  );

  test.each([
    ["noise", spec(NOISY, "every: 20"), "rows-passed-over", "mean(v)"],
    [
      "a cycle",
      spec(
        columns((t) => Math.cos((Math.PI * t) / 12)),
        "every: 24",
      ),
      "rows-passed-over",
      "bin(t, 24)",
    ],
    ["a sum", spec(SMOOTH, "every: 20", "aggregate: sum"), "rows-passed-over", "sum(v)"],
    [
      "a count in each run",
      spec(RUNS, "every: 20, by: run", "by: run, aggregate: count"),
      "rows-passed-over",
      "count()",
    ],
    ["a sum in a step", spec(SMOOTH, "every: 20}, {compute: {v: cumsum(v)}"), "rows-passed-over", "sum(v)"],
    ["an outage", spec(OUTAGE, "every: 1"), "gap-filled", "maxGap: 5"],
  ])("%s gets a warning", async (_, text, code, cure) => {
    expect((await warningOf(text, code)).hint).toContain(cure);
  });

  test.each([
    ["a smooth curve", spec(SMOOTH, "every: 50")],
    ["noise that is not drawn", spec(`${SMOOTH}, w: [${COUNT.map((t) => t % 7)}]`, "every: 20")],
    ["noise at its own spacing", spec(NOISY, "every: 1")],
    ["a sum over runs", spec(RUNS, "every: 20, by: run", "aggregate: sum")],
    ["the same in a step", spec(RUNS, "every: 20, by: run}, {summarize: {v: sum(v)}, by: t")],
    [
      "a logarithmic schedule",
      spec(
        columns(
          (t) => t,
          COUNT.slice(0, 12).map((n) => 2 ** n),
        ),
        "every: 16",
      ),
    ],
    ["an outage that is allowed", spec(OUTAGE, "every: 1, maxGap: 50")],
  ])("%s gets none", (_, text) => expectSilence(text));

  test("`maxGap: month` fills the longest month", async () => {
    const rows = await rowsOf("t: [2024-01-01, 2024-02-01, 2024-04-01], v: [0, 1, 2]", "every: day, maxGap: month");
    expect(rows.split(" ")).toHaveLength(33);
  });
});
