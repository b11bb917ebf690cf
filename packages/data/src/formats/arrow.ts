import {
  CompressionType,
  type DataType,
  getCompressionCodec,
  setCompressionCodec,
  type Table,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import { decompressZstd } from "hyparquet-compressors";
import type { ReadOptions, ReadResult } from "../table.ts";
import { checkBatch, checkMessages } from "./arrow-checks.ts";
import { binaryTable, decimalOf, inMilliseconds, noRows, shortestSingle, type Unread } from "./binary-table.ts";
import { damaged } from "./faults.ts";
import { type DataLimits, limitBytes } from "./limits.ts";
import { unpackLz4Frame } from "./lz4-frame.ts";
import { ensure, mostOfZstd } from "./parquet-bytes.ts";
import type { Mapping } from "./records.ts";
import type { RawColumn } from "./typing.ts";

/** Reads Arrow's file format, which is also Feather, or its stream format. */
export function readArrow(file: string, bytes: Uint8Array, options: ReadOptions): ReadResult {
  let found: (RawColumn | Unread)[];
  try {
    const { schema, children, numRows } = openArrow(bytes, options.limits);
    if (numRows === 0 || children.length === 0) throw noRows();
    found = schema.fields.flatMap(({ name, type }, index) => {
      const { data, length } = children[index];
      ensure(length === numRows);
      const values = new Array<unknown>(Math.min(numRows, options.maxRows ?? Infinity));
      let row = 0;
      for (const batch of data) {
        checkBatch(batch);
        for (let at = 0; at < batch.length && row < values.length; at++) values[row++] = batch.at(at);
      }
      return columnsOf(name, type, values);
    });
  } catch (error) {
    throw damaged(error, "Arrow");
  }
  return binaryTable(file, found, options);
}

/** How many of a column's counts make a second, for the durations in the schema that Arrow adds to a Parquet file. */
export function durationsIn(schema: Uint8Array): Map<string, number> {
  const visit = (name: string, type: DataType): [string, number][] => {
    if (type.typeId === Type.Struct) return type.children.flatMap((one) => visit(`${name}.${one.name}`, one.type));
    return type.typeId === Type.Duration ? [[name, 1000 ** type.unit]] : [];
  };
  return new Map(openArrow(schema).schema.fields.flatMap(({ name, type }) => visit(name, type)));
}

function openArrow(bytes: Uint8Array, limits?: DataLimits): Table {
  checkMessages(bytes, limits);
  let size = 0;
  const unpackers = {
    [CompressionType.LZ4_FRAME]: unpackLz4Frame,
    [CompressionType.ZSTD](packed: Uint8Array, length: number) {
      ensure(mostOfZstd(packed) <= 32 * length + 2 ** 26);
      return decompressZstd(packed);
    },
  };
  // The library's codecs are global, and the program that calls us may have its own.
  const kinds = [CompressionType.LZ4_FRAME, CompressionType.ZSTD];
  const before = kinds.map(getCompressionCodec);
  for (const kind of kinds) {
    const decode = (packed: Uint8Array, length = 0) => {
      size += length;
      limitBytes(size, limits);
      const unpacked = unpackers[kind](packed, length);
      ensure(unpacked.length === length);
      return unpacked;
    };
    setCompressionCodec(kind, { decode, encode: (plain) => plain });
  }
  try {
    const aligned = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
    return tableFromIPC(aligned, { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true });
  } finally {
    for (const [index, kind] of kinds.entries()) setCompressionCodec(kind, before[index] as never);
  }
}

/** What the values are, however they are encoded. */
function plainType(type: DataType): DataType {
  if (type.typeId === Type.Dictionary) return type.dictionary;
  return type.typeId === Type.RunEndEncoded ? type.children[1].type : type;
}

function columnsOf(name: string, encoded: DataType, stored: readonly unknown[]): (RawColumn | Unread)[] {
  const type = plainType(encoded);
  if (type.typeId === Type.Struct) {
    const fieldOf = (key: string) => stored.map((record) => (record === null ? null : (record as Mapping)[key]));
    return type.children.flatMap((one) => columnsOf(`${name}.${one.name}`, one.type, fieldOf(one.name)));
  }
  if (type.typeId === Type.Interval) return [{ name, unread: "holds calendar intervals" }];
  const values = stored.map(converterOf(type));
  if (type.typeId === Type.Duration) return [{ name, values, times: { kind: "duration" } }];
  if (type.typeId === Type.Time) return [{ name, values, dates: "utc", times: { kind: "time" } }];
  if (type.typeId === Type.Timestamp) return [{ name, values, dates: type.timezone ? "utc" : "local" }];
  return [{ name, values, dates: type.typeId === Type.Date ? "local" : undefined }];
}

type Convert = (value: unknown) => unknown;

function converterOf(type: DataType): Convert {
  const convert = ofPresent(plainType(type));
  return (value) => {
    ensure(value !== undefined);
    return value === null ? null : convert(value as never);
  };
}

function ofPresent(type: DataType): (value: never) => unknown {
  switch (type.typeId) {
    case Type.Float:
      return type.precision === 1 ? shortestSingle : (value) => value;
    case Type.Decimal:
      return (digits: number | bigint) => decimalOf(digits, type.scale);
    case Type.Time:
    case Type.Timestamp:
      return (count: number | bigint) => inMilliseconds(BigInt(count), 1000 ** type.unit);
    case Type.Duration:
      return (count: bigint) => Number(count) / 1000 ** type.unit;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return ({ length }: Uint8Array) => `(${length} bytes)`;
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList: {
      const convert = converterOf(type.children[0].type);
      return (items: Iterable<unknown>) => Array.from(items, convert);
    }
    case Type.Struct: {
      const fields = type.children.map((one) => [one.name, converterOf(one.type)] as const);
      return (record: Mapping) => Object.fromEntries(fields.map(([key, convert]) => [key, convert(record[key])]));
    }
    default:
      return (value) => value;
  }
}
