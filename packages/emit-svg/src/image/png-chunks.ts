import { concatenate, latin1, unreadable, viewOf } from "./bytes.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
/** All that the pixels depend on. Renderers disagree about the rest, such as gamma, or it is private. */
const NEEDED = ["IHDR", "PLTE", "tRNS", "IDAT"];

export type Chunk = readonly [type: string, data: Uint8Array];

export function readChunks(bytes: Uint8Array): Chunk[] {
  if (latin1(bytes.subarray(0, 8)) !== SIGNATURE) throw unreadable("PNG", "it does not start as a PNG file does");
  const [view, table] = [viewOf(bytes), crcTable()];
  const chunks: Chunk[] = [];
  for (let at = 8; at + 12 <= bytes.length; ) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) break;
    const type = latin1(bytes.subarray(at + 4, at + 8));
    if (type === "IEND") return chunks;
    if (NEEDED.includes(type)) {
      if (crc(bytes.subarray(at + 4, end), table) !== view.getUint32(end)) {
        throw unreadable("PNG", "its data is damaged");
      }
      chunks.push([type, bytes.subarray(at + 8, end)]);
    }
    at = end + 4;
  }
  throw unreadable("PNG", "the file is cut short");
}

export function writeChunks(chunks: readonly Chunk[]): Uint8Array {
  const table = crcTable();
  const ascii = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const parts = [...chunks, ["IEND", new Uint8Array()] as const].map(([type, data]) => {
    const part = new Uint8Array(data.length + 12);
    part.set(ascii(type), 4);
    part.set(data, 8);
    viewOf(part).setUint32(0, data.length);
    viewOf(part).setUint32(data.length + 8, crc(part.subarray(4, -4), table));
    return part;
  });
  return concatenate([ascii(SIGNATURE), ...parts]);
}

function crcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
}

function crc(bytes: Uint8Array, table: Int32Array): number {
  let value = -1;
  for (let at = 0; at < bytes.length; at++) value = table[(value ^ bytes[at]) & 255] ^ (value >>> 8);
  return ~value >>> 0;
}
