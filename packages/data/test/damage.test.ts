import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  checkDeltas,
  checkRuns,
  checkThrift,
  hasBackwardFrame,
  mostOfZstd,
  readerOf,
} from "../src/formats/parquet-bytes.ts";
import { readTable } from "../src/index.ts";

const codes = async (name, bytes, limits) =>
  (await readTable(name, bytes, { limits })).diagnostics.map(({ code }) => code);
const reader = (...bytes) => readerOf(Uint8Array.from(bytes));
const BILLION = [0xfe, 0xff, 0xff, 0xff, 0x07];

test("a huge count anywhere in the pages of a Parquet file ends in a table or an error", async () => {
  const whole = readFileSync(new URL("files/none.parquet", import.meta.url));
  const end = whole.length - 8 - whole.readUInt32LE(whole.length - 8);
  let refused = 0;
  for (let at = 4; at < end; at++) {
    const bytes = Buffer.from(whole);
    bytes.set(BILLION, at);
    const { table, diagnostics } = await readTable("a.parquet", bytes);
    if (table) continue;
    expect(diagnostics).toMatchObject([{ severity: "error" }]);
    refused++;
  }
  expect(refused).toBeGreaterThan(100);
});

test("runs are counted by their level, and may not be endless", () => {
  // Three times 1, then eight packed bits of which the page wants four.
  expect(checkRuns(reader(6, 1, 3, 0b11110101), 1, 7, 1)).toBe(5);
  expect(() => checkRuns(reader(...BILLION, 1), 1, 7)).toThrow();
});

test("other counts that would loop or take gigabytes are caught", () => {
  expect(() => checkThrift(reader(0x19, 0xf5, ...BILLION, 0))).toThrow("count");
  expect(() => checkDeltas(reader(0x80, 1, 0xff, 0xff, 0xff, 0xff, 0x0f))).toThrow("count");
  expect(hasBackwardFrame(Uint8Array.of(0, 0, 0, 0, 255, 255, 255, 248, 0))).toBe(true);
  // A frame with one block that repeats a byte 2^17 times.
  expect(mostOfZstd(Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x58, 0x03, 0, 0x10, 7))).toBe(2 ** 17);
});

test.each([
  // Each ends in a fault that reading it all would find.
  ["a.csv", `a,b\n${"x,2\n".repeat(1_100_000)}1,2,3\n`],
  ["a.json", `[${"[1,2],".repeat(1_100_000)}`],
])("the cells of a large %s are counted before it is read", async (name, text) => {
  expect(await codes(name, Buffer.from(text), { cells: 2e6 })).toEqual(["data-too-large"]);
});

test("the size that gzip states is believed only if its start agrees", async () => {
  const packed = gzipSync(`a\n${Array.from({ length: 20_000 }, (_, row) => row).join("\n")}`);
  packed.writeUInt32LE(4e9, packed.length - 4);
  expect(await codes("a.csv.gz", packed)).toEqual(["damaged-data"]);
});

test("the sizes that the members of a gzip file state are added up", async () => {
  const member = gzipSync(Array.from({ length: 2000 }, (_, row) => `${row}\n`).join(""));
  const packed = Buffer.concat(Array(200).fill(member));
  // Unpacking would stop at this damage, long before the limit.
  packed[20 * member.length - 6] ^= 1;
  const { diagnostics } = await readTable("a.csv.gz", packed, { limits: { dataSize: 1 } });
  expect(diagnostics.map(({ code }) => code)).toEqual(["data-too-large"]);
});
