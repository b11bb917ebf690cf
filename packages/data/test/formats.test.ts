import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { gunzip } from "../src/formats/gzip.ts";
import { readTable } from "../src/index.ts";

const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
const expected = JSON.parse(file("expected.json"));
const read = (content, options?, name = "data") => readTable(name, Buffer.from(content), options);
const problem = { severity: "error", code: "bad-cell", message: "Bad.", hint: "Mend it." };

async function valuesOf(content, options?, name?) {
  const { table, diagnostics } = await read(content, options, name);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(
    table.columns.map(({ name, values }) => [name, [...values].map((value) => (Number.isNaN(value) ? null : value))]),
  );
}

const faults = async (content, options?, name?) =>
  (await read(content, options, name)).diagnostics.map(
    ({ option, line, column, code }) => `${option ?? `${line}:${column}`} ${code}`,
  );
const hintOf = async (content, options?) => (await read(content, options)).diagnostics[0].hint;

describe("JSON", () => {
  test.each([
    ['[{"t": 1, "v": 2}, {"t": 3}]'],
    ['[{"t": 1, "v": 2}, {"t": 3, "v": NaN}]'],
    ['\uFEFF{"t": [1, 3], "v": [2, null]}'],
    ['[["t", "v"], [1, 2], [3, null]]'],
    ['{"columns": ["t", "v"], "data": [[1, 2], [3, null]]}'],
    ['{"t": 1, "v": 2}\r\n\r\n{"t": 3}\r\n'],
    [Buffer.from('\uFEFF[{"t": 1, "v": 2}, {"t": 3}]', "utf16le")],
    [gzipSync('[{"t": 1, "v": 2}, {"t": 3}]')],
  ])("shape %# gives the same table", async (content) => {
    expect(await valuesOf(content)).toEqual({ t: [1, 3], v: [2, null] });
  });

  test("nested objects get dotted names, and no row or name is lost", async () => {
    const text = '[{"a": null, "__proto__": "NaN is"}, {}, {"a": {"b": {"c": 1}}, "tags": ["x"], "id": "#1st"}]';
    expect(Object.entries(await valuesOf(text))).toEqual([
      ["__proto__", ["NaN is", null, null]],
      ["a.b.c", [null, null, 1]],
      ["tags", [null, null, '["x"]']],
      ["id", [null, null, "#1st"]],
    ]);
  });

  test("lone lists, pandas' default and rows without a header", async () => {
    expect(await valuesOf("[1, 2]")).toEqual({ value: [1, 2] });
    expect(await valuesOf('{"v": {"0": 5, "2": 6}}')).toEqual({ v: [5, 6], index: [0, 2] });
    expect(await valuesOf('[["a", 1], ["b", 2]]')).toEqual({ "column 1": ["a", "b"], "column 2": [1, 2] });
  });

  test.each(["[[1, 2, 3], [4, 5, 6]]", '{"width": 3, "height": 2, "values": [1, 2, 3, 4, 5, 6]}'])(
    "%s is a matrix",
    async (text) => {
      const { table } = await read(text);
      expect([table.isMatrix, table.columns.map(({ values }) => [...values])]).toEqual([
        true,
        [
          [1, 4],
          [2, 5],
          [3, 6],
        ],
      ]);
    },
  );

  test("`path` is followed, suggested and corrected", async () => {
    const text = '{"tags": ["a"], "v1.0": {"rows": [{"t": 1, "in": [7]}, {"t": 2, "in": [8, 9]}]}}';
    expect((await valuesOf(text, { path: "v1.0.rows" })).t).toEqual([1, 2]);
    for (const path of ["v1.0.rows[1].in", "v1.0.rows.1.in"])
      expect(await valuesOf(text, { path })).toEqual({ in: [8, 9] });
    expect(await hintOf(text)).toMatch(/^Write `path: v1.0.rows`/);
    expect(await hintOf(text, { path: "v1.0.rwos" })).toBe("Did you mean `rows`?");
  });

  test("cells take the options of text", async () => {
    const text = '[{"day": "03/04/2024", "v": -999, "zip": "01234"}, {"day": "04/04/2024", "v": 1.234, "zip": "2"}]';
    expect(await valuesOf(text, { dateFormat: "dmy", missing: -999, types: { zip: "text" } })).toEqual({
      day: [Date.UTC(2024, 3, 3), Date.UTC(2024, 3, 4)],
      v: [null, 1.234],
      zip: ["01234", "2"],
    });
  });

  test.each([
    ['[{"a": 1}\n {"a": 2}]', "2:2 json-syntax"],
    ['[{"a": NaN,}]', "1:12 json-syntax"],
    ['[{"a": 1},\n{"a":', "2:6 json-syntax"],
    ['{"a": 1}\n{"a": x}', "2:7 json-syntax"],
    ['[{"a": 1, "a": 2}]', "1:11 duplicate-key"],
    ["[[1, 2],\n [3]]", "2:2 length-mismatch"],
    ['{"a": [1], "b": [1, 2]}', "1:17 length-mismatch"],
    ['{"width": 2, "height": 2, "values": [1]}', "1:37 length-mismatch"],
    ['[{"a": 1}, 2]', "1:12 json-shape"],
    ['{"a": 1}', "1:1 json-shape"],
    ["[]", "1:1 empty-data"],
    ["[".repeat(50000), "1:1 json-shape"],
  ])("fault %# is placed", async (text, fault) => {
    expect(await faults(text, {}, "data.json")).toEqual([fault]);
  });

  test.each(['[{"a": {"b": 1}},\n {"a": {"b": "1O"}}]', '{"a": {"b": 1}}\n {"a": {"b": "1O"}}'])(
    "a bad cell is placed",
    async (text) => {
      const { table } = await read(text);
      expect(table.columns[0].mixed.badRows).toEqual([1]);
      expect(table.locate(problem, 1, 0)).toMatchObject({ line: 2, column: 14, endColumn: 18 });
    },
  );
});

describe("xlsx", () => {
  const book = file("book-1900.xlsx");

  test.each([1900, 1904])("a sheet counted from %i agrees with openpyxl", async (year) => {
    expect(await valuesOf(file(`book-${year}.xlsx`))).toEqual(expected.xlsx);
  });

  test("`sheet` and `range`", async () => {
    expect(await valuesOf(book, { sheet: "runs", range: "$D$3:D5" })).toEqual({ length: [0.1, 1.1] });
    for (const sheet of [2, 2024]) expect(await valuesOf(book, { sheet, range: "A:A" })).toEqual({ x: [1, 2, 3, 4] });
    expect(await hintOf(book, { sheet: "Rnus" })).toBe("Did you mean `Runs`?");
    expect(await faults(book, { range: "D5:B1" })).toEqual(["range invalid-range"]);
    expect(await faults(book, { range: "X1:Y2" })).toEqual(["range empty-data"]);
  });

  test("#N/A is missing; other errors and unsaved formulas are named by cell", async () => {
    const { table } = await read(book, { sheet: 2 });
    expect(table.columns[1].mixed.badRows).toEqual([2]);
    expect(table.locate(problem, 2, 1)).toMatchObject({ line: 4, column: 2, message: "Sheet `2024`, cell B4: Bad." });
    expect(await faults(file("unsaved.xlsx"))).toEqual(["2:2 formula-without-value"]);
  });
});

describe("Parquet", () => {
  test.each(["none", "snappy", "gzip", "brotli", "zstd", "lz4"])("%s agrees with pyarrow", async (codec) => {
    expect(await valuesOf(file(`${codec}.parquet`))).toEqual(expected.parquet);
  });

  test("`timeZone` applies to timestamps that have no zone", async () => {
    const { at } = await valuesOf(file("none.parquet"), { timeZone: "Asia/Tokyo" });
    expect(at[2]).toBe(Date.UTC(1968, 11, 31, 15));
  });

  test("dates are dates, 32-bit numbers are short, and long integers are not rounded silently", async () => {
    const { table } = await read(file("gzip.parquet"));
    expect(table.columns.filter(({ type }) => type === "date").map(({ name }) => name)).toEqual(["at", "day"]);
    expect(await faults(file("odd.parquet"))).toEqual(["2:1 rounded-integer"]);
    expect(await valuesOf(file("odd.parquet"), { types: { id: "text" } })).toEqual({
      id: ["1", "18446744073709551615"],
      single: [0.1, 0.3],
      clock: [3600000, null],
    });
  });
});

describe("any format", () => {
  test("content wins over the ending, and `format` over both", async () => {
    expect(await valuesOf(gzipSync(file("book-1900.xlsx")), {}, "a.csv")).toEqual(expected.xlsx);
    expect(await valuesOf(gzipSync("PAR1,b\n1,2\n"), {}, "a.xlsx")).toEqual({ PAR1: [1], b: [2] });
    expect(await valuesOf("a,b\n1,2\n", { format: "csv" }, "a.json")).toEqual({ a: [1], b: [2] });
  });

  test("options of another format are errors", async () => {
    expect(await faults("a\n1\n", { sheet: 1, path: "a" })).toEqual(["sheet unused-key", "path unused-key"]);
    expect(await faults('[{"a": 1}]', { header: true })).toEqual(["header unused-key"]);
    expect(await faults(file("none.parquet"), { delimiter: ";" })).toEqual(["delimiter unused-key"]);
  });

  test("files that are cut short or fail their checksum are refused", async () => {
    const packed = gzipSync("a\n1\n");
    const flipped = packed.map((byte, index) => (index === packed.length - 6 ? ~byte : byte));
    const cut = [packed, file("book-1900.xlsx"), file("zstd.parquet")].map((bytes) =>
      bytes.subarray(0, bytes.length / 2),
    );
    for (const bytes of [flipped, ...cut]) expect(await faults(bytes)).toEqual(["1:1 damaged-data"]);
    expect(await faults([0xd0, 0xcf, 0x11, 0xe0])).toEqual(["1:1 unsupported-data"]);
  });

  test("gzip joins its members, and stops at the limit", async () => {
    expect(await valuesOf(Buffer.concat([gzipSync("a\n1\n"), gzipSync("2\n")]))).toEqual({ a: [1, 2] });
    await expect(gunzip(gzipSync(Buffer.alloc(2e6)), { dataSize: 1 })).rejects.toThrow("more than 1 MB");
  });
});
