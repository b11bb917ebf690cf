import { appendFileSync, lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import { statOf } from "../paths.ts";
import { sweepDrafts, writeFiles } from "../write-files.ts";

const MOST_BYTES = 512 * 2 ** 20;
const GROWTH_BETWEEN_TRIMS = 32 * 2 ** 20;
const BLOCK = 4096;
const OWN_NAME = ".plotwright-cache";
const ENTRY_NAME = /^[\da-f]{16}\.figure$/;

/** A folder outside any project gets no litter: its figures are kept among the user's caches. */
export function defaultFolder(project: string | undefined): string | undefined {
  if (project === undefined) {
    const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
    const caches = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME || (HOME && join(HOME, ".cache"));
    return caches && isAbsolute(caches) ? join(caches, "plotwright", "figures") : undefined;
  }
  const hasModules = statOf(join(project, "node_modules"))?.isDirectory();
  const steps = hasModules ? ["node_modules", ".cache", "plotwright"] : [OWN_NAME];
  // A link that came with a checkout could lead anywhere.
  return steps.some((_, last) => isLink(join(project, ...steps.slice(0, last + 1))))
    ? undefined
    : join(project, ...steps);
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}

/** The folder ignores itself, unless the user chose one that exists and may hold other files. */
export function makeFolder(folder: string): void {
  const isOurs = mkdirSync(folder, { recursive: true }) !== undefined || basename(folder) === OWN_NAME;
  const path = join(folder, ".gitignore");
  if (isOurs && !statOf(path)) writeFiles([{ path, bytes: Buffer.from("*\n") }]);
}

/** Measuring the folder is slow, so the file `growth` gets a byte for each block stored, and its size says when to. */
export function noteGrowth(folder: string, bytes: number): void {
  const tally = join(folder, "growth");
  if (isLink(tally)) rmSync(tally);
  appendFileSync(tally, ".".repeat(Math.ceil(bytes / BLOCK)));
  if ((statOf(tally)?.size ?? 0) * BLOCK < GROWTH_BETWEEN_TRIMS) return;
  rmSync(tally, { force: true });
  trim(folder);
}

/** Removes the entries that were used longest ago. */
function trim(folder: string): void {
  sweepDrafts(folder);
  const entries = readdirSync(folder).flatMap((name) => {
    const stats = ENTRY_NAME.test(name) ? statOf(join(folder, name)) : undefined;
    return stats?.isFile() ? { name, size: stats.size, used: Math.max(stats.atimeMs, stats.mtimeMs) } : [];
  });
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.used - a.used)) {
    total += Math.ceil(size / BLOCK) * BLOCK;
    if (total > MOST_BYTES - GROWTH_BETWEEN_TRIMS) rmSync(join(folder, name), { force: true });
  }
}
