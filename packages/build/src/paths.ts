import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { likelyName } from "@plotwright/diagnostics";

export function isInside(folder: string, path: string): boolean {
  if (isPlainlyUnder(folder, path)) return true;
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The name for messages: relative under the working folder, else absolute; with `/` on every system. */
export function displayName(path: string): string {
  const cwd = process.cwd();
  return isInside(cwd, path) ? routeTo(cwd, path) : path.replaceAll(sep, "/");
}

/** The way from `folder` to `path`, with `/` on every system. */
export function routeTo(folder: string, path: string): string {
  const route = isPlainlyUnder(folder, path) ? path.slice(folder.length + 1) : relative(folder, path);
  return route.replaceAll(sep, "/") || ".";
}

/** Spares most calls of `relative`, which would be much of the work of a cached build. */
function isPlainlyUnder(folder: string, path: string): boolean {
  return path[folder.length] === sep && path.startsWith(folder) && !path.includes(`${sep}.`, folder.length);
}

/** Follows symbolic links as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** `written`, which names the missing `path`, with its last part changed to a similar name that exists. */
export function likelyPath(written: string, path: string): string | undefined {
  const name = basename(path);
  if (!written.endsWith(name)) return undefined;
  let siblings: string[];
  try {
    siblings = readdirSync(dirname(path)).sort();
  } catch {
    return undefined;
  }
  const likely = likelyName(name, siblings) ?? siblings.find((sibling) => sibling.startsWith(`${name}.`));
  return likely && written.slice(0, -name.length) + likely;
}
