import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { findConfig, loadConfig } from "../config.ts";
import type { FileSearch } from "../file-search.ts";
import { draw, hashedName, settingsFor } from "./draw.ts";
import type { Embed } from "./embed.ts";

export interface EmbedOptions {
  /** The folder that specs may read from. */
  readonly root?: string;
  /** A warning fails its figure. */
  readonly strict?: boolean;
  /** `false` for none, or a folder. By default, the cache that a build uses. */
  readonly cache?: boolean | string;
  /** `false` for none, or a path. By default, the nearest config above the Markdown file. */
  readonly config?: boolean | string;
  readonly theme?: string;
  /** Makes a dark variant too, in the theme `dark` or the one named. */
  readonly dark?: boolean | string;
  /** `false` if the SVG will be a file. Its ids, and so its name, then don't depend on its place in the page. */
  readonly inline?: boolean;
}

/** Plain data, so that it can cross to another thread. */
export interface Embedded {
  /** Those of a fence are at their lines in the Markdown file. */
  readonly diagnostics: readonly Diagnostic[];
  readonly failed: boolean;
  /** The Markdown file and every file that was read or not found, as absolute paths. */
  readonly inputs: string[];
  /** @internal Those of its patterns. */
  readonly searches?: readonly FileSearch[];
  readonly alt: string;
  readonly caption?: string;
  /** In points. */
  readonly width: number;
  readonly height: number;
  /** Empty if it failed. `name` is a file name made from a hash of `svg`. */
  readonly variants: { readonly scheme: "light" | "dark"; readonly svg: string; readonly name: string }[];
}

/** Renders a fence or an image link. Mistakes in it are diagnostics; a bad option or config throws a `UsageError`. */
export async function renderEmbedded(embed: Embed, options: EmbedOptions = {}): Promise<Embedded> {
  const { root, strict, cache, theme, dark, config: choice = true, inline = true } = options;
  const config = await loadConfig(choice === true ? (findConfig(dirname(resolve(embed.file))) ?? false) : choice);
  const settings = settingsFor({ root, strict, cache, theme, dark, formats: ["svg"], text: "outlines" }, config);
  const { pictures, figure, cached, inputs, ...drawing } = await draw(embed, settings);
  const variants = pictures.map(({ scheme, format, bytes }) => {
    const text = Buffer.from(bytes).toString();
    const svg = inline ? withOwnIds(text, `${scheme[0]}${embed.line}-${embed.column ?? 1}-`) : text;
    return { scheme, svg, name: hashedName(embed, { format, bytes: Buffer.from(svg) }) };
  });
  const { width = 0, height = 0 } = figure ?? {};
  return { ...drawing, inputs: config ? [...inputs, config.file] : inputs, width, height, variants };
}

/** Copies of a figure would share their clips, and lose them when the first is hidden, as in a closed tab. */
function withOwnIds(svg: string, tag: string): string {
  const prefix = /<defs>\s*<\w+ id="(p[a-z\d]{8})/.exec(svg)?.[1];
  return prefix ? svg.replaceAll(prefix, `${prefix}${tag}`) : svg;
}
