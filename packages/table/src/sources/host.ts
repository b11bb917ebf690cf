import type { ReadResult } from "@plotwright/data";
import type { Problem } from "@plotwright/diagnostics";

/** What sources need of the compiler's host. */
export interface FileHost {
  readFile(path: string, from: string): { file: string; bytes: Uint8Array } | { problem: Problem };
  findFiles?(pattern: string, from: string): { paths: readonly string[] } | { problem: Problem };
  cachedTable?(
    key: { file: string; bytes: Uint8Array; options: string },
    parse: () => Promise<ReadResult>,
  ): Promise<ReadResult>;
}
