// Compiled code is as good as executable, and V8 hardly checks it. So it is named for its source and its Node, is
// written whole or not at all, and comes only from the package itself or from a folder that is the user's alone.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Script } from "node:vm";
import { readBriefly } from "./read-file.ts";

const KEEP_MILLISECONDS = 30 * 24 * 3600 * 1000;

export function readCodeCache(chunkFolder: string, chunk: string): Buffer | undefined {
  try {
    const shipped = join(chunkFolder, cacheName(chunk));
    if (existsSync(shipped)) return readBriefly(shipped);
    const folder = userFolder();
    if (!folder || !isPrivate(statSync(folder))) return undefined;
    return readBriefly(join(folder, cacheName(chunk)), isPrivate);
  } catch {
    return undefined;
  }
}

export function saveWithBundle(chunkFolder: string, scripts: ReadonlyMap<string, Script>): void {
  for (const [chunk, script] of scripts) writeFileSync(join(chunkFolder, cacheName(chunk)), script.createCachedData());
}

/** For a Node other than the one that built the package. */
export function saveToUserCache(scripts: ReadonlyMap<string, Script>): void {
  const folder = userFolder();
  if (!folder) return;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(statSync(folder))) return;
    for (const [chunk, script] of scripts) {
      const path = join(folder, cacheName(chunk));
      const draft = `${path}.${process.pid}`;
      writeFileSync(draft, script.createCachedData(), { flag: "wx", mode: 0o600, flush: true });
      renameSync(draft, path);
    }
    for (const name of readdirSync(folder)) {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > KEEP_MILLISECONDS) unlinkSync(join(folder, name));
    }
  } catch {
    // Without a cache the next run is only slower.
  }
}

function cacheName(chunk: string): string {
  return `${chunk}.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.cache`;
}

function userFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const caches = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME || (HOME && join(HOME, ".cache"));
  return caches && isAbsolute(caches) ? join(caches, "plotwright", "code") : undefined;
}

/** Windows has no such modes, and keeps LOCALAPPDATA private itself. */
function isPrivate({ uid, mode }: Stats): boolean {
  return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
}
