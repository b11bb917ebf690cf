import { unzipSync } from "fflate";
import { type DataLimits, limitBytes } from "./limits.ts";

/** Adds up the sizes that the archive states, and unpacks nothing. No part is let grow beyond its stated size. */
export function limitParts(archive: Uint8Array, limits?: DataLimits): void {
  let unpacked = 0;
  unzipSync(archive, {
    filter({ originalSize }) {
      unpacked += originalSize;
      limitBytes(unpacked, limits);
      return false;
    },
  });
}

/** All the parts, in order. Throws if one fails its checksum, which the library doesn't look at. */
export function checkedParts(archive: Uint8Array): [name: string, bytes: Uint8Array][] {
  const parts = Object.entries(unzipSync(archive));
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  let end = archive.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const stated = new Set<number>();
  const lengthAt = (at: number) => view.getUint16(at, true);
  for (let at = view.getUint32(end + 16, true); view.getUint32(at, true) === 0x02014b50; ) {
    stated.add(view.getInt32(at + 16, true));
    at += 46 + lengthAt(at + 28) + lengthAt(at + 30) + lengthAt(at + 32);
  }
  const table = new Int32Array(256).map((_, byte) => {
    let sum = byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    return sum;
  });
  for (const [, bytes] of parts) {
    let sum = -1;
    for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
    if (!stated.has(~sum)) throw new RangeError("A part fails its checksum.");
  }
  return parts;
}
