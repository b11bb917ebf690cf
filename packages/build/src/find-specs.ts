import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { reasonOf, UsageError } from "./errors.ts";
import { displayName, likelyPath, statOf } from "./paths.ts";

export interface SpecFile {
  /** The name shown in messages. */
  readonly name: string;
  /** Absolute. Absent for standard input. */
  readonly path?: string;
  /** The folder whose tree an output folder mirrors. */
  readonly base: string;
  /** A search turned it up: the user did not name it. */
  readonly found?: boolean;
}

const SPEC_NAME = /\.plot\.(ya?ml|json)$/i;
const GLOB_SIGN = /[*?[{]/;

/** The specs that files, folders, globs and `-` stand for, each once, sorted by name. */
export async function findSpecs(inputs: readonly string[]): Promise<SpecFile[]> {
  if (inputs.length === 0 || inputs.includes("")) {
    throw new UsageError("no-specs", "No spec was named.", "Name a file, a folder such as `.`, a glob, or `-`.");
  }
  const specs = new Map<string, SpecFile>();
  for (const input of inputs) {
    for (const spec of await expand(input)) if (!specs.has(spec.name)) specs.set(spec.name, spec);
  }
  return [...specs.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

async function expand(input: string): Promise<SpecFile[]> {
  if (input === "-") return [{ name: "<stdin>", base: process.cwd() }];
  const path = resolve(input);
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) return [{ name: displayName(path), path, base: dirname(path) }];
  if (!stats && !GLOB_SIGN.test(input)) {
    const likely = likelyPath(input, path);
    const hint = likely ? `Did you mean \`${likely}\`?` : "Check the path, or run `plotwright init` for a first spec.";
    throw new UsageError("no-specs", `There is no file or folder \`${input}\`.`, hint);
  }
  const { base, paths } = stats ? { base: path, paths: walk(path) } : await match(input);
  if (paths.length === 0) {
    throw new UsageError(
      "no-specs",
      stats ? `There are no specs in \`${input}\`.` : `No spec matches \`${input}\`.`,
      "Specs are named `*.plot.yaml`, `*.plot.yml` or `*.plot.json`; `node_modules` and dot folders are skipped.",
    );
  }
  return paths.map((path) => ({ name: displayName(path), path, base, found: true }));
}

/** Links to folders are not followed, so a loop of them does no harm. */
function walk(folder: string): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const message = `The folder \`${displayName(folder)}\` cannot be searched: ${reasonOf(error)}.`;
    throw new UsageError("unreadable-file", message, "Check its permissions, or name the specs themselves.");
  }
  return entries.flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return walk(join(folder, entry.name));
    return SPEC_NAME.test(entry.name) ? [join(folder, entry.name)] : [];
  });
}

async function match(pattern: string): Promise<{ base: string; paths: string[] }> {
  const { globSync } = await import("tinyglobby");
  const portable = pattern.replaceAll(sep, "/");
  const fixed = portable.lastIndexOf("/", portable.search(GLOB_SIGN)) + 1;
  const base = resolve(portable.slice(0, fixed));
  const matches = globSync(portable.slice(fixed), {
    cwd: base,
    ignore: "**/node_modules/**",
    expandDirectories: false,
  });
  // `figures/*` means the specs there, not their data; `*.yaml` says itself what it wants.
  const wanted = pattern.endsWith("*") ? SPEC_NAME : /\.(ya?ml|json)$/i;
  return { base, paths: matches.filter((name) => wanted.test(name)).map((name) => resolve(base, name)) };
}
