import { readFileSync } from "node:fs";
import { getCompressionCodec } from "@uwdata/flechette";
import { describe, expect, test } from "vitest";
import { unpackLz4Frame } from "../src/formats/lz4-frame.ts";
import { readTable } from "../src/index.ts";
import { workbook } from "./workbook.ts";

const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
const read = (content, options?, name = "data") => readTable(name, Buffer.from(content), options);
const codesOf = async (content, options?) => (await read(content, options)).diagnostics.map(({ code }) => code);

async function valuesOf(content, options?) {
  const { table, diagnostics } = await read(content, options);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(
    table.columns.map(({ name, values }) => [name, [...values].map((value) => (Number.isNaN(value) ? null : value))]),
  );
}

describe("Arrow", () => {
  test.each(["kinds.arrow", "kinds.arrows", "lz4.feather", "zstd.feather"])("%s has what was written", async (name) => {
    expect(await valuesOf(file(name))).toEqual({
      count: [1, null, -3],
      single: [0.1, null, -2.25],
      name: ["é", null, "b"],
      flag: ["true", "false", null],
      at: [Date.UTC(2024, 1, 29, 13, 45, 10) + 0.25, 0, -1],
      day: [Date.UTC(2024, 1, 29), null, Date.UTC(1969, 11, 31)],
      clock: [34200000, 0, 86399500],
      lap: [108.2, -1e-6, 360000],
      "place.x": [1.5, null, 2],
      runs: ["[0.1,2]", "[]", null],
    });
    expect(getCompressionCodec(0)).toBeNull();
  });

  test("the blocks of an LZ4 frame may refer to each other", () => {
    expect(Buffer.from(unpackLz4Frame(file("linked.lz4"), 156000)).toString()).toBe("0123456789abc".repeat(12000));
    expect(() => unpackLz4Frame(file("linked.lz4"), 156001)).toThrow();
  });

  test.each(["kinds.arrow", "kinds.arrows"])("%s is refused when it is cut short", async (name) => {
    expect(await codesOf(file(name).subarray(0, -30))).toEqual(["damaged-data"]);
  });

  test("a huge count ends in a table or an error", async () => {
    const whole = file("lz4.feather");
    for (let at = 8; at < whole.length - 4; at += 20) {
      const bytes = Buffer.from(whole);
      bytes.writeInt32LE(2 ** 31 - 1, at);
      const { table, diagnostics } = await read(bytes);
      expect(table ?? diagnostics.find(({ severity }) => severity === "error")).toBeDefined();
    }
  });

  test("limits hold, and the first Feather is named", async () => {
    expect(await codesOf(file("lz4.feather"), { limits: { cells: 20 } })).toEqual(["data-too-large"]);
    expect((await read("FEA1\0\0\0\0")).diagnostics[0].message).toContain("Feather");
  });
});

describe("Parquet", () => {
  test("decimals are the nearest number, infinite times are missing, and intervals are left out", async () => {
    expect(await valuesOf(file("types.parquet"), { missing: "infinity" })).toEqual({
      id: [1, 2],
      price: [590.31, -0.07],
      prices: ["[590.31]", "[]"],
      until: [Date.UTC(2024, 0, 1), null],
      since: [null, Date.UTC(2024, 0, 2)],
    });
    const { table, diagnostics } = await read(file("types.parquet"));
    expect(diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual(["warning 2", "warning 1"]);
    expect(table.notes).toEqual(["The column `wait` holds calendar intervals, and can't be read."]);
  });

  test.each(["none.parquet", "types.parquet", "odd.parquet"])("%s is the same column by column", async (name) => {
    const options = { maxRows: 2, timeZone: "Asia/Tokyo" };
    const [whole, { table, diagnostics }] = [
      await read(file(name), options),
      await read(file(name), { ...options, defersColumns: true }),
    ];
    expect([diagnostics, table.rowCount]).toEqual([[], 2]);
    expect(table.deferred.map(({ read }) => read())).toEqual(whole.table.columns);
    expect(table.deferred.flatMap(({ faults }) => faults())).toEqual(whole.diagnostics);
  });

  test("a damaged column that is not used costs nothing", async () => {
    const bytes = Buffer.from(file("odd.parquet")).fill(255, 4, 12);
    const [first, second] = (await read(bytes, { defersColumns: true })).table.deferred;
    expect([[...second.read().values], second.faults()]).toEqual([[0.1, 0.3], []]);
    expect(first.faults()).toMatchObject([{ severity: "error", code: "damaged-data" }]);
  });

  test("an encrypted file is called so", async () => {
    expect((await read("PARE\x01\x02\x03\x04\0\0\0PARE")).diagnostics[0].message).toContain("encrypted");
  });
});

describe("xlsx", () => {
  const dated = {
    A: [
      ["day", "n"],
      [[42369, "dd/mm/yyyy"], 1],
    ],
  };

  test.each([
    { styles: "./my%20styles.xml" },
    { styles: "../XL/./sub/../my styles.xml" },
    { styles: "\\xl\\my styles.xml" },
    { main: "book2.xml" },
    { encode: (xml) => Buffer.from(`\uFEFF${xml}`, "utf16le") },
    { encode: (xml) => Buffer.from(xml, "utf16le").swap16() },
  ])("parts are found and decoded: %j", async (form) => {
    expect(await valuesOf(workbook(dated, form))).toEqual({ day: [Date.UTC(2015, 11, 31)], n: [1] });
  });

  test("an inline string is read once, and a blank value is no zero", async () => {
    const cells = [
      '<c t="inlineStr"><v>12</v><is><t>12</t></is></c>',
      '<c t="inlineStr"><is><t>7</t></is><v>7</v></c>',
      "<c><v> </v></c>",
    ];
    const rows = [["i", "n"], ...cells.map((cell, row) => [row, cell])];
    expect((await valuesOf(workbook({ A: rows }))).n).toEqual([12, 7, null]);
  });

  test("the sheet that was read is named, with the others", async () => {
    const { table } = await read(workbook({ Notes: [["About"], ["Saved"]], ...dated }));
    expect(table.notes[0]).toBe("This is the sheet `Notes`. The other is `A`.");
    expect([table.elsewhere("day"), table.elsewhere("night")]).toEqual([
      expect.stringContaining('`sheet: "A"`'),
      undefined,
    ]);
  });
});

describe("JSON", () => {
  test.each([
    '{"r1": {"a": 1.5, "b": "x"}, "r2": {"a": 2.5, "b": "y"}}',
    '{"a": {"r1": 1.5, "r2": 2.5}, "b": {"r1": "x", "r2": "y"}}',
  ])("%s has two rows", async (text) => {
    expect(await valuesOf(text)).toEqual({ a: [1.5, 2.5], b: ["x", "y"], index: ["r1", "r2"] });
  });

  test("among numbers, rows go by the keys that are dates, or else by the outer ones", async () => {
    const byDay = '{"a": {"2024-01-01": 1, "2024-01-02": 2}, "b": {"2024-01-01": 3, "2024-01-02": 4}}';
    expect((await valuesOf(byDay)).b).toEqual([3, 4]);
    expect((await valuesOf('{"p": {"a": 1, "b": 2}, "q": {"a": 3, "b": 4}}')).b).toEqual([2, 4]);
  });

  test("a doubt concerns its own column, unless another settles it", async () => {
    const faultsIn = async (text) =>
      (await read(text, { defersColumns: true })).table.deferred.map(({ faults }) =>
        faults().map(({ code, column }) => `${column} ${code}`),
      );
    expect(await faultsIn('[{"v": 1, "d": "03/04/2024"}]')).toEqual([[], ["16 ambiguous-date"]]);
    expect(await faultsIn('[{"v": "13/04/2024", "d": "03/04/2024"}]')).toEqual([[], []]);
  });

  test("`encoding` applies", async () => {
    expect(await valuesOf(Buffer.from('[{"a": "\xe4\xe0"}]', "latin1"), { encoding: "cp1251" })).toEqual({ a: ["да"] });
  });

  test("records that are only wrapped need no `path`", async () => {
    expect(await valuesOf('{"results": [{"n": 1, "times": [1, 2]}]}')).toEqual({ n: [1], times: ["[1,2]"] });
  });
});

test.each([
  ["euc-kr", "8c63b9e6b0a2c7cf", "똠방각하"],
  ["big5", "adbbb4e49def", "香港嘅"],
  ["gbk", "a2e39439fc36", "€😀"],
  ["iso-8859-16", "aaba", "Șș"],
  ["koi8-u", "aebe", "ўЎ"],
])("%s is decoded as the standard has it", async (encoding, hex, word) => {
  const bytes = Buffer.concat([Buffer.from("name,v\n"), Buffer.from(hex, "hex"), Buffer.from(",1\nb,2\n")]);
  expect((await valuesOf(bytes, { encoding })).name).toEqual([word, "b"]);
});
