import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readDelimited } from "../src/csv/index.ts";
import { tableOf } from "../src/formats/typing.ts";
import { columnOf, readTable } from "../src/index.ts";
import { seeded } from "./helpers.ts";

const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));

async function columnsOf(content, options?, name = "data") {
  const { table } = await readTable(name, Buffer.from(content), options);
  return Object.fromEntries(table.columns.map((column) => [column.name, column]));
}
const spelt = async (content, options?, name?) => (await columnsOf(content, options, name)).v.spellings();

const CELLS = ["3.10", "3.1", "1e3", "1E-3", "1.0", "01", "9007199254740993", "+2.50", "+2", "-0", ".5", "NA", "7"];
const SPELT = ["3.10", null, "1e3", "1E-3", "1.0", "01", "9007199254740993", "2.50", null, "-0", ".5", null, null];
const repeated = (items, times) => Array.from({ length: times }, () => items).flat();

describe("delimited text", () => {
  const rows = (cells, first, delimiter = ",") =>
    ["a", ...cells].map((cell, row) => (row ? first + delimiter + cell : `a${delimiter}v`)).join("\n");

  test.each([
    ["a short file", rows(CELLS, "1"), 1, {}],
    ["a long file with words", rows(repeated(CELLS, 500), "word"), 500, {}],
    ["a long file of numbers", rows(repeated(CELLS, 500), "1", "\t"), 500, {}],
    ["a column given its type", rows(CELLS, "1"), 1, { types: { v: "number" } }],
    ["decimal commas", rows(CELLS, "x", ";").replaceAll(".", ","), 1, {}],
    ["a long file with decimal commas", rows(repeated(CELLS, 500), "1", ";").replaceAll(".", ","), 500, {}],
    ["gzip", gzipSync(rows(CELLS, "1")), 1, {}],
    ["UTF-16", Buffer.from(`\uFEFF${rows(CELLS, "é")}`, "utf16le"), 1, {}],
  ])("%s", async (_, content, times, options) => {
    expect(await spelt(content, options)).toEqual(repeated(SPELT, times));
  });

  test.each([
    [
      ["$1,234.50", "($3.10)", "$−2.0", "$5"],
      ["1234.50", "-3.10", "-2.0", null],
    ],
    [
      ["1.234,50 €", "3,10 €", "1 000,0 €", "1.000 €"],
      ["1234.50", "3.10", "1000.0", null],
    ],
    [
      ["12.50%", "+3.0 %", "−0.10%"],
      ["12.50", "3.0", "-0.10"],
    ],
  ])("undresses %j", async (cells, expected) => {
    expect(await spelt(rows(cells, "x", "\t"))).toEqual(expected);
  });

  test.each([1, 4000])("a marker of missing values has none, in %i runs of rows", async (times) => {
    const text = rows(repeated(["-999.0", "3.10"], times), "1");
    expect(await spelt(text, { missing: -999 })).toEqual(repeated([null, "3.10"], times));
  });

  test("titles, comments, quotes and blank lines move no row", async () => {
    expect(await spelt('My results\n\na,v\n# note\n"x\ny", "3.10"\n\nz,3.20\n')).toEqual(["3.10", "3.20"]);
  });

  test("past empty rows, empty cells and a date's space", () => {
    const text = "\uFEFFé,a,v\r\n2024-01-01 10:00,1, 3.10 \r\n,,\r\n2024-01-02 10:00,,\r\n,,3.20";
    expect(readDelimited("a.csv", Buffer.from(text)).table.columns[2].spellings()).toEqual(["3.10", null, "3.20"]);
    expect(readDelimited("a.dat", Buffer.from("  1.0 \t2.0\n  3.0\t4.0\n")).table.columns[1].spellings()).toEqual([
      "2.0",
      "4.0",
    ]);
  });

  test("a column of cells that all differ", async () => {
    const cells = Array.from({ length: 25_000 }, (_, row) => `${row}.50`);
    expect(await spelt(rows(cells, "1"))).toEqual(cells);
  });

  test("counts, dates and words need none", async () => {
    const columns = await columnsOf("n,day,word\n2024,2024-01-01,a\n0,2024-01-02,b\n");
    expect(Object.values(columns).map((column) => "spellings" in column)).toEqual([false, false, false]);
  });

  test("the cells come back as they were written", () => {
    for (let seed = 1; seed <= 40; seed++) {
      const { random, below, pick } = seeded(seed * 7919);
      const cell = () => pick([(random() * 9).toFixed(below(20)), random().toExponential(below(4)), "NaN"]);
      const grid = Array.from({ length: 60 }, () => [String(below(9)), cell(), cell()]);
      const [delimiter, newline] = [pick([",", " , ", "\t", "  "]), pick(["\n", "\r\n"])];
      const lines = grid.map((row) => row.join(delimiter) + newline.repeat(pick([1, 1, 1, 2])));
      const text = ["a", "b", "c"].join(delimiter) + newline + lines.join("");
      for (const { columns } of [text, text.replaceAll("\r", "")].map(
        (one) => readDelimited("a.csv", Buffer.from(one)).table,
      )) {
        for (const index of [1, 2]) {
          const { values, spellings } = columns[index];
          expect(spellings().map((one, row) => one ?? String(values[row]))).toEqual(grid.map((row) => row[index]));
        }
      }
    }
  });
});

describe("JSON", () => {
  test.each([
    ['[{"v": 3.10}, {"v": 3.1}, {"v": -1E+3}]'],
    ['[{"v": "3.10"}, {"v": "3.1"}, {"v": "-1E+3"}]'],
    ['[{"v": 3.10}, {"v": "3.1"}, {"v": -1E+3}]', { decimal: "." }],
    ['[{"v": 3.10}, {"v": "3,1"}, {"v": -1E+3}]', { decimal: "," }],
    ['[{"v": 3.10}, {"v": 3.1}, {"v": -1E+3}]', { decimal: "," }],
    [
      '[{"s": "\\"v\\": 1.0 ]\\\\", "v":3.10}, {"\\u0076": 3.1, "w": {"v": 2.0}}, {"b": [true, 1.0], "n": NaN, "v": -1E+3}]',
    ],
    ['{"v": 3.10}\n\n{"v": 3.1}\r\n{"t": 1.0, "v": -1E+3}\n'],
    ['{"t": [1.0, null, 3.0], "v": [3.10, 3.1, -1E+3]}'],
    ['{"v": {"2": -1E+3, "0": 3.10, "1": 3.1}}'],
    ['[["t", "v"], [1.0, 3.10], ["x", 3.1], [null, -1E+3]]'],
    ['{"columns": ["t", "v"], "data": [[1.0, 3.10], [2.0, 3.1], [3.0, -1E+3]]}'],
    ['{"a": [{"v": [1.0]}, {"v": [3.10, 3.1, -1E+3]}]}', { path: "a.1.v" }],
    [gzipSync('{"v": [3.10, 3.1, -1E+3]}')],
  ])("%s %j", async (content, options?) => {
    expect(await spelt(content, options)).toEqual(["3.10", null, "-1E+3"]);
  });

  test("gaps, nested records, a value for every row, one row and a flat matrix", async () => {
    expect(await spelt('[null, {"v": null}, {}, {"v": 9007199254740993}]')).toEqual([
      null,
      null,
      null,
      "9007199254740993",
    ]);
    expect((await columnsOf('[{"a": {"v": 1.0}}, {"a": {"v": 1.50}}]'))["a.v"].spellings()).toEqual(["1.0", "1.50"]);
    expect(await spelt('{"v": 3.10, "t": [1.0, 2.0]}')).toEqual(["3.10", "3.10"]);
    expect(await spelt('{"v": {"7": 3.10}}')).toEqual(["3.10"]);
    const matrix = await columnsOf('{"width": 2, "height": 2, "values": [1.0, 2.0, 3.0, 4.0]}');
    expect(matrix["column 2"].spellings()).toEqual(["2.0", "4.0"]);
  });
});

test("a sheet's text cells", async () => {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const number = (cell) => `<c><v>${cell}</v></c>`;
  const rows = [text("v") + text("n"), text("3.10") + number("1.5"), number("3.1") + number("2")];
  const sheet = `<worksheet><sheetData>${rows.map((row) => `<row>${row}</row>`).join("")}</sheetData></worksheet>`;
  const book = zipSync({ ...unzipSync(file("book-1900.xlsx")), "xl/worksheets/sheet1.xml": Buffer.from(sheet) });
  const { v, n } = await columnsOf(book);
  expect(v.spellings()).toEqual(["3.10", null]);
  expect(n.spellings).toBeUndefined();
});

test("Parquet's long integers and strings", async () => {
  const { id, single } = await columnsOf(file("odd.parquet"));
  expect(id.spellings()).toEqual([null, "18446744073709551615"]);
  expect(single.spellings).toBeUndefined();
  const { table } = tableOf([{ name: "v", values: ["3.10", null, "3.1"] }], {}, undefined);
  expect(table.columns[0].spellings()).toEqual(["3.10", null, null]);
});

test("inline strings", () => {
  expect(columnOf("v", CELLS).spellings()).toEqual(SPELT);
  expect(columnOf("v", [" 3.10 ", 3.1, null]).spellings()).toEqual(["3.10", null, null]);
  expect(columnOf("v", [3.1, null]).spellings).toBeUndefined();
});

test("spellings are found once, and do not show in the column", async () => {
  const { v } = await columnsOf("v\n3.10\n3.1\n");
  expect(v.spellings()).toBe(v.spellings());
  const plain = { name: "v", type: "number", values: Float64Array.of(3.1, 3.1) };
  expect(v).toStrictEqual(plain);
  expect(structuredClone(v)).toEqual(plain);
  expect(JSON.stringify(v)).toBe(JSON.stringify(plain));
});
