import { rmSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { zoneNamed } from "../../data/src/dates/zone.ts";
import { buildFigures } from "../src/index.ts";
import { writeCsv } from "../src/source-data/csv.ts";
import { worksheetsOf } from "../src/source-data/workbook.ts";
import { writeXlsx } from "../src/source-data/xlsx.ts";

const DATA = "t,v\n1,-2.5\n2,0.1\n";
const WRITTEN = "panel,layer,layer type,table,t,v\n1,1,points,data,1,-2.5\n1,1,points,data,2,0.1\n";
const spec = (data) => `data: ${data}\nlayers: [{type: points, x: t, y: v}]\n`;
const project = (files) => folderWith({ ".git/HEAD": "", ...files });

/** Each output as `name state`, and the code of each diagnostic. */
async function build(folder, options = {}) {
  const said = [];
  for await (const { outputs, diagnostics } of buildFigures([folder.path], {
    config: false,
    formats: ["csv"],
    ...options,
  }))
    said.push(
      ...outputs.map(({ path, state }) => `${path.replace(`${folder.path}/`, "")} ${state}`),
      ...diagnostics.map(({ code }) => code),
    );
  return said;
}

const sheetOf = (columns, panel = "1", count = Object.values(columns)[0].length) => ({
  ...{ panel, layer: 1, type: "line", table: "data", headers: Object.keys(columns) },
  parts: [{ count, columns: Object.values(columns).map((values) => ({ isDate: false, at: (row) => values[row] })) }],
});

test("a spec named after its data writes beside them, and is checked and pruned there", async () => {
  const folder = project({ "runs.plot.yaml": spec("runs.csv"), "other.plot.yaml": spec("runs.csv"), "runs.csv": DATA });
  expect(await build(folder)).toEqual(["other.csv written", "runs.source-data.csv written"]);
  expect(folder.text("runs.source-data.csv")).toBe(WRITTEN);
  expect(await build(folder, { check: true })).toEqual(["other.csv unchanged", "runs.source-data.csv unchanged"]);
  folder.write("runs.csv", `${DATA}3,4\n`);
  expect(await build(folder, { check: true })).toEqual(["other.csv stale", "runs.source-data.csv stale"]);
  expect(await build(folder)).toEqual(["other.csv written", "runs.source-data.csv written"]);
  rmSync(folder.at("runs.plot.yaml"));
  await build(folder, { prune: true });
  expect(() => folder.text("runs.source-data.csv")).toThrow();
  expect(folder.text("runs.csv")).toBe(`${DATA}3,4\n`);
});

test.each(["csv", "xlsx"])("a user's %s file is never replaced, though no figure reads it", async (format) => {
  const [mine, options] = [`f.${format}`, { formats: [format] }];
  const folder = project({ "f.plot.yaml": spec("d.csv"), "d.csv": DATA, [mine]: "mine" });
  expect(await build(folder, { ...options, output: folder.at(mine) })).toEqual(["output-overwrites-input"]);
  expect(await build(folder, options)).toEqual([`f.source-data.${format} written`]);
  folder.write("d.csv", `${DATA}3,4\n`);
  expect(await build(folder, options)).toEqual([`f.source-data.${format} written`]);
  folder.write(`f.source-data.${format}`, "mine too");
  expect(await build(folder, options)).toEqual(["output-overwrites-input"]);
  expect([folder.text(mine), folder.text(`f.source-data.${format}`)]).toEqual(["mine", "mine too"]);
});

test("a figure neither replaces source data that it reads, nor finds its own by a pattern", async () => {
  const reader = project({ "f.plot.yaml": spec("f.csv"), "f.csv": `${WRITTEN}2,1,line,data,7,7\n` });
  expect(await build(reader)).toEqual(["output-overwrites-input"]);
  const folder = project({ "f.plot.yaml": spec('"*.csv"'), "d.csv": DATA });
  await build(folder);
  expect(await build(folder, { cache: false })).toEqual(["f.csv unchanged"]);
});

test("each value has its own file", async () => {
  const folder = project({ "f.plot.yaml": `${spec("d.csv")}output: {each: t}`, "d.csv": DATA });
  expect(await build(folder)).toEqual(["f-1.csv written", "f-2.csv written"]);
  expect(folder.text("f-2.csv")).toBe("panel,layer,layer type,table,t,v\n1,1,points,data,2,0.1\n");
});

test("in CSV, words stay text and numbers stay numbers", () => {
  const words = ["=1+1", "+1", "-a", "@b", " =c", "'=d", "-5", -5, 'a,"b"', NaN, -Infinity];
  expect(
    String(writeCsv([sheetOf({ "=h": words, table: words.map(() => 1) })]))
      .replaceAll("1,1,line,data,", "")
      .split("\n"),
  ).toEqual([
    "panel,layer,layer type,table,'=h,table (2)",
    ...["'=1+1", "'+1", "'-a", "'@b", "' =c", "''=d", "-5", "-5", '"a,""b"""', "", "-Inf"].map((cell) => `${cell},1`),
    "",
  ]);
  expect(String(writeCsv([sheetOf({ µ: [1] })]))).toMatch(/^\ufeffpanel/);
});

test("dates that a cell would confuse are text", () => {
  const times = ["2024-10-27T00:30Z", "2024-10-27T01:30Z", "2024-10-27T23:00Z", "1850-01-01T12:00Z"].map(Date.parse);
  const cells = { isDate: true, zone: zoneNamed("Europe/Paris"), at: (row) => times[row] };
  const sheets = [{ ...sheetOf({ when: times }), parts: [{ count: 4, columns: [cells] }] }];
  const texts = [
    "2024-10-27T02:30:00+02:00",
    "2024-10-27T02:30:00+01:00",
    "2024-10-28T00:00:00+01:00",
    "1850-01-01T12:00:00+00:00",
  ];
  expect(String(writeCsv(sheets)).match(/\d{4}-.*/g)).toEqual(texts);
  const xml = strFromU8(unzipSync(writeXlsx(sheets))["xl/worksheets/sheet1.xml"]);
  expect(xml.match(/(?<=>)\d[^<]*/g)).toEqual(texts.with(2, "45593"));
});

test("sheets have names that Excel takes, and hold every row", () => {
  const long = "😀".repeat(30);
  const names = worksheetsOf(["'a/b[c]", "A", "a", long, `${long}!`].map((panel) => sheetOf({ v: [1] }, panel))).map(
    ({ name }) => name,
  );
  expect(names).toEqual([
    "-a-b-c- - 1 line",
    "A - 1 line",
    "a - 1 line (2)",
    `${"😀".repeat(11)} - 1 line`,
    `${"😀".repeat(9)} - 1 line (2)`,
    "Contents",
  ]);
  expect(worksheetsOf([sheetOf({ v: [] }, "1", 2 ** 20 + 5)]).map(({ first, count }) => [first, count])).toEqual([
    [0, 2 ** 20 - 1],
    [2 ** 20 - 1, 6],
    [0, 2],
  ]);
});

test("a workbook escapes what XML can't hold, and refuses what a cell can't", () => {
  const files = unzipSync(writeXlsx([sheetOf({ v: ["a\u0007_x0041_<\r"] })]));
  expect(strFromU8(files["xl/worksheets/sheet1.xml"])).toContain("a_x0007__x005F_x0041_&#60;&#13;");
  expect(() => writeXlsx([sheetOf({ v: ["a".repeat(32_768)] })])).toThrow(/32,768 characters/);
});

test("a workbook's bytes depend on neither the clock nor the zone", () => {
  const before = writeXlsx([sheetOf({ v: [1] })]);
  vi.stubEnv("TZ", "Pacific/Kiritimati");
  vi.setSystemTime("2040-05-06");
  const after = writeXlsx([sheetOf({ v: [1] })]);
  vi.useRealTimers();
  vi.unstubAllEnvs();
  expect(after).toEqual(before);
});
