import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { errorOf, type PluginOptions, readOptions } from "@plotwright/build/internal/plugins";
import { formatDiagnostics } from "@plotwright/build/markdown";
import type MarkdownIt from "markdown-it";
import { figureHtml } from "./figure-html.ts";
import { listingOf } from "./listings.ts";
import { type Figure, markFigures, TOKEN } from "./mark-figures.ts";
import type { Env } from "./page.ts";
import { renderNow } from "./render-now.ts";

export type Options = PluginOptions;

/** Any markdown-it. Its full type would refuse VitePress's, which has its own copy of the types. */
type Host = Readonly<Record<"core" | "renderer" | "utils", object>>;

/** Turns `plot` fences and images of specs into figures. Rendering throws if a figure fails. */
export default function plotwright(host: Host, options: Options = {}): void {
  const md = host as MarkdownIt;
  const { embedOptions, publish } = readOptions(options);
  // VitePress renders a page more than once.
  const lastWarnings = new Map<string, string>();

  md.core.ruler.push(TOKEN, markFigures);
  md.renderer.rules[TOKEN] = (tokens, index, _options, env: Env | undefined) => {
    const { embed }: Figure = tokens[index].meta;
    const figure = renderNow(embed, embedOptions);
    // VitePress watches a page's includes, and forgets the page when one changes.
    if (Array.isArray(env?.includes)) {
      env.includes.push(...figure.inputs.filter((input) => input !== resolve(embed.file) && existsSync(input)));
      // A build searches once.
      if (process.env.NODE_ENV !== "production") env.includes.push(...(figure.searches ?? []).map(listingOf));
    }
    if (figure.failed) throw Object.assign(errorOf(figure), { diagnostics: figure.diagnostics });

    const place = `${embed.file}:${embed.line}:${embed.column}`;
    const warnings = figure.diagnostics.length > 0 ? formatDiagnostics(figure.diagnostics) : "";
    if (warnings && lastWarnings.get(place) !== warnings) console.warn(warnings);
    lastWarnings.set(place, warnings);
    return figureHtml(figure, tokens[index].block, md.utils.escapeHtml, publish);
  };
}
