import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Embedded, type EmbedOptions, formatDiagnostics } from "@plotwright/build/markdown";
import type MarkdownIt from "markdown-it";
import { type Files, figureHtml } from "./figure-html.ts";
import { type Figure, markFigures, TOKEN } from "./mark-figures.ts";
import type { Env } from "./page.ts";
import { renderNow } from "./render-now.ts";

export interface Options extends Omit<EmbedOptions, "inline"> {
  /** Writes each figure to a hashed file in this folder, instead of into the page. Needs `urlPrefix`. */
  readonly outDir?: string;
  /** The address at which `outDir` is served, such as `/plots/`. */
  readonly urlPrefix?: string;
}

/** Any markdown-it. Its full type would refuse VitePress's, which has its own copy of the types. */
type Host = Readonly<Record<"core" | "renderer" | "utils", object>>;

/** Turns `plot` fences and images of specs into figures. Rendering throws if a figure fails. */
export default function plotwright(host: Host, options: Options = {}): void {
  const md = host as MarkdownIt;
  const { outDir, urlPrefix, ...shared } = options;
  if ((outDir === undefined) !== (urlPrefix === undefined)) {
    throw new Error("Set `outDir` and `urlPrefix` together: a folder, and the address at which it is served.");
  }
  const files: Files | undefined = outDir === undefined ? undefined : { outDir, urlPrefix: urlPrefix ?? "" };
  // VitePress renders a page more than once.
  const lastWarnings = new Map<string, string>();

  md.core.ruler.push(TOKEN, markFigures);
  md.renderer.rules[TOKEN] = (tokens, index, _options, env: Env | undefined) => {
    const { embed }: Figure = tokens[index].meta;
    const figure = renderNow(embed, { ...shared, inline: !files });
    // VitePress watches a page's includes, and forgets the page when one changes.
    if (Array.isArray(env?.includes)) {
      env.includes.push(...figure.inputs.filter((input) => input !== resolve(embed.file) && existsSync(input)));
    }
    if (figure.failed) throw failure(figure);

    const place = `${embed.file}:${embed.line}:${embed.column}`;
    const warnings = figure.diagnostics.length > 0 ? formatDiagnostics(figure.diagnostics) : "";
    if (warnings && lastWarnings.get(place) !== warnings) console.warn(warnings);
    lastWarnings.set(place, warnings);
    return figureHtml(figure, tokens[index].block, md.utils.escapeHtml, files);
  };
}

/** `loc` is what Vite's overlay shows. */
function failure({ diagnostics }: Embedded): Error {
  const { file, line, column } = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  const loc = { file: resolve(file), line, column };
  return Object.assign(new Error(formatDiagnostics(diagnostics)), { diagnostics, loc });
}
