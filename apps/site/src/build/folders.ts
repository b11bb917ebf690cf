import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL("../..", import.meta.url));
export const ROOT = join(SITE, "../..");
export const FIXTURES = join(ROOT, "fixtures");
/** What VitePress reads. It is as deep as `pages`, so that their links to fixtures hold in both. */
export const STAGED = join(SITE, "staged");

export const urlPath = (from: string, to: string) => relative(from, to).split(sep).join("/");

/** Every file under `folder`, as a sorted relative path with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => urlPath(folder, join(entry.parentPath ?? entry.path, entry.name)))
    .sort();
}
