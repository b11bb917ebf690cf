import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readTable } from "../src/index.ts";

const bytesOf = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
const read = (name, options?, bytes = bytesOf(name)) => readTable(name, bytes, options);

/** Names to values, or else the codes of the faults. */
async function shown(name, options?, bytes?) {
  const { table, diagnostics } = await read(name, options, bytes);
  if (diagnostics.length > 0) return diagnostics.map(({ code }) => code);
  return Object.fromEntries(table.columns.map(({ name, values }) => [name, [...values]]));
}
const GRID = { "column 1": [1, 4], "column 2": [2, 5], "column 3": [3, 6] };

test("every type of number is read in either byte order", async () => {
  for (const order of ["little", "big"]) {
    for (const code of "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split(" ")) {
      const table = `${order}_${code}`;
      expect(await shown("kinds.npz", { table })).toEqual({ [table]: [1, 100] });
    }
  }
});

test.each([
  ["rows", GRID],
  ["fortran", GRID],
  ["mask", { "column 1": [0, 1], "column 2": [0, 1], "column 3": [1, 1] }],
  ["half", { half: [0.1, -6e-8, 65504, 0.3333, NaN] }],
  ["flags", { flags: ["true", "false"] }],
  ["words", { words: ["é😀", "b", null] }],
  ["complex", { real: [1, -0], imag: [2, -3] }],
  ["times", { times: [Date.parse("2024-02-29T13:45:10.5Z"), NaN] }],
  ["months", { months: [Date.parse("1969-11-01"), Date.parse("2024-03-01")] }],
  ["waits", { waits: [0.03, -0.01] }],
  [
    "records",
    { id: [1, 2], 温度: [0.5, 1.5], "it's": ["ab", "c"], "at.x": [-3, 4], "pos.0": [0.1, 3], "pos.1": [2, 4] },
  ],
  ["long", ["rounded-integer"]],
  ["objects", ["unsupported-data"]],
  ["cube", ["unsupported-data"]],
  ["waves", ["unsupported-data"]],
  ["empty", ["empty-data"]],
  ["recrods", ["unknown-table"]],
])("the array %s", async (table, expected) => {
  expect(await shown("kinds.npz", { table })).toEqual(expected);
});

test("a grid is a matrix until its columns are named", async () => {
  expect((await read("grid.npy")).table.isMatrix).toBe(true);
  const named = { columnNames: ["a", "b", "c"], maxRows: 1 };
  expect(await shown("grid.npy", named)).toEqual({ a: [0.1], b: [0.2], c: [0.3] });
  expect((await read("grid.npy", named)).table.isMatrix).toBeUndefined();
  expect(await shown("grid.npy", { table: "a" })).toEqual(["unused-key"]);
});

test("lists of one length are columns, and other arrays are listed to choose from", async () => {
  expect(await shown("columns.npz")).toEqual({ t: [0, 1, 2], v: [1.5, NaN, -2], site: ["A", "A", "A"] });
  expect((await read("kinds.npz")).diagnostics).toMatchObject([
    { code: "missing-table", message: expect.stringContaining("`cube` (2 × 2 × 2)") },
  ]);
});

test.each([
  [
    { table: "runs" },
    { id: [1, 2], day: [Date.UTC(2024, 2, 1), Date.UTC(2024, 2, 2)], loss: [0.5, NaN], method: ["sgd", "温度"] },
  ],
  [{ table: "Doubled" }, { id: [1, 2], twice: [1, NaN] }],
  [{ table: 'odd "one"' }, ["rounded-integer"]],
  [
    { table: 'odd "one"', types: { long: "text" } },
    { long: ["9007199254740993", "2"], picture: ["BLOB of 2 bytes", null], mixed: ["1.5", "oops"] },
  ],
  [{ table: "endless", maxRows: 2 }, { i: [1, 2] }],
  [{ table: "endless", limits: { cells: 1000 } }, ["data-too-large"]],
  [{ table: "huge", limits: { dataSize: 2 } }, ["data-too-large"]],
  [{ table: "empty" }, ["empty-data"]],
  [{ table: "custom" }, ["unsupported-data"]],
  [{ table: "runs; DROP TABLE runs" }, ["unknown-table"]],
])("SQLite with %j", async (options, expected) => {
  expect(await shown("runs.sqlite", options)).toEqual(expected);
});

test("a database's only table needs no name, and several are listed", async () => {
  expect(await shown("a.db.gz", {}, gzipSync(bytesOf("live.sqlite")))).toEqual({ t: [1], v: [10] });
  const [{ code, message }] = (await read("runs.sqlite")).diagnostics;
  expect(code).toBe("missing-table");
  expect(message).toMatch(/has 7 tables: .*`doubled` \(a view\).*`runs`\.$/);
});

test("the limits hold for arrays", async () => {
  expect(await shown("kinds.npz", { table: "zeros", limits: { dataSize: 1 } })).toEqual(["data-too-large"]);
  expect(await shown("grid.npy", { limits: { cells: 5 } })).toEqual(["data-too-large"]);
});

test.each([
  ["grid.npy", {}],
  ["columns.npz", {}],
  ["runs.sqlite", { table: "runs" }],
])("%s is refused when cut short, and no changed byte makes it throw", async (name, options) => {
  const whole = bytesOf(name);
  for (let at = 16; at < whole.length; at += Math.ceil(whole.length / 200)) {
    expect(await shown(name, options, whole.subarray(0, at)), `${at} bytes`).toEqual(["damaged-data"]);
    const changed = Buffer.from(whole);
    changed[at] ^= 0x55;
    const { table, diagnostics } = await read(name, options, changed);
    if (!table) expect(diagnostics).toMatchObject([{ severity: "error" }]);
  }
});

test("a changed value in an archive fails its checksum", async () => {
  const bytes = Buffer.from(bytesOf("columns.npz"));
  bytes[bytes.indexOf(Buffer.from(Float64Array.of(1.5).buffer))] ^= 1;
  expect(await shown("columns.npz", {}, bytes)).toEqual(["damaged-data"]);
});
