// The decoders trust the counts in a file. These walk the same bytes first, and throw where a count can't be true.
import { deltaBinaryUnpack } from "hyparquet/src/delta.js";

export interface Reader {
  readonly view: DataView;
  offset: number;
}

/** Values that a writer may add to fill its last run. */
const MOST_PADDING = 1 << 16;
const DEEPEST = 32;
const ZSTD_BLOCK = 1 << 17;

export const readerOf = (bytes: Uint8Array, offset = 0): Reader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset,
});

export function ensure(holds: boolean): asserts holds {
  if (!holds) throw new Error("A count in the file can't be true.");
}

export const isCount = (value: number, most: number) => Number.isInteger(value) && value >= 0 && value <= most;

function varint(reader: Reader): number {
  let value = 0;
  for (let place = 0; ; place++) {
    const byte = reader.view.getUint8(reader.offset++);
    value += (byte & 127) * 128 ** place;
    if (byte < 128) return value;
    ensure(place < 10);
  }
}

/** Passes over a value in Thrift's compact form, which is that of the footer and of page headers. */
export function checkThrift(reader: Reader, type = 12, depth = 0): void {
  const byte = () => reader.view.getUint8(reader.offset++);
  ensure(depth < DEEPEST);
  if (type === 3 || type === 7) reader.offset += type === 3 ? 1 : 8;
  else if (type >= 4 && type <= 6) varint(reader);
  else if (type === 8) {
    const length = varint(reader);
    reader.offset += length;
  } else if (type === 9) {
    const head = byte();
    const [length, itemType] = [head >> 4 === 15 ? varint(reader) : head >> 4, head & 15];
    ensure(length <= reader.view.byteLength - reader.offset);
    // In a list, a truth value takes a byte.
    for (let index = 0; index < length; index++) checkThrift(reader, itemType <= 2 ? 3 : itemType, depth + 1);
  } else if (type === 12) {
    for (let head = byte(); (head & 15) !== 0; head = byte()) {
      if (head >> 4 === 0) varint(reader);
      checkThrift(reader, head & 15, depth + 1);
    }
  } else ensure(type === 1 || type === 2);
}

/** Passes over `count` values in repeated and packed runs, and gives how many of them are `wanted`, a level. */
export function checkRuns(reader: Reader, width: number, count: number, wanted?: number): number {
  const { view } = reader;
  ensure(width <= 32);
  let found = 0;
  for (let left = count; left > 0; ) {
    const head = varint(reader);
    const isPacked = head % 2 === 1;
    const length = isPacked ? (head - 1) * 4 : head / 2;
    ensure(length <= left + MOST_PADDING);
    if (wanted !== undefined && !isPacked && view.getUint8(reader.offset) === wanted) found += Math.min(length, left);
    for (let index = 0; wanted !== undefined && isPacked && index < Math.min(length, left); index++) {
      const [at, shift] = [reader.offset + ((index * width) >>> 3), (index * width) & 7];
      const bits = shift + width > 8 ? view.getUint16(at, true) : view.getUint8(at);
      if (((bits >> shift) & ((1 << width) - 1)) === wanted) found++;
    }
    reader.offset += isPacked ? (length * width) / 8 : Math.ceil(width / 8);
    left -= length;
  }
  return found;
}

/** Checks the head of values that are stored as differences. */
export function checkDeltas({ view, offset }: Reader): void {
  const reader = { view, offset };
  const [block, parts] = [varint(reader), varint(reader)];
  ensure(parts > 0 && parts <= block && block <= 1 << 24 && block % parts === 0);
}

/** The bytes of texts that each repeat a part of the one before. */
export function sharedPrefixes(reader: Reader, count: number): number {
  const prefixes = new Int32Array(count);
  deltaBinaryUnpack(reader, count, prefixes);
  checkDeltas(reader);
  return prefixes.reduce((sum, length) => sum + Math.abs(length), 0);
}

/** Hadoop's frames of LZ4. One of negative length would lead the decoder back to where it was. */
export function hasBackwardFrame(bytes: Uint8Array): boolean {
  const { view } = readerOf(bytes);
  for (let at = 0; at < bytes.length - 8; at += 8 + view.getInt32(at + 4)) if (view.getInt32(at + 4) < 0) return true;
  return false;
}

/** The most that Zstandard frames can unpack to. The decoder goes by them, and not by the size that a page states. */
export function mostOfZstd(bytes: Uint8Array): number {
  const { view } = readerOf(bytes);
  let most = 0;
  for (let at = 0; at < bytes.length; ) {
    if (view.getUint32(at, true) >>> 4 === 0x184d2a5) {
      at += 8 + view.getUint32(at + 4, true);
      continue;
    }
    const flags = view.getUint8(at + 4);
    const isSingle = (flags >> 5) & 1;
    at += 6 - isSingle + [0, 1, 2, 4][flags & 3] + [isSingle, 2, 4, 8][flags >> 6];
    for (let isLast = false; !isLast; ) {
      const head = view.getUint16(at, true) + view.getUint8(at + 2) * 65536;
      const [kind, size] = [(head >> 1) & 3, head >> 3];
      most += kind === 2 ? ZSTD_BLOCK : size;
      at += 3 + (kind === 1 ? 1 : size);
      isLast = (head & 1) === 1;
    }
    if (flags & 4) at += 4;
  }
  return most;
}
