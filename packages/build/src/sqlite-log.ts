// An SQLite file in WAL mode keeps its latest commits in a second file, until a checkpoint moves them.
// The formats are those of https://www.sqlite.org/fileformat2.html.
import { isSqlite } from "@plotwright/data/internal";
import { FigureError } from "./errors.ts";
import { realPath, statOf } from "./paths.ts";

const LOG_HEADER = 32;
const FRAME_HEADER = 24;
const LOG_MAGIC = 0x377f0682;
const JOURNAL_MAGIC = 0xd9d505f9;
const MOST_TRIES = 5;

/**
 * A file's bytes; for an SQLite file, as a connection would see them. `read` gets that file and those beside it,
 * and `onLog` hears where the log is, or would be.
 */
export function readWithLog(path: string, read: (path: string) => Buffer, onLog?: (path: string) => void): Buffer {
  const readIfThere = (other: string) => (statOf(other)?.size ? read(other) : undefined);
  let bytes = read(path);
  if (!isSqlite(bytes) || !statOf(path)?.isFile()) return bytes;
  const real = realPath(path);
  if (bytes[18] !== 2) {
    const journal = readIfThere(`${real}-journal`);
    if (!journal || journal.length < 4 || journal.readUInt32BE(0) !== JOURNAL_MAGIC) return bytes;
    throw halfWritten();
  }
  onLog?.(`${real}-wal`);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const log = readIfThere(`${real}-wal`);
    // After a checkpoint between the two readings, they would not belong together.
    const again = read(path);
    if (again.equals(bytes)) return log ? withCommits(bytes, log) : bytes;
    bytes = again;
  }
  throw halfWritten();
}

function halfWritten(): FigureError {
  const hint =
    "Wait for the program that writes it. If that has ended, run a query with `sqlite3`, which mends the file.";
  return new FigureError("unreadable-file", "The SQLite file is in the middle of a transaction.", hint);
}

/** A frame counts if its checksum continues that of the header, and a commit follows it. */
function withCommits(database: Buffer, log: Buffer): Buffer {
  if (log.length < LOG_HEADER || (log.readUInt32BE(0) & ~1) !== LOG_MAGIC) return database;
  const view = new DataView(log.buffer, log.byteOffset, log.length);
  const [isLittleEndian, pageSize] = [(log[3] & 1) === 0, view.getUint32(8)];
  let [first, second] = [0, 0];
  const add = (from: number, length: number) => {
    for (let at = from; at < from + length; at += 8) {
      first = (first + view.getUint32(at, isLittleEndian) + second) >>> 0;
      second = (second + view.getUint32(at + 4, isLittleEndian) + first) >>> 0;
    }
  };
  const agrees = (at: number) => view.getUint32(at) === first && view.getUint32(at + 4) === second;
  add(0, 24);
  if (!agrees(24) || pageSize % 512 !== 0) return database;

  const frameSize = FRAME_HEADER + pageSize;
  let [end, pages] = [LOG_HEADER, 0];
  for (let at = LOG_HEADER; at + frameSize <= log.length; at += frameSize) {
    add(at, 8);
    add(at + FRAME_HEADER, pageSize);
    if (!agrees(at + 16) || view.getBigUint64(at + 8) !== view.getBigUint64(16)) break;
    if (view.getUint32(at + 4) > 0) [end, pages] = [at + frameSize, view.getUint32(at + 4)];
  }
  if (pages === 0) return database;
  // A log that claims more pages than both files hold gives a database that is cut short, and is refused as one.
  const whole = Buffer.alloc(Math.min(pages * pageSize, database.length + log.length));
  database.copy(whole);
  for (let at = LOG_HEADER; at < end; at += frameSize) {
    const start = (view.getUint32(at) - 1) * pageSize;
    if (start >= 0 && start < whole.length) log.copy(whole, start, at + FRAME_HEADER, at + frameSize);
  }
  return whole;
}
