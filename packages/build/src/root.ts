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

/** Finds roots, and remembers them for one run. */
export class Roots {
  private readonly given: string | undefined;
  private readonly projects = new Map<string, string | undefined>();
  private readonly naturals = new Map<string, string[]>();

  constructor(root: string | undefined) {
    this.given = root === undefined ? undefined : realPath(resolve(root));
  }

  /** The nearest folder, from `folder` up, with a config or a repository. */
  project(folder: string): string | undefined {
    if (!this.projects.has(folder)) {
      const marked = ROOT_MARKS.some((mark) => existsSync(join(folder, mark)));
      const above = dirname(folder);
      this.projects.set(folder, marked ? folder : above === folder ? undefined : this.project(above));
    }
    return this.projects.get(folder);
  }

  /** The folders that a spec in `folder` may read from, with links resolved. */
  allowed(folder: string): string[] {
    return this.given === undefined ? this.natural(folder) : [this.given];
  }

  /** The same, as if there were no `--root`. */
  natural(folder: string): string[] {
    let roots = this.naturals.get(folder);
    if (!roots) {
      const project = this.project(folder);
      roots = (project === undefined ? [folder, process.cwd()] : [project]).map(realPath);
      this.naturals.set(folder, roots);
    }
    return roots;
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
