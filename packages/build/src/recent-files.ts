// What this thread has lately read and parsed, so that a file shared by many specs costs once.
import type { Stats } from "node:fs";
import type { Host } from "@plotwright/compiler";
import type { ReadResult } from "@plotwright/data";

const MOST_FILES = 64;
const MOST_BYTES = 64 * 2 ** 20;
const MOST_READINGS = 4;
/** Some disks keep times this coarsely, so a younger file may change again and keep its times. */
const SETTLING_MILLISECONDS = 2000;

const files = new Map<string, { stamp?: string; bytes: Buffer }>();
const tables = new WeakMap<Uint8Array, Map<string, Promise<ReadResult>>>();
let heldBytes = 0;

/** Gives the very same array while a file's content stays the same. */
export function recentBytes(path: string, stats: Stats, read: () => Buffer): Buffer {
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const settled = Date.now() - stats.ctimeMs > SETTLING_MILLISECONDS;
  const known = files.get(path);
  const current = known?.stamp === stamp ? known.bytes : read();
  const bytes = known && (known.bytes === current || known.bytes.equals(current)) ? known.bytes : current;
  files.delete(path);
  heldBytes += bytes.length - (known?.bytes.length ?? 0);
  files.set(path, { stamp: settled ? stamp : undefined, bytes });
  // The newest two stay whatever their size: a big table and the house style that is read between its uses.
  for (const [oldest, file] of files) {
    if (files.size <= 2 || (files.size <= MOST_FILES && heldBytes <= MOST_BYTES)) break;
    files.delete(oldest);
    heldBytes -= file.bytes.length;
  }
  return bytes;
}

/** A table lives as long as the bytes it came from. */
export const cachedTable: NonNullable<Host["cachedTable"]> = ({ file, bytes, options }, parse) => {
  const readings = tables.get(bytes) ?? new Map<string, Promise<ReadResult>>();
  const key = `${file}\0${options}`;
  const table = readings.get(key) ?? parse();
  tables.set(bytes, readings.set(key, table));
  if (readings.size > MOST_READINGS) readings.delete([...readings.keys()][0]);
  return table;
};
