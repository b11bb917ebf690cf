import { readFileSync } from "node:fs";
import { type ReadOptions, type ReadResult, readTable } from "@plotwright/data";
import { diagnose, FigureError, reasonOf, UsageError } from "./errors.ts";
import { readWithLog } from "./sqlite-log.ts";

/** Reads a data file as a spec would; `-` is standard input. A file that can't be opened is wrong usage. */
export async function readDataFile(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  let bytes: Uint8Array;
  try {
    bytes = path === "-" ? readFileSync(0) : readWithLog(path, (one) => readFileSync(one));
  } catch (error) {
    if (error instanceof FigureError) return { diagnostics: [diagnose(error, path)] };
    const code = (error as NodeJS.ErrnoException).code === "ENOENT" ? "file-not-found" : "unreadable-file";
    const hint = "Name a data file, relative to the working folder.";
    throw new UsageError(code, `\`${path}\` cannot be read: ${reasonOf(error)}.`, hint);
  }
  return readTable(path === "-" ? "<stdin>" : path, bytes, options);
}
