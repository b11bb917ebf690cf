/** By the first bytes of a file. What a gzip holds could be any table. */
const SIGNATURES: readonly (readonly [string, readonly string[]])[] = [
  ["gzip", ["\x1f\x8b"]],
  ["xlsx", ["PK"]],
  ["parquet", ["PAR1"]],
  ["font", ["\0\x01\0\0", "OTTO", "true", "ttcf", "wOFF", "wOF2"]],
];

/** The parts of the compiler that a figure calls for, as named in `scripts/bundle-viewer.js`. */
export function needsOf(files: Iterable<Uint8Array>, hasMaths: boolean): Set<string> {
  const needs = new Set(hasMaths ? ["always", "maths"] : ["always"]);
  for (const bytes of files) {
    needs.add("file");
    const head = String.fromCharCode(...bytes.subarray(0, 4));
    for (const [need, starts] of SIGNATURES) if (starts.some((start) => head.startsWith(start))) needs.add(need);
  }
  return needs.has("gzip") ? needs.add("xlsx").add("parquet") : needs;
}
