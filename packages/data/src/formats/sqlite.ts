import { type Database, startSqlite, type Value } from "../generated/sql-js.js";
import { Refusal } from "../refusal.ts";
import type { ReadOptions, ReadResult } from "../table.ts";
import { binaryTable, noRows, pickMember } from "./binary-table.ts";
import { damaged } from "./faults.ts";
import { limitBytes, limitCells } from "./limits.ts";
import type { RawColumn } from "./typing.ts";

const MEMBERS = `SELECT name, type FROM sqlite_master
  WHERE type IN ('table', 'view') AND substr(name, 1, 7) != 'sqlite_' ORDER BY name`;
/** SQLite's words for a file that is whole, but asks for what its own program had. */
const LACKING = /^no such (function|module|collation sequence|table|column)/;

/** Reads one table or view, from a copy in memory. */
export async function readSqlite(file: string, bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  const { Database } = await startSqlite();
  let database: Database | undefined;
  let columns: RawColumn[];
  try {
    database = new Database(standingAlone(bytes));
    const members = (database.exec(MEMBERS)[0]?.values ?? []).map(([name, type]) => ({
      name: String(name),
      about: type === "view" ? "a view" : undefined,
    }));
    const { name, about } = pickMember(members, options.table, "table");
    columns = readColumns(database, name, about !== undefined, options);
  } catch (error) {
    if (!(error instanceof Error && LACKING.test(error.message))) throw damaged(error, "SQLite");
    const hint = "Copy its rows into a plain table, with `CREATE TABLE plain AS SELECT ...`.";
    throw new Refusal("unsupported-data", `The table needs what is not in the file: ${error.message}.`, hint);
  } finally {
    database?.close();
  }
  return binaryTable(file, columns, options);
}

/** A copy that asks for no write-ahead log beside it. */
function standingAlone(bytes: Uint8Array): Uint8Array {
  const pageSize = (bytes[16] << 8) | (bytes[17] << 16);
  // SQLite would read the rest of a page that was cut short as zeros.
  if (bytes.length % pageSize !== 0) throw new RangeError("The last page is not whole.");
  return new Uint8Array(bytes).fill(1, 18, 20);
}

function readColumns(database: Database, name: string, isView: boolean, options: ReadOptions): RawColumn[] {
  const { maxRows = Infinity, limits } = options;
  // By way of an index, the rows would come in its order.
  const query = database.prepare(`SELECT * FROM "${name.replaceAll('"', '""')}"${isView ? "" : " NOT INDEXED"}`);
  const columns = query.getColumnNames().map((name) => ({ name, values: [] as unknown[] }));
  let [rows, size] = [0, 0];
  // A view can make any number of rows, and of any size.
  while (rows < maxRows && query.step()) {
    limitCells(++rows * columns.length, limits, "Set `maxRows`, or read a view of what the figure needs");
    const quick = query.get();
    const row = quick.some(mayBeRounded) ? query.get(null, { useBigInt: true }) : quick;
    for (let index = 0; index < row.length; index++) {
      const value = row[index];
      if (typeof value === "string" || value instanceof Uint8Array) size += value.length;
      columns[index].values.push(value instanceof Uint8Array ? `BLOB of ${value.length} bytes` : value);
    }
    limitBytes(size, limits);
  }
  if (rows === 0) throw noRows(`The ${isView ? "view" : "table"} \`${name}\``);
  return columns;
}

const mayBeRounded = (value: Value) => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
