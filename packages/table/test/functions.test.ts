import { conversion, readUnit } from "@plotwright/expr";
import { describe, expect, test } from "vitest";
import { unitNames } from "../../expr/src/units/table.ts";
import { FUNCTIONS } from "../src/functions/index.ts";
import { after, cellsOf, csv, run } from "./support.ts";

const TABLE = await csv(
  `g,x,y,w,version,d,clock,ms,T
a,4,1,src/Io,3.9,2024-01-31,13:45,100,10
a,,2,src/net,3.10,2024-03-01,1:05 am,250,20
b,1,5,lib,3.1,2024-03-10,00:00:30,,30
a,4,4,,3.10,2023-12-25,12:00 pm,1500,30
a,10,3,lib/x/y,3.9,,,50,40`,
  { units: { ms: "ms", T: "degC" } },
);
const columnOf = (source, by, table = TABLE) => after(table, [{ compute: { out: source }, by }]).columns.at(-1);
const shown = (column) =>
  cellsOf(column)
    .map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(6)) : (cell ?? "_")))
    .join(" ");

const SUMMARIES = [
  ["count()", "4 1"],
  ["count(x)", "3 1"],
  ["count(w)", "3 1"],
  ["countDistinct(x)", "2 1"],
  ["countDistinct(version)", "2 1"],
  ["sum(x)", "18 1"],
  ["sum(ms)", "1900 _"],
  ["sum(x > 3)", "3 0"],
  ["mean(x)", "6 1"],
  ["median(y)", "2.5 5"],
  ["min(x)", "4 1"],
  ["max(d)", "2024-03-01 2024-03-10"],
  ["std(x)", "3.4641 _"],
  ["sem(x)", "2 _"],
  ["geomean(y)", "2.21336 5"],
  ["quantile(y, 0.9)", "3.7 5"],
  ["first(w)", "src/Io lib"],
  ["last(d)", "2023-12-25 2024-03-10"],
  ["text(atMax(version, y))", "3.10 3.1"],
  ["atMin(y, x)", "1 5"],
  ["corr(x, y)", "0.188982 _"],
  ["(max(d) - min(d)) / (1 day)", "67 0"],
  ['mean(where(y, version == "3.10"))', "3 _"],
  ['concat(g, " (n = ", count(), ")")', "a (n = 4) b (n = 1)"],
];

const OF_ROWS = [
  ["row()", "1 2 1 3 4"],
  ["block()", "1 1 1 1 1"],
  ["rank(x)", "1.5 _ 1 1.5 3"],
  ["rank(w)", "2 3 1 _ 1"],
  ["ntile(y, 3)", "1 1 1 3 2"],
  ["cumsum(x)", "4 _ 1 8 18"],
  ["cummin(-x)", "-4 _ -1 -4 -10"],
  ["cummax(y)", "1 2 5 4 4"],
  ["lag(w)", "_ src/Io _ src/net _"],
  ["lead(y, 2)", "4 3 _ _ _"],
  ["diff(y)", "_ 1 _ 2 -1"],
  ["diff(d) / (1 day)", "_ 30 _ -67 _"],
  ['fillDown(ms * (g == "b" ? 1 : x))', "400 400 _ 6000 500"],
  ["ema(x, 0.5)", "4 _ 1 4 7"],
  ["rollingMean(x, 2)", "_ _ _ _ 7"],
  ["rollingMedian(y, 3)", "_ _ _ 2 3"],
  ["centeredMean(y, 3)", "_ 2.33333 _ 3 _"],
  ["isMissing(w) + isMissing(x + y)", "0 1 0 1 0"],
  ["coalesce(x, mean(x), 0)", "4 6 1 4 10"],
  ['coalesce(w, "none")', "src/Io src/net lib none lib/x/y"],
  ["coalesce(d, 2020-01-01)", "2024-01-31 2024-03-01 2024-03-10 2023-12-25 2020-01-01"],
  ["coalesce(ms, 1 s)", "100 250 1000 1500 50"],
  ["where(log(y - 2), y > 2)", "_ _ 1.09861 0.693147 0"],
  ['oneOf(w, "lib", "src/net")', "0 1 1 _ 0"],
  ["oneOf(y, 1, 5)", "1 0 1 0 0"],
  ['oneOf(version, "3.10")', "0 1 0 1 0"],
  ['contains(w, "/")', "1 1 0 _ 1"],
  ['startsWith(version, "3.1")', "0 1 1 1 0"],
  ['endsWith(w, ".")', "0 0 0 _ 0"],
  ['concat(g, "-", version)', "a-3.9 a-3.10 b-3.1 a-3.10 a-3.9"],
  ['split(w, "/", 2)', "Io net _ _ x"],
  ['split(w, "/", -1)', "Io net lib _ y"],
  ['replace(w, "/", "$&")', "src$&Io src$&net lib _ lib$&x$&y"],
  ['upper(lower(replace(w, "src/", "")))', "IO NET LIB _ LIB/X/Y"],
  ['number(split(version, ".", 2))', "9 10 1 10 9"],
  ["bin(y / 10, 0.1)", "0.1 0.2 0.5 0.4 0.3"],
  ["bin(ms, 0.2 s)", "0 200 _ 1400 0"],
  ["cut(x, 4, 10)", "4–10 _ < 4 4–10 ≥ 10"],
  ["cut(ms, 1 s)", "< 1000 ms < 1000 ms _ ≥ 1000 ms < 1000 ms"],
  ["year(d) + month(d) / 100", "2024.01 2024.03 2024.03 2023.12 _"],
  ["day(d + 1 day) + hour(d + clock) / 100", "1.13 2.01 11 26.12 _"],
  ["weekday(d)", "3 5 7 1 _"],
  ["monthName(d)", "January March March December _"],
  ['monthName(d) < "April"', "1 1 1 0 _"],
  ['weekdayName(d, "short")', "Wed Fri Sun Mon _"],
  ['startOf(d, "quarter")', "2024-01-01 2024-01-01 2024-01-01 2023-10-01 _"],
  ['startOf(d, "week")', "2024-01-29 2024-02-26 2024-03-04 2023-12-25 _"],
  ["max(d, 2024-02-01)", "2024-02-01 2024-03-01 2024-03-10 2024-02-01 _"],
  ["d - 2024-01-30 > 2 day", "0 1 1 0 _"],
  // scipy.stats.norm.ppf
  ["normalQuantile(y == 1 ? 1e-300 : y / 6)", "-37.0471 -0.430727 0.967422 0.430727 0"],
  ['x > 3 ? "up" : x > 2 ? NaN : "down"', "up _ down up up"],
  ["sum(k * mean(y), k, 1, 2) + max(x, 5)", "12.5 _ 20 12.5 17.5"],
];

describe("each function", () => {
  test.each(SUMMARIES)("%s", (source, expected) => {
    expect(shown(after(TABLE, [{ summarize: { out: source }, by: ["g"] }]).columns[1])).toBe(expected);
  });

  test.each(OF_ROWS)("%s", (source, expected) => {
    expect(shown(columnOf(source, ["g"]))).toBe(expected);
  });

  test("is among those cases, and copes with no rows", async () => {
    const sources = [...SUMMARIES, ...OF_ROWS].map(([source]) => source);
    expect(Object.keys(FUNCTIONS).filter((name) => !sources.some((one) => one.includes(`${name}(`)))).toEqual([]);
    for (const source of sources) {
      const { table, problems } = run(TABLE, [{ filter: "y > 9" }, { compute: { out: source }, by: ["g"] }]);
      expect(problems, source).toMatchObject([{ code: "nothing-drawn" }]);
      expect(cellsOf(table.columns.at(-1))).toEqual([]);
    }
  });
});

describe("units", () => {
  test.each([
    ["lag(ms)", "ms"],
    ["quantile(ms, 0.5) * 2", "ms"],
    ["y / mean(ms)", "1/s"],
    ["d - lag(d)", "s"],
    ["mean(T)", "degC"],
    ["std(T)", "K"],
    ["diff(T)", "K"],
    ["count(ms)", undefined],
  ])("%s is in %s", (source, unit) => {
    expect(columnOf(source).unit).toBe(unit);
  });

  test("a computed column's symbol reads back as the same unit", () => {
    for (const text of [...unitNames(), "kg m^2/s^3", "m^(1/2)", "degC/min", "J/(kg K)", "1/s", "uT", "kohm"]) {
      const { unit } = readUnit(text);
      const back = readUnit(unit.symbol).unit;
      expect.soft(back && conversion(unit, back), text).toEqual({ scale: 1, offset: 0 });
    }
  });
});

test("times of day and periods follow the clocks of the source", async () => {
  const table = await csv("d,t;2024-03-10,12:00;2024-11-03,23:30", { timeZone: "America/New_York" });
  expect(shown(columnOf("(d + t - d) / (1 hour)", [], table))).toBe("11 24.5");
  expect(shown(columnOf('startOf(d + t, "day") == d', [], table))).toBe("1 1");
});

test("in a step, a function comes before a column of its name, and a definition before both", async () => {
  const table = await csv("count,rank;5,1;7,2");
  expect(shown(columnOf("count(rank) * count", [], table))).toBe("10 14");
  const { columns } = after(table, [{ compute: { out: "rank(count)" } }], { define: { "rank(v)": "-v" } });
  expect(shown(columns[2])).toBe("-5 -7");
});

test.each([
  ["1 + quantile(x)", "argument-count", "quantile(x)", "quantile(x, 0.9)"],
  ["x / max(tau)", "argument-count", "max(tau)", "column"],
  ["quantile(x, 90)", "bad-argument", "90", "quantile(x, 0.9)"],
  ["lag(x, y)", "bad-argument", "y", "lag(x, 1)"],
  ["rollingMean(x, 2.5)", "bad-argument", "2.5", "rollingMean(x, 7)"],
  ["ema(x, 0)", "bad-argument", "0", "ema(x, 0.1)"],
  ["cut(x, 5, 2)", "bad-argument", "2", "cut("],
  ["bin(ms, 2 kg)", "bad-argument", "2 kg", "bin("],
  ['split(w, "", 1)', "bad-argument", '""', "split("],
  ['startOf(d, "moth")', "bad-argument", '"moth"', "month"],
  ["startOf(d, g)", "bad-argument", "g", "month"],
  ["rollingmeen(x, 2)", "unknown-function", "rollingmeen", "rollingMean"],
  ["mean(abs(z))", "unknown-name", "z", "The columns at this step are `g`, `x`"],
  ["control", "unknown-name", "control", `'"control"'`],
  ['sum(oneOf(g, "a", "c"))', "unknown-value", '"c"', '"a", "b"'],
  ['monthName(d) == "Marhc"', "unknown-value", '"Marhc"', "March"],
  ['d > "soon"', "unknown-value", '"soon"', "2020-01-31"],
  ["d > 2020/1/2", "bad-date", "2020/1/2", "2020-01-02"],
  ["d + 1", "unit-mismatch", "1", "`1 day`"],
  ["d + d", "wrong-type", "d + d", "duration"],
  ["2 * d", "wrong-type", "d", "Subtract"],
  ["year(x)", "wrong-type", "x", "dates"],
  ["1 + lower(g)", "wrong-type", "lower(g)", "number("],
  ['x > 1 ? "a" : 0', "wrong-type", 'x > 1 ? "a" : 0', "text("],
  ["coalesce(ms, 5)", "unit-mismatch", "5", "1 ms"],
  ["where(x, y)", "not-a-condition", "y", "Compare"],
  ['sum((k > 1 ? "a" : "b") == g, k, 1, 2)', "invalid-binder", "k", "outside"],
  ["mean(log(y - 2))", "not-real", "log(y - 2)", "coalesce"],
  ["number(w)", "not-real", "number(w)", "`src/Io` is not a number"],
  ["geomean(y - 2)", "not-real", "geomean(y - 2)", "negative"],
  ["version == 3.10", "merged-names", "3.10", '"3.10"'],
])("%s is reported as %s", (source, code, culprit, cure) => {
  const { problems } = run(TABLE, [{ compute: { out: source } }]);
  expect(problems).toMatchObject([{ code, path: "0.compute.out", hint: expect.stringContaining(cure) }]);
  expect(source.slice(problems[0].span.start, problems[0].span.end)).toBe(culprit);
});

test("the cure for values that are lost on purpose works", () => {
  expect(shown(columnOf("coalesce(number(w), NaN) + coalesce(log(y - 2), NaN)"))).toBe("_ _ _ _ _");
});

test("a time of day that is none is reported at its line", async () => {
  const table = await csv("d,t;2024-01-01,10:00;2024-01-02,25:00");
  expect(run(table, [{ compute: { at: "d + t" } }]).problems).toMatchObject([{ code: "bad-cell", line: 3 }]);
});

test("words can't grow without bound", () => {
  const grow = { compute: { g: `replace(g, "a", "${"a".repeat(999)}")` } };
  expect(run(TABLE, [grow, grow, grow]).problems).toMatchObject([{ code: "expression-too-large" }]);
});
