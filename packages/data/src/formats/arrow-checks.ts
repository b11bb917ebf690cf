// The library trusts the counts in a file. These walk the same bytes first, and throw where a count can't be true.
import type { Batch } from "@uwdata/flechette";
import { type DataLimits, limitCells } from "./limits.ts";
import { ensure, isCount } from "./parquet-bytes.ts";

const DEEPEST = 32;
const [SCHEMA, DICTIONARY, RECORDS] = [1, 2, 3];
const [DECIMAL, UNION] = [7, 14];
const WIDEST_SCALE = 400;

/** Checks the FlatBuffers that describe a file or a stream. Fields are numbered as in Arrow's `.fbs` files. */
export function checkMessages(bytes: Uint8Array, limits?: DataLimits): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int = (at: number) => view.getInt32(at, true);
  const long = (at: number) => Number(view.getBigInt64(at, true));
  const follow = (at: number) => at + int(at);
  let [visits, cells] = [0, 0];

  /** Where a field of a table is, or 0. */
  function slot(table: number, field: number): number {
    const layout = table - int(table);
    const offset = 4 + 2 * field < view.getInt16(layout, true) ? view.getInt16(layout + 4 + 2 * field, true) : 0;
    return offset && table + offset;
  }
  function items(table: number, field: number, size: number): number[] {
    if (!slot(table, field)) return [];
    const start = follow(slot(table, field));
    visits += int(start);
    ensure(isCount(int(start), (bytes.length - start) / size) && visits <= bytes.length);
    return Array.from({ length: int(start) }, (_, index) => start + 4 + index * size);
  }
  function checkField(field: number, depth: number): void {
    ensure(depth < DEEPEST);
    const [kind, type] = [bytes[slot(field, 2)], slot(field, 3) && follow(slot(field, 3))];
    if (kind === UNION) items(type, 1, 4);
    if (kind === DECIMAL && slot(type, 1)) ensure(Math.abs(int(slot(type, 1))) <= WIDEST_SCALE);
    items(field, 6, 4);
    for (const child of items(field, 5, 4)) checkField(follow(child), depth + 1);
  }
  function checkSchema(schema: number): void {
    const isBigEndian = slot(schema, 0) && bytes[slot(schema, 0)] !== 0;
    ensure(!isBigEndian);
    items(schema, 2, 4);
    for (const field of items(schema, 1, 4)) checkField(follow(field), 0);
  }
  function checkRecords(batch: number, bodyLength: number): void {
    for (const node of items(batch, 1, 16)) {
      ensure(isCount(long(node), Infinity) && isCount(long(node + 8), long(node)));
      cells += long(node);
      limitCells(cells, limits);
    }
    const buffers = items(batch, 2, 16);
    for (const at of buffers) ensure(long(at) >= 0 && isCount(long(at + 8), bodyLength - long(at)));
    for (const at of items(batch, 4, 8)) ensure(isCount(long(at), buffers.length));
  }
  /** Gives where the next message starts, or 0 at the end of a stream. */
  function checkMessage(from: number): number {
    const start = from + (int(from) === -1 ? 8 : 4);
    const length = int(start - 4);
    if (length === 0) return 0;
    const message = follow(start);
    const [kind, header] = [bytes[slot(message, 1)], follow(slot(message, 2))];
    const bodyLength = slot(message, 3) && long(slot(message, 3));
    ensure(length > 0 && isCount(bodyLength, bytes.length - start - length));
    ensure(kind === SCHEMA || kind === DICTIONARY || kind === RECORDS);
    items(message, 4, 4);
    if (kind === SCHEMA) checkSchema(header);
    else checkRecords(kind === DICTIONARY ? follow(slot(header, 1)) : header, bodyLength);
    return start + length + bodyLength;
  }

  if (bytes[0] !== "A".charCodeAt(0)) {
    for (let at = checkMessage(0); at > 0 && at < bytes.length; ) at = checkMessage(at);
    return;
  }
  ensure(String.fromCharCode(...bytes.subarray(-6)) === "ARROW1");
  const footer = follow(bytes.length - 10 - int(bytes.length - 10));
  checkSchema(follow(slot(footer, 1)));
  items(footer, 4, 4);
  for (const block of [...items(footer, 2, 24), ...items(footer, 3, 24)]) checkMessage(long(block));
}

/** Buffers that are too short for their rows would read as missing values. */
export function checkBatch(batch: Batch<unknown>): void {
  const { length, nullCount, validity, values, offsets, sizes, children = [], type } = batch;
  if (nullCount > 0 && validity) ensure(8 * validity.length >= length);
  for (const child of children) checkBatch(child);
  const { stride = 1, bitWidth = 0 } = type as { stride?: number; bitWidth?: number };
  if (offsets && type.typeId !== UNION) {
    const most = (children[0] ?? values).length;
    for (let row = 0; row < length; row++) {
      const [start, end] = [Number(offsets[row]), Number(sizes ? offsets[row] : offsets[row + 1])];
      ensure(start >= 0 && isCount(end + Number(sizes?.[row] ?? 0) - start, most - start));
    }
  } else if (values) ensure(8 * values.byteLength >= length * bitWidth && 8 * values.length >= length * stride);
  else if ("stride" in type) ensure(isCount(length * stride, children[0].length));
}
