import { damaged } from "./faults.ts";
import { type DataLimits, limitBytes, limitCells, mostBytes } from "./limits.ts";

/** Few real tables pack better than this. */
const USUAL_RATIO = 50;
/** One part in so many is unpacked to judge the size. */
const SAMPLED = 32;

/** Stops as soon as the limit is passed. The platform's stream checks the checksum, as the small libraries do not. */
export async function gunzip(bytes: Uint8Array, limits?: DataLimits): Promise<Uint8Array> {
  await limitStatedSize(bytes, limits);
  const reader = unpacking(bytes);
  const chunks: Uint8Array[] = [];
  let length = 0;
  let cells = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      length += next.value.length;
      limitBytes(length, limits);
      // Refusing now spares the memory of both the whole text and its columns.
      if (length > USUAL_RATIO * bytes.length) cells += separatorsIn(next.value);
      limitCells(cells, limits);
      chunks.push(next.value);
    }
  } catch (error) {
    await reader.cancel().catch(() => {});
    throw damaged(error, "gzip");
  }
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

const unpacking = (bytes: Uint8Array) =>
  new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();

/** Each member of the file ends in four bytes that state its size, and the next one starts with a header. */
function statedSize(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let size = view.getUint32(bytes.length - 4, true);
  for (let at = bytes.indexOf(0x1f, 4); at >= 0 && at + 10 < bytes.length; at = bytes.indexOf(0x1f, at + 1)) {
    const [flags, level, system] = [bytes[at + 3], bytes[at + 8], bytes[at + 9]];
    const isHeader = view.getUint16(at + 1) === 0x8b08 && flags < 32 && level <= 4 && (system < 20 || system === 255);
    if (isHeader) size += view.getUint32(at - 4, true);
  }
  return size;
}

/** A file that was cut short ends in any bytes, so its start has to agree with the size that it states. */
async function limitStatedSize(bytes: Uint8Array, limits?: DataLimits): Promise<void> {
  if (bytes.length < SAMPLED) return;
  const stated = statedSize(bytes);
  if (stated <= mostBytes(limits)) return;
  const reader = unpacking(bytes.subarray(0, bytes.length / SAMPLED));
  let estimate = 0;
  try {
    for (let next = await reader.read(); !next.done && estimate < stated; next = await reader.read())
      estimate += next.value.length * SAMPLED;
    await reader.cancel();
  } catch {
    // The sample ends in the middle of the stream.
  }
  if (estimate > 0.8 * mostBytes(limits)) limitBytes(stated, limits);
}

function separatorsIn(chunk: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < chunk.length; at++) if (chunk[at] === 10 || chunk[at] === 44 || chunk[at] === 9) count++;
  return count;
}
