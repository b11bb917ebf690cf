import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { parquetRead } from "hyparquet/src/read.js";
import type { ReadOptions, ReadResult } from "../table.ts";
import { binaryTable, noRows, shortestSingle } from "./binary-table.ts";
import { damaged } from "./faults.ts";
import { type DataLimits, limitBytes, limitCells } from "./limits.ts";
import { ensure } from "./parquet-bytes.ts";
import { checkFooter, checkPages } from "./parquet-pages.ts";
import { fieldsOf, isMapping } from "./records.ts";
import type { RawColumn } from "./typing.ts";

const DAY = 86400000;

/** The library's own give a `Date` a cell, which is slow and drops what is finer than a millisecond. */
const inMilliseconds = (per: bigint) => (count: bigint) => Number(count / per) + Number(count % per) / Number(per);
const parsers = {
  timestampFromMilliseconds: inMilliseconds(1n),
  timestampFromMicroseconds: inMilliseconds(1000n),
  timestampFromNanoseconds: inMilliseconds(1000000n),
  dateFromDays: (days: number) => days * DAY,
};

type Tree = ReturnType<typeof parquetSchema>;

export async function readParquet(file: string, bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  let columns: RawColumn[];
  try {
    columns = await readColumns(
      bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer,
      options.limits,
    );
  } catch (error) {
    throw damaged(error, "Parquet");
  }
  return binaryTable(file, columns, options);
}

async function readColumns(file: ArrayBuffer, limits?: DataLimits): Promise<RawColumn[]> {
  const bytes = new Uint8Array(file);
  checkFooter(bytes);
  const metadata = parquetMetadata(file);
  const rowCount = Number(metadata.num_rows);
  const { children } = parquetSchema(metadata);
  if (rowCount === 0 || children.length === 0) throw noRows();
  ensure(metadata.row_groups.every(({ num_rows }) => num_rows >= 0));
  ensure(rowCount === metadata.row_groups.reduce((all, group) => all + Number(group.num_rows), 0));
  limitCells(rowCount * children.length, limits);
  const chunks = metadata.row_groups.flatMap((group) => group.columns);
  limitBytes(
    chunks.reduce((all, chunk) => all + Number(chunk.meta_data?.total_uncompressed_size ?? 0), 0),
    limits,
  );
  const compressors = checkPages(bytes, metadata, limits);

  const cells = new Map(children.map(({ element }) => [element.name, new Array<unknown>(rowCount).fill(null)]));
  await parquetRead({
    file,
    metadata,
    compressors,
    parsers: parsers as never,
    onChunk({ columnName, columnData, rowStart }) {
      const values = cells.get(columnName) as unknown[];
      for (let row = 0; row < columnData.length; row++) values[rowStart + row] = columnData[row] ?? null;
    },
  });
  return children.flatMap((tree) => {
    const { name } = tree.element;
    const values = cells.get(name) as unknown[];
    if (!values.some(isMapping)) return [columnOf(name, values, tree)];
    return fieldsOf(values, limits).map(({ keys, values }) => {
      const leaf = keys.reduce<Tree | undefined>(
        (at, key) => at?.children.find((one) => one.element.name === key),
        tree,
      );
      return columnOf([name, ...keys].join("."), values, leaf);
    });
  });
}

function columnOf(name: string, values: unknown[], tree: Tree | undefined): RawColumn {
  const { type, converted_type: converted = "", logical_type: logical } = tree?.element ?? {};
  const each = (convert: (value: number) => number) =>
    values.map((one) => (one === null ? null : convert(Number(one))));
  if (logical?.type === "TIME" || converted.startsWith("TIME_")) {
    const unit = logical?.type === "TIME" ? logical.unit : converted.slice(5);
    return {
      name,
      dates: "utc",
      values: each((time) => time / (unit === "NANOS" ? 1e6 : unit === "MICROS" ? 1e3 : 1)),
    };
  }
  if (type === "FLOAT") return { name, values: each(shortestSingle) };
  const isDate = type === "INT96" || logical?.type === "TIMESTAMP" || /^(?:DATE|TIMESTAMP)/.test(converted);
  const isLocal = logical?.type === "TIMESTAMP" ? !logical.isAdjustedToUTC : converted === "DATE";
  return { name, values, dates: isDate ? (isLocal ? "local" : "utc") : undefined };
}
