import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workbook } from "../../data/test/workbook.ts";
import { faults, figure, labelsOf, run } from "./support.ts";
import { marksOf } from "./table-support.ts";

const sample = (name) => readFileSync(new URL(`../../data/test/files/${name}`, import.meta.url));
const csv = (cells) => `n,t\n${cells.map((cell, row) => `${row + 1},"${cell}"`).join("\n")}\n`;
const sheet = (format, ...days) => workbook({ A: [["n", "t"], ...days.map((day, row) => [row + 1, [day, format]])] });
const specOf = (layer = {}, rest = {}, source = {}) => ({
  data: { file: "t", ...source },
  layers: [{ type: "points", x: "n", y: "t", ...layer }],
  ...rest,
});
async function drawn(t, ...parts) {
  const { series, axes } = await figure(specOf(...parts), { t });
  const ys = series.flatMap(marksOf).map(([, y]) => y);
  return { ys, labels: labelsOf(axes.y), names: series.map(({ label }) => label) };
}
const HOUR = 3_600_000;

describe("durations", () => {
  test.each([
    [
      ["1:48.2", "59:01"],
      [108.2, 3541],
    ],
    [
      ["58:12", "1:02:03"],
      [3492, 3723],
    ],
    [
      ["19:30", "1:02:03"],
      [1170, 3723],
    ],
    [
      ["2:03:59", "100:00:00"],
      [7439, 360000],
    ],
    [
      ["00:01:23", "00:02:00,5"],
      [83, 120.5],
    ],
    [
      ["0 days 00:01:02.500000", "-1 days +23:00:00"],
      [62.5, -3600],
    ],
    [
      ["1 day, 2:00:00", "0:00:01"],
      [93600, 1],
    ],
    [
      ["1-02:00:00", "03:00"],
      [93600, 180],
    ],
    [
      ["PT1H30M", "P1DT0.5S"],
      [5400, 86400.5],
    ],
  ])("%j are %j seconds", async (cells, seconds) => {
    expect((await drawn(csv(cells))).ys).toEqual(seconds);
  });

  test("they get their axis, unless it has a unit", async () => {
    const laps = csv(["1:48.2", "2:31.0"]);
    expect((await drawn(laps)).labels).toContain("2:10");
    expect((await drawn(laps, {}, { y: { unit: "ms" } })).ys).toEqual([108200, 151000]);
    expect((await drawn(laps, { type: "bar" }, { y: { range: [0, "3:00"] } })).labels.at(-1)).toMatch(
      /3 min|3:00|180 s/,
    );
  });

  test("two parts past a day are never guessed", async () => {
    const t = csv(["23:10", "25:30"]);
    expect(await faults(specOf(), { t })).toEqual(["3:3 ambiguous-duration"]);
    expect((await drawn(t, {}, {}, { units: { t: "h" } })).ys).toEqual([83400, 91800]);
    expect((await drawn(t, {}, {}, { types: { t: "duration" } })).ys).toEqual([1390, 1530]);
    expect(await faults(specOf({}, { y: { scale: "duration" } }), { t: csv(["4:15"]) })).toEqual([
      "2:3 ambiguous-duration",
    ]);
  });

  test("a bad cell is the one that is reported, and a filter removes it", async () => {
    const t = csv(["1:48.2", "1:50.0", "DNF"]);
    expect(await faults(specOf(), { t })).toEqual(["4:3 bad-cell"]);
    expect((await drawn(t, { filter: 't != "DNF"' })).ys).toEqual([108.2, 110]);
  });

  test("expressions and steps take them as amounts", async () => {
    const t = csv(["9:48.0", "10:12.0"]);
    expect((await drawn(t, { y: "t / (1 min)" })).ys).toEqual([9.8, 10.2]);
    expect((await drawn(t, { filter: 't > "9:50"' })).ys).toEqual([612]);
    expect((await drawn(t, { filter: "t < 10 min" })).ys).toEqual([588]);
    const steps = [{ summarize: { n: "count()", t: "mean(t)" } }];
    expect((await drawn(t, { steps })).ys).toEqual([600]);
  });

  test("a workbook's elapsed time has no end", async () => {
    const t = sheet("[h]:mm", 100 / 24, 375);
    expect((await drawn(t, {}, { y: { unit: "h" } })).ys).toEqual([100, 9000]);
    expect((await drawn(t, {}, {}, { timeZone: "Asia/Tokyo" })).ys).toEqual([360000, 32400000]);
    expect((await drawn(t, { y: "t / 3600000" })).ys).toEqual([100, 9000]);
    expect((await drawn(t, { y: "t / (1 h)" })).ys).toEqual([100, 9000]);
  });

  test.each(["laps.parquet", "zstd.feather"])("%s has both kinds", async (name) => {
    const layer = { x: [1, 2, 3] };
    expect((await drawn(sample(name), { ...layer, y: "lap" })).ys).toEqual([108.2, -1e-6, 360000]);
    expect((await drawn(sample(name), { ...layer, y: "clock" })).labels).toContain("12:00");
  });

  test("Parquet's counts stay where a spec was written for them", async () => {
    const [t, x] = [sample("laps.parquet"), [1, 2, 3]];
    expect((await drawn(t, { x, y: "lap / 1e6" })).ys[0]).toBe(108.2);
    expect((await drawn(t, { x, y: "lap" }, { y: { range: [-1, 4e11] } })).ys[0]).toBe(108200000);
  });
});

describe("times of day", () => {
  test.each([csv(["09:30", "17:00"]), csv(["9:30 am", "5:00 PM"]), sheet("h:mm", 9.5 / 24, 17 / 24)])(
    "form %# has a clock's labels, with no day",
    async (t) => {
      const { ys, labels } = await drawn(t, {}, { y: { range: ["08:00", "18:00"] } });
      expect(ys).toEqual([9.5 * HOUR, 17 * HOUR]);
      expect([labels[0], labels.at(-1)]).toEqual(["08:00", "18:00"]);
      expect((await drawn(t, { filter: 't < "10:00"', y: "hour(t)" })).ys).toEqual([9]);
    },
  );

  test.each([
    "Date,Time\n2031-01-02,23:00:00\n2031-01-03,00:00:00\n",
    workbook({
      A: [
        ["Date", "Time"],
        [
          [47850, "yyyy-mm-dd"],
          [23 / 24, "h:mm"],
        ],
        [
          [47851, "yyyy-mm-dd"],
          [0, "h:mm"],
        ],
      ],
    }),
  ])("with a day, form %# is a date", async (t) => {
    for (const y of ["Date + Time", "Time + Date"]) {
      const { ys, labels } = await drawn(t, { x: [1, 2], y });
      expect(ys).toEqual([Date.UTC(2031, 0, 2, 23), Date.UTC(2031, 0, 3)]);
      expect(labels.join()).toContain("Jan 2031");
    }
  });

  test("a date in digits alone is read", async () => {
    const t = csv(["20160101:0010", "20160701:0110"]);
    expect((await drawn(t)).ys).toEqual([Date.UTC(2016, 0, 1, 0, 10), Date.UTC(2016, 6, 1, 1, 10)]);
    expect((await drawn(t, { filter: "t > 2016-06-01", y: "month(t)" })).ys).toEqual([7]);
  });

  test("as names, they keep their spelling and order", async () => {
    const t = csv(["17:00", "9:30"]);
    for (const [rest, source] of [[{ y: { scale: "category" } }], [{}, { types: { t: "text" } }]])
      expect((await drawn(t, {}, rest, source)).labels.toSorted()).toEqual(["17:00", "9:30"]);
    expect((await drawn(t, { y: "n", by: "t" })).names).toEqual(["17:00", "9:30"]);
    expect((await drawn(t, { y: "n", filter: 't == "9:30"' })).ys).toEqual([2]);
  });
});

test("a line with a few lone values has no warning, and one of nothing else has", async () => {
  const codes = async (y) => (await run({ layers: [{ type: "line", y }] })).diagnostics.map(({ code }) => code);
  expect(await codes([1, 2, null, 3, null, 4, null, 5, null, 6, 7])).toEqual([]);
  expect(await codes([1, null, 2, null, 3])).toEqual(["only-dots"]);
});
