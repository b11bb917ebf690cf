import { Gunzip } from "fflate";

/** By the first bytes of a file. */
const SIGNATURES: readonly (readonly [string, readonly string[]])[] = [
  ["gzip", ["\x1f\x8b"]],
  ["xlsx", ["PK"]],
  ["parquet", ["PAR1"]],
  ["arrow", ["ARROW1", "\xff\xff\xff\xff", "PAR1"]],
  ["sqlite", ["SQLite format 3"]],
  ["numpy", ["\x93NUMPY", "PK"]],
  ["font", ["\0\x01\0\0", "OTTO", "true", "ttcf", "wOFF", "wOF2"]],
];
const HEAD = 16;
const STEP = 1024;

/** The parts of the compiler that a figure calls for, as named in `scripts/bundle-viewer.js`. */
export function needsOf(files: Iterable<Uint8Array>, hasMaths: boolean): Set<string> {
  const needs = new Set(hasMaths ? ["always", "maths"] : ["always"]);
  const meet = (head: string) => {
    for (const [need, starts] of SIGNATURES) if (starts.some((start) => head.startsWith(start))) needs.add(need);
  };
  for (const bytes of files) {
    needs.add("file");
    meet(headOf(bytes));
    if (headOf(bytes).startsWith("\x1f\x8b")) meet(unpackedHead(bytes));
  }
  return needs;
}

const headOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, HEAD));

function unpackedHead(bytes: Uint8Array): string {
  let head = "";
  const stream = new Gunzip((chunk) => {
    head += headOf(chunk);
  });
  try {
    for (let at = 0; at < bytes.length && head.length < HEAD; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch {
    // A damaged file, of a source that the figure doesn't use.
  }
  return head;
}
