import { expect, test } from "vitest";
import { tableFromGrid } from "../src/grid-table.ts";
import { places, read, valuesOf } from "./helpers.ts";

const fileOf = (cells) => `n\tv\n${cells.map((cell) => `1\t${cell}\n`).join("")}`;
const column = (cells, options?) => valuesOf(fileOf(cells), options).v;
const instants = (...texts) => texts.map((text) => Date.parse(text));

// biome-ignore format: a table
test.each([
  [["12%", "−0.5 %", "0"], [12, -0.5, 0]],
  [["$1,234", "($5)", "-$7", "$-8", "$ (9)", "10"], [1234, -5, -7, -8, -9, 10]],
  [["1.234,50 €", "2,00- €"], [1234.5, -2]],
  [["1 234,5", "12\u202f345", "1\u00a0000\u00a0000"], [1234.5, 12345, 1e6]],
  [["CHF 1'234.50", "1’000"], [1234.5, 1000]],
  [["12,34,567", "(1,000.5)"], [1234567, -1000.5]],
  [["1D3", "2.5d-01"], [1000, 0.25]],
  [["00501", "10001"], ["00501", "10001"]],
  [["01", "12"], [1, 12]],
  [["1.2.10", "5-9", "2019-20", "Q1 2024"], ["1.2.10", "5-9", "2019-20", "Q1 2024"]],
])("%j is %j", (cells, expected) => expect(column(cells)).toEqual(expected));

test.each([
  ["Jan 1 2000", "2000-01-01"],
  ["1 March 2024", "2024-03-01"],
  ["Friday, March 1st, 2024", "2024-03-01"],
  ["1. März 2024", "2024-03-01"],
  ["01-MAR-2024", "2024-03-01"],
  ["Sept 2024", "2024-09-01"],
  ["2015/01/02", "2015-01-02"],
  ["31.12.2024", "2024-12-31"],
  ["03.04.2024 9:05", "2024-04-03T09:05Z"],
  ["03/14/2024 2:30 PM", "2024-03-14T14:30Z"],
  ["14/03/2024 12:00:01 am", "2024-03-14T00:00:01Z"],
  ["Fri, 01 Mar 2024 10:00:00 +0100", "2024-03-01T09:00Z"],
  ["Fri Mar  1 10:00:00 2024", "2024-03-01T10:00Z"],
])("%s is %s", (cell, iso) => expect(column([cell])).toEqual(instants(iso)));

test.each([
  [["$5", "€5"], "number", 1],
  [["12%", "0.5"], "number", 1],
  [["1.5 kg", "2.5 kg"], "number", 0],
  [["13/01/2024", "01/14/2024"], "date", 1],
  [["31/02/2024"], "date", 0],
  [["1 Mar 2024 10:00 EST"], "date", 0],
  [["Mar-24", "Apr-24"], "date", 0],
  [["09:30", "10:00"], "date", 0],
])("%j does not pass for names", (cells, expected, row) => {
  const { mixed } = read(fileOf(cells)).table.columns[1];
  expect([mixed.expected, mixed.badRows[0]]).toEqual([expected, row]);
});

test.each(["Site 4\nSite 5", "1 May 2024\n2 May 2024", "1 234\n5 678", "2024-01-01 10:00\n2024-01-01 11:00"])(
  "%j is one column",
  (cells) => expect(Object.keys(valuesOf(`v\n${cells}\n`))).toEqual(["v"]),
);

test("the order of dates is settled by a later cell, another column or `dateFormat`", () => {
  expect(column(["03/04/2024", "13/04/2024"])).toEqual(instants("2024-04-03", "2024-04-13"));
  expect(valuesOf("a,b\n03/04/2024,03/14/2024\n").a).toEqual(instants("2024-03-04"));
  expect(read(fileOf(["03/04/2024"])).diagnostics[0].hint).toContain("dateFormat: dmy");
  for (const dateFormat of ["dmy", "DD/MM/YYYY", "dd/mm/yyyy", "%d/%m/%Y", "DD/MM/YYYY HH:mm"]) {
    expect(column(["03/04/2024"], { dateFormat })).toEqual(instants("2024-04-03"));
  }
  expect(column(["20240403"], { dateFormat: "YYYYMMDD" })).toEqual(instants("2024-04-03"));
  expect(column(["45658.5"], { dateFormat: "excel", types: { v: "date" } })).toEqual(instants("2025-01-01T12:00Z"));
  expect(column(["1700000000"], { dateFormat: "unix", types: { v: "date" } })).toEqual([1.7e12]);
  expect(places(fileOf(["45658"]), { dateFormat: "excel" })).toEqual(["1:1 bad-date-format"]);
  expect(column(["09:30"], { dateFormat: "HH:mm" })).toEqual([34200000]);
  expect(places(fileOf(["3/14/24"]))).toEqual(["2:3 two-digit-year"]);
  expect(places(fileOf(["1"]), { dateFormat: "QQ" })).toEqual(["1:1 bad-date-format"]);
});

test("`timeZone` places times without an offset, through the hour that repeats", () => {
  const options = { timeZone: "Europe/Paris" };
  const cells = ["01:30", "02:30", "02:30", "03:30", "03:30Z"].map((time) => `2024-10-27 ${time}`);
  const first = Date.parse("2024-10-26T23:30Z");
  expect(column(cells, options)).toEqual([0, 1, 2, 3, 4].map((hours) => first + hours * 36e5));
  expect(places(fileOf([cells[1]]), options)).toEqual(["2:3 ambiguous-time"]);
  expect(read(fileOf(["2024-03-31 02:30"]), options).table.columns[1].mixed.badRows).toEqual([0]);
  expect(places(fileOf(cells), { timeZone: "Paris" })).toEqual(["1:1 bad-time-zone"]);
});

test("`missing`, `types`, `skipRows`, `comment` and `encoding`", () => {
  expect(column(["n.d.", "-999.0", "2"], { missing: [-999, "n.d."] })).toEqual([null, null, 2]);
  expect(column(["007"], { types: { V: "number" } })).toEqual([7]);
  expect(column(["1.50", "1,234"], { types: { v: "text" } })).toEqual(["1.50", "1,234"]);
  expect(places(fileOf(["x"]), { types: { v: "number" } })).toEqual(["2:3 bad-cell"]);
  expect(places(fileOf(["1"]), { types: { w: "text" } })).toEqual(["1:1 unknown-column"]);
  expect(valuesOf('1,"2\n\nt,v\n3,4\n', { skipRows: 2 })).toEqual({ t: [3], v: [4] });
  expect(valuesOf("% a,b,c\nt,v\n# x,4\n%5,6\n", { comment: "%" })).toEqual({ t: ["# x"], v: [4] });
  const latin = (text) => Buffer.from(text, "latin1");
  expect(valuesOf(latin("r,k\x80\n\xcele-de-France,1\n"))).toEqual({ r: ["Île-de-France"], "k€": [1] });
  expect(valuesOf(latin("r,v\nWroc\xb3aw,1\n"), { encoding: "cp1250" }).r).toEqual(["Wrocław"]);
  expect(places("a\n1\n", { encoding: "klingon" })).toEqual(["1:1 data-encoding"]);
});

test("totals are left out, with a warning, unless they stand among names", () => {
  expect(read("year,v\n2019,1\n2020,2\nTotal,3\n")).toMatchObject({
    table: { rowCount: 2 },
    diagnostics: [{ line: 4 }],
  });
  expect(valuesOf("item,v\nA,1\nTotal,1\n").v).toEqual([1, 1]);
});

test("a sheet's table is found under its title and over its notes", () => {
  const day = new Date("2024-03-01");
  const grid = [[null, "Report"], [], [null, "day", "v"], [null, day, 1.234], [null, day, "NA"], [], [null, "Draft"]];
  const { table, problems, placeOf } = tableFromGrid(grid);
  expect(problems).toEqual([]);
  expect(table.columns.map(({ name, values }) => [name, ...values])).toEqual([
    ["day", +day, +day],
    ["v", 1.234, NaN],
  ]);
  expect(placeOf(1, 1)).toEqual({ row: 4, column: 2 });
});
