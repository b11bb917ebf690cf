// What Plotwright's own plugins for site generators share. Nothing here is promised to other programs.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isError } from "../render.ts";
import { formatDiagnostics } from "./format-diagnostics.ts";
import type { Embedded, EmbedOptions } from "./render-embedded.ts";

export { type FileSearch, searchAgain } from "../file-search.ts";
export { isError };

export interface PluginOptions extends Omit<EmbedOptions, "inline"> {
  /** Writes each figure to a hashed file in this folder, instead of into the page. Needs `urlPrefix`. */
  readonly outDir?: string;
  /** The address at which `outDir` is served, such as `/plots/`. */
  readonly urlPrefix?: string;
}

/** Writes a variant to its file, and gives its address. */
export type Publish = (name: string, svg: string) => string;

export const FLUID = "max-width:100%;height:auto;display:inline-block;vertical-align:middle";
/** `style.css` sets these variables. Without it, the light variant shows. */
export const DISPLAY = { light: "var(--plotwright-light,contents)", dark: "var(--plotwright-dark,none)" };

export function pixelSize({ width, height }: Embedded): { width: number; height: number } {
  return { width: Math.round((width * 96) / 72), height: Math.round((height * 96) / 72) };
}

/** There is no `publish` when figures go into the page. */
export function readOptions({ outDir, urlPrefix, ...shared }: PluginOptions): {
  embedOptions: EmbedOptions;
  publish?: Publish;
} {
  if (outDir === undefined && urlPrefix === undefined) return { embedOptions: { ...shared, inline: true } };
  if (outDir === undefined || urlPrefix === undefined) {
    throw new Error("Set `outDir` and `urlPrefix` together: a folder, and the address at which it is served.");
  }
  const publish: Publish = (name, svg) => {
    const path = join(outDir, name);
    mkdirSync(outDir, { recursive: true });
    // Writing it again would wake a dev server's watcher.
    if (!existsSync(path) || readFileSync(path, "utf8") !== svg) writeFileSync(path, svg);
    return urlPrefix.replace(/[^/]$/, "$&/") + name;
  };
  return { embedOptions: { ...shared, inline: false }, publish };
}

/** `loc` is what Vite's overlay shows, and links to the editor. */
export function errorOf({ diagnostics }: Embedded): Error {
  const { file, line, column } = diagnostics.find(isError) ?? diagnostics[0];
  return Object.assign(new Error(formatDiagnostics(diagnostics)), { loc: { file: resolve(file), line, column } });
}
