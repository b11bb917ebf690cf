import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { FigureError, reasonOf, UsageError } from "../errors.ts";
import { displayName, isInside, likelyPath, realPath, statOf } from "../paths.ts";
import { confine, type Roots } from "../root.ts";
import { isMarkdown } from "../search.ts";

/** A file to copy, or what is wrong with a place in the tree. */
export interface Entry {
  readonly from: string;
  readonly to: string;
  readonly error?: unknown;
}

const NEVER_COPIED = [".git", "node_modules"];

/** The files under `input`, in order of name. `skipped` are folders to leave out. Throws a `UsageError`. */
export function listTree(input: string, output: string, roots: Roots, skipped: readonly string[]): Entry[] {
  const [top, out] = [resolve(input), resolve(output)];
  refuseBadPlaces(input, output);
  if (!statOf(top)?.isDirectory()) return [{ from: top, to: join(out, basename(top)) }];
  const allowed = [...roots.allowed(top), realPath(top)];
  const leftOut = [out, ...skipped].map(realPath).filter((folder) => !isInside(folder, realPath(top)));

  function visit(from: string, to: string, above: readonly string[]): Entry[] {
    const real = realPath(from);
    const name = displayName(from);
    if (leftOut.some((folder) => isInside(folder, real))) return [];
    try {
      confine(name, from, allowed);
      const stats = statOf(from);
      if (stats?.isFile()) return [{ from, to }];
      if (!stats) throw unreadable(name, "it is a symbolic link that leads nowhere");
      // Pipes and sockets have no content, and a link to a folder above would never end.
      if (!stats.isDirectory() || above.some((folder) => isInside(real, folder))) return [];
      return namesIn(from).flatMap((child) => visit(join(from, child), join(to, child), [...above, real]));
    } catch (error) {
      return [{ from, to, error }];
    }
  }
  return visit(top, out, []);
}

function namesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).sort();
    return names.filter((name) => !NEVER_COPIED.includes(name));
  } catch (error) {
    throw unreadable(displayName(folder), reasonOf(error));
  }
}

function unreadable(name: string, reason: string): FigureError {
  return new FigureError("unreadable-file", `\`${name}\` cannot be read: ${reason}.`, "Put that right, or remove it.");
}

function refuseBadPlaces(input: string, output: string): void {
  const top = resolve(input);
  const stats = statOf(top);
  if (!stats) {
    const likely = likelyPath(input, top);
    const hint = likely ? `Did you mean \`${likely}\`?` : "Name the folder that holds the Markdown files.";
    throw new UsageError("file-not-found", `There is no file or folder \`${input}\`.`, hint);
  }
  if (!stats.isDirectory() && !(stats.isFile() && isMarkdown(top))) {
    const hint = "Name a folder, or a file that ends in `.md`, `.markdown` or `.mdx`.";
    throw new UsageError("invalid-option", `\`${input}\` is neither a folder nor a Markdown file.`, hint);
  }
  if (output === "-" || statOf(output)?.isDirectory() === false) {
    throw new UsageError("output-conflict", `The output \`${output}\` is not a folder.`, "Give `-o` a folder.");
  }
  const out = realPath(resolve(output));
  if (isInside(out, realPath(top)) || isInside(out, join(realPath(dirname(top)), basename(top)))) {
    const message = `The output \`${output}\` is or holds the input \`${input}\`, so the copy could overwrite it.`;
    throw new UsageError("output-conflict", message, "Give `-o` a folder of its own, such as `build/docs`.");
  }
}
