import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Diagnostic, Site, SourceFile } from "@plotwright/diagnostics";
import { parseConfig } from "@plotwright/schema";
import { reasonOf, UsageError } from "./errors.ts";
import { displayName, isInside, realPath, statOf } from "./paths.ts";
import { splitGlob } from "./search.ts";

/** The settings in `file`. It arrives in pull requests, so none of its paths may leave its folder. */
export async function readConfig(file: string, found: boolean) {
  const folder = dirname(file);
  const { config, site, diagnostics } = await parseConfig(readSource(file, found));
  const { inputs = ["."], ignore = [], output: written = {}, theme, warnings, cache } = config;
  const { folder: outputFolder, ...output } = written;

  for (const [index, input] of inputs.entries()) checkInput(input, folder, site.at("inputs", index));
  if (outputFolder !== undefined) checkWritable(outputFolder, folder, site.at("output", "folder"));
  if (typeof cache === "string") {
    checkWritable(cache, folder, site.at("cache"));
    if (realPath(resolve(folder, cache)) === realPath(folder)) {
      refuse(site.at("cache"), "invalid-config", "The cache needs a folder of its own.", "Name one, such as `.cache`.");
    }
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw configError(errors.sort((a, b) => a.line - b.line || a.column - b.column));

  // Whether an input matches anything is known only when it is searched.
  const inputPlaces = (config.inputs ?? []).map((input, index) => {
    refuse(site.at("inputs", index), "no-specs", `No spec matches \`${input}\`.`, "Correct it, or remove it.");
    return diagnostics[diagnostics.length - 1];
  });
  const { strict, jobs, timeLimit, memoryLimit } = config;
  return {
    inputs,
    inputPlaces,
    ignore,
    output: outputFolder && resolve(folder, outputFolder),
    defaults: { theme, output, warnings, limits: config.limits },
    strict,
    jobs,
    timeLimit,
    memoryLimit,
    cache: typeof cache === "string" ? resolve(folder, cache) : cache ? undefined : cache,
  };
}

function configError(diagnostics: Diagnostic[]): UsageError {
  const [{ code, message, hint }] = diagnostics;
  return Object.assign(new UsageError(code, message, hint), { diagnostics });
}

function readSource(path: string, found: boolean): SourceFile {
  const file = displayName(path);
  // Diagnostics quote the source, so a link posing as a config could show any file.
  if (found && !isInside(realPath(dirname(path)), realPath(path))) {
    const message = `\`${file}\` is a symbolic link to a file outside its folder.`;
    throw new UsageError("outside-root", message, "Put the file itself there, or name it with `--config`.");
  }
  let bytes: Buffer;
  try {
    if (found && !statOf(path)?.isFile()) throw new Error("it is not a regular file");
    bytes = readFileSync(path);
  } catch (error) {
    const message = `\`${file}\` cannot be read: ${reasonOf(error)}.`;
    throw new UsageError("unreadable-file", message, "Check that it is a file that you may read.");
  }
  // Windows PowerShell writes UTF-16.
  const encoding = bytes[0] === 0xff ? "utf-16le" : "utf-8";
  try {
    return { file, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    throw new UsageError("invalid-encoding", `\`${file}\` is not UTF-8 text.`, "Save it as UTF-8.");
  }
}

function checkInput(input: string, folder: string, site: Site): void {
  const glob = statOf(resolve(folder, input)) ? undefined : splitGlob(input);
  if (input.startsWith("!")) {
    refuse(site, "invalid-config", "An input can't exclude specs.", "Put the pattern under `ignore`, without `!`.");
  } else if (glob && /(^|[/{,(|])\.\.($|[/},)|])|(^|\/)\{([^}]*,)?\//.test(glob.pattern)) {
    const hint = "Write each path as an input of its own, from the config's folder downwards.";
    refuse(site, "outside-root", `\`${input}\` could lead outside the config's folder.`, hint);
  } else confine(input, resolve(folder, glob?.fixed ?? input), folder, site);
}

function checkWritable(written: string, folder: string, site: Site): void {
  const path = resolve(folder, written);
  if (!confine(written, path, folder, site)) return;
  const steps = relative(realPath(folder), realPath(path)).toLowerCase().split(sep);
  const hint = "Name another folder.";
  if (steps.includes(".git")) refuse(site, "invalid-config", `\`${written}\` is among Git's own files.`, hint);
  else if (statOf(path)?.isFile()) refuse(site, "invalid-config", `\`${written}\` is a file, not a folder.`, hint);
}

function confine(written: string, path: string, folder: string, site: Site): boolean {
  const looksInside = isInside(folder, path);
  if (looksInside && isInside(realPath(folder), realPath(path))) return true;
  const message = `\`${written}\` ${looksInside ? "leads through a symbolic link to a place" : "is"} outside the config's folder.`;
  refuse(site, "outside-root", message, "Move the config to a folder above it, or give the path on the command line.");
  return false;
}

function refuse(site: Site, code: string, message: string, hint: string): void {
  site.report({ severity: "error", code, message, hint });
}
