import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { CompileOptions } from "@plotwright/compiler";
import type { Diagnostic } from "@plotwright/diagnostics";
import { UsageError } from "./errors.ts";
import { displayName, likelyPath, statOf } from "./paths.ts";

export const CONFIG_NAME = "plotwright.config.yaml";
const NEAR_NAMES = ["plotwright.config.yml", "plotwright.config.json"];

/** A project's settings. It is plain data, and its paths are absolute unless noted. */
export interface Config {
  readonly file: string;
  readonly folder: string;
  /** As written: relative to `folder`. */
  readonly inputs: string[];
  /** Where each of `inputs` is written. Empty when they are the default. */
  readonly inputPlaces: Diagnostic[];
  /** Patterns like those of `.gitignore`, relative to `folder`. */
  readonly ignore: string[];
  readonly output?: string;
  readonly defaults: (CompileOptions["defaults"] & Pick<CompileOptions, "limits">) | undefined;
  readonly strict?: boolean;
  readonly jobs?: number;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
  readonly cache?: string | false;
}

/** Reads the file named, or none for `false`, or else the working folder's config. Faults throw a `UsageError`. */
export async function loadConfig(choice: string | false | undefined): Promise<Config | undefined> {
  if (choice === false) return undefined;
  const file = choice === undefined ? findConfig(process.cwd()) : namedConfig(choice);
  if (file === undefined) return undefined;
  const { readConfig } = await import("./config-file.ts");
  return { file, folder: dirname(file), ...(await readConfig(file, choice === undefined)) };
}

/** The nearest config in or above `folder`. The search ends at the top of a repository. */
export function findConfig(folder: string): string | undefined {
  for (let above = folder; ; above = dirname(above)) {
    if (existsSync(join(above, CONFIG_NAME))) return join(above, CONFIG_NAME);
    const near = NEAR_NAMES.find((name) => existsSync(join(above, name)));
    if (near) {
      const message = `\`${displayName(join(above, near))}\` is not a name that a config is found by.`;
      throw new UsageError("invalid-config", message, `Rename it to \`${CONFIG_NAME}\`, which may hold JSON too.`);
    }
    if (above === dirname(above) || existsSync(join(above, ".git"))) return undefined;
  }
}

function namedConfig(written: string): string {
  const path = resolve(written);
  const file = statOf(path)?.isDirectory() ? join(path, CONFIG_NAME) : path;
  if (existsSync(file)) return file;
  const likely = file === path && likelyPath(written, path);
  const hint = likely ? `Did you mean \`${likely}\`?` : "Check the path, or run `plotwright init` for a first config.";
  throw new UsageError("file-not-found", `There is no config \`${displayName(file)}\`.`, hint);
}
