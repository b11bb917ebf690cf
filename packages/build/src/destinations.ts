import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { UsageError } from "./errors.ts";
import type { SpecFile } from "./find-specs.ts";
import { FORMAT_LIST, type Format, formatNamed, hasPages } from "./formats.ts";
import { displayName, isInside, realPath, statOf } from "./paths.ts";

export type Destination =
  | { readonly kind: "stream" }
  | { readonly kind: "file"; readonly path: string; readonly format: Format }
  /** One of the pages of a file that several specs share. */
  | { readonly kind: "page"; readonly path: string; readonly format: Format }
  /** A path that each format adds its ending to. */
  | { readonly kind: "stem"; readonly path: string };

/** Where each spec goes. Refuses a plan in which outputs would meet. */
export function planDestinations(
  specs: readonly SpecFile[],
  output: string | undefined,
  formats: readonly Format[] | undefined,
): Destination[] {
  const single = output === undefined ? undefined : singleDestination(output, formats);
  if (single?.kind === "file" && hasPages(single.format) && specs.length > 1)
    return specs.map(() => ({ ...single, kind: "page" }));
  const base = commonFolder(specs.map((spec) => spec.base));
  const taken = new Map<string, SpecFile>();
  return specs.map((spec) => {
    const destination = single ?? ownDestination(spec, output, base);
    if (destination.kind === "stream" && formats && formats.length > 1) {
      const hint = "Ask for one format, or give `-o` a folder.";
      throw new UsageError("output-conflict", "Standard output takes only one format.", hint);
    }
    const key = destination.kind === "stream" ? "" : identityOf(destination.path);
    const rival = taken.get(key);
    if (rival) {
      const ending = destination.kind === "stem" ? `.${formats?.[0] ?? "svg"}` : "";
      const place = destination.kind === "stream" ? "standard output" : `\`${displayName(destination.path)}${ending}\``;
      throw new UsageError(
        "output-conflict",
        `\`${rival.name}\` and \`${spec.name}\` would both be written to ${place}.`,
        single
          ? "Give `-o` a folder, or a PDF or PostScript file, which takes a page for each."
          : "Rename one of them.",
      );
    }
    taken.set(key, spec);
    return destination;
  });
}

/** Equal for two paths that name the same place in a folder. */
export function identityOf(path: string): string {
  const real = join(realPath(dirname(path)), basename(path));
  return process.platform === "win32" || process.platform === "darwin" ? real.toLowerCase() : real;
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

function ownDestination({ path }: SpecFile, folder: string | undefined, base: string): Destination {
  if (path === undefined) {
    return folder === undefined ? { kind: "stream" } : { kind: "stem", path: resolve(folder, "figure") };
  }
  const stem = join(dirname(path), basename(path).replace(/(?<=.)(\.plot)?\.(ya?ml|json)$/i, ""));
  // Specs on different drives share no folder, and an absolute route would leave the output folder.
  const route = isInside(base, stem) ? relative(base, stem) : basename(stem);
  return { kind: "stem", path: folder === undefined ? stem : resolve(folder, route) };
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0];
  for (const folder of new Set(folders)) {
    while (!isInside(common, folder) && common !== dirname(common)) common = dirname(common);
  }
  return common;
}
