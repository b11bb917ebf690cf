import { unzlibSync } from "fflate";

/** By tag. */
export type Tables = Map<string, Uint8Array>;

/** Its message ends the sentence "The font file is damaged: ...". */
export class Damage extends Error {}

/** No real table is near this, so a file that says otherwise is not given the memory. */
const MAX_TABLE_BYTES = 2 ** 27;

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const tagAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));

function slice(bytes: Uint8Array, start: number, length: number, tag: string): Uint8Array {
  if (start + length > bytes.length) throw new Damage(`it ends before its \`${tag.trim()}\` table does`);
  return bytes.subarray(start, start + length);
}

export function sfntTables(bytes: Uint8Array, start: number): Tables {
  const view = viewOf(bytes);
  const tables: Tables = new Map();
  for (let index = 0; index < view.getUint16(start + 4); index++) {
    const at = start + 12 + 16 * index;
    tables.set(tagAt(bytes, at), slice(bytes, view.getUint32(at + 8), view.getUint32(at + 12), tagAt(bytes, at)));
  }
  return tables;
}

export function woffTables(bytes: Uint8Array): Tables {
  const view = viewOf(bytes);
  const tables: Tables = new Map();
  for (let index = 0; index < view.getUint16(12); index++) {
    const at = 44 + 20 * index;
    const tag = tagAt(bytes, at);
    const stored = slice(bytes, view.getUint32(at + 4), view.getUint32(at + 8), tag);
    const length = view.getUint32(at + 12);
    const table = stored.length === length ? stored : inflate(stored, length);
    if (table?.length !== length) throw new Damage(`its \`${tag.trim()}\` table can't be unpacked`);
    tables.set(tag, table);
  }
  return tables;
}

function inflate(stored: Uint8Array, length: number): Uint8Array | undefined {
  try {
    return length > MAX_TABLE_BYTES ? undefined : unzlibSync(stored, { out: new Uint8Array(length) });
  } catch {
    return undefined;
  }
}

/** A plain font file. It has no checksums, which neither the shaper nor the embedder reads. */
export function writeSfnt(tables: Tables): Uint8Array {
  const padded = (length: number) => 4 * Math.ceil(length / 4);
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  let offset = 12 + 16 * sorted.length;
  const bytes = new Uint8Array(sorted.reduce((sum, [, table]) => sum + padded(table.length), offset));
  const view = viewOf(bytes);
  view.setUint32(0, tables.has("CFF ") ? 0x4f54544f : 0x10000);
  view.setUint16(4, sorted.length);
  for (const [index, [tag, table]] of sorted.entries()) {
    const at = 12 + 16 * index;
    for (let letter = 0; letter < 4; letter++) bytes[at + letter] = tag.charCodeAt(letter);
    view.setUint32(at + 8, offset);
    view.setUint32(at + 12, table.length);
    bytes.set(table, offset);
    offset += padded(table.length);
  }
  return bytes;
}
