// A wrong count in a page would send the library round a loop for minutes, or have it take gigabytes.

import { parquetHeader } from "hyparquet/src/column.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import type { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { getMaxDefinitionLevel, getMaxRepetitionLevel, getTreePath } from "hyparquet/src/schema.js";
import {
  decompressBrotli,
  decompressGzip,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";
import { type DataLimits, limitBytes, limitCells } from "./limits.ts";
import {
  checkDeltas,
  checkRuns,
  checkThrift,
  ensure,
  hasBackwardFrame,
  isCount,
  mostOfZstd,
  type Reader,
  readerOf,
  sharedPrefixes,
} from "./parquet-bytes.ts";

type Metadata = ReturnType<typeof parquetMetadata>;
type Chunk = NonNullable<Metadata["row_groups"][number]["columns"][number]["meta_data"]>;
type Header = ReturnType<typeof parquetHeader>;
type Unpack = (packed: Uint8Array, length: number) => Uint8Array;

const CODECS = ["SNAPPY", "GZIP", "BROTLI", "ZSTD", "LZ4", "LZ4_RAW"] as const;
const DECODERS: Record<string, Unpack> = {
  GZIP: decompressGzip,
  BROTLI: decompressBrotli,
  ZSTD(packed, length) {
    // Blocks are seldom far from full.
    ensure(mostOfZstd(packed) <= 32 * length + 2 ** 26);
    return decompressZstd(packed);
  },
  LZ4: (packed, length) => (hasBackwardFrame(packed) ? decompressLz4Raw : decompressLz4)(packed, length),
  LZ4_RAW: decompressLz4Raw,
};

/** Gives the footer. */
export function checkFooter(bytes: Uint8Array): Uint8Array {
  const start = bytes.length - 8 - readerOf(bytes).view.getUint32(bytes.length - 8, true);
  checkThrift(readerOf(bytes, start));
  return bytes.subarray(start);
}

/** Throws if a page is damaged. Gives decompressors that hand the library the pages which were unpacked here. */
export function checkPages(
  bytes: Uint8Array,
  root: ReturnType<typeof parquetSchema>,
  groups: Metadata["row_groups"],
  limits?: DataLimits,
): Record<string, Unpack> {
  const unpacked = new Map<number, { packed: Uint8Array; page: Uint8Array }[]>();
  const levels = new Map<string, number[]>();
  let [size, cells] = [0, 0];
  function grow(by: number): void {
    size += by;
    limitBytes(size, limits);
  }

  function unpack(packed: Uint8Array, length: number, { codec }: Chunk): Uint8Array {
    const page = decompressPage(packed, length, codec, DECODERS);
    if (!unpacked.has(packed.length)) unpacked.set(packed.length, []);
    unpacked.get(packed.length)?.push({ packed, page });
    return page;
  }

  /** The highest repetition level of a column, and its highest definition level. */
  function levelsOf({ path_in_schema: names }: Chunk): number[] {
    const key = JSON.stringify(names);
    if (!levels.has(key)) {
      const path = getTreePath(root, names);
      levels.set(key, [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)]);
    }
    return levels.get(key) as number[];
  }

  function checkData(packed: Uint8Array, header: Header, chunk: Chunk, count: number): void {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: length } = header;
    const isSecond = header.type === "DATA_PAGE_V2" && second;
    let reader = readerOf(isSecond ? packed : unpack(packed, length, chunk));
    let present = count;
    for (const [index, highest] of levelsOf(chunk).entries()) {
      let end = isSecond
        ? reader.offset + (index ? second.definition_levels_byte_length : second.repetition_levels_byte_length)
        : reader.offset;
      if (highest > 0 && !isSecond) {
        end += 4 + reader.view.getUint32(reader.offset, true);
        reader.offset += 4;
      }
      if (highest > 0) present = checkRuns(reader, 32 - Math.clz32(highest), count, index ? highest : undefined);
      ensure(isCount(end, reader.view.byteLength) && (highest > 0 || index === 0 || end === reader.offset));
      reader.offset = end;
    }
    if (isSecond) {
      ensure(isCount(second.num_nulls, count));
      present = count - second.num_nulls;
      const [rest, restLength] = [packed.subarray(reader.offset), length - reader.offset];
      reader = readerOf(second.is_compressed !== false && restLength ? unpack(rest, restLength, chunk) : rest);
    }
    const encoding = (isSecond ? second : first)?.encoding ?? "";
    const hasLength = isSecond ? encoding === "RLE" : chunk.type === "BOOLEAN";
    if (present > 0) grow(checkValues(reader, encoding, present, hasLength));
  }

  for (const group of groups.filter(({ num_rows }) => num_rows > 0)) {
    for (const { meta_data: chunk } of group.columns) {
      ensure(chunk !== undefined);
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      ensure(isCount(start, bytes.length));
      const own = bytes.subarray(start, start + Number(chunk.total_compressed_size));
      const isFlat = chunk.path_in_schema.length === 1 && levelsOf(chunk)[0] === 0;
      let left = Number(isFlat ? group.num_rows : chunk.num_values);
      for (const reader = readerOf(own); reader.offset < own.length - 1 && (left > 0 || !isFlat); ) {
        checkThrift({ ...reader });
        const header = parquetHeader(reader);
        const { compressed_page_size: packedLength, uncompressed_page_size: length } = header;
        ensure(isCount(packedLength, own.length - reader.offset) && isCount(length, Infinity));
        const packed = own.subarray(reader.offset, reader.offset + packedLength);
        reader.offset += packedLength;
        grow(length);
        if (header.type === "DICTIONARY_PAGE") {
          ensure(isCount(header.dictionary_page_header?.num_values ?? -1, 8 * length));
          continue;
        }
        const { num_values: count = -1 } =
          (header.type === "DATA_PAGE" ? header.data_page_header : header.data_page_header_v2) ?? {};
        ensure(isCount(count, left));
        left -= count;
        cells += count;
        limitCells(cells, limits);
        checkData(packed, header, chunk, count);
      }
      // Missing rows would otherwise pass for empty cells.
      ensure(left === 0 || !isFlat);
    }
  }

  const recall =
    (codec: (typeof CODECS)[number]): Unpack =>
    (packed, length) => {
      const alike = unpacked.get(packed.length) ?? [];
      const index = alike.findIndex((one) => one.page.length === length && isSame(one.packed, packed));
      return index < 0 ? decompressPage(packed, length, codec, DECODERS) : alike.splice(index, 1)[0].page;
    };
  return Object.fromEntries(CODECS.map((codec) => [codec, recall(codec)]));
}

/** Gives the bytes that the values grow by. With `hasLength`, runs are of single bits, after their length in bytes. */
function checkValues(reader: Reader, encoding: string, count: number, hasLength: boolean): number {
  if (encoding === "RLE" || encoding.endsWith("_DICTIONARY")) {
    const width = hasLength ? 1 : reader.view.getUint8(reader.offset);
    reader.offset += hasLength ? 4 : 1;
    // With a single word in the dictionary, a writer may leave the runs out.
    if (width > 0 || reader.offset < reader.view.byteLength) checkRuns(reader, width, count);
  } else if (encoding.startsWith("DELTA_")) checkDeltas(reader);
  return encoding === "DELTA_BYTE_ARRAY" ? sharedPrefixes(reader, count) : 0;
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
