import { ensure } from "./parquet-bytes.ts";

const MAGIC = 0x184d2204;

/** Unpacks an LZ4 frame of `length` bytes. Its blocks may refer to each other, which Parquet's decoder can't follow. */
export function unpackLz4Frame(packed: Uint8Array, length: number): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const flags = view.getUint8(4);
  ensure(view.getUint32(0, true) === MAGIC && flags >> 6 === 1 && (flags & 1) === 0);
  const output = new Uint8Array(length);
  let [at, filled] = [flags & 8 ? 15 : 7, 0];

  function copy(count: number): void {
    ensure(at + count <= packed.length);
    output.set(packed.subarray(at, at + count), filled);
    at += count;
    filled += count;
  }
  function extended(nibble: number): number {
    let count = nibble;
    for (let byte = nibble + 240; byte === 255; count += byte) byte = view.getUint8(at++);
    return count;
  }

  for (let head = view.getUint32(at, true); head !== 0; head = view.getUint32(at, true)) {
    at += 4;
    const end = at + (head & 0x7fffffff);
    if (head >>> 31) copy(end - at);
    while (at < end) {
      const token = view.getUint8(at++);
      copy(extended(token >> 4));
      if (at >= end) break;
      const back = view.getUint16(at, true);
      at += 2;
      const last = filled + extended(token & 15) + 4;
      ensure(back > 0 && back <= filled && last <= length);
      for (; filled < last; filled++) output[filled] = output[filled - back];
    }
    ensure(at === end);
    if (flags & 16) at += 4;
  }
  ensure(filled === length);
  return output;
}
