import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Host } from "@plotwright/compiler";
import { readBundledAsset } from "@plotwright/text/node";
import { FigureError, reasonOf } from "./errors.ts";
import { displayName, likelyPath, statOf } from "./paths.ts";
import { confine, rootsOf } from "./root.ts";

// Two letters or more, since `C://` is a drive. `//server/share` would reach the network on Windows.
const REMOTE = /^([a-z][a-z\d+.-]+:\/\/|data:|file:|[\\/]{2})/i;

/** The files that a spec in `folder` can see. */
export function createHost(folder: string, root: string | undefined): Host {
  let roots: string[] | undefined;

  function read(written: string, from: string) {
    const typedByUser = from === "";
    if (REMOTE.test(written) && !(typedByUser && /^[\\/]/.test(written))) {
      const message = `\`${written}\` is a URL, and a spec never uses the network.`;
      throw new FigureError("url-not-allowed", message, "Download the file first, and give its path.");
    }
    const path = resolve(dirname(from), written);
    if (!typedByUser) {
      roots ??= rootsOf(folder, root);
      confine(written, path, roots);
    }
    const stats = statOf(path);
    // Reading a pipe or a device could wait for ever.
    if (stats && !stats.isFile() && !stats.isDirectory() && !typedByUser) {
      throw new FigureError("unreadable-file", `\`${written}\` is not a regular file.`, "Save its content to a file.");
    }
    return {
      file: displayName(path),
      bytes: readBytes(written, path, typedByUser ? "the working folder" : "the spec"),
    };
  }

  return {
    readAsset: readBundledAsset,
    readFile(path, from) {
      try {
        return read(path, from);
      } catch (error) {
        if (error instanceof FigureError) return { problem: error.problem };
        throw error;
      }
    },
  };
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
