import { mkdirSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FigureError, reasonOf } from "./errors.ts";
import { displayName, statOf } from "./paths.ts";

export interface OutputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/**
 * Writes every file under a temporary name before renaming any, so that each output is always whole and a full disk
 * changes none. Renaming also replaces a symbolic link instead of writing through it.
 */
export function writeFiles(files: readonly OutputFile[]): void {
  const drafts: string[] = [];
  let current = "";
  try {
    for (const { path, bytes } of files) {
      current = path;
      if (statOf(path)?.isDirectory()) throw new Error("it is a folder");
      mkdirSync(dirname(path), { recursive: true });
      const draft = join(dirname(path), `.plotwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
      drafts.push(draft);
      writeFileSync(draft, bytes, { flag: "wx" });
    }
    for (const [index, { path }] of files.entries()) {
      current = path;
      renameSync(drafts[index], path);
    }
  } catch (error) {
    drafts.forEach(discard);
    const message = `\`${displayName(current)}\` cannot be written: ${reasonOf(error)}.`;
    throw new FigureError("write-failed", message, "Put that right, or choose another place with `-o`.");
  }
}

function discard(draft: string): void {
  try {
    unlinkSync(draft);
  } catch {
    // It was never made, or has been renamed.
  }
}
