import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { Refusal } from "../refusal.ts";
import type { ReadOptions, ReadResult } from "../table.ts";
import { binaryTable, noRows, shortestSingle, type Unread } from "./binary-table.ts";
import type { Undecoded } from "./deferred-table.ts";
import { damaged } from "./faults.ts";
import { type DataLimits, limitBytes, limitCells } from "./limits.ts";
import { ensure } from "./parquet-bytes.ts";
import { checkFooter } from "./parquet-pages.ts";
import { type Groups, type Tree, valuesOf } from "./parquet-values.ts";
import { fieldsOf, isMapping } from "./records.ts";
import type { RawColumn } from "./typing.ts";

type Metadata = ReturnType<typeof parquetMetadata>;

const UNREAD_TYPES: Readonly<Record<string, string>> = { INTERVAL: "holds calendar intervals", BSON: "holds BSON" };

export async function readParquet(file: string, bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  try {
    const { columns, rowCount } = await findColumns(bytes, options.limits);
    return binaryTable(file, columns, options, rowCount);
  } catch (error) {
    throw damaged(error, "Parquet");
  }
}

async function findColumns(bytes: Uint8Array, limits?: DataLimits) {
  if (String.fromCharCode(...bytes.subarray(-4)) === "PARE")
    throw new Refusal("unsupported-data", "The Parquet file is encrypted.", "Save a copy with no encryption.");
  const metadata = parquetMetadata(new Uint8Array(checkFooter(bytes)).buffer);
  const rowCount = Number(metadata.num_rows);
  const root = parquetSchema(metadata);
  if (rowCount === 0 || root.children.length === 0) throw noRows();
  ensure(metadata.row_groups.every(({ num_rows }) => num_rows >= 0));
  ensure(rowCount === metadata.row_groups.reduce((all, group) => all + Number(group.num_rows), 0));
  const chunks = metadata.row_groups.flatMap((group) => group.columns);
  const total = (key: "num_values" | "total_uncompressed_size") =>
    chunks.reduce((all, chunk) => all + Number(chunk.meta_data?.[key] ?? 0), 0);
  limitCells(Math.max(rowCount * root.children.length, total("num_values")), limits);
  limitBytes(total("total_uncompressed_size"), limits);

  const durations = await durationsOf(metadata);
  const groupsOf = groupsByField(metadata, root);
  const columns = root.children.flatMap((field): (Undecoded | Unread)[] => {
    const { name } = field.element;
    const groups = groupsOf.get(name) ?? [];
    const unread = whyUnread(field, groups);
    if (unread) return [{ name, unread }];
    const decoded = () => {
      try {
        return valuesOf(bytes, root, field, groups, limits);
      } catch (error) {
        throw damaged(error, "Parquet");
      }
    };
    // The keys of records name columns, so those can't wait.
    const values = mayHoldRecords(field) ? decoded() : undefined;
    if (!values?.some(isMapping))
      return [{ name, decode: () => columnOf(name, values ?? decoded(), field, durations) }];
    return fieldsOf(values, limits).map(({ keys, values }) => {
      const leaf = keys.reduce<Tree | undefined>(
        (at, key) => at?.children.find((one) => one.element.name === key),
        field,
      );
      const path = [name, ...keys].join(".");
      return { name: path, decode: () => columnOf(path, values, leaf, durations) };
    });
  });
  return { columns, rowCount };
}

function mayHoldRecords({ element: { converted_type: converted, logical_type: logical }, children }: Tree): boolean {
  if (children.length > 0) return converted !== "LIST";
  return converted === "JSON" || logical?.type === "GEOMETRY" || logical?.type === "GEOGRAPHY";
}

/** The chunks of a group follow the leaves of the schema. An encrypted one may not name its own. */
function groupsByField({ row_groups }: Metadata, root: Tree): Map<string, Groups> {
  const leavesOf = ({ children }: Tree): number => children.reduce((all, one) => all + leavesOf(one), 0) || 1;
  let end = 0;
  return new Map(
    root.children.map((field) => {
      const start = end;
      end += leavesOf(field);
      return [field.element.name, row_groups.map((group) => ({ ...group, columns: group.columns.slice(start, end) }))];
    }),
  );
}

function whyUnread({ element, children }: Tree, groups: Groups): string | undefined {
  const chunks = groups.flatMap(({ columns }) => columns);
  if (chunks.some((chunk) => chunk.crypto_metadata)) return "is encrypted";
  if (chunks.some((chunk) => chunk.meta_data?.codec === "LZO")) return "is packed with LZO";
  return UNREAD_TYPES[element.converted_type ?? ""] ?? children.map((child) => whyUnread(child, [])).find(Boolean);
}

/** Parquet has no type for durations. Arrow stores their counts, and says what they are in a schema of its own. */
async function durationsOf({ key_value_metadata: entries, schema }: Metadata): Promise<ReadonlyMap<string, number>> {
  const encoded = entries?.find(({ key }) => key === "ARROW:schema")?.value;
  if (!encoded || !schema.some((one) => one.type === "INT64" && !one.converted_type && !one.logical_type))
    return new Map();
  const { durationsIn } = await import("./arrow.ts");
  try {
    return durationsIn(Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)));
  } catch {
    // It is an extra, without which the counts are still right.
    return new Map();
  }
}

function columnOf(
  name: string,
  values: unknown[],
  tree: Tree | undefined,
  durations: ReadonlyMap<string, number>,
): RawColumn {
  const { type, converted_type: converted = "", logical_type: logical } = tree?.element ?? {};
  const each = (convert: (value: number) => number) =>
    values.map((one) => (one === null || Array.isArray(one) ? one : convert(Number(one))));
  if (logical?.type === "TIME" || converted.startsWith("TIME_")) {
    const unit = logical?.type === "TIME" ? logical.unit : converted.slice(5);
    const perMillisecond = unit === "NANOS" ? 1e6 : unit === "MICROS" ? 1e3 : 1;
    return { name, dates: "utc", times: { kind: "time" }, values: each((time) => time / perMillisecond) };
  }
  if (type === "FLOAT") return { name, values: each(shortestSingle) };
  const perSecond = durations.get(name);
  if (perSecond) return { name, values: each((count) => count), times: { kind: "duration", perSecond } };
  const isDate = type === "INT96" || logical?.type === "TIMESTAMP" || /^(?:DATE|TIMESTAMP)/.test(converted);
  const isLocal = logical?.type === "TIMESTAMP" ? !logical.isAdjustedToUTC : converted === "DATE";
  return { name, values, dates: isDate ? (isLocal ? "local" : "utc") : undefined };
}
