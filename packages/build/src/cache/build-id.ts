import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Format } from "../formats.ts";
import { realPath, statOf } from "../paths.ts";
import { sha256 } from "./hash.ts";

/** A hash of all its code and assets, which the command's bundler fills in. */
declare const PLOTWRIGHT_BUNDLE: string | undefined;

export const BUNDLE = typeof PLOTWRIGHT_BUNDLE === "string" ? PLOTWRIGHT_BUNDLE : undefined;

let build: string | undefined;
let encoders: string | undefined;

/** Changes whenever the compiler does, also between two builds of one version. */
export function buildId(): string {
  if (BUNDLE) return BUNDLE;
  if (build) return build;
  const file = fileURLToPath(import.meta.url);
  const own = findAbove(dirname(file), "package.json");
  const parts = [sha256(readFileSync(file))];
  const packages = new Set(own ? [dirname(own)] : []);
  for (const folder of packages) {
    const { name, version, dependencies = {} } = manifestOf(folder);
    parts.push(`${name}@${version}`);
    if (!name?.startsWith("@plotwright/")) continue;
    parts.push(...hashCode(join(folder, file.endsWith(".ts") ? "src" : "dist")));
    for (const dependency of Object.keys(dependencies)) {
      const found = findAbove(folder, join("node_modules", dependency));
      if (found) packages.add(realPath(found));
    }
  }
  build = sha256(parts.join("\n"));
  return build;
}

/** The versions of what is installed apart from the compiler, and shapes the bytes of all formats but SVG. */
export function encodersOf(files: readonly { format: Format }[]): string {
  if (files.every(({ format }) => format === "svg")) return "";
  if (encoders === undefined) {
    const sharp = findAbove(dirname(fileURLToPath(import.meta.url)), join("node_modules", "sharp"));
    encoders = `zlib ${process.versions.zlib}, sharp ${sharp && manifestOf(sharp).version}`;
  }
  return encoders;
}

function manifestOf(folder: string): { name?: string; version?: string; dependencies?: object } {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function hashCode(folder: string): string[] {
  if (!statOf(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.d)\.[jt]s$/.test(name))
    .map((name) => sha256(readFileSync(join(folder, name))))
    .sort();
}

function findAbove(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return folder === dirname(folder) ? undefined : findAbove(dirname(folder), name);
}
