import { dirname, resolve } from "node:path";
import type { Config } from "./config.ts";
import { UsageError } from "./errors.ts";
import { displayName, likelyPath, statOf } from "./paths.ts";
import { match, type Skip, splitGlob, walk } from "./search.ts";
import type { SpecFile } from "./spec-file.ts";

/**
 * The specs that files, folders, globs and `-` stand for, each once, sorted by name. No inputs means the config's.
 * With `markdown`, searches turn up Markdown files too.
 */
export async function findSpecs(inputs: readonly string[], config?: Config, markdown = false): Promise<SpecFile[]> {
  if ((inputs.length === 0 && !config) || inputs.includes("")) {
    const hint = "Name a file, a folder such as `.`, a glob, or `-`; or run `plotwright init` for a config.";
    throw new UsageError("no-specs", "No spec was named.", hint);
  }
  const search = (input: string, from: string, skipBelow?: (base: string) => Skip) =>
    expand(input, from, skipBelow, markdown);
  const all = config
    ? await (await import("./config-specs.ts")).specsUnder(config, inputs, search)
    : (await Promise.all(inputs.map((input) => search(input, process.cwd())))).flat();
  const specs = new Map<string, SpecFile>();
  for (const spec of all) if (!specs.has(spec.name)) specs.set(spec.name, spec);
  return [...specs.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** `skipBelow` gives the rule for a search that starts in a folder. */
async function expand(
  input: string,
  from: string,
  skipBelow?: (base: string) => Skip,
  markdown = false,
): Promise<SpecFile[]> {
  if (input === "-") return [{ name: "<stdin>", base: process.cwd() }];
  const path = resolve(from, input);
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) return [{ name: displayName(path), path, base: dirname(path) }];
  const glob = stats ? undefined : splitGlob(input);
  if (!stats && !glob) {
    const likely = likelyPath(input, path);
    const hint = likely ? `Did you mean \`${likely}\`?` : "Check the path, or run `plotwright init` for a first spec.";
    throw new UsageError("no-specs", `There is no file or folder \`${input}\`.`, hint);
  }
  const base = glob ? resolve(from, glob.fixed) : path;
  const skip = skipBelow?.(base);
  const paths = glob ? await match(base, glob.pattern, skip, markdown) : walk(base, skip, markdown);
  if (paths.length === 0) {
    const skipped = `\`node_modules\`${skip ? ", the config's `ignore` and output folder," : ""} and dot folders`;
    throw new UsageError(
      "no-specs",
      stats ? `There are no specs in \`${input}\`.` : `No spec matches \`${input}\`.`,
      `Specs are named \`*.plot.yaml\`, \`*.plot.yml\` or \`*.plot.json\`; ${skipped} are skipped.`,
    );
  }
  return paths.map((path) => ({ name: displayName(path), path, base, found: true }));
}
