import { mkdirSync, readdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FigureError, reasonOf } from "./errors.ts";
import { displayName, statOf } from "./paths.ts";

export interface OutputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const DRAFT_NAME = /^\.plotwright-(\d+)-\w+\.tmp$/;
const LONGEST_WRITE_MILLISECONDS = 3600 * 1000;

/**
 * Writes every file under a temporary name before renaming any, so that each output is always whole and a full disk
 * changes none. Renaming also replaces a symbolic link instead of writing through it.
 */
export function writeFiles(files: readonly OutputFile[], mayRetry = true): void {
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
    // A build in another container can't see this process, and may have swept its draft away.
    if (mayRetry && (error as NodeJS.ErrnoException).code === "ENOENT") writeFiles(files, false);
    else throw writeFailure(current, reasonOf(error));
  }
}

export function writeFailure(path: string, reason: string): FigureError {
  const message = `\`${displayName(path)}\` cannot be written: ${reason}.`;
  return new FigureError("write-failed", message, "Put that right, or choose another place with `-o`.");
}

export function compareWithDisk({ path, bytes }: OutputFile): "unchanged" | "stale" | "missing" {
  const stats = statOf(path);
  if (!stats) return "missing";
  try {
    return stats.isFile() && stats.size === bytes.length && readFileSync(path).equals(bytes) ? "unchanged" : "stale";
  } catch {
    return "stale";
  }
}

/** Removes the temporary files that killed builds left in `folder`. */
export function sweepDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const owner = DRAFT_NAME.exec(name)?.[1];
      if (owner === undefined) continue;
      const age = Date.now() - (statOf(join(folder, name))?.mtimeMs ?? 0);
      if (age > LONGEST_WRITE_MILLISECONDS || !isRunning(Number(owner))) discard(join(folder, name));
    }
  } catch {
    // There is no such folder yet.
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function discard(draft: string): void {
  try {
    unlinkSync(draft);
  } catch {
    // It was never made, or has been renamed.
  }
}
