import { readFileSync } from "node:fs";
import { type ReadOptions, type ReadResult, readTable } from "@plotwright/data";
import { reasonOf, UsageError } from "./errors.ts";

/** Reads a data file as a spec would; `-` is standard input. A file that can't be opened is wrong usage. */
export async function readDataFile(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path === "-" ? 0 : path);
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code === "ENOENT" ? "file-not-found" : "unreadable-file";
    const hint = "Name a data file, relative to the working folder.";
    throw new UsageError(code, `\`${path}\` cannot be read: ${reasonOf(error)}.`, hint);
  }
  return readTable(path === "-" ? "<stdin>" : path, bytes, options);
}
