// The values of one of a Parquet file's fields, which is decoded without the others.
import { assembleNested } from "hyparquet/src/assemble.js";
import { readColumn } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import type { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { getTreePath } from "hyparquet/src/schema.js";
import { decimalOf, inMilliseconds } from "./binary-table.ts";
import type { DataLimits } from "./limits.ts";
import { ensure, readerOf } from "./parquet-bytes.ts";
import { checkPages } from "./parquet-pages.ts";

export type Tree = ReturnType<typeof parquetSchema>;
type Metadata = ReturnType<typeof parquetMetadata>;
/** A field's part of each group of rows. */
export type Groups = Metadata["row_groups"];

const DAY = 86400000;

/** The library's own give a `Date` a cell, which is slow and drops what is finer than a millisecond. */
const parsers = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: (count: bigint) => inMilliseconds(count, 1e3),
  timestampFromMicroseconds: (count: bigint) => inMilliseconds(count, 1e6),
  timestampFromNanoseconds: (count: bigint) => inMilliseconds(count, 1e9),
  dateFromDays: (days: number) => days * DAY,
};

export function valuesOf(bytes: Uint8Array, root: Tree, field: Tree, groups: Groups, limits?: DataLimits): unknown[] {
  const compressors = checkPages(bytes, root, groups, limits);
  const values = new Array<unknown>(groups.reduce((all, group) => all + Number(group.num_rows), 0));
  let row = 0;
  for (const { columns, num_rows } of groups.filter((group) => group.num_rows > 0)) {
    const rows = { groupStart: 0, selectStart: 0, selectEnd: Number(num_rows), groupRows: Number(num_rows) };
    const leaves = new Map<string, ArrayLike<unknown>[]>();
    for (const { meta_data: chunk } of columns) {
      ensure(chunk !== undefined);
      const { path_in_schema: pathInSchema, type, codec } = chunk;
      const schemaPath = getTreePath(root, pathInSchema);
      const own = schemaPath[schemaPath.length - 1].element;
      const isDecimal = own.converted_type === "DECIMAL" || own.logical_type?.type === "DECIMAL";
      // The library would round a decimal twice, so it is asked for the digits.
      const element = isDecimal ? { ...own, converted_type: undefined, logical_type: undefined } : own;
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const reader = readerOf(bytes.subarray(start, start + Number(chunk.total_compressed_size)));
      const decoder = { pathInSchema, type, codec, element, schemaPath, parsers, compressors, utf8: !isDecimal };
      const { data } = readColumn(reader, rows as never, decoder as never);
      const scale = own.scale ?? (own.logical_type?.type === "DECIMAL" ? own.logical_type.scale : 0);
      leaves.set(
        pathInSchema.join("."),
        isDecimal ? data.map((page) => decimals(Array.from(page as never), scale)) : data,
      );
    }
    const end = row + rows.groupRows;
    for (const page of field.children.length > 0 ? [assembled(leaves, field)] : (leaves.get(field.element.name) ?? []))
      for (let at = 0; at < page.length && row < end; at++) values[row++] = page[at] ?? null;
    ensure(row === end);
  }
  return values;
}

function assembled(leaves: ReadonlyMap<string, ArrayLike<unknown>[]>, field: Tree): unknown[] {
  const whole = new Map(Array.from(leaves, ([path, pages]) => [path, pages.flatMap((page) => Array.from(page))]));
  assembleNested(whole, field, parsers as never);
  return whole.get(field.element.name) ?? [];
}

function decimals(stored: readonly unknown[], scale: number): unknown[] {
  return stored.map((one) => {
    if (one === null || one === undefined) return one;
    if (Array.isArray(one)) return decimals(one, scale);
    if (!(one instanceof Uint8Array)) return decimalOf(one as number | bigint, scale);
    ensure(one.length <= 256);
    const digits = one.reduce((all, byte) => (all << 8n) | BigInt(byte), 0n);
    return decimalOf(BigInt.asIntN(8 * one.length, digits), scale);
  });
}
