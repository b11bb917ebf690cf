import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Host } from "@plotwright/compiler";
import type { Limits } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS, pastLimit } from "@plotwright/diagnostics/internal";
import { readBundledAsset } from "@plotwright/text/node";
import { FigureError, reasonOf } from "./errors.ts";
import { type FileSearch, searchFiles } from "./file-search.ts";
import { displayName, likelyPath, statOf } from "./paths.ts";
import { cachedTable, recentBytes } from "./recent-files.ts";
import { confine, type Roots } from "./root.ts";
import { readWithLog } from "./sqlite-log.ts";

// Two letters or more, since `C://` is a drive. `//server/share` would reach the network on Windows.
const REMOTE = /^([a-z][a-z\d+.-]+:\/\/|data:|file:|[\\/]{2})/i;

/** One try at reading a file, or at finding those of a pattern. */
export interface Read {
  readonly written: string;
  readonly from: string;
  /** The name for messages. Absent when the spec may not look there. */
  file?: string;
  bytes?: Uint8Array;
  /** Where an SQLite file's write-ahead log is, or would be. `bytes` has its commits. */
  log?: string;
  search?: FileSearch;
  /** What the search found, as the pattern is written. Absent if it failed. */
  found?: readonly string[];
}

/** The files that a spec in `folder` can see. Every try is added to `reads`. */
export function createHost(
  folder: string,
  roots: Roots,
  reads: Read[] = [],
  limits: Partial<Limits> = {},
): Required<Host> {
  const { dataSize = DEFAULT_LIMITS.dataSize, files = DEFAULT_LIMITS.files } = limits;

  function find(attempt: Read) {
    const { written, from } = attempt;
    const allowed = from === "" ? undefined : roots.allowed(folder);
    attempt.search = { pattern: written, base: resolve(dirname(from)), roots: allowed, most: files, folders: [] };
    attempt.found = searchFiles(attempt.search);
    return { paths: attempt.found };
  }

  function read(attempt: Read) {
    const { written, from } = attempt;
    const typedByUser = from === "";
    const path = resolve(dirname(from), written);
    const readOne = (one: string) => {
      const name = one === path ? written : displayName(one);
      if (!typedByUser) confine(name, one, roots.allowed(folder));
      attempt.file ??= displayName(one);
      return bytesOf(name, one, typedByUser);
    };
    attempt.bytes = readWithLog(path, readOne, (log) => {
      attempt.log = displayName(log);
    });
    return { file: attempt.file as string, bytes: attempt.bytes };
  }

  function bytesOf(written: string, path: string, typedByUser: boolean): Buffer {
    const stats = statOf(path);
    // Reading a pipe or a device could wait for ever.
    if (stats && !stats.isFile() && !stats.isDirectory() && !typedByUser) {
      throw new FigureError("unreadable-file", `\`${written}\` is not a regular file.`, "Save its content to a file.");
    }
    if (stats?.isFile() && stats.size > dataSize * 1e6) {
      const fact = `\`${written}\` is ${Math.ceil(stats.size / 1e6)} MB`;
      const { code, message, hint } = pastLimit("dataSize", dataSize, fact, "Cut it down to what the figure needs");
      throw new FigureError(code, message, hint);
    }
    const fromDisk = () => readBytes(written, path, typedByUser ? "the working folder" : "the spec");
    return stats?.isFile() ? recentBytes(path, stats, fromDisk) : fromDisk();
  }

  const recorded =
    <Result>(act: (attempt: Read) => Result) =>
    (written: string, from: string) => {
      const attempt = { written, from };
      reads.push(attempt);
      try {
        refuseRemote(attempt);
        return act(attempt);
      } catch (error) {
        if (error instanceof FigureError) return { problem: error.problem };
        throw error;
      }
    };
  return { readAsset: readBundledAsset, cachedTable, readFile: recorded(read), findFiles: recorded(find) };
}

function refuseRemote({ written, from }: Read): void {
  if (!REMOTE.test(written) || (from === "" && /^[\\/]/.test(written))) return;
  const message = `\`${written}\` is a URL, and a spec never uses the network.`;
  throw new FigureError("url-not-allowed", message, "Download the file first, and give its path.");
}

export function readBytes(written: string, path: string, relativeTo: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") {
      const message = `\`${written}\` cannot be read: ${reasonOf(error)}.`;
      throw new FigureError("unreadable-file", message, "Check that the path names a file that you may read.");
    }
    const likely = likelyPath(written, path);
    const hint = likely ? `Did you mean \`${likely}\`?` : `The path is relative to ${relativeTo}: \`${path}\`.`;
    throw new FigureError("file-not-found", `There is no file \`${written}\`.`, hint);
  }
}

/** The spec and every file that it read, matched or failed to find, each once; and its searches. */
export function inputsOf(spec: string, reads: readonly Read[]): { inputs: string[]; searches?: FileSearch[] } {
  const files = reads.flatMap(({ file, log, search, found = [] }, index) => {
    if (search) return found.map((path) => displayName(resolve(search.base, path)));
    // A pattern is first tried as a file's name.
    return reads[index + 1]?.search ? [] : [file ?? [], log ?? []].flat();
  });
  const searches = reads.flatMap(({ search }) => search ?? []);
  return { inputs: [...new Set([spec, ...files])], ...(searches.length > 0 && { searches }) };
}
