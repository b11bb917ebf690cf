import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";

/** Touching fresh memory costs more than reading into it, so every file goes through this one buffer. */
let shared = Buffer.allocUnsafeSlow(2 ** 21);

/** The bytes last only until the next call. Undefined if the file is not one that `accepts`. */
export function readBriefly(path: string, accepts = (_: Stats) => true): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    if (!accepts(stats)) return undefined;
    if (stats.size > shared.length) shared = Buffer.allocUnsafeSlow(stats.size);
    let length = 0;
    for (let count = 1; count > 0 && length < stats.size; length += count) {
      count = readSync(descriptor, shared, length, stats.size - length, length);
    }
    return shared.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
