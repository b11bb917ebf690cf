import { describe, expect, it } from "vitest";
import { faults, figure, labelsOf } from "./support.ts";

// The instants in UTC are those of Python's zoneinfo.
const NEW_YORK = "America/New_York";
const iso = (time) => new Date(time).toISOString().replace(":00.000Z", "");
const xsOf = ({ points }) => points.map(([x]) => iso(x));
const files = {
  "local.csv": "t,v\n2024-07-01 08:00,1\n2024-07-01 12:00,2\n2024-07-01 22:00,3\n",
  "offsets.csv": "t,v\n2024-07-01T12:00Z,1\n2024-07-01T16:00Z,2\n2024-07-02T02:00Z,3\n",
  "days.csv": "t,v\n2024-07-01,1\n2024-07-02,2\n",
};
const zoned = { data: { file: "local.csv", timeZone: NEW_YORK }, x: { timeZone: NEW_YORK } };
const points = { type: "points", x: "t", y: "v" };
const listed = (x, more) => ({ type: "points", x, y: x.map((_, row) => row), ...more });

describe("times on an axis", () => {
  it("reads ranges, ticks, rules and lists in its zone, unless they have an offset", async () => {
    const x = { timeZone: NEW_YORK, range: ["2024-07-01", "2024-07-01 18:00"], ticks: ["2024-07-01 12:00"] };
    const rule = { type: "rule", x: "2024-07-01 12:00" };
    const { axes, series } = await figure({ x, layers: [listed(["2024-07-01 12:00", "2024-07-01T12:00Z"]), rule] });
    expect(axes.x.range.map(iso)).toEqual(["2024-07-01T04:00", "2024-07-01T22:00"]);
    expect(axes.x.ticks.map(({ value }) => iso(value))).toEqual(["2024-07-01T16:00"]);
    expect(xsOf(series[0])).toEqual(["2024-07-01T16:00", "2024-07-01T12:00"]);
    expect(iso(series[1].paths[0][0][0])).toBe("2024-07-01T16:00");
  });

  it("starts a year there, and hands the zone to an inset", async () => {
    const { panels } = await figure({
      x: { timeZone: "Asia/Tokyo", range: [2024, 2025] },
      y: { range: [0, 9] },
      layers: [listed(["2024-03-01", "2024-04-01"])],
      insets: [{ x: { range: ["2024-02-01", "2024-05-01"] }, y: { range: [0, 2] } }],
    });
    expect([panels[0], ...panels[0].insets].map(({ axes }) => iso(axes.x.range[0]))).toEqual([
      "2023-12-31T15:00",
      "2024-01-31T15:00",
    ]);
  });

  it.each([
    [NEW_YORK, "2024-03-10 02:30", "2024-03-10T07:30", ["skipped-time"]],
    [NEW_YORK, "2024-11-03 01:30", "2024-11-03T05:30", ["ambiguous-time"]],
    ["America/Havana", "2024-03-10", "2024-03-10T05:00", []],
    ["America/Havana", "2024-11-03", "2024-11-03T04:00", []],
  ])("reads %s %s where the clocks change", async (timeZone, written, instant, codes) => {
    const list = await figure({ x: { timeZone }, layers: [listed([written])] }, {}, codes);
    expect(xsOf(list.series[0])).toEqual([instant]);
    const x = { timeZone, range: [written, "2025-01-01"] };
    const { axes } = await figure({ x, layers: [listed(["2024-12-01"])] }, {}, codes);
    expect(iso(axes.x.range[0])).toBe(instant);
  });

  it.each([
    [NEW_YORK, "day", ["2024-03-09 21:00", "2024-03-10 23:30"], ["03-09T05:00", "03-10T05:00", "03-11T04:00"]],
    [NEW_YORK, "month", ["2024-10-31 23:00", "2024-11-01"], ["10-01T04:00", "11-01T04:00", "12-01T05:00"]],
    [NEW_YORK, "6 hours", ["2024-11-03", "2024-11-03 06:00"], ["11-03T04:00", "11-03T11:00", "11-03T17:00"]],
    ["Asia/Kolkata", "week", ["2024-07-01 01:00"], ["06-30T18:30", "07-07T18:30"]],
    ["Asia/Kolkata", "hour", ["2024-07-01 12:10"], ["07-01T06:30", "07-01T07:30"]],
  ])("bins in %s by %s", async (timeZone, width, value, edges) => {
    const { series } = await figure({ x: { timeZone }, layers: [{ type: "histogram", bins: { width }, value }] });
    expect(series[0].stats.edges.map((edge) => iso(edge).slice(5))).toEqual(edges);
  });
});

describe("times in expressions", () => {
  it.each(["2024-07-01T12:00", "2024-07-01 12:00", '"2024-07-01 12:00"', "2024-07-01T18:00+02:00"])(
    "compares with %s in the source's zone",
    async (time) => {
      const { series } = await figure({ ...zoned, layers: [{ ...points, filter: `t >= ${time}` }] }, files);
      expect(xsOf(series[0])).toEqual(["2024-07-01T16:00", "2024-07-02T02:00"]);
    },
  );

  it("takes calendar parts there, in a file or in the spec", async () => {
    const columns = { t: ["2024-07-01 08:00", "2024-07-01 12:00", "2024-07-02T02:00Z"] };
    for (const data of [zoned.data, { columns, timeZone: NEW_YORK }]) {
      const { series } = await figure({ data, layers: [{ type: "points", x: "hour(t)", y: "day(t)" }] }, files);
      expect(series[0].points.flat()).toEqual([8, 1, 12, 1, 22, 1]);
    }
  });

  it("filters a layer's own lists in the zone of their axis", async () => {
    const layer = listed(["2024-07-01T15:00Z", "2024-07-01 12:00"], { filter: "x >= 2024-07-01T12:00" });
    expect(xsOf((await figure({ x: zoned.x, layers: [layer] })).series[0])).toEqual(["2024-07-01T16:00"]);
  });

  it("names days by the source's clocks, and still knows them by their instants", async () => {
    const data = { file: "days.csv", timeZone: "Asia/Tokyo" };
    const layers = [points, { type: "rule", x: "2024-06-30T15:00:00Z" }];
    const { axes } = await figure({ data, x: { scale: "category" }, layers }, files);
    expect(labelsOf(axes.x)).toEqual(["2024-07-01", "2024-07-02"]);
    const { texts } = await figure({ data, facet: "t", layers: [{ ...points, x: "v" }] }, files);
    expect(texts.map(({ text }) => text)).toContain("2024-07-02");
  });
});

describe("a zone on one side only", () => {
  const rule = { type: "rule", x: "2024-07-01 12:00" };
  const late = { ...points, filter: "hour(t) > 11" };
  it.each([
    ["times with no offset on a zoned axis", { data: "local.csv", x: zoned.x, layers: [points] }, 0],
    ["the same, declared UTC", { ...zoned, data: { file: "local.csv", timeZone: "UTC" }, layers: [points] }, 0],
    ["times with offsets", { data: "offsets.csv", x: zoned.x, layers: [points, rule] }, 0],
    ["their hours", { data: "offsets.csv", x: zoned.x, layers: [late] }, 1],
    ["zoned data alone", { data: zoned.data, layers: [late] }, 0],
    ["rules among them", { data: zoned.data, layers: [rule, points, rule] }, 1],
    ["a range", { data: zoned.data, x: { range: ["2024-07-01", "auto"] }, layers: [points] }, 1],
    ["their days", { data: zoned.data, layers: [{ type: "histogram", value: "t", bins: { width: "day" } }] }, 1],
    ["an axis declared UTC", { ...zoned, x: { timeZone: "UTC" }, layers: [points, rule] }, 0],
  ])("%s", async (_, spec, count) => {
    const codes = (await faults(spec, files)).map((fault) => fault.split(" ")[1]);
    expect(codes).toEqual(Array(count).fill("assumed-time-zone"));
  });
});
