import { type Dirent, readdirSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { reasonOf, UsageError } from "./errors.ts";
import { displayName } from "./paths.ts";

/** Whether a search passes over an absolute path. */
export type Skip = (path: string, isFolder: boolean) => boolean;

const SPEC_NAME = /\.plot\.(ya?ml|json)$/i;
const GLOB_SIGN = /[*?[{]/;

export const isMarkdown = (name: string) => /\.(md|markdown|mdx)$/i.test(name);

/** A glob's leading folders and the rest of it. Undefined for a plain path. */
export function splitGlob(input: string): { fixed: string; pattern: string } | undefined {
  const portable = input.replaceAll(sep, "/");
  const sign = portable.search(GLOB_SIGN);
  if (sign < 0) return undefined;
  const end = portable.lastIndexOf("/", sign) + 1;
  return { fixed: portable.slice(0, end), pattern: portable.slice(end) };
}

/** Links to folders are not followed, so a loop of them does no harm. */
export function walk(folder: string, skip?: Skip, markdown = false): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const message = `The folder \`${displayName(folder)}\` cannot be searched: ${reasonOf(error)}.`;
    throw new UsageError("unreadable-file", message, "Check its permissions, or name the specs themselves.");
  }
  return entries.flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const isFolder = entry.isDirectory();
    if (!isFolder && !SPEC_NAME.test(entry.name) && !(markdown && isMarkdown(entry.name))) return [];
    const path = join(folder, entry.name);
    if (skip?.(path, isFolder)) return [];
    return isFolder ? walk(path, skip, markdown) : [path];
  });
}

export async function match(base: string, pattern: string, skip?: Skip, markdown = false): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  const matches = globSync(pattern, { cwd: base, ignore: "**/node_modules/**", expandDirectories: false });
  // `figures/*` means the specs there, not their data; `*.yaml` says itself what it wants.
  const wanted = pattern.endsWith("*") ? SPEC_NAME : /\.(ya?ml|json)$/i;
  return matches
    .filter(
      (name) => (wanted.test(name) || (markdown && isMarkdown(name))) && basename(name) !== "plotwright.config.yaml",
    )
    .map((name) => resolve(base, name))
    .filter((path) => !skip?.(path, false));
}
