import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { renderFigure } from "../src/index.ts";
import { readDataFile } from "../src/read-data.ts";

const sample = (name) => readFileSync(new URL(`../../data/test/files/${name}`, import.meta.url));
const LOG = sample("live.sqlite-wal");
const project = (files) => folderWith({ ".git/HEAD": "", "d.db": sample("live.sqlite"), ...files });
const render = (folder, data = "d.db") =>
  renderFigure(
    { file: folder.at("f.plot.yaml"), text: `data: ${data}\nlayers: [{type: points, x: t, y: v}]` },
    { cache: folder.at("cache") },
  );

test("wherever the log ends, the rows are those of its last whole commit", async () => {
  const folder = project({});
  const counts = new Set();
  for (let length = 0; length <= LOG.length + 200; length += 200) {
    folder.write("d.db-wal", LOG.subarray(0, length));
    const { rowCount, columns } = (await readDataFile(folder.at("d.db"))).table;
    expect([...columns[1].values]).toEqual(Array.from({ length: rowCount }, (_, row) => 10 * (row + 1)));
    counts.add(rowCount);
  }
  expect([...counts]).toEqual([1, 2, 100]);
  const changed = Buffer.from(LOG);
  changed[700] ^= 1;
  folder.write("d.db-wal", changed);
  expect((await readDataFile(folder.at("d.db"))).table.rowCount).toBe(2);
});

test("the log is an input before it is there, and the cache sees it come", async () => {
  const folder = project({});
  const before = await render(folder);
  expect(before.inputs).toContain(folder.at("d.db-wal"));
  expect((await render(folder)).cached).toBe(true);
  folder.write("d.db-wal", LOG);
  const after = await render(folder);
  expect(after).toMatchObject({ cached: false, diagnostics: [] });
  expect(after.bytes).not.toEqual(before.bytes);
  expect((await render(folder)).cached).toBe(true);
});

test("the log lies beside the real file, and must be under the root", async () => {
  const folder = project({ "d.db-wal": LOG });
  symlinkSync(folder.at("d.db"), folder.at("link.db"));
  expect((await readDataFile(folder.at("link.db"))).table.rowCount).toBe(100);
  rmSync(folder.at("d.db-wal"));
  symlinkSync(folderWith({ log: LOG }).at("log"), folder.at("d.db-wal"));
  expect((await render(folder)).diagnostics).toMatchObject([{ code: "outside-root" }]);
});

test("a database that is half written is refused", async () => {
  const folder = project({ "d.db": sample("torn.sqlite"), "d.db-journal": sample("torn.sqlite-journal") });
  expect((await render(folder)).diagnostics).toMatchObject([{ code: "unreadable-file", line: 1 }]);
  expect((await readDataFile(folder.at("d.db"))).diagnostics).toMatchObject([{ code: "unreadable-file" }]);
});

test("`table` is an option beside `file`, and a source's name elsewhere", async () => {
  const folder = project({});
  const plain = await render(folder);
  for (const data of ["{table: d.db}", "{file: d.db, table: log}", "{table: {file: d.db, table: log, format: sqlite}}"])
    expect((await render(folder, data)).bytes).toEqual(plain.bytes);
  expect((await render(folder, "{file: d.db, table: lg}")).diagnostics).toMatchObject([
    { code: "unknown-table", line: 1, column: 27, hint: "Did you mean `log`?" },
  ]);
});
