// An entry is one file: a checksum of the rest, a line of JSON, then the bytes of each output.
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { formatNamed } from "../formats.ts";
import type { Rendering } from "../job.ts";
import { checksum } from "./hash.ts";

export const LARGEST_ENTRY = 64 * 2 ** 20;
const CHECKSUM_LENGTH = 16;

/**
 * A path as written in the file that `from` counts to among those read, the name of a `--data` override, or one of the
 * files that an earlier request found.
 */
export type Request = { readonly isSearch?: true } & (
  | { readonly written: string; readonly from: number }
  | { readonly override: string }
  | { readonly search: number; readonly match: number }
);

export interface Entry extends Pick<Rendering, "diagnostics" | "inputs" | "files" | "figure" | "parts" | "unused"> {
  readonly key: string;
  readonly requests: readonly Request[];
  /** What each request gave. */
  readonly digests: readonly string[];
  readonly encoders: string;
}

export function encodeEntry({ files, ...header }: Entry): Buffer {
  const sizes = files.map(({ format, bytes }) => [format, bytes.length]);
  const line = `${" ".repeat(CHECKSUM_LENGTH)}${JSON.stringify({ ...header, sizes })}\n`;
  const whole = Buffer.concat([Buffer.from(line), ...files.map(({ bytes }) => bytes)]);
  whole.write(checksum(whole.subarray(CHECKSUM_LENGTH)));
  return whole;
}

/** Absent when the file is missing, damaged, or belongs to another key. */
export function readEntry(path: string, key: string): Entry | undefined {
  try {
    const whole = readRegularFile(path);
    if (whole.toString("latin1", 0, CHECKSUM_LENGTH) !== checksum(whole.subarray(CHECKSUM_LENGTH))) return undefined;
    let end = whole.indexOf(10) + 1;
    const header = JSON.parse(whole.toString("utf8", CHECKSUM_LENGTH, end));
    const files = [];
    for (const [name, size] of header.sizes) {
      // A format becomes a file's ending, and is all that an entry has to say about where to write.
      const format = formatNamed(name);
      if (!format) return undefined;
      files.push({ format, bytes: whole.subarray(end, end + size) });
      end += size;
    }
    return header.key === key && end === whole.length && files.length > 0 ? { ...header, files } : undefined;
  } catch {
    return undefined;
  }
}

/** A pipe or a device in an entry's place must not hold up the build. */
function readRegularFile(path: string): Buffer {
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, LARGEST_ENTRY));
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
