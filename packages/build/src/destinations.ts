import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { UsageError } from "./errors.ts";
import { endingOf, FORMAT_LIST, type Format, formatNamed, hasPages } from "./formats.ts";
import { displayName, isInside, realPath, statOf } from "./paths.ts";
import { holdsOtherData } from "./source-data/own-files.ts";
import type { SpecFile } from "./spec-file.ts";

export type Destination =
  | { readonly kind: "stream" }
  | { readonly kind: "file"; readonly path: string; readonly format: Format }
  /** One of the pages of a file that several specs share. */
  | { readonly kind: "page"; readonly path: string; readonly format: Format }
  /** A path that each format adds its ending to. */
  | { readonly kind: "stem"; readonly path: string; readonly besideSpec?: boolean };

export interface Target {
  readonly spec: SpecFile;
  readonly destination: Destination;
}

export interface Plan {
  readonly targets: readonly Target[];
  /** The targets by the identity of their path. Specs may share a stem if their formats differ. */
  readonly byPlace: ReadonlyMap<string, readonly Target[]>;
}

/** Where each spec goes. Refuses a plan in which outputs would meet whatever the specs say. */
export function planDestinations(
  specs: readonly SpecFile[],
  output: string | undefined,
  formats: readonly Format[] | undefined,
  configFolder?: string,
): Plan {
  const single = output === undefined ? undefined : singleDestination(output, formats);
  const paged = single?.kind === "file" && hasPages(single.format) && specs.length > 1;
  const shared: Destination | undefined = paged ? { ...single, kind: "page" } : single;
  const base = commonFolder(specs.map((spec) => spec.base));
  const byPlace = new Map<string, Target[]>();
  const realFolders = new Map<string, string>();
  const targets = specs.map((spec) => {
    const destination = shared ?? ownDestination(spec, output ?? (spec.path && configFolder), base);
    if (destination.kind === "stream" && formats && formats.length > 1) {
      const hint = "Ask for one format, or give `-o` a folder.";
      throw new UsageError("output-conflict", "Standard output takes only one format.", hint);
    }
    const target = { spec, destination };
    const place = destination.kind === "stream" ? "" : identityOf(destination.path, realFolders);
    const rivals = byPlace.get(place);
    if (rivals && !paged && (destination.kind !== "stem" || formats)) {
      throw conflict(rivals[0], target, formats?.[0] ?? "svg");
    }
    if (rivals) rivals.push(target);
    else byPlace.set(place, [target]);
    return target;
  });
  return { targets, byPlace };
}

export function conflict(first: Target, { spec, destination }: Target, format: Format): UsageError {
  const place = destination.kind === "stream" ? "standard output" : `\`${displayName(pathOf(destination, format))}\``;
  return new UsageError(
    "output-conflict",
    `\`${first.spec.name}\` and \`${spec.name}\` would both be written to ${place}.`,
    destination.kind === "stem"
      ? "Rename one of them."
      : "Give `-o` a folder, or a PDF or PostScript file, which takes a page for each.",
  );
}

export function pathOf({ kind, path }: Exclude<Destination, { kind: "stream" }>, format: Format): string {
  if (kind !== "stem") return path;
  const usual = `${path}.${endingOf(format)}`;
  // A spec is often named after its data.
  return holdsOtherData(usual) ? `${path}.source-data.${format}` : usual;
}

/** Equal for two paths that name the same place in a folder. `realFolders` saves asking the disk twice. */
export function identityOf(path: string, realFolders?: Map<string, string>): string {
  const folder = dirname(path);
  const realFolder = realFolders?.get(folder) ?? realPath(folder);
  realFolders?.set(folder, realFolder);
  const real = realFolder + sep + basename(path);
  const ignoresCase = process.platform === "win32" || process.platform === "darwin";
  return ignoresCase ? real.normalize().toLowerCase() : real;
}

/** What `-o` means when it is not a folder. */
function singleDestination(output: string, formats: readonly Format[] | undefined): Destination | undefined {
  if (output === "-") return { kind: "stream" };
  const stats = statOf(output);
  if (stats?.isDirectory() || output.endsWith("/") || output.endsWith(sep)) return undefined;
  const ending = extname(output).slice(1).toLowerCase();
  const format = formatNamed(ending);
  if (format) {
    const other = formats?.find((wanted) => wanted !== format);
    if (!other) return { kind: "file", path: resolve(output), format };
    const message = `\`${output}\` cannot hold the format \`${other}\`.`;
    throw new UsageError("output-conflict", message, "Leave out `-f`, or give `-o` a folder.");
  }
  if (!stats && !/^[a-z]{2,4}$/.test(ending)) return undefined;
  throw new UsageError(
    "unknown-format",
    `\`${output}\` is not a folder, and its ending is not a format.`,
    `End a file's name in one of ${FORMAT_LIST}, and a new folder's in \`/\`.`,
  );
}

function ownDestination({ path, stray }: SpecFile, folder: string | undefined, base: string): Destination {
  if (path === undefined) {
    return folder === undefined ? { kind: "stream" } : { kind: "stem", path: resolve(folder, "figure") };
  }
  const stem = join(dirname(path), basename(path).replace(/(?<=.)(\.plot)?\.(ya?ml|json)$/i, ""));
  if (folder === undefined || stray) return { kind: "stem", path: stem, besideSpec: true };
  // Specs on different drives share no folder, and an absolute route would leave the output folder.
  const route = isInside(base, stem) ? relative(base, stem) : basename(stem);
  return { kind: "stem", path: resolve(folder, route) };
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0];
  for (const folder of new Set(folders)) {
    while (!isInside(common, folder) && common !== dirname(common)) common = dirname(common);
  }
  return common;
}
