import { dirname, relative, resolve, sep } from "node:path";
import type { Config } from "./config.ts";
import { UsageError } from "./errors.ts";
import { displayName, isInside, realPath, statOf } from "./paths.ts";
import { type Skip, splitGlob, walk } from "./search.ts";
import type { SpecFile } from "./spec-file.ts";

/** Finds the specs that one input names. */
type Expand = (input: string, from: string, skipBelow?: (base: string) => Skip) => Promise<SpecFile[]>;

/** The specs that `inputs`, or else the config's, stand for in a project. */
export async function specsUnder(config: Config, inputs: readonly string[], expand: Expand): Promise<SpecFile[]> {
  const skipBelow = await skipRule(config);
  const lists: SpecFile[][] = [];
  for (const input of inputs) lists.push(await expand(input, process.cwd(), skipBelow));
  for (const [index, input] of inputs.length > 0 ? [] : config.inputs.entries()) {
    try {
      // In a config, `-` is only a name.
      const specs = await expand(input === "-" ? "./-" : input, config.folder, skipBelow);
      confine(specs, config);
      lists.push(specs.map((spec) => ({ ...spec, found: true })));
    } catch (error) {
      const place = config.inputPlaces[index];
      if (!(error instanceof UsageError) || !place) throw error;
      const { code, message, hint } = error;
      throw Object.assign(error, { diagnostics: [{ ...place, code, message, hint }] });
    }
  }
  if (inputs.length === 0)
    refuseHiddenSpecs(config, (await skipRule({ ...config, output: undefined, cache: false }))(config.folder));
  const specs = lists.flat();
  if (config.output === undefined) return specs;
  const base = mirroredFolder(config);
  return specs.map((spec) => ({ ...spec, base, stray: spec.path !== undefined && !isInside(base, spec.path) }));
}

/** What the search was pointed at is never skipped, so that `plotwright build drafts` builds an ignored folder. */
async function skipRule({ folder, ignore, output, cache }: Config): Promise<(base: string) => Skip> {
  const patterns = ignore.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  const rules = patterns.length > 0 && (await import("ignore")).default.default({ ignorecase: false }).add(patterns);
  const isIgnored: Skip = (path, isFolder) => {
    if (!rules || path === folder || !isInside(folder, path)) return false;
    return rules.ignores(relative(folder, path).replaceAll(sep, "/") + (isFolder ? "/" : ""));
  };
  return (base) => {
    const written = [output, cache].filter((one): one is string => typeof one === "string" && !isInside(one, base));
    const exempt = isIgnored(base, true);
    return (path, isFolder) => written.some((one) => isInside(one, path)) || (!exempt && isIgnored(path, isFolder));
  };
}

/** The output and cache folders are not searched, so specs in them would be passed over in silence. */
function refuseHiddenSpecs(config: Config, isIgnored: Skip): void {
  const base = mirroredFolder(config);
  for (const folder of [config.output, config.cache]) {
    if (typeof folder !== "string" || isInside(folder, base) || !isInside(base, folder) || !statOf(folder)) continue;
    const hidden = walk(folder, undefined, false).find((path) => !isIgnored(path, false));
    if (hidden === undefined) continue;
    const message = `The config writes to \`${displayName(folder)}\`, so the spec \`${displayName(hidden)}\` would not be built.`;
    throw new UsageError(
      "invalid-config",
      message,
      "Choose a folder that holds no specs, or add this one to `ignore`.",
    );
  }
}

/** A glob follows links to folders, and an output would be written beside what it finds there. */
function confine(specs: readonly SpecFile[], config: Config): void {
  const home = realPath(config.folder);
  for (const folder of new Set(specs.map(({ path = "" }) => dirname(path)))) {
    if (isInside(home, realPath(folder))) continue;
    const message = `\`${displayName(folder)}\` leads outside the config's folder.`;
    throw new UsageError("outside-root", message, "Add it to `ignore`, or name it on the command line.");
  }
}

/** The deepest folder that all the config's inputs share. It doesn't depend on what they match. */
function mirroredFolder({ folder, inputs }: Config): string {
  const bases = inputs.map((input) => {
    const path = resolve(folder, input);
    const stats = statOf(path);
    if (stats) return stats.isDirectory() ? path : dirname(path);
    return resolve(folder, splitGlob(input)?.fixed ?? input);
  });
  let common = bases[0];
  while (!bases.every((base) => isInside(common, base))) common = dirname(common);
  return common;
}
