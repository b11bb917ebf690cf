import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { FigureError, UsageError } from "./errors.ts";
import { isInside, realPath, statOf } from "./paths.ts";

const ROOT_MARKS = [".git", "plotwright.config.yaml"];

export function checkRoot(root: string | undefined): void {
  if (root === undefined || statOf(root)?.isDirectory()) return;
  const hint = "Give `--root` the folder that holds the specs and their data.";
  throw new UsageError("invalid-option", `The root \`${root}\` is not a folder.`, hint);
}

/** The folders that a spec in `folder` may read from, with links resolved. */
export function rootsOf(folder: string, root: string | undefined): string[] {
  if (root !== undefined) return [realPath(resolve(root))];
  for (let above = folder; ; above = dirname(above)) {
    if (ROOT_MARKS.some((mark) => existsSync(join(above, mark)))) return [realPath(above)];
    if (above === dirname(above)) return [realPath(folder), realPath(process.cwd())];
  }
}

/** Refuses a path outside the roots whether or not it exists, so that a spec learns nothing about what is there. */
export function confine(written: string, path: string, roots: readonly string[]): void {
  const real = realPath(path);
  if (roots.some((root) => isInside(root, real))) return;
  const how = roots.some((root) => isInside(root, path)) ? "leads through a symbolic link to a file" : "is";
  throw new FigureError(
    "outside-root",
    `\`${written}\` ${how} outside the root, \`${roots[0]}\`.`,
    "Move the file under the root, or allow a wider folder with `--root`.",
  );
}
