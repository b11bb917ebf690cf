import type { ReadResult } from "@plotwright/data";
import type { Problem } from "@plotwright/diagnostics";

/** The compiler's only way to the outside world. */
export interface Host {
  /**
   * Reads `path`, as written in the file `from`; `from` is empty for a path given in the options.
   * `file` is the name to show in diagnostics and dependencies.
   */
  readFile(path: string, from: string): { file: string; bytes: Uint8Array } | { problem: Problem };
  /**
   * Finds the files of a pattern with `{name}`, `*` or `**`, as written in the file `from`. Each path is the pattern
   * with its wildcards filled in, with `/` between its parts, and is then given to `readFile`. The compiler sorts them,
   * and passes over any that don't match. Without this, a spec with a pattern is an error.
   */
  findFiles?(pattern: string, from: string): { paths: readonly string[] } | { problem: Problem };
  /** Reads one of the assets of `@plotwright/text`. Pass the same function for a batch, and fonts are read once. */
  readAsset(name: string): Uint8Array;
  /**
   * Lets a data file that many specs use be parsed once: gives what `parse` gave for an equal key, or calls it.
   * `file` is in the key because diagnostics name it. The compiler never changes a result.
   */
  cachedTable?(
    key: { file: string; bytes: Uint8Array; options: string },
    parse: () => Promise<ReadResult>,
  ): Promise<ReadResult>;
}
